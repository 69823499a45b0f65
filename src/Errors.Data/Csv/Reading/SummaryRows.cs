using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>Notices rows at the end of a table that sum up the others, such as Mean and SD.</summary>
internal static partial class SummaryRows
{
    private const int Most = 20;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    /// <summary>Passes rows on, but throws what <paramref name="refusal"/> makes of the first summary and the column of its label.</summary>
    public static IEnumerable<Row> Refuse(IEnumerable<Row> rows, Row[] sample, Func<Row, int, Exception> refusal)
    {
        var held = new List<Row>();
        var hasData = false;
        foreach (var row in rows)
        {
            if (IsSummary(row) && held.Count < Most)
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
        var first = held.FindIndex(row => Total().IsMatch(Label(row)) || Statistic().IsMatch(Label(row)));
        var isClear = held.Exists(row => Total().IsMatch(Label(row))) || (first >= 0 && held.Count > 1);
        if (!hasData && held.Count > 1 && Total().IsMatch(Label(held[^1])))
            throw refusal(held[^1], held[^1].Margin);
        if (hasData && isClear && !Array.Exists(sample, row => row.Line < held[0].Line && Total().IsMatch(Label(row))))
            throw refusal(held[0], held[0].Margin);
        foreach (var row in held)
            yield return row;
    }

    private static bool IsSummary(Row row) =>
        Label(row) is { Length: > 0 and < 30 } label
        && (!label.AsSpan().ContainsAnyInRange('0', '9') || label.Contains('%', StringComparison.Ordinal))
        && (Total().IsMatch(label) || Statistic().IsMatch(label) || Other().IsMatch(label))
        && row.HasNumber;

    // Without a note such as (n = 5).
    private static string Label(Row row) =>
        row.Cells[row.Margin].Trim() is var label && label.IndexOf(" (n", StringComparison.OrdinalIgnoreCase) is > 0 and var note
            ? label[..note]
            : label;

    [GeneratedRegex("^((grand )?totals?|sum|(mean|average)( value)?):?$", AnyCase)]
    private static partial Regex Total();

    [GeneratedRegex(
        @"^(avg\.?|median|mittelwert|summe|moyenne|(st|std|standard)\.?[ _]?(dev|deviation|err|error)\.?|std\.?|variance):?$",
        AnyCase
    )]
    private static partial Regex Statistic();

    [GeneratedRegex(
        @"^(s\.?d\.?|s|σ|sem?|%? ?(rsd|cv)( ?\(?%\)?)?|n|count|min\.?|max\.?|minimum|maximum|range|var|u|uncertainty|\d\d ?% ?ci|ci ?\d\d ?%):?$",
        AnyCase
    )]
    private static partial Regex Other();
}
