using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Queries;

/// <summary>Finds where one use of a query, such as <c>q.First()</c>, asks for the same quantity on each pass of a loop.</summary>
internal static class Repetition
{
    /// <summary>The loops and lambdas that run an operation again and again, the innermost first.</summary>
    public static IEnumerable<IOperation> Around(IOperation operation)
    {
        for (; operation.Parent is { } outer; operation = outer)
        {
            var runsOnce =
                (outer as IForEachLoopOperation)?.Collection == operation
                || (outer as IForLoopOperation)?.Before.Contains(operation) == true;
            if (outer is ILoopOperation && !runsOnce)
                yield return outer;
            if (outer is IAnonymousFunctionOperation && outer.Parent?.Consumer() is IInvocationOperation)
                yield return outer;
        }
    }

    public static bool Declares(IOperation scope, ISymbol? variable) =>
        variable?.Locations.Any(declared =>
            declared.SourceTree == scope.Syntax.SyntaxTree && scope.Syntax.Span.Contains(declared.SourceSpan)
        ) == true;

    /// <summary>Whether a query, and all that the calls on it are given, are the same on each pass.</summary>
    public static bool IsSameOnEachPass(Query query, IEnumerable<IInvocationOperation> calls, IOperation loop)
    {
        var written = loop.Descendants().Where(operation => operation.IsWritten()).Select(Operations.Holder).ToList();
        var given =
            from call in calls
            from argument in call.Arguments.Skip(1)
            from variable in argument.Descendants().Select(Operations.Holder)
            where variable is not null && !argument.DescendantsAndSelf().Any(inner => IsLambdaOf(inner, variable))
            select variable;
        return !given
            .Append(query.Variable)
            .Any(variable => variable is null || Declares(loop, variable) || written.Contains(variable, SymbolEqualityComparer.Default));
    }

    private static bool IsLambdaOf(IOperation operation, ISymbol variable) =>
        operation is IAnonymousFunctionOperation lambda && SymbolEqualityComparer.Default.Equals(lambda.Symbol, variable.ContainingSymbol);
}
