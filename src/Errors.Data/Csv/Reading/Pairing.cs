using System.Text.RegularExpressions;

namespace Errors.Data;

/// <summary>Decides which columns hold the uncertainties of others: by the options, and else by their names.</summary>
internal sealed partial class Pairing
{
    private readonly CsvTable table;
    private readonly Dictionary<int, ColumnUncertainty> rules = [];
    private readonly Dictionary<int, int> partners = [];
    private readonly (string Text, StringComparison Comparison)[] patterns;
    private readonly ILookup<string, int> byName;

    /// <summary>Pairs the columns of a table.</summary>
    /// <param name="table">The table.</param>
    /// <param name="mayBeValue">Whether a column may have its uncertainty in another.</param>
    /// <param name="dPrefix">Whether the second column, named like the first with a d before it, is its uncertainty; null if that is open.</param>
    public Pairing(CsvTable table, Func<int, bool> mayBeValue, Func<int, int, bool?> dPrefix)
    {
        this.table = table;

        // A pattern's case counts if any name has it so: to astronomers, e_x and E_x are different things.
        patterns =
        [
            .. table.Options.UncertaintyPatterns.Select(pattern =>
                table.Names.Where((_, column) => Starred(pattern, Split(column).Stem, StringComparison.Ordinal) is not null).Any()
                    ? (pattern, StringComparison.Ordinal)
                    : (pattern, StringComparison.OrdinalIgnoreCase)
            ),
        ];
        foreach (var (name, rule) in table.Options.Uncertainties)
        {
            var column = table.Find(name);
            if (!rules.TryAdd(column, rule))
                throw table.HeaderFault(column, "Uncertainties names this column twice.");
            if (rule.Column is null)
                continue;
            partners[column] = table.Find(rule.Column);
            if (partners[column] == column)
                throw table.HeaderFault(column, "A column cannot hold its own uncertainties.");
            var namesake = Array.IndexOf(table.Headings, rule.Column, column + 1);
            if (partners[column] < column && namesake >= 0)
                throw table.HeaderFault(
                    namesake,
                    $"Two columns are headed '{rule.Column}'. To take this one, set {Setting(column, namesake)}."
                );
        }

        var named = rules.Keys.Concat(partners.Values).Concat(table.Options.TextColumns.Select(table.Find)).ToHashSet();
        int[] open = [.. Enumerable.Range(0, table.Names.Length).Where(column => !named.Contains(column))];
        byName = open.Where(mayBeValue)
            .SelectMany(
                column => new[] { table.Headings[column], Split(column).Stem }.Select(ColumnNames.Key).Distinct(),
                (column, key) => (column, key)
            )
            .ToLookup(entry => entry.key, entry => entry.column);

        foreach (var column in open)
        {
            var names = new[] { PatternStem(column), IsCapitalU(column) ? null : StandardStem(Split(column).Stem) }.OfType<string>();
            if (names.Select(name => ValueOf(column, name)).FirstOrDefault(value => value is not null) is { } value)
                Pair(value, column);
        }

        foreach (var column in open.Except(partners.Values))
        {
            var stem = Split(column).Stem;
            if (
                IsCapitalU(column)
                && ValueOf(column, Standard().Match(stem).Groups["x"].Value) is { } expanded
                && !partners.ContainsKey(expanded)
            )
            {
                throw table.HeaderFault(
                    column,
                    $"A capital U usually means an expanded uncertainty. Set {Setting(expanded, column, ", coverageFactor: 2")}, with the factor that applies."
                );
            }

            if (
                stem is ['d' or 'D' or 'Δ' or 'δ', _, ..]
                && ValueOf(column, stem[1..]) is { } value
                && !partners.ContainsKey(value)
                && (table.Options.DPrefixIsUncertainty ?? dPrefix(value, column)) is var isUncertainty and not false
            )
            {
                // dx is the usual name for the uncertainty of x, but dT beside t is as likely a rise in temperature beside a time.
                var isCertain =
                    table.Options.DPrefixIsUncertainty is true
                    || (!OwnName().IsMatch(stem) && (isUncertainty is true || Split(value).Stem == stem[1..]));
                Pair(
                    value,
                    isCertain
                        ? column
                        : throw table.HeaderFault(
                            column,
                            $"This could be the uncertainty of '{table.Names[value]}', or data such as a step. Set DPrefixIsUncertainty = false if it is data, or true."
                        )
                );
            }
        }
    }

    /// <summary>The columns that hold uncertainties.</summary>
    public IEnumerable<int> Partners => partners.Values;

    public ColumnUncertainty? RuleOf(int column) => rules.GetValueOrDefault(column);

    public int? PartnerOf(int column) => partners.TryGetValue(column, out var partner) ? partner : null;

    /// <summary>Whether one name may be that of another's uncertainty.</summary>
    public static bool IsAbout(string name, string value, CsvReadOptions options)
    {
        var stem = Split(name).Stem;
        return options
            .UncertaintyPatterns.Select(pattern => Starred(pattern, stem, StringComparison.OrdinalIgnoreCase))
            .Concat([StandardStem(stem), stem is ['d' or 'Δ' or 'δ', _, ..] ? stem[1..] : null])
            .OfType<string>()
            .Select(ColumnNames.Key)
            .Any(key => key == ColumnNames.Key(value) || key == ColumnNames.Key(Split(value).Stem));
    }

