using Errors.Generator.Form;
using Errors.Generator.Formulas;
using Errors.Generator.Writing.Functions;
using Errors.Generator.Writing.Syntax;

namespace Errors.Generator.Writing.Kernels;

/// <summary>The private struct that holds a model's exact arguments and all its derivative code.</summary>
internal sealed class KernelWriter(CodeWriter writer, Differentiated model, FlatSignature flat, Declarations declarations)
{
    private readonly Signature signature = model.Model.Signature;

    /// <summary>An exact argument, or the length of a sequence, as it is read from a kernel.</summary>
    public static Text Held(string kernel, FlatSignature.Slot slot, Declarations declarations) =>
        slot is { IsExact: true, Leaf.Type.Kind: Kind.Span }
            ? Text.Cast(declarations.NameOf(slot.Leaf.Type), new Text($"{kernel}.{slot.Field}"))
            : new Text($"{kernel}.{slot.Field}");

    public void Write()
    {
        writer.Line("#pragma warning disable // The kernel repeats the model's code, whose own file has answered for its warnings.");
        writer.Line(Code.Generated);
        var formulas = model.Derivatives is null ? "" : $", {Code.Support}IFormulaKernel";
        using var _ = writer.Block($"private readonly struct {signature.KernelType} : {Code.Support}IModelKernel{formulas}");
        WriteFields();
        writer.Line($"public {Code.Support}KernelTraits Traits => {Traits()};\n");
        writer.Line($"public int Outputs => {flat.OutputsBefore(null, shape => "this._" + shape)};\n");
        writer.Line($"public bool IsPure => {(model.Effects?.IsPure == true ? "true" : "false")};");
        if (model.Derivatives is { } partials)
            WriteFormula(partials);

        var (x, y) = (Code.ReadOnlySpan("double") + " x", Code.Span("double") + " y");
        WriteEntry($"public void Evaluate({x}, {y})", declarations.Program.Entry, "this", Outputs);
        if (signature.NeedsPlainRun || signature.ResultUnits.Any())
            WriteEntry(
                $"public {declarations.NameOf(signature.Result.Type)} Plain(double[] x)",
                UpToResult(declarations.Program.Entry),
                "this",
                Whole
            );
        WriteTrace();
        Declarations.Flush(declarations.Passive, writer);
    }

    private string Traits()
    {
        (bool Holds, string Name)[] all =
        [
            (model.IsRepeatable, "Repeatable"),
            (model.Traced?.Decides == true, "Decides"),
            (model.Derivatives?.HasDoubts == true, "Doubts"),
            (model.Model.IsNumerical, "Numerical"),
            (model.Derivatives?.State.Count > 0, "ReadsState"),
            (model.Derivatives?.Formula.HasSequences == true, "SlopesOnly"),
        ];
        var traits = all.Where(trait => trait.Holds).Select(trait => $"{Code.Support}KernelTraits.{trait.Name}");
        return string.Join(" | ", traits.DefaultIfEmpty("default"));
    }

    private void WriteFields()
    {
        string TypeOf(FlatSignature.Slot slot) =>
            !slot.IsExact
                ? "int"
                : declarations.NameOf(slot.Leaf.Type.Kind == Kind.Span ? DataType.ArrayOf(slot.Leaf.Type.Element) : slot.Leaf.Type);
        List<(string Type, string Name)> fields = [.. flat.Held.Select(slot => (TypeOf(slot), slot.Field))];
        if (fields.Count == 0)
            return;

        foreach (var (type, name) in fields)
            writer.Line(
                $"private readonly {type} {name};{(flat.Held.Any(slot => slot.Field == name && !slot.IsExact) ? " // Its length." : "")}"
            );
        writer.Gap();
        using (writer.Block($"public {signature.KernelType}({Code.List(fields.Select(field => $"{field.Type} {field.Name}"))})"))
        {
            foreach (var (_, name) in fields)
                writer.Line($"this.{name} = {name};");
        }

        writer.Gap();
    }

