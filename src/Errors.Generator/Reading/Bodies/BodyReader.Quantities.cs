using Errors.Generator.Form;
using Errors.Generator.Functions;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Bodies;

// UnitsNet. Nothing here knows a quantity or a factor: a member's value is UnitsNet's own, and its slopes are found by
// calling it. On vectors it is a sum, product or quotient whose coefficients are found once a call, or else is traced.
internal sealed partial class BodyReader
{
    private const int MostSampled = 3;

    /// <summary>The calls that give a decimal, each with the same call giving a double, which stays on vectors if it is cast at once.</summary>
    private readonly Dictionary<object, Expression> amountCalls = new(ByReference.Comparer);

    private static bool IsQuantity(ITypeSymbol type) => ForeignValues.UnitOf(type) is not null;

    private static bool IsConverted(ITypeSymbol type) => ForeignValues.AmountOf(type) is not null && !type.Is("System.DateTime");

    private static bool IsAmount(ITypeSymbol type) => type.IsDouble() || IsConverted(type) || type.Is("UnitsNet.QuantityValue");

    private static ITypeSymbol ResultOf(IMethodSymbol member) =>
        member.MethodKind == MethodKind.Constructor ? member.ContainingType : member.ReturnType;

    private static List<ITypeSymbol> OperandsOf(IMethodSymbol member) =>
        [
            .. member.IsStatic || member.MethodKind == MethodKind.Constructor ? [] : new[] { member.ContainingType },
            .. member.Parameters.Select(parameter => parameter.Type),
        ];

    /// <summary>A call of UnitsNet that inputs can pass through; null for any other.</summary>
    private Expression? QuantityCall(IMethodSymbol callee, List<Expression> operands, IOperation? at)
    {
        var (types, result) = (OperandsOf(callee), ResultOf(callee));
        var isOfUnitsNet = callee.ContainingNamespace.Is("UnitsNet") && !callee.ContainingType.Is("UnitsNet.QuantityValue");
        if (!isOfUnitsNet || callee.IsGenericMethod || callee.Parameters.Any(parameter => parameter.RefKind != RefKind.None))
            return null;
        if (types is [var left, var right] && IsQuantity(left) && left.Same(right) && Compared(callee.Name, left, operands, at) is { } test)
            return test;
        if (callee.Name == "Equals" && types is [var compared, _, _] && IsQuantity(compared) && types.TrueForAll(compared.Same))
            return AreWithinTolerance(compared, operands.ConvertAll(operand => Keep(operand)), at);
        if (
            types.Count(type => IsAmount(type) || IsQuantity(type)) is 0 or > MostSampled
            || !(IsQuantity(result) || result.IsDouble() || IsConverted(result))
        )
            return null;
        if (!types.TrueForAll(type => IsAmount(type) || IsQuantity(type) || TypeOf(type).Arguments.Count == 0))
            return null;

        var site = at is null ? 0 : SiteOf(at);
        operands = IsConverted(result)
            ? operands.ConvertAll(operand =>
                IsQuantityValue(operand) ? operand with { Operands = [Keep(operand.Operands[0])] } : Keep(operand)
            )
            : operands;
        var numbers = operands.Select((operand, i) => IsAmount(types[i]) ? AsDouble(operand) : operand).ToList();
        var asWritten = OnDoubles(callee, numbers) with { Operands = [] };
        var followed = new Call(program.FunctionFor(callee, Reading.Quantity), asWritten.Type, [.. numbers], asWritten) { Site = site };
        if (!IsConverted(result))
            return followed;

        var bare = operands.ConvertAll(operand =>
            IsQuantityValue(operand) ? operand with { Operands = [Bare(operand.Operands[0])] } : Bare(operand)
        );
        var amount = Like(Library(callee, bare, TypeOf(result)) with { Site = site }, followed);
        amountCalls[amount.Operands[1]] = followed;
        return amount;
    }

    private static bool IsQuantityValue(Expression value) => value is Operation { Subject: "'QuantityValue.op_Implicit'" };

    private Expression AsDouble(Expression amount) =>
        IsQuantityValue(amount) || amount is Call { Original.Subject: "'Decimal.op_Explicit'", Type.IsNumber: false }
            ? AsDouble(amount.Operands[0])
        : amount.Type.Kind == Kind.Struct && !IsDecimal(amount.Type) ? AmountOf(amount)
        : Convert(amount, DataType.Double);

    /// <summary>A member of UnitsNet with doubles in the place of its other kinds of number.</summary>
    private Operation OnDoubles(IMethodSymbol member, List<Expression> operands)
    {
        var (types, result) = (OperandsOf(member), ResultOf(member));
        var call = Library(member, operands, IsConverted(result) ? DataType.Double : TypeOf(result), asWritten: true);
        var text = call.Spelling!.Text;
        foreach (var i in Enumerable.Range(0, types.Count).Where(i => IsConverted(types[i])))
        {
            var cast = ForeignValues.AmountOf(types[i])!.Value.FromDouble.Replace("{0}", Spelling.Receiver(i));
            text = text.Replace(Spelling.Receiver(i), Spelling.Operand(i)).Replace(Spelling.Operand(i), cast);
        }

        return call with
        {
            Spelling = call.Spelling with
            {
                Text = IsConverted(result) ? ForeignValues.AmountOf(result)!.Value.ToDouble.Replace("{0}", $"({text})") : text,
            },
        };
    }

