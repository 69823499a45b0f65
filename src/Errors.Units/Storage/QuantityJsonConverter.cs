using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Errors.Metrology;
using UnitsNet;

namespace Errors.Units;

[JsonConverter(typeof(QuantityJsonConverter))]
public readonly partial struct Measurement<TQuantity>;

[JsonConverter(typeof(QuantityJsonConverter))]
public sealed partial class MeasurementArray<TQuantity>;

[JsonConverter(typeof(QuantityJsonConverter))]
public sealed partial class ExpandedMeasurement<TQuantity>;

/// <summary>
/// Writes a quantity, or an array of them, as its numbers are written and with <c>"unit": "LengthUnit.Millimeter"</c>, and reads
/// that as new independent inputs. It applies without being registered. To keep correlations, use <see cref="ArchiveExtensions"/>.
/// </summary>
public sealed class QuantityJsonConverter : JsonConverterFactory
{
    private static readonly MeasurementJsonConverter Number = new();
    private static readonly MeasurementArrayJsonConverter Numbers = new();

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => ConverterOf(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ConverterOf(typeToConvert) is { } converter
            ? (JsonConverter?)Activator.CreateInstance(converter.MakeGenericType(typeToConvert.GenericTypeArguments))
            : null;

    private static Type? ConverterOf(Type type) =>
        type is not { IsConstructedGenericType: true } ? null
        : type.GetGenericTypeDefinition() == typeof(Measurement<>) ? typeof(OfSingle<>)
        : type.GetGenericTypeDefinition() == typeof(MeasurementArray<>) ? typeof(OfArray<>)
        : type.GetGenericTypeDefinition() == typeof(ExpandedMeasurement<>) ? typeof(OfExpanded<>)
        : null;

    private static void Write<T>(Utf8JsonWriter writer, JsonConverter<T> converter, T numbers, Enum unit, JsonSerializerOptions options)
    {
        using var plain = JsonDocument.Parse(Written(inner => converter.Write(inner, numbers, options)));
        writer.WriteStartObject();
        Copy(plain.RootElement.EnumerateObject(), writer);
        writer.WriteString("unit", StoredUnit.NameOf(unit));
        writer.WriteEndObject();
    }

    private static (T Numbers, Enum Unit) Read<T, TQuantity>(
        ref Utf8JsonReader reader,
        JsonConverter<T> converter,
        JsonSerializerOptions options
    )
        where TQuantity : struct, IQuantity
    {
        var what = $"A measurement of {UnitsOf<TQuantity>.Info.Name}";
        using var whole = JsonDocument.ParseValue(ref reader);
        if (whole.RootElement.ValueKind != JsonValueKind.Object)
            throw new JsonException($"{what} should be an object with its numbers and a \"unit\".");
        var members = whole
            .RootElement.EnumerateObject()
            .ToLookup(member => member.Name.Equals("unit", StringComparison.OrdinalIgnoreCase));
        if (members[true].ToArray() is not [{ Value: { ValueKind: JsonValueKind.String } stored }])
            throw new JsonException($"{what} needs one \"unit\", such as \"{StoredUnit.NameOf(UnitsOf<TQuantity>.Base)}\".");
        var unit = StoredUnit.Find<TQuantity>(stored.GetString()!)
            ?? throw new JsonException($"{what} cannot be in \"{stored}\", which is not one of its units.");

        var plain = new Utf8JsonReader(
            Written(inner =>
            {
                inner.WriteStartObject();
                Copy(members[false], inner);
                inner.WriteEndObject();
            }).Span,
            reader.CurrentState.Options
        );
        plain.Read();
        return (converter.Read(ref plain, typeof(T), options)!, unit);
    }

    // As they are, so that a list of numbers stays on its one line.
    private static void Copy(IEnumerable<JsonProperty> members, Utf8JsonWriter writer)
    {
        foreach (var member in members)
        {
            writer.WritePropertyName(member.Name);
            writer.WriteRawValue(JsonMarshal.GetRawUtf8Value(member.Value), skipInputValidation: true);
        }
    }

    private static ReadOnlyMemory<byte> Written(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
            write(writer);
        return buffer.WrittenMemory;
    }

    private sealed class OfSingle<TQuantity> : JsonConverter<Measurement<TQuantity>>
        where TQuantity : struct, IQuantity
    {
        public override Measurement<TQuantity> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var (number, unit) = QuantityJsonConverter.Read<Measurement, TQuantity>(ref reader, Number, options);
            return new(number, unit);
        }

        public override void Write(Utf8JsonWriter writer, Measurement<TQuantity> value, JsonSerializerOptions options) =>
            QuantityJsonConverter.Write(writer, Number, value.Number, value.Unit, options);
    }

    private sealed class OfExpanded<TQuantity> : JsonConverter<ExpandedMeasurement<TQuantity>>
        where TQuantity : struct, IQuantity
    {
        public override ExpandedMeasurement<TQuantity> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("An expanded result can only be written. Store the measurement, and expand it again.");

        public override void Write(Utf8JsonWriter writer, ExpandedMeasurement<TQuantity> value, JsonSerializerOptions options)
        {
            var numbers = (JsonConverter<ExpandedMeasurement>)options.GetTypeInfo(typeof(ExpandedMeasurement)).Converter;
            QuantityJsonConverter.Write(writer, numbers, value.Numbers, value.Unit, options);
        }
    }

    private sealed class OfArray<TQuantity> : JsonConverter<MeasurementArray<TQuantity>>
        where TQuantity : struct, IQuantity
    {
        public override MeasurementArray<TQuantity> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType == JsonTokenType.StartArray)
            {
                var (single, elements) = (new OfSingle<TQuantity>(), new List<Measurement<TQuantity>>());
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                    elements.Add(single.Read(ref reader, typeof(Measurement<TQuantity>), options));
                return [.. elements];
            }

            var (numbers, unit) = QuantityJsonConverter.Read<MeasurementArray, TQuantity>(ref reader, Numbers, options);
            return new(numbers, unit);
        }

        public override void Write(Utf8JsonWriter writer, MeasurementArray<TQuantity> value, JsonSerializerOptions options) =>
            QuantityJsonConverter.Write(writer, Numbers, value.Numbers, value.Unit, options);
    }
}
