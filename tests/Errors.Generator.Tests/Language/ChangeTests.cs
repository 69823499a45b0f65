namespace Errors.Generator.Tests.Language;

public class ChangeTests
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
}
