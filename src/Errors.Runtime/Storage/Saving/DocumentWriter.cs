using System.Buffers;
using System.Text;
using Errors.Dependence;
using Errors.Inputs;
using Errors.Rows;

namespace Errors.Storage;

/// <summary>Makes the document of an archive, and gives what it holds a lasting identity.</summary>
internal sealed class DocumentWriter
{
    private readonly Inventory inventory = new();
    private readonly OrderedDictionary<long, long> pages = [];

    public static Document Write(ArchiveItem[] items) => new DocumentWriter().WriteAll(items);

    /// <summary>Whether JSON can hold a text as it is. It would replace half a surrogate pair by another character.</summary>
    public static bool IsUnicode(ReadOnlySpan<char> text)
    {
        while (Rune.DecodeFromUtf16(text, out _, out var length) == OperationStatus.Done)
            text = text[length..];
        return text.IsEmpty;
    }

    private static string? Checked(string? text) =>
        IsUnicode(text)
            ? text
            : throw new InvalidOperationException(
                $"The archive cannot be saved: the label or distribution '{text}' has half a surrogate pair, which is not valid Unicode."
            );

    private Document WriteAll(ArchiveItem[] items)
    {
        // The inventory comes first, since asking for uncertainties can flatten sums that now share their operands.
        var writers = items.Select(item => new EntryWriter(item.Name, item.Content, inventory)).ToArray();
        SizeLimit.Check(Array.ConvertAll(writers, writer => writer.Values));
        inventory.Close();
        var entries = writers.Zip(items, (writer, item) => writer.Write(inventory) with { Part = item.Part, Unit = item.Unit }).ToArray();
        var (set, declared) = Register();
        if (Consistency.FindContradiction(set) is { } ids)
            throw QuadraticForm.Inconsistent($"those among {InputNames.Of(ids, LabelOf)} do not, so the archive was not saved");

        var singles = inventory.Singles;
        var inputs = new InputColumns(
            [.. singles.Select(input => IdOf(input.Id))],
            [.. singles.Select(input => input.Value)],
            [.. singles.Select(input => input.ToMeasurement().Uncertainty)]
        );
        var pairs = set.Pairs.OrderBy(pair => (pair.Key.Low, pair.Key.High)).ToArray();
        var document = new Document(
            Document.FormatName,
            Document.CurrentVersion,
            Checksum.Placeholder,
            entries,
            Origins: [],
            inputs,
            [
                .. singles
                    .Index()
                    .Where(single => single.Item.Details != InputDetails.None)
                    .Select(single => DetailsOf(single.Index, single.Item.Details)),
            ],
            [
                .. inventory.Blocks.Select(block => new BlockRecord(
                    IdOf(block.FirstId),
                    block.Values,
                    block.Uncertainties,
                    PartNames.Of(block.Details.Part)
                )),
            ],
            new PairColumns(
                [.. pairs.Select(pair => IdOf(pair.Key.Low))],
                [.. pairs.Select(pair => IdOf(pair.Key.High))],
                [.. pairs.Select(pair => pair.Value)]
            ),
            [.. set.Links.Select(link => LinkOf(link.Key, link.Value, set.Scope))],
            [.. declared.Select(IdOf)],
            SumsOf(),
            [.. inventory.Totals.Select(total => TotalOf(total.Key.Steps, total.Value))]
        );
        return pages.Count <= DocumentCheck.MostOrigins
            ? document with
            {
                Version = document.VersionNeeded(),
                Origins = [.. pages.Keys.Select(Origins.Of)],
            }
            : throw new InvalidOperationException(
                $"An archive can hold inputs from at most {DocumentCheck.MostOrigins} runs of a program. Divide it."
            );
    }

