using Errors.Generator.Form;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Generator.Reading.Bodies;

// Patterns and switches, which become tests and branches.
internal sealed partial class BodyReader
{
    private static bool RunsCode(IOperation operation) =>
        operation
            .Descendants()
            .Any(part => part is IAssignmentOperation or IIncrementOrDecrementOperation or IInvocationOperation or IArgumentOperation);

    private static Operation Inspect(string text, EquatableArray<Expression> operands, params DataType[] types) =>
        Operations.Spelled(text, DataType.Boolean, operands, types) with
        {
            Role = Role.Identifies,
        };

    private static Expression IsOfType(Expression value, DataType type)
    {
        if (value.Type == type || (value.Type.Kind == Kind.Nullable && value.Type.Element == type) || type == DataType.Object)
            return value.Type is { IsValue: true, Kind: not Kind.Nullable } ? Constant.True : Operations.Not(Operations.IsNull(value));

        // A collection of active elements is asked itself, since a copy without their slopes would be of another type.
        var isCollection =
            value.Type.Kind == Kind.Generic && type.Kind is Kind.Array or Kind.Generic && type.Arguments.Equals(value.Type.Arguments);
        return Inspect($"({Spelling.Receiver(0)} is {Spelling.Type(0)})", [value], isCollection ? Operations.Open(type) : type) with
        {
            Subject = Operations.TypeTest,
            Generics = isCollection ? new Generics(type.Arguments, [Operations.Open(value.Type)], DataType.Boolean) : null,
        };
    }

    /// <summary>What several patterns look at in turn.</summary>
    private Expression Subject(IOperation value, IOperation whole) =>
        Read(value) is var read && read is Local && !RunsCode(whole) ? read : Keep(read, "subject");

    private Expression Matches(Expression value, IPatternOperation pattern, IOperation? guard) =>
        Both(Matches(value, pattern), () => guard is null ? Constant.True : Read(guard));

    private Expression Matches(Expression value, IPatternOperation pattern)
    {
        Sources.Descend();
        value = Convert(value, TypeOf(pattern.InputType));
        var narrowed = TypeOf(pattern.NarrowedType);
        Expression Narrowed(Func<Expression, Expression> rest) => Both(IsOfType(value, narrowed), () => rest(Convert(value, narrowed)));
        return pattern switch
        {
            IDiscardPatternOperation => Constant.True,
            IDeclarationPatternOperation { MatchesNull: true } any => Declares(any.DeclaredSymbol, value),
            IDeclarationPatternOperation typed => Narrowed(known => Declares(typed.DeclaredSymbol, known)),
            ITypePatternOperation => IsOfType(value, narrowed),
            IConstantPatternOperation constant => IsConstant(value, constant.Value, pattern),
            IRelationalPatternOperation relation => Narrowed(known =>
                Binary(relation.OperatorKind, known, Read(relation.Value), DataType.Boolean, pattern)
            ),
            INegatedPatternOperation negation => Operations.Not(Matches(value, negation.Pattern)),
            IBinaryPatternOperation both => Logical(
                both.OperatorKind == BinaryOperatorKind.And ? Operator.AndAlso : Operator.OrElse,
                Matches(value, both.LeftPattern),
                () => Matches(value, both.RightPattern)
            ),
            IRecursivePatternOperation parts => Narrowed(known =>
                Both(MatchesParts(known, parts), () => Declares(parts.DeclaredSymbol, known))
            ),
            IListPatternOperation list => Narrowed(known => Both(MatchesList(known, list), () => Declares(list.DeclaredSymbol, known))),
            _ => Unknown(pattern, null) with { Type = DataType.Boolean },
        };
    }

    private Constant Declares(ISymbol? variable, Expression value)
    {
        if (variable is ILocalSymbol local)
            Bind(local, value);
        return Constant.True;
    }

    private Expression IsConstant(Expression value, IOperation constant, IOperation at)
    {
        while (constant is IConversionOperation { ConstantValue.HasValue: false } conversion)
            constant = conversion.Operand;
        if (constant.ConstantValue.Value is null)
            return Operations.IsNull(value);
        var wanted = Read(constant);
        if (value.Type.Kind == Kind.Nullable)
            return Both(Operations.Not(Operations.IsNull(value)), () => IsConstant(Operations.Unwrap(value), constant, at));
        if (!IsPrimitive(value.Type))
            return Inspect($"({Spelling.Receiver(0)} is {Spelling.Receiver(1)})", [value, wanted]);

        // As a pattern NaN matches NaN, which no comparison does.
        return wanted is Constant { Value: double.NaN or float.NaN }
            ? new Primitive(Operator.NotEqual, DataType.Boolean, [value, value])
            : Binary(BinaryOperatorKind.Equals, value, Convert(wanted, value.Type), DataType.Boolean, at);
    }