    /// <summary>The x of a name such as u(x) or x_err; null for any other.</summary>
    private static string? StandardStem(string name) => Standard().Match(name) is { Success: true } match ? match.Groups["x"].Value : null;

    private string? PatternStem(int column) =>
        patterns.Select(pattern => Starred(pattern.Text, Split(column).Stem, pattern.Comparison)).FirstOrDefault(stem => stem is not null);

    private static string? Starred(string pattern, string name, StringComparison comparison) =>
        pattern.Split('*') is [var before, var after]
        && name.Length >= pattern.Length
        && name.StartsWith(before, comparison)
        && name.EndsWith(after, comparison)
            ? name[before.Length..^after.Length]
            : null;

    // In a header that is all capitals, words included, the case of a letter says nothing.
    private bool IsCapitalU(int column) =>
        table.Names[column].StartsWith('U')
        && Split(column).Stem.EndsWith(')')
        && Standard().IsMatch(Split(column).Stem)
        && !(table.Names.All(name => !name.Any(char.IsLower)) && table.Names.Any(CapitalWord().IsMatch));

    private (string Stem, string Unit) Split(int column) => Split(table.Headings[column]);

    // U [V] is a voltage with its unit, but u (x) is an uncertainty. Asian keyboards type wide brackets.
    private static (string Stem, string Unit) Split(string heading)
    {
        var name = heading.Replace('（', '(').Replace('）', ')');
        return WithUnit().Match(name) is { Success: true } match && !(match.Groups["stem"].Value == "u" && name.EndsWith(')'))
            ? (match.Groups["stem"].Value, match.Groups["unit"].Value.Trim())
            : (name, "");
    }

    private int? ValueOf(int partner, string name)
    {
        int[] candidates = [.. byName[ColumnNames.Key(name)].Where(column => column != partner)];

        // Of columns with one heading, an uncertainty belongs to the last before it.
        if (Array.FindAll(candidates, column => table.Headings[column] == name) is [var first, ..] same)
            return same.LastOrDefault(column => column < partner, first);
        if (candidates.Length > 1 && candidates.DistinctBy(column => table.Headings[column]).Count() == 1)
            return candidates.LastOrDefault(column => column < partner, candidates[0]);
        if (Array.FindAll(candidates, column => Split(column).Stem == name) is [var sameStem])
            return sameStem;
        if (candidates.Length > 1)
            throw table.HeaderFault(
                partner,
                $"This could belong to '{table.Names[candidates[0]]}' or to '{table.Names[candidates[1]]}'. Set {Setting(candidates[0], partner)}, or the like."
            );
        return candidates is [var only] ? only : null;
    }

    private void Pair(int value, int partner)
    {
        if (UnitOf(partner) is { Length: > 0 } unit && unit != UnitOf(value))
        {
            throw table.HeaderFault(
                partner,
                $"Its unit is not that of '{table.Names[value]}'. Read it as data, with Uncertainties[\"{table.Names[value]}\"] = ColumnUncertainty.None, convert it, and call WithUncertainty."
            );
        }

        if (!partners.TryAdd(value, partner))
        {
            throw table.HeaderFault(
                partner,
                $"Both this and '{table.Names[partners[value]]}' could be the uncertainty of '{table.Names[value]}'. Set {Setting(value, partner)}, or the like."
            );
        }
    }

    private string UnitOf(int column) =>
        Split(column).Unit is { Length: > 0 } unit
            ? unit
            : table.Layout.Units.ElementAtOrDefault(column)?.Trim(' ', '(', ')', '[', ']', '-') ?? "";

    private string Setting(int value, int partner, string more = "") =>
        $"Uncertainties[\"{table.Names[value]}\"] = ColumnUncertainty.FromColumn(\"{table.Names[partner]}\"{more})";

    // Not x_error, which on a certificate is the error of indication, nor u_x, which may be a velocity.
    [GeneratedRegex(
        @"^(u(_?c)?\s*\(\s*(?<x>.+?)\s*\)|(?<x>.+?)[_. ](err|unc|uncertainty))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline
    )]
    private static partial Regex Standard();

    [GeneratedRegex(@"^(?<stem>.+?)(\s*\[(?<unit>[^\[\]]+)\]|\s+\((?<unit>[^()]+)\)|\s*/\s*(?<unit>[^()]+))$")]
    private static partial Regex WithUnit();

    // DOC, in either case, is dissolved organic carbon and DP a differential pressure, and δ13C is a ratio of isotopes. DX is only dx in capitals.
    [GeneratedRegex(@"^(D(?![XYZ]$)\P{Ll}+|d[oi][cnp]|.\d.*)$")]
    private static partial Regex OwnName();

    [GeneratedRegex(@"\p{Lu}{4}")]
    private static partial Regex CapitalWord();
}
