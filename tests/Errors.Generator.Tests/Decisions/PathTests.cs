using Microsoft.CodeAnalysis;

namespace Errors.Generator.Tests.Decisions;

public class PathTests
{
    // The slopes are closed forms, but for Ball's, which are those of the parabolas before and after its rebound.
    [Theory]
    [InlineData("March", 80, 20, 100.0 / 60, 100.0 / 20 - 100.0 / 60, 0.01)]
    [InlineData("Ball", 1, 0.7, 0.61202, 1.54356, 0.03)]
    [InlineData("Window", 0, 5, 12.5, 1, 1e-3)]
    [InlineData("Point", 0, 5, 12.5, 1, 1e-3)]
    [InlineData("ByEquals", 0, 5, 12.5, 1, 1e-3)]
    [InlineData("Squared", 0, 5, 12.5, 1, 1e-3)]
    [InlineData("BySign", 0, 3, 3, 0, 0.01)]
    [InlineData("Series", 0, 2, 2, 0, 1e-6)]
    [InlineData("Node", 20, 1, -0.2, 998, 1e-6)]
    [InlineData("Node", 30, 1, -0.2, 996, 1e-6)]
    [InlineData("Lookup", 2, 3, 12, 4, 1e-6)]
    [InlineData("Logistic", 1, 2, 0, 4, 1e-9)]
    [InlineData("Photons", 20, 1, 3.516e-6, 4.619543e-6, 1e-3)]
    [InlineData("Kinked", 1, 3, 2, 1, 1e-15)]
    [InlineData("Kinked", 1.3, 3, 0, 0, 1e-15)]
    public void Every_companion_has_the_methods_slope(string name, double x, double y, double dx, double dy, double tolerance)
    {
        var (model, jacobian) = (new Companions(typeof(Paths), name), new double[2]);
        MeasurementArray a = new([x, x], 0.02),
            b = new([y, y], 0.01);
        var (one, rows) = (model.Scalar(a[1], b[1]), model.Rows(a, b));
        model.Jacobian(x, y, jacobian);

        Near.Equal(double.Hypot(0.02 * dx, 0.01 * dy), rows.Uncertainties[1], tolerance);
        foreach (var result in new[] { one, rows[1], model.Model(a[1], b[1]).FirstOrder()[0] })
        {
            Near.Equal(dx, result.SensitivityTo(a[1]), tolerance);
            Near.Equal(dy, result.SensitivityTo(b[1]), tolerance);
        }

        Near.Equal(dx, jacobian[0], tolerance);
        Near.Equal(dy, jacobian[1], tolerance);
    }

    [Fact]
    public void A_point_off_the_curve_has_the_slope_of_its_neighbours()
    {
        var x = new Measurement(50, 2);
        Near.Equal(3, Paths.OffTheCurve(x).SensitivityTo(x), 1e-9);
    }

    [Fact]
    public void Reverse_mode_sees_a_decision_too()
    {
        Measurement[] parts = [.. Enumerable.Range(1, 12).Select(i => new Measurement(3, 0.01 * i))];
        var root = Paths.RootOfSum(parts);
        Assert.All(parts, part => Near.Equal(1.0 / 12, root.SensitivityTo(part), 1e-4));
    }

    [Fact]
    public void Side_effects_happen_once_and_a_search_with_them_names_its_comparison()
    {
        var before = Paths.Calls;
        foreach (var a in Enumerable.Range(0, 200).Select(i => new Measurement(1 + i * 0.37, 0.05)))
            Near.Equal(0.5 / Math.Sqrt(a.Value), Paths.Counted(a, bisects: false).SensitivityTo(a), 1e-12);
        var refusal = Assert.Throws<InvalidOperationException>(() => Paths.Counted(new Measurement(2, 0.1), bisects: true));

        Assert.Contains("'middle * middle < a'", refusal.Message);
        Assert.Equal(before + 201, Paths.Calls);
    }

    [Fact]
    public void A_search_in_another_project_has_its_slope()
    {
        var library = new Build(
            """
            public static partial class Library
            {
                [Errors.Propagate]
                public static double Root(double a) { double lo = 0, hi = a; while (hi - lo > 1e-9) { var mid = (lo + hi) / 2; if (mid * mid < a) lo = mid; else hi = mid; } return lo; }
            }
            """
        ).Emit();
        var user = new Build(
            "public static partial class C { [Errors.Propagate] public static double F(double x, double y) => y == 1 ? Library.Root(x) : Library.Root(x) * y; }",
            MetadataReference.CreateFromImage(library)
        );
        new Companions(user.Load(library).GetType("C"), "F").Check([2, 9], [1, 3], (x, y) => [0.5 * y / Math.Sqrt(x), Math.Sqrt(x)], 1e-5);
    }
}
