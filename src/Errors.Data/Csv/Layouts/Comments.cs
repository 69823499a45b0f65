using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>The lines that begin with a comment's mark. Not all are comments: #1 may be a sample, and "# x,y" a header.</summary>
internal static partial class Comments
{
    /// <summary>Whether a line begins with the mark. A spreadsheet's #N/A or #DIV/0! does not.</summary>
    public static bool Marks(string text, CsvReadOptions options) =>
        options.CommentPrefix is { } prefix
            ? prefix.Length > 0 && text.StartsWith(prefix, StringComparison.Ordinal)
            : text.StartsWith('#') && !SpreadsheetError().IsMatch(text);

    /// <summary>Whether text follows the mark at once, as in #1.</summary>
    public static bool IsAttached(string text) => text is ['#', not '#' and var next, ..] && !char.IsWhiteSpace(next);

    /// <summary>The cells of a row, without its mark.</summary>
    public static string[] Unmarked(Row row, CsvReadOptions options)
    {
        var first = row.IsMarked ? WithoutMark(row.Cells[0], options) : HeaderWords.WithoutLabel(row.Cells[0]).Trim();
        return [first, .. row.Cells.Take(row.Width).Skip(1).Select(cell => cell.Trim())];
    }

    /// <summary>The names in a header. The mark belongs to the first in "#", in "# of runs", and in a first line that Write may have written.</summary>
    public static string[] Names(Row header, CsvReadOptions options)
    {
        string[] whole = [.. header.Cells.Take(header.Width).Select(cell => cell.Trim())];
        if (header.IsMarked && Unmarked(header, options) is [not "" and var first, ..] names)
        {
            var mayBeWritten = header.Line == 1 && options.CommentPrefix is null && (IsAttached(whole[0]) || HasPartner(whole[0]));
            if (!mayBeWritten && !first.StartsWith("of ", StringComparison.OrdinalIgnoreCase))
                return names;
        }

        // A program that saves a table again keeps the mark in the name, in quotes or in another column. There a partner shows it.
        return Array.ConvertAll(whole, name =>
            Marks(name, options)
            && WithoutMark(name, options) is { Length: > 0 } bare
            && ColumnNames.Matches(Array.FindAll(whole, other => other != name), bare) is []
            && !HasPartner(name)
            && (HasPartner(bare) || Array.Exists(whole, value => Pairing.IsAbout(bare, value, options)))
                ? bare
                : name
        );

        bool HasPartner(string value) => Array.Exists(whole, name => Pairing.IsAbout(name, value, options));
    }

    /// <summary>The names that comments list one a line, as in "# 1 FLUX total flux" or "# Column 1: time".</summary>
    public static Layout? Numbered(IEnumerable<(long Line, string Text)> comments, int width)
    {
        var entries = comments.Select(line => (line.Line, Match: Entry().Match(line.Text))).Where(line => line.Match.Success).ToArray();
        var numbers = entries.Select(entry => entry.Match.Groups["number"].Value);
        return width > 1 && numbers.SequenceEqual(Enumerable.Range(1, width).Select(number => $"{number}"))
            ? new Layout(entries[0].Line, [.. entries.Select(entry => entry.Match.Groups["name"].Value.Trim())], entries[^1].Line + 1)
            {
                Units = [.. entries.Select(entry => entry.Match.Groups["unit"].Value)],
            }
            : null;
    }

    private static string WithoutMark(string cell, CsvReadOptions options) =>
        HeaderWords.WithoutLabel(cell[(options.CommentPrefix?.Length ?? 1)..].TrimStart('#')).Trim();

    [GeneratedRegex(@"^#(N/A|NA\b|NV\b|[A-Z/0]+[!?])")]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex(
        @"^\s*([Cc]ol(umn)?\.?\s*(?<number>\d+)\s*[:=]\s*(?<name>\S.*)|(?<number>\d+)\s+(?<name>[A-Z][A-Z\d_]+)(\s(.*\[(?<unit>[^\[\]]+)\]\s*$)?|$))"
    )]
    private static partial Regex Entry();
}
