using System.Runtime.CompilerServices;
using Errors.CompilerServices;
using Errors.Differentiation;
using Errors.Inputs;
using Errors.Scalars;

namespace Errors.Kernels;

/// <summary>A kernel's values and slopes at a point: those of its path, unless an input decides that path or a term overflows.</summary>
/// <remarks>A companion passes its own struct, so that it allocates nothing. Arrays and bound models pass a boxed one.</remarks>
internal static class Tracer
{
    /// <summary>Whether a kernel's slopes may depend on its arguments' uncertainties.</summary>
    public static bool NeedsUncertainties<TKernel>(in TKernel kernel)
        where TKernel : IKernel => kernel.Traits.Has(KernelTraits.Decides | KernelTraits.Numerical);

    /// <inheritdoc cref="TracedPath.Run"/>
    /// <exception cref="InvalidOperationException">An input decides the path of a method that must not be run again.</exception>
    public static void Run<TKernel>(in TKernel kernel, ReadOnlySpan<Seed> x, int directions, Span<double> y, Span<double> coefficients)
        where TKernel : IKernel
    {
        var traits = kernel.Traits;
        if (traits.Has(KernelTraits.Numerical))
        {
            RunNumerically(kernel, x, directions, y, coefficients);
            return;
        }

        if (traits.Has(KernelTraits.Decides))
            RunWatched(kernel, x, directions, y, coefficients);
        else
            TracedPath.Run(kernel, x, directions, y, coefficients);

        if (traits.Has(KernelTraits.Repeatable) && kernel.IsPure)
            ValueCheck.Run(kernel, x, directions, y, coefficients);

        double sum = 0;
        foreach (var coefficient in coefficients[..(y.Length * directions)])
            sum += coefficient;
        if (!double.IsFinite(sum) && traits.Has(KernelTraits.Repeatable))
            MendOverflow(kernel, x, directions, y, coefficients);
    }

    /// <summary>Propagates measurements through a kernel.</summary>
    public static void Propagate<TKernel>(in TKernel kernel, ReadOnlySpan<Measurement> x, Span<Measurement> results)
        where TKernel : IKernel
    {
        const int Few = 16;
        var (fewNodes, fewParts) = (default(InlineArray16<Node>), default(InlineArray16<Term>));
        Span<Node> nodes = x.Length <= Few ? fewNodes : new Node[x.Length];
        Span<Term> parts = x.Length <= Few ? fewParts : new Term[x.Length];
        using var seeds = new Scratch<Seed>(stackalloc Seed[Few], x.Length);
        var needsUncertainties = NeedsUncertainties(kernel);
        var directions = 0;
        for (var k = 0; k < x.Length; k++)
        {
            // Arguments that are the same quantity share a direction, so that they cancel as they do for operators.
            var direction = -1;
            if (x[k] is { IsExact: false, Node: var node })
            {
                direction = x.Length <= Few ? 0 : directions;
                while (direction < directions && !ReferenceEquals(nodes[direction], node))
                    direction++;
                if (direction == directions)
                    nodes[directions++] = node;
            }

            seeds.Span[k] = new Seed(x[k].Value, x[k].Scale, direction, needsUncertainties ? x[k].Uncertainty : double.NaN);
        }

        using var numbers = new Scratch<double>(stackalloc double[64], results.Length * (directions + 1));
        var coefficients = numbers.Span[results.Length..];
        Run(kernel, seeds.Span, directions, numbers.Span[..results.Length], coefficients);
        for (var output = 0; output < results.Length; output++)
        {
            var count = 0;
            for (var d = 0; d < directions; d++)
            {
                if (coefficients[output * directions + d] is var c && !Presence.IsAbsent(c))
                    parts[count++] = new Term(nodes[d], c);
            }

            results[output] = Linear.Combine(numbers.Span[output], parts[..count]);
        }
    }

    /// <summary>The values and the Jacobian at a point, with the arguments' uncertainties if those are known.</summary>
    public static void Jacobian<TKernel>(
        in TKernel kernel,
        ReadOnlySpan<double> x,
        Span<double> y,
        Span<double> jacobian,
        ReadOnlySpan<double> uncertainties = default
    )
        where TKernel : IKernel
    {
        jacobian = jacobian[..(x.Length * y.Length)];
        using var seeds = new Scratch<Seed>(stackalloc Seed[16], x.Length);
        for (var k = 0; k < x.Length; k++)
            seeds.Span[k] = new Seed(x[k], 1, k, uncertainties.IsEmpty || uncertainties[k] == 0 ? double.NaN : uncertainties[k]);
        Run(kernel, seeds.Span, x.Length, y, jacobian);

        var undefined = false;
        foreach (ref var slope in jacobian)
        {
            undefined |= double.IsNaN(slope);
            if (slope == 0)
                slope = 0;
        }

        if (undefined && kernel.IsPure && x.Length is > 1 and <= 64)
            RetryAlone(kernel, seeds.Span, y.Length, jacobian);
    }

