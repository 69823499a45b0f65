using Errors.CodeFixes.Rules;

namespace Errors.Analyzers.Tests.Rules;

public class SummaryTests() : RuleTests<SummaryFix>("UNC104")
{
    // Each row is 20 with u = √(0.2² + 1²), and so is the mean; dividing by the gain adds its 5 % again. In the average it cancels, and leaves 0.1 / √4.
    [Fact]
    public Task TheMeanForgetsTheGainAndTheAverageDoesNot() =>
        ChangesTheAnswerAsync(
            "var rows = new MeasurementArray([10.0, 10, 10, 10], 0.1) * gain; Answer = ([|rows.Mean()|] / gain).Uncertainty;",
            Math.Sqrt(1.04 / 4 + 0.25),
            "var rows = new MeasurementArray([10.0, 10, 10, 10], 0.1) * gain; Answer = (rows.Average() / gain).Uncertainty;",
            0.05
        );

    [Theory]
    [InlineData("_ = [|(a * gain).Median()|];")]
    [InlineData("_ = [|(a + x).WeightedMean([1, 2, 3, 4])|];")]
    [InlineData("_ = [|Power(a, gain).Mean()|];")]
    [InlineData("_ = [|(a / a.Sum()).Mean()|];")]
    [InlineData("_ = [|(a - a[0])[1..].Mean()|];")]
    [InlineData("_ = [|new[] { x * gain, y * gain }.Mean()|];")]
    [InlineData("_ = [|a.Select(m => m * gain).Where(m => m > 0).ToList().Mean()|];")]
    [InlineData("_ = [|(from m in a select m * gain).Mean()|];")]
    [InlineData("Measurement Of(MeasurementArray readings, Measurement factor) => [|(readings * factor).Mean()|];")]
    [InlineData("Measurement Of(List<Sample> samples) => [|samples.Mean(s => s.Mass * gain)|];")]
    [InlineData("var list = new List<Measurement>(); foreach (var m in a) list.Add(m * gain); _ = [|list.Mean()|];")]
    [InlineData("var all = new Measurement[4]; for (var i = 0; i < 4; i++) all[i] = a[i] * gain; _ = [|all.Mean()|];")]
    [InlineData("Correlations.Set(x, y, 0.9); _ = [|new[] { x, y }.Mean()|];")]
    [InlineData("_ = [|TypeA.Joint([1.0, 2, 3], [2.0, 3, 5]).Mean()|];")]
    [InlineData("var (p, q) = Cartesian(x, y); _ = [|new[] { p, q }.Mean()|];")]
    [InlineData("MeasurementArray all = []; while (Maybe) all = MeasurementArray.Concat([all, Read() * gain], true); _ = [|all.Mean()|];")]
    [InlineData("_ = [|Cartesian(a, x).Y.Mean()|];")]
    [InlineData("class Meter { Measurement Gain { get; set; } Measurement Of(double[] raw) => [|raw.Select(v => v * Gain).Mean()|]; }")]
    [InlineData("Measurement Of(LineFit fit, double[] raw) => [|raw.Select(v => fit.Invert(v)).Mean()|];")]
    [InlineData("var fit = LeastSquares.Polynomial([1, 2, 3], [2, 4, 7], 1); _ = [|new[] { fit.Predict(x), fit.Predict(y) }.Mean()|];")]
    [InlineData(
        """var all = a.Select(m => new Sample(m * gain, m)).ToList(); _ = [|all.Mean(s => s.Mass)|]; _ = all.Mean(s => s.Volume);"""
    )]
    [InlineData(
        """var all = a.Select(m => new Sample(m, x)).Select(s => s with { Mass = s.Mass * gain }); _ = [|all.Mean(s => s.Mass)|];"""
    )]
    [InlineData(
        """var all = a.Select(m => new { Scaled = m * gain }).Where(s => s.Scaled > 0); _ = [|all.Select(s => s.Scaled).Mean()|];"""
    )]
    [InlineData(
        """var all = new List<Sample>(); foreach (var m in a) all.Add(new(m, m * gain)); _ = [|all.Mean(s => s.Volume)|]; _ = all.Mean(s => s.Mass);"""
    )]
    [InlineData(
        """var all = a.Select(m => new Sample(m * gain, x)).Select((s, i) => s with { Mass = b[i] }); _ = all.Mean(s => s.Mass); _ = [|all.Mean(s => s.Volume)|];"""
    )]
    [InlineData(
        """var all = a.Select(m => new Sample(m * gain, m)); _ = all.GroupBy(s => s.Volume > 2).Select(lot => [|lot.Mean(s => s.Mass)|]);"""
    )]
    public Task ElementsThatShareAnInputAreFlagged(string code) => FlagsAsync(code);

