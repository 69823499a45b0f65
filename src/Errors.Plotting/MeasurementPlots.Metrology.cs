using System.Runtime.CompilerServices;
using Errors.Metrology;
using ScottPlot;
using ScottPlot.Plottables;

namespace Errors.Plotting;

public static partial class MeasurementPlots
{
    private const int LongestName = 40;

    /// <summary>
    /// A budget's shares of the variance as horizontal bars, in percent, the largest on top. Correlation terms have a
    /// second color, and point left where they cancel. It takes over both axes.
    /// </summary>
    /// <param name="plot">The plot.</param>
    /// <param name="budget">The budget.</param>
    /// <param name="maxBars">The most bars; the last then stands for all the remaining terms.</param>
    /// <exception cref="ArgumentException">The result is exact, or there are fewer than two bars.</exception>
    public static BarPlot AddBudget(this Plot plot, UncertaintyBudget budget, int maxBars = 15)
    {
        ArgumentNullException.ThrowIfNull(budget);
        return AddShares(plot, (budget.Label, budget.Result.Uncertainty, budget.Rows, budget.CorrelationTerms), maxBars);
    }

    /// <inheritdoc cref="AddBudget(Plot, UncertaintyBudget, int)"/>
    [OverloadResolutionPriority(-1)]
    public static BarPlot AddBudget(this Plot plot, ComplexBudget budget, int maxBars = 15)
    {
        ArgumentNullException.ThrowIfNull(budget);
        var uncertainty = double.Hypot(budget.Result.Real.Uncertainty, budget.Result.Imaginary.Uncertainty);
        return AddShares(plot, (budget.Label, uncertainty, budget.Rows, budget.CorrelationTerms), maxBars);
    }

    private static BarPlot AddShares(
        Plot plot,
        (string Label, double Uncertainty, IEnumerable<BudgetRow> Rows, IEnumerable<BudgetCorrelation> CorrelationTerms) budget,
        int maxBars
    )
    {
        ArgumentNullException.ThrowIfNull(plot);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxBars, 2);
        if (budget.Uncertainty == 0)
            throw new ArgumentException($"'{budget.Label}' has no uncertainty, so there are no shares to draw.", nameof(budget));
        var terms = budget
            .Rows.Select(row => (row.Label, row.Share, Color: plot.Add.Palette.GetColor(0)))
            .Concat(budget.CorrelationTerms.Select(term => (term.Label, term.Share, Color: plot.Add.Palette.GetColor(1))))
            .OrderByDescending(term => Math.Abs(term.Share))
            .ToList();
        if (terms.Count > maxBars)
            terms =
            [
                .. terms[..(maxBars - 1)],
                ($"{terms.Count - maxBars + 1} others", terms[(maxBars - 1)..].Sum(term => term.Share), Colors.Gray),
            ];

        var bars = plot.Add.Bars(
            terms
                .Select(
                    (term, i) =>
                        new Bar
                        {
                            Position = terms.Count - 1 - i,
                            Value = 100 * term.Share,
                            Orientation = Orientation.Horizontal,
                            Size = 0.65,
                            FillColor = term.Color,
                            LineWidth = 0,
                            Label = term.Share != 0 && Math.Abs(term.Share) < 0.0005 ? $"< {0.1} %" : $"{100 * term.Share + 0.0:0.0} %",
                        }
                )
                .ToList()
        );
        plot.Axes.Left.SetTicks(
            [.. bars.Bars.Select(bar => bar.Position)],
            [.. terms.Select(term => PlainText.Of(term.Label, LongestName))]
        );
        plot.Axes.Left.MajorTickStyle.Length = 0;
        plot.Grid.YAxisStyle.IsVisible = false;
        if (plot.Axes.Bottom.Label.Text.Length == 0)
            plot.XLabel($"Share of the variance of {PlainText.Of(budget.Label, LongestName)} / %");

        // The margins make room for the figures at the ends of the bars.
        var (least, most) = (Math.Min(0, bars.Bars.Min(bar => bar.Value)), bars.Bars.Max(bar => bar.Value));
        plot.Axes.SetLimits(least < 0 ? least - 0.2 * (most - least) : 0, most + 0.2 * (most - least), -0.7, terms.Count - 0.3);
        PlotDefaults.Apply(plot, []);
        return bars;
    }

    /// <summary>
    /// A Monte Carlo output's probability density, under the normal curve that first-order propagation gives. The bins
    /// span the central 99.9 % of the trials, less where the tails are very long; densities count all finite trials.
    /// </summary>
    /// <param name="plot">The plot.</param>
    /// <param name="output">The Monte Carlo output.</param>
    /// <param name="firstOrder">The same quantity, propagated to first order. With no uncertainty, its curve is a vertical line.</param>
    /// <param name="bins">The number of bins.</param>
    /// <exception cref="ArgumentException">There is no bin, or the first-order result is not finite.</exception>
    /// <exception cref="InvalidOperationException">No trial was finite.</exception>
    public static (BarPlot Histogram, Scatter Normal) AddHistogram(
        this Plot plot,
        MonteCarloOutput output,
        Measurement firstOrder,
        int bins = 80
    )
    {
        ArgumentNullException.ThrowIfNull(plot);
        ArgumentNullException.ThrowIfNull(output);
        var (mean, u) = (firstOrder.Value, firstOrder.Uncertainty);
        if (!double.IsFinite(mean) || !double.IsFinite(u))
            throw new ArgumentException($"The first-order result is {firstOrder:M}, which has no normal curve.", nameof(firstOrder));

        var histogram = CentralHistogram.Of(output, bins);
        var (edges, ink) = (histogram.Edges, plot.Add.GetNextColor().Lighten(0.45));
        var bars = plot.Add.Bars(
            histogram
                .Densities.Select(
                    (density, i) =>
                        new Bar
                        {
                            Position = edges[i] + (edges[i + 1] - edges[i]) / 2,
                            Size = edges[i + 1] - edges[i],
                            Value = density,
                            FillColor = ink,
                            LineColor = ink,
                        }
                )
                .ToList()
        );
        var undrawn = 1 - (double)histogram.Counts.Sum() / output.Trials;
        bars.LegendText =
            "Monte Carlo" + (undrawn > 0.002 || output.UndefinedTrials > 0 ? $" ({100 * undrawn:0.0} % of trials not shown)" : "");

        Coordinates[] curve =
            u == 0
                ? [new(mean, 0), new(mean, histogram.Densities.Max())]
                : Array.ConvertAll(Steps(-4, 4), z => new Coordinates(mean + z * u, Math.Exp(-z * z / 2) / (u * Math.Sqrt(Math.Tau))));
        var normal = plot.Add.ScatterLine(curve, Colors.Black);
        (normal.LineWidth, normal.LegendText) = (2, "First order");
        if (plot.Axes.Bottom.Label.Text.Length == 0)
            plot.XLabel(PlainText.Of(output.Name));
        if (plot.Axes.Left.Label.Text.Length == 0)
            plot.YLabel("Probability density");
        plot.Axes.Margins(left: 0.03, right: 0.03, bottom: 0, top: 0.15);
        PlotDefaults.Apply(plot, curve.Concat(bars.Bars.Select(bar => new Coordinates(bar.Position, bar.Value))));
        return (bars, normal);
    }
}
