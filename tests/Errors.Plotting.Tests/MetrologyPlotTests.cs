using Errors.Metrology;

namespace Errors.Plotting.Tests;

public class MetrologyPlotTests : Canvas
{
    [Fact]
    public void A_budget_shows_its_shares_from_the_largest_down_with_their_signs()
    {
        // The variance is 9 + 16 − 15 = 10.
        var (a, b) = (new Measurement(1, 3, "a"), new Measurement(1, 4, "b"));
        Correlations.Set(a, b, 0.625);
        var bars = Plot.AddBudget((a - b).Budget("d")).Bars;
        Assert.Equal([(2, 160), (1, -150), (0, 90)], bars.Select(bar => (bar.Position, Math.Round(bar.Value, 9))));
        Assert.True(RenderedLimits() is { Left: < -150, Right: > 160 });
        Assert.Equal(
            [(0, "a"), (1, "r(a, b)"), (2, "b")],
            Plot.Axes.Left.TickGenerator.Ticks.Select(tick => (tick.Position, tick.Label)).Order()
        );
        Assert.Contains("-150.0 %", SvgTexts());
    }

    [Fact]
    public void A_complex_budget_has_one_bar_an_input()
    {
        // The variances of the parts add up to 1 + 2² and 15.
        var (a, b) = (ComplexMeasurement.FromUncertainties(1, 1, 2, label: "a"), TypeB.Ring(Math.Sqrt(15), "b"));
        Assert.Equal([75, 25], Plot.AddBudget((a + b).Budget("z")).Bars.Select(bar => Math.Round(bar.Value, 9)));
        Assert.Throws<ArgumentException>("budget", () => Plot.AddBudget(ComplexMeasurement.One.Budget()));
    }

    [Fact]
    public void The_last_bar_of_a_long_budget_holds_the_rest()
    {
        var bars = Plot.AddBudget(new MeasurementArray(new double[50], 1).Sum().Budget(), maxBars: 3).Bars;
        Assert.Equal([2, 2, 96], bars.Select(bar => Math.Round(bar.Value, 9)));
        Assert.Contains("48 others", SvgTexts());
        Assert.Throws<ArgumentException>("budget", () => Plot.AddBudget(Measurement.One.Budget()));
    }

    [Fact]
    public void A_histogram_and_its_normal_curve_are_densities()
    {
        var x = TypeB.Rectangular(10, 2);
        var (histogram, normal) = Plot.AddHistogram(Simulate(t => t, x), x, bins: 10);
        Assert.All(histogram.Bars, bar => Near.Equal(0.25, bar.Value, 0.06));
        Assert.All(histogram.Bars.Index(), bar => Near.Equal(8.2 + 0.4 * bar.Index, bar.Item.Position, absolute: 0.01));
        Near.Equal(0.999, histogram.Bars.Sum(bar => bar.Value * bar.Size), 1e-4);
        Assert.All(normal.Data.GetScatterPoints(), point =>
            Near.Equal(Math.Exp(-(point.X - 10) * (point.X - 10) * 3 / 8) / Math.Sqrt(8 * Math.PI / 3), point.Y)
        );
        Assert.True(RenderedLimits() is { Bottom: 0, Top: > 0.35, Left: < 6, Right: > 14 });
        Assert.Equal(["Monte Carlo", "First order"], Plot.Legend.GetItems().Select(item => item.LabelText));
    }

    [Fact]
    public void A_first_order_result_without_uncertainty_is_a_vertical_line()
    {
        var x = new Measurement(0, 1);
        Assert.Equal([0, 0], Plot.AddHistogram(Simulate(t => t * t, x), x * x).Normal.Data.GetScatterPoints().Select(point => point.X));
    }

    [Fact]
    public void Long_tails_are_cut_and_the_legend_says_so()
    {
        var x = new Measurement(1, 0.6);
        var histogram = Plot.AddHistogram(Simulate(t => 1 / t, x), 1 / x).Histogram;
        Assert.InRange(RenderedLimits().Right, 4, 10);
        Assert.Contains($"{100 * (1 - histogram.Bars.Sum(bar => bar.Value * bar.Size)):0.0} % of trials not shown", histogram.LegendText);
    }

    private static MonteCarloOutput Simulate(Func<double, double> function, Measurement x) =>
        new OneInput(function, x).MonteCarlo(new MonteCarloOptions { Trials = 50_000, Seed = 1 })[0];

    private sealed class OneInput(Func<double, double> function, Measurement x) : Model([x], ["x"], ["y"])
    {
        protected override void EvaluateCore(ReadOnlySpan<double> arguments, Span<double> outputs, int rows)
        {
            for (var row = 0; row < rows; row++)
                outputs[row] = function(arguments[row]);
        }

        protected override void JacobianCore(ReadOnlySpan<double> arguments, Span<double> outputs, Span<double> jacobian) =>
            throw new NotSupportedException();
    }
}
