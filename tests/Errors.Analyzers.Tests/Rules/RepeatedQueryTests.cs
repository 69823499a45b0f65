using Errors.CodeFixes.Rules;

namespace Errors.Analyzers.Tests.Rules;

public class RepeatedQueryTests() : RuleTests<RepeatedQueryFix>("UNC109")
{
    // Shares add up to exactly 1. With two sets of inputs, each sum has 0.1·√3 of 6.
    [Fact]
    public Task SharesOfATotalGainAnUncertaintyAndTheFixTakesItAway() =>
        ChangesTheAnswerAsync(
            """var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); var total = q.Sum(); Answer = [|q|].Select(m => m / total).Sum().Uncertainty;""",
            0.1 * Math.Sqrt(6) / 6,
            """var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)).ToArray(); var total = q.Sum(); Answer = q.Select(m => m / total).Sum().Uncertainty;""",
            0
        );

    // m₁/(m₁ + m₂) at 1 and 2 has the slopes 2/9 and −1/9.
    [Fact]
    public Task RecordsAreReadAgainOnEachEnumeration() =>
        ChangesTheAnswerAsync(
            """var path = Path.GetTempFileName(); File.WriteAllText(path, "Mass,Volume\n1.0(1),1(1)\n2.0(1),1(1)\n"); var items = MeasurementCsv.ReadRecords<Sample>(path); Answer = (items.First().Mass / [|items|].Sum(i => i.Mass)).Uncertainty; File.Delete(path);""",
            0.1 * Math.Sqrt(11) / 9,
            """var path = Path.GetTempFileName(); File.WriteAllText(path, "Mass,Volume\n1.0(1),1(1)\n2.0(1),1(1)\n"); var items = MeasurementCsv.ReadRecords<Sample>(path).ToArray(); Answer = (items.First().Mass / items.Sum(i => i.Mass)).Uncertainty; File.Delete(path);""",
            0.1 * Math.Sqrt(5) / 9
        );

    [Theory]
    [InlineData(
        "var q = from v in new[] { 1.0 } let u = v / 10 select new Sample(new(v, u), 1); var big = q.Where(s => s.Mass > 0); _ = big.First().Mass - [|q|].Average(s => s.Mass);",
        "var q = (from v in new[] { 1.0 } let u = v / 10 select new Sample(new(v, u), 1)).ToArray(); var big = q.Where(s => s.Mass > 0); _ = big.First().Mass - q.Average(s => s.Mass);"
    )]
    [InlineData(
        "var q = Weigh([1, 2]); _ = q.Zip([|q|].Skip(1), (p, n) => n - p);",
        "var q = Weigh([1, 2]).ToArray(); _ = q.Zip(q.Skip(1), (p, n) => n - p);"
    )]
    [InlineData(
        "Measurement Share(IEnumerable<Measurement> all) => all.First() / all.Sum(); var q = Weigh([1, 2]); _ = Share([|q|]);",
        "Measurement Share(IEnumerable<Measurement> all) => all.First() / all.Sum(); var q = Weigh([1, 2]).ToArray(); _ = Share(q);"
    )]
    public Task TheFixStoresTheFirstQueryOfAChain(string code, string mended) => FixesAsync(code, mended);

    [Theory]
    [InlineData(
        "var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); Measurement total = 0; foreach (var m in q) total += m; foreach (var m in [|q|]) Keep(m / total);"
    )]
    [InlineData(
        "var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); var all = new List<Measurement>(); all.AddRange(q); all.Add([|q|].Sum());"
    )]
    [InlineData("var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); _ = q.First().CorrelationWith([|q|].Sum());")]
    [InlineData(
        """var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); var saved = new MeasurementArchive(); saved["first"] = q.First(); saved["sum"] = [|q|].Sum();"""
    )]
    [InlineData("""var q = File.ReadLines("f").Select(line => Measurement.Parse(line)); _ = (q.First(), [|q|].Sum());""")]
    [InlineData(
        "Measurement Noisy(double v) => v + TypeB.Rectangular(0, 1); var q = new[] { 1.0 }.Select(Noisy); _ = q.ToMeasurementArray() - [|q|].Average();"
    )]
    [InlineData("""Measurement Share(IEnumerable<Measurement> all) => all.First() / all.Sum(); _ = Share([|Weigh([1, 2])|]);""")]
    public Task EnumerationsThatMeetAreFlagged(string code) => FlagsAsync(code);

