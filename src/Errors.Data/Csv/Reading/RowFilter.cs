using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>Drops what stands among the rows of a table but is none: comments, rules, the header once more, and an end mark.</summary>
internal sealed partial class RowFilter
{
    private readonly Layout layout;
    private readonly CsvReadOptions options;
    private readonly bool hasComments;
    private readonly bool allAreMarked;
    private readonly bool hasCommentedHeader;
    private readonly bool beginsWithTimes;
    private readonly bool endsWithText;

    // The patterns of the first cells, by which a row that was commented out is known.
    private readonly HashSet<string> labelPatterns;

    // The rows between the names and the data, which a logger writes again when it appends.
    private readonly List<Row> heading;

    /// <param name="layout">Where the table is.</param>
    /// <param name="head">The first rows of the file.</param>
    /// <param name="options">What the caller knows.</param>
    public RowFilter(Layout layout, List<Row> head, CsvReadOptions options)
    {
        (this.layout, this.options) = (layout, options);
        heading = head.FindAll(row => row.Line > layout.HeaderLine && row.Line < layout.FirstDataLine && !row.HasNumber);
        var unmarked = head.FindAll(row => row.Line >= layout.FirstDataLine && !row.IsMarked && !RepeatsHeading(row));
        Kinds = new ColumnKinds(layout.Names.Length, unmarked, options);
        Written = new WrittenForm(layout, head, Kinds);
        endsWithText =
            Written.IsPossible
            && !Kinds.IsNumeric(layout.Names.Length - 1)
            && unmarked.Exists(row => row.Cells[^1] is [var first, ..] && char.IsLetter(first));
        labelPatterns = [.. unmarked.Select(row => Pattern(row.Cells[0]))];
        hasComments = head.Exists(row =>
            row.IsMarked && row.Line != layout.HeaderLine && !Comments.IsAttached(row.Cells[0]) && !HasNumberSign(row)
        );
        allAreMarked = unmarked.Count == 0;
        hasCommentedHeader = options.ColumnNames is null && head.Exists(row => row.IsMarked && row.Line == layout.HeaderLine);
        beginsWithTimes = unmarked.Count > 0 && unmarked.TrueForAll(row => Lexicon.IsTime(row.Cells[0]));
    }

    public ColumnKinds Kinds { get; }

    public WrittenForm Written { get; }

    public IEnumerable<Row> Data(IEnumerable<Row> rows)
    {
        Row? segment = null;
        foreach (var row in rows.Where(row => row.Line >= layout.FirstDataLine))
        {
            if (layout.IsLabView && InstrumentLayouts.BeginsSegment(row))
                segment ??= row;
            if (segment is not null && InstrumentLayouts.ChangesUnits(row, layout))
                yield return segment with
                {
                    Fault = (null, "A segment in other units begins here."),
                };
            if (segment is not null && (InstrumentLayouts.NamesSegment(row) || row.IsReadings))
            {
                if (!RepeatsHeader(row) && !row.IsReadings)
                    yield return segment with
                    {
                        Fault = (null, "A segment with other channels begins here."),
                    };
                segment = null;
            }

            if (segment is null && !IsComment(row) && !(Kinds.HasNumbers && IsFurniture(row)))
                yield return Completed(row);
        }
    }

    // A row that fits the table may be data whose first cell begins with #, such as sample #1.
    private bool IsComment(Row row)
    {
        if (!row.IsMarked)
            return false;
        if (row.Cells.Any(cell => cell.AsSpan().ContainsAny('\r', '\n')) && !Kinds.Fit(row))
            throw new CsvReadException(row.Line, null, null, "A quote in this comment runs into the next lines. Close or remove it.");
        if (options.CommentPrefix is null && NamesAnotherTable(row))
        {
            throw new CsvReadException(
                row.Line,
                null,
                null,
                $"This comment may name the columns of a second table. Set HeaderLine = {row.Line} to read that one, or CommentPrefix = \"{row.Cells[0][0]}\" if it is only a comment."
            );
        }

        if (options.CommentPrefix is not null || !row.Cells[0].StartsWith('#') || !Kinds.Fit(row))
            return true;
        if (beginsWithTimes && Lexicon.IsTime(row.Cells[0][1..]))
            return true;
        if (Comments.IsAttached(row.Cells[0]))
            return allAreMarked || !hasComments || char.IsDigit(row.Cells[0][1]) ? false : throw CommentOrRow(row, prefixIfData: "# ");
        if ((allAreMarked && row.HasNumber) || HasNumberSign(row))
            return false;
        return !MayBeWritten(row) || (IsLikeOthers(row) && !Written.IsCertain) ? true : throw CommentOrRow(row, prefixIfData: "");
    }

