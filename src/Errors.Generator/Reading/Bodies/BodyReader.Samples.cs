using Errors.Generator.Form;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Bodies;

// A member of UnitsNet as a function of its numbers, whose slopes are found by calling it.
internal sealed partial class BodyReader
{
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
