using Errors.Generator.Analysis;
using Errors.Generator.Form;
using Errors.Generator.Formulas;

namespace Errors.Generator.Inlining;

// Calls of the project's functions and of lambdas.
internal sealed partial class Inliner
{
    private readonly Dictionary<int, bool> changesArguments = [];
    private readonly Dictionary<int, bool> mayNotEnd = [];

    private Value Evaluate(Call call)
    {
        var owner = call.IsLocal ? frame.OwnerOf(call.Function) : null;
        var callee = owner?.Functions[call.Function] ?? program.Functions[call.Function];
        var arguments = call
            .Operands.Select(
                (operand, i) =>
                    callee.Parameters[i].Passing == Passing.Value ? NewCell(Evaluate(operand), callee.Parameters[i].Name) : PlaceOf(operand)
            )
            .ToList();
        if (!IsReached)
            return Value.Nothing;

        // What is the same for all rows can be computed as it was written, whatever it is made of.
        var givesBack = callee
            .Parameters.Skip(callee.Parameters is [{ Name: "self" }, ..] ? 1 : 0)
            .Any(parameter => parameter.Passing != Passing.Value);
        var asWritten =
            call.AsWritten is { } original && !givesBack && call.Type.Kind != Kind.Void
                ? AsExact(original, arguments.ConvertAll(argument => argument.Load()))
                : null;
        var isGuarded = asWritten is not null && IsGuarded();
        bool MayBeWritten() => asWritten is not null && !ChangesArguments(call) && !(isGuarded && MayNotEnd(call.Function));
        var takesAmounts = IsAmount(call.Type) || call.Operands.Any(operand => IsAmount(operand.Type));
        if (takesAmounts && MayBeWritten())
            return Settled(asWritten!);
        var saved = (frame, waiting: waiting.ToList(), passed, path, fails, cells, loop, depth, steps);
        try
        {
            return Inline(callee, arguments, owner);
        }
        catch (NoFormulaException) when (MayBeWritten())
        {
            (frame, waiting, passed, path, fails, cells, loop, depth, steps) = saved with
            {
                steps = saved.steps + (steps - saved.steps) / 8,
            };
            return Settled(asWritten!);
        }
    }

    /// <summary>Whether exact values decide if the run comes here.</summary>
    private bool IsGuarded() => graph.NeededBy([path, fails, loop?.Entered ?? graph.True]).Any(id => graph[id].Op is Op.Exact or Op.Read);

    // Exact code runs once for all rows, also where a guard would have kept the method from it. So it must end for any arguments.
    private bool MayNotEnd(int function)
    {
        if (mayNotEnd.TryGetValue(function, out var known))
            return known;

        // A call that comes back here is a recursion.
        mayNotEnd[function] = true;
        return mayNotEnd[function] = Walk.All(program.Functions[function].Body)
            .Any(step =>
                step is Define
                || (step is Loop repeated && !Counts(repeated))
                || (step is Call { IsLocal: false } call && MayNotEnd(call.Function))
            );
    }

    private static bool Counts(Loop repeated) =>
        repeated.Body is [If { Test: var test, Then: [Jump] }, ..]
        && (test is Primitive { Operator: Operator.Not } negation ? negation.Operands[0] : test)
            is Primitive { Operator: >= Operator.Less and < Operator.Equal, Operands: [{ Type.Kind: Kind.Whole }, _] };

    // An exact value is code that runs anew at each use, so a change to it would be lost.
    private bool ChangesArguments(Call call) =>
        changesArguments.TryGetValue(call.Function, out var known)
            ? known
            : changesArguments[call.Function] = Effects.Changes(program, program.Functions[call.Function]);

    private Value Invoke(Value function, params Value[] arguments) =>
        Either(function, each =>
            each is Value.Closure { Lambda.Function: var lambda } closure
                ? Inline(lambda, [.. lambda.Parameters.Select((parameter, i) => NewCell(arguments[i], parameter.Name))], closure.Frame)
                : throw new NoFormulaException("it calls a delegate that is made outside the model")
        );
}
