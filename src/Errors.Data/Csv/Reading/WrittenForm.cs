using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>
/// The signs that <c>Write</c> made a file, in which every line below the first is a row. Today it puts quotes around
/// text that would pass for a comment or a summary. Version 0.1.0 did not, so for its files the other signs must do.
/// </summary>
internal sealed partial class WrittenForm
{
    private readonly bool quotesAllText;

    /// <param name="layout">Where the table is.</param>
    /// <param name="head">The first rows of the file.</param>
    /// <param name="kinds">Which columns hold numbers.</param>
    public WrittenForm(Layout layout, List<Row> head, ColumnKinds kinds)
    {
        quotesAllText = head.Exists(row => row.Cells.Where((cell, i) => row.IsQuoted(i) && NeedsNoQuotes(cell)).Any());
        IsPossible =
            head is [{ Line: 1 } header, ..]
            && layout.HeaderLine == 1
            && header.Cells.AsSpan().SequenceEqual(layout.Names)
            && head.TrueForAll(row => row is { IsBare: true, AfterGap: false } && row.Cells.Length == layout.Names.Length)
            && head.Skip(1).All(kinds.Fit)
            && !quotesAllText;
        IsCertain =
            IsPossible
            && layout.Names.Zip(layout.Names.Skip(1)).Any(pair => pair.Second == ColumnNames.OfUncertainty(pair.First))
            && head.Exists(row => Array.Exists(row.Cells, cell => HasAllDigits(cell) || Lexicon.Unguard(cell) != cell));
    }

    /// <summary>Whether <c>Write</c> could have made it. So could a person with an editor.</summary>
    public bool IsPossible { get; }

    /// <summary>Whether it also has what only <c>Write</c> leaves: u(x) beside x, and a guarding apostrophe or more digits than a spreadsheet keeps.</summary>
    public bool IsCertain { get; }

    /// <summary>Whether a row is known to be data, whatever its label says.</summary>
    public bool MarksAsData(Row row) => IsCertain || (row.IsQuoted(row.Margin) && !quotesAllText);

    private static bool NeedsNoQuotes(string cell) => cell.Length > 0 && cell.All(char.IsLetterOrDigit) && !Lexicon.NamesSummary(cell);

    private static bool HasAllDigits(string cell) => Number().Match(cell).Groups["digits"].Value.Count(char.IsAsciiDigit) is 16 or 17;

    [GeneratedRegex(@"^-?[0.,]*(?<digits>[1-9][\d.,]*[1-9])(E[+-]\d+)?$", RegexOptions.ExplicitCapture)]
    private static partial Regex Number();
}
