using Errors.CodeFixes.Rules;

namespace Errors.Analyzers.Tests.Rules;

public class BareValueTests() : RuleTests<BareValueFix>("UNC105")
{
    // x·√y has slopes 2 and 0.75, so its components are 0.6 and 0.3.
    [Fact]
    public Task TheUncertaintyOfTheArgumentIsLostAndTheFixKeepsIt() =>
        ChangesTheAnswerAsync(
            "Answer = (x * [|Math.Sqrt(y.Value)|]).Uncertainty;",
            0.6,
            "Answer = (x * Measurement.Sqrt(y)).Uncertainty;",
            Math.Sqrt(0.36 + 0.09)
        );

    [Theory]
    [InlineData(
        "Measurement m = [|Math.Pow(x.Value, /* area */ 2) * Math.PI|]; m += [|double.Sin(y.Value)|];",
        "Measurement m = Measurement.Pow(x, /* area */ 2) * Math.PI; m += Measurement.Sin(y);"
    )]
    [InlineData("_ = [|x.Value * 2|] * y; _ = a * [|gain.Value|];", "_ = x * 2 * y; _ = a * gain;")]
    [InlineData(
        "var shifted = x.Value + 1; var root = Math.Sqrt(2 * shifted); _ = y / [|root|] - [|shifted|];",
        "var shifted = x.Value + 1; var root = Math.Sqrt(2 * shifted); _ = y / Measurement.Sqrt(2 * (x + 1)) - (x + 1);"
    )]
    [InlineData("_ = gain * [|Power(current: y.Value, voltage: 3)|];", "_ = gain * Power(current: y, voltage: 3);")]
    [InlineData("_ = gain * [|Cartesian(x.Value, y.Value).X|];", "_ = gain * Cartesian(x, y).X;")]
    [InlineData("_ = Power(x, [|y.Value|]);", "_ = Power(x, y);")]
    [InlineData(
        "using static System.Math; Measurement F(Measurement m) => [|Exp(d: -m.Value)|];",
        "using static System.Math; Measurement F(Measurement m) => Measurement.Exp(-m);"
    )]
    [InlineData("_ = x * [|Math.Log(a.Values[1])|];", "_ = x * Measurement.Log(a[1]);")]
    [InlineData("Keep([|new Measurement(Math.Sqrt(x.Value), 0)|]);", "Keep(Measurement.Sqrt(x));")]
    [InlineData(
        "Measurement? m = x; Measurement? n = [|Math.Abs(m.Value.Value)|];",
        "Measurement? m = x; Measurement? n = Measurement.Abs(m.Value);"
    )]
    public Task TheFixIsThePropagatingCall(string code, string mended) => FixesAsync(code, mended);

    [Theory]
    [InlineData("double sum = 0; foreach (var m in a) sum += m.Value; _ = x / [|sum|];")]
    [InlineData("var root = Math.Sqrt(x.Value); x = y; _ = gain * [|root|];")]
    [InlineData("_ = x / [|a.Sum(m => m.Value)|];")]
    [InlineData("var root = Math.Sqrt(Load()[0].Value); _ = gain * [|root|];")]
    [InlineData("var (p, q) = Cartesian(x.Value, y.Value); _ = gain * [|p|];")]
    [InlineData("_ = gain * [|MathF.Sin((float)x.Value)|];")]
    [InlineData("""var frame = new DataFrame(new MeasurementColumn("y", a)); frame["z"] = frame["y"] * [|Math.Exp(x.Value)|];""")]
    [InlineData("var roots = new double[4]; for (var i = 0; i < 4; i++) roots[i] = Math.Sqrt(a[i].Value); _ = gain * [|roots[1]|];")]
    public Task WhereNoFixIsSafeItIsStillFlagged(string code) => OffersNoFixAsync(code);

