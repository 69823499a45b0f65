using Microsoft.CodeAnalysis;

namespace Errors.Analyzers.Flow;

/// <summary>
/// What is known about the value of an expression. Its lists have a fixed greatest length, so that one step costs the same
/// however long a value's history is. What does not fit is forgotten, which can cost a warning but never adds one.
/// </summary>
/// <param name="Id">The same for two expressions that have the very same value.</param>
internal sealed record Fact(Identity Id)
{
    private const int Longest = 16;

    /// <summary>The inputs behind its measurements; none for an exact value or a plain number.</summary>
    public Source[] Sources { get; init; } = [];

    /// <summary>For plain numbers and text, the measurements that they were taken from.</summary>
    public Part[] Parts { get; init; } = [];

    /// <summary>The calls that have made independent copies of its inputs. Combining it with anything now shows the loss.</summary>
    public IOperation[] CopiedBy { get; init; } = [];

    /// <summary>For a data frame, the columns that are known; for a column, itself.</summary>
    public Column[] Columns { get; init; } = [];

    /// <summary>For a record, those of its measurements that are known and cannot change. For a list of records, a column of each.</summary>
    public Column[] Members { get; init; } = [];

    /// <summary>The elements of a tuple or a short literal.</summary>
    public Fact[]? Items { get; init; }

    /// <summary>For a variable or an item, the one expression that gave it this value.</summary>
    public IOperation? Definition { get; init; }

    /// <summary>Whether it has elements. A scalar that was converted to an array has none.</summary>
    public bool IsMany { get; init; }

    /// <summary>Whether some of its inputs come from code out of sight.</summary>
    public bool IsForeign { get; init; }

    /// <summary>Whether it was computed: a result, or arithmetic on <see cref="Parts"/>.</summary>
    public bool IsComputed { get; init; }

    /// <summary>Whether each element is a result of more than one input.</summary>
    public bool IsOfSeveral { get; init; }

    /// <summary>Whether its elements are correlated with each other.</summary>
    public bool IsCoupled { get; init; }

    /// <summary>Whether it is the several outputs of one call, each of which this fact describes.</summary>
    public bool IsOutputs { get; init; }

    public bool IsExact => Sources.Length == 0;

    /// <summary><see cref="IsCoupled"/>, also by a correlation that was declared between its elements later on.</summary>
    public bool HasCorrelatedElements =>
        IsCoupled || (IsMany && Sources.Any(source => source is { Origin.IsJoint: true, Reach: Reach.PerRow or Reach.Selected }));

    public static T[] Union<T>(T[] first, T[] second)
    {
        if (first.Length == 0)
            return second;
        if (second.Length == 0 || first == second || first.Length >= Longest)
            return first;
        T[] all = [.. first.Union(second).Take(Longest)];
        return all.Length == first.Length ? first : all;
    }

    /// <summary>What holds for a value that is one of the two.</summary>
    public static Fact Either(Fact a, Fact b, Identity id) =>
        ReferenceEquals(a, b)
            ? a
            : Merged(a, b, a.Id == b.Id ? a.Id : id) with
            {
                Items = a.Items == b.Items ? a.Items : null,
                Definition = a.Definition == b.Definition && a.Id == b.Id ? a.Definition : null,
                IsOfSeveral = a.IsOfSeveral && b.IsOfSeveral,
                IsOutputs = a.IsOutputs && b.IsOutputs,
                Members =
                    a.IsExact ? b.Members
                    : b.IsExact ? a.Members
                    : Paired(a, b, (x, y) => Either(x, y, x.Id)),
            };

    /// <summary>Combines the members that two values both have.</summary>
    public static Column[] Paired(Fact a, Fact b, Func<Fact, Fact, Fact> combine) =>
        [.. a.Members.Join(b.Members, x => x.Name, y => y.Name, (x, y) => x with { Cells = combine(x.Cells, y.Cells) })];

    /// <summary>A new value that draws on both.</summary>
    public static Fact Merged(Fact a, Fact b, Identity id) =>
        new(id)
        {
            Sources = Union(a.Sources, b.Sources),
            Parts = Union(a.Parts, b.Parts),
            CopiedBy = Union(a.CopiedBy, b.CopiedBy),
            Columns = Union(a.Columns, b.Columns),
            IsMany = a.IsMany || b.IsMany,
            IsForeign = a.IsForeign || b.IsForeign,
            IsComputed = a.IsComputed || b.IsComputed,
            IsCoupled = a.IsCoupled || b.IsCoupled,
        };

    /// <summary>A new value with the history of this one.</summary>
    public Fact As(Identity id) => this with { Id = id, Items = null, Definition = null, IsOutputs = false, Members = [] };

    public Column[] EachMember(Func<Fact, Fact> change) =>
        Array.ConvertAll(Members, member => member with { Cells = change(member.Cells) });

    public Fact WithSources(Func<Source, Source> change) => IsExact ? this : this with { Sources = [.. Sources.Select(change).Distinct()] };

    public bool IsRelatedTo(Fact other) => AnyPair(other, static (mine, theirs) => mine.IsRelatedTo(theirs));

    public bool AnyPair(Fact other, Func<Source, Source, bool> test)
    {
        foreach (var mine in Sources)
        {
            foreach (var theirs in other.Sources)
            {
                if (test(mine, theirs))
                    return true;
            }
        }

        return false;
    }

    public bool DrawsOn(Identity origin) => Array.Exists(Sources, source => source.Origin == origin);

    public bool Equals(Fact? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Id.GetHashCode();
}
