using System.Globalization;

namespace Errors.Data;

/// <summary>The table in a file: its columns' names, a sample of its first rows to decide by, and then all its rows in turn.</summary>
internal sealed class CsvTable : IDisposable
{
    private const int SampleRows = 1000;
    private const int SampleCharacters = 1 << 22;
    private const int RowsBetweenReports = 10_000;
    private const int LongestFooter = 10_000;

    private readonly IRowSource source;
    private readonly CancellationToken cancellationToken;
    private readonly RowFilter filter;
    private readonly Queue<Row> ahead = new();
    private readonly Row[] firstRows;
    private readonly double[] missingNumbers;
    private long rowsRead;
    private bool ended;

    private CsvTable(IRowSource source, CsvReadOptions options, CancellationToken cancellationToken)
    {
        (this.source, Options, this.cancellationToken) = (source, options, cancellationToken);
        missingNumbers = [.. options.MissingValues.Select(NumberOrNaN).Where(number => double.IsFinite(number) && number != 0)];
        var head = ReadHead();
        var layout = source.Layout ?? HeaderSearch.Find(head, options);
        if (options.ColumnNames is null && head.Find(row => row.Line == layout.HeaderLine) is { Fault: var (column, cause) } header)
            throw new CsvReadException(header.Line, column, null, cause);

        // The names that a caller gives for a sheet begin at its first column that is in use.
        var margin = IsSheet && options.ColumnNames is not null && head.Count > 0 ? head.Min(row => row.Margin) : 0;
        Layout = layout with
        {
            Names = [.. Enumerable.Repeat("", margin), .. layout.Names],
            FirstDataLine = options.FirstDataLine > layout.HeaderLine ? options.FirstDataLine.Value : layout.FirstDataLine,
        };
        Headings = [.. Layout.Names.Select((name, i) => name is "" ? $"Column{i + 1}" : Lexicon.Unguard(name))];
        Names = ColumnNames.Distinct(Headings);

        head = [.. head.SkipLast(options.FooterRows ?? 0)];
        filter = new RowFilter(Layout, head, options);
        firstRows = [.. filter.Data(head)];
        Sample = Array.FindAll(firstRows, row => row.Cells.Length >= Names.Length && row.Fault is null);
    }

    public CsvReadOptions Options { get; }

    public Layout Layout { get; }

    /// <summary>What the file calls the columns. Some may be the same.</summary>
    public string[] Headings { get; }

    /// <summary>The columns' names, which all differ.</summary>
    public string[] Names { get; }

    public Row[] Sample { get; }

    public bool IsSheet => source is SheetRows;

    public bool IsSpaced => source is SpacedRows;

    /// <inheritdoc cref="IRowSource.SuggestsDecimalPoint"/>
    public bool SuggestsDecimalPoint => source.SuggestsDecimalPoint;

    public static CsvTable Open(Stream stream, CsvReadOptions options, CancellationToken cancellationToken)
    {
        var source = RowSources.Open(stream, options, cancellationToken);
        try
        {
            return new CsvTable(source, options, cancellationToken);
        }
        catch
        {
            source.Dispose();
            throw;
        }
    }

    /// <summary>The rows of data, each with a cell for every column.</summary>
    public IEnumerable<Row> Rows()
    {
        var rows = filter.Data(RowsAboveFooter());
        var count = 0L;
        foreach (var row in Options.FooterRows is null ? SummaryRows.Refuse(rows, Sample, filter.Written, Summary) : rows)
        {
            Check(row);
            yield return row;
            if (++count % RowsBetweenReports == 0)
                Options.Progress?.Report(new CsvProgress(count, source.Fraction));
        }

        Options.Progress?.Report(new CsvProgress(count, 1));
    }

    /// <summary>A cell without the spaces around it, or null if it is missing.</summary>
    public string? Cell(Row row, int column) =>
        row.Cells[column].Trim() is { Length: > 0 } cell && !Options.MissingValues.Contains(cell) && !IsMissingNumber(cell) ? cell : null;

    /// <summary>The cells of a column that are in the sample and not missing.</summary>
    public IEnumerable<string> SampleOf(int column) => Sample.Select(row => Cell(row, column)).OfType<string>();

    public int Find(string name) =>
        ColumnNames.Matches(Names, name) is [var index]
            ? index
            : throw new CsvReadException(Layout.HeaderLine, null, null, ColumnNames.NotFound(Names, name));

    public CsvReadException Fault(Row row, int? column, string cause, Exception? inner = null) =>
        new(row.Line, column, column is { } index ? Names.ElementAtOrDefault(index) : null, cause, inner);

