using System.Text.Json.Serialization;

namespace Errors.Storage;

/// <summary>
/// An archive as its file has it; docs/formats.md describes each member. An <em>id</em> is an index into
/// <see cref="Origins"/> times 2³⁶, plus a serial number. A <em>node</em> is a position among the single inputs,
/// then the rows of the blocks, then the sums.
/// </summary>
internal sealed record Document(
    string Format,
    int Version,
    string Checksum,
    Entry[] Entries,
    Guid[] Origins,
    InputColumns Inputs,
    DetailsRecord[] Details,
    BlockRecord[] Blocks,
    PairColumns Correlations,
    LinkRecord[] Links,
    long[] Declared,
    SumColumns Sums,
    TotalRecord[] Totals
)
{
    public const string FormatName = "Errors.MeasurementArchive";
    public const int CurrentVersion = 2;

    /// <summary>Stands for the node of an exact number.</summary>
    public const int NoNode = -1;

    /// <summary>Stands for the norm of a sum that was never asked for it.</summary>
    public const double NoNorm = -1;

    /// <summary>The lowest version that can hold it, which is the one that it is written in.</summary>
    public int VersionNeeded() =>
        Entries.Any(entry => entry.Part is not null || entry.Unit is not null)
        || Details.Any(details => details.Part is not null)
        || Blocks.Any(block => block.Part is not null)
            ? 2
            : 1;
}

internal sealed record InputColumns(long[] Ids, double[] Values, double[] Uncertainties);

internal sealed record DetailsRecord(
    int Input,
    string? Label = null,
    double? DegreesOfFreedom = null,
    long? Group = null,
    DistributionRecord? Distribution = null,
    string? Part = null,
    int? PartDistance = null
);

internal sealed record DistributionRecord(string Name, double[] Parameters);

internal sealed record BlockRecord(long FirstId, double[] Values, double[] Uncertainties, string? Part = null);

internal sealed record PairColumns(long[] First, long[] Second, double[] Coefficients);

/// <summary>Its first block is in the file; its second need not be.</summary>
internal sealed record LinkRecord(long First, long Second, double[] Coefficients);

internal sealed record SumColumns(long[] Ids, double[] Norms, int[] Lengths, int[] Nodes, double[] Coefficients);

/// <summary>Running totals: row i is the sum of steps 0 to i, and a step is the sum over the columns of coefficient times node.</summary>
internal sealed record TotalRecord(int Length, Column[] Steps);

/// <summary>A named measurement or array. In every kind, row i deviates by the sum over its columns of coefficient i times node i.</summary>
internal sealed record Entry(
    string Name,
    string Kind,
    Column[] Columns,
    int[]? Shape = null,
    double[]? Values = null,
    double[]? Uncertainties = null,
    string? Part = null,
    string? Unit = null
)
{
    /// <summary>One measurement, as its node and scale.</summary>
    public const string Measurement = "measurement";

    /// <summary>An array of measurements that were placed in it as they were.</summary>
    public const string Elements = "elements";

    /// <summary>An array of rows of one block, which has their values and uncertainties.</summary>
    public const string Rows = "rows";

    /// <summary>An array that was computed row by row.</summary>
    public const string Computed = "computed";
}

/// <summary>A node and a coefficient for each row. A list with one element stands for all rows.</summary>
/// <param name="Nodes">The nodes.</param>
/// <param name="Coefficients">The coefficients.</param>
/// <param name="Consecutive">Whether each row has the node after that of the row before.</param>
/// <param name="Total">If stated, the running totals whose rows <paramref name="Nodes"/> counts, in place of nodes.</param>
internal sealed record Column(
    int[] Nodes,
    double[] Coefficients,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] bool Consecutive = false,
    int? Total = null
)
{
    public int NodeAt(int row) =>
        Nodes.Length != 1 ? Nodes[row]
        : Consecutive ? Nodes[0] + row
        : Nodes[0];

    public double CoefficientAt(int row) => Coefficients[Coefficients.Length == 1 ? 0 : row];
}
