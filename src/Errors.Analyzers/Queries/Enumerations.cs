using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Queries;

/// <summary>
/// Follows the measurements that each use of a <see cref="Query"/> gives, to find where those of two uses come together.
/// A query that is counted, printed and summed loses nothing; one whose elements are divided by its sum does.
/// </summary>
/// <param name="queryAt">The query that an operation reads, if it reads one.</param>
/// <param name="queries">How the variables that hold queries were made.</param>
/// <param name="roles">What the library's methods do.</param>
/// <param name="compilation">Where the user's other methods are found.</param>
/// <param name="depth">How many calls deep this method is.</param>
internal sealed class Enumerations(
    Func<IOperation, Query?> queryAt,
    LazyQueries queries,
    Roles roles,
    Compilation compilation,
    int depth = 0
)
{
    private const int DeepestCall = 3;

    // A lambda's parameters are known after the call that it is in, so the second pass sees them, and the third those of a lambda within.
    private const int Passes = 3;
    private const int MostRemembered = 16;

    private readonly Dictionary<IOperation, Use[]> values = [];
    private readonly Dictionary<ISymbol, Use[]> variables = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<Query, IOperation> repeated = [];
    private readonly Dictionary<ISymbol, bool> repeating = new(SymbolEqualityComparer.Default);

    /// <summary>Each query whose enumerations meet, with the later of the two uses.</summary>
    public Dictionary<Query, IOperation> ThatMeet(IEnumerable<IOperation> blocks)
    {
        var operations = OperandsFirst(blocks);
        for (var pass = 0; pass < Passes; pass++)
        {
            foreach (var operation in operations)
            {
                var uses = values[operation] = Evaluate(operation);
                if (operation.Parent is IForEachLoopOperation loop && loop.Collection == operation)
                    Store(loop.Locals, uses);
            }
        }

        return repeated;
    }

    private static List<IOperation> OperandsFirst(IEnumerable<IOperation> blocks)
    {
        var (order, waiting) = (new List<IOperation>(), new Stack<IOperation>(blocks));
        while (waiting.Count > 0)
        {
            order.Add(waiting.Peek());
            foreach (var operand in waiting.Pop().ChildOperations)
                waiting.Push(operand);
        }

        order.Reverse();
        return order;
    }

    private static Use[] Union(IEnumerable<Use[]> all) => [.. all.SelectMany(uses => uses).Distinct().Take(MostRemembered)];

    /// <summary>The variables that writing to an operation changes: itself, its elements, or the one that it is a part of.</summary>
    private static IEnumerable<ISymbol> Targets(IOperation? target) =>
        target is null ? []
        : target.Holder() is { } variable ? [variable]
        : target is ITupleOperation ? target.ChildOperations.SelectMany(Targets)
        : Targets(target.ChildOperations.FirstOrDefault());

    /// <summary>Whether two operations are in different branches of one choice.</summary>
    private static bool AreAlternatives(IOperation a, IOperation b)
    {
        while (a.Parent is { } parent && !parent.Syntax.Span.Contains(b.Syntax.Span))
            a = parent;
        return a.Parent switch
        {
            IConditionalOperation choice => a != choice.Condition && !choice.Condition.Syntax.Span.Contains(b.Syntax.Span),
            ISwitchOperation choice => a != choice.Value && !choice.Value.Syntax.Span.Contains(b.Syntax.Span),
            ISwitchExpressionOperation choice => a != choice.Value && !choice.Value.Syntax.Span.Contains(b.Syntax.Span),
            _ => false,
        };
    }

    private Use[] Evaluate(IOperation operation)
    {
        if (queryAt(operation) is { } query)
            return operation.IsWritten() ? [] : [new Use(query, operation)];
        if (operation.Holder() is { } variable && variables.TryGetValue(variable, out var held))
            return held;
        if (operation is IAnonymousFunctionOperation)
            return Union(operation.Descendants().OfType<IReturnOperation>().Select(exit => values[exit]));
        var operands = operation.ChildOperations.Select(operand => values[operand]).Where(uses => uses.Length > 0).ToList();
        if (operands.Count == 0)
            return [];

        var gives = operation.Type is null or { TypeKind: TypeKind.Delegate } || roles.Types.Exposes(operation.Type);
        switch (operation)
        {
            case IVariableDeclaratorOperation declarator:
                Store([declarator.Symbol], Union(operands));
                break;
            case IAssignmentOperation assignment:
                if (
                    assignment is ICompoundAssignmentOperation
                    || assignment.Target is IPropertyReferenceOperation or IArrayElementReferenceOperation
                )
                    Meet([Union(Targets(assignment.Target).Select(Held)), values[assignment.Value]]);
                if (Accumulates(assignment))
                    MeetAcrossPasses(assignment, values[assignment.Value], Targets(assignment.Target).FirstOrDefault());
                Store(Targets(assignment.Target), values[assignment.Value]);
                break;
            case IInvocationOperation call:
                Call(call, operands);
                break;
            case IBinaryOperation or IObjectCreationOperation or IAnonymousObjectCreationOperation or ITupleOperation when gives:
            case ICollectionExpressionOperation or IArrayInitializerOperation or IObjectOrCollectionInitializerOperation:
                Meet(operands);
                return Union(operands);
        }

        return gives ? Union(operands) : [];
    }

    private void Call(IInvocationOperation call, List<Use[]> operands)
    {
        var role = roles.Of(call.TargetMethod);
        var given = Union(
            call.ChildOperations.Where(operand => (operand as IArgumentOperation)?.Value.AsLambda() is null)
                .Select(operand => values[operand])
        );
        foreach (var lambda in call.Arguments.Select(argument => argument.Value.AsLambda()).OfType<IAnonymousFunctionOperation>())
            Store(lambda.Symbol.Parameters.Where(parameter => roles.Types.Exposes(parameter.Type)), given);
        if (role is not (Role.Inspect or Role.Text or Role.Serialize))
            Meet(operands);
        if (role == Role.Add)
        {
            MeetAcrossPasses(call, given, Targets(call.Instance).FirstOrDefault());
            Store(Targets(call.Instance), given);
        }

        if (call.Argument("selector")?.AsLambda() is { } selector && roles.Types.Exposes(call.Type))
            MeetAcrossPasses(selector.Body, values[selector], collector: null);
        foreach (var argument in call.Arguments)
        {
            var passed = argument.Value.WithoutConversions();
            var use = LazyQueries.IsLazy(passed.Type, roles.Types) ? values[passed].FirstOrDefault() : null;
            if (
                use is not null
                && !repeated.ContainsKey(use.Query)
                && argument.Parameter is { } parameter
                && Repeats(parameter.OriginalDefinition)
            )
                repeated[use.Query] = use.Reference;
        }
    }

    /// <summary>Whether the method of a parameter brings two enumerations of that together.</summary>
    private bool Repeats(IParameterSymbol parameter)
    {
        if (repeating.TryGetValue(parameter, out var known))
            return known;
        var given = new Query(parameter, null, MayBeEndless: false);
        bool IsIt(IOperation operation) => SymbolEqualityComparer.Default.Equals(operation.Variable(), parameter);
        return repeating[parameter] =
            depth < DeepestCall
            && compilation.BodyOf(parameter.ContainingSymbol) is { } body
            && !body.Descendants().Any(operation => IsIt(operation) && operation.IsWritten())
            && new Enumerations(operation => IsIt(operation) ? given : null, queries, roles, compilation, depth + 1).ThatMeet([body]).Count
                > 0;
    }

    private Use[] Held(ISymbol variable) => variables.TryGetValue(variable, out var uses) ? uses : [];

    private void Store(IEnumerable<ISymbol> targets, Use[] uses)
    {
        foreach (var target in uses.Length == 0 ? [] : targets)
            variables[target] = Union([Held(target), uses]);
    }

    private void Meet(List<Use[]> operands)
    {
        Use[] earlier = [];
        foreach (var operand in operands)
        {
            // A use that both sides have is one enumeration, and a variable that is set twice has the uses of both times.
            var pairs =
                from a in earlier.Except(operand)
                from b in operand.Except(earlier)
                where a.Query == b.Query && !AreAlternatives(a.Reference, b.Reference) && Selection.Overlap(Calls(a), Calls(b))
                select a.Reference.Syntax.SpanStart > b.Reference.Syntax.SpanStart ? a : b;
            foreach (var later in pairs.Where(use => !repeated.ContainsKey(use.Query)))
                repeated[later.Query] = later.Reference;
            earlier = Union([earlier, operand]);
        }
    }

    /// <summary>Whether an assignment keeps what earlier ones gave: it adds to its target, or sets one of its elements.</summary>
    private static bool Accumulates(IAssignmentOperation assignment) =>
        assignment
            is ICompoundAssignmentOperation
                or { Target: IArrayElementReferenceOperation or IPropertyReferenceOperation { Property.IsIndexer: true } }
        || (
            assignment.Target.Holder() is { } target
            && assignment.Value.Descendants().Any(operand => SymbolEqualityComparer.Default.Equals(operand.Holder(), target))
        );

    /// <summary>One use meets itself where a loop collects what it gives on each pass. A user's iterator may well give a new reading each time.</summary>
    private void MeetAcrossPasses(IOperation collecting, Use[] uses, ISymbol? collector)
    {
        var loops = Repetition.Around(collecting).TakeWhile(loop => !Repetition.Declares(loop, collector));
        foreach (var use in uses.Where(use => !use.Query.MayBeEndless && !repeated.ContainsKey(use.Query)))
        {
            var calls = Calls(use).ToList();
            var end = calls.FindLastIndex(call => LazyQueries.IsLazy(call.Subject()?.Type, roles.Types));
            var givesOne = end >= 0 && roles.Of(calls[end].TargetMethod) is Role.Pick or Role.Reduce or Role.Summarize;
            if (
                givesOne
                && (collecting is IBlockOperation ? loops.Take(1) : loops)
                    .Intersect(Repetition.Around(use.Reference))
                    .Any(loop => Repetition.IsSameOnEachPass(use.Query, calls, loop))
            )
                repeated[use.Query] = use.Reference;
        }
    }

    private IEnumerable<IInvocationOperation> Calls(Use use) => queries.CallsBehind(use.Reference).Concat(Selection.CallsOn(use.Reference));

    private sealed record Use(Query Query, IOperation Reference);
}