    /// <summary>Gives the declarations to write, and the inputs that take part in others, which are stored out of reach.</summary>
    private (DeclarationSet Set, long[] Declared) Register()
    {
        var scope = new Scope(
            inventory.Singles.Select(input => input.Id),
            inventory.Blocks.Select(block => new IdRange(block.FirstId, block.Length))
        );
        lock (TableClock.WriteGate)
        {
            Registry.ForgetCollected();
            var epoch = TableClock.Now;
            foreach (var input in inventory.Singles)
                Registry.Add(input, epoch);
            foreach (var block in inventory.Blocks)
                Registry.Add(block, epoch);
            foreach (var sum in inventory.Sums.Select(sum => sum.Sum).OfType<LongSum>().Where(sum => sum.LastingId == 0))
            {
                Registry.Sums.Set(sum.LastingId = Input.ReserveIds(1), sum);
            }

            // The file will name the blocks that these are linked to, so a load must be able to find those.
            var anchors = scope.Singles.Concat(scope.Blocks.Select(block => block.First)).Select(Registry.AnchorFor).ToHashSet();
            foreach (var anchor in anchors.Where(anchor => anchor.Owner is InputBlock))
            {
                foreach (var partner in anchor.Kept.Select(kept => kept.LinkedBlock).OfType<InputBlock>().ToArray())
                {
                    Registry.Add(partner, epoch);
                    Anchor.Tie(anchor, partner.Partners.Anchor!);
                }
            }

            var set = DeclarationSet.Read(scope, anchors);
            set.FoldPairsIntoLinks();
            var declared = inventory
                .Singles.Concat(inventory.Blocks.Where(block => block.LastRowDeclared != 0).SelectMany(block => block.RowsInUse))
                .Where(input => input.Partners.LastDeclared != 0)
                .Select(input => input.Id);
            return (set, [.. declared.Except(set.Pairs.Keys.SelectMany(pair => new[] { pair.Low, pair.High }))]);
        }
    }

    private string? LabelOf(long id) => inventory.Singles.Find(input => input.Id == id)?.Details.Label;

    private long IdOf(long id)
    {
        if (!pages.TryGetValue(id >> Input.PageBits, out var index))
            pages.Add(id >> Input.PageBits, index = pages.Count);
        return (index << Input.PageBits) | (id & Origins.SerialMask);
    }

    private DetailsRecord DetailsOf(int input, InputDetails details) =>
        new(
            input,
            Checked(details.Label),
            double.IsFinite(details.DegreesOfFreedom) ? details.DegreesOfFreedom : null,
            details.Group == 0 ? null : IdOf(details.Group),
            details.Distribution is { } distribution
                ? new DistributionRecord(Checked(distribution.Name)!, [.. distribution.Parameters])
                : null,
            PartNames.Of(details.Part),
            details.PartDistance == 1 ? null : details.PartDistance
        );

    private LinkRecord LinkOf(IdPair blocks, BlockLink link, Scope scope)
    {
        var (held, other) = scope.BlockOf(blocks.Low) is null ? (blocks.High, blocks.Low) : (blocks.Low, blocks.High);
        return new LinkRecord(IdOf(held), IdOf(other), link.Rows ?? [link.Coefficient]);
    }

    // The coefficients keep their form, by which loaded totals are known for the same as living ones.
    private TotalRecord TotalOf(RowDependence steps, int rows) =>
        new(
            rows,
            [
                .. steps.Keys.Zip(steps.Coefficients, (key, coefficients) =>
                    inventory.ColumnOf(key, rows, coefficients.Column?[..rows] ?? [coefficients.Constant])
                ),
            ]
        );

    private SumColumns SumsOf()
    {
        var sums = inventory.Sums;
        var terms = sums.SelectMany(sum => sum.Terms);
        return new SumColumns(
            [.. sums.Select(sum => sum.Sum is LongSum many ? IdOf(many.LastingId) : 0)],
            [.. sums.Select(sum => sum.Sum.KnownNorm < 0 ? Document.NoNorm : sum.Sum.KnownNorm)],
            [.. sums.Select(sum => sum.Terms.Length)],
            [.. terms.Select(term => inventory.NumberOf(term.Node))],
            [.. terms.Select(term => term.Coefficient)]
        );
    }
}