    public CsvReadException HeaderFault(int column, string cause) => new(Layout.HeaderLine, column, Names[column], cause);

    /// <summary>The setting that leaves out a row which does not fit, if it stands above or below the data; else nothing.</summary>
    public string HowToSkip(Row row)
    {
        var readings = Array.FindIndex(firstRows, other => other.IsReadings);
        var areReadings = readings >= 0 && 2 * firstRows.Count(other => other.IsReadings) > firstRows.Length - readings;
        var first = areReadings ? firstRows[readings] : Array.Find(firstRows, other => other.HasNumber && filter.Kinds.Fit(other));
        if (row.Line <= first?.Line && (first.Cells.Length < Names.Length || first.Width > Names.Length))
            return $" If the data begin on line {first.Line}, set ColumnNames to {first.Width} names and FirstDataLine = {first.Line}.";
        if (row.Line < first?.Line)
            return $" If the data begin on line {first.Line}, set FirstDataLine = {first.Line}.";

        while (ahead.Count < LongestFooter && ReadAhead()) { }
        var isAmongData = row.HasNumber && !row.AfterGap && 2 * ahead.Count(filter.Kinds.Fit) > ahead.Count;
        var mayBeHeader = row.AfterGap && !row.HasNumber && ahead.Count > 0 && ahead.Peek().HasNumber && row.Width == ahead.Peek().Width;
        var asHeader = mayBeHeader && Options.ColumnNames is null ? $" If this row names the columns, set HeaderLine = {row.Line}." : "";
        return ended && !isAmongData && row.Line > firstRows.FirstOrDefault()?.Line
            ? $"{asHeader} If the table ends above this row, set FooterRows = {rowsRead - row.Index}."
            : asHeader;
    }

    public void Dispose() => source.Dispose();

    // In 9,999 the comma may stand between thousands.
    private static double NumberOrNaN(string cell) =>
        cell is not [.., ',', _, _, _]
        && double.TryParse(cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : double.NaN;

    // -999.0 is as missing as -999.
    private bool IsMissingNumber(string cell) => missingNumbers.Length > 0 && missingNumbers.Contains(NumberOrNaN(cell));

    private List<Row> ReadHead()
    {
        var (rows, unmarked, characters) = (new List<Row>(), 0, 0L);
        while (unmarked < SampleRows && characters < SampleCharacters && Next() is { } row)
        {
            rows.Add(row);
            ahead.Enqueue(row);
            unmarked += row.IsMarked || row.Line < Options.FirstDataLine ? 0 : 1;
            characters += row.Cells.Sum(cell => cell.Length + 1);
        }

        return rows;
    }

    private IEnumerable<Row> RowsAboveFooter()
    {
        while (true)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (ahead.Count > (Options.FooterRows ?? 0))
                yield return ahead.Dequeue();
            else if (!ReadAhead())
                yield break;
        }
    }

    private bool ReadAhead()
    {
        if (Next() is not { } row)
            return false;
        ahead.Enqueue(row);
        return true;
    }

    private Row? Next()
    {
        while (!ended)
        {
            var row = source.Next(cancellationToken);
            ended = row is null;
            if (row?.Line >= Options.FirstLine)
            {
                row.Index = rowsRead++;
                return row;
            }
        }

        return null;
    }

    private void Check(Row row)
    {
        if (row.Fault is var (column, cause))
            throw Fault(row, column, cause + (column is null ? HowToSkip(row) : ""));
        if (row.Cells.Length < Names.Length)
        {
            var fill = IsSpaced ? "Between spaces, an empty cell needs a mark such as NA." : "An empty cell needs its separator.";
            throw Fault(row, row.Cells.Length, $"The row ends after {row.Cells.Length} of {Names.Length} cells. {fill}{HowToSkip(row)}");
        }

        if (row.Width > Names.Length)
        {
            var quote = IsSheet ? "Give each a name in the header." : "A cell that holds the separator must be in quotes.";
            throw Fault(
                row,
                Names.Length,
                $"The row has {row.Width} cells, but only {Names.Length} columns have names. {quote}{HowToSkip(row)}"
            );
        }
    }

    private CsvReadException Summary(Row row, int column, string sign) =>
        Fault(
            row,
            column,
            $"{sign}, so from here on the rows may sum up the others. Set FooterRows = {RowsFrom(row)} to skip them, or 0 to read them as data."
        );

    private long RowsFrom(Row row)
    {
        while (Next() is not null) { }
        return rowsRead - row.Index;
    }
}
