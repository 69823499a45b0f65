using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using static Errors.Runtime.Tests.Storage.Archives;

namespace Errors.Runtime.Tests.Storage;

public class ComplexStorageTests
{
    private const string One = """{"value":1,"uncertainty":0.1}""";
    private const string Two = """{"values":[1,2],"uncertainties":[0.1,0]}""";

    private static readonly ComplexMeasurement Z = ComplexMeasurement.FromUncertainties(new Complex(3, -4), 0.2, 0.1, -0.5, "z", 6);

    [Fact]
    public void Json_keeps_the_covariance_and_the_degrees_of_freedom()
    {
        var json = JsonSerializer.Serialize(Z);
        Assert.Equal(
            """{"real":{"value":3,"uncertainty":0.2},"imaginary":{"value":-4,"uncertainty":0.1},"correlation":-0.5,"degreesOfFreedom":6}""",
            json
        );
        var read = JsonSerializer.Deserialize<ComplexMeasurement>(json);
        Assert.Equal((Z, 6, true), (read, read.DegreesOfFreedom, read.IsInput));
    }

    [Theory]
    [InlineData(double.PositiveInfinity)]
    [InlineData(6)]
    public void Json_keeps_an_array_with_its_shape_and_the_covariance_of_each_row(double degrees)
    {
        var gain = ComplexMeasurement.FromUncertainties(new Complex(3, -4), 0.2, 0.1, -0.5, null, degrees);
        var sweep = (gain * new MeasurementArray([1, 0, 2, double.NaN], [0.1, 0, 0.2, 0.1])).Reshape(2, 2);
        var read = JsonSerializer.Deserialize<ComplexMeasurementArray>(JsonSerializer.Serialize(sweep));
        Assert.Equal([2, 2], read.Shape);
        Assert.Equal(sweep.Values, read.Values);
        for (var row = 0; row < 3; row++)
        {
            Near.Equal(sweep[row].Covariance[0, 1], read[row].Covariance[0, 1]);
            Near.Equal(sweep[row].DegreesOfFreedom, read[row].DegreesOfFreedom);
        }

        Assert.Equal(0, read[0].Real.CorrelationWith(read[2].Real));
        Assert.Equal([Z], JsonSerializer.Deserialize<ComplexMeasurementArray>(JsonSerializer.Serialize(new[] { Z })));
        Assert.Equal([Z], JsonSerializer.Deserialize<ComplexMeasurementArray>(JsonSerializer.Serialize<ComplexMeasurementArray>(Z)));
    }

