using Errors.CodeFixes.Rules;

namespace Errors.Analyzers.Tests.Rules;

public class KeyTests() : RuleTests<KeyFix>("UNC111")
{
    // The slope of p + 3q with respect to p is 1.
    [Fact]
    public Task EqualNumbersMergeTwoInputsAndTheFixKeepsThemApart() =>
        ChangesTheAnswerAsync(
            """Measurement p = new(0, 0.1), q = new(0, 0.1); var slopes = [|new Dictionary<Measurement, double>()|]; foreach (var part in (p + 3 * q).Components()) slopes[part.Input] = part.Sensitivity; Answer = slopes[p];""",
            3,
            """Measurement p = new(0, 0.1), q = new(0, 0.1); var slopes = new Dictionary<Measurement, double>(Measurement.ByQuantity); foreach (var part in (p + 3 * q).Components()) slopes[part.Input] = part.Sensitivity; Answer = slopes[p];""",
            1
        );

    [Theory]
    [InlineData(
        "HashSet<Measurement> s = [|new(4)|], t = [|[]|], u = [|[x, y]|];",
        "HashSet<Measurement> s = new(4, Measurement.ByQuantity), t = new(Measurement.ByQuantity), u = new([x, y], Measurement.ByQuantity);"
    )]
    [InlineData(
        "_ = [|new Dictionary<Measurement, int> { [x] = 1 }|];",
        "_ = new Dictionary<Measurement, int>(Measurement.ByQuantity) { [x] = 1 };"
    )]
    [InlineData(
        "_ = [|a.ToHashSet()|]; _ = [|a.ToDictionary(keySelector: m => m)|]; _ = [|a.GroupBy(m => m)|];",
        "_ = a.ToHashSet(Measurement.ByQuantity); _ = a.ToDictionary(keySelector: m => m, comparer: Measurement.ByQuantity); _ = a.GroupBy(m => m, Measurement.ByQuantity);"
    )]
    [InlineData(
        "_ = [|new[] { x, y }.Distinct()|]; _ = [|a.Union(b)|]; _ = [|a.Except([x])|]; _ = [|a.DistinctBy(m => m)|];",
        "_ = new[] { x, y }.Distinct(Measurement.ByQuantity); _ = a.Union(b, Measurement.ByQuantity); _ = a.Except([x], Measurement.ByQuantity); _ = a.DistinctBy(m => m, Measurement.ByQuantity);"
    )]
    public Task TheFixPassesTheComparer(string code, string mended) => FixesAsync(code, mended);

    [Theory]
    [InlineData("_ = [|new Dictionary<(Measurement, int), double>()|];")]
    [InlineData("_ = [|new SortedSet<Measurement>()|];")]
    [InlineData("""_ = [|a.GroupBy(m => new { Mass = m })|];""")]
    public Task OtherKeysOfMeasurementsAreFlaggedWithoutAFix(string code) => OffersNoFixAsync(code);

    [Theory]
    [InlineData("_ = new HashSet<Measurement>(EqualityComparer<Measurement>.Default);")]
    [InlineData(
        "_ = new Dictionary<string, Measurement>(); _ = a.ToDictionary(m => m.Value); _ = a.GroupBy(m => m.Label); List<Measurement> l = [x];"
    )]
    [InlineData("_ = new Dictionary<MeasurementArray, int>(); _ = a.Distinct().OrderBy(m => m); _ = a.DistinctBy(m => m.Value);")]
    public Task AStatedComparerAndOtherKeysAreLeftAlone(string code) => IgnoresAsync(code);
}
