using Errors.Generator.Form;
using Errors.Generator.Functions;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Bodies;

// Functions whose slopes come from elsewhere: a [Derivative] rule, or the Jacobian companion of another assembly's model.
internal sealed partial class BodyReader
{
    private const string Support = "global::Errors.CompilerServices.";

    /// <summary>The method whose rule is being applied, which is then called as it is.</summary>
    private IMethodSymbol? wrapped;

    /// <summary>A value without its derivatives.</summary>
    private static Expression Bare(Expression value) =>
        Operations.Spelled(Spelling.Receiver(0), value.Type, [value]) with
        {
            Meaning = Meaning.Bare,
            Role = Role.Inspects,
        };

    private static Operation OnVectors() => Operations.Spelled("false", DataType.Boolean, []) with { Meaning = Meaning.OnVectors };

    /// <summary>One number with the slopes of another.</summary>
    private static Operation Carry(Expression value, Expression carrier) =>
        Operations.Generic(
            Meaning.Carry,
            [DataType.Double],
            [DataType.Double, DataType.Variable(0)],
            DataType.Variable(0),
            [Bare(value), carrier]
        ) with
        {
            Spelling = new Spelling($"{Support}Calculus.Carry({Spelling.Operand(0)}, {Spelling.Operand(1)})"),
        };

    /// <summary>A function of floats. Its slopes, and on vectors its value too, come from doubles, which may round another way.</summary>
    private Expression InSingle(Elementary function, DataType type, List<Expression> operands)
    {
        Expression Of(IEnumerable<Expression> arguments) => Convert(new Apply(function, type, [.. arguments]), DataType.Double);
        return Convert(Operations.Choose(OnVectors(), Of(operands), Carry(Of(operands.Select(Bare)), Of(operands))), type);
    }

    /// <summary>What a stand-in's call of its class <c>Slopes</c> means; null for any other call.</summary>
    private Expression? Intrinsic(IMethodSymbol callee, List<Expression> operands) =>
        !StandIns.Declares(callee) || callee.ContainingType.Name != "Slopes"
            ? null
            : callee.Name switch
            {
                "Bare" => Bare(operands[0]),
                "Carry" => Carry(operands[0], operands[1]),
                "OnVectors" => OnVectors(),
                "AmountOf" => AmountOf(operands[0]),
                "NumberIn" when IsQuantity(callee.TypeArguments[0]) => NumberIn(operands[0], operands[1], callee.TypeArguments[0]),
                "Like" when IsQuantity(callee.TypeArguments[0]) => LikeQuantity(
                    Keep(Bare(operands[0])),
                    operands[1],
                    callee.TypeArguments[0]
                ),
                "Like" => Like(Keep(Bare(operands[0])), operands[1]),
                _ => null,
            };

    /// <summary>The chain rule: a value that deviates by the sum of each slope times the deviation of its operand.</summary>
    private static Operation Chain(Expression value, Expression slopes, Expression operands)
    {
        var t = DataType.Variable(0);
        return Operations.Generic(
            Meaning.Unknown,
            [DataType.Double],
            [DataType.Double, slopes.Type, DataType.ReadOnlySpanOf(t)],
            t,
            [value, slopes, operands]
        ) with
        {
            Spelling = new Spelling($"{Support}Propagation.Chain({Spelling.Operand(0)}, {Spelling.Operand(1)}, {Spelling.Operand(2)})"),
        };
    }

    private static Operation SpanOf(IEnumerable<Expression> numbers) =>
        Operations.ArrayOf(DataType.ReadOnlySpanOf(DataType.Double), [.. numbers]);

    private void ApplyRule(List<Expression> arguments)
    {
        var (numbers, values) = (
            arguments.FindAll(IsDouble),
            arguments.ConvertAll(argument => IsDouble(argument) ? Bare(argument) : argument)
        );
        wrapped = method;
        var value = Keep(CallMethod(method, values, null), "value");
        var slopes = Keep(CallMethod(DerivativeRules.Find(method, Sources.Compilation), values, null), "slopes");
        Emit(
            new Return(
                Chain(value, SpanOf(numbers.Count == 1 ? [slopes] : numbers.Select((_, i) => Operations.Item(slopes, i))), SpanOf(numbers))
            )
        );

        static bool IsDouble(Expression argument) => argument.Type.Kind == Kind.Double;
    }
}
