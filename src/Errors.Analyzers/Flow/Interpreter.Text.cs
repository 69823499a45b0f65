using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Flow;

internal sealed partial class Interpreter
{
    private static readonly object Contents = new();

    /// <summary>For a call that parses text, the measurements that were written into it.</summary>
    public Part[] ReadBy(IInvocationOperation call) =>
        trace.TryGetValue(call, out var step) ? step.After[names.Of(call, Contents)]?.Parts ?? [] : [];

    // There a path may be another in each pass.
    private static bool IsInLoop(IOperation operation)
    {
        for (var outer = operation.Parent; outer is not null; outer = outer.Parent)
        {
            if (outer is ILoopOperation or IAnonymousFunctionOperation)
                return true;
        }

        return false;
    }

    private Fact Text(IOperation operation, IEnumerable<IOperation> pieces)
    {
        // With a handler, each hole is a call of its AppendFormatted.
        var values = pieces
            .SelectMany(piece =>
                piece is IInvocationOperation append && operation is IInterpolatedStringAppendOperation
                    ? append.Arguments.Select(argument => argument.Value)
                    : [piece]
            )
            .ToList();
        foreach (var value in values)
            Visit(value);
        return TextOf(operation, values);
    }

    /// <summary>Text that shows the operands, or what was written to those that are paths, streams or builders.</summary>
    private Fact TextOf(IOperation operation, IEnumerable<IOperation> operands, bool reads = false)
    {
        Part[] parts = [];
        foreach (var operand in operands)
        {
            var value = Of(operand);
            if (!value.IsExact)
                parts = Fact.Union(parts, [new Part(PartKind.Text, value, Named(operand))]);
            if (value.Parts.Length > 0)
                parts = Fact.Union(
                    parts,
                    [.. value.Parts.Where(part => part.Kind != PartKind.Value).Select(part => part with { Kind = PartKind.Text })]
                );
            if (reads)
                parts = Fact.Union(parts, state[names.Member(value.Id, Contents)]?.Parts ?? []);
        }

        // Two paths that are spelled from the same pieces name the same file.
        var isSpelled = parts.Length == 0 && !IsInLoop(operation) && operation is not (IInvocationOperation or IAssignmentOperation);
        var pieces = operands.Select(operand => Of(operand).Id);
        return new Fact(
            isSpelled ? pieces.Aggregate(names.Constant(Contents), (text, piece) => names.Member(text, piece)) : names.Of(operation)
        )
        {
            Parts = parts,
        };
    }

    private Fact TextCall(IInvocationOperation call, List<IOperation> operands, Role role)
    {
        var name = call.TargetMethod.Name;
        if (
            call.TargetMethod.ContainingType.Name == "File"
            && name is "Create" or "CreateText" or "OpenRead" or "OpenText" or "OpenWrite"
            && !IsInLoop(call)
        )
            return Of(operands[0]);
        var savesFrame = KnownTypes.IsFrame(call.TargetMethod.ContainingType) && call.TargetMethod.IsStatic;
        var writes =
            role == Role.Serialize
                ? call.TargetMethod.Parameters.FirstOrDefault()?.Type.Name is "Stream" or "Utf8JsonWriter"
                : savesFrame || name.StartsWith("Write", StringComparison.Ordinal) || name.StartsWith("Append", StringComparison.Ordinal);
        var replaces =
            savesFrame || name.StartsWith("WriteAll", StringComparison.Ordinal) || call.TargetMethod.ContainingType.Name == KnownTypes.Csv;
        var text = TextOf(call, operands, reads: !replaces);
        if (role == Role.Serialize)
            Mark(call);
        if (writes && operands.Count > 1 && (savesFrame ? call.Argument(1) : call.Subject()) is { } target)
        {
            state = state.With(names.Member(Of(target).Id, Contents), text.Parts.Length == 0 ? null : text);
            return call.Type?.Name == "StringBuilder" ? Of(target) : Opaque(call);
        }

        return call.Type is { IsValueType: true, SpecialType: not SpecialType.None } ? Opaque(call) : text;
    }

    private Fact Parse(IInvocationOperation call, List<IOperation> operands)
    {
        var read = TextOf(call, operands, reads: true);
        state = state.With(names.Of(call, Contents), read);
        foreach (var part in read.Parts.Where(part => !part.Of.Id.IsDetached))
            Copy(call, part.Of);
        return Types.Carries(call.Type) ? Create(call, call.Type) : Opaque(call);
    }

    /// <summary>Two paths that are joined from the same parts name the same file.</summary>
    private Fact? JoinedPath(IOperation call, List<IOperation> operands)
    {
        if (call.Method() is not { Name: "Combine" or "Join", ContainingType.Name: "Path" })
            return null;
        var parts = operands.SelectMany(operand => Of(operand).Items ?? [Of(operand)]);
        return new Fact(parts.Aggregate(names.Constant(Contents), (path, part) => names.Member(path, part.Id)));
    }
}
