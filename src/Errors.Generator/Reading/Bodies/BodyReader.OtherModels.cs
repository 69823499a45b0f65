using Errors.Generator.Form;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Bodies;

// Calls of another assembly's models, whose slopes come from their Jacobian companions.
internal sealed partial class BodyReader
{
    /// <summary>Whether a Jacobian companion can stand for a call. It calls its method virtually, and on copies of the arguments.</summary>
    private bool HasJacobian(IMethodSymbol callee, IOperation? at, bool isBase) =>
        !(isBase && callee.IsOverridable())
        && JacobianOf(callee) is { } companion
        && (!companion.HasAttribute("Errors.CompilerServices.ChangesArgumentsAttribute") || SpentArguments.AreAllSpent(at, Sources.Model));

    private IMethodSymbol? JacobianOf(IMethodSymbol callee)
    {
        if (
            Sources.IsOwn(callee)
            || !callee.HasAttribute(KnownNames.PropagateAttribute)
            || callee.Parameters.Any(Layouts.IsOutput)
            || !callee.Parameters.Any(program.Layouts.HasPlainNumbers)
            || program.Layouts.Of(callee.ReturnType).Leaves.Any(leaf => !leaf.Type.IsNumber)
        )
            return null;
        return callee
            .ContainingType.GetMembers(callee.Name + "Jacobian")
            .OfType<IMethodSymbol>()
            .FirstOrDefault(companion =>
                Sources.CanReach(companion)
                && companion.Parameters.Length == callee.Parameters.Length + 1
                && callee.Parameters.All(parameter => parameter.Type.Same(companion.Parameters[parameter.Ordinal].Type))
                && callee
                    .ContainingType.GetMembers(callee.Name + "Model")
                    .OfType<IMethodSymbol>()
                    .Any(bound => TakesWhatIsSeen(callee, bound))
            );
    }

    /// <summary>
    /// Whether a model's inputs are those that its parameters seem to have from here, where private fields do not show.
    /// Its <c>Model</c> companion lists them.
    /// </summary>
    private bool TakesWhatIsSeen(IMethodSymbol model, IMethodSymbol bound)
    {
        var (kinds, actual) = (program.Layouts.KindsOf(model), new Queue<IParameterSymbol>(bound.Parameters));
        bool IsNext(string name, bool isInput) =>
            actual.Count > 0
            && actual.Dequeue() is var next
            && next.Name.StartsWith(name, StringComparison.Ordinal)
            && IsMeasured(next.Type) == isInput;
        bool IsSeen(IParameterSymbol parameter) =>
            kinds[parameter.Ordinal] switch
            {
                ParameterKind.Exact => actual.Count > 0 && actual.Dequeue().Type.Same(parameter.Type),
                ParameterKind.Sequence => program.Layouts.ElementOf(parameter.Type)!.Type == DataType.Double
                    && IsNext(parameter.Name, isInput: true),
                _ => program
                    .Layouts.Of(parameter.Type)
                    .Parts.All(part => IsNext(parameter.Name + Identifiers.Capitalize(part.Name), !part.Layout.IsExact)),
            };
        return model.Parameters.All(IsSeen) && actual.Count == 0;

        static bool IsMeasured(ITypeSymbol type) =>
            type.Is("Errors.Measurement")
            || type.Is("Errors.ComplexMeasurement")
            || type.Is("Errors.Units.Measurement")
            || (type is INamedTypeSymbol named && named.TypeArguments.Any(IsMeasured));
    }

    private void ApplyJacobian(List<Expression> arguments)
    {
        var (companion, kinds) = (JacobianOf(method)!, program.Layouts.KindsOf(method));
        var (first, inputs) = (arguments.Count - kinds.Count, new List<(Expression Value, bool IsSpread)>());
        for (var i = 0; i < kinds.Count; i++)
        {
            var argument = arguments[first + i];
            if (kinds[i] == ParameterKind.Sequence)
                inputs.Add((ElementsOrNone(argument, DataType.Double), true));
            else if (kinds[i] == ParameterKind.Numbers)
                inputs.AddRange(
                    program
                        .Layouts.Of(method.Parameters[i].Type)
                        .Numbers.Select(leaf => (Convert(leaf.Read(argument), DataType.Double), false))
                );
            arguments[first + i] = kinds[i] == ParameterKind.Exact ? argument : Bare(argument);
        }

        var span = DataType.ReadOnlySpanOf(DataType.Double);
        var x = Keep(
            inputs.Exists(input => input.IsSpread)
                ? Convert(Spread(DataType.ArrayOf(DataType.Double), inputs), span)
                : SpanOf(inputs.Select(input => input.Value)),
            "arguments"
        );
        var result = program.Layouts.Of(method.ReturnType);
        Expression Start(int output) => Operations.Whole(Operator.Multiply, Constant.Of(output), Operations.Length(x));
        var slopes = Keep(
            Operations.NewArray(TypeOf(companion.Parameters[^1].Type), [Keep(Start(result.Leaves.Count), "length")]),
            "slopes"
        );
        var effect = companion.HasAttribute("Errors.CompilerServices.RepeatableAttribute") ? Effect.Unknown : Effect.Acts;
        var value = Keep(Library(companion, [.. arguments, slopes], returns) with { Effect = effect }, "value");
        foreach (var part in result.Objects)
        {
            var isThat = Inspect($"({Spelling.Operand(0)} == typeof({Spelling.Type(0)}))", [TypeOfObject(part.Read(value))], part.Type);
            var message =
                $"\"'{method.Name}' returned an object of a derived type, which cannot hold inputs here. Use [Propagate(Numerical = true)].\"";
            Emit(new If(Operations.Not(isThat), [new Throw(Refusal("NotSupportedException", message))]));
        }

        Expression Row(int output) =>
            Operations.Spelled($"{Spelling.Receiver(0)}.Slice({Spelling.Operand(1)})", span, [slopes, Start(output)]);
        var leaves = result.Leaves;
        Emit(new Return(result.Build(k => Convert(Chain(Convert(leaves[k].Read(value), DataType.Double), Row(k), x), leaves[k].Type))));
    }
}
