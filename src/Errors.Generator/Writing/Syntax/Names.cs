using Errors.Generator.Form;

namespace Errors.Generator.Writing.Syntax;

/// <summary>Hands out identifiers that differ from each other and from the user's.</summary>
/// <param name="taken">The names that are not free.</param>
/// <param name="members">The names of the type around, which grow as code is written, and which a variable must not hide.</param>
internal sealed class Names(IEnumerable<string> taken, Names? members = null)
{
    private readonly HashSet<string> taken = [.. taken, "_"];
    private readonly Dictionary<string, int> next = [];
    private readonly HashSet<string> variables = [];

    /// <summary>The wanted name if it is free, and otherwise that name with a number.</summary>
    public string Take(string wanted) => TryTake(wanted) ? Identifiers.Escape(wanted) : Numbered(wanted, 2);

    public string Numbered(string stem, int first = 1)
    {
        var number = next.TryGetValue(stem, out var known) ? known : first;
        while (!TryTake(stem + number))
            number++;
        next[stem] = number + 1;
        return stem + number;
    }

    // A name in small letters cannot be a member's.
    private bool TryTake(string name)
    {
        if (members is null || !char.IsUpper(name[0]))
            return !variables.Contains(name) && taken.Add(name);
        if (members.taken.Contains(name) || !taken.Add(name))
            return false;
        members.variables.Add(name);
        return true;
    }
}