    [Theory]
    [InlineData("""Console.WriteLine($"{Math.Sqrt(x.Value)} {x * y}");""")]
    [InlineData("if (x > 2 * y.Value || x.Equals(Math.Abs(y.Value))) Keep(x);")]
    [InlineData("_ = x.Value > 0 ? x * 2 : y;")]
    [InlineData("_ = x * Math.Sign(y.Value) - Math.Floor(x.Value) + (int)y.Value;")]
    [InlineData("_ = x / x.Value + (y - y.Value);")]
    [InlineData("Measurement nominal = x.Value; _ = nominal * y * (Measurement)gain.Value;")]
    [InlineData("_ = x * (1 / x.Variance);")]
    [InlineData("_ = y - (x.Value + 2 * x.Uncertainty);")]
    [InlineData("_ = x + new Measurement(0, 0.001 * x.Value) + TypeB.Rectangular(0, Math.Abs(x.Value) / 100);")]
    [InlineData("_ = x + 0.001 * x.Value * new Measurement(0, 1);")]
    [InlineData("var k = Math.Sqrt(x.Value); k = 2; _ = y * k;")]
    [InlineData("Measurement two = 2; _ = y * Math.Sqrt(two.Value);")]
    [InlineData("double? k = 2; _ = y * Math.Sqrt(k.Value);")]
    [InlineData("_ = a.WeightedMean(b.Select(m => m.Value * 2).ToArray());")]
    [InlineData(
        "T Norm<T>(T p, T q) where T : System.Numerics.IRootFunctions<T> => T.Sqrt(p * p + q * q); _ = Norm(x, y) * Norm(3.0, 4.0);"
    )]
    [InlineData("""_ = y * Math.CopySign(1, x.Value);""")]
    [InlineData("""DataFrameColumn Of(DataFrame plain) => plain["y"] * Math.Exp(x.Value);""")]
    public Task ValuesThatStayNumbersOrLoseNothingAreLeftAlone(string code) => IgnoresAsync(code);

    [Theory]
    [InlineData(
        "_ = x * Math.Sin(y.Value);",
        "'Math.Sin(y.Value)' enters a measurement as an exact number, so the uncertainty of 'y' is lost; compute with 'y' itself, not with its value"
    )]
    public Task TheMessageNamesTheNumberAndTheMeasurement(string code, string message) => SaysAsync(code, message);

    [Theory]
    [InlineData("Measurement t = x.Value / 2; for (var i = 0; i < 9; i++) t = (t + x / t) / 2;")]
    [InlineData("Measurement t = Math.Sqrt(x.Value); while (Maybe) { var f = t * t - x; var step = f / (2 * t); t -= step; }")]
    [InlineData("Measurement t; t = x.Value + y.Value; do { var next = x + y * Measurement.Sin(t); t = next; } while (Maybe);")]
    [InlineData("Measurement F(Measurement t) => t * t - x; Measurement root = x.Value / 2; while (Maybe) root -= F(root) / (2 * root);")]
    [InlineData("Measurement t = Math.Sqrt(x.Value); t -= (t * t - x) / (2 * t);")]
    [InlineData("var root = Math.Sqrt(x.Value); _ = root - (root * root - x) / (2 * root);")]
    [InlineData("Measurement Solve(Measurement m, Measurement t) => t - (t * t - m) / (2 * t); _ = Solve(x, Math.Sqrt(x.Value));")]
    public Task AStartingGuessIsLeftAlone(string code) => IgnoresAsync(code);

    [Theory]
    [InlineData("Measurement sum = [|2 * x.Value|]; while (sum < 9) sum += x;")]
    [InlineData("Measurement sum = [|2 * x.Value|]; while (Maybe) sum = sum + x * y;")]
    [InlineData("Measurement t = [|x.Value + 273|]; while (Maybe) t -= gain * (t - y);")]
    [InlineData("Measurement t = [|2 * x.Value|]; t = t * t + x;")]
    [InlineData("Measurement Sum(Measurement p, Measurement q) => p + q; _ = Sum(y, [|2 * x.Value|]);")]
    public Task AStartThatStaysInTheResultIsFlagged(string code) => FlagsAsync(code);
}
