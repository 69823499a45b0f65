using Errors.Generator.Form;
using Errors.Generator.Writing.Kernels;
using Errors.Generator.Writing.Syntax;

namespace Errors.Generator.Writing;

// The Jacobian companion, which takes and gives the model's own types.
internal sealed partial class CompanionWriter
{
    private void JacobianBody(Names names, string jacobian)
    {
        if (signature.UncertainObject is { } own)
            writer.Line($"var {Identifiers.Escape(own.Name)} = this;");
        WriteObjectChecks(names);
        foreach (var (list, absence) in flat.Absences)
            writer.Line($"var {absence.Name} = {Identifiers.Escape(list.Parameter.Name)} is null;");
        var sources = flat.Slots.ToDictionary(slot => slot.Name, slot => SourceOf(names, slot));
        string Source(FlatSignature.Slot slot) => sources[slot.Name];
        var (sequences, numbers) = (flat.Inputs.Where(slot => !slot.IsNumber).ToList(), Code.List(flat.Numbers.Select(Source)));
        var count = string.Join(" + ", [.. sequences.Select(slot => Source(slot) + ".Length"), $"{flat.Numbers.Count}"]);
        var (x, y) = (sequences.Count > 0 ? names.Take("arguments") : $"[{numbers}]", names.Take("values"));
        var outputs = flat.OutputsBefore(null, shape => shape);
        var check = $"{Code.Propagation}.CheckJacobian({jacobian}, outputs: {outputs}, inputs: {count});";
        if (!signature.HasLists)
            writer.Line(check);
        if (sequences.Count > 0)
            WriteFlatCopy(x, count, Source);
        var plain = WriteFirstRun(names, Source, x, isWanted: signature.NeedsPlainRun);
        if (signature.HasLists)
            writer.Line(check);

        // Later runs may have reused the first one's list.
        var kernel = NewKernel(Source);
        string Result(Func<int, string> output) =>
            signature.HasLists ? $"{kernel}.Plain({x})"
            : signature.NeedsPlainRun ? plain
            : Rebuilt(names, output);
        if (model.Closed is { } closed)
        {
            var values = flat.Outputs.Select(_ => names.Numbered("value")).ToList();
            var reaches = closed.HasDoubts ? string.Concat(flat.Numbers.Select(slot => $", {Code.Propagation}.Reach({Source(slot)})")) : "";
            using (
                writer.Block(
                    $"if ({kernel}.Differentiate({numbers}{reaches}, {jacobian}, {Code.List(values.Select(value => "out var " + value))}))"
                )
            )
                writer.Line($"return {Result(output => values[output])};");

            // In a function of its own, so that the rare way costs the usual one no room on the stack.
            var (traced, parameters) = (names.Take("Traced"), flat.Numbers.Select(_ => names.Numbered("x")).ToList());
            var (given, slopes) = (names.Take("kernel"), names.Take("slopes"));
            writer.Gap();
            writer.Line(
                signature.NeedsPlainRun
                    ? $"{traced}({kernel}, {numbers}, {jacobian});\nreturn {plain};"
                    : $"return {traced}({kernel}, {numbers}, {jacobian});"
            );
            writer.Gap();
            writer.Line(Code.MethodImpl("NoInlining"));
            using (
                writer.Block(
                    $"static {(signature.NeedsPlainRun ? "void" : signature.JacobianResult)} {traced}({signature.KernelType} {given}, {Code.List(parameters.Select(p => "double " + p))}, {Code.Span("double")} {slopes})"
                )
            )
            {
                writer.Line($"{Code.Span("double")} {y} = {Repeat("0", OutputCount)};");
                writer.Line($"{Code.Propagation}.Jacobian({given}, [{Code.List(parameters)}], {y}, {slopes});");
                if (!signature.NeedsPlainRun)
                    writer.Line($"return {Result(output => $"{y}[{output}]")};");
            }

            return;
        }

        writer.Line($"{Code.Span("double")} {y} = {(signature.HasLists ? $"new double[{outputs}]" : Repeat("0", OutputCount))};");
        writer.Line($"{Code.Propagation}.Jacobian({kernel}, {x}, {y}, {jacobian});");
        if (sequences.Count > 0 && !signature.NeedsPlainRun)
            writer.Line($"{Code.Support}Buffers.Return({x});");
        writer.Line($"return {Result(output => $"{y}[{output}]")};");
    }

