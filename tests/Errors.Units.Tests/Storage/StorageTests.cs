using System.Text.Json;
using System.Xml;
using System.Xml.Serialization;

namespace Errors.Units.Tests.Storage;

public class StorageTests
{
    private static readonly Measurement<Length> Gauge = Measurement<Length>.From(
        new Measurement(50, 0.002, "gauge"),
        LengthUnit.Millimeter
    );

    [Fact]
    public void An_expanded_result_is_written_with_its_unit()
    {
        var json = JsonSerializer.SerializeToElement(Measurement<Length>.From(new Measurement(50, 0.5), LengthUnit.Millimeter).ExpandBy(2));
        Assert.Equal((50, 1), (json.GetProperty("Value").GetDouble(), json.GetProperty("ExpandedUncertainty").GetDouble()));
        Assert.Equal("LengthUnit.Millimeter", json.GetProperty("unit").GetString());
    }

    [Fact]
    public void Json_has_the_numbers_and_the_unit()
    {
        const string Json = """{"value":50,"uncertainty":0.002,"unit":"LengthUnit.Millimeter"}""";
        Assert.Equal(Json, JsonSerializer.Serialize(Gauge));
        Assert.Equal(Gauge, JsonSerializer.Deserialize<Measurement<Length>>(Json));
        Assert.Equal(Gauge, JsonSerializer.Deserialize<Measurement<Length>>("""{"Unit":"mm","Value":50,"Uncertainty":0.002}"""));
        Assert.Equal([Gauge, Gauge], JsonSerializer.Deserialize<MeasurementArray<Length>>($"[{Json},{Json}]"));

        var matrix = MeasurementArray<Power>.From(new MeasurementArray([1e-30, double.NaN], 1e-32).Reshape(2, 1), PowerUnit.Watt);
        var read = JsonSerializer.Deserialize<MeasurementArray<Power>>(JsonSerializer.Serialize(matrix));
        Assert.Equal([2, 1], read.Shape);
        Assert.Equal(matrix, read);
    }

    [Theory]
    [InlineData("""{"value":1,"uncertainty":0.1}""", "needs one \"unit\"")]
    [InlineData("""{"value":1,"uncertainty":0.1,"unit":"mm","unit":"m"}""", "needs one \"unit\"")]
    [InlineData("""{"value":1,"uncertainty":0.1,"unit":"MassUnit.Gram"}""", "MassUnit.Gram\", which is not one of its units")]
    [InlineData("""{"value":1,"unit":"mm"}""", "needs \"uncertainty\"")]
    [InlineData("5", "should be an object")]
    public void Bad_json_is_refused_with_its_cause(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Measurement<Length>>(json)).Message);

    [Fact]
    public void A_quantity_is_not_read_as_plain_numbers()
    {
        var (single, array) = (JsonSerializer.Serialize(Gauge), JsonSerializer.Serialize(Gauge * new MeasurementArray([1, 2], 0)));
        Func<object>[] reads =
        [
            () => JsonSerializer.Deserialize<Measurement>(single),
            () => JsonSerializer.Deserialize<MeasurementArray>(array),
            () => JsonSerializer.Deserialize<MeasurementArray>($"[{single}]"),
        ];
        Assert.All(reads, read => Assert.Contains("are in LengthUnit.Millimeter", Assert.Throws<JsonException>(read).Message));

        using var xml = XmlReader.Create(new StringReader("""<Measurement value="50" uncertainty="1" unit="LengthUnit.Millimeter" />"""));
        var refusal = Assert.Throws<InvalidOperationException>(() => new XmlSerializer(typeof(Measurement)).Deserialize(xml));
        Assert.Contains("are in LengthUnit.Millimeter", refusal.InnerException.Message);
    }

    // Version 0.1.0 passed over the members that a user added.
    [Theory]
    [InlineData("\"unit\":\"mm\"")]
    [InlineData("\"unit\":\"a.u.\"")]
    [InlineData("\"unit\":{\"symbol\":\"mm\"}")]
    [InlineData("\"Unit\":\"LengthUnit.Meter\"")]
    public void A_unit_that_the_user_noted_is_passed_over(string member) =>
        Assert.Equal(new Measurement(5, 1), JsonSerializer.Deserialize<Measurement>($$"""{{{member}},"value":5,"uncertainty":1}"""));

    [Fact]
    public void Xml_has_the_numbers_and_the_unit()
    {
        using var text = new StringWriter();
        var serializer = new XmlSerializer(typeof(Measurement<Length>[]));
        serializer.Serialize(text, new[] { Gauge, 2 * Gauge });
        Assert.Contains("value=\"50\" uncertainty=\"0.002\" unit=\"LengthUnit.Millimeter\"", text.ToString());
        Assert.Equal([Gauge, 2 * Gauge], Read(text.ToString()));
        var refusal = Assert.Throws<InvalidOperationException>(() => Read(text.ToString().Replace("LengthUnit.Millimeter", "kg")));
        Assert.Contains("one of its units", refusal.InnerException.Message);

        Measurement<Length>[] Read(string xml) => (Measurement<Length>[])serializer.Deserialize(XmlReader.Create(new StringReader(xml)));
    }

    [Fact]
    public void An_archive_keeps_units_and_correlations()
    {
        static string Refusal(Func<object> action) => Assert.Throws<InvalidOperationException>(action).Message;

        var archive = new MeasurementArchive { ["bare"] = 1 };
        archive.SetQuantity("gauge", Gauge);
        archive.SetQuantityArray("stack", (Gauge * new MeasurementArray([1, 2], 0)).ToUnit(LengthUnit.Inch));
        using var file = new MemoryStream();
        archive.Save(file);
        file.Position = 0;

        var loaded = MeasurementArchive.Load(file);
        var (gauge, stack) = (loaded.GetQuantity<Length>("gauge"), loaded.GetQuantityArray<Length>("stack"));
        Assert.Equal((Gauge, "gauge", LengthUnit.Inch, 1), (gauge, gauge.Label, stack.Unit, stack[1].CorrelationWith(gauge)));
        Assert.Contains("LengthUnit.Millimeter, which is not a unit of Mass", Refusal(() => loaded.GetQuantity<Mass>("gauge")));
        Assert.Contains("without a unit", Refusal(() => loaded.GetQuantity<Length>("bare")));
        Assert.Contains("GetQuantityArray", Refusal(() => loaded.GetQuantity<Length>("stack")));
        Assert.Contains("GetQuantity.", Refusal(() => loaded.GetQuantityArray<Length>("gauge")));
    }
}
