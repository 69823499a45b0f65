using System.Globalization;
using ExcelDataReader;

namespace Errors.Data;

/// <summary>The rows of one sheet of a workbook. A number has all its stored digits, whatever its format shows.</summary>
internal sealed class SheetRows : IRowSource
{
    /// <summary>Stands for the value of a formula that the workbook does not hold.</summary>
    public const string NotCalculated = "#NOT CALCULATED!";

    private readonly CsvReadOptions options;
    private readonly IExcelDataReader reader;
    private readonly SheetFormulas formulas;
    private readonly int width;
    private int line;

    public SheetRows(Workbook workbook, CsvReadOptions options, CancellationToken cancellationToken)
    {
        this.options = options;
        reader = Workbook.Guarded(() => workbook.OpenReader(options));
        var index = Workbook.Guarded(() => MoveToSheet(cancellationToken));
        formulas = Workbook.Guarded(() => workbook.FormulasIn(reader.Name, index));
        width = Math.Max(reader.FieldCount, formulas.Errors.Keys.Select(cell => cell.Column + 1).DefaultIfEmpty().Max());
        CheckExtent(width);
    }

    private enum Content
    {
        None,
        Text,
        Numbers,
    }

    public double? Fraction => reader.RowCount > 0 ? Math.Min(1, (double)line / reader.RowCount) : null;

    public bool SuggestsDecimalPoint => false;

    public Row? Next(CancellationToken cancellationToken)
    {
        for (var afterGap = false; Workbook.Guarded(reader.Read); afterGap = true)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (cells, typed) = (new string[width], new bool[width]);
            (int?, string)? fault = null;
            bool[]? percentages = null;
            int? summary = null;
            for (var i = 0; i < width; i++)
            {
                var value = formulas.Errors.GetValueOrDefault((line, i)) ?? (i < reader.FieldCount ? reader.GetValue(i) : null);
                (cells[i], typed[i]) = (Text(value), value is not (null or string));
                if (value is double && reader.GetNumberFormatString(i) is [.., not ('\\' or '"'), '%'])
                    (percentages ??= new bool[width])[i] = true;
                if (value is double && formulas.IsSummary(line, i))
                    summary ??= i;
                if (value is NotCalculated)
                    fault ??= (
                        i,
                        "The formula in this cell was never calculated. Open the workbook in a spreadsheet program, and save it."
                    );
            }

            var row = new Row(++line, cells, afterGap, fault ?? Row.TooLong(cells, options))
            {
                IsMarked = width > 0 && Comments.Marks(cells[0], options) && fault is null,
                Typed = typed,
                Percentages = percentages,
                SummaryColumn = summary,
            };
            if (row.Width > 0)
                return row;
        }

        return null;
    }

    public void Dispose() => reader.Dispose();

    private static string Text(object? value) =>
        value switch
        {
            null => "",
            string text => text.Trim(),

            // A time of day is stored as a date before the calendar's first.
            DateTime { Year: < 1900 } time => CellText.Exact(TimeOnly.FromDateTime(time), CultureInfo.InvariantCulture),
            DateTime { TimeOfDay.Ticks: > 0 } moment => moment.ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
            _ => CellText.Exact(value, CultureInfo.InvariantCulture),
        };

    /// <summary>Moves to the sheet that the options name, or else to the only visible one with numbers or with any cells. It gives its index.</summary>
    private int MoveToSheet(CancellationToken cancellationToken)
    {
        var sheets = new List<(int Index, string Name, Content Content)>();
        do
        {
            var isCandidate = options.Sheet is null && (reader.VisibleState is null or "visible");
            sheets.Add((sheets.Count, reader.Name, isCandidate ? ContentOfSheet(cancellationToken) : Content.None));
        } while (reader.NextResult());

        var most = sheets.Max(sheet => sheet.Content);
        var chosen = sheets.FindAll(sheet =>
            most == Content.None ? sheet.Name.Equals(options.Sheet, StringComparison.OrdinalIgnoreCase) : sheet.Content == most
        );
        if (chosen is not [var only])
        {
            var names = ColumnNames.List((chosen.Count > 0 ? chosen : sheets).Select(sheet => sheet.Name));
            var cause =
                options.Sheet is not null ? $"There is no sheet '{options.Sheet}'. The sheets are {names}."
                : chosen.Count > 0
                    ? $"Several sheets could hold the table: {names}. Set Sheet = \"{chosen[0].Name}\", or to another of them."
                : $"The workbook is empty, or its cells are on a hidden sheet. Its sheets are {names}; set Sheet to read one.";
            throw new CsvReadException(1, null, null, cause);
        }

        reader.Reset();
        for (var i = 0; i < only.Index; i++)
            reader.NextResult();
        return only.Index;
    }

    private Content ContentOfSheet(CancellationToken cancellationToken)
    {
        CheckExtent(reader.FieldCount);
        var content = Content.None;
        while (content != Content.Numbers && reader.Read())
        {
            cancellationToken.ThrowIfCancellationRequested();
            string[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(i => Text(reader.GetValue(i))).Where(cell => cell != "")];
            if (cells.Length > 0)
                content = Array.Exists(cells, Lexicon.IsNumeric) ? Content.Numbers : Content.Text;
        }

        return content;
    }

    // One cell in the far corner makes billions of empty ones, which as text would take a separator each.
    private void CheckExtent(int columns)
    {
        if ((long)reader.RowCount * Math.Max(1, columns) > options.MaxWorkbookBytes)
            throw Workbook.TooLarge($"has a sheet of {reader.RowCount} rows and {columns} columns, which as text is", options);
    }
}
