namespace Errors.Generator.Tests.Language;

public partial class ChangeTests
{
    private static readonly double[] Xs = [1.3, -0.7, 0.1, -2.2, 2.6];
    private static readonly double[] Ys = [0.8, 1.45, -1.6, -0.3, 2.1];

    public static TheoryData<string> Cases => [.. Companions.In(typeof(Changes)).Except([nameof(Changes.SharedList)])];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_companion_matches_finite_differences(string name)
    {
        var model = new Companions(typeof(Changes), name);
        model.Check(Xs, Ys, model.FiniteDifferences, 1e-7, leastCompared: 0.75);
    }

    [Fact]
    public void A_trace_that_gives_another_value_than_its_method_throws()
    {
        var (x, y) = (new Measurement(2, 0.1), new Measurement(3, 0.1));
        Assert.Contains("The method gives 2, but", Assert.Throws<NotSupportedException>(() => Changes.SharedList(x, y)).Message);
        Assert.Throws<NotSupportedException>(() => Changes.SharedList(new MeasurementArray([2, 4], 0.1), y));
        Assert.Throws<NotSupportedException>(() => Changes.SharedListJacobian(2, 3, new double[2]));
    }

    [Fact]
    public void A_function_of_floats_has_the_librarys_own_value()
    {
        foreach (var x in Enumerable.Range(1, 200).Select(i => i / 37.0))
            Assert.Equal(OfFloats(x), OfFloats(new Measurement(x, 0.01)).Value);
    }

    [Fact]
    public void A_model_keeps_the_collections_and_structs_of_its_object_as_they_were()
    {
        var (meter, x) = (new Meter(), new Measurement(2, 0.1));
        var (model, before) = (meter.ReadModel(x), meter.Read(2));
        meter.Recalibrate();
        var output = new double[1];
        model.Evaluate([2], output);
        Assert.Equal((before, before), (output[0], model.FirstOrder()[0].Value));
        Assert.Equal(2 * 9 * 4, meter.Read(2));
    }

    [Fact]
    public void A_model_copies_a_long_chain_and_keeps_the_identity_of_keys()
    {
        var (meter, x) = (new Meter(), new Measurement(2, 0.1));
        meter.Register();
        Assert.Equal(100_000, meter.LoggedModel(x).FirstOrder()[0].Value);
        Assert.Equal(6, meter.ComparedModel(x).FirstOrder()[0].Value);
        Assert.Equal(14, meter.KeyedModel(x).FirstOrder()[0].Value);
    }

    [Fact]
    public void An_object_that_a_result_leaves_unset_is_missing()
    {
        var result = Partial(new Measurement(2, 0.1));
        Assert.Equal((6, double.NaN), (result.Main.Value, result.ExtraMain.Value));
    }

    [Fact]
    public async Task A_shuffle_is_random()
    {
        var build = new Build(
            "using System.Linq; static partial class Models { [Errors.Propagate] static double F(double x) => x * Enumerable.Range(1, 9).Shuffle().First(); }"
        );
        Assert.Contains(await build.Findings(), found => found.Contains("UNC022"));
    }

    [Fact]
    public async Task A_union_cannot_hold_an_input()
    {
        var build = new Build(
            """
            using System.Runtime.InteropServices;
            [StructLayout(LayoutKind.Explicit)] struct Bits { [FieldOffset(0)] public double Number; [FieldOffset(0)] public long Whole; }
            static partial class Models { [Errors.Propagate] static double Exponent(double x) => x * (new Bits { Number = x }.Whole >> 52); }
            """
        );
        Assert.Contains(await build.Findings(), found => found.Contains("UNC006"));
    }

    [Propagate]
    private static double OfFloats(double x) => float.Lerp((float)x, 3, 0.3f) + MathF.Log((float)x, 3) + MathF.Sin((float)x);

    [Propagate]
    private static Report Partial(double x) => new() { Main = 3 * x };

    private sealed class Part
    {
        public double Main { get; set; }
    }

    private sealed class Report
    {
        public double Main { get; set; }

#nullable disable
        public Part Extra { get; set; }
#nullable restore
    }

    private sealed partial class Meter
    {
        private static readonly Changes.Series Standard = new([1]);
        private readonly Changes.Series series = Standard;
        private readonly Dictionary<string, double> gains = new() { ["low"] = 3 };
        private readonly List<List<double>> rows =
        [
            [4],
        ];
        private readonly (double[] Terms, int Count) curve = ([5], 1);
        private readonly LinkedList<double> history = new(Enumerable.Range(1, 50_000).Select(i => (double)i));
        private readonly Dictionary<(double[], int), double> byTable = [];

        public IList<double> Table { get; init; } = [1, 2];

        [Propagate]
        public double Read(double x) => x * (Table[1] + gains["low"] + rows[0][0] + curve.Terms[0]);

        [Propagate]
        public double Logged(double x) => x * history.Last!.Value;

        [Propagate]
        public double Keyed(double x) => x * byTable.GetValueOrDefault((curve.Terms, 1), 1);

        [Propagate]
        public double Compared(double x) => series == Standard ? 3 * x : x;

        public void Register() => byTable[(curve.Terms, 1)] = 7;

        public void Recalibrate() => Table[1] = gains["low"] = rows[0][0] = curve.Terms[0] = 9;
    }
}
