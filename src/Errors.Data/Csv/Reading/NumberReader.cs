using System.Globalization;
using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>
/// Reads the numbers of a table, which has one decimal separator. A cell such as 2,5 or 0.125 shows which it is;
/// 1,234 and 1.234 do not, and are refused unless another cell has.
/// </summary>
internal sealed partial class NumberReader
{
    private readonly CsvTable table;
    private char? mark;
    private string reason;

    public NumberReader(CsvTable table, IReadOnlyCollection<int> numericColumns)
    {
        (this.table, mark) = (table, table.Options.DecimalSeparator ?? table.Layout.DecimalSeparator);
        reason = table.Options.DecimalSeparator is null ? "the file declares" : "DecimalSeparator is";
        foreach (var row in table.Sample.TakeWhile(_ => mark is null))
        {
            foreach (var column in numericColumns)
            {
                if (
                    mark is null
                    && !row.IsTyped(column)
                    && table.Cell(row, column) is { } cell
                    && Lexicon.IsNumeric(cell)
                    && MarkShownBy(Closed(cell)) is { } shown
                )
                    Settle(shown, row, cell);
            }
        }
    }

    /// <summary>A plain number. <paramref name="mayBeText"/> is whether its column could be read as text instead.</summary>
    public double Number(Row row, int column, string cell, bool mayBeText = false)
    {
        var text = Invariant(row, column, cell);
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
        {
            var outOfRange =
                value == 0
                    ? text.TakeWhile(c => c is not ('e' or 'E')).Any(c => c is > '0' and <= '9')
                    : double.IsInfinity(value) && char.IsAsciiDigit(text[^1]);
            return outOfRange ? throw table.Fault(row, column, $"{Row.Quote(cell)} is beyond the range of a double.") : value;
        }

        return text.ToUpperInvariant() switch
        {
            "INF" or "+INF" or "∞" or "+∞" => double.PositiveInfinity,
            "-INF" or "-∞" => double.NegativeInfinity,
            _ when Lexicon.StatesUncertainty(cell) => throw table.Fault(
                row,
                column,
                $"{Row.Quote(cell)} states an uncertainty, but a plain number is expected here."
            ),
            _ => throw table.Fault(row, column, $"{Row.Quote(cell)} is not a number.{Advice(row, column, cell, mayBeText)}"),
        };
    }

    /// <summary>A cell that states its uncertainty.</summary>
    public Measurement Stated(Row row, int column, string cell)
    {
        try
        {
            return Measurement.Parse(Invariant(row, column, cell), CultureInfo.InvariantCulture);
        }
        catch (FormatException cause) when (cause is not CsvReadException)
        {
            throw table.Fault(row, column, cause.Message.Length > 400 ? $"{Row.Quote(cell)} is not a measurement." : cause.Message, cause);
        }
    }

    /// <summary>A numeric cell as the invariant culture writes it.</summary>
    public string Invariant(Row row, int column, string cell)
    {
        if (row.IsTyped(column))
            return cell;

        // Nearly every cell is plain: it has no mark but the table's, and no groups.
        if (
            !cell.AsSpan()
                .ContainsAnyExcept(
                    mark switch
                    {
                        '.' => "0123456789-.",
                        ',' => "0123456789-,",
                        _ => "0123456789-",
                    }
                )
        )
            return cell.Replace(',', '.');
        var text = cell.Replace('−', '-').Replace('–', '-');
        if (!Lexicon.IsNumeric(cell))
            return text;
        if (
            table is { IsSheet: true, Names: [var name], Options.DecimalSeparator: null }
            && name.Contains(' ', StringComparison.Ordinal)
            && Lexicon.HasSpacedThousands(cell)
        )
            throw table.Fault(
                row,
                column,
                $"{Row.Quote(cell)} may be two cells. Split the column, or set DecimalSeparator = '.' if it is one number."
            );
        if (!Lexicon.StatesUncertainty(cell))
            text = Closed(text).Replace('D', 'e').Replace('d', 'e');
        if (MarkShownBy(text) is { } shown)
        {
            if (mark is null)
                Settle(shown, row, cell);
            if (mark != shown)
                throw table.Fault(row, column, $"{Row.Quote(cell)} has a decimal {Name(shown)}, but {reason} a {Name(mark!.Value)}.");
        }
        else if (
            EitherWay().Match(text) is { Success: true } match
            && match.Groups[1].Value[0] is var only
            && only != mark
            && table.Options.DecimalSeparator is null
        )
        {
            if (mark is not null || only != '.' || !table.SuggestsDecimalPoint)
            {
                throw table.Fault(
                    row,
                    column,
                    $"The {Name(only)} in {Row.Quote(cell)} could mark decimals or thousands. Set DecimalSeparator."
                );
            }

            Settle(only, row, cell);
        }

        if (Grouped().Match(text) is { Success: true } groups && groups.Groups[1].Value[0] != mark)
        {
            text = text[..groups.Length].Replace(groups.Groups[1].Value, "", StringComparison.Ordinal) + text[groups.Length..];
        }

        return mark is { } known && text.Contains(known == '.' ? ',' : '.', StringComparison.Ordinal)
            ? throw table.Fault(row, column, $"{Row.Quote(cell)} has both a point and a comma, and not between thousands.")
            : text.Replace(',', '.');
    }

    // In a file of one column, 1.250 481 is more likely two cells.
    private string Closed(string cell) =>
        table.Names.Length > 1 && Lexicon.HasDigitGaps(cell) && !Lexicon.HasSpacedThousands(cell) ? DigitGap().Replace(cell, "") : cell;

    private string Advice(Row row, int column, string cell, bool mayBeText) =>
        table.HowToSkip(row)
        + (cell.Length <= 40 ? $" If it marks a missing value, add \"{cell}\" to MissingValues." : "")
        + (mayBeText ? $" If the column is text, add \"{table.Names[column]}\" to TextColumns." : "");

    private static char? MarkShownBy(string cell)
    {
        var last = cell.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || EitherWay().IsMatch(cell))
            return null;
        var repeated = !Lexicon.StatesUncertainty(cell) && cell.AsSpan(0, last).Contains(cell[last]);
        return repeated ? (cell[last] == '.' ? ',' : '.') : cell[last];
    }

    private static string Name(char mark) => mark == '.' ? "point" : "comma";

    private void Settle(char shown, Row row, string cell) => (mark, reason) = (shown, $"{Row.Quote(cell)} on line {row.Line} has");

    [GeneratedRegex(@" |\.\.\.|…")]
    private static partial Regex DigitGap();

    [GeneratedRegex(@"^[+\-−–]?[1-9][0-9]{0,2}([.,])[0-9]{3}$")]
    private static partial Regex EitherWay();

    [GeneratedRegex(@"^[+\-]?[1-9][0-9]{0,2}([.,'’\s])[0-9]{3}(?:\1[0-9]{3})*(?![0-9])")]
    private static partial Regex Grouped();
}
