using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>What stands between spaces, and where.</summary>
/// <param name="Start">The position of its first character, with tabs set every 8.</param>
/// <param name="End">The position after its last.</param>
/// <param name="Text">Its text, without the quotes around it.</param>
/// <param name="AfterWideGap">Whether a tab or several spaces come before it.</param>
internal readonly record struct Word(int Start, int End, string Text, bool AfterWideGap)
{
    public bool IsNumber => Text is [.., not ','] && Lexicon.IsNumeric(Text);

    public bool Overlaps(Word other) => Start < other.End && other.Start < End;

    public Word Join(Word next) => this with { End = next.End, Text = $"{Text} {next.Text}" };
}

/// <summary>A line of a table whose cells are separated by spaces.</summary>
internal sealed partial class SpacedLine
{
    public SpacedLine(long number, string text, CsvReadOptions options)
    {
        Number = number;
        var trimmed = text.TrimStart();
        var mark =
            options.CommentPrefix is null ? Mark().Match(trimmed).Length
            : Comments.Marks(trimmed, options) ? options.CommentPrefix.Length
            : 0;
        var isUnit = text.StartsWith("  ", StringComparison.Ordinal) && trimmed.TrimEnd() == "%";
        IsMarked = mark > 0 && !isUnit && (trimmed[0] != '#' || Comments.Marks(trimmed, options));
        Text = IsMarked ? text[..^trimmed.Length] + new string(' ', mark) + trimmed[mark..] : text;
        AllWords = Split(text);
        Words =
            IsMarked ? Split(Text)
            : options.CommentPrefix is "" ? AllWords
            : [.. AllWords.TakeWhile((word, i) => !BeginsRemark(i))];
        Numbers = Words.Count(word => word.IsNumber);
    }

    public long Number { get; }

    /// <summary>Whether it begins like a comment.</summary>
    public bool IsMarked { get; }

    /// <summary>The line with spaces in place of that mark.</summary>
    public string Text { get; }

    public Word[] AllWords { get; }

    /// <summary>The words without the mark, and without a remark at the end.</summary>
    public Word[] Words { get; }

    public int Numbers { get; }

    /// <summary>How many words are numbers or times.</summary>
    public int Figures => Words.Count(word => word.IsNumber || Lexicon.IsTime(word.Text));

    public bool HasWideGap => Words.Skip(1).Any(word => word.AfterWideGap);

    public bool IsRule => Numbers == 0 && Lexicon.AreRule([.. Words.Select(word => word.Text)]);

    /// <summary>Whether it has nothing but numbers and times.</summary>
    public bool IsReadings => Numbers > 0 && Figures == Words.Length;

    /// <summary>Which words are numbers, as in "tnn".</summary>
    public string Pattern => string.Concat(Words.Select(word => word.IsNumber ? 'n' : 't'));

    /// <summary>The words of a header, each with the unit that follows it: "t (s)" and "t / s" are one name.</summary>
    public Word[] Names()
    {
        var text = HeaderWords.WithoutLabel(Text);

        // The IPAC format of astronomers puts bars between its names, and spaces between its cells.
        return Joined(Split(text.StartsWith('|') ? text.Replace('|', ' ') : text), (name, next) =>
            name.Text.AsSpan().CountAny('(', '[') > name.Text.AsSpan().CountAny(')', ']')
            || (!next.AfterWideGap && (next.Text == "/" || name.Text.EndsWith(" /", StringComparison.Ordinal)))
            || (!next.AfterWideGap && next.Text is ['(' or '[', ..] && name.Text is not ['(' or '[', ..])
        );
    }

    public static Word[] Joined(Word[] words, Func<Word, Word, bool> belongTogether)
    {
        var joined = new List<Word>(words.Length);
        foreach (var word in words)
        {
            if (joined.Count > 0 && belongTogether(joined[^1], word))
                joined[^1] = joined[^1].Join(word);
            else
                joined.Add(word);
        }

        return [.. joined];
    }

    private static Word[] Split(string text)
    {
        var (words, position, index) = (new List<Word>(), 0, 0);
        foreach (var match in OneWord().EnumerateMatches(text))
        {
            var gap = text.AsSpan(index..match.Index);
            foreach (var space in gap)
                position += space == '\t' ? 8 - position % 8 : 1;
            var word = text.Substring(match.Index, match.Length);
            var unquoted = word is ['"', .., '"'] ? word[1..^1].Replace("\"\"", "\"", StringComparison.Ordinal) : word;
            words.Add(new Word(position, position += match.Length, unquoted, gap is not " "));
            index = match.Index + match.Length;
        }

        return [.. words];
    }

    private bool BeginsRemark(int i) => i > 0 && AllWords[i].Text is ['#', .. var rest] && (rest == "" || char.IsLower(rest[0]));

    // Text in quotes, a value with its uncertainty after ± or in parentheses, or anything up to a space.
    [GeneratedRegex(
        """
            "([^"]|"")*"(?![^ \t])|[^ \t]*\d[ \t]+(±|\+/-|\+-)[ \t]*-?[\d.][^ \t]*|[+\-−]?\d*\.\d+ \(\d\d?\)(?![^ \t])|[^ \t]+
            """,
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex OneWord();

    [GeneratedRegex(@"^(#+|%+(?!\p{Lu}{2})|!+|;+|@+|//+|\\)")]
    private static partial Regex Mark();
}
