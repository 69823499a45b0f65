using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>Notices rows that sum up the others: last rows with labels such as Mean and SD, and a workbook's formulas.</summary>
internal static partial class SummaryRows
{
    private const int Most = 20;

    /// <summary>Passes rows on, but throws what <paramref name="refusal"/> makes of the first summary, the column that shows it, and the sign.</summary>
    public static IEnumerable<Row> Refuse(
        IEnumerable<Row> rows,
        Row[] sample,
        WrittenForm written,
        Func<Row, int, string, Exception> refusal
    )
    {
        var held = new List<Row>();
        var hasData = false;
        foreach (var row in rows)
        {
            if (row.SummaryColumn is { } column)
                throw held.Exists(NamesSummary) ? Headed(held[0]) : refusal(row, column, "This cell's formula draws on the rows above it");
            if (MayBeSummary(row) && held.Count < Most && !written.MarksAsData(row))
            {
                held.Add(row);
                continue;
            }

            foreach (var earlier in held)
                yield return earlier;
            held.Clear();
            hasData = true;
            yield return row;
        }

        // Max may be a person, N an element and SD a state. And where totals stand among the other rows too, they are the data.
        var isClear = held.Exists(NamesTotal) || (held.Exists(NamesSummary) && held.Count > 1);
        if (!hasData && held.Count > 1 && NamesTotal(held[^1]))
            throw Headed(held[^1]);
        if (hasData && isClear && !Array.Exists(sample, row => row.Line < held[0].Line && NamesTotal(row)))
            throw Headed(held[0]);
        foreach (var row in held)
            yield return row;

        Exception Headed(Row row) => refusal(row, row.Margin, $"This row is headed {Row.Quote(row.Cells[row.Margin].Trim())}");
    }

    private static bool NamesTotal(Row row) => Lexicon.NamesTotal(row.Cells[row.Margin]);

    private static bool NamesSummary(Row row) => Lexicon.NamesSummary(row.Cells[row.Margin]);

    private static bool MayBeSummary(Row row) =>
        Lexicon.WithoutCount(row.Cells[row.Margin]) is { Length: > 0 and < 30 } label
        && (!label.AsSpan().ContainsAnyInRange('0', '9') || label.Contains('%', StringComparison.Ordinal))
        && (Lexicon.NamesSummary(label) || Other().IsMatch(label))
        && row.HasNumber;

    [GeneratedRegex(
        @"^(s\.?d\.?|s|σ|sem?|%? ?(rsd|cv)( ?\(?%\)?)?|n|count|min\.?|max\.?|minimum|maximum|range|var|u|uncertainty|\d\d ?% ?ci|ci ?\d\d ?%):?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Other();
}
