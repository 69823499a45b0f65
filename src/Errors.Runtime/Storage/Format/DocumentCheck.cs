using System.Diagnostics.CodeAnalysis;
using Errors.Differentiation;
using Errors.Inputs;
using Errors.Text;

namespace Errors.Storage;

/// <summary>Checks that a document agrees with itself, so that building from it cannot fail halfway.</summary>
internal static class DocumentCheck
{
    /// <summary>With this many, ids stay below 2⁵³, where every JSON tool keeps whole numbers exactly.</summary>
    public const int MostOrigins = 1 << (53 - Input.PageBits);

    private const int MostColumns = 256;

    public static void Run(Document document)
    {
        object?[][] lists = [document.Entries, document.Details, document.Blocks, document.Links, document.Totals];
        var columns = document.Entries.Select(entry => entry.Columns).Concat(document.Totals.Select(total => total.Steps));
        Require(!lists.Concat(columns).Any(list => list.Contains(null)), "a list holds null");
        Require(
            document.Origins.Length <= MostOrigins && document.Origins.Distinct().Count() == document.Origins.Length,
            "\"origins\" has a GUID twice, or too many"
        );
        var scope = CheckInputs(document);
        CheckDetails(document);
        CheckDeclarations(document, scope);
        var nodes = new NodeNumbers(document);
        CheckSums(document, nodes);
        foreach (var (length, steps) in document.Totals)
        {
            Require(length > 0 && steps.Length is > 0 and <= MostColumns, "a running total has no steps, or too many columns");
            if (FaultOf(steps, length, nodes, totals: []) is { } fault)
                throw Refusal.Damaged($"a running total {fault}");
            Require(
                steps.Any(step => step.Consecutive || Math.Max(step.Nodes.Length, step.Coefficients.Length) == length),
                "a running total has no step for each row"
            );
        }

        Require(PartNames.ArePaired(document.Entries), "a complex entry is not a real part followed by an imaginary part like it");
        var names = new HashSet<string>();
        foreach (var entry in document.Entries)
        {
            var fault =
                string.IsNullOrWhiteSpace(entry.Name) || (entry.Part != PartNames.Imaginary && !names.Add(entry.Name))
                    ? "has an empty name, or that of another"
                    : FaultOf(entry, nodes, entry.Kind == Entry.Computed ? document.Totals : []);
            if (fault is not null)
                throw Refusal.Damaged($"the entry '{Parser.Excerpt(entry.Name)}' {fault}");
        }
    }

    private static void Require([DoesNotReturnIf(false)] bool condition, string otherwise)
    {
        if (!condition)
            throw Refusal.Damaged(otherwise);
    }

    private static void CheckIds(Document document, long first, int length = 1) =>
        Require(
            first > 0
                && first >> Input.PageBits < document.Origins.Length
                && (first - 1) >> Input.PageBits == (first + length - 1) >> Input.PageBits,
            "an id belongs to none of the \"origins\""
        );

    private static Scope CheckInputs(Document document)
    {
        var (ids, values, uncertainties) = document.Inputs;
        Require(values.Length == ids.Length && uncertainties.Length == ids.Length, "the lists in \"inputs\" differ in length");
        Require(!Array.Exists(uncertainties, u => u < 0), "an input has a negative uncertainty");
        foreach (var id in ids)
            CheckIds(document, id);
        foreach (var block in document.Blocks)
        {
            Require(
                block.Values.Length > 0 && block.Uncertainties.Length == block.Values.Length,
                "the lists of a block are empty or differ in length"
            );
            Require(!Array.Exists(block.Uncertainties, u => u < 0), "a row of a block has a negative uncertainty");
            Require(block.Part is null or PartNames.Real or PartNames.Imaginary, "a block's \"part\" is neither real nor imaginary");
            CheckIds(document, block.FirstId, block.Values.Length);
        }

        var scope = new Scope(ids, document.Blocks.Select(block => new IdRange(block.FirstId, block.Values.Length)));
        Require(AreDisjoint(scope.Singles.Select(id => new IdRange(id, 1)).Concat(scope.Blocks)), "two inputs have the same id");
        return scope;
    }

    private static bool AreDisjoint(IEnumerable<IdRange> ranges)
    {
        var sorted = ranges.OrderBy(range => range.First).ToArray();
        return sorted.Zip(sorted.Skip(1)).All(next => next.First.End <= next.Second.First);
    }

    private static void CheckDetails(Document document)
    {
        var seen = new HashSet<int>();
        foreach (var details in document.Details)
        {
            Require(
                (uint)details.Input < document.Inputs.Ids.Length && seen.Add(details.Input),
                "\"details\" names an input twice, or one that is not there"
            );
            Require(details.DegreesOfFreedom is null or > 0, "an input's degrees of freedom are not positive");
            Require(details.Distribution is null || !string.IsNullOrWhiteSpace(details.Distribution.Name), "a distribution has no name");
            Require(details.Part is null or PartNames.Real or PartNames.Imaginary, "an input's \"part\" is neither real nor imaginary");
            Require(
                details.PartDistance is null || details is { Part: not null, PartDistance: > 0 },
                "an input has a \"partDistance\" below 1, or without a \"part\""
            );
            if (details.Group is { } group)
                CheckIds(document, group);
        }
    }

