using Errors.Generator.Form;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Generator.Reading.Bodies;

// Whole functions: methods, local functions and lambdas.
internal sealed partial class BodyReader
{
    private readonly List<(IMethodSymbol Function, int Id)> localFunctions = [];
    private readonly HashSet<ISymbol> inlinedFields = new(SymbolEqualityComparer.Default);

    /// <summary>The object or struct that the method is called on.</summary>
    private Variable? self;

    /// <summary>What a <c>return</c> gives in a constructor that is read as making its object.</summary>
    private Expression? created;

    public Function Read(Reading reading)
    {
        if (reading == Reading.Quantity)
            return ReadQuantityMember();
        var isConstructor = method.MethodKind == MethodKind.Constructor;
        hasAliases = reading == Reading.Aliased;
        var parameters = ParametersOf(method, byReference: hasAliases);
        if (method.ContainingType.ExtensionParameter is { } extended && !method.IsStatic)
            parameters.Insert(0, NewVariable(extended, extended.Type, extended.RefKind == RefKind.Ref ? RefKind.Ref : RefKind.None));
        else if (!method.IsStatic && reading != Reading.Creation)
            parameters.Insert(
                0,
                self = new Variable(
                    program.NewId(),
                    "self",
                    TypeOf(method.ContainingType),
                    TakesStructByReference ? Passing.Ref : Passing.Value
                )
            );

        var result = returns = TypeOf(reading == Reading.Creation ? method.ContainingType : method.ReturnType);
        List<Expression> arguments = [.. parameters.Select(parameter => new Local(parameter))];
        var body = Block(() =>
        {
            switch (reading)
            {
                case Reading.Creation:
                    Create(arguments);
                    break;
                case Reading.Dispatch:
                    Dispatch(arguments);
                    break;
                case Reading.Rule:
                    ApplyRule(arguments);
                    break;
                case Reading.Jacobian:
                    ApplyJacobian(arguments);
                    break;
                case Reading.Body when isConstructor:
                    Construct();
                    break;
                case Reading.Body when program.Fields.OnlyStores(method):
                    var field = new Member(arguments[0], program.Fields.Read(((IPropertySymbol)method.AssociatedSymbol!).BackingField()!));
                    Emit(method.ReturnsVoid ? new Assign(field, arguments[1]) : new Return(field));
                    break;
                default:
                    Execute(BodyOf(method));
                    break;
            }
        });
        var name = isConstructor ? (reading == Reading.Creation ? "New" : "Initialize") + method.ContainingType.Name : NameOf(method);
        return new Function(0, name, [.. parameters], result, body) { IsIterator = method.IsIterator && reading == Reading.Body };
    }

    private bool TakesStructByReference =>
        method.ContainingType.IsValueType && (ChangesReceiver(method) || method.MethodKind == MethodKind.Constructor);

    private static string NameOf(IMethodSymbol function) =>
        Identifiers.Capitalize(
            string.Concat(
                function
                    .Name.Split('.')[^1]
                    .Replace("op_", "")
                    .Replace("get_", "Get")
                    .Replace("set_", "Set")
                    .Where(c => char.IsLetterOrDigit(c) || c == '_')
            )
        );

    private List<Variable> ParametersOf(IMethodSymbol function, bool byReference = false)
    {
        var definition = function.OriginalDefinition;
        return
        [
            .. (definition.PartialImplementationPart ?? definition).Parameters.Select(parameter =>
                NewVariable(
                    parameter,
                    parameter.Type,
                    parameter.RefKind is RefKind.Ref or RefKind.Out ? parameter.RefKind
                        : byReference && IsIn(parameter) ? RefKind.Ref
                        : RefKind.None
                )
            ),
        ];
    }

    private IOperation? BodyOf(IMethodSymbol function)
    {
        var operation = Sources.SyntaxOf(function) is { } syntax ? Sources.OperationOf(syntax) : null;
        var body = operation is IMethodBodyBaseOperation declared ? declared.BlockBody ?? declared.ExpressionBody : operation;
        Sources.IsInvalid |= body is null;
        return body;
    }

    private int LocalFunctionOf(IMethodSymbol function)
    {
        if (localFunctions.Find(known => known.Function.Same(function)) is { Id: > 0 and var id })
            return id;
        localFunctions.Add((function, program.NewId()));
        return localFunctions[^1].Id;
    }

