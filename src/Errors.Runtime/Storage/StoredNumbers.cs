using Errors.Text;

namespace Errors.Storage;

/// <summary>What JSON and XML keep of a measurement.</summary>
internal readonly record struct StoredNumbers(double Value, double Uncertainty, double DegreesOfFreedom)
{
    /// <summary>Why these are no measurement, or null.</summary>
    public string? Fault =>
        Uncertainty < 0 ? FormattableString.Invariant($"A measurement's \"uncertainty\" cannot be negative, but is {Uncertainty}.")
        : DegreesOfFreedom > 0 ? null
        : FormattableString.Invariant($"A measurement's \"degreesOfFreedom\" must be positive, but is {DegreesOfFreedom}.");

    /// <summary>Why numbers with this unit are no plain measurement, or null. Only a unit as a quantity stores it counts: any other is the user's note.</summary>
    public static string? UnitFault(string? unit) =>
        unit?.Split('.') is [[_, .., 'U', 'n', 'i', 't'] kind, [_, ..] name] && (kind + name).All(char.IsAsciiLetterOrDigit)
            ? $"These numbers are in {Parser.Excerpt(unit)}, which a plain measurement would lose. "
                + "Read them as a Measurement<TQuantity> or a MeasurementArray<TQuantity> of Errors.Units."
            : null;

    /// <summary>A new independent input, or a plain number where it is exact.</summary>
    public Measurement ToMeasurement() =>
        Uncertainty == 0 && double.IsInfinity(DegreesOfFreedom) ? Value : new Measurement(Value, Uncertainty, null, DegreesOfFreedom);
}
