using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Flow;

/// <summary>
/// Runs a method on facts instead of values, and records what it learns at each operation for the rules to read.
/// It passes over the method once, or three times if there are loops or stored functions; what one pass leaves at the end of a loop
/// is where the next one starts it. Iterating each loop by itself would be exponential in their nesting.
/// </summary>
internal sealed partial class Interpreter
{
    private const int PassesWithLoops = 3;

    // Deeper code is not followed. Chains of operators and of else-if do not count, as they are walked without recursion.
    private const int Deepest = 150;

    private readonly Survey survey;
    private readonly Identities names = new();
    private readonly Dictionary<IOperation, (Fact Value, State After)> trace = [];
    private readonly Queue<IOperation> deferred = new();
    private State state = State.Empty;
    private Fact? accessed;
    private int depth;

    private Interpreter(Survey survey, Roles roles)
    {
        this.survey = survey;
        Roles = roles;
    }

    public Roles Roles { get; }

    public KnownTypes Types => Roles.Types;

    public static Interpreter Run(IReadOnlyList<IOperation> blocks, Survey survey, Roles roles, CancellationToken cancellation)
    {
        var interpreter = new Interpreter(survey, roles);
        for (var pass = survey.NeedsPasses ? PassesWithLoops : 1; pass > 0; pass--)
        {
            cancellation.ThrowIfCancellationRequested();
            interpreter.Pass(blocks);
        }

        return interpreter;
    }

    /// <summary>What is known about the value of an operation.</summary>
    public Fact Of(IOperation operation) => trace.TryGetValue(operation, out var step) ? step.Value : Opaque(operation);

    public bool WasFollowed(IOperation operation) => trace.ContainsKey(operation);

    private void Pass(IReadOnlyList<IOperation> blocks)
    {
        ForgetSharing();
        jumps.Clear();
        (state, inDeferred, running) = (State.Empty, false, null);
        foreach (var block in blocks)
            Visit(block);

        // A local function or a stored lambda may run at any time, so it comes last, when all that it captures has been seen.
        inDeferred = true;
        while (deferred.Count > 0)
        {
            var function = deferred.Dequeue();
            (state, running) = (
                State.Empty,
                (function as ILocalFunctionOperation)?.Symbol ?? ((IAnonymousFunctionOperation)function).Symbol
            );
            VisitChildren(function);
        }
    }

    private Fact Visit(IOperation operation)
    {
        if (depth >= Deepest)
            return Skip(operation);
        depth++;
        var value = operation.ConstantValue.HasValue ? Opaque(operation) : Control(operation) ?? Evaluate(operation);
        depth--;
        return Record(operation, value);
    }

    private Fact Record(IOperation operation, Fact value)
    {
        trace[operation] = (value, state);
        return value;
    }

    private Fact Evaluate(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation or IParameterReferenceOperation => Read(operation),
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => new Fact(names.This),
            IFieldReferenceOperation or IPropertyReferenceOperation { Arguments.IsEmpty: true } => Member(
                (IMemberReferenceOperation)operation
            ),
            IPropertyReferenceOperation or IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation => Index(operation),
            IVariableDeclaratorOperation declarator => Declare(declarator),
            IAssignmentOperation assignment => Assign(assignment),
            IIncrementOrDecrementOperation step => Write(step.Target, Operator(step, [Visit(step.Target)]), step),
            IIsPatternOperation test => Match(test),
            IBinaryOperation binary => Binary(binary),
            IUnaryOperation unary => Operator(unary, [Visit(unary.Operand)]),
            IConversionOperation conversion => Convert(conversion),
            IInvocationOperation call => Call(call),
            IObjectCreationOperation or IAnonymousObjectCreationOperation => Construct(operation),
            IWithOperation copy => Changed(copy),
            ITupleOperation tuple => Literal(tuple, tuple.Elements),
            ICollectionExpressionOperation collection => Literal(collection, collection.Elements),
            IArrayInitializerOperation initializer => Literal(initializer, initializer.ElementValues),
            IArrayCreationOperation { Initializer: { } initializer } => Visit(initializer),
            IArrayCreationOperation creation => VisitChildren(creation, Empty(creation)),
            IDefaultValueOperation => new Fact(names.Of(operation)),
            ISpreadOperation spread when !Types.Carries(spread.Operand.Type) && Types.Carries(spread.ElementType) => VisitChildren(
                spread,
                Foreign(names.Of(spread), Types.Array)
            ),
            IArgumentOperation or ISpreadOperation or ITranslatedQueryOperation or IInterpolatedStringHandlerCreationOperation => operation
                .ChildOperations.Select(Visit)
                .ToList()
                .Last(),
            IAwaitOperation wait => Visit(wait.Operation) is { Parts.Length: > 0 } text ? text : Opaque(wait),
            IInterpolatedStringOperation or IInterpolatedStringAdditionOperation or IInterpolatedStringContentOperation => Text(
                operation,
                operation.ChildOperations
            ),
            IConditionalAccessOperation access => Access(access),
            IConditionalAccessInstanceOperation => accessed ?? Opaque(operation),
            ICoalesceOperation choice => Fact.Either(Visit(choice.Value), Visit(choice.WhenNull), names.Of(choice)),
            IDelegateCreationOperation creation => Function(creation),
            ILocalFunctionOperation or IAnonymousFunctionOperation => Defer(operation),
            IExpressionStatementOperation or IVariableDeclarationGroupOperation or IVariableDeclarationOperation or IBlockOperation =>
                VisitChildren(operation),
            _ => EscapeChildren(operation),
        };

