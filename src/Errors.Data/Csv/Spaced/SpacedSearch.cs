using System.Globalization;
using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>Finds lines of numbers between spaces, and decides whether they are the file's table.</summary>
internal sealed partial class SpacedSearch
{
    private const int MostLines = 1000;

    private readonly CsvReadOptions options;
    private readonly SpacedLine[] lines;
    private readonly SpacedLine[] data;

    public SpacedSearch(TextFile text, CsvReadOptions options)
    {
        this.options = options;
        var firstData = options.FirstDataLine ?? options.HeaderLine + 1L ?? 1;
        var body = 0;
        lines =
        [
            .. text
                .Lines.Select((line, i) => (Text: line, Number: i + 1))
                .Where(line => line.Number >= options.FirstLine && !string.IsNullOrWhiteSpace(line.Text))
                .SkipLast(text.HeadIsAll ? options.FooterRows ?? 0 : 0)
                .Select(line => new SpacedLine(line.Number, line.Text, options))
                .TakeWhile(line => line.IsMarked || line.Number < firstData || ++body <= MostLines),
        ];
        data = FirstRun([.. lines.Where(line => line.Number >= firstData && !line.IsMarked && !line.IsRule)]);
    }

    private int Numbers => data.Sum(line => line.Numbers);

    /// <summary>Whether the data are too full of numbers to be a column of text or a list of settings.</summary>
    private bool AreClearlyColumns =>
        data.Length > 0 && 2 * data.Count(line => line.Figures > 1 && 2 * line.Figures >= line.Words.Length) >= data.Length;

    /// <summary>The table, where the caller has said that spaces separate it; null if the file has no lines of data.</summary>
    public SpacedTable? Required()
    {
        var rows =
            data.Length > 0 ? data : [.. lines.Where(line => !line.IsMarked && !line.IsRule).Skip(options.ColumnNames is null ? 1 : 0)];
        return rows.Length == 0 ? null : new SpacedHeader(lines, rows, options).Find() ?? throw NoHeader(rows);
    }

    /// <summary>The table, if spaces explain the file better than the best separator does; else null.</summary>
    public SpacedTable? InPlaceOf(SeparatorFit best)
    {
        if (data.Length == 0 || options.ColumnNames is [_] || Row.UsualWidth(data.Select(line => line.Words.Length)) < 2)
            return null;
        if (best.Lines.Count == 0 && IsOneColumnOfLabels())
            return null;
        if (best.Separator == ',' && AreDecimalCommas())
            return Header() ?? throw NoHeader(data);
        if (best.IsExact && best.Lines.Min() < data[0].Number)
            return null;
        var separated = data.Count(line => best.Lines.Contains(line.Number));
        if (2 * separated >= data.Length)
            return AmongSeparators(best, isEven: separated == data.Length);
        var comesBelow = best.Lines.Count(line => line > data[^1].Number) > 1;
        if (best.Numbers >= Numbers || (comesBelow && !AreClearlyColumns))
            return null;

        var table = Header();
        if (table is { Layout.Names.Length: > 1 } && IsConvincing(table))
            return table;
        var areColumns =
            AreClearlyColumns || (best.Lines.Count == 0 && data.All(line => line.HasWideGap || line is { IsReadings: true, Numbers: > 2 }));
        return areColumns && !IsOneColumnInThousands() ? throw NoHeader(data) : null;
    }

    // Tabs that only align, a header with spaces above rows with tabs, or decimal commas.
    private SpacedTable? AmongSeparators(SeparatorFit best, bool isEven)
    {
        var first = lines.LastOrDefault(line => line.Number < data[0].Number && line.Words.Length > 0);
        var separators = data[0].Text.Trim().Count(c => c == best.Separator);
        var isUntidy = data.Any(line => line.Words.Any(word => !word.IsNumber && word.Text.AsSpan().ContainsAny(",;|")));
        if (
            isUntidy
            || (isEven && (first is null || best.Lines.Contains(first.Number) || first.Text.Count(c => c == best.Separator) == separators))
        )
            return null;
        if (Header() is not { Columns.IsWordByWord: true } table)
            return null;
        var header = Array.Find(lines, line => line.Number == table.Layout.HeaderLine);
        var isTitle =
            options.HeaderLine is null
            && header is { IsMarked: false }
            && HeaderWords.MayBeTitle(header.Text)
            && char.IsUpper(header.Words[0].Text[0]);
        return isEven && (isTitle || best.Lines.Contains(table.Layout.HeaderLine)) && best.Separator != ',' ? null : table;
    }

    // Under a header such as "Time, s   Voltage, V", commas split every line alike too. Written CSV has no such spaces.
    private bool AreDecimalCommas() =>
        Array.TrueForAll(data, line =>
            line.Words.Length > 1 && line.Numbers == line.Words.Length && line.Text.Contains(',', StringComparison.Ordinal)
        )
        && lines.LastOrDefault(line => line.Number < data[0].Number) is { } above
        && above.Text.Contains(',', StringComparison.Ordinal)
        && above.Words.Length >= data[0].Words.Length
        && !above.Text.Contains('"', StringComparison.Ordinal)
        && (above.Text.Contains(", ", StringComparison.Ordinal) || (above.HasWideGap && Array.TrueForAll(data, line => line.HasWideGap)))
        && !IsOneColumnInThousands();