    private Member PartOf(Expression quantity, ITypeSymbol type, int position) =>
        new(quantity, ForeignValues.CompositeOf(type, program.Types).Fields[position]);

    private Expression InUnit(Expression quantity, ITypeSymbol type, Expression unit)
    {
        var conversion = type.GetMembers("As")
            .OfType<IMethodSymbol>()
            .First(each => each.Parameters[0].Type.Same(ForeignValues.UnitOf(type)));
        return Convert(QuantityCall(conversion, [quantity, unit], null)!, DataType.Double);
    }

    // UnitsNet orders quantities in the left one's unit, and calls them equal only in the same unit.
    private Expression? Compared(string name, ITypeSymbol type, List<Expression> operands, IOperation? at)
    {
        Operator? order = name switch
        {
            "op_LessThan" or "CompareTo" => Operator.Less,
            "op_LessThanOrEqual" => Operator.LessOrEqual,
            "op_GreaterThan" => Operator.Greater,
            "op_GreaterThanOrEqual" => Operator.GreaterOrEqual,
            "op_Equality" or "op_Inequality" or "Equals" => Operator.Equal,
            _ => null,
        };
        if (order is not { } op)
            return null;
        var (left, right) = (Keep(operands[0]), Keep(operands[1]));
        Primitive Test(Operator relation, Expression other) =>
            new(relation, DataType.Boolean, [PartOf(left, type, 0), other]) { Decision = at is null ? null : DecisionAt(at) };
        if (op == Operator.Equal)
        {
            var inOneUnit = Operations.Whole(Operator.Equal, PartOf(left, type, 1), PartOf(right, type, 1));
            var areEqual = new Primitive(Operator.AndAlso, DataType.Boolean, [inOneUnit, Test(op, PartOf(right, type, 0))]);
            return name == "op_Inequality" ? Operations.Not(areEqual) : areEqual;
        }

        var converted = Keep(InUnit(right, type, PartOf(left, type, 1)));
        return name != "CompareTo"
            ? Test(op, converted)
            : Operations.Choose(
                Test(op, converted),
                Constant.Of(-1),
                Operations.Choose(Test(Operator.Greater, converted), Constant.Of(1), Constant.Of(0))
            );
    }

    private Primitive AreWithinTolerance(ITypeSymbol type, List<Expression> operands, IOperation? at)
    {
        Expression Number(int k) => InUnit(operands[k], type, PartOf(operands[0], type, 1));
        var difference = new Primitive(Operator.Subtract, DataType.Double, [PartOf(operands[0], type, 0), Number(1)]);
        return new(Operator.LessOrEqual, DataType.Boolean, [new Apply(Elementary.Abs, DataType.Double, [difference]), Number(2)])
        {
            Decision = at is null ? null : DecisionAt(at),
        };
    }

    /// <summary>A quantity's number in the unit of another.</summary>
    private Expression NumberIn(Expression quantity, Expression other, ITypeSymbol type) => InUnit(quantity, type, PartOf(other, type, 1));

    /// <summary>An exact quantity, which can be read twice, with the slopes of a number in its unit.</summary>
    private Operation LikeQuantity(Expression quantity, Expression carrier, ITypeSymbol type) =>
        new(Meaning.Compose, quantity.Type, [Carry(PartOf(quantity, type, 0), carrier), PartOf(quantity, type, 1)]);

