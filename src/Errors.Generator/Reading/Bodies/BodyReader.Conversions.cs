using Errors.Generator.Form;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Generator.Reading.Bodies;

// Conversions.
internal sealed partial class BodyReader
{
    private static bool IsContainer(DataType type) => type.Kind is Kind.Array or Kind.Span or Kind.Generic or Kind.Class;

    private Expression Conversion(IConversionOperation conversion)
    {
        var (operand, type) = (conversion.Operand, TypeOf(conversion.Type));
        if (operand is IAnonymousFunctionOperation or IMethodReferenceOperation)
            return Copied(conversion);
        if (
            conversion.OperatorMethod is null
            && operand
                is { Type: null, ConstantValue.HasValue: true }
                    or IDefaultValueOperation { Syntax: Microsoft.CodeAnalysis.CSharp.Syntax.LiteralExpressionSyntax }
        )
            return new Constant(null, type);

        if (
            operand
                is IInvocationOperation
                {
                    TargetMethod: { Name: "MemberwiseClone", ContainingType.SpecialType: SpecialType.System_Object },
                    Instance: IInstanceReferenceOperation
                }
            && self?.Type == type
        )
            return type.IsValue ? new Local(self) : Operations.Clone(new Local(self));

        var value = Read(operand);
        if (
            conversion is { IsTryCast: false, Conversion: { IsReference: true, IsImplicit: false } }
            && value.Type.Kind == Kind.Class
            && type.Kind == Kind.Class
        )
            CheckCast(value = Keep(value), type);
        if (!conversion.IsTryCast || value.Type == type || conversion.Conversion.IsImplicit)
            return Convert(value, type, conversion.OperatorMethod, conversion);
        value = Keep(value);
        return Choose(IsOfType(value, Underlying(type)), type, () => Convert(value, Underlying(type)), () => new Constant(null, type));
    }

    // The active objects of one family share a class, so C# cannot check their casts.
    private void CheckCast(Expression value, DataType type)
    {
        if (type.IsHidden || type.HoldsMirror || value.Type.HoldsMirror)
            return;
        var message = $"$\"Unable to cast object of type '{{{Spelling.Receiver(0)}}}' to type '{type.Title}'.\"";
        var fails = Both(Operations.Not(IsOfType(value, type)), () => Operations.Not(Operations.IsNull(value)));
        Emit(new If(fails, [new Throw(Refusal("InvalidCastException", message, TypeOfObject(value)))]));
    }

    /// <summary>Any conversion of the language.</summary>
    private Expression Convert(Expression value, DataType to, IMethodSymbol? user = null, IConversionOperation? at = null)
    {
        var from = value.Type;
        if (to.Kind == Kind.Void || (from == to && user is null))
            return value;
        if (value is Constant { Value: null } && block is [.., Throw])
            return new Constant(null, to);
        if (
            to.IsNumber
            && value is Operation { Meaning: Meaning.Compose, Operands: [_, var amount] }
            && amountCalls.TryGetValue(amount, out var asDouble)
        )
            return Convert(asDouble, to);
        if (user is null && (IsDecimal(from) ? to.IsNumber : from.IsNumber && IsDecimal(to)))
            return CallOperator(DecimalOperator("Explicit", from, to)!, [value], at);
        var parameter = user is null || to.Kind == Kind.Span ? null : TypeOf(user.Parameters[0].Type);
        if (from.Kind == Kind.Nullable && to.Kind == Kind.Nullable && parameter?.Kind != Kind.Nullable)
        {
            var given = Keep(value);
            return Choose(
                Operations.IsNull(given),
                to,
                () => new Constant(null, to),
                () => Convert(Operations.Unwrap(given), to, user, at)
            );
        }

        var converted = (from.Kind, to.Kind) switch
        {
            _ when parameter is not null => Convert(CallOperator(user!, [Convert(value, parameter)], at), to),
            (Kind.Whole or Kind.Double or Kind.Single, Kind.Whole or Kind.Double or Kind.Single) => Number(value, to, at),
            (_, Kind.Whole) when IsDecimal(from) => Spelled() with { Role = Role.Rounds },
            (_, Kind.Text) => Spelled() with { Role = Role.Shows },
            (not (Kind.Text or Kind.Other), Kind.Nullable) => Operations.Wrap(Convert(value, to.Element, null, at), to),
            (Kind.Nullable, not Kind.Other) => Convert(Operations.Unwrap(value), to, null, at),
            (Kind.Tuple, Kind.Tuple) => Items(value is Operation { Meaning: Meaning.Tuple } ? value : Keep(value)),
            _ when IsContainer(from) && IsContainer(to) => new Cast(to, [value]),

            // A struct that holds an input is never boxed, so one that comes out of a box is exact.
            (Kind.Class, Kind.Struct) => Spelled() with { Role = Role.Identifies },
            _ => Spelled(),
        };
        return converted with { Site = value.Site };

        Operation Spelled() =>
            Operations.Spelled(
                $"{(at?.IsChecked == true ? "checked" : "")}(({Spelling.Type(0)}){Spelling.Receiver(0)})",
                to,
                [value],
                to
            ) with
            {
                Subject = $"a cast to '{to.Title}'",
                Role = isReporting ? Role.Shows : Role.Loses,
                IsReported = isReporting,
            };

        Expression Items(Expression tuple) =>
            Operations.Tuple(
                InOrder(
                    to.Arguments.Select(
                        (part, i) =>
                            (
                                (Func<Expression>)(
                                    () =>
                                        Convert(
                                            tuple is Operation { Meaning: Meaning.Tuple } ? tuple.Operands[i] : Operations.Item(tuple, i),
                                            part
                                        )
                                ),
                                false
                            )
                    )
                )
            );
    }

    private Expression Number(Expression value, DataType to, IConversionOperation? at) =>
        to.Kind == Kind.Double && value is Constant { Value: int or double } constant
            ? ConstantOf(constant.Value, to)
            : new Primitive(Operator.Convert, to, [value])
            {
                IsChecked = at?.IsChecked == true && to.Kind == Kind.Whole,
                Decision = value.Type.IsNumber && to.Kind == Kind.Whole && at is not null ? DecisionAt(at) : null,
            };
}
