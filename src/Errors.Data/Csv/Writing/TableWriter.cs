using System.Globalization;
using CsvHelper;

namespace Errors.Data;

/// <summary>A column to write: its name, its cells' type, and how a row gives its cell.</summary>
internal sealed record OutputColumn<TRow>(string Name, Type Type, Func<TRow, object?> Cell);

/// <summary>Writes rows so that they read back as they were. Text is guarded against spreadsheets, and numbers never are.</summary>
internal sealed class TableWriter<TRow>
{
    private readonly OutputColumn<TRow>[] columns;
    private readonly CsvWriteOptions options;
    private readonly NumberFormatInfo numbers;
    private readonly string[] header;

    public TableWriter(OutputColumn<TRow>[] columns, CsvWriteOptions? options, string argument)
    {
        (this.columns, this.options) = (columns, CsvWriteOptions.Checked(options));
        numbers = new NumberFormatInfo { NumberDecimalSeparator = this.options.DecimalSeparator.ToString(), NumberGroupSeparator = " " };
        if (Array.Find(columns, column => column.Type != typeof(Measurement) && !CellText.Supports(column.Type)) is { } odd)
        {
            throw new NotSupportedException(
                $"'{odd.Name}' is a {odd.Type.Name}, which does not fit in a cell. Write its parts as columns of their own."
            );
        }

        header =
        [
            .. columns.SelectMany(
                IEnumerable<string> (column) => IsPair(column) ? [column.Name, ColumnNames.OfUncertainty(column.Name)] : [column.Name]
            ),
        ];
        if (header.Length == 0)
            throw new ArgumentException("There is no column to write.", argument);
        if (header.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
            throw new ArgumentException($"Two columns would be called '{twice}'. Rename one.", argument);
    }

    public void Write(Stream stream, IEnumerable<TRow> rows, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var writer = CsvWriter.Create(
            stream,
            new CsvWriterOptions
            {
                Separator = options.Separator,
                NewLine = "\n",
                WriteByteOrderMark = options.ByteOrderMark,
            },
            leaveOpen: true
        );
        foreach (var name in header)
            WriteText(writer, name);
        writer.EndRecord();
        var cells = new object?[columns.Length];
        foreach (var row in rows)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (var i = 0; i < cells.Length; i++)
                cells[i] = columns[i].Cell(row);

            // A row of nothing but separators would be skipped as empty.
            var missing = Array.TrueForAll(cells, cell => cell is null || (cell is string text && string.IsNullOrWhiteSpace(text)))
                ? "NA"
                : "";
            for (var i = 0; i < cells.Length; i++)
                WriteCell(writer, columns[i], cells[i], missing);
            writer.EndRecord();
        }
    }

    private bool IsPair(OutputColumn<TRow> column) => column.Type == typeof(Measurement) && options.CellFormat is null;

    private void WriteCell(CsvWriter writer, OutputColumn<TRow> column, object? cell, string missing)
    {
        switch (cell)
        {
            case null or "":
                writer.WriteField(missing);
                if (IsPair(column))
                    writer.WriteField(missing);
                break;
            case Measurement measurement when IsPair(column):
                WriteNumber(writer, CellText.Exact(measurement.Value, numbers));
                WriteNumber(writer, CellText.Exact(measurement.Uncertainty, numbers));
                break;
            case Measurement measurement:
                WriteNumber(writer, measurement.ToString(options.CellFormat, numbers));
                break;
            case string or char or Enum or TimeSpan or Guid:
                var text = CellText.Exact(cell, CultureInfo.InvariantCulture);
                WriteText(writer, text, Lexicon.NamesSummary(text));
                break;
            default:
                WriteNumber(writer, CellText.Exact(cell, numbers));
                break;
        }
    }

    // In a file of one column, nothing else shows that a comma is not the separator.
    private void WriteNumber(CsvWriter writer, string text) =>
        writer.WriteField(
            text,
            header.Length == 1 && text.Contains(',', StringComparison.Ordinal) ? CsvQuoting.Always : CsvQuoting.WhenNeeded
        );

    // A spreadsheet may split at another separator than ours, and so find a formula in the middle of unquoted text.
    // Quotes also keep text from being read as a comment, markup or a summary's label, or in a file of one column as cells between spaces.
    private void WriteText(CsvWriter writer, string text, bool looksLikeSummary = false)
    {
        var cell = Lexicon.Guard(text);
        var needsQuotes =
            looksLikeSummary
            || cell.StartsWith('<')
            || cell.AsSpan().ContainsAny(",;\t|#")
            || (header.Length == 1 && cell.Split(' ').Any(Lexicon.IsNumeric));
        writer.WriteField(cell, needsQuotes ? CsvQuoting.Always : CsvQuoting.WhenNeededOrWhitespace);
    }
}
