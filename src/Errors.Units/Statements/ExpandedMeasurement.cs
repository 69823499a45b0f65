using Errors.Metrology;
using UnitsNet;

namespace Errors.Units;

/// <summary>A quantity with its expanded uncertainty U = k·u (GUM 6.2), which prints as a statement with its unit.</summary>
/// <typeparam name="TQuantity">The quantity.</typeparam>
public sealed partial class ExpandedMeasurement<TQuantity> : IFormattable
    where TQuantity : struct, IQuantity
{
    private readonly ExpandedMeasurement numbers;

    internal ExpandedMeasurement(ExpandedMeasurement numbers, Enum unit) => (this.numbers, Unit) = (numbers, unit);

    /// <summary>The unit of the statement and of <see cref="ExpandedUncertainty"/>.</summary>
    public Enum Unit { get; }

    /// <inheritdoc cref="ExpandedMeasurement.Value"/>
    public TQuantity Value => Make(numbers.Value);

    /// <inheritdoc cref="ExpandedMeasurement.Lower"/>
    public TQuantity Lower => Make(numbers.Lower);

    /// <inheritdoc cref="ExpandedMeasurement.Upper"/>
    public TQuantity Upper => Make(numbers.Upper);

    /// <summary>The expanded uncertainty U, as a number in <see cref="Unit"/>.</summary>
    public double ExpandedUncertainty => numbers.ExpandedUncertainty;

    /// <inheritdoc cref="ExpandedMeasurement.DegreesOfFreedom"/>
    public double DegreesOfFreedom => numbers.DegreesOfFreedom;

    /// <inheritdoc cref="ExpandedMeasurement.CoverageFactor"/>
    public double CoverageFactor => numbers.CoverageFactor;

    /// <inheritdoc cref="ExpandedMeasurement.CoverageProbability"/>
    public double CoverageProbability => numbers.CoverageProbability;

    internal ExpandedMeasurement Numbers => numbers;

    /// <summary>The statement in the current culture: <c>(50.0000 ± 0.0039) mm (k = 1.96, p = 95 %)</c>.</summary>
    public override string ToString() => ToStatement(null);

    /// <summary>The statement, with the value and U in a format of <see cref="Measurement"/>; by default as <see cref="ToStatement"/> has them.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider)
    {
        if (string.IsNullOrEmpty(format))
            return ToStatement(formatProvider);
        var (widened, bare) = (new Measurement(numbers.Value, ExpandedUncertainty), numbers.ToString(format, formatProvider));
        var coverage = bare[widened.ToString(format, formatProvider).Length..];
        return new Measurement<TQuantity>(widened, Unit).ToString(format, formatProvider) + coverage;
    }

    /// <summary>The statement as GUM 7.2.4 words it: <c>(50.0000 ± 0.0039) mm (k = 1.96, p = 95 %)</c>.</summary>
    /// <param name="provider">The culture of the numbers and of the unit's symbol; by default the current one.</param>
    public string ToStatement(IFormatProvider? provider = null) => numbers.ToStatement(SymbolsOf<TQuantity>.Of(Unit, provider), provider);

    private TQuantity Make(double number) => UnitsOf<TQuantity>.Make(number, Unit, numbers.StandardUncertainty / 1000);
}