    private static void RunNumerically<TKernel>(
        in TKernel kernel,
        ReadOnlySpan<Seed> x,
        int directions,
        Span<double> y,
        Span<double> coefficients
    )
        where TKernel : IKernel
    {
        TracedPath.Evaluate(kernel, x, y);
        for (var d = 0; d < directions; d++)
        {
            var check = new SlopeCheck(kernel, x, d, y);
            for (var output = 0; output < y.Length; output++)
                coefficients[output * directions + d] = check.ByDifferences(output);
        }
    }

    private static void RunWatched<TKernel>(
        in TKernel kernel,
        ReadOnlySpan<Seed> x,
        int directions,
        Span<double> y,
        Span<double> coefficients
    )
        where TKernel : IKernel
    {
        var watch = Watch.Begin(directions, isStrict: kernel.Traits.Has(KernelTraits.Repeatable));
        try
        {
            for (var k = x.Length - 1; k >= 0; k--)
            {
                if (x[k].Direction >= 0)
                    watch.Along(x[k].Direction).Spread = x[k].Scale == 0 ? 0 : SlopeCheck.SpreadOf(x[k]) / Math.Abs(x[k].Scale);
            }

            TracedPath.Run(kernel, x, directions, y, coefficients);
            watch.IsOn = false;
            for (var d = 0; d < directions; d++)
            {
                if (!watch.Along(d).IsInDoubt)
                    continue;
                var check = kernel.Traits.Has(KernelTraits.Repeatable)
                    ? new SlopeCheck(kernel, x, d, y)
                    : throw Undecidable(watch.Along(d).Quote);
                for (var output = 0; output < y.Length; output++)
                    coefficients[output * directions + d] = check.Confirmed(output, coefficients[output * directions + d], watch.Along(d));
            }
        }
        finally
        {
            watch.End();
        }
    }

    private static InvalidOperationException Undecidable(string? quote) =>
        new(
            $"An input decides the path at '{quote}', so the slope along that path may not be the method's. "
                + "To find out, the method must run again at nearby points, but it has side effects. "
                + "Move those out of the model, or allow them to repeat with [Propagate(Numerical = true)]."
        );

    // In 1/(1 + Exp(800·x)) the slope is ∞/∞ while the value is finite. A singular point, where nothing overflows, keeps its rule.
    private static void MendOverflow<TKernel>(
        in TKernel kernel,
        ReadOnlySpan<Seed> x,
        int directions,
        Span<double> y,
        Span<double> coefficients
    )
        where TKernel : IKernel
    {
        foreach (var seed in x)
        {
            if (!double.IsFinite(seed.Value))
                return;
        }

        using var values = new Scratch<double>(stackalloc double[16], y.Length);
        Plain.SawHuge = false;
        TracedPath.Evaluate(kernel, x, values.Span);
        for (var d = Plain.SawHuge ? 0 : directions; d < directions; d++)
        {
            SlopeCheck? check = null;
            for (var output = 0; output < y.Length; output++)
            {
                ref var coefficient = ref coefficients[output * directions + d];
                if (!double.IsFinite(coefficient) && double.IsFinite(y[output]))
                    coefficient = (check ??= new SlopeCheck(kernel, x, d, y)).Mended(output, coefficient);
            }
        }
    }

    // A partial derivative holds the other inputs fixed. At a singular point that matters: ∂√(ab)/∂b is 0 at a = 0.
    private static void RetryAlone<TKernel>(in TKernel kernel, Span<Seed> x, int outputs, Span<double> jacobian)
        where TKernel : IKernel
    {
        using var numbers = new Scratch<double>(stackalloc double[16], 2 * outputs);
        foreach (ref var seed in x)
            seed = seed with { Direction = -1 };
        for (var k = 0; k < x.Length; k++)
        {
            x[k] = x[k] with { Direction = 0 };
            Run(kernel, x, 1, numbers.Span[..outputs], numbers.Span[outputs..]);
            x[k] = x[k] with { Direction = -1 };
            for (var output = 0; output < outputs; output++)
            {
                ref var slope = ref jacobian[output * x.Length + k];
                if (double.IsNaN(slope))
                    slope = numbers.Span[outputs + output] + 0.0;
            }
        }
    }
}
