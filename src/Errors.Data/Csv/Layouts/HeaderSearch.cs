namespace Errors.Data;

/// <summary>Finds the row that names the columns, below any title. It never passes over a row that could be the header or data.</summary>
internal sealed class HeaderSearch
{
    private readonly List<Row> all;
    private readonly CsvReadOptions options;

    // The rows that are neither comments nor rules, and their usual width.
    private readonly List<Row> rows;
    private readonly int width;

    private HeaderSearch(List<Row> all, CsvReadOptions options)
    {
        (this.all, this.options) = (all, options);
        rows = all.FindAll(row => !row.IsMarked && !Lexicon.AreRule(row.Cells));
        if (rows.Count == 0)
            rows = all;
        width = Row.UsualWidth(Row.WithoutProse(rows).Select(row => row.Width));
    }

    /// <summary>The layout that the first rows of a file show.</summary>
    public static Layout Find(List<Row> rows, CsvReadOptions options)
    {
        if (options.ColumnNames is { } names)
            return new Layout(1, [.. names], 1);
        if (rows.Count == 0)
        {
            var cause = options.HeaderLine is null ? "The file is empty." : "The file ends before HeaderLine.";
            throw new CsvReadException(options.FirstLine, null, null, cause);
        }

        var search = new HeaderSearch(rows, options);
        if (options.HeaderLine is not { } line)
            return InstrumentLayouts.Recognize(rows) ?? search.Find();
        return rows[0].Line == line
            ? search.Under(rows[0])
            : throw new CsvReadException(line, null, null, "HeaderLine names this line, but no row begins on it.");
    }

    private Layout Find()
    {
        var index = rows.FindIndex(row => row.Width >= width);

        // A title can be as wide as the table. Then a gap follows it, and the header stands right above the first numbers.
        var firstNumbers = rows.FindIndex(index, row => row.HasNumber);
        if (firstNumbers > index + 1 && rows[firstNumbers - 1] is { AfterGap: true } above && above.Width >= width && AllNames(above))
            index = firstNumbers - 1;
        if (BelowSettings(index) is { } belowSettings)
            return Under(belowSettings);
        if (InComment(index) is { } commented)
            return commented;

        var header = rows[index];
        var before = all.FindLast(row => row.Line < header.Line);
        var closeBelow = before is not null && !header.AfterGap && !before.IsMarked && !before.Cells[0].StartsWith('#');
        if (closeBelow && !(AllNames(header) && firstNumbers > index))
        {
            throw Layout.NoHeader(
                header.Line,
                null,
                $"This row has {header.Width} cells and the one above has {before!.Width}, so it is unclear which is the header. "
                    + "If these are decimal commas, set Separator = ';'.",
                width
            );
        }

        var number = Array.FindIndex(header.Cells, cell => Lexicon.IsNumeric(cell.Trim()));
        if (number < 0)
            return Under(header);
        var start = Math.Max(index, FirstReadings(index));
        throw new CsvReadException(
            header.Line,
            number,
            null,
            $"{Row.Quote(header.Cells[number])} is a number, so this row may be data. Set HeaderLine = {header.Line} if it is the header. "
                + Layout.WithoutHeader(rows[start].Line, Math.Max(width, rows[start].Width))
        );
    }

    /// <summary>The layout below a header. It passes over units that cannot be data: those in brackets, in a comment, or above a rule.</summary>
    private Layout Under(Row header)
    {
        var layout = new Layout(header.Line, Comments.Names(header, options), header.Line + 1);
        var below = all.Where(row => row.Line > header.Line).Take(3).ToList();
        if (below is not [var next, ..] || next.HasNumber || !rows.Exists(row => row.Line > next.Line && row.HasNumber))
            return layout;

        var units = Comments.Unmarked(next, options);
        var rule = below.TakeWhile(row => !row.HasNumber).Take(2).FirstOrDefault(row => Lexicon.AreRule(Comments.Unmarked(row, options)));
        if (rule is not null)
            return layout with { FirstDataLine = rule.Line + 1, Units = rule == next ? [] : units };

        // "(blank)" among empty cells is a sample without readings. Units stand above numbers.
        var numbers = rows.First(row => row.Line > next.Line && row.HasNumber).Cells;
        var isAboveNumbers = units.Zip(numbers).Any(column => column.First != "" && Lexicon.IsNumeric(column.Second.Trim()));
        if (
            (isAboveNumbers && HeaderWords.AreBracketed(units))
            || ((next.IsMarked || next.Line < options.FirstDataLine) && HeaderWords.MayBeUnits(units))
        )
            return layout with { FirstDataLine = next.Line + 1, Units = units };
        return layout;
    }

