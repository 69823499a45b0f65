using System.Text.Json;
using System.Text.Json.Serialization;
using Errors.Inputs;
using Errors.Storage;
using Element = Errors.ComplexMeasurementJsonConverter;

namespace Errors;

[JsonConverter(typeof(ComplexMeasurementArrayJsonConverter))]
public sealed partial class ComplexMeasurementArray;

/// <summary>
/// Writes a complex array as <c>{"real": {…}, "imaginary": {…}, "correlations": […]}</c>, with finite degrees of freedom, and reads
/// that, or a list of complex measurements, as new inputs that are independent from row to row. It applies without being registered.
/// </summary>
public sealed class ComplexMeasurementArrayJsonConverter : JsonConverter<ComplexMeasurementArray>
{
    private const string What = "An array of complex measurements";

    private static readonly string[] Names = ["real", "imaginary", "correlations", "degreesOfFreedom"];
    private static readonly MeasurementArrayJsonConverter Parts = new();
    private static readonly Element Elements = new();

    /// <inheritdoc/>
    public override ComplexMeasurementArray Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (reader.TokenType == JsonTokenType.StartArray)
            return
            [
                .. JsonNumbers.ReadList(ref reader, What, (ref element) => Elements.Read(ref element, typeof(ComplexMeasurement), options)),
            ];

        var members = new JsonMembers(ref reader, What, Names, options);
        var (parts, lists) = (new Dictionary<string, MeasurementArray>(), new Dictionary<string, double[]>());
        while (members.Next(ref reader) is { } name)
        {
            var (what, quoted) = ($"An element of \"{name}\"", members.NumbersMayBeQuoted);
            if (name is "real" or "imaginary")
                parts[name] = Parts.Read(ref reader, typeof(MeasurementArray), options);
            else
                lists[name] = JsonNumbers.ReadList(ref reader, $"An array's \"{name}\"", (ref number) =>
                    JsonNumbers.Read(ref number, what, quoted)
                );
        }

        return Create(Element.Part(parts, "real", What), Element.Part(parts, "imaginary", What), lists);
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, ComplexMeasurementArray value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);
        writer.WriteStartObject();
        foreach (var (name, part) in Names.Zip([value.Real, value.Imaginary]))
        {
            writer.WritePropertyName(name);
            Parts.Write(writer, new MeasurementArray(new InputBlock(part.ValueColumn, part.UncertaintyColumn), part.Dimensions), options);
        }

        writer.WritePropertyName("correlations");
        JsonNumbers.Write<double>(writer, value.CorrelationsOfParts(), JsonNumbers.Format);
        if (value.HasFiniteDegrees)
        {
            writer.WritePropertyName("degreesOfFreedom");
            JsonNumbers.Write<double>(writer, [.. value.Select(element => element.DegreesOfCopy)], JsonNumbers.Format);
        }

        writer.WriteEndObject();
    }

    private static ComplexMeasurementArray Create(MeasurementArray real, MeasurementArray imaginary, Dictionary<string, double[]> lists)
    {
        if (!real.Shape.SequenceEqual(imaginary.Shape))
            throw new JsonException(
                $"An array's \"real\" has {real.DescribeShape()}, but its \"imaginary\" has {imaginary.DescribeShape()}."
            );
        foreach (var (name, list) in lists.Where(list => list.Value.Length != real.Length))
            throw new JsonException($"An array has {real.Length} elements but {list.Length} \"{name}\".");

        var read = new ComplexMeasurementArray(real, imaginary);
        var correlations = Array.ConvertAll(lists.GetValueOrDefault("correlations") ?? new double[read.Length], Element.Checked);
        var degrees = lists.GetValueOrDefault("degreesOfFreedom");
        if (degrees is null && !read.HasFiniteDegrees && !real.IsScalar)
            return read.AsNewInputs(correlations);
        var elements = read.Select(
            (z, row) => Element.Input(z.Real, z.Imaginary, correlations[row], degrees?[row] ?? double.PositiveInfinity)
        );
        return ComplexMeasurementArray.OfElements([.. elements], real.Dimensions);
    }
}
