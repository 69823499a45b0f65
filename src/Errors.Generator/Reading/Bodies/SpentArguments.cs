using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Generator.Reading.Bodies;

/// <summary>Recognizes a call whose changes to its arguments nothing can see, since each is new or never used again.</summary>
internal static class SpentArguments
{
    public static bool AreAllSpent(IOperation? at, IMethodSymbol model) =>
        at is IInvocationOperation call
        && (call.Instance is null or { Type.IsValueType: false } || IsSpent(call.Instance, model))
        && call.Arguments.All(argument =>
            argument.Parameter?.Type is { IsValueType: true } or { SpecialType: SpecialType.System_String }
            || IsSpent(argument.Value, model)
        );

    private static bool IsSpent(IOperation value, IMethodSymbol model)
    {
        if (value is IConversionOperation { OperatorMethod: null } conversion)
            return IsSpent(conversion.Operand, model);
        if (VariableOf(value) is not { } variable)
            return value is IArrayCreationOperation or ICollectionExpressionOperation or IObjectCreationOperation
                || value
                    is IInvocationOperation
                    {
                        TargetMethod: { Name: "ToArray", ContainingType.Name: "Enumerable" or "List" or "ReadOnlySpan" or "Span" }
                    };

        List<IOperation> around = [.. Around(value)];
        var all = around[^1].Descendants().ToList();
        var declaration = all.OfType<IVariableDeclaratorOperation>().FirstOrDefault(declared => declared.Symbol.Same(variable));
        var isOwn = declaration?.Initializer is { Value: var first }
            ? VariableOf(first) is null && IsSpent(first, model)
            : variable.ContainingSymbol.Same(model) && variable is IParameterSymbol;
        var repeats = around.Exists(step =>
            step is ILoopOperation or IAnonymousFunctionOperation or ILocalFunctionOperation && !step.Descendants().Contains(declaration!)
        );
        return isOwn
            && !repeats
            && !all.Exists(step => step is IBranchOperation { BranchKind: BranchKind.GoTo })
            && all.Where(use => use != value && variable.Same(VariableOf(use))).All(IsEarlierAccess);

        bool IsEarlierAccess(IOperation use) =>
            use.Syntax.SpanStart < value.Syntax.SpanStart
            && use.Parent is IArrayElementReferenceOperation or IPropertyReferenceOperation
            && !Around(use).Any(step => step is IAnonymousFunctionOperation or ILocalFunctionOperation);
    }

    private static IEnumerable<IOperation> Around(IOperation? step) => step is null ? [] : [step, .. Around(step.Parent)];

    private static ISymbol? VariableOf(IOperation value) =>
        (ISymbol?)(value as ILocalReferenceOperation)?.Local ?? (value as IParameterReferenceOperation)?.Parameter;
}