    // Instruments list their settings as "key,value" above columns of readings, so the first wide row is not the header.
    private Row? BelowSettings(int index)
    {
        var start = FirstReadings(index);
        if (start < index + 3)
            return null;
        var header = rows[start - 1];
        var settings = rows[index..(start - 1)];
        var areSettings =
            settings.TrueForAll(row => row.Cells[0] is [var first, ..] && !char.IsDigit(first))
            && (header.HasNumber || settings.Exists(row => row.HasNumber || row.Width < header.Width || row.Cells[0][0] == '#'));
        if (!areSettings)
            return null;
        if (header.Width < rows[start].Width || !AllNames(header))
        {
            // Numbers below text in every column are not the same table. Below labels and numbers, they are.
            return settings.Skip(1).Any(row => !row.HasNumber && AllNames(row))
                ? throw Layout.NoHeader(
                    rows[start].Line,
                    null,
                    "Columns of numbers begin here, but the row above does not name them.",
                    rows[start].Width
                )
                : null;
        }

        var upper = settings[^1];
        return header.AfterGap || upper.Width < header.Width || !AllNames(upper) || !HeaderWords.MayBeUnits(header.Cells)
            ? header
            : throw new CsvReadException(
                upper.Line,
                null,
                null,
                $"The row below this one may hold units. If so, set HeaderLine = {upper.Line} and FirstDataLine = {rows[start].Line}; if not, HeaderLine = {header.Line}."
            );
    }

    /// <summary>The index of the first row of nothing but numbers and times, if another follows it; else −1.</summary>
    private int FirstReadings(int from) =>
        rows.FindIndex(from, row => row.IsReadings) is >= 0 and var start && (rows.ElementAtOrDefault(start + 1)?.IsReadings ?? false)
            ? start
            : -1;

    private Layout? InComment(int index)
    {
        var first = rows[index];
        var comments = all.TakeWhile(row => row.Line < first.Line).Reverse().TakeWhile(row => row.IsMarked).ToList();
        var areCells = comments.TrueForAll(row => Comments.IsAttached(row.Cells[0])) && !rows.Exists(row => row.HasNumber);
        if (areCells && comments is [.., { Line: 1 } top] && Candidate(top) is not null)
            return Under(top);

        var lines = comments
            .Where(row => Comments.Unmarked(row, options) is var cells && cells is not [""] && !Lexicon.AreRule(cells))
            .SkipWhile(row => row.HasNumber && row.Width == first.Width)
            .ToList();
        if (lines is not [var last, ..] || Candidate(last) is not { } lower)
        {
            var texts = comments.Select(row => (row.Line, string.Join(", ", Comments.Unmarked(row, options)))).Reverse();
            return first.HasNumber ? Comments.Numbered(texts, width) : null;
        }

        var mayBeWritten = last.Line == 1 && Comments.Names(last, options)[0].StartsWith('#') && !rows.Exists(row => row.IsReadings);
        if (first.HasNumber || mayBeWritten || !AllNames(first))
            return lower.Below(lines.Count > 1 && lines[1].Line == last.Line - 1 ? Candidate(lines[1]) : null, first.Line);
        if (HeaderWords.AreBracketed(first.Cells) || Array.TrueForAll(first.Cells, cell => cell == "-"))
            return Under(last);
        return width == 1 || rows.Exists(row => row.HasNumber)
            ? null
            : new HeaderCandidate(first.Line, first.Cells).Below(lower, first.Line + 1);

        HeaderCandidate? Candidate(Row row)
        {
            var names = Comments.Names(row, options);
            var fits =
                names.Length >= width
                && names.Length <= first.Cells.Length
                && (width > 1 || !names[0].Contains(' ', StringComparison.Ordinal));
            var areNames = row.Line == 1 && names[0].StartsWith('#') ? !row.HasNumber : HeaderWords.MayBeNames(names);
            return fits && areNames ? new HeaderCandidate(row.Line, names) : null;
        }
    }

    // The first name may be blank, as above row numbers, and so may those above the empty columns to the left of a table.
    private bool AllNames(Row row)
    {
        var margin = rows.Where(other => other.HasNumber).Select(other => other.Margin).DefaultIfEmpty().Min();
        return !row.HasNumber
            && !row
                .Cells.Take(width)
                .Skip(Math.Max(1, margin))
                .Any(cell => string.IsNullOrWhiteSpace(cell) || options.MissingValues.Contains(cell));
    }
}
