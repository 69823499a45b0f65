using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Queries;

/// <summary>A lazy sequence that makes new inputs each time that it is enumerated.</summary>
/// <param name="Variable">The first variable that holds it; null while none does.</param>
/// <param name="Definition">What that variable was set to, if it is a local that is set once.</param>
/// <param name="MayBeEndless">Whether it comes from a user's iterator.</param>
internal sealed record Query(ISymbol? Variable, IOperation? Definition, bool MayBeEndless);

/// <summary>Finds the <see cref="Query"/> behind a variable, through LINQ and through the user's own methods.</summary>
internal sealed class LazyQueries(Roles roles, Compilation compilation)
{
    // How many calls and variables deep the search goes.
    private const int Deepest = 8;
    private const int LongestChain = 64;

    private readonly Dictionary<ISymbol, Query?> variables = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, IOperation> definitions = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, bool> makers = new(SymbolEqualityComparer.Default);

    /// <summary>The local, or the member of this object or of a type, that an operation reads if it can hold a query of measurements.</summary>
    public static ISymbol? VariableOf(IOperation operation, KnownTypes types) =>
        operation switch
        {
            ILocalReferenceOperation local when IsLazy(local.Type, types) => local.Local,
            IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation } member when IsLazy(member.Type, types) =>
                member.Member,
            _ => null,
        };

    /// <summary>The query that a variable holds or draws on, if it holds one on every path.</summary>
    public Query? Behind(IOperation reference, int depth = 0)
    {
        if (depth > Deepest || VariableOf(reference, roles.Types) is not { } variable)
            return null;
        if (variables.TryGetValue(variable, out var known))
            return known;
        variables[variable] = null;
        var values = variable is ILocalSymbol ? Assigned(variable, reference) : Results(compilation.BodyOf(variable));
        if (values.Count == 0 || Of(values[0], depth + 1) is not { } query)
            return null;

        if (values.Count == 1)
            definitions[variable] = values[0];

        // In q = q.Where(…), the query that is read is the one found so far.
        if (query.Variable is null)
            query = query with { Variable = variable, Definition = variable is ILocalSymbol && values.Count == 1 ? values[0] : null };
        variables[variable] = query;
        return variables[variable] = values.Skip(1).All(value => Of(value, depth + 1) is not null) ? query : null;
    }

    /// <summary>The query that an operation reads from a variable, or makes for one of the user's methods.</summary>
    public Query? At(IOperation operation) =>
        Behind(operation)
        ?? (
            operation is IInvocationOperation { Parent: IArgumentOperation { Parameter.DeclaringSyntaxReferences.IsEmpty: false } }
            && Of(operation, depth: 0) is { Variable: null } query
                ? query with
                {
                    Definition = operation,
                }
                : null
        );

    /// <summary>The calls that made the value of a variable from the query behind it, in order.</summary>
    public IEnumerable<IInvocationOperation> CallsBehind(IOperation reference)
    {
        var calls = new Stack<IInvocationOperation>();
        for (var value = (IOperation?)reference; value is not null; )
        {
            value = value.WithoutConversions();
            if (value is IInvocationOperation call)
                calls.Push(call);
            value = value switch
            {
                IInvocationOperation outer => outer.Subject(),
                ITranslatedQueryOperation translated => translated.Operation,
                _ => VariableOf(value, roles.Types) is { } variable && definitions.TryGetValue(variable, out var made) ? made : null,
            };
            if (calls.Count > LongestChain)
                break;
        }

        return calls;
    }

    public static bool IsLazy(ITypeSymbol? type, KnownTypes types) =>
        type
            is INamedTypeSymbol
            {
                Name: "IEnumerable" or "IOrderedEnumerable" or "IAsyncEnumerable" or "ParallelQuery" or "OrderedParallelQuery"
            }
        && types.Exposes(type);

    private static List<IOperation> Assigned(ISymbol local, IOperation within)
    {
        while (within.Parent is { } parent)
            within = parent;
        return [.. within.Descendants().Select(ValueSetBy).OfType<IOperation>()];

        IOperation? ValueSetBy(IOperation operation) =>
            operation switch
            {
                IVariableDeclaratorOperation declarator when Is(declarator.Symbol) => declarator.GetVariableInitializer()?.Value,
                ILocalReferenceOperation written when Is(written.Local) && written.IsWritten() => (
                    written.Parent as ISimpleAssignmentOperation
                )?.Value
                    ?? written.Parent,
                _ => null,
            };

        bool Is(ISymbol other) => SymbolEqualityComparer.Default.Equals(other, local);
    }

    /// <summary>What a member is initialized with or returns.</summary>
    private static List<IOperation> Results(IOperation? body) =>
        body is ISymbolInitializerOperation initializer
            ? [initializer.Value]
            :
            [
                .. body.DescendantsAndSelf()
                    .OfType<IReturnOperation>()
                    .Where(exit =>
                        !exit.Syntax.Ancestors().TakeWhile(node => node != body!.Syntax).Any(node => node is LambdaExpressionSyntax)
                    )
                    .Select(exit => exit.ReturnedValue)
                    .OfType<IOperation>(),
            ];

    private Query? Of(IOperation value, int depth)
    {
        value = value.WithoutConversions();
        if (value is ITranslatedQueryOperation translated)
            value = translated.Operation.WithoutConversions();
        if (depth > Deepest || !IsLazy(value.Type, roles.Types))
            return null;
        if (value is not IInvocationOperation { TargetMethod: var method } call)
            return Behind(value, depth);
        if (roles.Of(method) == Role.Parse)
            return call.Argument("path") is null ? null : new Query(null, null, MayBeEndless: false);
        if (KnownTypes.RootNamespace(method) == "System")
            return OfLinq(call, depth);

        var body = compilation.BodyOf(method);
        if (body.DescendantsAndSelf().Any(operation => operation.Kind == OperationKind.YieldReturn))
            return MakesInputs(body, depth) ? new Query(null, null, MayBeEndless: true) : null;
        var queries = Results(body).ConvertAll(result => Of(result, depth + 1));
        return queries.Count > 0 && !queries.Contains(null) ? new Query(null, null, queries.Exists(query => query!.MayBeEndless)) : null;
    }

    // A chain of operators is as deep as it is long, so its sources do not count towards the depth.
    private Query? OfLinq(IInvocationOperation call, int depth)
    {
        var operands = call.Arguments.Select(argument => argument.Value.WithoutConversions()).ToList();
        if (operands.Select(operand => Of(operand, depth)).FirstOrDefault(query => query is not null) is { } source)
            return source;
        var selectors = operands.Where(operand =>
            operand.Type is INamedTypeSymbol { DelegateInvokeMethod.ReturnType: var result } && roles.Types.Exposes(result)
        );
        return selectors.Any(selector => MakesInputs(selector, depth)) ? new Query(null, null, MayBeEndless: false) : null;
    }

    private bool MakesInputs(IOperation? code, int depth) =>
        depth <= Deepest && code.DescendantsAndSelf().Any(operation => Makes(operation, depth));

    private bool Makes(IOperation operation, int depth)
    {
        if ((operation.Method() ?? (operation as IMethodReferenceOperation)?.Method) is not { } method)
            return false;
        if (operation is IObjectCreationOperation creation && roles.Types.IsQuantity(creation.Type))
            return creation.Arguments.Length > 1
                && !creation.Argument(1).IsZero()
                && creation.Consumer() is not ICoalesceAssignmentOperation;
        if (!roles.Types.Exposes(operation is IObjectCreationOperation ? operation.Type : method.ReturnType))
            return false;
        if (roles.Of(method) is Role.Create or Role.CreateJoint or Role.Detach or Role.Summarize or Role.Parse)
            return true;
        if (makers.TryGetValue(method, out var known))
            return known;
        makers[method] = false;
        return makers[method] = MakesInputs(compilation.BodyOf(method), depth + 1);
    }
}