    [Theory]
    [InlineData("_ = a.Mean() + b.Median();")]
    [InlineData("_ = (a * 2 + Measurement.Pi).Mean();")]
    [InlineData("_ = (a * b).Mean();")]
    [InlineData("_ = (a * gain).Average();")]
    [InlineData("_ = (a * gain).Independent().Mean();")]
    [InlineData("_ = Loaded.Mean();")]
    [InlineData("Measurement Of(List<LineFit> fits) => fits.Select(fit => fit.Predict(1)).Mean() + fits.Select(fit => fit.Slope).Mean();")]
    [InlineData(
        "var all = new List<Measurement>(); while (Maybe) all.Add(LeastSquares.Line(Read().Values, Read().Values).Invert(1, 2)); _ = all.Mean();"
    )]
    [InlineData("_ = a.Mean() * gain;")]
    [InlineData("_ = new[] { x, y, a[0], a[1] }.Mean();")]
    [InlineData("_ = a.Select(m => (m * gain).Independent()).Mean();")]
    [InlineData("_ = a.Zip(b, (p, q) => p / q).Mean();")]
    [InlineData("Measurement Of(List<Sample> samples) => samples.Select(s => s.Mass / s.Volume).Mean();")]
    [InlineData("_ = (a * new Measurement(2, 0)).Mean();")]
    [InlineData("_ = args.Select(_ => new Measurement(1, 0.1)).Mean();")]
    [InlineData(
        "var list = new List<Measurement>(); for (var i = 0; i < 4; i++) list.Add(a[i] * new Measurement(i, 0.1)); _ = list.Mean();"
    )]
    [InlineData("var all = a.ToArray(); for (var i = 0; i < 4; i++) all[i] = 2 * all[i]; _ = all.Mean();")]
    [InlineData("var list = new List<Measurement>(); while (Maybe) { list.Clear(); list.Add(x); list.Add(y); _ = list.Mean(); }")]
    [InlineData("MeasurementArray all = []; while (Maybe) all = MeasurementArray.Concat([all, Read()], true); _ = all.Mean();")]
    [InlineData(
        "Measurement Of(IEnumerator<Measurement> source) { var list = new List<Measurement>(); while (source.MoveNext()) list.Add(source.Current * 2); return list.Mean(); }"
    )]
    [InlineData(
        "class Log { Measurement last; void Step() { } Measurement All() { List<Measurement> list = []; while (Maybe) { Step(); list.Add(last); } return list.Mean(); } }"
    )]
    [InlineData(
        "class Log { int n; Measurement Next => new(n++, 0.1); Measurement All() => Enumerable.Range(0, 9).Select(_ => Next * 2).Mean(); }"
    )]
    [InlineData("var rows = a.Reshape(2, 2); _ = (rows.Row(0) - rows.Row(1)).Mean() + (b[..2] - b[2..]).Mean();")]
    public Task ElementsThatShareNothingAreLeftAlone(string code) => IgnoresAsync(code);

    [Theory]
    [InlineData(
        "_ = [|(a * gain) /* volts */ .Mean()|]; _ = [|a.Mean(m => m * gain)|];",
        "_ = (a * gain) /* volts */ .Average(); _ = a.Average(m => m * gain);"
    )]
    [InlineData("_ = [|MeasurementEnumerable.Mean(source: a * gain)|];", "_ = MeasurementEnumerable.Average(source: a * gain);")]
    [InlineData("_ = (a * gain)?[|.Median()|];", "_ = (a * gain)?.Independent().Median();")]
    [InlineData(
        "_ = [|new[] { x, x }.WeightedMean([1, 2])|];",
        "_ = new[] { x, x }.ToMeasurementArray().Independent().WeightedMean([1, 2]);"
    )]
    [InlineData(
        "using static Errors.MeasurementEnumerable; _ = [|MeasurementEnumerable.Median(a * gain)|];",
        "using static Errors.MeasurementEnumerable; _ = MeasurementEnumerable.Median(MeasurementEnumerable.ToMeasurementArray(a * gain).Independent());"
    )]
    public Task TheFixIsTheAverageOrIndependence(string code, string mended) => FixesAsync(code, mended);

    [Theory]
    [InlineData(
        "_ = [|(a * gain).Mean()|]; _ = [|a.Mean(m => m * gain)|];",
        "_ = (a * gain).Independent().Mean(); _ = a.Mean(m => (m * gain).Independent());"
    )]
    public Task TheSecondFixOfAMeanIsIndependence(string code, string mended) => FixesAsync(code, mended, choice: 1);

    [Theory]
    [InlineData(
        "_ = (a * gain).Mean();",
        "The elements of 'a * gain' are correlated, but 'Mean' gives a new input that forgets what they share; use Average(), or call Independent() first to say that this is meant"
    )]
    public Task TheMessageNamesTheElements(string code, string message) => SaysAsync(code, message);

