using Errors.CodeFixes.Rules;

namespace Errors.Analyzers.Tests.Rules;

public class CsvStorageTests() : RuleTests<StorageFix>("UNC103")
{
    [Theory]
    [InlineData(
        """var path = Path.GetTempFileName(); MeasurementCsv.Write(path, new DataFrame(new MeasurementColumn("z", a * gain))); _ = [|MeasurementCsv.ReadFrame(path)|];"""
    )]
    [InlineData(
        """var frame = new DataFrame(new StringDataFrameColumn("lot", ["a", "a", "b", "b"]), new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); MeasurementCsv.Write(Path.Combine(args[0], "f"), frame); _ = [|MeasurementCsv.ReadFrame(Path.Combine(args[0], "f"))|];"""
    )]
    [InlineData(
        "var stream = new MemoryStream(); MeasurementCsv.Write(stream, a.Select(m => new Sample(m * gain, 1))); stream.Position = 0; _ = [|MeasurementCsv.ReadRecords<Sample>(stream)|];"
    )]
    [InlineData(
        """var frame = new DataFrame(new MeasurementColumn("y", a * gain)); var folder = Path.GetTempPath(); MeasurementCsv.Write($"{folder}/o.csv", frame); _ = [|MeasurementCsv.ReadFrame($"{folder}/o.csv")|];"""
    )]
    [InlineData(
        """var frame = new DataFrame(new MeasurementColumn("y", a * gain)); var folder = Path.GetTempPath(); using (var file = File.Create(folder + "o.csv")) MeasurementCsv.Write(file, frame); _ = [|MeasurementCsv.ReadFrame(folder + "o.csv")|];"""
    )]
    [InlineData(
        """var frame = new DataFrame(new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); DataFrame.SaveCsv(frame, "f"); _ = [|MeasurementCsv.ReadFrame("f")|];"""
    )]
    public Task CorrelatedRowsThatAreReadBackAreFlagged(string code) => OffersNoFixAsync(code);

    [Theory]
    [InlineData(
        """var frame = new DataFrame(new StringDataFrameColumn("lot", ["a", "a", "b", "b"]), new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); MeasurementCsv.Write("out", frame); _ = MeasurementCsv.ReadFrame("in");"""
    )]
    [InlineData(
        """var frame = new DataFrame(new StringDataFrameColumn("lot", ["a", "a", "b", "b"]), new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); _ = MeasurementCsv.ReadFrame("f"); MeasurementCsv.Write("f", frame);"""
    )]
    [InlineData("""MeasurementCsv.Write("f", new DataFrame(new MeasurementColumn("z", a / b))); _ = MeasurementCsv.ReadFrame("f");""")]
    [InlineData(
        """MeasurementCsv.Write("f", new DataFrame(new MeasurementColumn("z", (a * gain).Independent()))); _ = MeasurementCsv.ReadFrame("f");"""
    )]
    [InlineData(
        """var frame = new DataFrame(new MeasurementColumn("y", a * gain)); var folder = Path.GetTempPath(); MeasurementCsv.Write($"{folder}/o.csv", frame); _ = MeasurementCsv.ReadFrame($"{folder}/other.csv");"""
    )]
    [InlineData(
        """var frame = new DataFrame(new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); DataFrame.SaveCsv(frame, "report"); _ = MeasurementCsv.ReadFrame("f");"""
    )]
    public Task ReportsAndIndependentRowsAreLeftAlone(string code) => IgnoresAsync(code);
}
