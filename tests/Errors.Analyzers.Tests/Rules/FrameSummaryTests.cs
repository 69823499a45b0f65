using Errors.CodeFixes.Rules;

namespace Errors.Analyzers.Tests.Rules;

public class FrameSummaryTests() : RuleTests<SummaryFix>("UNC104")
{
    // The lots differ by 2·gain, and each average has 0.2/√2 of its own. Mean gives each lot its scatter, 1.
    [Fact]
    public Task TheMeansOfLotsForgetTheirGainAndTheFixKeepsIt() =>
        ChangesTheAnswerAsync(
            """var frame = new DataFrame(new StringDataFrameColumn("lot", ["a", "a", "b", "b"]), new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); var means = frame.Summarize("lot", rows => [|rows.Mean()|], "z").Measurements("z"); Answer = (means[1] - means[0]).Uncertainty;""",
            Math.Sqrt(2),
            """var frame = new DataFrame(new StringDataFrameColumn("lot", ["a", "a", "b", "b"]), new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); var means = frame.Summarize("lot", rows => rows.Average(), "z").Measurements("z"); Answer = (means[1] - means[0]).Uncertainty;""",
            Math.Sqrt(0.08)
        );

    [Theory]
    [InlineData(
        """var frame = new DataFrame(new StringDataFrameColumn("lot", ["a", "a", "b", "b"]), new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); _ = frame.OrderBy("lot").Summarize(["lot"], rows => [|rows.Median()|]);"""
    )]
    [InlineData(
        """var frame = new DataFrame(new StringDataFrameColumn("lot", ["a", "a", "b", "b"]), new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); _ = [|frame.Measurements("z").Mean()|];"""
    )]
    [InlineData(
        """var frame = MeasurementCsv.ReadFrame("f"); frame["z"] = frame["raw"] * gain; _ = frame.Summarize("lot", rows => [|rows.Mean()|], "z");"""
    )]
    [InlineData(
        """var frame = new DataFrame(); frame.Columns.Add(new MeasurementColumn("z", a + x)); _ = frame.Summarize("lot", rows => [|rows.Mean()|]);"""
    )]
    public Task ColumnsAreFollowedThroughFrames(string code) => FlagsAsync(code);

    [Theory]
    [InlineData(
        """var frame = new DataFrame(new StringDataFrameColumn("lot", ["a", "a", "b", "b"]), new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); _ = frame.Summarize("lot", rows => rows.Mean(), "b");"""
    )]
    [InlineData(
        """var frame = new DataFrame(new StringDataFrameColumn("lot", ["a", "a", "b", "b"]), new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); frame["z"] = new MeasurementColumn("z", 2 * b); _ = frame.Summarize("lot", rows => rows.Mean());"""
    )]
    [InlineData("""_ = MeasurementCsv.ReadFrame("f").Summarize("lot", rows => rows.Mean());""")]
    public Task IndependentColumnsAreLeftAlone(string code) => IgnoresAsync(code);

    [Fact]
    public Task AMethodGroupIsFlaggedToo() =>
        OffersNoFixAsync(
            """DataFrame Of(DataFrame frame) { frame["y"] = frame["x"].Multiply(gain); return frame.Summarize("lot", [|MeasurementEnumerable.Mean|], "y"); }"""
        );

    [Theory]
    [InlineData(
        """var frame = new DataFrame(new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); _ = [|frame.Description()|];"""
    )]
    [InlineData(
        """var frame = new DataFrame(new MeasurementColumn("z", a * gain), new MeasurementColumn("b", b)); _ = [|frame["z"].Description()|]; _ = frame["b"].Description();"""
    )]
    public Task ADescriptionHasAMeanInIt(string code) => OffersNoFixAsync(code);

    [Theory]
    [InlineData(
        """var frame = new DataFrame(new MeasurementColumn("a", a), new MeasurementColumn("z", a / b)); _ = frame.Description();"""
    )]
    public Task ColumnsThatAreOnlyRelatedToEachOtherMayBeDescribed(string code) => IgnoresAsync(code);
}
