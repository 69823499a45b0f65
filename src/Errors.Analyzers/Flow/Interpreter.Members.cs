using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Flow;

// Reading a member of an object, or an element of a collection.
internal sealed partial class Interpreter
{
    private Identity PlaceOf(IMemberReferenceOperation reference)
    {
        // A computed property, such as an instrument's reading, may give a new quantity each time. A library's static ones are its constants.
        var varies =
            reference.Member is IPropertySymbol property
            && !IsStored(property)
            && !(property.IsStatic && property.DeclaringSyntaxReferences.IsEmpty);
        var place = names.Member(
            reference.Instance is null ? names.This : Of(reference.Instance).Id,
            reference.Member,
            varies ? reference.Syntax.Span : null
        );
        place.InitialType ??= reference.Type;
        return place;
    }

    private Fact Member(IMemberReferenceOperation reference)
    {
        var member = reference.Member;
        if (reference.Instance is not { } instance)
            return Types.IsScalar(member.ContainingType) ? new Fact(PlaceOf(reference)) : Stored();

        var owner = Visit(instance);
        if (member.ContainingType.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T)
            return member.Name == "Value" ? owner : Opaque(reference);
        if (Types.IsQuantity(member.ContainingType))
        {
            PartKind? kind = member.Name switch
            {
                "Value" or "Values" => PartKind.Value,
                "Uncertainty" or "Uncertainties" or "Variance" or "RelativeUncertainty" => PartKind.Uncertainty,
                _ => null,
            };
            return new Fact(PlaceOf(reference))
            {
                Parts = kind is null || owner.IsExact ? [] : [new Part(kind.Value, owner, Named(instance))],
            };
        }

        if (KnownTypes.IsFit(member.ContainingType) && member.Name is not ("X" or "Y") && Types.Carries(reference.Type))
        {
            var coefficients = Coefficients(owner);
            return Types.IsScalar(reference.Type)
                ? coefficients[member.Name == "Slope" ? 1 : 0]
                : Derive.Pooled(PlaceOf(reference), Derive.Collection(owner.Id, coefficients));
        }

        if (
            member is IFieldSymbol { CorrespondingTupleField: { } field }
            && member.ContainingType.TupleElements.Select(element => element.CorrespondingTupleField).ToList().IndexOf(field)
                is >= 0
                    and var position
        )
        {
            return Item(owner, position, reference.Type) ?? Stored();
        }

        if (
            (KnownTypes.IsMutableCollection(instance.Type) && Types.Carries(reference.Type))
            || (KnownTypes.IsFrame(instance.Type) && member.Name == "Columns")
        )
            return owner;
        if (Array.Find(owner.Members, known => known.Name == member.Name) is { Cells: { IsMany: false } held })
            return held;
        return (owner.Items is null ? Item(owner, member, reference.Type) : null) ?? Stored();

        Fact Stored() => PlaceOf(reference) is var place && state[place] is { } value ? value : Foreign(place, reference.Type);
    }

    /// <summary>A member of a tuple, or one of the outputs of a model or of its form on plain numbers.</summary>
    private Fact? Item(Fact owner, object which, ITypeSymbol? type)
    {
        if (which is int position && owner.Items is { } items && position < items.Length)
            return items[position];
        var isOutput = owner.IsOutputs && (owner.IsExact ? KnownTypes.IsReal(type) : Types.IsQuantity(type));
        return isOutput ? owner.As(names.Member(owner.Id, which)) : null;
    }

    /// <summary>The expression that names a receiver: for the <c>.Value</c> of <c>m?.Value</c>, that is <c>m</c>.</summary>
    private static IOperation Named(IOperation receiver)
    {
        for (var child = receiver; receiver is IConditionalAccessInstanceOperation && child.Parent is { } parent; child = parent)
        {
            if (parent is IConditionalAccessOperation access && access.WhenNotNull == child)
                return access.Operation;
        }

        return receiver;
    }

    private Fact Index(IOperation reference)
    {
        if (reference is IPropertyReferenceOperation { Instance: null })
            return EscapeChildren(reference);
        VisitChildren(reference);
        var elements = Of(reference.ChildOperations.First());
        var indices = reference
            .ChildOperations.Skip(1)
            .Select(index => index is IArgumentOperation argument ? argument.Value : index)
            .ToList();
        if (KnownTypes.IsFrame(reference.ChildOperations.First().Type))
            return IndexFrame(reference, elements, indices[0]);
        var type = indices[0].WithoutConversions().Type;
        if (type?.Name == nameof(Range) || (Types.IsArray(reference.ChildOperations.First().Type) && Types.IsArray(reference.Type)))
        {
            // A list of indices may name a row twice.
            var mayRepeat =
                !elements.IsExact
                && indices[0].Type
                    is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Int32 }
                        or INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_Int32 }] };
            return Derive.Selection(names.Of(reference), elements) with { IsForeign = elements.IsForeign || mayRepeat };
        }

        if (indices is [{ ConstantValue.Value: int position }] && elements.Items is { } items && (uint)position < items.Length)
            return items[position];
        return Element(
            elements,
            indices.Select(index => Of(index).Id).Aggregate((row, column) => names.Member(row, column)),
            reference.Type
        );
    }

    private Fact Element(Fact elements, Identity index, ITypeSymbol? type)
    {
        if (type?.Name == "IGrouping" && !elements.IsExact)
            return Derive.Group(names.Member(elements.Id, index), elements);
        var isMany = Types.Carries(type) && !Types.IsScalar(type);
        var isUnknown = elements.IsExact
            ? !elements.IsMany && elements.Parts.Length == 0
            : !Types.Carries(type) || (isMany && elements is { IsForeign: true, CopiedBy: [] });
        var element = isUnknown ? Foreign(names.Member(elements.Id, index), type) : Derive.Element(names, elements, index, isMany);
        return elements.Members.Length == 0
            ? element
            : element with
            {
                Members = elements.EachMember(column => Derive.Element(names, column, index, isMany: false)),
            };
    }
}
