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

    // Whoever adds a field to a list again and again has changed it in between, perhaps out of sight.
    private static Fact AsItem(Fact item) =>
        item is { Definition: IMemberReferenceOperation, IsForeign: true, IsComputed: false }
            ? item.WithSources(source => source with { Reach = Reach.Possible })
            : item;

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

        item = AsItem(item);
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
}