    private Function ReadQuantityMember()
    {
        var (types, result) = (OperandsOf(method), ResultOf(method));
        var parameters = types.ConvertAll(type => new Variable(
            program.NewId(),
            IsQuantity(type) ? "quantity" : "given",
            IsAmount(type) ? DataType.Double : TypeOf(type)
        ));
        var arguments = parameters.ConvertAll(Expression (parameter) => new Local(parameter));
        var numbers = arguments
            .Select((argument, i) => IsQuantity(types[i]) ? PartOf(argument, types[i], 0) : argument)
            .Where(number => number.Type.IsNumber)
            .ToList();
        var power = (numbers.Count, method.Name) switch
        {
            (2, "op_Multiply") => 1,
            (2, "op_Division") => -1,
            _ => 0,
        };
        static Primitive Compute(Operator op, Expression a, Expression b) => new(op, DataType.Double, [a, b]);
        Expression Weighted(Func<int, Expression> weight) =>
            numbers
                .Select(Expression (number, k) => Compute(Operator.Multiply, weight(k), number))
                .Aggregate((sum, term) => Compute(Operator.Add, sum, term));
        void Give(Expression number, Expression? unit) =>
            Emit(new Return(unit is null ? number : new Operation(Meaning.Compose, returns, [number, unit])));

        returns = IsConverted(result) ? DataType.Double : TypeOf(result);
        var onVectors = Block(() =>
        {
            var unit = IsQuantity(result) ? Keep(ExpectedUnit(arguments), "unit") : null;
            Expression Coefficient(int k) =>
                Sampled($"Coefficient({{0}}, {numbers.Count}, {power}, {k})", DataType.Double, arguments, unit);
            Give(
                power == 0
                    ? Compute(Operator.Add, Weighted(Coefficient), Coefficient(numbers.Count))
                    : Compute(
                        Operator.Multiply,
                        Coefficient(0),
                        Compute(power > 0 ? Operator.Multiply : Operator.Divide, numbers[0], numbers[1])
                    ),
                unit
            );
        });
        var traced = Block(() =>
        {
            var real = Keep(OnDoubles(method, arguments.ConvertAll(Bare)), "real");
            var unit = IsQuantity(result) ? Keep(PartOf(real, result, 1), "unit") : null;
            var point = Operations.ArrayOf(DataType.ArrayOf(DataType.Double), numbers.ConvertAll(Bare));
            var slopes = Keep(Sampled($"Slopes({{0}}, {power}, {{1}})", point.Type, arguments, unit, point), "slopes");
            Give(Carry(unit is null ? real : PartOf(real, result, 0), Weighted(k => Operations.Element(slopes, Constant.Of(k)))), unit);
        });
        var name = method.ContainingType.Name + (method.MethodKind == MethodKind.Constructor ? "" : NameOf(method));
        return new Function(0, name, [.. parameters], returns, [new If(OnVectors(), onVectors, traced)]);
    }

    /// <summary>The unit that a member's result should have. It is only a guess, which the samples check.</summary>
    private Expression ExpectedUnit(List<Expression> arguments)
    {
        var (types, result) = (OperandsOf(method), ResultOf(method));
        var unit = ForeignValues.UnitOf(result)!;
        if (types.FindIndex(unit.Same) is >= 0 and var named)
            return arguments[named];
        if (types.FindIndex(result.Same) is >= 0 and var first && types.TrueForAll(type => type.Same(result) || !IsQuantity(type)))
            return PartOf(arguments[first], result, 1);
        var call = CallOnSamples(arguments, _ => "1.0", _ => "0");
        return call with { Type = TypeOf(unit), Spelling = call.Spelling! with { Text = $"({call.Spelling.Text}).Unit" } };
    }

    /// <summary>The member called on given numbers and units. Its operands are its other arguments, and zero in the place of those.</summary>
    private Operation CallOnSamples(List<Expression> arguments, Func<int, string> number, Func<int, string> unit)
    {
        var (types, call, count) = (OperandsOf(method), OnDoubles(method, arguments), 0);
        var text = call.Spelling!.Text;
        foreach (var i in Enumerable.Range(0, types.Count).Where(i => IsAmount(types[i]) || IsQuantity(types[i])))
        {
            var sample = IsAmount(types[i])
                ? number(count++)
                : ForeignValues.CompositeOf(types[i], program.Types).Build(number(count++), unit(i));
            text = text.Replace(Spelling.Receiver(i), Spelling.Operand(i)).Replace(Spelling.Operand(i), $"({sample})");
        }

        var operands = arguments.Select((argument, i) => IsAmount(types[i]) || IsQuantity(types[i]) ? Constant.Of(0) : argument);
        return new Operation(Meaning.Unknown, call.Type, [.. operands]) { Spelling = call.Spelling with { Text = text } };
    }

    /// <summary>A call of the runtime's <c>Sampling</c>, on the member as a function of its numbers. That is NaN where it gives another unit.</summary>
    private Operation Sampled(string format, DataType type, List<Expression> arguments, Expression? unit, Expression? point = null)
    {
        var (types, id) = (OperandsOf(method), program.NewId());
        var call = CallOnSamples(arguments, k => $"sample{id}[{k}]", Spelling.Receiver);
        var text = call.Spelling!.Text;
        var value = unit is null
            ? text
            : $"{text} is var made{id} && made{id}.Unit == {Spelling.Receiver(types.Count)} ? (double)made{id}.Value : double.NaN";
        var operands = call.Operands.Select((operand, i) => IsQuantity(types[i]) ? PartOf(arguments[i], types[i], 1) : operand);

        // A lambda in a kernel cannot capture the kernel's fields, so the operands go through a tuple.
        var whole = format.Replace("{0}", $"sample{id} => {value}").Replace("{1}", Spelling.Operand(types.Count + 1));
        var places = Enumerable.Range(0, types.Count + 2).ToList();
        foreach (var i in places)
            whole = whole.Replace(Spelling.Receiver(i), Spelling.Operand(i)).Replace(Spelling.Operand(i), $"given{id}.Item{i + 1}");
        whole = $"(({string.Join(", ", places.Select(Spelling.Operand))}) switch {{ var given{id} => {Support}Sampling.{whole} }})";
        return call with
        {
            Type = type,
            Operands = [.. operands, unit ?? Constant.Of(0), point ?? Constant.Of(0)],
            Spelling = call.Spelling with { Text = whole },
        };
    }
}
