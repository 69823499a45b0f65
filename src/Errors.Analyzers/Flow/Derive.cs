using Microsoft.CodeAnalysis;

namespace Errors.Analyzers.Flow;

/// <summary>What is known about a value, from what is known about the values that it is made of.</summary>
internal static class Derive
{
    /// <summary>An operator or a function, row by row. Scalars are broadcast.</summary>
    public static Fact Result(Identity id, IReadOnlyList<Fact> operands)
    {
        var result = new Fact(id);
        var (several, broadcasts) = (false, false);
        foreach (var operand in operands)
        {
            several |= operand.IsOfSeveral || (!result.IsExact && !operand.IsExact && !result.AnyPair(operand, MayCoincide));
            broadcasts |= !operand.IsMany && !operand.IsExact;
            result = Fact.Merged(result, operand, id);
        }

        return result with
        {
            Parts = [],
            IsComputed = true,
            IsOfSeveral = several,
            IsCoupled = result.IsMany && (result.IsCoupled || broadcasts),
        };

        static bool MayCoincide(Source a, Source b) => a.Origin == b.Origin && (a.Row is null || b.Row is null || a.Row == b.Row);
    }

    /// <summary>Arithmetic on plain numbers.</summary>
    public static Fact Number(Identity id, IEnumerable<Fact> operands) =>
        new(id)
        {
            Parts = operands.Aggregate(Array.Empty<Part>(), (parts, operand) => Fact.Union(parts, operand.Parts)),
            IsComputed = true,
        };

    /// <summary>One result of all elements.</summary>
    public static Fact Total(Identity id, Fact elements) =>
        Pooled(id, elements) with
        {
            IsMany = false,
            IsCoupled = false,
            IsComputed = true,
            IsOfSeveral = elements.IsMany ? !elements.IsExact : elements.IsOfSeveral,
        };

    /// <summary>Elements that each draw on several of the old ones.</summary>
    public static Fact Pooled(Identity id, Fact elements) =>
        elements
            .As(id)
            .WithSources(source =>
                source.Reach switch
                {
                    Reach.Possible => source,
                    Reach.Selected => new Source(source.Origin, null, Reach.Possible),
                    _ => source with { Reach = Reach.Shared },
                }
            ) with
        {
            IsMany = true,
            IsCoupled = !elements.IsExact,
        };

    /// <summary>A collection of the items, or of their elements.</summary>
    public static Fact Collection(Identity id, IEnumerable<Fact> items) =>
        items.Aggregate(new Fact(id) { IsMany = true }, (collection, item) => Extended(id, collection, item));

    /// <summary>A collection with one more item, or with one in the place of another.</summary>
    public static Fact Extended(Identity id, Fact collection, Fact item, bool replaces = false)
    {
        // In a[i] = 2 * a[i], the element that the item is related to is the one that goes.
        var related = replaces
            ? collection.AnyPair(item, static (old, added) => old.Row == added.Row && old.Overlaps(added))
            : collection.IsRelatedTo(item);
        var merged = Fact.Merged(collection, item.WithSources(Scatter), id);
        return merged with
        {
            IsMany = true,
            IsCoupled = merged.IsCoupled || related || item.HasCorrelatedElements || (item.IsOutputs && !item.IsExact),
            Members = collection.IsExact
                ? item.EachMember(member => Extended(id, collection, member))
                : Fact.Paired(collection, item, (column, member) => Extended(id, column, member, replaces)),
        };
    }

    /// <summary>Some of the elements, or all in another order.</summary>
    public static Fact Selection(Identity id, Fact elements) =>
        elements
            .As(id)
            .WithSources(source =>
                source.Reach is Reach.PerRow or Reach.Selected ? new Source(source.Origin, id, Reach.Selected) : source
            ) with
        {
            Members = elements.EachMember(column => Selection(id, column)),
        };

    /// <summary>One of the groups that the elements are divided into. It may or may not share inputs with another.</summary>
    public static Fact Group(Identity id, Fact elements) =>
        elements.As(id).WithSources(source => new Source(source.Origin, null, Reach.Possible)) with
        {
            IsCoupled = elements.HasCorrelatedElements,
            Members = elements.EachMember(column => Group(id, column)),
        };

    /// <summary>The element at an index.</summary>
    public static Fact Element(Identities names, Fact elements, Identity index, bool isMany)
    {
        var element = elements
            .As(names.Member(elements.Id, index))
            .WithSources(source =>
                source.Reach switch
                {
                    Reach.PerRow => new Source(source.Origin, index, Reach.Shared),
                    Reach.Selected => new Source(source.Origin, names.Member(source.Row!, index), Reach.Shared),
                    Reach.Scattered => source with { Reach = Reach.Possible },
                    _ => source,
                }
            );
        return element with
        {
            IsMany = isMany,
            IsCoupled = isMany && elements.IsCoupled,
            Parts = Array.ConvertAll(elements.Parts, part =>
                part.Of.IsMany && part.Kind != PartKind.Text ? part with { Of = Element(names, part.Of, index, false) } : part
            ),
        };
    }

    /// <summary>The values that a lambda or a loop gives, one for each pass. They share what does not vary from pass to pass.</summary>
    public static Fact Rows(Identity id, Fact row, IOperation lambda) =>
        row.As(id)
            .WithSources(source =>
                source.VariesIn(lambda) && source.Reach != Reach.Possible ? new Source(source.Origin, null, Reach.Scattered) : source
            ) with
        {
            IsMany = true,
            IsCoupled = row.IsCoupled || row.Sources.Any(source => source.Reach != Reach.Possible && !source.VariesIn(lambda)),
        };

    /// <summary>A value as the next pass of a loop sees it: the inputs that the last pass made are not those that this one makes.</summary>
    public static Fact Aged(Fact value, IOperation loop) =>
        value.Sources.Any(source => source.VariesIn(loop))
            ? value.WithSources(source => source.VariesIn(loop) ? new Source(source.Origin, null, Reach.Possible) : source) with
            {
                Items = null,
                Members = value.EachMember(member => Aged(member, loop)),
            }
            : value;

    private static Source Scatter(Source source) =>
        source.Reach switch
        {
            Reach.Possible => source,
            Reach.Selected => new Source(source.Origin, null, Reach.Scattered),
            _ => source with { Reach = Reach.Scattered },
        };
}
