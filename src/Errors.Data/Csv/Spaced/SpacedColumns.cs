using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>A way to cut the lines of a spaced table into cells, and the names that go with them.</summary>
/// <param name="Names">The columns' names.</param>
/// <param name="Cut">The cells of a line, or null if its words do not stand in the columns.</param>
internal sealed partial record SpacedColumns(string[] Names, Func<Word[], string[]?> Cut)
{
    /// <summary>Whether every line has one word for each column, so that nothing rests on the width of the gaps.</summary>
    public bool IsWordByWord { get; private init; }

    /// <summary>The first way that gives every line a cell for each name of a header; null if there is none.</summary>
    public static SpacedColumns? Under(SpacedLine header, SpacedLine[] data)
    {
        var words = header.Names();
        var plain = new SpacedColumns(Texts(words), Texts) { IsWordByWord = true };
        if (!header.Text.Contains(',', StringComparison.Ordinal) && !plain.SplitsTimestamp(data[0]) && Array.TrueForAll(data, StandsBelow))
            return SplitsAPhrase(words, data) ? null : plain;

        string[][] namings =
        [
            Texts(words),
            AtWideGaps(words),
            [.. Texts(words).TakeWhile(word => word != "#")],
            HeaderWords.WithoutLabel(header.Text).Split(',', StringSplitOptions.TrimEntries),
        ];
        var aligned = Alignment.Under(words, data);
        var found = Fit([.. namings.Where(names => names.Length > 0 && !Array.Exists(names, name => name.EndsWith(',')))], data, aligned);
        if (found is { IsWordByWord: true } && found.Names.Length == words.Length && SplitsAPhrase(words, data))
            return null;
        if (found is null || !found.MayBeChance(data) || !Alignment.Contradicts(words, data, found))
            return found;

        // An empty cell and a cell of two words make the count right, and only their places tell.
        return found.IsWordByWord && aligned is not null && aligned.Names.SequenceEqual(found.Names) && aligned.Fits(data) ? aligned : null;

        bool StandsBelow(SpacedLine line) =>
            line.Words.Length == words.Length && line.Words.Zip(words).All(pair => pair.First.Overlaps(pair.Second));
    }

    /// <summary>The same for names that the caller gives.</summary>
    public static SpacedColumns? Named(string[] names, SpacedLine[] data) => Fit([names], data, Alignment.Named(names, data));

    public static string[] Texts(Word[] words) => Array.ConvertAll(words, word => word.Text);

    private static SpacedColumns? Fit(string[][] namings, SpacedLine[] data, SpacedColumns? aligned)
    {
        SpacedColumns[] byGaps = [.. namings.Select(names => new SpacedColumns(names, AtWideGaps))];
        SpacedColumns[] byWords =
        [
            .. namings.Select(names => new SpacedColumns(names, WithTimestamps)),
            .. namings.Select(names => new SpacedColumns(names, Texts)).Where(way => !way.SplitsTimestamp(data[0])),
        ];

        // A name of two words and a cell of two words can make the counts agree by chance, so gaps and alignment come first.
        var byPlace = byGaps.Append(aligned).Where(way => way is { Names.Length: > 1 } && way.Fits(data)).MaxBy(way => way!.FilledIn(data));
        var byCount = Array.Find(byWords, way => Array.TrueForAll(data, way.Fits));
        if (byCount is not null && (byPlace is null || byPlace.Names.SequenceEqual(byCount.Names)))
            return byCount with { IsWordByWord = true };

        // If most lines fit, the others are refused where they stand.
        return byPlace ?? Array.Find(byWords, way => 2 * data.Count(way.Fits) > data.Length);
    }

