using Errors.Analyzers.Flow;
using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Rules;

/// <summary>UNC105: a number that was computed from a measurement's value does not come back as an exact one.</summary>
internal static class ComputeWithMeasurements
{
    public static Diagnostic? Check(IConversionOperation conversion, Interpreter flow)
    {
        var number = flow.Of(conversion.Operand);
        if (LostValue(number) is not { } part)
            return null;

        var consumer = conversion.Consumer();
        var role = consumer?.Method() is { } method ? flow.Roles.Of(method) : Role.Unknown;
        if (
            role is Role.Inspect or Role.Text or Role.Relate
            || (consumer is IBinaryOperation binary && !binary.OperatorKind.IsArithmetic())
        )
            return null;

        var others =
            consumer is IBinaryOperation or ICompoundAssignmentOperation || role == Role.Propagate
                ? consumer!
                    .ChildOperations.Select(child => (child as IArgumentOperation)?.Value ?? child)
                    .Where(operand => operand.WithoutConversions() != conversion.WithoutConversions())
                    .ToList()
                : null;

        // Converting the value itself is the way to ask for an exact copy, and x / x.Value or x - x.Value is x's relative or absolute error.
        if (
            !number.IsComputed
            && (
                others is null
                || conversion.Syntax is CastExpressionSyntax
                || others.Exists(other => flow.Of(other).AnyPair(part.Of, static (a, b) => a.Origin == b.Origin))
            )
        )
            return null;

        // In 0.001 * x.Value * new Measurement(0, 1) the value only sizes an error: its own uncertainty is multiplied by zero.
        if (
            consumer is IBinaryOperation { OperatorKind: BinaryOperatorKind.Multiply }
            && others!.Exists(other => IsCentredOnZero(other, flow) || DeviatingIn(other, flow) is not null)
        )
            return null;

        return IsLinearizedByHand(conversion, part, flow) || number.Parts.All(each => new StartingGuess(each, flow).Is(conversion))
            ? null
            : Report(conversion.Operand, conversion.Operand, conversion, part, flow);
    }

    /// <summary>A column's operators take a plain number as it is, with no conversion.</summary>
    public static Diagnostic? CheckColumn(IBinaryOperation operation, Interpreter flow)
    {
        var (column, number) = KnownTypes.IsColumn(operation.LeftOperand.Type)
            ? (operation.LeftOperand, operation.RightOperand)
            : (operation.RightOperand, operation.LeftOperand);

        // A bare value that is taken away may be one of the column's own, as a point of reference.
        if (operation.OperatorKind == BinaryOperatorKind.Subtract && !flow.Of(number).IsComputed)
            return null;
        var holdsMeasurements = !flow.Of(column).IsExact || column.WithoutConversions().Type?.Name == "MeasurementColumn";
        return
            holdsMeasurements
            && KnownTypes.IsReal(number.Type)
            && LostValue(flow.Of(number)) is { } part
            && !flow.Of(column).AnyPair(part.Of, static (a, b) => a.Origin == b.Origin)
            ? Lost(number, part)
            : null;
    }

    /// <summary>A construction with an uncertainty of zero is a conversion too.</summary>
    public static Diagnostic? CheckCreation(IOperation creation, Interpreter flow) =>
        creation is IObjectCreationOperation
        && creation.Argument(1).IsZero()
        && creation.Argument(0) is { } value
        && flow.Of(value) is { IsComputed: true } number
        && LostValue(number) is { } part
            ? Report(creation, value, creation, part, flow)
            : null;

    /// <summary>What a function captures is exact to <c>Measurement.Apply</c>. The value of an argument itself is a fixed point of reference.</summary>
    public static Diagnostic? CheckFunctions(IInvocationOperation call, Interpreter flow)
    {
        var arguments = call.Arguments.Select(argument => argument.Value).ToList();
        foreach (var function in arguments.Where(argument => argument.Type?.TypeKind == TypeKind.Delegate))
        {
            var result = flow.Of(function.AsLambda() ?? function);
            var lost = LostValue(result) is null
                ? null
                : Array.Find(result.Parts, part => !arguments.Exists(argument => flow.Of(argument).Id == part.Of.Id));
            if (lost is not null)
                return Lost(function, lost);
        }

        return null;
    }

    /// <summary>A value that goes into one of the user's methods and is converted there. Beside its own measurement, it is a point of reference.</summary>
    public static Diagnostic? CheckArguments(IInvocationOperation call, Interpreter flow, Compilation compilation)
    {
        var given = call
            .Arguments.Select(argument => argument.Value)
            .Concat(call.Instance is null ? [] : [call.Instance])
            .Select(flow.Of)
            .ToList();
        foreach (var argument in call.Arguments)
        {
            if (LostValue(flow.Of(argument.Value)) is not { } part || given.Exists(other => TellsMore(other, part)))
                continue;
            if (argument.Parameter is { } parameter && new ExactParameters(flow.Roles, compilation).Holds(parameter))
                return Lost(argument.Value, part);
        }

        return null;

        static bool TellsMore(Fact other, Part value) =>
            other.Id == value.Of.Id || Array.Exists(other.Parts, part => part.Of.Id == value.Of.Id && part.Kind != PartKind.Value);
    }

    private static Diagnostic Lost(IOperation number, Part part) =>
        Diagnostic.Create(
            Descriptors.BareValue,
            number.Syntax.GetLocation(),
            Descriptors.Quote(number.Syntax),
            Descriptors.Quote(part.Owner.Syntax)
        );

    /// <summary>A number that draws on an uncertainty too, such as a limit or a weight, is no estimate of the quantity.</summary>
    private static Part? LostValue(Fact number) =>
        number.Parts is [var first, ..] && number.Parts.All(part => part.Kind == PartKind.Value) ? first : null;

    /// <summary>In f(x.Value) + slope * (x - x.Value) the uncertainty comes back with the deviation.</summary>
    private static bool IsLinearizedByHand(IOperation term, Part part, Interpreter flow)
    {
        const int MostLevels = 8,
            MostLookedAt = 200;
        for (var level = 0; level < MostLevels && term.Parent is IBinaryOperation or IConversionOperation; level++)
            term = term.Parent!;
        return term.Descendants().Take(MostLookedAt).Any(operand => DeviatingIn(operand, flow) == part.Of.Id);
    }

    /// <summary>The measurement x, if an operation is x - x.Value or a variable that holds it.</summary>
    private static Identity? DeviatingIn(IOperation operation, Interpreter flow) =>
        (flow.Of(operation).Definition ?? operation) is IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } difference
        && flow.Of(difference.RightOperand.WithoutConversions()) is { IsComputed: false, Parts: [{ Kind: PartKind.Value } value] }
        && value.Of.Id == flow.Of(difference.LeftOperand).Id
            ? value.Of.Id
            : null;

    private static bool IsCentredOnZero(IOperation factor, Interpreter flow)
    {
        var made = (flow.Of(factor).Definition ?? factor).WithoutConversions();
        return made.Method() is { } method && flow.Roles.Of(method) == Role.Create && made.Argument(0).IsZero();
    }

    private static Diagnostic Report(IOperation flagged, IOperation number, IOperation site, Part part, Interpreter flow) =>
        Diagnostic.Create(
            Descriptors.BareValue,
            flagged.Syntax.GetLocation(),
            PropagatingForm.Offer(new PropagatingForm(flow, site).Of(number)),
            Descriptors.Quote(number.Syntax),
            Descriptors.Quote(part.Owner.Syntax)
        );
}
