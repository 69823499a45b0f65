using System.Text.RegularExpressions;
using CsvHelper;

namespace Errors.Data;

/// <summary>How evenly a separator splits the first rows of a file.</summary>
/// <param name="Separator">The separator.</param>
/// <param name="Lines">The lines that it splits into the usual number of cells, if that is more than one.</param>
/// <param name="Untidy">The cells in those that hold another separator or stray quotes.</param>
/// <param name="Numbers">The cells in those that are numbers.</param>
/// <param name="IsExact">Whether it splits every row alike, and leaves no cell of the first empty.</param>
internal sealed record SeparatorFit(char Separator, HashSet<long> Lines, int Untidy, int Numbers, bool IsExact)
{
    public (int Rows, int Tidiness) Rank => (Lines.Count, -Untidy);
}

/// <summary>Finds the separator that splits the most rows alike. CsvHelper's own detection is not told of titles and decimal commas, and never refuses.</summary>
internal static partial class SeparatorSearch
{
    private const int Rows = 500;

    /// <summary>The separator that Excel's first line <c>sep=;</c> declares.</summary>
    public static char? OfSepLine(TextFile text) =>
        text.Lines[0] is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var separator] && Lexicon.SeparatorProblem(separator, null) is null
            ? separator
            : null;

    /// <summary>The separator of a LabVIEW file, whose many lines of settings may outnumber its rows.</summary>
    public static char? OfLabView(TextFile text) =>
        text.Lines[0].TrimStart('"').StartsWith(InstrumentLayouts.LabViewTitle, StringComparison.Ordinal)
            ? text.Lines.Select(line => Setting().Match(line)).FirstOrDefault(match => match.Success)?.Groups[1].Value[0]
            : null;

    /// <summary>The usual separators, the best first.</summary>
    public static SeparatorFit[] Ranked(TextFile text, CsvReadOptions options) =>
        [.. ",;\t|".Select(separator => Fit(text, separator, options)).OrderByDescending(fit => fit.Rank)];

    public static char Choose(SeparatorFit[] ranked, CsvReadOptions options)
    {
        if (ranked[0].Lines.Count == 0)
            return options.DecimalSeparator == ',' ? ';' : ',';
        return ranked[0].Rank != ranked[1].Rank
            ? ranked[0].Separator
            : throw new CsvReadException(
                options.FirstLine,
                null,
                null,
                $"The cells could be separated by {Name(ranked[0].Separator)} or by {Name(ranked[1].Separator)}. Set Separator."
            );
    }

    // With decimal commas, a comma can split the rows as evenly as the separator does, but it leaves cells such as 5;2.
    public static SeparatorFit Fit(TextFile text, char separator, CsvReadOptions options)
    {
        var malformed = new HashSet<long>();
        using var reader = CsvReader.Create(text.Head, DelimitedRows.Parsing(separator, record => malformed.Add(record.LineNumber)));
        var (rows, comments) = (new List<Row>(), new List<Row>());
        while (rows.Count < Rows && reader.Read())
        {
            var row = new Row(reader.LineNumber, [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetString)], false, null);
            if (row.Line >= options.FirstLine && row.Width > 0)
                (
                    Comments.Marks(row.Cells[0], options)
                    && reader.GetRawSpan(0) is not [(byte)'"', ..]
                    && !row.HasNumber
                    && row.Line != options.HeaderLine
                        ? comments
                        : rows
                ).Add(row);
        }

        if (rows.Count == 0)
            rows = comments;
        var width = options.ColumnNames?.Count ?? Row.UsualWidth(Row.WithoutProse(rows).Select(row => row.Cells.Length));
        var even = rows.FindAll(row => width > 1 && row.Cells.Length == width);
        return new SeparatorFit(
            separator,
            [.. even.Select(row => row.Line)],
            even.Sum(row => row.Cells.Count(IsUntidy) + (malformed.Contains(row.Line) ? width : 0)),
            even.Sum(row => row.Cells.Count(Lexicon.IsNumeric)),
            even.Count > 0 && even.Count == rows.Count && !even[0].Cells.Contains("")
        );
    }

    private static bool IsUntidy(string cell) =>
        cell.Replace(", ", "", StringComparison.Ordinal).AsSpan().ContainsAny(",;\t|") && !Lexicon.IsNumeric(cell);

    private static string Name(char separator) => separator == '\t' ? "tabs" : $"'{separator}'";

    [GeneratedRegex("^\"?Separator\"?([\t,;])")]
    private static partial Regex Setting();
}
