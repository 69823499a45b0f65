using Errors.Generator.Form;
using Errors.Generator.Writing.Syntax;

namespace Errors.Generator.Writing.Kernels;

/// <summary>A signature with its tuples, structs and classes laid out flat, which is how companions take them.</summary>
internal sealed class FlatSignature
{
    private readonly Signature signature;

    public FlatSignature(Signature signature)
    {
        this.signature = signature;
        var names = new Names(signature.Parameters.Select(parameter => parameter.Name));
        Arguments = [.. signature.Parameters.SelectMany(parameter => parameter.Layout.Parts.Select(part => Lay(parameter, part, names)))];
        Slots = [.. Arguments.SelectMany(argument => argument.Slots)];
        Numbers = [.. Slots.Where(slot => slot.IsNumber)];
        Inputs = [.. Slots.Where(slot => !slot.IsExact)];
        Outputs = [.. signature.Result.Parts.SelectMany(part => OutputsOf(part, signature.Name))];
        Taken =
        [
            .. signature.Parameters.Select(parameter => parameter.Name),
            .. Arguments
                .SelectMany(argument => argument.Spans.Select(span => span.Name).Append(argument.Name))
                .Concat(Slots.Select(slot => slot.Name))
                .Select(name => name.TrimStart('@')),
        ];
    }

    /// <summary>The parameters of a companion, with the receiver and the result's units.</summary>
    public IReadOnlyList<Argument> Arguments { get; }

    /// <summary>The parameters of the program's entry.</summary>
    public IReadOnlyList<Slot> Slots { get; }

    /// <summary>Those that are single numbers.</summary>
    public IReadOnlyList<Slot> Numbers { get; }

    /// <summary>Those that are numbers or sequences of numbers.</summary>
    public IReadOnlyList<Slot> Inputs { get; }

    /// <summary>Those for which the kernel has a field: an exact value, or the length of a sequence.</summary>
    public IEnumerable<Slot> Held => Slots.Where(slot => !slot.IsNumber);

    /// <summary>The optional lists, each with the flag that says whether it is null.</summary>
    public IEnumerable<(Argument List, Argument Absence)> Absences =>
        Arguments.Zip(Arguments.Skip(1), (list, next) => (list, next)).Where(pair => pair.next.Parameter.Kind == ParameterKind.Absence);

    /// <summary>The names of the arrays that hold the units of a list's elements.</summary>
    public Queue<string> UnitsOf(Parameter list) =>
        new(
            Arguments
                .TakeWhile(other => other.Parameter != list)
                .Reverse()
                .TakeWhile(other => other.Parameter.Kind == ParameterKind.Units)
                .Reverse()
                .Select(units => units.Name)
        );

    /// <summary>The names of the outputs that are in no list.</summary>
    public IReadOnlyList<string> Outputs { get; }

    /// <summary>The names that a companion's own variables must avoid.</summary>
    public IReadOnlyList<string> Taken { get; }

    /// <summary>The place of an input among the flat ones, as code.</summary>
    /// <param name="input">The input.</param>
    /// <param name="length">The code for the length of a sequence.</param>
    public string PlaceOf(Slot input, Func<Slot, string> length)
    {
        var before = Inputs.TakeWhile(other => !ReferenceEquals(other, input)).ToList();
        return string.Join(" + ", [.. before.Where(other => !other.IsNumber).Select(length), $"{before.Count(other => other.IsNumber)}"]);
    }

    /// <summary>The number of outputs before those of a list, as code.</summary>
    /// <param name="list">The name of the list's shape; null to count them all.</param>
    /// <param name="shape">The code for a shape, from its name.</param>
    public string OutputsBefore(string? list, Func<string, string> shape)
    {
        var before = signature.Lists.TakeWhile(other => other.Shape != list);
        var counts = before.Select(other => $"{Code.ResultLists}.Count({shape(other.Shape)}) * {other.Part.Layout.Element!.Leaves.Count}");
        return string.Join(" + ", [$"{Outputs.Count}", .. counts]);
    }

    private static IEnumerable<string> OutputsOf(Part part, string model) =>
        part
            .Layout.Numbers.Select(leaf => part.Name + (part.Layout.IsQuantity ? "" : leaf.Name))
            .Select(name => name.Length == 0 ? model : name);

    private static Argument Lay(Parameter parameter, Part part, Names names)
    {
        var name =
            parameter.Kind == ParameterKind.Receiver ? "this"
            : part.Path.Length == 0 ? Identifiers.Escape(parameter.Name)
            : names.Take(parameter.Name + Identifiers.Capitalize(part.Name));
        var whole = parameter.Element is { IsNumber: false } ? names.Take(parameter.Name + "Numbers") : name;
        Slot SlotOf(Part leaf) =>
            new(
                parameter,
                leaf.Path.Length == 0 ? whole : names.Take(name.TrimStart('@') + leaf.Name),
                leaf with
                {
                    Path = part.Path + leaf.Path,
                    Read = value => leaf.Read(part.Read(value)),
                },
                parameter.Name + part.Path + (part.Layout.IsQuantity ? "" : leaf.Path)
            );
        var members = (parameter.IsSequence ? parameter.Element ?? new Layout("", DataType.Double) : part.Layout.Element)?.Parts ?? [];
        return new Argument(parameter, name, part.Layout, [.. part.Layout.Leaves.Select(SlotOf)])
        {
            Spans =
            [
                .. members.Select(member =>
                    (member.Path.Length == 0 ? name : names.Take(parameter.Name + Identifiers.Capitalize(member.Name)), member.Layout)
                ),
            ],
        };
    }

    /// <summary>A parameter of a companion. It is one slot, or two for a complex number or a quantity.</summary>
    public sealed record Argument(Parameter Parameter, string Name, Layout Layout, IReadOnlyList<Slot> Slots)
    {
        /// <summary>For a sequence, the parameters that stand for it: one for each part of its element.</summary>
        public IReadOnlyList<(string Name, Layout Layout)> Spans { get; init; } = [];
    }

    /// <summary>A parameter of the program's entry.</summary>
    /// <param name="Parameter">The model's parameter that it is, or is part of.</param>
    /// <param name="Name">Its name, escaped.</param>
    /// <param name="Leaf">Which part it is.</param>
    /// <param name="Label">What the model's source calls it.</param>
    public sealed record Slot(Parameter Parameter, string Name, Part Leaf, string Label)
    {
        public bool IsNumber => Parameter.Kind == ParameterKind.Numbers && Leaf.Type.IsNumber;

        public bool IsSequence => Parameter.IsSequence || Leaf.Layout.Element is not null;

        public bool IsExact => !IsNumber && !IsSequence;

        public string Field => "_" + Name.TrimStart('@');
    }
}
