using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using Errors.Storage;

namespace Errors;

[JsonConverter(typeof(ComplexMeasurementJsonConverter))]
public readonly partial struct ComplexMeasurement;

/// <summary>
/// Writes a complex measurement as <c>{"real": {…}, "imaginary": {…}, "correlation": …}</c>, with finite degrees of freedom,
/// and reads it as one new input. It applies without being registered. To keep other correlations, use <see cref="MeasurementArchive"/>.
/// </summary>
public sealed class ComplexMeasurementJsonConverter : JsonConverter<ComplexMeasurement>
{
    private const string What = "A complex measurement";

    private static readonly string[] Names = ["real", "imaginary", "correlation", "degreesOfFreedom"];
    private static readonly MeasurementJsonConverter Parts = new();

    /// <inheritdoc/>
    public override ComplexMeasurement Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        var members = new JsonMembers(ref reader, What, Names, options);
        var (parts, numbers) = (new Dictionary<string, Measurement>(), new Dictionary<string, double>());
        while (members.Next(ref reader) is { } name)
        {
            if (name is "real" or "imaginary")
                parts[name] = Parts.Read(ref reader, typeof(Measurement), options);
            else
                numbers[name] = JsonNumbers.Read(ref reader, $"{What}'s \"{name}\"", members.NumbersMayBeQuoted);
        }

        return Input(
            Part(parts, "real", What),
            Part(parts, "imaginary", What),
            numbers.GetValueOrDefault("correlation"),
            numbers.GetValueOrDefault("degreesOfFreedom", double.PositiveInfinity)
        );
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, ComplexMeasurement value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WriteStartObject();

        // The degrees of freedom are those of the whole, so the parts go without theirs.
        foreach (var (name, part) in Names.Zip([value.Real, value.Imaginary]))
        {
            writer.WritePropertyName(name);
            Parts.Write(writer, new Measurement(part.Value, part.Uncertainty), options);
        }

        writer.WritePropertyName("correlation");
        JsonNumbers.Write(writer, value.CorrelationOfParts);
        if (value.DegreesOfCopy is var degrees && double.IsFinite(degrees))
        {
            writer.WritePropertyName("degreesOfFreedom");
            JsonNumbers.Write(writer, degrees);
        }

        writer.WriteEndObject();
    }

    internal static T Part<T>(Dictionary<string, T> parts, string name, string what) =>
        parts.TryGetValue(name, out var part) ? part : throw new JsonException($"{what} needs \"{name}\", which is missing.");

    internal static double Checked(double correlation) =>
        Math.Abs(correlation) <= 1
            ? correlation
            : throw new JsonException(
                FormattableString.Invariant($"{What}'s correlation must lie between -1 and 1, but is {correlation}.")
            );

    /// <summary>One input with the numbers of two parts, and with the least of the degrees of freedom that are stated.</summary>
    internal static ComplexMeasurement Input(Measurement real, Measurement imaginary, double correlation, double degrees)
    {
        if (!(degrees > 0))
            throw new JsonException(FormattableString.Invariant($"{What}'s \"degreesOfFreedom\" must be positive, but is {degrees}."));
        (var value, correlation) = (new Complex(real.Value, imaginary.Value), Checked(correlation));
        degrees = Math.Min(degrees, Math.Min(real.DegreesOfFreedom, imaginary.DegreesOfFreedom));
        return real.IsExact && imaginary.IsExact
            ? value
            : ComplexMeasurement.FromUncertainties(value, real.Uncertainty, imaginary.Uncertainty, correlation, null, degrees);
    }
}