    [Fact]
    public Task GroupsOfIndependentElementsShareNothing() =>
        IgnoresAsync("_ = a.GroupBy(m => m.Value > 2).Select(lot => lot.Average()).ToList().Mean();");

    [Theory]
    [InlineData("var all = (a * gain).ToArray(); for (var i = 0; i < all.Length; i++) all[i] = all[i].Independent(); _ = all.Mean();")]
    [InlineData(
        "var all = (a * gain).ToList(); for (var i = 0; i < all.Count; ++i) { var own = all[i].Independent(); all[i] = own; } _ = all.Median();"
    )]
    [InlineData("var all = a * gain; for (var i = 0; i < all.Length; i++) all = all.With(i, all[i].Independent()); _ = all.Mean();")]
    [InlineData("Measurement[] all = [x * gain, y * gain]; for (var i = 0; i < 2; i++) all[i] = b[i]; _ = all.Mean();")]
    [InlineData("var all = new List<Measurement>(); foreach (var m in a * gain) all.Add(m.Independent()); _ = all.Mean();")]
    [InlineData(
        "var all = new Measurement[4]; for (var i = 0; i < 4; i++) { all[i] = a[i] * gain; all[i] = all[i].Independent(); } _ = all.Mean();"
    )]
    [InlineData("var all = new Measurement[2]; all[0] = x; all[1] = y; _ = all.Mean();")]
    [InlineData("var all = new Measurement[2]; all[0] = x; all[0] = 2 * x; all[1] = y; _ = all.Mean();")]
    public Task ALoopThatReplacesEveryElementEndsWhatTheyShared(string code) => IgnoresAsync(code);

    [Theory]
    [InlineData("var all = new Measurement[2]; all[0] = x * gain; all[1] = y * gain; _ = [|all.Mean()|];")]
    [InlineData("var all = new Measurement[2]; all[0] = a[0] * gain; all[1] = a[1] * gain; _ = [|all.Mean()|];")]
    [InlineData("var all = a.ToArray(); for (var i = 0; i < 4; i++) all[i] *= gain; _ = [|all.Mean()|];")]
    [InlineData("var all = (a * gain).ToArray(); for (var i = 0; i < 4; i++) all[i] = 2 * all[i]; _ = [|all.Mean()|];")]
    [InlineData(
        "var all = (a * gain).ToArray(); for (var i = 0; i < 4; i++) if (Maybe) all[i] = all[i].Independent(); _ = [|all.Mean()|];"
    )]
    [InlineData("var all = a.ToArray(); for (var i = 0; i < 4; i++) all[i] = all[i].Independent() * gain; _ = [|all.Mean()|];")]
    [InlineData("var all = new Measurement[4]; var n = 0; foreach (var m in a) all[n++] = m * gain; _ = [|all.Mean()|];")]
    [InlineData(
        "var joint = TypeA.Joint([1.0, 2, 3], [2.0, 3, 5]); var all = new Measurement[2]; for (var i = 0; i < 2; i++) all[i] = 2 * joint[i]; _ = [|all.Mean()|];"
    )]
    [InlineData(
        "var all = new Sample[4]; for (var i = 0; i < 4; i++) all[i] = new(a[i] * gain, b[i]); _ = [|all.Mean(s => s.Mass)|]; _ = all.Mean(s => s.Volume);"
    )]
    [InlineData("var all = new Measurement[4]; for (var i = 0; i < 4; i++) all[i] = a[i] * gain; _ = [|all.ToMeasurementArray().Mean()|];")]
    [InlineData("var all = new Measurement[2]; for (var i = 0; i < 2; i++) { all[i] = a[i]; all[i] *= gain; } _ = [|all.Mean()|];")]
    [InlineData("var all = new Measurement[2]; for (var i = 0; i < 2; i++) { all[i] = a[i]; all[i] = all[i] + x; } _ = [|all.Mean()|];")]
    [InlineData("var all = new Measurement[4]; for (var i = 3; i >= 0; i--) all[i] = a[i] * gain; _ = [|all.Mean()|];")]
    [InlineData("var all = new Measurement[4]; for (var i = 0; i < 4; i++) all[i] = new Measurement(i, 0.1) * gain; _ = [|all.Mean()|];")]
    [InlineData(
        "Measurement Of(double[] raw) { var all = new Measurement[raw.Length]; for (var i = 0; i < raw.Length; i++) all[i] = raw[i] * gain; return [|all.Mean()|]; }"
    )]
    [InlineData(
        "var all = new Measurement[4]; for (var i = 0; i < 4; i++) all[i] = a[i] * gain; MeasurementArray rows = [.. all]; _ = [|rows.Mean()|];"
    )]
    public Task ArraysThatAreFilledByIndexAreFollowed(string code) => FlagsAsync(code);
}
