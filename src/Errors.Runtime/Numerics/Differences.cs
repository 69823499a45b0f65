namespace Errors.Numerics;

/// <summary>The slope of a function that can only be evaluated.</summary>
/// <remarks>
/// It starts from the central difference over ± one standard uncertainty, and keeps that unless other steps do better.
/// Shorter ones take out the curvature, for as long as the function resolves them. Longer ones take out the noise of
/// single precision or of a solver's tolerance. It must not start short: a staircase is flat on any short step.
/// </remarks>
/// <param name="probes">The function.</param>
/// <param name="output">Which of its outputs.</param>
/// <param name="spread">The standard uncertainty of its argument.</param>
internal sealed class Differences(Probes probes, int output, double spread)
{
    private const double Epsilon = 2.220446049250313e-16;

    // Not 2: a solver's grid is made by halving, and its differences would then agree by accident.
    private const double Ratio = 2.3;

    // The relative errors below which an estimate is roughly right, and needs no better.
    private const double Rough = 0.1;
    private const double Fine = 1e-11;

    private const int Patience = 3;
    private const int MostRungs = 60;

    private readonly double start = Math.Max(spread, 1e-11 * Math.Abs(probes.X));

    /// <summary>The spread that stands in where no uncertainty is known.</summary>
    public static double Reach(double x) => 0.01 * (x == 0 ? 1 : Math.Abs(x));

    /// <summary>Finds the slope.</summary>
    /// <param name="isLocal">Whether to go on to short steps where the function is far from linear over the uncertainty.</param>
    public Result Find(bool isLocal)
    {
        var first = At(0);
        var best = first.IsFlat ? first : Descend(first, throughChaos: false);
        best = best.IsWithin(Fine) ? best : Ascend(first, best);
        if (!best.IsWithin(Rough) && !first.IsFlat && (isLocal || double.IsNaN(first.Slope)))
            best = Descend(first, throughChaos: true);
        if (best.IsWithin(Rough) || first.IsFlat)
            return Describe(best);

        // Nothing settles: a jump, or a few stairs. Next to a single one the function is flat, as it is on that whole side.
        var isBesideStep = IsStill(StepOf(MostRungs / 4)) && (probes.Change(output, start) == 0 || probes.Change(output, -start) == 0);
        return isBesideStep
            ? new Result(0, Shape.Rough)
            : new Result(Central(0), IsStill(StepOf(MostRungs / 4)) ? Shape.Rough : Shape.Broken);
    }

    private double StepOf(int rung) => start * Math.Pow(Ratio, -rung);

    private bool IsStill(double step) => probes.Change(output, step) is 0 or double.NaN && probes.Change(output, -step) is 0 or double.NaN;

    /// <summary>A difference whose error goes as the squared step: central, or from one side at the edge of the domain.</summary>
    private double Central(int rung)
    {
        var step = StepOf(rung);
        var (above, below) = (probes.Change(output, step), probes.Change(output, -step));
        if (!double.IsNaN(above - below))
            return (above - below) / (probes.Step(step) - probes.Step(-step));
        var side = double.IsNaN(above) ? -1 : 1;
        return (Ratio * probes.Chord(output, side * StepOf(rung + 1)) - probes.Chord(output, side * step)) / (Ratio - 1);
    }

    private double Extrapolated(int rung) => Central(rung + 1) + (Central(rung + 1) - Central(rung)) / (Ratio * Ratio - 1);

    /// <summary>Richardson's extrapolation from a rung, with how far the next two are from it.</summary>
    private Estimate At(int rung)
    {
        var slope = Extrapolated(rung);
        var gap = Math.Max(Math.Abs(Extrapolated(rung + 1) - slope), Math.Abs(Extrapolated(rung + 2) - slope));

        // Counts of a few stairs can agree by accident. Noise grows as the step shrinks, so shorter steps bound it too.
        for (var further = 1; further <= 2 && gap > Fine * Math.Abs(slope); further++)
            gap = Math.Max(gap, Math.Abs(Extrapolated(rung + 2 + further) - slope) / Math.Pow(Ratio, further));
        var roundOff = Epsilon * (Math.Abs(probes.Value(output)) + Math.Abs(slope * probes.X)) / StepOf(rung + 1);
        var size = Math.Max(Math.Abs(slope), Math.Abs(probes.Chord(output, StepOf(rung + 3))) is var chord && chord > 0 ? chord : 0);
        return new Estimate(rung, slope, gap + roundOff, size, IsStill(StepOf(rung)) && slope == 0);
    }

