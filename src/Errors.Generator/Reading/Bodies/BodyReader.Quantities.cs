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
}