    [Theory]
    [InlineData(
        "IEnumerable<Measurement> All() { while (true) yield return new(1, 0.1); } var q = All(); _ = q.First() / [|q|].Take(3).Sum();"
    )]
    [InlineData(
        "var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); q = q.Where(m => m > 1); _ = q.First() / [|q|].Sum();"
    )]
    [InlineData("class C { static readonly IEnumerable<Measurement> All = Weigh([1]); Measurement Share => All.First() / [|All|].Sum(); }")]
    public Task WhereStoringIsNotSafeItIsStillFlagged(string code) => OffersNoFixAsync(code);

    [Theory]
    [InlineData(
        "var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); _ = q.Sum() / q.Count(); if (q.Any(m => m > 1)) Keep(1);"
    )]
    [InlineData(
        """var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); foreach (var m in q) Console.WriteLine(m); Console.WriteLine($"{q.Sum()} {q.Max()}"); Console.WriteLine("{0} {1}", q.Min(), q.Max());"""
    )]
    [InlineData(
        "var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); var all = q.ToList(); _ = all[0] / all.Sum(); Console.WriteLine(q.First());"
    )]
    [InlineData("var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); q = q.ToList(); _ = q.First() / q.Sum();")]
    [InlineData(
        "var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); var m = Maybe ? q.Sum() : q.Average(); _ = m * m; var list = new List<Measurement>(); if (Maybe) list.AddRange(q); else list.Add(q.First());"
    )]
    [InlineData(
        "var q = new[] { 1.0, 2.0, 3.0 }.Select(v => new Measurement(v, 0.1)); var r = q.Sum(); Keep(r * x); r = q.Average(); Keep(r * r); _ = q.Where(m => m > q.Average());"
    )]
    [InlineData("var q = a.Select(m => m * gain); _ = q.First() / q.Sum();")]
    [InlineData("var q = new[] { 1.0 }.Select(v => new Measurement(v, 0)); _ = q.First() / q.Sum();")]
    [InlineData("var p = Weigh([1]); var q = Weigh([2]); _ = p.Sum() / q.Sum(); Console.WriteLine(p.Count());")]
    [InlineData("Measurement Share(IEnumerable<Measurement> q) => q.First() / q.Sum();")]
    [InlineData("Measurement Mean(IEnumerable<Measurement> all) => all.Sum() / all.Count(); var q = Weigh([1]); _ = Mean(q);")]
    [InlineData("Measurement Share(IEnumerable<Measurement> all) => all.First() / all.Sum(); var q = Weigh([1]); _ = Share(q.ToList());")]
    [InlineData(
        "Measurement Share(IEnumerable<Measurement> all) { all = all.ToList(); return all.First() / all.Sum(); } var q = Weigh([1]); _ = Share(q);"
    )]
    [InlineData("""Measurement Total(IEnumerable<Measurement> all) => all.Sum(); _ = Total(Weigh([1, 2])) / Total(Weigh([1, 2]));""")]
    public Task QueriesThatLoseNothingAreLeftAlone(string code) => IgnoresAsync(code);

    [Theory]
    [InlineData("var q = Weigh([1, 2, 3]); _ = q.Where(m => m > 2).Sum() - q.Where(m => m <= 2).Sum();")]
    [InlineData(
        "var q = Weigh([1, 2, 3]); var high = q.Where(m => m > 2); var low = from m in q where m <= 2 select m; _ = high.Average() / low.Average();"
    )]
    [InlineData("var q = Weigh([1, 2, 3]); _ = q.First(m => m > 2) - q.Single(m => m < 2);")]
    [InlineData("var q = Weigh([1, 2, 3]); var n = args.Length; _ = q.Take(n).Sum() - q.Skip(n).Sum();")]
    [InlineData("var q = Weigh([1, 2, 3]); _ = q.Last() - q.First();")]
    [InlineData("var q = Weigh([1, 2, 3]); _ = q.First() / q.Skip(1).Sum();")]
    [InlineData("var q = Weigh([1, 2, 3]); _ = q.ElementAt(0) + q.ElementAt(1) + q.ElementAt(2);")]
    public Task UsesThatTakeDifferentElementsAreLeftAlone(string code) => IgnoresAsync(code);