    private bool MayBeWritten(Row row) => Written.IsPossible && row.IsBare;

    // In "#", "# 12" and "# of runs" the sign stands for the word "number".
    private bool HasNumberSign(Row row) =>
        MayBeWritten(row) && row.HasNumber && NumberSign().IsMatch(row.Cells[0]) && !(char.IsDigit(row.Cells[0][^1]) && IsLikeOthers(row));

    // Without its mark, "# S2" is one of S1 and S3.
    private bool IsLikeOthers(Row row) => row.HasNumber && labelPatterns.Contains(Pattern(row.Cells[0][1..].TrimStart()));

    private static string Pattern(string label) =>
        Run()
            .Replace(label, run => char.IsDigit(run.Value[0]) ? "0"
                : char.IsUpper(run.Value[0]) ? "A"
                : "a");

    private static CsvReadException CommentOrRow(Row row, string prefixIfData) =>
        new(
            row.Line,
            0,
            null,
            $"{Row.Quote(row.Cells[0])} may begin a comment or a row. Set CommentPrefix = \"#\" if it is a comment, or CommentPrefix = \"{prefixIfData}\" if it is data."
        );

    // Prose has longer words than "# t V" has, and none of the header's.
    private bool NamesAnotherTable(Row row)
    {
        if (!hasCommentedHeader || row.Cells[0][0] != '#' || Kinds.Fit(row))
            return false;
        var cells = Comments.Unmarked(row, options);
        string[] names = [.. cells.SelectMany(cell => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
        return names.Length > 1
            && names.Length == layout.Names.Length
            && !names.SequenceEqual(layout.Names)
            && !names.SequenceEqual(layout.Units)
            && HeaderWords.MayBeNames(names)
            && Array.TrueForAll(names, name => name.Length == 1 || layout.Names.Contains(name));
    }

    private bool IsFurniture(Row row) =>
        RepeatsHeader(row) || ((Lexicon.AreRule(row.Cells) || IsEndMark(row) || RepeatsHeading(row)) && !Kinds.Fit(row));

    private bool RepeatsHeading(Row row) =>
        (heading.Count > 0 && row.Cells[0] == InstrumentLayouts.Toa5Title)
        || heading.Exists(above => above.Cells.AsSpan().SequenceEqual(row.Cells));

    private static bool IsEndMark(Row row) =>
        row.Cells[0] is ['>' or 'E' or '*' or '<' or '[', ..] && EndMark().IsMatch(string.Join(' ', row.Cells));

    private bool RepeatsHeader(Row row) =>
        row.Cells.AsSpan().StartsWith(layout.Names) && row.Width == layout.Names.Length && !row.HasNumber;

    private Row Completed(Row row)
    {
        var last = layout.Names.Length - 1;
        if (layout.IsLabView && row.Cells.Length == last && layout.Names[last] == "Comment")
            return row with { Cells = [.. row.Cells, ""] };

        // A remark may follow the last number.
        var cell = row.Cells.ElementAtOrDefault(last) ?? "";
        var isWhole = options.CommentPrefix is "" || cell is "" || row.IsQuoted(last) || endsWithText;
        var remark = isWhole ? -1 : cell.IndexOf(options.CommentPrefix ?? "#", StringComparison.Ordinal);
        return
            remark > 0 && char.IsWhiteSpace(cell[remark - 1]) && Lexicon.IsNumeric(cell[..remark].Trim()) && IsLastNumeric(cell[remark..])
            ? row with
            {
                Cells = [.. row.Cells[..last], cell[..remark].Trim()],
            }
            : row;

        bool IsLastNumeric(string text) => Kinds.IsNumeric(last) || text is [_, ' ', ..];
    }

    [GeneratedRegex(@"^#( of .*| \d+)?$")]
    private static partial Regex NumberSign();

    [GeneratedRegex(@"\d+|\p{L}+")]
    private static partial Regex Run();

    // As in >>>>>End Spectral Data<<<<<.
    [GeneratedRegex(@"^\s*(>+\s*End\b.*<|\W*END\W*)\s*$")]
    private static partial Regex EndMark();
}