    private Expression MatchesParts(Expression value, IRecursivePatternOperation pattern)
    {
        Expression all = Constant.True;
        var positional = pattern.DeconstructionSubpatterns;
        if (positional.Length > 0 && value.Type.Kind != Kind.Tuple && pattern.DeconstructSymbol is not IMethodSymbol)
            return Unknown(pattern, null) with { Type = DataType.Boolean };
        foreach (
            var (part, inner) in positional.Length == 0
                ? []
                : PartsOf(value, pattern.DeconstructSymbol as IMethodSymbol).Zip(positional, (p, i) => (p, i))
        )
            all = Both(all, () => Matches(part, inner));
        foreach (var property in pattern.PropertySubpatterns)
            all = Both(all, () => Matches(Once(WithImplicit(value, () => Read(property.Member))), property.Pattern));
        return all;
    }

    private Expression MatchesList(Expression value, IListPatternOperation pattern)
    {
        var (items, length) = (pattern.Patterns, Keep(LengthOf(value, pattern.LengthSymbol), "length"));
        var slice = items.ToList().FindIndex(item => item is ISlicePatternOperation);
        var count = Constant.Of(items.Length - (slice < 0 ? 0 : 1));
        Expression all = Operations.Whole(slice < 0 ? Operator.Equal : Operator.GreaterOrEqual, length, count);
        foreach (var (item, i) in items.Select((item, i) => (item, i)))
        {
            Expression at =
                slice < 0 || i <= slice ? Constant.Of(i) : Operations.Whole(Operator.Subtract, length, Constant.Of(items.Length - i));
            if (item is ISlicePatternOperation { Pattern: { } rest } part)
                all = Both(all, () =>
                    Matches(Keep(SliceOf(value, at, Operations.Whole(Operator.Subtract, length, count), part.SliceSymbol)), rest)
                );
            else if (item is not ISlicePatternOperation)
                all = Both(all, () => Matches(Once(ElementOf(value, at, pattern.IndexerSymbol).Load()), item));
        }

        return all;
    }

    private Expression Arms(ISwitchExpressionOperation choice, Expression value, int first)
    {
        Sources.Descend();
        var type = TypeOf(choice.Type);
        if (first == choice.Arms.Length)
        {
            Emit(
                new Throw(
                    Operations.Spelled("new global::System.Runtime.CompilerServices.SwitchExpressionException()", DataType.Object, [])
                )
            );
            return new Constant(null, type);
        }

        var arm = choice.Arms[first];
        var test = Guarding(EndsInThrow(arm.Value), () => Matches(value, arm.Pattern, arm.Guard));
        return test is Constant { Value: true }
            ? Read(arm.Value)
            : Choose(test, type, () => Read(arm.Value), () => Arms(choice, value, first + 1));
    }

    private void Switch(ISwitchOperation choice)
    {
        var (value, exit) = (Subject(choice.Value, choice), LabelOf(choice.ExitLabel));
        foreach (
            var local in choice
                .Locals.Concat(choice.Cases.SelectMany(section => section.Locals))
                .Where(local => !local.IsConst && !local.IsRef)
        )
            VariableOf(local);

        static bool IsDefault(ISwitchCaseOperation section) => section.Clauses.Any(clause => clause.CaseKind == CaseKind.Default);
        var targets = choice.Descendants().OfType<IBranchOperation>().Select(jump => jump.Target).ToList();
        var isTangled = choice.Cases.SelectMany(section => section.Clauses).Any(clause => targets.Exists(clause.Label.Same));
        var sections = choice.Cases.OrderBy(IsDefault).ToList();
        WithLocalFunctions(choice.Cases.SelectMany(section => section.Body), () => From(0));
        foreach (var section in isTangled ? sections : [])
        {
            foreach (var clause in section.Clauses)
                Emit(new Label(LabelOf(clause.Label!)));
            ExecuteFrom(section.Body, 0);
        }

        Emit(new Label(exit));

        // A section that a goto leads to cannot stand inside a branch.
        EquatableArray<Statement> Body(ISwitchCaseOperation section) =>
            isTangled ? [new Jump(LabelOf(section.Clauses[0].Label!))]
            : Block(() => ExecuteFrom(section.Body, 0)) is var body && body is [.., Jump last] && last.Label == exit
                ? [.. body.Take(body.Count - 1)]
            : body;

        void From(int i)
        {
            Sources.Descend();
            if (i == sections.Count)
                block.AddRange(isTangled ? [new Jump(exit)] : []);
            else if (
                IsDefault(sections[i]) && sections[i].Clauses.All(clause => clause is not IPatternCaseClauseOperation { Guard: not null })
            )
                block.AddRange(Body(sections[i]));
            else
                Emit(
                    new If(
                        Guarding(sections[i].Body is [IThrowOperation], () => Chosen(sections[i], value)),
                        Body(sections[i]),
                        Block(() => From(i + 1))
                    )
                );
        }
    }

    private Expression Chosen(ISwitchCaseOperation section, Expression value) =>
        section.Clauses.Aggregate((Expression)Constant.False, (any, clause) => Either(any, () => clause switch
                {
                    ISingleValueCaseClauseOperation single => IsConstant(value, single.Value, clause),
                    IPatternCaseClauseOperation match => Matches(value, match.Pattern, match.Guard),
                    _ => Constant.True,
                }));
}
