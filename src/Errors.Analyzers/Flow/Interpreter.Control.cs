using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Flow;

internal sealed partial class Interpreter
{
    private readonly Dictionary<ILabelSymbol, List<State>> jumps = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<IOperation, List<(Identity Place, Fact Value)>> carried = [];

    /// <summary>The returns of the lambda that is running in place; null in the body of a method.</summary>
    private List<(Fact? Value, State State)>? returns;

    /// <summary>Null for an operation that does not branch.</summary>
    private Fact? Control(IOperation operation)
    {
        switch (operation)
        {
            case IConditionalOperation conditional:
                return Choose(conditional);
            case ISwitchExpressionOperation choice:
                Visit(choice.Value);
                return Branch(choice, choice.Arms, arm => Of(((ISwitchExpressionArmOperation)VisitParts(arm)).Value));
            case ISwitchOperation choice:
                Switch(choice);
                break;
            case ILoopOperation loop:
                Loop(loop);
                break;
            case ITryOperation attempt:
                Try(attempt);
                break;
            case IBranchOperation jump:
                if (!jumps.TryGetValue(jump.Target, out var arrivals))
                    jumps[jump.Target] = arrivals = [];
                arrivals.Add(Leave());
                break;
            case ILabeledOperation labeled:
                Arrive(labeled.Label, labeled);
                VisitChildren(labeled);
                break;
            case IReturnOperation exit:
                Return(exit);
                break;
            case IThrowOperation:
                VisitChildren(operation);
                Leave();
                break;
            default:
                return null;
        }

        return new Fact(names.Of(operation));
    }

    private IOperation VisitParts(IOperation operation)
    {
        VisitChildren(operation);
        return operation;
    }

    private State Leave()
    {
        var left = state;
        state = state.Reachable(false);
        return left;
    }

    private void Arrive(ILabelSymbol label, IOperation at)
    {
        if (!jumps.TryGetValue(label, out var arrivals))
            return;
        jumps.Remove(label);
        state = Join([state, .. arrivals], at);
    }

    /// <summary>Joins in halves, so that what one of many branches wrote is not copied once for each of the others.</summary>
    private State Join(List<State> states, IOperation at)
    {
        return Half(0, states.Count);

        State Half(int start, int count) =>
            count == 1
                ? states[start]
                : State.Join(Half(start, count / 2), Half(start + count / 2, count - count / 2), (place, a, b) => Either(place, a, b, at));
    }

    private Fact? Either(Identity place, Fact? a, Fact? b, IOperation at)
    {
        if (ReferenceEquals(a, b))
            return a;
        (a, b) = (a ?? Initial(place), b ?? Initial(place));
        return a is null || b is null ? a ?? b : Fact.Either(a, b, names.Of(at, place));
    }

    /// <summary>The value and the state after one of several paths.</summary>
    private Fact Merge(IOperation at, List<(Fact? Value, State State)> paths)
    {
        if (paths.Count > 0)
            state = Join(paths.ConvertAll(path => path.State), at);
        var values = paths.Where(path => path is { Value: not null, State.IsReachable: true }).Select(path => path.Value!).ToList();
        return values.Count == 0 ? Opaque(at) : values.Aggregate((a, b) => Fact.Either(a, b, names.Of(at)));
    }

    private Fact Branch(IOperation at, IEnumerable<IOperation> arms, Func<IOperation, Fact?> run)
    {
        var (before, paths) = (state, new List<(Fact?, State)>());
        foreach (var arm in arms)
        {
            state = before;
            paths.Add((run(arm), state));
        }

        return Merge(at, paths);
    }

    private Fact Choose(IConditionalOperation first)
    {
        var paths = new List<(Fact?, State)>();
        IOperation? rest = first;
        for (; rest is IConditionalOperation link; rest = link.WhenFalse)
        {
            Visit(link.Condition);
            var before = state;
            paths.Add((Visit(link.WhenTrue), state));
            state = before;
        }

        paths.Add((rest is null ? null : Visit(rest), state));
        return Merge(first, paths);
    }

