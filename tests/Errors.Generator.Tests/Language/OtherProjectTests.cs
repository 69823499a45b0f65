using Microsoft.CodeAnalysis;

namespace Errors.Generator.Tests.Language;

public class OtherProjectTests
{
    private static readonly byte[] Library = new Build(
        """
        using System; using Errors;
        public record Gauge(double Size) { private readonly string note = "x"; public string Note() => note; }
        public record Base(double X);
        public record Derived(double X, double Y) : Base(X);
        public record Cell(double X) { public double X { get; set; } = X; }
        public partial struct Counter { private int calls; [Propagate] public double Next(double x) => x * ++calls; }
        public partial struct Fixed { public int Times; [Propagate] public double Of(double x) => x * Times; }
        public partial class Sensor { [Propagate] public virtual double Read(double v) => 2 * v; }
        public static partial class L
        {
            [Propagate] public static double Scale(Gauge g, double k) => g.Size * k;
            [Propagate] public static double Least(double[] x) { Array.Sort(x); return x[0]; }
            [Propagate] public static double LeastOfCopy(double[] x) { double[] copy = [.. x]; Array.Sort(copy); return copy[0]; }
            [Propagate] public static double Doubled(Cell cell) => cell.X *= 2;
            [Propagate] public static Base Made(double x) => new Derived(x, 2 * x);
            [Propagate] public static double Weighted(double x, double[]? weights = null) => weights is null ? 5 * x : 10 * x;
        }
        """
    ).Emit();

    [Theory]
    [InlineData("", "L.Scale(new Gauge(3), x)", "")]
    [InlineData("", "base.Read(x)", "")]
    [InlineData("double[] a = [x, 1];", "L.Least(a)", "+ a[0]")]
    [InlineData("double[] a = [x, 1]; var b = a;", "L.Least(b)", "+ a[0]")]
    [InlineData("double[] a = [x, 1]; var b = a;", "L.Least(a)", "+ b[0]")]
    [InlineData("double[] a = [x, 1]; double First() => a[0];", "L.Least(a)", "+ First()")]
    [InlineData("var c = new Cell(x);", "L.Doubled(c)", "+ c.X")]
    [InlineData("var c = new Counter();", "c.Next(x)", "+ c.Next(x)")]
    public async Task A_call_that_the_Jacobian_companion_cannot_stand_for_is_refused(string before, string call, string after) =>
        Assert.Contains($"UNC005: {call}", await User(call + after, before).Findings());

    [Fact]
    public void A_model_may_change_an_argument_that_is_not_used_again() =>
        Near.Equal(2, User("L.Least(a)", "var a = new double[2]; a[0] = 9; a[1] = 2 * x;").Run<double>(Library));

    [Theory]
    [InlineData("L.Least([9, x])", 1)]
    [InlineData("L.LeastOfCopy(x > 0 ? [x, 9] : [1])", 1)]
    [InlineData("new Fixed { Times = 4 }.Of(x)", 4)]
    [InlineData("L.Weighted(x)", 5)]
    [InlineData("L.Weighted(x, [])", 10)]
    public void Other_calls_have_their_slopes(string call, double slope) => Near.Equal(slope, User(call).Run<double>(Library));

    [Fact]
    public void A_derived_result_is_not_taken_for_its_base() =>
        Assert.Throws<NotSupportedException>(() => User("L.Made(x).X").Run<double>(Library));

    private static Build User(string call, string before = "") =>
        new(
            $$"""
            using Errors;
            public partial class Mine : Sensor { [Propagate] public double F(double x) { {{before}} return {{call}}; } }
            public static class Check { public static double Run() => new Mine().F(new Measurement(3, 1)).Uncertainty; }
            """,
            MetadataReference.CreateFromImage(Library)
        );
}
