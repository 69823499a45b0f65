using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using Errors.ComplexQuantities;
using Errors.Inputs;

namespace Errors;

/// <summary>
/// A complex value with the covariance of its two parts (JCGM 102). Each part is a <see cref="Measurement"/>, so it stays
/// correlated with all that it was computed from. <c>default</c> is an exact zero.
/// </summary>
public readonly partial struct ComplexMeasurement : IEquatable<ComplexMeasurement>
{
    /// <summary>Joins two measurements, which stay the quantities that they are.</summary>
    public ComplexMeasurement(Measurement real, Measurement imaginary) => (Real, Imaginary) = (real, imaginary);

    /// <summary>Creates one input, which is one row of a budget and counts once in a result's degrees of freedom.</summary>
    /// <param name="value">The best estimate.</param>
    /// <param name="covariance">The 2 × 2 covariance matrix of the real and the imaginary part, which may be singular.</param>
    /// <param name="label">The name that budgets show.</param>
    /// <param name="degreesOfFreedom">The degrees of freedom of the matrix.</param>
    /// <exception cref="ArgumentException">The matrix is not 2 × 2, symmetric and positive semidefinite, or the degrees of freedom are not positive.</exception>
    public ComplexMeasurement(Complex value, double[,] covariance, string? label = null, double degreesOfFreedom = double.PositiveInfinity)
    {
        ArgumentNullException.ThrowIfNull(covariance);
        if (covariance.GetLength(0) != 2 || covariance.GetLength(1) != 2)
        {
            throw new ArgumentException(
                $"The covariance matrix is {covariance.GetLength(0)} by {covariance.GetLength(1)}, but that of a real and an imaginary part is 2 by 2.",
                nameof(covariance)
            );
        }

        var (uncertainties, correlation) = CovarianceCheck.Split(covariance, 2);
        this = FromUncertainties(value, uncertainties[0], uncertainties[1], correlation[0, 1], label, degreesOfFreedom);
    }

    /// <summary>The real part.</summary>
    public Measurement Real { get; }

    /// <summary>The imaginary part.</summary>
    public Measurement Imaginary { get; }

    /// <summary>The distance from zero. At zero it has no slope, so its uncertainty is NaN unless the value is exact.</summary>
    public Measurement Magnitude => Measurement.Hypot(Real, Imaginary);

    /// <summary>The angle in radians, from −π to π. At zero it has no slope, so its uncertainty is NaN unless the value is exact.</summary>
    public Measurement Phase => Measurement.Atan2(Imaginary, Real);

    /// <summary>The best estimate.</summary>
    public Complex Value => new(Real.Value, Imaginary.Value);

    /// <summary>The 2 × 2 covariance matrix of the real and the imaginary part, under the correlation table as it now stands.</summary>
    public double[,] Covariance => Correlations.CovarianceMatrix(Real, Imaginary);

    /// <summary>
    /// The degrees of freedom of <see cref="Covariance"/>: for a result, the effective ones of Willink and Hall. NaN where that
    /// formula does not apply, because an input with finite degrees of freedom is correlated with one that was not estimated with it.
    /// </summary>
    public double DegreesOfFreedom => IsInput ? Real.DegreesOfFreedom : WillinkHall.Of(Real, Imaginary);

    /// <summary>Whether it was constructed as one input, and neither computed nor joined from two measurements.</summary>
    public bool IsInput =>
        Real.AsInput is { Details.Part: ComplexPart.Real } real
        && Imaginary.AsInput is { Details.Part: ComplexPart.Imaginary } imaginary
        && imaginary.ComplexId == real.Id;

    /// <summary>An input's name; null for a result. Its parts are named <c>Re(name)</c> and <c>Im(name)</c>.</summary>
    public string? Label => IsInput && Real.Label is ['R', 'e', '(', .. var name, ')'] ? name : null;

    /// <summary>An input's joint distribution, where one was stated; null for a result.</summary>
    public InputDistribution? Distribution => IsInput ? Real.Distribution : null;

    private ActiveComplex<Measurement> Active => new(Real, Imaginary);

    /// <summary>An exact value.</summary>
    public static implicit operator ComplexMeasurement(Complex value) => new(value.Real, value.Imaginary);

    /// <summary>An exact real value.</summary>
    public static implicit operator ComplexMeasurement(double value) => new(value, 0);

    /// <summary>A real quantity, whose imaginary part is exactly zero.</summary>
    public static implicit operator ComplexMeasurement(Measurement value) => new(value, 0);

    /// <summary>Creates one input from the standard uncertainties of its parts.</summary>
    /// <param name="value">The best estimate.</param>
    /// <param name="realUncertainty">The standard uncertainty of the real part.</param>
    /// <param name="imaginaryUncertainty">The standard uncertainty of the imaginary part.</param>
    /// <param name="correlation">The correlation coefficient of the two parts.</param>
    /// <param name="label">The name that budgets show.</param>
    /// <param name="degreesOfFreedom">The degrees of freedom of the uncertainties.</param>
    /// <param name="distribution">The joint distribution of the parts, for Monte Carlo and for budgets.</param>
    /// <exception cref="ArgumentOutOfRangeException">An uncertainty is negative, the coefficient is not between −1 and 1, or the degrees of freedom are not positive.</exception>
    public static ComplexMeasurement FromUncertainties(
        Complex value,
        double realUncertainty,
        double imaginaryUncertainty,
        double correlation = 0,
        string? label = null,
        double degreesOfFreedom = double.PositiveInfinity,
        InputDistribution? distribution = null
    )
    {
        Measurement.CheckUncertainty(realUncertainty, nameof(realUncertainty));
        Measurement.CheckUncertainty(imaginaryUncertainty, nameof(imaginaryUncertainty));
        Measurement.CheckDegreesOfFreedom(degreesOfFreedom);
        correlation = CheckedCorrelation(correlation);

        var id = Input.ReserveIds(2);
        var real = NewPart(id, value.Real, realUncertainty, ComplexPart.Real, "Re");
        var imaginary = NewPart(id + 1, value.Imaginary, imaginaryUncertainty, ComplexPart.Imaginary, "Im");
        if (correlation != 0 && realUncertainty != 0 && imaginaryUncertainty != 0)
        {
            using var edit = new TableEdit();
            edit.Set(real, imaginary, correlation);
        }

        return new(real.ToMeasurement(), imaginary.ToMeasurement());

        Input NewPart(long partId, double estimate, double uncertainty, ComplexPart part, string prefix)
        {
            var (name, group) = (label is null ? null : $"{prefix}({label})", double.IsFinite(degreesOfFreedom) ? id : 0);
            return new Input(partId, estimate, uncertainty, new InputDetails(name, degreesOfFreedom, distribution, group) { Part = part });
        }
    }

    /// <summary>The result with a magnitude and a phase in radians.</summary>
    public static ComplexMeasurement FromPolarCoordinates(Measurement magnitude, Measurement phase)
    {
        var (sin, cos) = Measurement.SinCos(phase);
        return new(magnitude * cos, magnitude * sin);
    }

    /// <summary>A new input with the same value and covariance, correlated with nothing else.</summary>
    /// <remarks>It keeps an input's label and distribution, and the degrees of freedom.</remarks>
    public ComplexMeasurement Independent() =>
        FromUncertainties(Value, Real.Uncertainty, Imaginary.Uncertainty, CorrelationOfParts, Label, DegreesOfCopy, Distribution);

    /// <summary>The two parts.</summary>
    public void Deconstruct(out Measurement real, out Measurement imaginary) => (real, imaginary) = (Real, Imaginary);

    /// <summary>Whether the values, the uncertainties and the correlation of the parts are the same. It does not ask whether they are the same quantity.</summary>
    public bool Equals(ComplexMeasurement other) =>
        Real.Equals(other.Real) && Imaginary.Equals(other.Imaginary) && CorrelationOfParts == other.CorrelationOfParts;

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is ComplexMeasurement other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Real, Imaginary);

    /// <summary>Where <see cref="DegreesOfFreedom"/> is undefined, the fewest of its inputs', as for a real measurement's copy.</summary>
    internal double DegreesOfCopy =>
        DegreesOfFreedom is > 0 and var degrees ? degrees : Math.Min(Real.FewestDegrees, Imaginary.FewestDegrees);

    /// <summary>Zero where an uncertainty that is not finite leaves it undefined.</summary>
    internal double CorrelationOfParts => Defined(Real.CorrelationWith(Imaginary));

    /// <summary>A computed coefficient as one that can be declared.</summary>
    internal static double Defined(double correlation) => double.IsNaN(correlation) ? 0 : Math.Clamp(correlation, -1, 1);

    // A coefficient computed from data can miss ±1 by a few units in the last place.
    internal static double CheckedCorrelation(double correlation) =>
        Math.Abs(correlation) <= 1 + 1e-12
            ? Math.Clamp(correlation, -1, 1)
            : throw new ArgumentOutOfRangeException(
                nameof(correlation),
                correlation,
                "A correlation coefficient must lie between -1 and 1."
            );

    private static ComplexMeasurement From(ActiveComplex<Measurement> z) => new(z.Real, z.Imaginary);
}
