using System.Text.Json;
using System.Text.Json.Serialization;
using Errors.Storage;

namespace Errors;

[JsonConverter(typeof(MeasurementJsonConverter))]
public readonly partial struct Measurement;

/// <summary>
/// Writes a measurement as <c>{"value": …, "uncertainty": …}</c>, with <c>"degreesOfFreedom"</c> where they are finite, and reads
/// it as a new independent input. It applies without being registered. To keep correlations, use <see cref="MeasurementArchive"/>.
/// </summary>
public sealed class MeasurementJsonConverter : JsonConverter<Measurement>
{
    private static readonly string[] Names = ["value", "uncertainty", "degreesOfFreedom"];

    /// <inheritdoc/>
    public override Measurement Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return ReadNumbers(ref reader, options).ToMeasurement();
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Measurement value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WriteStartObject();
        writer.WritePropertyName("value");
        JsonNumbers.Write(writer, value.Value);
        writer.WritePropertyName("uncertainty");
        JsonNumbers.Write(writer, value.Uncertainty);
        if (value.DegreesAsInput is var degrees && double.IsFinite(degrees))
        {
            writer.WritePropertyName("degreesOfFreedom");
            JsonNumbers.Write(writer, degrees);
        }

        writer.WriteEndObject();
    }

    internal static StoredNumbers ReadNumbers(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        var members = new JsonMembers(ref reader, "A measurement", Names, options);
        double? value = null,
            uncertainty = null;
        var degrees = double.PositiveInfinity;
        while (members.Next(ref reader) is { } name)
        {
            if (name == "value")
                value = JsonNumbers.Read(ref reader, "A measurement's \"value\"", members.NumbersMayBeQuoted);
            else if (name == "uncertainty")
                uncertainty = JsonNumbers.Read(ref reader, "A measurement's \"uncertainty\"", members.NumbersMayBeQuoted);
            else if (reader.TokenType != JsonTokenType.Null)
                degrees = JsonNumbers.Read(ref reader, "A measurement's \"degreesOfFreedom\"", members.NumbersMayBeQuoted);
        }

        var stored = new StoredNumbers(
            value ?? throw members.Missing("value"),
            uncertainty ?? throw members.Missing("uncertainty"),
            degrees
        );
        return stored.Fault is { } fault ? throw new JsonException(fault) : stored;
    }
}
