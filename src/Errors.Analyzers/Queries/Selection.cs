using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Queries;

/// <summary>The elements that one use of a query takes, as the calls of LINQ that choose them. Two uses that take different ones lose nothing.</summary>
internal static class Selection
{
    /// <summary>The calls that a sequence goes through, each on the result of the one before.</summary>
    public static IEnumerable<IInvocationOperation> CallsOn(IOperation sequence)
    {
        while (sequence.Consumer() is { } next)
        {
            if (next is IInvocationOperation call && call.Subject()?.WithoutConversions() == sequence)
                yield return call;
            else if (next is not ITranslatedQueryOperation)
                yield break;
            sequence = next;
        }
    }

    /// <summary>Whether two chains of calls take an element in common. Two different conditions are taken to divide the elements.</summary>
    public static bool Overlap(IEnumerable<IInvocationOperation> first, IEnumerable<IInvocationOperation> second)
    {
        var (a, b) = (Steps(first), Steps(second));
        var common = a.Zip(b, (x, y) => x == y).TakeWhile(same => same).Count();
        (a, b) = (a.GetRange(common, a.Count - common), b.GetRange(common, b.Count - common));
        if (a.Count == 0 || b.Count == 0)
            return true;
        if (a.Exists(step => step.Name == "Where") && b.Exists(step => step.Name == "Where"))
            return false;
        return !EndsBefore(a, b) && !EndsBefore(b, a);
    }

    private static bool EndsBefore(List<Step> a, List<Step> b) =>
        (a[0].Name, b[0].Name) switch
        {
            ("Take", "Skip") or ("TakeLast", "SkipLast") or ("TakeWhile", "SkipWhile") when a[0].Argument == b[0].Argument => true,
            (_, "TakeLast") => End(a) is not null,
            (_, "Skip") => End(a) <= b[0].Count,
            _ => false,
        };

    /// <summary>The position after the last element that is taken, if it is a constant.</summary>
    private static int? End(List<Step> steps) =>
        steps switch
        {
            [{ Name: "Take" } take, ..] => take.Count,
            [{ Name: "Skip" } skip, { Name: "Take" } take, ..] => skip.Count + take.Count,
            _ => null,
        };

    private static List<Step> Steps(IEnumerable<IInvocationOperation> calls) => [.. calls.SelectMany(Steps)];

    private static Step[] Steps(IInvocationOperation call)
    {
        var name = call.TargetMethod.Name.Replace("OrDefault", "");
        Step[] filter = call.Argument("predicate") is { } predicate ? [Step.Of("Where", predicate)] : [];
        return (name, call.Argument(1)) switch
        {
            ("Where", _) => filter,
            ("First" or "Single", _) => [.. filter, new("Take", "1", 1)],
            ("Last", _) => [.. filter, new("TakeLast", "1", 1)],
            ("ElementAt", { } index) => [Step.Of("Skip", index), new("Take", "1", 1)],
            ("Take" or "Skip" or "TakeLast" or "SkipLast" or "TakeWhile" or "SkipWhile", { } argument) => [Step.Of(name, argument)],
            _ => [],
        };
    }

    private sealed record Step(string Name, string Argument, int? Count)
    {
        // The name of a lambda's parameter makes no difference.
        public static Step Of(string name, IOperation argument)
        {
            var parameter = argument.AsLambda()?.Symbol.Parameters.FirstOrDefault()?.Name;
            var words = argument.Syntax.DescendantTokens().Select(token => token.Text == parameter ? "_" : token.Text);
            return new(name, string.Join(" ", words), argument.ConstantValue.Value as int?);
        }
    }
}