    /// <summary>A value about which only the type is known.</summary>
    private Fact Opaque(IOperation operation) =>
        operation.ConstantValue is { HasValue: true } constant
            ? new Fact(names.Constant(constant.Value))
            : Foreign(names.Of(operation), operation.Type);

    private Fact Foreign(Identity id, ITypeSymbol? type) => Types.Carries(type) ? Inputs(id, type) with { IsForeign = true } : new Fact(id);

    private Fact Inputs(Identity id, ITypeSymbol? type) =>
        Types.IsScalar(type)
            ? new Fact(id) { Sources = [new Source(id, null, Reach.Shared)] }
            : new Fact(id) { Sources = [new Source(id, null, Reach.PerRow)], IsMany = true };

    private Fact VisitChildren(IOperation operation, Fact? value = null)
    {
        foreach (var child in operation.ChildOperations)
            Visit(child);
        return value ?? Opaque(operation);
    }

    private Fact EscapeChildren(IOperation operation)
    {
        foreach (var child in operation.ChildOperations)
            Escape(Visit(child));
        return Opaque(operation);
    }

    private Fact Defer(IOperation function)
    {
        deferred.Enqueue(function);
        return Opaque(function);
    }

    private Fact Skip(IOperation operation)
    {
        foreach (var reference in operation.DescendantsAndSelf().Where(inner => inner.Variable() is not null))
        {
            if (reference.IsWritten())
                Write(reference, Opaque(reference), reference);
            else
                Escape(Read(reference));
        }

        return Opaque(operation);
    }

    private Fact Access(IConditionalAccessOperation access)
    {
        var outer = accessed;
        accessed = Visit(access.Operation);
        var value = Visit(access.WhenNotNull);
        accessed = outer;
        return value;
    }

    private Fact Binary(IBinaryOperation last)
    {
        // A sum of n terms is a tree n deep on its left side.
        var chain = new Stack<IBinaryOperation>();
        for (var link = last; link is { ConstantValue.HasValue: false }; link = link.LeftOperand as IBinaryOperation)
            chain.Push(link);
        var value = Visit(chain.Peek().LeftOperand);
        foreach (var link in chain)
        {
            var right = Visit(link.RightOperand);
            value =
                link.Type?.SpecialType == SpecialType.System_String
                    ? TextOf(link, [link.LeftOperand, link.RightOperand])
                    : Operator(link, [value, right]);
            Record(link, value);
        }

        return value;
    }

    private Fact Operator(IOperation operation, Fact[] operands)
    {
        if (Types.IsQuantity(operation.Type))
            return Propagate(operation, operands);
        if (KnownTypes.IsReal(operation.Type))
            return Derive.Number(names.Of(operation), operands);
        if (KnownTypes.IsColumn(operation.Type))
            return ColumnOperator(operation, operands);
        if (operation.Type?.SpecialType != SpecialType.System_Boolean)
            Array.ForEach(operands, Escape);
        if (Through(operation, operands) is { } number)
            return number;

        // Two spellings of a[i + 1] or a[^1] name the same element.
        return (operation, operands) switch
        {
            (IBinaryOperation binary, [var left, var right]) => Foreign(
                names.Member(names.Member(left.Id, binary.OperatorKind), right.Id),
                operation.Type
            ),
            (IUnaryOperation unary, [var operand]) => Foreign(names.Member(operand.Id, unary.OperatorKind), operation.Type),
            _ => Opaque(operation),
        };
    }

    private Fact Convert(IConversionOperation conversion)
    {
        var value = Visit(conversion.Operand);
        if (conversion.OperatorMethod is { } method && KnownTypes.RootNamespace(method) != "System")
        {
            if (Types.IsQuantity(method.ContainingType))
                return KnownTypes.IsReal(method.Parameters[0].Type) ? new Fact(names.Of(conversion)) : value;
            Escape(value);
            return Through(conversion, [value]) ?? Opaque(conversion);
        }

        // A cast to an integer rounds, which has slope zero. A cast from object brings measurements out of the dark.
        var rounds =
            KnownTypes.IsReal(conversion.Operand.Type) && conversion.Type is { IsValueType: true } && !KnownTypes.IsReal(conversion.Type);
        var reveals = value.IsExact && conversion.Operand.Type is { } from && !Types.Carries(from) && Types.Carries(conversion.Type);
        return rounds || reveals ? Opaque(conversion) : value;
    }

    private Fact Literal(IOperation literal, IReadOnlyList<IOperation> elements)
    {
        var items = elements.Select(element => Visit(element) with { Definition = element }).ToArray();
        var isFixed =
            !elements.Any(element => element is ISpreadOperation)
            && (literal.Type is IArrayTypeSymbol || !KnownTypes.IsMutableCollection(literal.Type));
        return Derive.Collection(names.Of(literal), items) with { Items = isFixed ? items : null };
    }
}
