using Errors.Generator.Form;
using Errors.Generator.Formulas;
using Errors.Generator.Writing.Functions;
using Errors.Generator.Writing.Kernels;
using Errors.Generator.Writing.Syntax;

namespace Errors.Generator.Writing;

// What the companions do: unpack their arguments and run the kernel.
internal sealed partial class CompanionWriter
{
    private int OutputCount => flat.Outputs.Count;

    private string InputNames =>
        $"[{Code.List(flat.Inputs.Select(slot => slot.IsNumber ? Code.String(slot.Label) : ".. " + ElementNames(slot.Label, slot.Name + ".Length", slot.Parameter.Element)))}]";

    private static string ElementNames(string name, string count, Layout? element)
    {
        var paths = element?.Parts.SelectMany(part =>
            part.Layout.Numbers.Select(leaf => part.Path + (part.Layout.IsQuantity ? "" : leaf.Path))
        );
        var members = element is { IsNumber: false } ? $", [{Code.List(paths!.Select(Code.String))}]" : "";
        return $"{Code.Propagation}.ElementNames({Code.String(name)}, {count}{members})";
    }

    private static string Repeat(string item, int count) => $"[{Code.List(Enumerable.Repeat(item, count))}]";

    /// <summary>Code over some named values.</summary>
    private string Written(Names names, Func<Func<string, DataType, Expression>, Expression> build)
    {
        var (code, count) = (new FunctionWriter(declarations, names), 0);
        Local Given(string text, DataType type)
        {
            code.Bind(++count, new Text(text));
            return new Local(new Variable(count, "", type));
        }

        return code.Write(build(Given)).Value;
    }

    /// <summary>A part of a value that has the model's own type.</summary>
    private string PartOf(Names names, string whole, Layout layout, Part leaf) =>
        Written(names, given => leaf.Read(given(whole, layout.Type)));

    private string NewKernel(Func<FlatSignature.Slot, string> source)
    {
        var held = flat.Held.Select(slot =>
            source(slot)
            + (
                !slot.IsExact ? ".Length"
                : slot.Leaf.Type.Kind == Kind.Span ? ".ToArray()"
                : slot.Leaf.Type.IsValue || slot.Name == "this" ? ""
                : "!"
            )
        );
        return $"new {signature.KernelType}({Code.List(held)})";
    }

    private string NewKernel() => NewKernel(slot => slot.Name);

