using Errors.CodeFixes.Rules;

namespace Errors.Analyzers.Tests.Rules;

public class WeightedFitTests() : RuleTests<WeightedFitFix>("UNC110")
{
    // A common offset leaves the slope alone: u = 0.1/√Σ(x − x̄)², with Σ = 5.
    [Fact]
    public Task ASharedOffsetSpoilsTheSlopeAndTheFixMendsIt() =>
        ChangesTheAnswerAsync(
            """var z = a + new Measurement(0, 0.5); Answer = [|LeastSquares.WeightedLine([1, 2, 3, 4], z.Values, z.Uncertainties)|].Slope.Uncertainty;""",
            Math.Sqrt(0.26 / 5),
            """var z = a + new Measurement(0, 0.5); Answer = LeastSquares.GeneralizedLine([1, 2, 3, 4], z).Slope.Uncertainty;""",
            0.1 / Math.Sqrt(5)
        );

    [Theory]
    [InlineData(
        "var z = a + new Measurement(0, 0.5); var u = z.Uncertainties.ToArray(); _ = [|LeastSquares.WeightedPolynomial(b.Values, z.Values.ToArray(), u, degree: 2)|];",
        "var z = a + new Measurement(0, 0.5); var u = z.Uncertainties.ToArray(); _ = LeastSquares.GeneralizedPolynomial(b.Values, z, 2);"
    )]
    [InlineData(
        "Measurement[] z = [x * gain, y * gain]; double[] t = [1, 2]; _ = [|LeastSquares.WeightedLine(t, z.Select(m => m.Value), z.Select(m => m.Uncertainty))|];",
        "Measurement[] z = [x * gain, y * gain]; double[] t = [1, 2]; _ = LeastSquares.GeneralizedLine(t, z.ToMeasurementArray());"
    )]
    public Task TheFixIsTheGeneralizedFit(string code, string mended) => FixesAsync(code, mended);

    [Theory]
    [InlineData(
        "var z = a + new Measurement(0, 0.5); _ = [|LeastSquares.WeightedLine(b.Values, z.Values, z.Uncertainties, scaleToResiduals: true)|];"
    )]
    [InlineData("var z = a + new Measurement(0, 0.5); _ = [|LeastSquares.WeightedLine([1, 2, 3], z.Values[1..], z.Uncertainties[1..])|];")]
    [InlineData(
        "var z = a + new Measurement(0, 0.5); double[] v = new double[4], u = new double[4]; for (var i = 0; i < 4; i++) { v[i] = z[i].Value; u[i] = z[i].Uncertainty; } _ = [|LeastSquares.WeightedLine(b.Values, v, u)|];"
    )]
    [InlineData(
        "var z = a + new Measurement(0, 0.5); List<double> v = [], u = []; foreach (var m in z) { v.Add(m.Value); u.Add(m.Uncertainty); } _ = [|LeastSquares.WeightedLine([1, 2, 3, 4], v, u)|];"
    )]
    [InlineData(
        """var all = a.Select(m => new Sample(m * gain, m)).ToList(); _ = [|LeastSquares.WeightedLine([1, 2, 3, 4], [.. all.Select(s => s.Mass.Value)], [.. all.Select(s => s.Mass.Uncertainty)])|];"""
    )]
    public Task WhereNoFixIsSafeItIsStillFlagged(string code) => OffersNoFixAsync(code);

    [Theory]
    [InlineData("var z = a / b * 2; _ = LeastSquares.WeightedLine([1, 2, 3, 4], z.Values, z.Uncertainties);")]
    [InlineData("var z = (a * gain).Independent(); _ = LeastSquares.WeightedLine(b.Values, z.Values, z.Uncertainties);")]
    [InlineData(
        "var z = a + new Measurement(0, 0.5); _ = LeastSquares.WeightedLine(b.Values, z.Values, a.Uncertainties); _ = LeastSquares.Line(b.Values, z.Values);"
    )]
    [InlineData("var z = Load(); _ = LeastSquares.WeightedLine(b.Values, z.Values, z.Uncertainties);")]
    public Task IndependentPointsAreLeftAlone(string code) => IgnoresAsync(code);

    [Theory]
    [InlineData(
        "var z = a + x; var values = new double[4]; var spreads = new double[4]; for (var i = 0; i < 4; i++) { values[i] = z[i].Value; spreads[i] = z[i].Uncertainty; } _ = [|LeastSquares.WeightedLine([1, 2, 3, 4], values, spreads)|];"
    )]
    [InlineData(
        "var values = new double[4]; var spreads = new double[4]; for (var i = 0; i < 4; i++) { var m = a[i] + x; values[i] = m.Value; spreads[i] = m.Uncertainty; } _ = [|LeastSquares.WeightedLine([1, 2, 3, 4], values, spreads)|];"
    )]
    [InlineData(
        "var z = a + x; var values = new double[4]; var spreads = new double[4]; for (var i = 0; i < 4; i++) (values[i], spreads[i]) = (z[i].Value, z[i].Uncertainty); _ = [|LeastSquares.WeightedLine([1, 2, 3, 4], values, spreads)|];"
    )]
    [InlineData(
        "var z = new Measurement[4]; for (var i = 0; i < 4; i++) z[i] = a[i] + x; double[] values = new double[4], spreads = new double[4]; for (var i = 0; i < 4; i++) values[i] = z[i].Value; for (var i = 0; i < 4; i++) spreads[i] = z[i].Uncertainty; _ = [|LeastSquares.WeightedLine([1, 2, 3, 4], values, spreads)|];"
    )]
    public Task NumbersThatAreCopiedByIndexAreFollowed(string code) => OffersNoFixAsync(code);

    [Theory]
    [InlineData(
        "var values = new double[4]; var spreads = new double[4]; for (var i = 0; i < 4; i++) { var m = a[i] / b[i]; values[i] = m.Value; spreads[i] = m.Uncertainty; } _ = LeastSquares.WeightedLine([1, 2, 3, 4], values, spreads);"
    )]
    public Task IndependentRowsThatAreCopiedByIndexAreLeftAlone(string code) => IgnoresAsync(code);
}