    private void WriteFormula(Derivatives partials)
    {
        var width = partials.Slopes.GetLength(1);
        var absent = partials.Slopes.Cast<int>().Select((id, at) => id < 0 ? at : -1).Where(at => at >= 0).ToList();
        if (absent.Count > 0)
        {
            writer.Gap();
            writer.Line($"public bool Depends(int output, int input) => output * {width} + input is not ({string.Join(" or ", absent)});");
        }

        var state = new StateWriter(partials, flat, declarations);
        if (partials.IsClosed)
            PointWriter.Write(writer, partials, flat, state.Guarded);
        if (partials.State.Count > 0)
            state.Write(writer);
        var temporaries = new BatchWriter(flat, partials, state.Exact).Write(writer);
        if (temporaries > 0)
        {
            writer.Gap();
            writer.Line($"public int Temporaries => {temporaries};");
        }
    }

    private void WriteTrace()
    {
        var real = declarations.Real;
        var (spans, constraint) = (
            $"{Code.ReadOnlySpan(real)} x, {Code.Span(real)} y",
            $"where {real} : unmanaged, {Code.Support}IActive<{real}>"
        );
        var call = model.Traced is null ? $"{Code.Propagation}.Evaluate" : $"{declarations.TracedClass}<{real}>.Run";
        writer.Gap();
        writer.Line($"public void Trace<{real}>({spans})\n    {constraint} => {call}(this, x, y);");
        if (model.Traced is null)
            return;

        writer.Gap();
        using var _ = writer.Block($"private static class {declarations.TracedClass}<{real}>\n    {constraint}");
        WriteEntry($"public static void Run(in {signature.KernelType} kernel, {spans})", model.Traced.Entry, "kernel", Outputs);
        Declarations.Flush(declarations.Active, writer);
        if (declarations.Tracked is { } tracked)
            declarations.Active.Enqueue(target => new FunctionWriter(declarations).WriteTracked(target, tracked));
        Declarations.Flush(declarations.Active, writer);
    }

    private IEnumerable<string> Outputs(FunctionWriter code, Expression result) =>
        signature.HasLists
            ? [$"new {Code.ReadOnlySpan(declarations.NameOf(result.Type.Element))}({code.Write(result)}).CopyTo(y);"]
            : result.Operands.Select((output, k) => $"y[{k}] = {code.Write(output)};");

    private static Function UpToResult(Function entry)
    {
        var steps = entry.Body.Reverse().SkipWhile(step => (step as Declare)?.Variable != entry.Whole).Reverse();
        return entry with { Body = [.. steps, new Return(new Local(entry.Whole))] };
    }

    private static IEnumerable<string> Whole(FunctionWriter code, Expression result) => [$"return {code.Write(result)};"];

    // Unpacks the flat inputs into the entry's parameters, and lays its result out flat.
    private void WriteEntry(string header, Function entry, string kernel, Func<FunctionWriter, Expression, IEnumerable<string>> returns)
    {
        if (kernel == "this")
            writer.Gap();
        using var _ = writer.Block(header);
        var (names, lent) = (new Names(["x", "y", "kernel"], declarations.Names), new List<string>());
        var code = new FunctionWriter(declarations, names);
        foreach (var (slot, parameter) in flat.Slots.Zip(entry.Parameters, (a, b) => (a, b)))
        {
            var (place, held) = (flat.PlaceOf(slot, sequence => $"{kernel}.{sequence.Field}"), Held(kernel, slot, declarations));
            var value = slot.IsExact
                ? held
                : new Text(
                    slot.IsNumber
                        ? $"x[{place}]"
                        : $"{(header.Contains("[] x") ? $"new {Code.ReadOnlySpan("double")}(x)" : "x")}.Slice({place}, {held})"
                );
            if (!slot.IsExact && parameter.Type.Kind == Kind.Array)
            {
                lent.Add(names.Take(parameter.Name));
                writer.Line($"var {lent[^1]} = {Code.Support}Buffers.Lend({value}, {held});");
                value = new Text(lent[^1]);
            }

            code.Bind(parameter.Id, value);
        }

        code.Returns = (target, result) =>
        {
            var lines = returns(code, result).ToList();
            foreach (
                var line in lines.Concat(
                    lines[0].StartsWith("return", StringComparison.Ordinal)
                        ? []
                        : lent.Select(array => $"{Code.Support}Buffers.Return({array});")
                )
            )
                target.Line(line);
        };
        code.WriteBody(writer, entry);
    }
}
