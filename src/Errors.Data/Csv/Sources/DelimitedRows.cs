using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace Errors.Data;

/// <summary>Splits a file into rows at a separator.</summary>
internal sealed partial class DelimitedRows : IRowSource
{
    private readonly TextFile text;
    private readonly CsvReadOptions options;
    private readonly CsvReader reader;
    private readonly bool skipsFirstLine;
    private readonly bool hasLineFeeds;
    private bool hasOddQuotes;
    private long lastLine;

    public DelimitedRows(TextFile text, char separator, CsvReadOptions options)
    {
        (this.text, this.options) = (text, options);
        skipsFirstLine = SeparatorSearch.OfSepLine(text) is not null;
        hasLineFeeds = text.Head.Span.IndexOfAny("\r\n"u8) is >= 0 and var end && text.Head.Span[end] == '\n';
        SuggestsDecimalPoint = separator is ',' or ' ';
        reader = CsvReader.Create(text.Bytes, Parsing(separator, _ => hasOddQuotes = true, options.MaxRowBytes));
    }

    public bool SuggestsDecimalPoint { get; }

    public double? Fraction => text.Fraction;

    public static CsvReaderOptions Parsing(char separator, Action<CsvMalformedRecord> onMalformed, int? maxRowBytes = null) =>
        new()
        {
            Separator = separator,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            OnMalformedRecord = onMalformed,
            MaxRecordSize = maxRowBytes,
        };

    public Row? Next(CancellationToken cancellationToken)
    {
        for (var afterGap = false; ; afterGap = true)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!Advance())
                return null;
            var cells = new string[reader.FieldCount];
            (int?, string)? firstFault = null;
            (var isBare, bool[]? quoted) = (hasLineFeeds, null);
            for (var i = 0; i < cells.Length; i++)
            {
                var raw = reader.GetRawSpan(i);
                isBare &= raw.Trim(" \t"u8).Length == raw.Length;
                if (raw.TrimStart(" \t"u8) is [(byte)'"', ..])
                    (quoted ??= new bool[cells.Length])[i] = true;
                if (hasOddQuotes)
                    firstFault ??= QuoteFault(i);
                cells[i] = Unwrapped(text.Decoder.Decode(reader.GetSpan(i), out var fault));
                if (fault is not null)
                    firstFault ??= (i, fault);
            }

            var row = new Row(lastLine, cells, afterGap, firstFault ?? Row.TooLong(cells, options))
            {
                IsMarked = cells.Length > 0 && Comments.Marks(cells[0], options) && quoted is not [true, ..],
                IsBare = isBare,
                Quoted = quoted,
            };
            if ((row.Width > 0 || firstFault is not null) && !(skipsFirstLine && lastLine == 1))
                return row;
        }
    }

    public void Dispose()
    {
        reader.Dispose();
        text.Dispose();
    }

    // Some archives write ="656.279", so that a spreadsheet keeps every digit.
    private static string Unwrapped(string cell) =>
        cell is ['=', '"', .., '"'] && cell[2..^1] is var inner && !inner.Contains('"', StringComparison.Ordinal) ? inner : cell;

    private bool Advance()
    {
        hasOddQuotes = false;
        try
        {
            if (!reader.Read())
                return false;
        }
        catch (CsvFormatException cause)
        {
            throw TooLong(cause.LineNumber > 0 ? cause.LineNumber : lastLine + 1, cause);
        }

        // CsvHelper checks its limit only when its buffer must grow.
        lastLine = reader.LineNumber;
        return reader.RawRecord.Length <= options.MaxRowBytes ? true : throw TooLong(lastLine, null);
    }

    private CsvReadException TooLong(long line, Exception? cause) =>
        new(
            line,
            null,
            null,
            $"The row is longer than MaxRowBytes, which is {options.MaxRowBytes}. Perhaps a quote is never closed.",
            cause
        );

    // A quote within a cell that does not begin with one, as in 5" pipe, is text.
    private (int?, string)? QuoteFault(int column)
    {
        var raw = Encoding.Latin1.GetString(reader.GetRawSpan(column)).Trim(' ', '\t');
        if (!raw.StartsWith('"'))
            return null;
        var quoted = Quoted().Match(raw);
        if (!quoted.Success)
            throw new CsvReadException(lastLine, column, null, "The quote that opens this cell is never closed.");
        return quoted.Length == raw.Length
            ? null
            : (column, "Text follows the closing quote. A quote inside a quoted cell must be doubled.");
    }

    [GeneratedRegex("^\"(?>[^\"]+|\"\")*\"(?!\")")]
    private static partial Regex Quoted();
}