    /// <summary>A result of the model's own type, from the code for each output.</summary>
    private string Rebuilt(Names names, Func<int, string> output)
    {
        var (leaves, next, units) = (signature.Result.Leaves, 0, new Queue<Parameter>(signature.ResultUnits));
        string Leaf(DataType type) => !type.IsNumber ? units.Dequeue().Name : (type.Kind == Kind.Single ? "(float)" : "") + output(next++);
        return Written(names, given => signature.Result.Build(k => given(Leaf(leaves[k].Type), leaves[k].Type))) + "!";
    }

    /// <summary>A part of the Jacobian companion's arguments, which have the model's own types. A list is read into a span.</summary>
    private string SourceOf(Names names, FlatSignature.Slot slot)
    {
        if (slot.Parameter is { IsSequence: true, Default.Type.IsValue: false })
            writer.Line($"{Identifiers.Escape(slot.Parameter.Name)} ??= [];");
        if (slot.Parameter.Element is { } element)
            return NumbersOf(names, Identifiers.Escape(slot.Parameter.Name), element, flat.UnitsOf(slot.Parameter));
        var part = slot.Leaf.Path.Length == 0 ? slot.Name : PartOf(names, AsLaidOut(slot.Parameter), slot.Parameter.Layout, slot.Leaf);
        if (slot.IsSequence && !slot.Leaf.Type.IsValue)
            writer.Line($"global::System.ArgumentNullException.ThrowIfNull({part});");
        if (!slot.IsSequence || slot.Leaf.Type.Kind != Kind.Generic)
            return part;
        var span = names.Take("elements");
        writer.Line($"{Code.ReadOnlySpan("double")} {span} = [.. {part}];");
        return span;
    }

    private string NumbersOf(Names names, string list, Layout element, Queue<string> units)
    {
        var (numbers, each, span) = (names.Take("numbers"), names.Take("each"), names.Take("elements"));
        writer.Line($"var {numbers} = new global::System.Collections.Generic.List<double>();");
        var items = units.Count == 0 ? list : names.Take("items");
        if (units.Count > 0)
            writer.Line($"{declarations.NameOf(element.Type)}[] {items} = [.. {list}!];");
        using (writer.Block($"foreach (var {each} in {items}!)"))
        {
            WriteObjectChecks(names, each + "!", list.TrimStart('@') + "[…]", element);
            foreach (var leaf in element.Numbers)
                writer.Line($"{numbers}.Add({PartOf(names, each, element, leaf)});");
        }

        foreach (var unit in element.Leaves.Where(leaf => !leaf.Type.IsNumber))
            writer.Line(
                $"var {units.Dequeue()} = global::System.Array.ConvertAll({items}, {each} => {PartOf(names, each, element, unit)});"
            );
        writer.Line($"var {span} = {numbers}.ToArray();");
        return span;
    }

    private void WriteFlatCopy(string x, string count, Func<FlatSignature.Slot, string> source)
    {
        writer.Line($"var {x} = {Code.Support}Buffers.Lend<double>(default, {count});");
        foreach (var slot in flat.Inputs)
        {
            var at = flat.PlaceOf(slot, sequence => source(sequence) + ".Length");
            writer.Line(
                slot.IsNumber
                    ? $"{x}[{at}] = {source(slot)};"
                    : $"(({Code.ReadOnlySpan("double")}){source(slot)}).CopyTo(new {Code.Span("double")}({x}, {at}, {source(slot)}.Length));"
            );
        }
    }
}
