using System.Buffers;
using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>What a cell looks like. Reading and writing share it, so that text is guarded wherever it would be misread.</summary>
internal static partial class Lexicon
{
    public static readonly string[] MissingValues = ["NA", "N/A", "n/a", "#N/A", "null", "NULL"];

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private static readonly SearchValues<char> Plain = SearchValues.Create("0123456789-.,");
    private static readonly SearchValues<char> Strokes = SearchValues.Create("-=_+:|*~ ");

    /// <summary>Whether a cell is meant as a number or a measurement, even if it is malformed: such a cell must not pass as text.</summary>
    public static bool IsNumeric(string cell) => Number().IsMatch(cell) || StatesUncertainty(cell) || HasDigitGaps(cell);

    /// <summary>Whether a cell is a number as tables of constants print it: 6.644 657 e-27, perhaps cut short by an ellipsis.</summary>
    public static bool HasDigitGaps(string cell) => cell.Contains(' ', StringComparison.Ordinal) && DigitGaps().IsMatch(cell);

    public static bool HasSpacedThousands(string cell) => SpacedThousands().IsMatch(cell);

    /// <summary>Whether a cell is a date, a time or both, in digits.</summary>
    public static bool IsTime(string cell) => Time().IsMatch(cell);

    public static bool StatesUncertainty(string cell) => cell.AsSpan().ContainsAnyExcept(Plain) && Uncertain().IsMatch(cell);

    /// <summary>Whether cells are a line drawn with dashes or the like.</summary>
    public static bool AreRule(string[] cells) =>
        Array.TrueForAll(cells, cell => !cell.AsSpan().ContainsAnyExcept(Strokes))
        && Array.Exists(cells, cell => cell.Length >= 3 && cell.AsSpan().ContainsAny("-=_"));

    /// <summary>Whether a cell is a label such as Total or Mean.</summary>
    public static bool NamesTotal(string cell) => Total().IsMatch(WithoutCount(cell));

    /// <summary>Whether a cell is the label of a total or of a statistic, and hardly of anything else.</summary>
    public static bool NamesSummary(string cell) => NamesTotal(cell) || Statistic().IsMatch(WithoutCount(cell));

    /// <summary>A label without a note such as (n = 5).</summary>
    public static string WithoutCount(string cell) =>
        cell.Trim() is var label && label.IndexOf(" (n", StringComparison.OrdinalIgnoreCase) is > 0 and var note ? label[..note] : label;

    /// <summary>
    /// Puts an apostrophe before text that a spreadsheet would run as a formula, or that would be read back as
    /// something else. Such text after apostrophes of its own gets one more, so that the guard can be undone.
    /// </summary>
    public static string Guard(string text) => NeedsGuard(text) ? "'" + text : text;

    public static string Unguard(string cell) => cell.StartsWith('\'') && NeedsGuard(cell) ? cell[1..] : cell;

    public static string? SeparatorProblem(char? separator, char? decimalSeparator) =>
        decimalSeparator is not (null or '.' or ',') ? $"DecimalSeparator must be a point or a comma, not '{decimalSeparator}'."
        : separator is { } c && (!char.IsAscii(c) || char.IsAsciiLetterOrDigit(c) || c is '"' or '\r' or '\n' or '\0')
            ? "Separator must be an ASCII character other than a letter, a digit, a quote or a line end."
        : null;

    private static bool NeedsGuard(string text)
    {
        var rest = text.TrimStart('\'');
        var core = rest.Trim();
        return core.Length > 0
            && (
                rest[0] is '\t' or '\r' or '\n'
                || core[0] is '=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠'
                || MissingValues.Contains(core)
                || bool.TryParse(core, out _)
                || IsNumeric(core)
                || AreRule([core])
            );
    }

    // Digits with at most one decimal mark, perhaps in groups of three, with the signs that accountants use and Fortran's exponents too.
    [GeneratedRegex(
        @"^[(+\-−–]?\s?(((\d+|\d{1,3}([.,'’\s]\d{3})+)([.,．]\d*(\s\d+)*)?|[.,]\d+)([eE][+\-−]?\d+)?[)\-]?|(\d*\.\d+|\d+\.)[dD][+\-]?\d{1,3}|\d+[dD][+\-]\d{2,3}|NaN|nan|NAN|[iI]nf(inity)?|INF|∞)$",
        RegexOptions.ExplicitCapture | RegexOptions.NonBacktracking
    )]
    private static partial Regex Number();

    [GeneratedRegex(@"^[+\-−]?(\d+|\d{1,3}( \d{3})+)([.,](\d{3} )*\d{1,4})(\.\.\.|…)?( ?[eE][+\-−]?\d+)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex DigitGaps();

    [GeneratedRegex(@"^[+-]?[0-9]{1,3}( [0-9]{3})+([.,][0-9]+)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex SpacedThousands();

    [GeneratedRegex(@"^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}([ T]\d\d?:\d\d.{0,20})?|\d\d?:\d\d[\d:.,]*)$", RegexOptions.ExplicitCapture)]
    private static partial Regex Time();

    [GeneratedRegex("^((grand )?totals?|sum|(mean|average)( value)?):?$", AnyCase)]
    private static partial Regex Total();

    [GeneratedRegex(
        @"^(avg\.?|median|mittelwert|summe|moyenne|(st|std|standard)\.?[ _]?(dev|deviation|err|error)\.?|std\.?|variance):?$",
        AnyCase
    )]
    private static partial Regex Statistic();

    // A number, then the start of an uncertainty in any notation.
    [GeneratedRegex(
        @"^(\\num\{)?\(?\s*[+\-−–]?([.,]?\d[\d.,\s]*([eE][+\-−]?\d+)?|NaN|Infinity|∞)\s*(±|\+/?[\-−]|\\pm|with u_c|\(\s*([\d.,]+\s*(\)|$)|NaN|Infinity|∞))",
        RegexOptions.ExplicitCapture | RegexOptions.NonBacktracking
    )]
    private static partial Regex Uncertain();
}