    // Version 0.1.0 wrote "rod id" over "A 1" without quotes. Readings have decimals or signs, or more digits under a name other than "id".
    private bool IsOneColumnOfLabels()
    {
        var isBare = lines
            .Index()
            .All(line => line.Item.Number == line.Index + 1 && !line.Item.HasWideGap && line.Item.Text is not [' ', ..]);
        if (!isBare || lines[0].IsMarked || options.ColumnNames is not null || data[0].Number == 1)
            return false;
        var namesLabels = lines[0].Words is [_] || (lines[0].Words is [.., var last] && LabelName().IsMatch(last.Text));
        return lines
            .Skip(1)
            .All(line =>
                !line.IsReadings
                && line.Words.Where(word => word.IsNumber)
                    .All(word => word.Text.All(char.IsAsciiDigit) && (namesLabels || word.Text.Length < 3))
            );
    }

    private SpacedTable? Header() => new SpacedHeader(lines, data, options).Find();

    // A column of text has numbers between spaces too, but not in the same place of every line from the top.
    private bool IsConvincing(SpacedTable table)
    {
        if (AreClearlyColumns)
            return true;
        var width = table.Columns.Names.Length;
        string[][] rows =
        [
            .. lines
                .Where(line => line.Number >= table.Layout.FirstDataLine && !line.IsMarked && !line.IsRule)
                .Select(line => table.Columns.Cut(line.Words) ?? []),
        ];
        var numbers = Enumerable
            .Range(0, width)
            .Max(column => rows.Count(cells => column < cells.Length && Lexicon.IsNumeric(cells[column])));
        if (data.Any(line => line.HasWideGap))
            return 2 * numbers >= rows.Length;
        var isBelowText = lines.Any(line => line.Number == table.Layout.HeaderLine - 1 && !line.IsMarked);
        return 2 * numbers > rows.Length && (!isBelowText || (numbers == rows.Length && numbers > 1));
    }

    // 1 512 is one number under a header of one name, or among numbers without a space. But 400 512, 410 498, 420 731 has an axis in front.
    private bool IsOneColumnInThousands()
    {
        if (!Array.TrueForAll(data, line => line.Words.Length == 1 || Lexicon.HasSpacedThousands(line.Text.Trim())))
            return false;
        if (Array.Exists(data, line => line.Words.Length == 1))
            return true;
        var leading = Array.ConvertAll(data, line => int.Parse(line.Words[0].Text, CultureInfo.InvariantCulture));
        int[] steps = [.. leading.Zip(leading.Skip(1), (before, after) => after - before)];
        var isAxis =
            steps is [not 0 and var step, _, ..]
            && Array.TrueForAll(steps, other => other == step || (steps.Length > 3 && Math.Sign(other) == Math.Sign(step)))
            && data.DistinctBy(line => line.Words[1].Text).Skip(1).Any();
        return !isAxis && lines.LastOrDefault(line => line.Number < data[0].Number)?.Names().Length == 1;
    }

    /// <summary>The lines of data: the run of lines with numbers that has the most, or an earlier one that must not pass for a title.</summary>
    private SpacedLine[] FirstRun(SpacedLine[] body)
    {
        var runs = new List<List<SpacedLine>> { new() };
        foreach (var line in body)
        {
            if (line.Numbers > 0)
                runs[^1].Add(line);
            else if (runs[^1].Count > 0)
                runs.Add([]);
        }

        SpacedLine[][] trimmed = [.. runs.Where(run => run.Count > 0).Select(WithoutSettings)];
        if (trimmed.MaxBy(run => run.Sum(line => line.Figures * Math.Pow((double)line.Figures / line.Words.Length, 2))) is not { } best)
            return [];
        var pattern = UsualPattern(best);
        return trimmed.First(run =>
            run == best
            || run.Count(line => line is { IsReadings: true, Numbers: > 1 }) > 1
            || (UsualPattern(run) == pattern && (run[0].IsReadings || HasLineAsWideAbove(run[0])))
        );
    }

    private bool HasLineAsWideAbove(SpacedLine first) =>
        lines.LastOrDefault(line => line.Number < first.Number && !line.IsRule) is { } above
        && above.Names().Length == first.Words.Length
        && !HeaderWords.IsPhrase(above.Text);

    // "Points: 100" above rows that begin with a number is not one of them.
    private static SpacedLine[] WithoutSettings(List<SpacedLine> run)
    {
        var start = run.FindIndex(line => line.IsReadings);
        var areReadings = start > 0 && 2 * run.Count(line => line.IsReadings) > run.Count - start;
        return areReadings && run[..start].TrueForAll(line => !line.Words[0].IsNumber) ? [.. run[start..]] : [.. run];
    }

    private static string UsualPattern(SpacedLine[] run) => run.CountBy(line => line.Pattern).MaxBy(pattern => pattern.Value).Key;

    private CsvReadException NoHeader(SpacedLine[] rows)
    {
        var width = Row.UsualWidth(rows.Select(line => line.Words.Length));
        var cause = $"Spaces divide the rows from here on into {width} cells,";
        var oneColumn = Array.TrueForAll(rows, line => Lexicon.IsNumeric(line.Text.Trim()))
            ? " If each row is one number, set Separator = ';'."
            : "";
        return options switch
        {
            { ColumnNames: { } names } => new(rows[0].Number, null, null, $"{cause} but ColumnNames has {names.Count} names."),
            { HeaderLine: not null } => new(
                rows[0].Number,
                null,
                null,
                $"{cause} but HeaderLine does not have a name for each. In its place, set ColumnNames to {width} names and FirstDataLine = {rows[0].Number}.{oneColumn}"
            ),
            _ => Layout.NoHeader(rows[0].Number, null, $"{cause} and no line above clearly has a name for each.{oneColumn}", width),
        };
    }

    [GeneratedRegex(@"^(id|name|no\.?|number|code|label)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LabelName();
}