    private Estimate Descend(Estimate best, bool throughChaos)
    {
        var shortest = 64 * Epsilon * Math.Abs(probes.X);
        for (int rung = 1, idle = 0; rung < MostRungs && idle < Patience && !best.IsWithin(Fine) && StepOf(rung + 3) > shortest; rung++)
        {
            var next = At(rung);
            if (IsStill(StepOf(rung + 3)) && double.IsFinite(next.Slope))
                break;

            // A staircase whose treads slope gives exact differences on a short step, far from those over many stairs.
            var isJump = !throughChaos && Math.Abs(next.Slope - best.Slope) > 4 * best.Error;
            var isBetter =
                !isJump
                && (throughChaos ? next.Error / next.Size < best.Error / best.Size || double.IsNaN(best.Error) : next.Error < best.Error);
            (best, idle) = isBetter ? (next, 0) : (best, throughChaos && !best.IsWithin(1e-3) ? 0 : idle + (throughChaos ? 1 : 2));
        }

        return best;
    }

    private Estimate Ascend(Estimate first, Estimate best)
    {
        var longest = 0.1 * Math.Max(Math.Abs(probes.X), 1);
        if (first.IsFlat && (longest < start || IsStill(longest)))
            return best;

        // Where longer steps do better than the first, it is noise that limits it, and shorter ones agreed by accident.
        if (best.Rung > 0 && first.IsWithin(Rough) && StepOf(-2) <= longest && At(-2).Error < first.Error)
            best = first;
        for (int rung = -1, idle = 0; StepOf(rung) <= longest && idle < Patience + 1 && !best.IsWithin(Fine); rung--)
        {
            if (IsStill(StepOf(rung + 2)))
                continue;

            // It must be a line on both sides: beyond a flat stretch, one side alone may rise.
            var (next, step) = (At(rung), StepOf(rung));
            var isLine = !(Math.Abs(probes.Chord(output, step) - probes.Chord(output, -step)) > 0.5 * Math.Abs(next.Slope));
            var isFound = !best.IsFlat && best.IsWithin(Rough);
            var agrees = !isFound || Math.Abs(next.Slope - best.Slope) <= 10 * best.Error;
            var isBetter = isLine && agrees && next.IsWithin(Rough) && (!isFound || next.Error < best.Error);
            (best, idle) = isBetter ? (next, 0) : (best, isFound ? idle + 1 : idle);
        }

        return best;
    }

    // The two chords of a smooth function close in on each other as the step shrinks; at a kink or a cusp they do not.
    private Result Describe(Estimate best)
    {
        var (wide, narrow) = (StepOf(best.Rung + 2), StepOf(best.Rung + 3));
        var (above, below) = (probes.Chord(output, narrow), probes.Chord(output, -narrow));
        var gap = Math.Abs(above - below);
        if (double.IsNaN(gap))
            return new Result(best.Slope, Shape.Rough, best.Error);
        var wideGap = Math.Abs(probes.Chord(output, wide) - probes.Chord(output, -wide));
        var staysOpen = gap > 0.8 * wideGap;
        if (!staysOpen || gap <= 1e-2 * Math.Abs(best.Slope) || gap <= 100 * best.Error)
            return new Result(best.Slope, best.IsFlat || best.IsWithin(1e-6) ? Shape.Smooth : Shape.Rough, best.Error);

        // The gap grows as fast as the step shrinks where the one point lies off the curve. Its neighbours give the slope.
        if (gap > 0.9 * Ratio * wideGap)
            return new Result(best.Slope, Shape.Broken);

        // Where the sides cancel, the steeper one speaks, as for Abs and Max at a tie.
        var steeper = Math.Abs(above) >= Math.Abs(below) ? above : below;
        return new Result(Math.Abs(best.Slope) > 0.6 * Math.Abs(steeper) ? best.Slope : steeper, Shape.Broken);
    }

    /// <summary>A slope, how the function looks where it was taken, and how far off it may be.</summary>
    public readonly record struct Result(double Slope, Shape Shape, double Error = double.PositiveInfinity);

    public enum Shape
    {
        Smooth,

        /// <summary>Noisy, or seen from one side only.</summary>
        Rough,

        /// <summary>A kink or a jump at the point itself.</summary>
        Broken,
    }

    /// <summary>A slope from one rung of the ladder of steps. Its error is measured against a size that is not zero at an extremum.</summary>
    private readonly record struct Estimate(int Rung, double Slope, double Error, double Size, bool IsFlat)
    {
        public bool IsWithin(double relative) => !IsFlat && Error <= relative * Size;
    }
}