    private string Arguments() =>
        $"[{Code.List(flat.Inputs.Select(slot =>
            !slot.IsNumber ? $".. {slot.Name}"
            : slot.Parameter.Default is { } given && flat.Arguments.Any(argument => argument.Name == slot.Name) ? $"{slot.Name} ?? {(given.Value is null ? "0.0" : DefaultOf(slot.Parameter))}"
            : slot.Name))}]";

    /// <summary>Takes complex numbers and quantities apart, and lays all inputs out flat.</summary>
    private void WriteArguments(Names names, string x, bool ofRows)
    {
        foreach (var (parameter, name, layout, slots) in flat.Arguments.Where(argument => argument.Layout.Wrapper is not null))
        {
            var whole = parameter.Default is null ? name : $"({name} ?? ({Wrappers.TypeOf(layout, ofRows)})default({layout.Type.Name}))";
            if (ofRows && parameter.Default is null)
                writer.Line($"global::System.ArgumentNullException.ThrowIfNull({name});");
            foreach (var (slot, member) in slots.Zip(Wrappers.Unpack(layout, whole), (a, b) => (a, b)))
                writer.Line($"var {slot.Name} = {member};");
        }

        foreach (var argument in flat.Arguments.Where(argument => argument.Parameter.Element is { IsNumber: false }))
            WriteInterleaved(names, argument);
        foreach (var (list, absence) in flat.Absences)
            writer.Line($"var {absence.Name} = {list.Spans[0].Name} == default;");
        writer.Line($"{Code.ReadOnlySpan(ofRows ? Code.MeasurementArray : Code.Measurement)} {x} = {Arguments()};");
    }

    /// <summary>Lays the numbers of a list's elements end to end.</summary>
    private void WriteInterleaved(Names names, FlatSignature.Argument list)
    {
        var (each, units, columns) = (names.Take("each"), flat.UnitsOf(list.Parameter), new List<string>());
        foreach (var (name, layout) in list.Spans)
        {
            string Column(string member) => $"global::System.Array.ConvertAll({name}.ToArray(), {each} => {member})";
            List<string> members = layout.IsNumber ? [$"{name}.ToArray()"] : [.. Wrappers.Unpack(layout, each).Select(Column)];
            columns.AddRange(members.Take(layout.Numbers.Count));
            if (layout.IsQuantity)
                writer.Line($"var {units.Dequeue()} = {members[1]};");
        }

        writer.Line($"var {list.Slots[0].Name} = {Code.Propagation}.Interleave({Code.String(list.Parameter.Name)}, {Code.List(columns)});");
    }

    private void MeasurementBody(Names names)
    {
        var (x, results) = (names.Take("arguments"), names.Take("results"));
        WriteArguments(names, x, ofRows: false);
        var plain = WriteFirstRun(names, slot => slot.Name, $"{Code.Propagation}.Values({x})", isWanted: signature.HasExactMembers);
        string Exact(Part leaf) => PartOf(names, plain, signature.Result, leaf);
        if (model.Closed is { } closed)
            WriteFormulaCall(names, x, closed, Exact);
        if (signature.HasLists)
        {
            writer.Line($"var {results} = {Code.ResultLists}.Trace({NewKernel()}, {x});");
        }
        else
        {
            writer.Line($"{Code.Span(Code.Measurement)} {results} = {Repeat("default", OutputCount)};");
            writer.Line($"{Code.Propagation}.Trace({NewKernel()}, {x}, {results});");
        }

        string Other(Part part) => part.Layout.IsExact ? Exact(part) : ListOf(part, results);
        writer.Line($"return {Results(output => $"{results}[{output}]", Other)};");
    }

    private void WriteFormulaCall(Names names, string x, Derivatives partials, Func<Part, string> exact)
    {
        var slopes = names.Take("slopes");
        var values = flat.Outputs.Select(_ => names.Numbered("value")).ToList();
        var results = flat.Outputs.Select(_ => names.Numbered("result")).ToList();
        string[] parts = partials.HasDoubts ? ["Value", "Uncertainty"] : ["Value"];
        var numbers = Code.List(parts.SelectMany(part => flat.Numbers.Select((_, k) => $"{x}[{k}].{part}")));
        writer.Line($"{Code.Span("double")} {slopes} = {Repeat("0", OutputCount * partials.Inputs)};");
        var test = $"if ({NewKernel()}.Differentiate({numbers}, {slopes}, {Code.List(values.Select(value => "out var " + value))})";
        for (var output = 0; output < OutputCount; output++)
        {
            var (first, held) = (
                output * partials.Inputs,
                partials.Present.Where(slope => slope.Output == output).Select(slope => slope.Input).ToList()
            );
            var row =
                held.Count == partials.Inputs
                    ? $"{slopes}.Slice({first}, {partials.Inputs}), {x}"
                    : $"[{Code.List(held.Select(input => $"{slopes}[{first + input}]"))}], [{Code.List(held.Select(input => $"{x}[{input}]"))}]";
            test += $"\n    && {Code.Propagation}.TryCombine({values[output]}, {row}, out var {results[output]})";
        }

        using (writer.Block(test + ")"))
            writer.Line($"return {Results(output => results[output], exact)};");
        writer.Gap();
        writer.Line("// A singular point, a tie, an extreme magnitude, a narrow branch or a guard clause.");
    }

    private void ArrayBody(Names names)
    {
        var (x, results, plain, each) = (names.Take("arguments"), names.Take("results"), names.Take("plain"), names.Take("each"));
        var (first, rows) = (names.Take("first"), $"{Code.Propagation}.Rows({x}, {InputNames}");
        WriteArguments(names, x, ofRows: true);
        WriteFirstRun(names, slot => slot.Name, first, condition: $"{rows}, most: 1) is [var {first}]");
        writer.Line(
            $"var {results} = {Code.Propagation}.{(model.Derivatives is null ? "TraceRows" : "Vectorize")}({NewKernel()}, {x}, {InputNames});"
        );
        if (signature.HasExactMembers)
            writer.Line($"var {plain} = global::System.Array.ConvertAll({rows}), {NewKernel()}.Plain);");

        string Other(Part part) =>
            part.Layout.IsExact
                ? $"global::System.Array.ConvertAll({plain}, {each} => {PartOf(names, each, signature.Result, part)})"
                : RowsOfList(part, results, each);
        writer.Line($"return {Results(output => $"{results}[{output}]", Other, ofRows: true)};");
    }

    private void ModelBody(Names names)
    {
        var (x, kernel) = (names.Take("arguments"), names.Take("kernel"));
        WriteArguments(names, x, ofRows: false);
        WriteFirstRun(names, slot => slot.Name, $"{Code.Propagation}.Values({x})");
        writer.Line(
            $"var {kernel} = {NewKernel(slot => slot.Parameter.Kind == ParameterKind.Receiver ? SnapshotWriter.Of(model, declarations) : slot.Name)};"
        );
        writer.Line(
            $"return {Code.Propagation}.{(model.Derivatives is null ? "Bind" : "BindFormulas")}({kernel}, {x}, {InputNames}, {OutputNames()});"
        );
    }
}
