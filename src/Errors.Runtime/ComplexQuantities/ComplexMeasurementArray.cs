using System.Collections;
using System.Numerics;
using System.Runtime.CompilerServices;
using Errors.Arrays;
using Errors.Inputs;
using Errors.Rows;

namespace Errors;

/// <summary>
/// Immutable rows of complex measurements, such as a sweep over frequency, held as a <see cref="MeasurementArray"/> for each part.
/// A single value, complex or real, converts implicitly and is broadcast: it is the same quantity in every row.
/// </summary>
[CollectionBuilder(typeof(ComplexMeasurementArray), nameof(Create))]
public sealed partial class ComplexMeasurementArray : IReadOnlyList<ComplexMeasurement>
{
    private Complex[]? values;
    private Computed? magnitude;
    private Computed? phase;

    /// <summary>Joins two arrays of one shape, which stay the quantities that they are. Either may be a single value for all rows.</summary>
    /// <exception cref="ArgumentException">The shapes differ.</exception>
    public ComplexMeasurementArray(MeasurementArray real, MeasurementArray imaginary)
    {
        var operands = new Operands([real, imaginary], [nameof(real), nameof(imaginary)]);
        (Real, Imaginary) = (Filled(real), Filled(imaginary));

        MeasurementArray Filled(MeasurementArray part) =>
            part.IsScalar && operands.Shape.Length > 0 ? part.Repeat(operands.Rows).Reshape(operands.Shape) : part;
    }

    /// <summary>The real parts.</summary>
    public MeasurementArray Real { get; }

    /// <summary>The imaginary parts.</summary>
    public MeasurementArray Imaginary { get; }

    /// <summary>The distances from zero. At zero there is no slope, so the uncertainty is NaN unless the value is exact.</summary>
    public MeasurementArray Magnitude => Current(ref magnitude, static z => MeasurementArray.Hypot(z.Real, z.Imaginary));

    /// <summary>The angles in radians, from −π to π. At zero there is no slope, so the uncertainty is NaN unless the value is exact.</summary>
    public MeasurementArray Phase => Current(ref phase, static z => MeasurementArray.Atan2(z.Imaginary, z.Real));

    /// <summary>The best estimates.</summary>
    public ReadOnlySpan<Complex> Values => values ??= [.. Real.ValueColumn.Zip(Imaginary.ValueColumn, (x, y) => new Complex(x, y))];

    /// <summary>The number of elements.</summary>
    public int Length => Real.Length;

    /// <summary>The number of elements.</summary>
    public int Count => Length;

    /// <inheritdoc cref="MeasurementArray.Shape"/>
    public IReadOnlyList<int> Shape => Real.Shape;

    internal bool HasFiniteDegrees => Real.Dependence.Keys.Concat(Imaginary.Dependence.Keys).Any(key => key.Source.HasFiniteDegrees);

    /// <summary>A quantity that is the same in every row.</summary>
    public static implicit operator ComplexMeasurementArray(ComplexMeasurement value) => new(value.Real, value.Imaginary);

    /// <summary>An exact number for every row.</summary>
    public static implicit operator ComplexMeasurementArray(Complex value) => new(value.Real, value.Imaginary);

    /// <summary>A real quantity that is the same in every row.</summary>
    public static implicit operator ComplexMeasurementArray(Measurement value) => new(value, 0);

    /// <summary>An exact real number for every row.</summary>
    public static implicit operator ComplexMeasurementArray(double value) => new(value, 0);

    /// <summary>Real quantities, whose imaginary parts are exactly zero.</summary>
    public static implicit operator ComplexMeasurementArray(MeasurementArray value) => new(value, 0);

    /// <summary>Creates inputs, independent from row to row, that all have the same covariance.</summary>
    /// <param name="values">The best estimates.</param>
    /// <param name="realUncertainty">The standard uncertainty of each real part.</param>
    /// <param name="imaginaryUncertainty">The standard uncertainty of each imaginary part.</param>
    /// <param name="correlation">The correlation coefficient of the two parts of a row.</param>
    /// <exception cref="ArgumentOutOfRangeException">An uncertainty is negative, or the coefficient is not between −1 and 1.</exception>
    public static ComplexMeasurementArray FromUncertainties(
        IEnumerable<Complex> values,
        double realUncertainty,
        double imaginaryUncertainty,
        double correlation = 0
    )
    {
        ArgumentNullException.ThrowIfNull(values);
        Measurement.CheckUncertainty(realUncertainty, nameof(realUncertainty));
        Measurement.CheckUncertainty(imaginaryUncertainty, nameof(imaginaryUncertainty));
        correlation = ComplexMeasurement.CheckedCorrelation(correlation);
        var estimates = values.ToArray();
        var parts = new ComplexMeasurementArray(
            new MeasurementArray(Array.ConvertAll(estimates, z => z.Real), realUncertainty),
            new MeasurementArray(Array.ConvertAll(estimates, z => z.Imaginary), imaginaryUncertainty)
        );
        var inputs = parts.AsNewInputs([]);
        if (correlation != 0 && realUncertainty != 0 && imaginaryUncertainty != 0)
            Correlations.Set(inputs.Real, inputs.Imaginary, correlation);
        return inputs;
    }

