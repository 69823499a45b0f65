using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>Tells the lines that stand above data apart: names, units, rules and prose.</summary>
internal static partial class HeaderWords
{
    private const RegexOptions Plain = RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    /// <summary>Whether cells are units beyond doubt: each is in brackets, or blank.</summary>
    public static bool AreBracketed(string[] cells) =>
        Filled(cells) is { Length: > 0 } filled && Array.TrueForAll(filled, cell => cell is ['(' or '[', .., ')' or ']']);

    /// <summary>Whether most cells are well-known units. Single letters alone are not: m and V name quantities too.</summary>
    public static bool AreUnits(string[] cells)
    {
        var filled = Filled(cells);
        var units = Array.FindAll(filled, cell => Unit().IsMatch(cell));
        var areLetters = Array.TrueForAll(units, unit => unit is [var letter] && char.IsLetter(letter));
        return AreBracketed(cells) || (!areLetters && 3 * units.Length >= 2 * filled.Length);
    }

    /// <summary>Whether cells might be units, if the line above is known to be the header.</summary>
    public static bool MayBeUnits(string[] cells) => AreUnits(cells) || Array.TrueForAll(Filled(cells), cell => Unit().IsMatch(cell));

    /// <summary>Whether cells can be the names of columns: they are no numbers, no settings and no pieces of a sentence.</summary>
    public static bool MayBeNames(string[] cells) =>
        !Lexicon.AreRule(cells) && !Array.Exists(cells, cell => Lexicon.IsNumeric(cell) || Prose().IsMatch(cell));

    /// <summary>Whether a line reads like "Lamp spectrum": a capital, and then words in small letters.</summary>
    public static bool IsPhrase(string text) => Phrase().IsMatch(text);

    /// <summary>Whether a line is two or three plain words, which are as likely a title as names.</summary>
    public static bool MayBeTitle(string text) => Title().IsMatch(text);

    /// <summary>A header with spaces in place of a label such as "Columns:".</summary>
    public static string WithoutLabel(string text) => Label().Replace(text, label => new string(' ', label.Length));

    private static string[] Filled(string[] cells) => [.. cells.Select(cell => cell.Trim()).Where(cell => cell is not ("" or "-" or "--"))];

    [GeneratedRegex(
        @"^(\(.*\)|\[.*\]|[fpnuµμmcdhkMG]?(m|g|s|A|K|V|W|J|N|C|F|H|T|S|L|l|Pa|Hz|eV|Jy|pc|mol|bar|rad|[oO]hms?|Ω)(\^?-?[23])?([/.·]\S+)?"
            + @"|%|°\w?|(?i:deg\s?\w?|degrees?|sec|seconds?|volts?|amps?|amperes?|min|mn|h|hr|hours?|d|dy|days?|mo|yr|mag|mas|arcsec|arcmin|ppm|ppb|ppt"
            + @"|dBm?|psi|torr|rpm|ft|nmi|kts?|a\.u\.|cps|counts|Å|angstroms?)(/\S+)?|1/\w+)$",
        Plain
    )]
    private static partial Regex Unit();

    // A small word first, a key with its colon or equals sign, a number first, or what is left of another separator.
    [GeneratedRegex(
        @"^(the|of|and|or|from|for|with|by|on|in|at|to|is|are|was|were|The|This|These)(\s|$)|:(\s|$)|^[^(\[]*=|^[\d.]+\s|[|,;]$|^[|<>*]",
        Plain
    )]
    private static partial Regex Prose();

    [GeneratedRegex(@"^\s*\p{Lu}\p{Ll}{2,}( \p{Ll}{3,})+\.?\s*$", Plain)]
    private static partial Regex Phrase();

    [GeneratedRegex(@"^\s*\p{L}{2,}( \p{L}{2,}){1,2}\s*$", Plain)]
    private static partial Regex Title();

    [GeneratedRegex(@"^\s*((data[ _]?)?(data|columns?|cols|fields|variables|names|labels|header)\s?:)", Plain | RegexOptions.IgnoreCase)]
    private static partial Regex Label();
}
