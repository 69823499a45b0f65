using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Library;

/// <summary>Questions about operations whose answer must not depend on how a call or a conversion was spelled.</summary>
internal static class Operations
{
    /// <summary>The argument for a parameter, wherever it was written.</summary>
    public static IOperation? Argument(this IOperation call, int ordinal) =>
        call.ChildOperations.OfType<IArgumentOperation>().FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal)?.Value;

    /// <summary>The argument for a parameter; null where it was left to its default.</summary>
    public static IOperation? Argument(this IOperation call, string name) =>
        call
            .ChildOperations.OfType<IArgumentOperation>()
            .FirstOrDefault(argument => argument.Parameter?.Name == name && argument.ArgumentKind != ArgumentKind.DefaultValue)
            ?.Value;

    /// <summary>The receiver of a call, or the first argument of a static or extension method.</summary>
    public static IOperation? Subject(this IInvocationOperation call) => call.Instance ?? call.Argument(0);

    /// <summary>What a call works on: its subject, or for <c>rows.Mean(row => row.Mass)</c> the lambda, which stands for all that it gives.</summary>
    public static IOperation? Elements(this IInvocationOperation call) => call.Argument("selector")?.AsLambda() ?? call.Subject();

    /// <summary>The method that a call or a construction runs.</summary>
    public static IMethodSymbol? Method(this IOperation operation) =>
        (operation as IInvocationOperation)?.TargetMethod ?? (operation as IObjectCreationOperation)?.Constructor;

    public static IOperation WithoutConversions(this IOperation operation)
    {
        while (operation is IConversionOperation conversion)
            operation = conversion.Operand;
        return operation;
    }

    /// <summary>The operation that receives this one's value.</summary>
    public static IOperation? Consumer(this IOperation operation)
    {
        var parent = operation.Parent;
        while (parent is IConversionOperation or IArgumentOperation)
            parent = parent.Parent;
        return parent;
    }

    public static ISymbol? Variable(this IOperation operation) =>
        (ISymbol?)(operation as ILocalReferenceOperation)?.Local ?? (operation as IParameterReferenceOperation)?.Parameter;

    /// <summary>The variable or the field that an operation names.</summary>
    public static ISymbol? Holder(this IOperation operation) => operation.Variable() ?? (operation as IFieldReferenceOperation)?.Field;

    public static IAnonymousFunctionOperation? AsLambda(this IOperation operation) =>
        (operation.WithoutConversions() as IDelegateCreationOperation)?.Target as IAnonymousFunctionOperation;

    public static bool IsZero(this IOperation? operation) => operation?.WithoutConversions().ConstantValue.Value is 0 or 0.0 or 0f;

    public static bool IsArithmetic(this BinaryOperatorKind kind) =>
        kind
            is BinaryOperatorKind.Add
                or BinaryOperatorKind.Subtract
                or BinaryOperatorKind.Multiply
                or BinaryOperatorKind.Divide
                or BinaryOperatorKind.Remainder;

    /// <summary>Whether a reference to a variable may change it.</summary>
    public static bool IsWritten(this IOperation reference)
    {
        while (reference.Parent is ITupleOperation or IDeclarationExpressionOperation)
            reference = reference.Parent;
        return reference.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == reference,
            IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
            var parent => parent is IIncrementOrDecrementOperation,
        };
    }
}
