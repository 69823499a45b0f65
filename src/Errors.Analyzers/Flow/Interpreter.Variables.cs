using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Flow;

internal sealed partial class Interpreter
{
    /// <summary>For a variable that only one operation writes to, that operation and the latest value; a null operation where several do.</summary>
    private readonly Dictionary<Identity, (IOperation? Writer, Fact Value)> onlyValues = [];
    private bool inDeferred;

    /// <summary>Whether reading a property twice gives the same value, unless it is written in between.</summary>
    public static bool IsStored(IPropertySymbol property) =>
        property.GetMethod is { } getter
        && (
            getter.IsImplicitlyDeclared
            || getter.DeclaringSyntaxReferences.Any(reference =>
                reference.GetSyntax() is ParameterSyntax or AccessorDeclarationSyntax { Body: null, ExpressionBody: null }
            ) && !property.IsAbstract
        );

    /// <summary>Whether a variable still has, at a later operation, the value that a reference read.</summary>
    public bool IsUnchanged(IOperation reference, IOperation later)
    {
        if (reference.Variable() is not { } variable || survey.Unsteady.Contains(variable))
            return false;
        var place = names.Variable(variable);
        return trace.TryGetValue(reference, out var then)
            && trace.TryGetValue(later, out var now)
            && then.After[place]?.Id == now.After[place]?.Id;
    }

    private Fact? Initial(Identity place) => place.InitialType is { } type ? Foreign(place, type) : null;

    private Identity PlaceOf(ISymbol variable)
    {
        var place = names.Variable(variable);
        place.InitialType ??= (variable as IParameterSymbol)?.Type;
        return place;
    }

    private Fact Read(IOperation reference)
    {
        var variable = reference.Variable()!;
        var place = PlaceOf(variable);
        if (survey.Unsteady.Contains(variable))
            return Foreign(names.Member(place, place, reference.Syntax.Span), reference.Type);
        if (state[place] is { } value)
            return value;
        return inDeferred && variable is ILocalSymbol && onlyValues.TryGetValue(place, out var only) && only.Writer is not null
            ? only.Value with
            {
                IsForeign = !only.Value.IsExact,
            }
            : Foreign(place, reference.Type);
    }

    private void Set(ISymbol variable, Fact value, IOperation writer)
    {
        if (survey.Unsteady.Contains(variable) || variable is IParameterSymbol { RefKind: not RefKind.None })
            Escape(value);
        var place = PlaceOf(variable);
        onlyValues[place] = (!onlyValues.TryGetValue(place, out var only) || only.Writer == writer ? writer : null, value);
        Hold(place, value);
    }

    private Fact Declare(IVariableDeclaratorOperation declarator)
    {
        if (declarator.GetVariableInitializer()?.Value is { } initial)
            Set(declarator.Symbol, Visit(initial) with { Definition = initial }, declarator);
        return new Fact(names.Of(declarator));
    }

    private Fact Match(IIsPatternOperation test)
    {
        var value = Visit(test.Value);
        var pattern = test.Pattern is INegatedPatternOperation negated ? negated.Pattern : test.Pattern;
        var declared = (pattern as IDeclarationPatternOperation)?.DeclaredSymbol ?? (pattern as IRecursivePatternOperation)?.DeclaredSymbol;
        if (declared is not null && Types.Carries(test.Value.Type))
            Set(declared, value with { Definition = null }, test);
        return Opaque(test);
    }

    private Fact Assign(IAssignmentOperation assignment)
    {
        var target = assignment.Target;
        if (assignment is ISimpleAssignmentOperation or IDeconstructionAssignmentOperation)
        {
            Locate(target);
            return Write(target, Visit(assignment.Value) with { Definition = assignment.Value }, assignment);
        }

        var (old, operand) = (Visit(target), Visit(assignment.Value));
        var value =
            assignment is ICoalesceAssignmentOperation ? Fact.Either(old, operand, names.Of(assignment))
            : target.Type?.SpecialType == SpecialType.System_String ? TextOf(assignment, [target, assignment.Value])
            : Operator(assignment, [old, operand]);
        return Write(target, value, assignment);
    }

    /// <summary>Evaluates the owner and the index of what is about to be written.</summary>
    private void Locate(IOperation target)
    {
        foreach (var child in target.ChildOperations)
        {
            if (target is ITupleOperation or IDeclarationExpressionOperation)
                Locate(child);
            else
                Visit(child);
        }
    }

    private Fact Write(IOperation target, Fact value, IOperation writer)
    {
        switch (target)
        {
            case ILocalReferenceOperation or IParameterReferenceOperation:
                Set(target.Variable()!, value, writer);
                break;
            case IVariableDeclaratorOperation declarator:
                Set(declarator.Symbol, value, writer);
                break;
            case IDeclarationExpressionOperation declaration:
                Write(declaration.Expression, value, writer);
                break;
            case ITupleOperation tuple:
                for (var i = 0; i < tuple.Elements.Length; i++)
                    Write(
                        tuple.Elements[i],
                        Item(value, i, tuple.Elements[i].Type) ?? Foreign(names.Member(value.Id, i), tuple.Elements[i].Type),
                        writer
                    );
                if (value is { Items: null, IsOutputs: false })
                    Escape(value);
                break;
            case IFieldReferenceOperation { Instance: { Type.IsTupleType: true } owner }:
                Escape(value);
                Escape(Of(owner));
                Write(owner, Foreign(names.Of(target), owner.Type), writer);
                break;
            case IFieldReferenceOperation or IPropertyReferenceOperation { Arguments.IsEmpty: true }:
                Escape(value);
                Hold(PlaceOf((IMemberReferenceOperation)target), value with { Definition = null, IsForeign = !value.IsExact });
                break;
            case IPropertyReferenceOperation { Instance: { } frame, Arguments: [var name] } when KnownTypes.IsFrame(frame.Type):
                PutColumn(frame, value, NameIn(name.Value), target);
                break;
            case IArrayElementReferenceOperation or IPropertyReferenceOperation or IImplicitIndexerReferenceOperation:
                Store(target.ChildOperations.First(), value, target, replaces: true);
                break;
            case not IDiscardOperation:
                Escape(value);
                break;
        }

        return value;
    }

    /// <summary>Puts an item into a collection, which is followed if a variable holds it.</summary>
    private void Store(IOperation collection, Fact item, IOperation writer, bool replaces)
    {
        var old = Of(collection);
        if (collection.Variable() is not { } variable || !KnownTypes.IsMutableCollection(collection.Type))
        {
            Escape(item);
            return;
        }

        if (old.IsForeign)
            Escape(item);

        // Whoever adds a field to a list again and again has changed it in between, perhaps out of sight.
        if (item.Definition is IMemberReferenceOperation && item is { IsForeign: true, IsComputed: false })
            item = item.WithSources(source => source with { Reach = Reach.Possible });
        if (
            replaces
            && old.Items is { } items
            && writer is IArrayElementReferenceOperation { Indices: [{ ConstantValue.Value: int index }] }
            && (uint)index < items.Length
            && items.Length <= 16
        )
        {
            Fact[] changed = [.. items];
            changed[index] = item;
            Set(variable, Derive.Collection(names.Of(writer), changed) with { Items = changed }, writer);
        }
        else
        {
            Set(variable, Derive.Extended(names.Of(writer), old, item, replaces), writer);
        }
    }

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
            return Derive.Selection(names.Member(elements.Id, index), elements);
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
