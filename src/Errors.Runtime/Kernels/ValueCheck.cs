using Errors.CompilerServices;

namespace Errors.Kernels;

/// <summary>Holds a trace to the values of the method itself, so that C# which the trace does not imitate cannot pass in silence.</summary>
internal static class ValueCheck
{
    // Far above rounding, and far below anything that a different calculation gives.
    private const double Tolerance = 1e-9;

    /// <summary>Runs the method, which must have no side effects, and compares.</summary>
    /// <exception cref="NotSupportedException">A value differs.</exception>
    public static void Run<TKernel>(
        in TKernel kernel,
        ReadOnlySpan<Seed> x,
        int directions,
        ReadOnlySpan<double> y,
        ReadOnlySpan<double> coefficients
    )
        where TKernel : IKernel
    {
        using var numbers = new Scratch<double>(stackalloc double[16], x.Length + y.Length);
        for (var k = 0; k < x.Length; k++)
            numbers.Span[k] = x[k].Value;
        var plain = numbers.Span[x.Length..];
        kernel.Evaluate(numbers.Span[..x.Length], plain);
        for (var output = 0; output < y.Length; output++)
        {
            var gap = Math.Abs(plain[output] - y[output]);
            if (
                gap > 0
                && double.IsFinite(gap)
                && gap > Tolerance * SizeOf(y[output], x, coefficients.Slice(output * directions, directions))
            )
                throw Differs(plain[output], y[output]);
        }
    }

    /// <summary>The size of a value and of the terms that may have cancelled in it.</summary>
    private static double SizeOf(double value, ReadOnlySpan<Seed> x, ReadOnlySpan<double> coefficients)
    {
        var size = Math.Abs(value);
        foreach (var seed in x)
        {
            if (
                seed.Direction >= 0
                && Math.Abs(coefficients[seed.Direction] / seed.Scale * seed.Value) is var term
                && double.IsFinite(term)
            )
                size += term;
        }

        return size;
    }

    private static NotSupportedException Differs(double plain, double traced) =>
        new(
            FormattableString.Invariant($"The method gives {plain:R}, but its differentiated copy gives {traced:R}. ")
                + "It depends on something that the copy does not imitate, such as which object a collection is, "
                + "or how often a library calls a lambda. Use [Propagate(Numerical = true)]."
        );
}