    private static void CheckDeclarations(Document document, Scope scope)
    {
        const string OutOfRange = "a correlation coefficient does not lie between -1 and 1";
        var (set, ranges) = (new DeclarationSet(scope), scope.Blocks.ToHashSet());
        foreach (var (first, second, coefficients) in document.Links)
        {
            var block = scope.BlockOf(first) ?? default;
            Require(block.Length > 0 && block.First == first, "a link does not start at a block");
            CheckIds(document, second, block.Length);
            Require(
                coefficients.Length == 1 || coefficients.Length == block.Length,
                "a link has neither one coefficient nor one for each row"
            );
            Require(Array.TrueForAll(coefficients, r => Math.Abs(r) <= 1), OutOfRange);
            Require(
                first != second && set.Links.TryAdd(IdPair.Of(first, second), new BlockLink(block.Length, 0, null)),
                "two blocks are linked twice, or one with itself"
            );
            ranges.Add(block with { First = second });
        }

        Require(AreDisjoint(ranges), "a link joins blocks of different lengths");
        var pairs = document.Correlations;
        Require(
            pairs.Second.Length == pairs.First.Length && pairs.Coefficients.Length == pairs.First.Length,
            "the lists in \"correlations\" differ in length"
        );
        Require(Array.TrueForAll(pairs.Coefficients, r => Math.Abs(r) <= 1), OutOfRange);
        foreach (var (first, second) in pairs.First.Zip(pairs.Second))
        {
            CheckIds(document, first);
            CheckIds(document, second);
            var pair = IdPair.Of(first, second);
            Require(scope.Contains(first) || scope.Contains(second), "a correlation involves none of its inputs");
            Require(
                first != second && set.LinkOver(pair) is null && set.Pairs.TryAdd(pair, 0),
                "two inputs are correlated twice, or one with itself"
            );
        }

        Require(Array.TrueForAll(document.Declared, scope.Contains), "\"declared\" names an input that is not there");
    }

    private static void CheckSums(Document document, NodeNumbers numbers)
    {
        var (ids, norms, lengths, nodes, coefficients) = document.Sums;
        Require(
            norms.Length == ids.Length && lengths.Length == ids.Length && coefficients.Length == nodes.Length,
            "the lists in \"sums\" differ in length"
        );
        Require(
            !Array.Exists(lengths, length => length < 0) && lengths.Sum(length => (long)length) == nodes.Length,
            "the lengths of the sums do not add up to their terms"
        );
        Require(!Array.Exists(norms, norm => norm is < 0 and not Document.NoNorm), "a sum has a negative norm");
        var seen = new HashSet<long>();
        for (int sum = 0, term = 0; sum < ids.Length; sum++)
        {
            if (ids[sum] != 0)
                CheckIds(document, ids[sum]);
            Require(ids[sum] == 0 || seen.Add(ids[sum]), "two sums have the same id");
            for (var end = term + lengths[sum]; term < end; term++)
                Require((uint)nodes[term] < numbers.FirstSum + sum, "a sum depends on a node that does not come before it");
        }
    }

    private static string? FaultOf(Entry entry, NodeNumbers nodes, TotalRecord[] totals)
    {
        if (entry.Kind is not (Entry.Measurement or Entry.Elements or Entry.Rows or Entry.Computed))
            return "is of an unknown kind";
        if (entry.Kind == Entry.Measurement != entry.Shape is null || entry is { Kind: Entry.Rows, Shape: [] })
            return "has a shape that does not suit its kind";
        if (entry.Kind == Entry.Computed ? entry.Columns.Length > MostColumns : entry.Columns.Length != 1)
            return "has too many columns, or none";

        var size = (entry.Shape ?? []).Aggregate(1.0, (product, length) => length < 0 ? double.NaN : product * length);
        var rows =
            entry.Kind != Entry.Rows ? entry.Values?.Length
            : entry.Columns[0].Consecutive ? (int)Math.Min(size, nodes.Count)
            : entry.Columns[0].Nodes.Length;
        if (rows != size || (entry.Kind != Entry.Rows && entry.Uncertainties?.Length != rows))
            return "has not as many values and uncertainties as its shape needs";
        if (Array.Exists(entry.Uncertainties ?? [], u => u < 0))
            return "has a negative uncertainty";
        if (FaultOf(entry.Columns, rows.Value, nodes, totals) is { } inColumn)
            return inColumn;

        if (entry.Kind == Entry.Rows)
            return nodes.BlockOf(entry.Columns[0], rows.Value) is null ? "is not made of the rows of one block" : null;
        for (var row = 0; entry.Kind != Entry.Computed && row < rows; row++)
        {
            var norm = nodes.NormOf(entry.Columns[0].NodeAt(row));
            var uncertainty = Math.Abs(entry.Columns[0].CoefficientAt(row)) * norm;
            if (norm < 0 || !uncertainty.Equals(entry.Uncertainties![row]))
                return "states an uncertainty that differs from the one that its node gives";
        }

        return null;
    }

    private static string? FaultOf(Column[] columns, int rows, NodeNumbers nodes, TotalRecord[] totals) =>
        columns
            .Select(column =>
                FaultOf(column, rows, column.Total is { } total ? totals.ElementAtOrDefault(total)?.Length ?? 0 : nodes.Count)
            )
            .FirstOrDefault(fault => fault is not null);

    private static string? FaultOf(Column column, int rows, int nodes)
    {
        if (
            (column.Nodes.Length != 1 && (column.Nodes.Length != rows || column.Consecutive))
            || (column.Coefficients.Length != 1 && column.Coefficients.Length != rows)
        )
        {
            return "has a column with neither one element nor one for each row";
        }

        var beyond = column.Consecutive ? rows - 1L : 0;
        var lowest = column is { Consecutive: false, Total: null } ? Document.NoNode : 0;
        if (Array.Exists(column.Nodes, node => node < lowest || node + beyond >= nodes))
            return "depends on a node that is not there";
        for (var row = 0; row < Math.Min(rows, Math.Max(column.Nodes.Length, column.Coefficients.Length)); row++)
        {
            if (column.NodeAt(row) == Document.NoNode && !Presence.IsAbsent(column.CoefficientAt(row)))
                return "has a coefficient without a node";
        }

        return null;
    }
}