    [Theory]
    [InlineData("var q = Weigh([1, 2, 3]); _ = q.Where(m => m > 1).First() / [|q|].Where(n => n > 1).Sum();")]
    [InlineData("var q = Weigh([1, 2, 3]); _ = q.Where(m => m > 2).Sum() / [|q|].Sum();")]
    [InlineData("var q = Weigh([1, 2, 3]); _ = q.Take(2).Zip([|q|].Skip(1), (p, n) => n - p);")]
    [InlineData("var q = Weigh([1, 2, 3]); var high = q.Where(m => m > 1); _ = high.Where(m => m > 2).Sum() / [|high|].Sum();")]
    public Task UsesThatShareElementsAreFlagged(string code) => FlagsAsync(code);

    // Three times one input has 3 × 0.1, and three inputs have √3 × 0.1.
    [Fact]
    public Task EachPassOfALoopMakesTheFirstElementAnew() =>
        ChangesTheAnswerAsync(
            "var q = Weigh([1, 2]); Measurement sum = 0; for (var i = 0; i < 3; i++) sum += [|q|].First(); Answer = sum.Uncertainty;",
            0.1 * Math.Sqrt(3),
            "var q = Weigh([1, 2]).ToArray(); Measurement sum = 0; for (var i = 0; i < 3; i++) sum += q.First(); Answer = sum.Uncertainty;",
            0.3
        );

    [Theory]
    [InlineData(
        "var q = Weigh([1, 2, 3]); var all = new List<Measurement>(); foreach (var m in a) { var blank = [|q|].First(); all.Add(m - blank); }"
    )]
    [InlineData("var q = Weigh([1, 2, 3]); var all = new Measurement[4]; for (var i = 0; i < 4; i++) all[i] = a[i] / [|q|].Sum();")]
    [InlineData("var q = Weigh([1, 2, 3]); Measurement sum = 0; while (Maybe) sum = sum + [|q|].First(m => m > 1);")]
    [InlineData("var q = Weigh([1, 2, 3]); _ = a.Select(m => m - [|q|].Average()).Sum();")]
    public Task PassesThatCollectOneQuantityAreFlagged(string code) => FlagsAsync(code);

    [Theory]
    [InlineData("var q = Weigh([1, 2, 3]); foreach (var m in a) Console.WriteLine(m - q.First());")]
    [InlineData("var q = Weigh([1, 2, 3]); Measurement sum = 0; for (var i = 0; i < 3; i++) sum += q.ElementAt(i);")]
    [InlineData(
        "var q = Weigh([1, 2, 3]); Measurement sum = 0; foreach (var lot in a.Values.ToArray()) { var own = q.Where(m => m.Value == lot); sum += own.Sum(); }"
    )]
    [InlineData(
        "var q = Weigh([1, 2, 3]); Measurement sum = 0; for (var i = 0; i < 3; i++) foreach (var m in q) if (m.Value == i) sum += m;"
    )]
    [InlineData("var q = Weigh([1, 2, 3]); Measurement sum = 0; var blank = q.First(); foreach (var m in a) sum += m - blank;")]
    [InlineData("var q = Weigh([1, 2, 3]); Measurement sum = 0; while (q.Any()) { sum += q.First(); q = q.Skip(1); }")]
    [InlineData("var q = Weigh([1, 2, 3]); while (Maybe) { Measurement sum = 0; sum += q.First(); Keep(sum); }")]
    [InlineData("var q = Weigh([1, 2, 3]); _ = a.Select(m => m - q.First(n => n.Value == m.Value)).Sum();")]
    [InlineData("Measurement sum = 0; while (Maybe) { var q = Weigh([1]); sum += q.First(); }")]
    [InlineData(
        "IEnumerable<Measurement> Meter() { while (true) yield return new(args.Length, 0.1); } var q = Meter(); Measurement sum = 0; while (Maybe) sum += q.First();"
    )]
    public Task PassesThatShareNothingAreLeftAlone(string code) => IgnoresAsync(code);
}
