using Errors.Generator.Form;

namespace Errors.Generator.Analysis;

/// <summary>How a type that is more active relates to one that is less, and which can be turned into each other.</summary>
internal static class Coercions
{
    private static readonly string[] Copyable =
    [
        "IEnumerable",
        "List",
        "IList",
        "IReadOnlyList",
        "ICollection",
        "IReadOnlyCollection",
        "ReadOnlyCollection",
        "ImmutableArray",
        "KeyValuePair",
        "Tuple",
    ];

    /// <summary>The name of a generic type without its namespace and arguments.</summary>
    public static string ShortName(DataType type) => type.Name[(type.Name.LastIndexOf('.') + 1)..].Split('<')[0];

    /// <summary>Whether a value needs more than its type says to stand in a place. Text and a delegate's captures need nothing.</summary>
    public static bool Lacks(DataType type, DataType wanted) => Lacks(type, wanted, isHeld: false);

    /// <summary>Whether the order and equality of a type's active values are those of the values themselves.</summary>
    public static bool IsOrdered(DataType type) => !(type.IsActive && type.IsComposite) && type.Arguments.All(IsOrdered);

    /// <summary>Whether a delegate can be wrapped to fit: its result can be made active, but not what it takes.</summary>
    public static bool CanWrap(DataType function, DataType wanted) =>
        function
            .Arguments.Zip(wanted.Arguments, (has, wants) => has.IsTraced == wants.IsTraced)
            .Take(function.Arguments.Count - 1)
            .All(same => same);

    /// <summary>A type with the activity of another that holds the same values, as a span holds an array's.</summary>
    public static DataType Transfer(DataType from, DataType to)
    {
        if (!from.HoldsInput)
            return to;
        if (from.Arguments.Count == 0 || to.Arguments.Count == 0)
            return from.Kind == to.Kind && from.Arguments.Count == to.Arguments.Count
                ? to with
                {
                    IsActive = true,
                    IsWritten = from.IsWritten,
                }
                : to;

        var result = (from.Arguments.Count, to.Arguments.Count) switch
        {
            var (few, many) when few == many => to with { Arguments = [.. from.Arguments.Zip(to.Arguments, Transfer)] },

            // A dictionary is a sequence of pairs; a grouping or a dictionary's values are one of its last argument.
            (2, 1) when to.Element.Arguments.Count == 2 && ShortName(to.Element) is "KeyValuePair" or "IGrouping" => to.With(
                0,
                Transfer(from.Unwritten, to.Element)
            ),
            (2, 1) => to.With(0, Transfer(from.Arguments[ShortName(from) == "KeyCollection" ? 0 : 1], to.Element)),
            (1, 2) when from.Element.Arguments.Count == 2 && ShortName(from.Element) is "KeyValuePair" or "IGrouping" => Transfer(
                from.Element,
                to
            ),
            (1, 2) when (ShortName(to) == "KeyCollection" ? 0 : 1) is var position => to.With(
                position,
                Transfer(from.Element, to.Arguments[position])
            ),
            _ => to,
        };
        return result with { IsActive = from.IsActive && from.Kind == to.Kind, IsWritten = from.IsWritten && result.HoldsInput };
    }

    /// <summary>Why a value cannot be copied from one type to a more or less active one; null if it can.</summary>
    public static string? Fault(Activity activity, DataType from, DataType to) => Fault(activity, from, to, []);

    private static bool Lacks(DataType type, DataType wanted, bool isHeld) =>
        wanted.HoldsInput
        && (
            (wanted.IsActive && !type.IsActive && type.Kind != Kind.Delegate && (isHeld || type.Kind != Kind.Text))
            || (wanted.IsWritten && !type.IsWritten)
            || type.Arguments.Zip(wanted.Arguments, (has, wants) =>
                    Lacks(has, wants, isHeld || type is { Kind: Kind.Array or Kind.Span or Kind.Generic, IsReadOnly: false })
                )
                .Contains(true)
        );

    private static string? Fault(Activity activity, DataType from, DataType to, HashSet<string> seen)
    {
        if (from.Unwritten == to.Unwritten || !(from.IsTraced || to.IsTraced) || from.Kind == Kind.Class || from.IsNumber)
            return null;
        var isPossible = from.Kind switch
        {
            Kind.Array => from.Name == "[]",
            Kind.Delegate => CanWrap(from, to),
            Kind.Generic => Copyable.Contains(ShortName(from))
                || (ShortName(from) is "Dictionary" or "IReadOnlyDictionary" or "IDictionary" && from.Element.Kind != Kind.Text),
            Kind.Struct when activity.Program.CompositeOf(from) is var composite => composite.Fields.All(field =>
                to.IsActive ? field.IsReadable : field.Accessor is not null || field.CanWrite || composite.Positional is not null
            ),
            _ => true,
        };
        if (!isPossible)
            return $"a '{from.Title}' cannot change between exact and uncertain as a whole. Copy it member by member.";
        if (from.Kind != Kind.Struct)
            return from.Arguments.Zip(to.Arguments, (a, b) => Fault(activity, a, b, seen)).FirstOrDefault(fault => fault is not null);
        var fields = seen.Add(from.Name) ? activity.Program.CompositeOf(from).Fields : [];
        return fields
            .Select(field =>
                to.IsActive
                    ? Fault(activity, field.Type, activity.TypeOf(field), seen)
                    : Fault(activity, activity.TypeOf(field), field.Type, seen)
            )
            .FirstOrDefault(fault => fault is not null);
    }
}
