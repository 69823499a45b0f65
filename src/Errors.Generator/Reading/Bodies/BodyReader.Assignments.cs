using Errors.Generator.Form;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Generator.Reading.Bodies;

// Assignments, increments and deconstructions.
internal sealed partial class BodyReader
{
    private static bool IsUnused(IOperation expression) =>
        expression.Parent is IExpressionStatementOperation or IObjectOrCollectionInitializerOperation;

    private Expression Stored(Place place, Expression value, IOperation assignment)
    {
        value = Convert(value, place.Type);
        value = IsUnused(assignment) ? value : Keep(value);
        place.Store(value);
        return IsUnused(assignment) ? new Constant(null, DataType.Void) : value;
    }

    private Expression Assignment(ISimpleAssignmentOperation assignment)
    {
        var (before, value) = Apart(() => Read(assignment.Value));
        var place = PlaceOf(assignment.Target, before.Count > 0 || !IsUnused(assignment) ? Use.Later : Use.Once);
        block.AddRange(before);
        if (!assignment.IsRef)
            return Stored(place, value, assignment);
        Emit(new Assign(place.Load(), value) { IsRef = true, Site = SiteOf(assignment) });
        return place.Load();
    }

    private Expression Compound(ICompoundAssignmentOperation compound)
    {
        if (compound.OperatorMethod is { IsStatic: false } || compound.Type?.TypeKind is TypeKind.Delegate or TypeKind.Dynamic)
            return Copied(compound);
        var (before, value) = Apart(() => Read(compound.Value));
        var place = PlaceOf(compound.Target, before.Count > 0 || !IsUnused(compound) ? Use.Later : Use.Twice);
        var old = before.Count > 0 ? Keep(place.Load()) : place.Load();
        block.AddRange(before);

        // Small integers are computed as the wider type of the right side, and then narrowed.
        var widens =
            compound.OperatorMethod is null
            && IsPrimitive(old.Type)
            && !compound.InConversion.IsIdentity
            && !compound.InConversion.IsUserDefined;
        var type =
            compound.OperatorMethod is { } user && !compound.IsLifted ? TypeOf(user.ReturnType)
            : widens ? value.Type
            : old.Type;
        var result = Binary(
            compound.OperatorKind,
            widens ? Convert(old, type) : old,
            value,
            type,
            compound,
            compound.OperatorMethod,
            compound.IsLifted
        );
        return Stored(place, Convert(result, place.Type, compound.OutConversion.MethodSymbol), compound);
    }

    private Expression Increment(IIncrementOrDecrementOperation step)
    {
        if (step.OperatorMethod is { IsStatic: false } || (step.IsLifted && !TypeOf(step.Type).Element.IsNumber))
            return Copied(step);
        var place = PlaceOf(step.Target, IsUnused(step) ? Use.Twice : Use.Later);
        var old = IsUnused(step) ? place.Load() : Keep(place.Load());
        var one =
            place.Type.Kind == Kind.Whole || !(IsPrimitive(place.Type) || step.IsLifted)
                ? Constant.Of(1)
                : Convert(Constant.Of(1), place.Type);
        var kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        var result =
            step.OperatorMethod is { } user && !IsPrimitive(place.Type)
                ? CallOperator(user, [old], step)
                : Binary(kind, old, one, place.Type, step, null, step.IsLifted);
        if (IsUnused(step) || !step.IsPostfix)
            return Stored(place, result, step);
        place.Store(result);
        return old;
    }

    private Expression AssignIfNull(ICoalesceAssignmentOperation assignment)
    {
        var place = PlaceOf(assignment.Target, Use.Later);
        var value = Temporary(place.Load());
        var (before, given) = Apart(() => Convert(Read(assignment.Value), place.Type));
        Emit(new If(Operations.IsNull(value), [.. before, new Assign(value, given), .. Block(() => place.Store(value))]));
        return Convert(value, TypeOf(assignment.Type));
    }

    private Expression Deconstruction(IDeconstructionAssignmentOperation assignment)
    {
        var info = assignment.SemanticModel.GetDeconstructionInfo((AssignmentExpressionSyntax)assignment.Syntax);
        var whole = Deconstruct(assignment.Target, assignment.Value, null, info);
        return IsUnused(assignment) ? new Constant(null, DataType.Void) : whole;
    }

    // All places are found first, then all values, and only then is anything assigned.
    private Expression Deconstruct(IOperation targets, IOperation? source, Expression? read, DeconstructionInfo info)
    {
        static IReadOnlyList<IOperation>? Elements(IOperation? part) =>
            ((part as IDeclarationExpressionOperation)?.Expression ?? part) is ITupleOperation tuple ? tuple.Elements : null;
        IEnumerable<Place> Places(IOperation target) => Elements(target)?.SelectMany(Places) ?? [PlaceOf(target, Use.Later)];
        var (places, values) = (Places(targets).ToList(), new List<Expression>());
        var whole = Take(targets, source, read, info);
        for (var i = 0; i < places.Count; i++)
            places[i].Store(values[i]);
        return whole;

        Expression Take(IOperation target, IOperation? given, Expression? value, DeconstructionInfo how)
        {
            if (Elements(target) is not { } inner)
            {
                values.Add(
                    Keep(Convert(value ?? Read(given!), places[values.Count].Type, value is null ? null : how.Conversion?.MethodSymbol))
                );
                return values[^1];
            }

            while (
                given
                    is IConversionOperation
                    {
                        IsImplicit: true,
                        OperatorMethod: null,
                        Operand: ITupleOperation or { Type.IsTupleType: true }
                    } conversion
            )
                given = conversion.Operand;
            var written = Elements(given);
            var parts = written is null ? PartsOf(Keep(value ?? Read(given!), "parts"), how.Method) : null;
            Sources.IsInvalid |= (written?.Count ?? parts!.Count) != inner.Count || how.Nested.Length != inner.Count;
            return Operations.Tuple([
                .. inner.Select(
                    (element, i) =>
                        Sources.IsInvalid ? Take(element, null, Constant.False, how) : Take(element, written?[i], parts?[i], how.Nested[i])
                ),
            ]);
        }
    }

    /// <summary>The items of a tuple, or what a <c>Deconstruct</c> method gives.</summary>
    private List<Expression> PartsOf(Expression value, IMethodSymbol? deconstruct)
    {
        if (value.Type.Kind == Kind.Tuple || deconstruct is null)
            return [.. value.Type.Arguments.Select((_, i) => Operations.Item(value, i))];
        deconstruct = substitution.Of(deconstruct.ReducedFrom is null ? deconstruct : deconstruct.GetConstructedReducedFrom()!);
        var outputs = deconstruct.Parameters.Where(parameter => parameter.RefKind == RefKind.Out).ToList();
        if (
            deconstruct.IsCompilerGenerated()
            && outputs.ConvertAll(p => deconstruct.ContainingType.GetMembers(p.Name).FirstOrDefault() as IPropertySymbol) is var stored
            && !stored.Contains(null)
        )
            return stored.ConvertAll(property => Keep(PropertyOf(property!, [value], Use.Once, null).Load(), property!.Name));
        var parts = outputs.ConvertAll(parameter => (Expression)Temporary(new Constant(null, TypeOf(parameter.Type)), parameter.Name));
        Discard(CallMethod(deconstruct, [value.Type.IsValue ? Temporary(value) : value, .. parts], null));
        return parts;
    }
}