    /// <summary>Reads a block, and then defines those of its local functions that were called, once for each choice of type arguments.</summary>
    private void WithLocalFunctions(IEnumerable<IOperation> statements, Action read)
    {
        read();
        var declared = statements.OfType<ILocalFunctionOperation>().ToList();
        var done = new List<(IMethodSymbol, int)>();
        for (var i = 0; i < localFunctions.Count && declared.Count > 0 && done.Count < 100; i++)
        {
            var (function, id) = localFunctions[i];
            if (declared.Find(local => local.Symbol.Same(function.OriginalDefinition)) is not { } definition)
                continue;
            (var outer, substitution) = (substitution, new Substitution(function, Sources.Compilation, substitution));
            Emit(new Define(Nested(id, definition.Symbol, definition.Body, definition)));
            substitution = outer;
            done.Add((function, id));
        }

        localFunctions.RemoveAll(done.Contains);
    }

    private Function Nested(int id, IMethodSymbol function, IOperation? body, IOperation at)
    {
        var outer = (variables, returns, created, isGuard);
        (variables, returns, created, isGuard) = (new(variables, SymbolEqualityComparer.Default), TypeOf(function.ReturnType), null, false);
        var parameters = ParametersOf(function);
        var statements =
            body is null || function.IsAsync || function.RefKind != RefKind.None ? [new Evaluate(Unknown(at, null))] : Block(body);
        var read = new Function(id, NameOf(function), [.. parameters], returns, statements) { IsIterator = function.IsIterator };
        (variables, returns, created, isGuard) = outer;
        return read;
    }

    private Expression Delegate(IDelegateCreationOperation creation)
    {
        var type = TypeOf(creation.Type);
        if (creation.Target is IAnonymousFunctionOperation lambda)
        {
            // `delegate { … }` may leave its parameters out.
            var function = Nested(program.NewId(), lambda.Symbol, lambda.Body, lambda);
            return function.Parameters.Count == type.Arguments.Count - 1 ? new Lambda(function, type) : Copied(creation);
        }

        var group = creation.Target as IMethodReferenceOperation;
        var target =
            group is null ? Keep(Read(creation.Target))
            : group.Instance is null || group.Method.MethodKind == MethodKind.LocalFunction ? null
            : Temporary(Read(group.Instance), "target");
        List<Variable> parameters =
        [
            .. type.Arguments.Take(type.Arguments.Count - 1).Select(part => new Variable(program.NewId(), "argument", part)),
        ];
        var body = Block(() =>
        {
            var result = CallOfGroup(group, target, [.. parameters.Select(parameter => new Local(parameter))]) with
            {
                Site = SiteOf(creation.Target),
            };
            Emit(result.Type.Kind == Kind.Void ? new Evaluate(result) : new Return(Convert(result, type.Arguments[^1])));
        });
        return new Lambda(new Function(program.NewId(), "", [.. parameters], type.Arguments[^1], body), type);
    }

    private Expression CallOfGroup(IMethodReferenceOperation? group, Expression? target, List<Expression> arguments)
    {
        if (group is null)
            return Operations.Invoke(target!, arguments);
        var callee = substitution.Of(group.Method.ReducedFrom is null ? group.Method : group.Method.GetConstructedReducedFrom()!);
        if (callee.MethodKind == MethodKind.LocalFunction)
            return new Call(LocalFunctionOf(callee), TypeOf(callee.ReturnType), [.. arguments], null) { IsLocal = true };
        if (callee.MethodKind == MethodKind.DelegateInvoke)
            return Operations.Invoke(target!, arguments);
        if (target is not null)
            arguments.Insert(0, target);
        return CallMethod(callee, arguments, group, group.Instance?.Syntax is BaseExpressionSyntax);
    }

    /// <summary>The lambda or method that a static field is given once and for all, if it is.</summary>
    private Expression? FixedDelegate(ISymbol member, IFieldSymbol storage)
    {
        if (
            !Sources.IsOwn(member)
            || TypeOf(storage.Type).Kind != Kind.Delegate
            || HiddenState.CanChange(member)
            || member.ContainingType.IsGenericType
        )
            return null;
        var isSetAgain = member.ContainingType.StaticConstructors.Any(constructor => !constructor.IsImplicitlyDeclared);
        var creation = isSetAgain ? null : InitializerOf(member) as IDelegateCreationOperation;
        if (
            creation?.Target is not (IAnonymousFunctionOperation or IMethodReferenceOperation { Instance: null })
            || !inlinedFields.Add(member)
        )
            return null;
        var function = Delegate(creation);
        inlinedFields.Remove(member);
        return function;
    }

    private IOperation? InitializerOf(ISymbol member)
    {
        var clause = Sources.SyntaxOf(member) is { } syntax
            ? (syntax as VariableDeclaratorSyntax)?.Initializer ?? (syntax as PropertyDeclarationSyntax)?.Initializer
            : null;
        return clause is null ? null : (Sources.OperationOf(clause) as ISymbolInitializerOperation)?.Value;
    }
}
