using Errors.Inputs;

namespace Errors.Storage;

/// <summary>
/// The inputs of a document: the living ones where they exist, and otherwise new ones, which nothing else
/// can see until <see cref="Register"/>. Use it inside the table's write gate.
/// </summary>
internal sealed class LoadedInputs
{
    private readonly long[] pages;

    /// <exception cref="Refusal">An input of the document differs from the living one with its identity.</exception>
    public LoadedInputs(Document document)
    {
        pages = Array.ConvertAll(document.Origins, Origins.PageOf);
        var details = document.Details.ToDictionary(record => record.Input, DetailsOf);
        var (ids, values, uncertainties) = document.Inputs;
        Singles = [.. ids.Select((id, i) => Unify(new Input(IdOf(id), values[i], uncertainties[i], details.GetValueOrDefault(i))))];
        Blocks = Array.ConvertAll(document.Blocks, block =>
            Unify(
                new InputBlock(
                    RangeOf(block.FirstId, block.Values.Length).First,
                    block.Values,
                    block.Uncertainties,
                    PartNames.Read(block.Part)
                )
            )
        );
        Scope = new Scope(Singles.Select(input => input.Id), Blocks.Select(block => new IdRange(block.FirstId, block.Length)));
    }

    public Input[] Singles { get; }

    public InputBlock[] Blocks { get; }

    public Scope Scope { get; }

    /// <summary>The local id for an id in the document.</summary>
    public long IdOf(long id) =>
        ((pages[id >> Input.PageBits] << Input.PageBits) | (id & Origins.SerialMask)) is var local && local <= Input.LastId
            ? local
            : throw Refusal.Damaged("it names an input of this process that was never made");

    public IdRange RangeOf(long first, int length) =>
        new IdRange(IdOf(first + length - 1) - length + 1, length) is var range && Registry.Admits(range)
            ? range
            : throw Refusal.Damaged("one of its arrays of inputs has the identity of another with a different length");

    public string? LabelOf(long id) => (Array.Find(Singles, input => input.Id == id) ?? Registry.InputAt(id))?.Details.Label;

    public void Register(long epoch)
    {
        foreach (var block in Blocks)
            Registry.Add(block, epoch);
        foreach (var input in Singles)
            Registry.Add(input, epoch);
    }

    /// <summary>Marks those that take part in a declaration as changed at a new epoch.</summary>
    public void TouchDeclared()
    {
        var blocks = Blocks
            .Concat(Singles.Select(input => input.Block).OfType<InputBlock>())
            .Where(block => block.Partners.LastDeclared != 0)
            .Distinct()
            .ToArray();
        var rows = Blocks.Where(block => block.LastRowDeclared != 0).SelectMany(block => block.RowsInUse);
        var inputs = Singles.Concat(rows).Where(input => input.Partners.LastDeclared != 0).ToArray();
        if (blocks.Length == 0 && inputs.Length == 0)
            return;

        using var edit = new TableEdit();
        foreach (var block in blocks)
            block.Partners.Touch(edit.Epoch);
        foreach (var input in inputs)
            TableEdit.Touch(input, edit.Epoch);
    }

    private static Input Unify(Input read)
    {
        if (Registry.InputAt(read.Id) is not { } living)
            return read;
        RequireSame(read, living);
        return living;
    }

    private static InputBlock Unify(InputBlock read)
    {
        Input Row(long id) => new(id, read.Values[id - read.FirstId], read.Uncertainties[id - read.FirstId], read.Details);

        if (Registry.BlockOver(read.FirstId) is not { } living)
        {
            foreach (var early in Registry.SinglesIn(new IdRange(read.FirstId, read.Length)).Select(anchor => anchor.Owner).OfType<Input>())
                RequireSame(Row(early.Id), early);
            return read;
        }

        var agreeing = Math.Min(
            read.Values.CommonPrefixLength(living.Values, EqualityComparer<double>.Default),
            read.Uncertainties.CommonPrefixLength(living.Uncertainties, EqualityComparer<double>.Default)
        );
        if (read.Details != living.Details)
            agreeing = 0;
        if (agreeing < read.Length)
            RequireSame(Row(read.FirstId + agreeing), living[agreeing]);
        return living;
    }

    private static void RequireSame(Input read, Input living)
    {
        var (a, b) = (read.Details, living.Details);
        var sameDistribution =
            a.Distribution?.Name == b.Distribution?.Name
            && (a.Distribution?.Parameters ?? []).SequenceEqual(b.Distribution?.Parameters ?? []);
        var sameNumbers = read.ToMeasurement().Equals(living.ToMeasurement());
        if (
            sameNumbers
            && sameDistribution
            && (a.Label, a.DegreesOfFreedom, a.Group, a.Part, a.PartDistance)
                == (b.Label, b.DegreesOfFreedom, b.Group, b.Part, b.PartDistance)
        )
            return;

        var difference = sameNumbers
            ? "another label, distribution or degrees of freedom than it has in this process"
            : FormattableString.Invariant($"{read.ToMeasurement():R}, but in this process it is {living.ToMeasurement():R}");
        throw new Refusal(
            $"it has {InputNames.Of([read.Id], _ => b.Label)} with {difference}. An input never changes, so one of the two has been altered"
        );
    }

    private InputDetails DetailsOf(DetailsRecord record) =>
        new(
            record.Label,
            record.DegreesOfFreedom ?? double.PositiveInfinity,
            record.Distribution is var (name, parameters) ? new InputDistribution(name, parameters) : null,
            record.Group is { } group ? IdOf(group) : 0
        )
        {
            Part = PartNames.Read(record.Part),
            PartDistance = record.PartDistance ?? 1,
        };
}
