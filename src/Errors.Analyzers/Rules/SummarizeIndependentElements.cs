using Errors.Analyzers.Flow;
using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Rules;

/// <summary>UNC104: <c>Mean</c>, <c>WeightedMean</c> and <c>Median</c> are for elements that share nothing.</summary>
internal static class SummarizeIndependentElements
{
    public static Diagnostic? Check(IInvocationOperation call, Interpreter flow) =>
        call.Elements() is { } elements && AreCorrelated(flow.Of(elements)) ? Report(call, elements, call.TargetMethod.Name) : null;

    /// <summary>A method that a frame is to call. What is known of it is the rows that it will get.</summary>
    public static Diagnostic? CheckGroup(IMethodReferenceOperation group, Interpreter flow) =>
        flow.Of(group).HasCorrelatedElements && (group.Parent?.Consumer() as IInvocationOperation)?.Subject() is { } frame
            ? Report(group, frame, group.Method.Name)
            : null;

    // A frame summarizes each column by itself.
    private static bool AreCorrelated(Fact elements) =>
        elements.Columns.Length > 0 ? elements.Columns.Any(column => column.Cells.HasCorrelatedElements) : elements.HasCorrelatedElements;

    private static Diagnostic Report(IOperation summary, IOperation elements, string name)
    {
        var wayOut = name switch
        {
            "Mean" => "use Average()",
            "Description" => "use Average() on the column's Measurements",
            "WeightedMean" => "divide the weighted Sum() by the sum of the weights",
            _ => "take the median before the shared input is applied",
        };
        return Diagnostic.Create(Descriptors.Summary, summary.Syntax.GetLocation(), Descriptors.Quote(elements.Syntax), name, wayOut);
    }
}
