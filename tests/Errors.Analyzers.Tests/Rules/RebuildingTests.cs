using Errors.CodeFixes.Rules;

namespace Errors.Analyzers.Tests.Rules;

public class RebuildingTests() : RuleTests<RebuildingFix>("UNC102")
{
    // The sum has u = 0.5. Taking y off it leaves u(x) = 0.3, but off a copy it leaves √(0.5² + 0.4²).
    [Fact]
    public Task ARebuiltResultNoLongerCancels() =>
        ChangesTheAnswerAsync(
            "var sum = x + y; var copy = [|new Measurement(sum.Value, sum.Uncertainty)|]; Answer = (copy - y).Uncertainty;",
            Math.Sqrt(0.41),
            "var sum = x + y; var copy = sum; Answer = (copy - y).Uncertainty;",
            0.3
        );

    [Theory]
    [InlineData(
        "var v = x.Value; var u = x.Uncertainty; Keep([|new Measurement(v, u)|]);",
        "var v = x.Value; var u = x.Uncertainty; Keep(x);"
    )]
    [InlineData(
        "var (v, u) = (x.Value, x.Uncertainty); Measurement m = [|new(uncertainty: u, value: v)|];",
        "var (v, u) = (x.Value, x.Uncertainty); Measurement m = x;"
    )]
    [InlineData("Keep([|new Measurement(x.Value * 1000, 1000 * x.Uncertainty)|]);", "Keep(x * 1000);")]
    [InlineData("Keep(1 / [|new Measurement(x.Value + 273.15, x.Uncertainty)|]);", "Keep(1 / (x + 273.15));")]
    [InlineData(
        "double k = args.Length; Keep([|new Measurement(-x.Value / k, x.Uncertainty / Math.Abs(k))|]);",
        "double k = args.Length; Keep(-x / k);"
    )]
    [InlineData(
        "for (var i = 0; i < 3; i++) Keep([|new Measurement(a.Values[i + 1], a.Uncertainties[i + 1])|]);",
        "for (var i = 0; i < 3; i++) Keep(a[i + 1]);"
    )]
    [InlineData("Keep(a.Select(m => [|new Measurement(m.Value, m.Uncertainty)|]));", "Keep(a.Select(m => m));")]
    [InlineData("Measurement? m = x; Keep([|new Measurement(m.Value.Value, m.Value.Uncertainty)|]);", "Measurement? m = x; Keep(m.Value);")]
    [InlineData(
        "Measurement Of(Sample s) => [|new Measurement(s.Mass.Value /* g */, s.Mass.Uncertainty)|];",
        "Measurement Of(Sample s) => /* g */ s.Mass;"
    )]
    [InlineData(
        "Keep([|new MeasurementArray(a.Values, a.Uncertainties)|]); Keep([|new MeasurementArray(b.Values.ToArray(), [.. b.Uncertainties])|]);",
        "Keep(a); Keep(b);"
    )]
    [InlineData("Keep([|new MeasurementArray(a.Select(m => m.Value).ToArray(), a.Select(m => m.Uncertainty).ToArray())|]);", "Keep(a);")]
    public Task TheFixUsesTheMeasurementItself(string code, string mended) => FixesAsync(code, mended);

    [Theory]
    [InlineData("Keep([|new Measurement(x.Value, x.Uncertainty)|]);", "Keep(x.Independent());")]
    [InlineData("Keep([|new Measurement(2 * x.Value, 2 * x.Uncertainty, x.Label)|]);", "Keep((2 * x).Independent());")]
    public Task TheSecondFixSaysThatIndependenceIsMeant(string code, string mended) => FixesAsync(code, mended, choice: 1);

    [Theory]
    [InlineData("Keep([|new Measurement(x.Value, 2 * x.Uncertainty)|]);")]
    [InlineData("Keep([|new Measurement(x.Value * 2, x.Uncertainty)|]);")]
    [InlineData("Keep([|new Measurement(x.Value + y.Value, Math.Sqrt(x.Variance + y.Variance))|]);")]
    [InlineData("var v = x.Value; var u = x.Uncertainty; x = y; Keep([|new Measurement(v, u)|]);")]
    [InlineData("double v, u; { var m = x * y; v = m.Value; u = m.Uncertainty; } Keep([|new Measurement(v, u)|]);")]
    [InlineData(
        "var v = new double[4]; var u = new double[4]; for (var i = 0; i < 4; i++) { v[i] = a[i].Value; u[i] = a[i].Uncertainty; } Keep([|new MeasurementArray(v, u)|]);"
    )]
    [InlineData(
        "var list = a.ToList(); Keep([|new MeasurementArray([.. list.Select(m => m.Value)], [.. list.Select(m => m.Uncertainty)])|]);"
    )]
    [InlineData("void Copy(Measurement? m) => Keep([|new Measurement(m?.Value ?? 0, m?.Uncertainty ?? 0)|]);")]
    [InlineData("var v = a.Values.ToArray(); Array.Reverse(v); Keep([|new MeasurementArray(v, a.Uncertainties)|]);")]
    public Task NoFixIsOfferedThatWouldChangeTheNumbers(string code) => OffersNoFixAsync(code);

    [Theory]
    [InlineData("Keep(new Measurement(x.Value, 0.5));")]
    [InlineData("Keep(new Measurement(x.Value, y.Uncertainty));")]
    [InlineData("Keep(new Measurement(0, x.Uncertainty));")]
    [InlineData("Keep(new Measurement(x.Value, 0.01 * x.Value));")]
    [InlineData("Keep(new Measurement(a[0].Value, a[1].Uncertainty));")]
    [InlineData("var v = x.Value; x = y; Keep(new Measurement(v, x.Uncertainty));")]
    [InlineData("var v = x.Value; v = 7; Keep(new Measurement(v, x.Uncertainty));")]
    [InlineData("Keep(new Measurement(x.Value + Random.Shared.NextDouble() * x.Uncertainty, x.Uncertainty));")]
    [InlineData("var own = x.Independent(); Keep(new Measurement(own.Value, 2 * own.Uncertainty));")]
    [InlineData("Keep(new MeasurementArray(a.Values, b.Uncertainties));")]
    public Task NewQuantitiesAreLeftAlone(string code) => IgnoresAsync(code);

    [Theory]
    [InlineData(
        "Keep(new Measurement(gain.Value, gain.Uncertainty));",
        "This rebuilds 'gain' from its value and uncertainty, as a new input that is correlated with nothing; compute with 'gain' itself, or call Independent() on it to say that this is meant"
    )]
    public Task TheMessageNamesTheMeasurement(string code, string message) => SaysAsync(code, message);

    [Theory]
    [InlineData(
        "var z = a + x; var values = new double[4]; var spreads = new double[4]; for (var i = 0; i < 4; i++) { values[i] = z[i].Value; spreads[i] = z[i].Uncertainty; } _ = [|new MeasurementArray(values, spreads)|];"
    )]
    [InlineData(
        "var z = a + x; var values = new double[4]; var spreads = new double[4]; for (var i = 0; i < 4; i++) { values[i] = z[i].Value; spreads[i] = z[i].Uncertainty; } _ = [|new Measurement(values[0], spreads[0])|];"
    )]
    public Task PartsThatAreCopiedByIndexAreFollowed(string code) => FlagsAsync(code);
}