    [Theory]
    [InlineData(typeof(ComplexMeasurement), $$"""{"real":{{One}}}""", "needs \"imaginary\"")]
    [InlineData(typeof(ComplexMeasurement), $$"""{"real":1,"imaginary":2}""", "should be an object")]
    [InlineData(typeof(ComplexMeasurement), $$"""{"real":{{One}},"imaginary":{{One}},"correlation":2}""", "between -1 and 1")]
    [InlineData(typeof(ComplexMeasurement), $$"""{"real":{{One}},"imaginary":{{One}},"degreesOfFreedom":0}""", "positive")]
    [InlineData(typeof(ComplexMeasurementArray), $$"""{"real":{{Two}},"imaginary":[{{One}}]}""", "has length 1")]
    [InlineData(typeof(ComplexMeasurementArray), $$"""{"real":{{Two}},"imaginary":{{Two}},"correlations":[0]}""", "2 elements but 1")]
    [InlineData(typeof(ComplexMeasurementArray), $$"""{"real":{{Two}},"imaginary":{{Two}},"correlations":[0,"NaN"]}""", "between -1 and 1")]
    public void Bad_json_is_refused_with_its_cause(Type type, string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(json, type)).Message);

    [Fact]
    public void A_row_of_a_sweep_stays_one_input_with_its_sweep_or_alone()
    {
        var sweep = ComplexMeasurementArray.FromUncertainties([1, 2, 3, new Complex(4, 1), 5], 0.3, 0.4, 0.5);
        var (whole, alone) = (new MeasurementArchive().With("size", sweep.Magnitude), Of(sweep[3].Real + sweep[3].Imaginary));
        Assert.True(JsonSerializer.Deserialize<ComplexMeasurementArray>(JsonSerializer.Serialize(sweep))![3].IsInput);
        Assert.False(new ComplexMeasurement(sweep.Real[2], sweep.Imaginary[3]).IsInput);
        foreach (var archive in new[] { whole, alone })
        {
            foreach (var loaded in new[] { Load(archive.Bytes()), Load(Foreign(archive.Bytes())) })
            {
                var parts = (archive == whole ? loaded.GetArray("size")[3] : loaded[loaded.Names.Single()]).Components();
                Assert.True(new ComplexMeasurement(parts[0].Input, parts[1].Input).IsInput);
            }
        }
    }

    [Fact]
    public void An_archive_keeps_a_complex_input_as_one_and_its_results_correlated()
    {
        var archive = Load(Foreign(Sample().Bytes()));
        var (z, sweep) = (archive.GetComplex("z"), archive.GetComplexArray("sweep"));
        Assert.Equal(["z", "sweep", "size"], archive.Names);
        Assert.Equal((Z, "z", 6, true), (z, z.Label, z.DegreesOfFreedom, z.IsInput));
        Assert.Equal((Z * 2).Value, sweep[1].Value);
        Assert.Equal(2, sweep[1].Imaginary.SensitivityTo(z.Imaginary));
        Assert.Equal(0, (archive["size"] - z.Magnitude).Uncertainty);
        Assert.Equal((null, "Ω"), (archive.GetUnit("z"), archive.GetUnit("sweep")));
        Assert.Equal(
            (true, false, true),
            (archive.ContainsComplex("z"), archive.ContainsArray("sweep"), archive.ContainsComplexArray("sweep"))
        );
        Assert.Contains("GetComplex.", Assert.Throws<InvalidOperationException>(() => archive["z"]).Message);
        Assert.Contains("GetComplexArray", Assert.Throws<InvalidOperationException>(() => archive.GetArray("sweep")).Message);

        archive["sweep"] = 1;
        Assert.Null(archive.GetUnit("sweep"));
    }

    [Fact]
    public void A_version_2_file_keeps_its_complex_input_and_its_unit()
    {
        // It must load for good: never regenerate it.
        var archive = MeasurementArchive.Load(Path.Combine(AppContext.BaseDirectory, "Storage", "version2.json"));
        var z = archive.GetComplex("z");
        Assert.Equal((Z, "z", 6, "Ω"), (z, z.Label, z.DegreesOfFreedom, archive.GetUnit("sweep")));
        Assert.Equal(2, archive.GetComplexArray("sweep")[1].Real.SensitivityTo(z.Real));
    }

    [Fact]
    public void An_archive_is_of_version_1_unless_it_needs_more()
    {
        static int VersionOf(MeasurementArchive archive) => (int)JsonNode.Parse(archive.Bytes())["version"];

        var plain = Of(new Measurement(1, 0.1, "x"));
        Assert.Equal((1, 2), (VersionOf(plain), VersionOf(Of(Z.Magnitude))));
        plain.SetUnit("x", "g");
        Assert.Equal(2, VersionOf(plain));
    }

    [Fact]
    public void Parts_that_do_not_make_a_pair_are_refused()
    {
        Action<JsonArray>[] faults =
        [
            entries => entries.RemoveAt(0),
            entries => entries.RemoveAt(1),
            entries => entries[1]["part"] = "other",
            entries => entries[1]["name"] = "other",
            entries => entries[3]["shape"] = new JsonArray(2, 1),
            entries => entries[4]["part"] = "real",
        ];
        foreach (var fault in faults)
            Assert.Contains("a complex entry", Refusal(Altered(Sample().Bytes(), root => fault(root["entries"].AsArray()))));
    }

    private static MeasurementArchive Sample()
    {
        var archive = new MeasurementArchive();
        archive.SetComplex("z", Z);
        archive.SetComplexArray("sweep", Z * new MeasurementArray([1, 2], 0.1));
        archive.SetUnit("sweep", "Ω");
        archive["size"] = Z.Magnitude;
        return archive;
    }
}