    /// <summary>The results with magnitudes and phases in radians.</summary>
    /// <exception cref="ArgumentException">The shapes differ.</exception>
    public static ComplexMeasurementArray FromPolarCoordinates(MeasurementArray magnitude, MeasurementArray phase)
    {
        _ = new Operands([magnitude, phase], [nameof(magnitude), nameof(phase)]);
        return new(magnitude * MeasurementArray.Cos(phase), magnitude * MeasurementArray.Sin(phase));
    }

    /// <summary>Gathers complex measurements, with their correlations. A collection expression calls this.</summary>
    public static ComplexMeasurementArray Create(params ReadOnlySpan<ComplexMeasurement> elements) =>
        OfElements(elements.ToArray(), [elements.Length]);

    /// <summary>The sum, with correlations. It is 0 for an empty array.</summary>
    public ComplexMeasurement Sum() => new(Real.Sum(), Imaginary.Sum());

    /// <inheritdoc cref="MeasurementArray.Average()"/>
    public ComplexMeasurement Average() => new(Real.Average(), Imaginary.Average());

    /// <summary>New inputs with the same values, shape and covariance in each row, correlated with nothing else.</summary>
    /// <remarks>As for a single measurement, inputs keep their labels and distributions, and all keep their degrees of freedom.</remarks>
    public ComplexMeasurementArray Independent() =>
        Real.IsScalar
        || HasFiniteDegrees
        || (
            Real.Epoch == MeasurementArray.Verbatim
            && BlockOf(Real) is null
            && this.Any(element => element.Label is not null || element.Distribution is not null)
        )
            ? OfElements(Array.ConvertAll(ToArray(), element => element.Independent()), Real.Dimensions)
            : AsNewInputs(CorrelationsOfParts());

    /// <summary>The elements, with their correlations.</summary>
    public ComplexMeasurement[] ToArray() => [.. this];

    /// <inheritdoc/>
    public IEnumerator<ComplexMeasurement> GetEnumerator()
    {
        for (var i = 0; i < Length; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>New complex inputs, whose parts are correlated row by row. Rows may be exact, which <see cref="Correlations"/> would refuse.</summary>
    internal ComplexMeasurementArray AsNewInputs(double[] correlations)
    {
        var first = Input.ReserveIds(2 * Length);
        var real = new InputBlock(first, Real.ValueColumn, Real.UncertaintyColumn, ComplexPart.Real);
        var imaginary = new InputBlock(first + Length, Imaginary.ValueColumn, Imaginary.UncertaintyColumn, ComplexPart.Imaginary);
        if (Array.Exists(correlations, r => r != 0))
        {
            using var edit = new TableEdit();
            edit.Set(real, imaginary, 0, correlations);
        }

        return new(new MeasurementArray(real, Real.Dimensions), new MeasurementArray(imaginary, Real.Dimensions));
    }

    internal double[] CorrelationsOfParts() => Array.ConvertAll(Real.CorrelationWith(Imaginary), ComplexMeasurement.Defined);

    private static InputBlock? BlockOf(MeasurementArray inputs) =>
        inputs.Dependence.Keys is [{ Source: BlockSource source }] ? source.Block : null;

    internal static ComplexMeasurementArray OfElements(ComplexMeasurement[] elements, int[] shape) =>
        new(
            MeasurementArray.OfElements(Array.ConvertAll(elements, z => z.Real), shape),
            MeasurementArray.OfElements(Array.ConvertAll(elements, z => z.Imaginary), shape)
        );

    // Kept until a correlation is declared, so that reading Magnitude[i] in a loop does not take quadratic time.
    private MeasurementArray Current(ref Computed? known, Func<ComplexMeasurementArray, MeasurementArray> compute)
    {
        var epoch = TableClock.Now;
        if (known is not { } last || last.Epoch != epoch)
            known = last = new Computed(compute(this), epoch);
        return last.Array;
    }

    private sealed record Computed(MeasurementArray Array, long Epoch);
}