    // Between wide gaps, "Mean value" is one name, unless its second word has a column to itself.
    private static bool SplitsAPhrase(Word[] names, SpacedLine[] data)
    {
        bool IsPhrase(int i) =>
            !names[i].AfterWideGap
            && names[i - 1].Text is [var first, var second, ..]
            && char.IsUpper(first)
            && char.IsLower(second)
            && names[i].Text is [_, _, ..] word
            && word.All(char.IsLower);
        bool LacksColumn(int i, SpacedLine line) =>
            line.HasWideGap
            && line.Words.Length == names.Length
            && (
                line.Words[i].Overlaps(names[i])
                    ? !line.Words[i].AfterWideGap && Lexicon.IsNumeric(line.Words[i - 1].Join(line.Words[i]).Text)
                    : Array.Exists(names, line.Words[i].Overlaps)
            );
        return names.Skip(1).Any(name => name.AfterWideGap)
            && Enumerable.Range(1, names.Length - 1).Any(i => IsPhrase(i) && Array.TrueForAll(data, line => LacksColumn(i, line)));
    }

    private static string[] WithTimestamps(Word[] words) =>
        Texts(SpacedLine.Joined(words, (date, time) => Timestamp().IsMatch($"{date.Text} {time.Text}")));

    private static string[] AtWideGaps(Word[] words) => Texts(SpacedLine.Joined(words, (_, next) => !next.AfterWideGap));

    // A date and its time are two cells only if the second has a name of its own.
    private bool SplitsTimestamp(SpacedLine line) =>
        Enumerable
            .Range(1, Math.Max(0, Math.Min(line.Words.Length, Names.Length) - 1))
            .Any(i => Timestamp().IsMatch($"{line.Words[i - 1].Text} {line.Words[i].Text}") && !NameOfTime().IsMatch(Names[i]));

    // Wide gaps are good evidence, unless they leave a long name or a number inside text.
    private bool MayBeChance(SpacedLine[] data) =>
        Array.Exists(Names, name => name.Split(' ').Length > 2)
        || Array.Exists(data, line =>
            Cut(line.Words) is { } cells
            && ((IsWordByWord && cells.Length > AtWideGaps(line.Words).Length) || Array.Exists(cells, HoldsFractionAmongWords))
        );

    private int FilledIn(SpacedLine[] data) =>
        Enumerable.Range(0, Names.Length).Count(i => Array.Exists(data, line => Cut(line.Words)![i] != ""));

    private bool Fits(SpacedLine line) => Cut(line.Words)?.Length == Names.Length;

    private bool Fits(SpacedLine[] data)
    {
        if (!Array.TrueForAll(data, Fits))
            return false;
        var rows = Array.ConvertAll(data, line => Cut(line.Words)!);
        return !Names.Where((name, column) => RunsTogether(name, [.. rows.Select(cells => cells[column])])).Any();
    }

    // Several numbers in one cell are two columns run together, unless they are digits in groups or an angle such as 12 34 56.7.
    private static bool RunsTogether(string name, string[] cells)
    {
        var several = Array.FindAll(cells, cell => cell.Split(' ') is { Length: > 1 } words && Array.TrueForAll(words, Lexicon.IsNumeric));
        var isOneWord = !name.Split('(', '[', '/')[0].Trim().Contains(' ', StringComparison.Ordinal);
        if (!isOneWord && Array.Exists(cells, HoldsFractionAmongWords))
            return true;
        var groupsVary = cells.Select(cell => cell.Count(c => c == ' ')).Distinct().Skip(1).Any();
        return !Array.TrueForAll(several, cell =>
            (Lexicon.HasDigitGaps(cell) && (groupsVary || !Lexicon.HasSpacedThousands(cell)))
            || (isOneWord && (Angle().IsMatch(cell) || (groupsVary && Lexicon.HasSpacedThousands(cell))))
        );
    }

    private static bool HoldsFractionAmongWords(string cell) =>
        !Lexicon.IsNumeric(cell) && cell.Split(' ').Any(word => word.Contains('.', StringComparison.Ordinal) && Lexicon.IsNumeric(word));

    [GeneratedRegex(@"^\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4} \d\d?:\d\d[\d:.,]*(Z|[+-][\d:]+| [AP]M)?$")]
    private static partial Regex Timestamp();

    [GeneratedRegex("time|hour|clock|zeit|heure|hora|hh|hms|^(ut|gmt)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NameOfTime();

    [GeneratedRegex(@"^[+-]?\d{1,3} [0-5]\d( [0-5]\d)?(\.\d+)?$")]
    private static partial Regex Angle();
}
