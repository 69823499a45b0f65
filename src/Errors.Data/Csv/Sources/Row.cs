namespace Errors.Data;

/// <summary>A row of a file that is not empty.</summary>
/// <param name="Line">The line on which it begins.</param>
/// <param name="Cells">Its cells, without the spaces outside their quotes.</param>
/// <param name="AfterGap">Whether an empty row comes just before it.</param>
/// <param name="Fault">What is wrong with it, which matters only if it turns out to be part of the table.</param>
internal sealed record Row(long Line, string[] Cells, bool AfterGap, (int? Column, string Cause)? Fault)
{
    /// <summary>Whether it begins with a comment's mark, outside quotes.</summary>
    public bool IsMarked { get; init; }

    /// <summary>Whether it is a line as <c>Write</c> makes them: delimited, with no spaces around its cells, in a file with line feeds.</summary>
    public bool IsBare { get; init; }

    /// <summary>Which cells are in quotes; null if none.</summary>
    public bool[]? Quoted { get; init; }

    /// <summary>The first cell in which a workbook's formula sums up rows above it; null if none.</summary>
    public int? SummaryColumn { get; init; }

    /// <summary>Which cells a workbook stores as numbers or dates. Their text is in the invariant culture, whatever the other cells use.</summary>
    public bool[]? Typed { get; init; }

    /// <summary>Which cells a workbook shows as percentages; null if none.</summary>
    public bool[]? Percentages { get; init; }

    /// <summary>How many rows were read before it.</summary>
    public long Index { get; set; }

    /// <summary>The number of blank cells before the first that is not.</summary>
    public int Margin => Math.Max(0, Array.FindIndex(Cells, cell => !string.IsNullOrWhiteSpace(cell)));

    /// <summary>The number of cells up to the last that is not blank.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !string.IsNullOrWhiteSpace(cell)) + 1;

    public bool HasNumber => Array.Exists(Cells, cell => Lexicon.IsNumeric(cell.Trim()));

    /// <summary>Whether it has several cells, and nothing in them but numbers and times.</summary>
    public bool IsReadings =>
        Width - Margin > 1
        && HasNumber
        && Array.TrueForAll(Cells, cell => cell.Trim() is var text && (text == "" || Lexicon.IsNumeric(text) || Lexicon.IsTime(text)));

    public bool IsTyped(int column) => Typed?[column] ?? false;

    public bool IsQuoted(int column) => Quoted?[column] ?? false;

    /// <summary>A cell as a message shows it.</summary>
    public static string Quote(string cell) =>
        $"'{string.Concat(cell.Take(40).Select(c => char.IsControl(c) ? '␣' : c))}{(cell.Length > 40 ? "…" : "")}'";

    /// <summary>The fault of the first cell that is too long, if one is.</summary>
    public static (int? Column, string Cause)? TooLong(string[] cells, CsvReadOptions options)
    {
        for (var i = 0; i < cells.Length; i++)
        {
            if (cells[i].Length > options.MaxCellLength)
                return (i, $"The cell has {cells[i].Length} characters, and MaxCellLength is {options.MaxCellLength}.");
        }

        return null;
    }

    /// <summary>The rows that tell a table's width: all, but for lines of prose if some rows are numbers in columns.</summary>
    public static List<Row> WithoutProse(List<Row> rows) =>
        rows.Count(row => row.Width > 1 && row.HasNumber) > 1 ? rows.FindAll(row => row.Width > 1 || row.HasNumber) : rows;

    /// <summary>The width that covers the most cells, so that a few short titles or one long row do not count.</summary>
    public static int UsualWidth(IEnumerable<int> widths) =>
        widths
            .CountBy(width => width)
            .OrderByDescending(rows => (long)rows.Key * rows.Value)
            .ThenByDescending(rows => rows.Value)
            .FirstOrDefault()
            .Key;
}
