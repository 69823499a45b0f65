using Errors.Analyzers.Flow;
using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Rules;

/// <summary>Knows a number that only starts an iteration. That forgets its start, and takes its uncertainty from the measurement itself.</summary>
/// <param name="value">The measurement's value that the number was computed from.</param>
/// <param name="flow">What is known of the method.</param>
internal sealed class StartingGuess(Part value, Interpreter flow)
{
    private const int MostLevels = 8;
    private const int MostLookedAt = 500;

    public bool Is(IConversionOperation conversion)
    {
        var consumer = conversion.Consumer();
        var variable = (consumer?.Parent as IVariableDeclaratorOperation)?.Symbol
            ?? (consumer as ISimpleAssignmentOperation)?.Target.Variable();
        if (variable is not null)
            return IsRefined(variable, consumer!);
        return (consumer is IInvocationOperation call && GoesToSolver(conversion, call))
            || Ancestors(conversion).Take(MostLevels).Any(IsNewtonStep);
    }

    private static IEnumerable<IOperation> Ancestors(IOperation operation)
    {
        while (operation.Parent is { } parent)
            yield return operation = parent;
    }

    private static bool Reads(IOperation operation, ISymbol? variable) =>
        variable is not null && SymbolEqualityComparer.Default.Equals(operation.WithoutConversions().Variable(), variable);

    // A model computes with all its arguments, so there only the parameter's name tells.
    private bool GoesToSolver(IConversionOperation conversion, IInvocationOperation call) =>
        flow.Roles.Of(call.TargetMethod) switch
        {
            Role.Unknown => KnownTypes.RootNamespace(call.TargetMethod) is not ("System" or "Errors") || IsNamedGuess(conversion),
            Role.Propagate => IsNamedGuess(conversion),
            _ => false,
        } && call.Arguments.Any(argument => HoldsMeasurement(argument.Value));

    private static bool IsNamedGuess(IOperation argument) =>
        (argument.Parent as IArgumentOperation)?.Parameter?.Name.IndexOf("guess", StringComparison.OrdinalIgnoreCase) >= 0;

    /// <summary>Whether the next thing to change a variable is a step of Newton's, or a loop that feeds it back together with the measurement.</summary>
    private bool IsRefined(ISymbol variable, IOperation start)
    {
        var later = Ancestors(start).Last().Descendants().Where(operation => operation.Syntax.SpanStart >= start.Syntax.Span.End).ToList();
        if (later.OfType<IAssignmentOperation>().FirstOrDefault(assignment => Reads(assignment.Target, variable)) is not { } change)
            return later.Exists(operation => operation is IBinaryOperation step && Reads(step.LeftOperand, variable) && IsNewtonStep(step));
        if (IsNewtonStep(change) || IsNewtonStep(change.Value))
            return true;

        // In sum = sum + x the start stays in the result.
        var isRunning = change.Value is IBinaryOperation && change is ISimpleAssignmentOperation;
        var terms = isRunning ? change.Value.ChildOperations.Where(term => !IsKept(term)) : [change.Value];
        var ingredients = terms.SelectMany(term => Ingredients(term, variable)).ToList();
        return Ancestors(change).Any(outer => outer is ILoopOperation && !outer.Syntax.Span.Contains(start.Syntax.Span))
            && ingredients.Exists(operation => Reads(operation, variable))
            && ingredients.Exists(HoldsMeasurement);

        bool IsKept(IOperation term) =>
            Reads(term, variable)
            && !(term.Parent is IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } ratio && ratio.RightOperand == term);
    }

    /// <summary>t − f / f′, where the residual f has both t and the measurement in it.</summary>
    private bool IsNewtonStep(IOperation operation)
    {
        var (kind, guess, step) = operation switch
        {
            IBinaryOperation binary => (binary.OperatorKind, binary.LeftOperand, binary.RightOperand),
            ICompoundAssignmentOperation compound => (compound.OperatorKind, compound.Target, compound.Value),
            _ => (BinaryOperatorKind.None, operation, operation),
        };
        if (
            kind is not (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract)
            || guess.WithoutConversions().Variable() is not { } variable
            || Defined(step) is not IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide, LeftOperand: var residual }
            || Defined(residual) is IBinaryOperation { OperatorKind: not (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract) }
        )
            return false;
        var ingredients = Ingredients(residual, variable);
        return ingredients.Exists(inner => Reads(inner, variable)) && ingredients.Exists(HoldsMeasurement);
    }

    private IOperation Defined(IOperation operation) =>
        operation is ILocalReferenceOperation ? flow.Of(operation).Definition ?? operation : operation;

    // A local function or a delegate may have captured it.
    private bool HoldsMeasurement(IOperation operation) =>
        flow.Of(operation).AnyPair(value.Of, static (a, b) => a.Origin == b.Origin)
        || operation is IInvocationOperation { TargetMethod.MethodKind: MethodKind.LocalFunction or MethodKind.DelegateInvoke };

    /// <summary>The operations that a value is computed from, through locals other than the guess.</summary>
    private List<IOperation> Ingredients(IOperation result, ISymbol guess)
    {
        var found = result.DescendantsAndSelf().Take(MostLookedAt).ToList();
        for (var i = 0; i < found.Count && found.Count < MostLookedAt; i++)
        {
            if (!Reads(found[i], guess) && Defined(found[i]) is var definition && !found.Contains(definition))
                found.AddRange(definition.DescendantsAndSelf().Take(MostLookedAt));
        }

        return found;
    }
}
