using Errors.Generator.Analysis;
using Errors.Generator.Form;

namespace Errors.Generator.Inlining;

// Calls of the project's functions and of lambdas.
internal sealed partial class Inliner
{
    private readonly Dictionary<int, bool> changesArguments = [];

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
        var takesAmounts = IsAmount(call.Type) || call.Operands.Any(operand => IsAmount(operand.Type));
        if (asWritten is not null && takesAmounts && !ChangesArguments(call))
            return Settled(asWritten);
        var saved = (frame, waiting: waiting.ToList(), passed, path, fails, cells, loop, depth, steps);
        try
        {
            return Inline(callee, arguments, owner);
        }
        catch (NoFormulaException) when (asWritten is not null && !ChangesArguments(call))
        {
            (frame, waiting, passed, path, fails, cells, loop, depth, steps) = saved with
            {
                steps = saved.steps + (steps - saved.steps) / 8,
            };
            return Settled(asWritten);
        }
    }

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
