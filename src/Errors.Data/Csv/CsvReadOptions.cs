using System.Text;

namespace Errors.Data;

/// <summary>What the caller knows about a table of text or a workbook. What is left null is detected, and a file that allows two readings is refused.</summary>
public sealed class CsvReadOptions
{
    /// <summary>Where the named columns get their uncertainties. It overrides what the columns' names suggest.</summary>
    public IDictionary<string, ColumnUncertainty> Uncertainties { get; } = new Dictionary<string, ColumnUncertainty>();

    /// <summary>More names of columns of standard uncertainties, such as <c>e_*</c> or <c>*err</c>. The star stands for the name of the values' column.</summary>
    public ICollection<string> UncertaintyPatterns { get; init; } = [];

    /// <summary>Whether a value whose uncertainty is missing from its column becomes null. Otherwise it is refused.</summary>
    public bool MissingUncertaintyIsNull { get; init; }

    /// <summary>The uncertainty of every column of numbers that has none from the file or from <see cref="Uncertainties"/>.</summary>
    public ColumnUncertainty? DefaultUncertainty { get; init; }

    /// <summary>Whether <c>dx</c> beside <c>x</c> is its uncertainty (true) or data, such as a step (false). Unset, it is the uncertainty, unless a record has a member for it.</summary>
    public bool? DPrefixIsUncertainty { get; init; }

    /// <summary>Columns that are text, whatever they look like. Only their empty cells are null.</summary>
    public ICollection<string> TextColumns { get; } = new HashSet<string>();

    /// <summary>The cells that are null, beside empty ones. Case matters: Na is sodium.</summary>
    public ICollection<string> MissingValues { get; } = new HashSet<string>(Lexicon.MissingValues);

    /// <summary>The encoding of a file that has no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The character between cells. A space stands for any run of spaces and tabs.</summary>
    public char? Separator { get; init; }

    /// <summary>What every comment begins with, or "" if the file has none. Unset, it is <c>#</c>, though a row such as <c>#1,5.2</c> is data.</summary>
    public string? CommentPrefix { get; init; }

    /// <summary>The name of the sheet to read, in a workbook that has several with numbers.</summary>
    public string? Sheet { get; init; }

    /// <summary>A point or a comma. Once it is given, the other one may separate thousands.</summary>
    public char? DecimalSeparator { get; init; }

    /// <summary>The format of the dates and times that records read, such as <c>dd/MM/yyyy</c>; by default, ISO 8601.</summary>
    public string? DateFormat { get; init; }

    /// <summary>The line that names the columns, counted from 1.</summary>
    public int? HeaderLine { get; init; }

    /// <summary>The names of the columns, for a file that has no header.</summary>
    public IReadOnlyList<string>? ColumnNames { get; init; }

    /// <summary>The line on which the data begin, counted from 1: it skips a row of units.</summary>
    public int? FirstDataLine { get; init; }

    /// <summary>How many rows at the end are not data, comments among them. If null, last rows with headings such as Total, or Mean and SD, are refused, and so are formulas that sum up the rows above.</summary>
    public int? FooterRows { get; init; }

    /// <summary>The longest cell, in characters.</summary>
    public int MaxCellLength { get; init; } = 65_536;

    /// <summary>The longest row, in bytes of UTF-8.</summary>
    public int MaxRowBytes { get; init; } = 1_048_576;

    /// <summary>The largest workbook, in bytes once it is unpacked.</summary>
    public long MaxWorkbookBytes { get; init; } = 268_435_456;

    /// <summary>Is told of every 10,000 rows, and of the end.</summary>
    public IProgress<CsvProgress>? Progress { get; init; }

    /// <summary>The first line that the caller has not ruled out.</summary>
    internal int FirstLine => HeaderLine ?? (ColumnNames is null ? 1 : FirstDataLine ?? 1);

    internal static CsvReadOptions Checked(CsvReadOptions? options)
    {
        var problem = options switch
        {
            null => null,
            { HeaderLine: < 1 } or { FirstDataLine: < 1 } => "HeaderLine and FirstDataLine count from 1.",
            { FooterRows: < 0 } => "FooterRows cannot be negative.",
            { MaxCellLength: < 1 } or { MaxRowBytes: < 1 } or { MaxWorkbookBytes: < 1 } =>
                "MaxCellLength, MaxRowBytes and MaxWorkbookBytes must be positive.",
            { UncertaintyPatterns: var patterns }
                when patterns?.All(pattern => pattern?.Length > 1 && pattern.Count(c => c == '*') == 1) != true =>
                "Each of UncertaintyPatterns needs one star and some text, as in e_* or *err.",
            { HeaderLine: not null, ColumnNames: not null } =>
                "ColumnNames is for a file without a header, so HeaderLine cannot be set too. To replace a header, set FirstDataLine.",
            { ColumnNames: { } names } when names.Count == 0 || names.Any(string.IsNullOrWhiteSpace) =>
                "ColumnNames needs a name for each column.",
            { DefaultUncertainty.Column: not null } => "DefaultUncertainty cannot come from one column. Use Uncertainties.",
            _ when options.FirstDataLine <= options.HeaderLine => "FirstDataLine must come after HeaderLine.",
            _ when options.Uncertainties.Values.Any(rule => rule is null) =>
                "Uncertainties holds a null. For plain data, use ColumnUncertainty.None.",
            _ => Lexicon.SeparatorProblem(options.Separator, options.DecimalSeparator),
        };
        return problem is null ? options ?? new() : throw new ArgumentException(problem, nameof(options));
    }
}