    private void Switch(ISwitchOperation choice)
    {
        Visit(choice.Value);
        var before = state;
        Branch(choice, choice.Cases, section => VisitChildren(section));
        if (!choice.Cases.Any(section => section.Clauses.Any(clause => clause.CaseKind == CaseKind.Default)))
            state = Join([state, before], choice);
        Arrive(choice.ExitLabel, choice);
    }

    private void Try(ITryOperation attempt)
    {
        var before = state;
        Visit(attempt.Body);
        var after = state;
        state = Join([before, after.Reachable(before.IsReachable)], attempt);
        var interrupted = state;
        Branch(attempt, attempt.Catches, handler => VisitChildren(handler));
        state = attempt.Catches.IsEmpty ? after : Join([after, state], attempt);
        if (attempt.Finally is null)
            return;

        var continues = state.IsReachable;
        if (!continues)
            state = interrupted;
        Visit(attempt.Finally);
        if (!continues)
            Leave();
    }

    private void Loop(ILoopOperation loop)
    {
        var (top, bottom) = loop switch
        {
            IForLoopOperation counted => (counted.Condition, counted.AtLoopBottom),
            IWhileLoopOperation { Condition: { } condition, ConditionIsTop: var isTop } => isTop ? (condition, []) : (null, [condition]),
            _ => ((IOperation?)null, ImmutableArray<IOperation>.Empty),
        };
        foreach (var step in (loop as IForLoopOperation)?.Before ?? [])
            Visit(step);
        var each = loop as IForEachLoopOperation;
        var elements = each is null ? null : Visit(each.Collection);

        Repeat(loop, () =>
        {
            if (top is not null)
                Visit(top);
            var skipped = state.Reachable(state.IsReachable && (each is not null || top is { ConstantValue.Value: not true }));
            if (each is not null)
                Write(each.LoopControlVariable, Element(elements!, names.Of(loop), TypeOfVariable(each.LoopControlVariable)), loop);
            Visit(loop.Body);
            Arrive(loop.ContinueLabel, loop.Body);
            foreach (var step in bottom)
                Visit(step);
            return skipped;
        });
        Arrive(loop.ExitLabel, loop);
        if (loop is IForLoopOperation filling)
            Fill(filling);

        static ITypeSymbol? TypeOfVariable(IOperation variable) => (variable as IVariableDeclaratorOperation)?.Symbol.Type ?? variable.Type;
    }

    /// <summary>Runs code once, as a pass that others may have come before.</summary>
    /// <param name="loop">The loop or lambda.</param>
    /// <param name="pass">Runs the code, and gives the state in which the loop ends without running it.</param>
    private void Repeat(IOperation loop, Func<State> pass)
    {
        var entry = state;
        foreach (var (place, value) in carried.TryGetValue(loop, out var earlier) ? earlier : [])
            state = state.With(place, Either(place, state[place], value, loop));
        var skipped = pass();
        var end = state;
        carried[loop] = end.IsReachable
            ?
            [
                .. State
                    .Differences(entry, end)
                    .Places.Where(place => end[place] is not null)
                    .Select(place => (place, Derive.Aged(end[place]!, loop))),
            ]
            : [];
        state = Join([skipped, end], loop);
    }

    /// <summary>Runs a lambda in place, and gives what one call of it returns.</summary>
    private Fact RunLambda(IAnonymousFunctionOperation lambda, IReadOnlyList<Fact> arguments)
    {
        var (outer, value) = (returns, (Fact?)null);
        Repeat(lambda, () =>
        {
            var skipped = state;
            foreach (var (parameter, argument) in lambda.Symbol.Parameters.Zip(arguments, (parameter, argument) => (parameter, argument)))
                Set(parameter, argument, lambda);
            var own = returns = [];
            Visit(lambda.Body);
            value = Merge(lambda.Body, [.. own, (null, state)]);
            return skipped;
        });
        returns = outer;
        return value!;
    }

    private void Return(IReturnOperation exit)
    {
        var value = exit.ReturnedValue is null ? null : Visit(exit.ReturnedValue);
        if (returns is null && value is not null)
        {
            Escape(value);
            NoteReturn(value);
        }

        if (exit.Kind == OperationKind.YieldReturn)
            return;
        var left = Leave();
        returns?.Add((value, left));
    }
}
