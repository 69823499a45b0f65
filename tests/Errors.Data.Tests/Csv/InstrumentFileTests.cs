namespace Errors.Data.Tests;

public class InstrumentFileTests
{
    private const string LabViewStart =
        "LabVIEW Measurement\t\r\nWriter_Version\t2\r\nSeparator\tTab\r\nDecimal_Separator\t.\r\nTime\t08:00:00.5\r\n***End_of_Header***\t\r\n\t\r\n";
    private const string Segment =
        "Channels\t2\t\t\r\nSamples\t2\t2\t\r\nY_Unit_Label\tVolts\tVolts\t\r\nX0\t0.0E+0\t0.0E+0\t\r\n***End_of_Header***\t\t\t\r\n"
        + "X_Value\tForce\tStrain\tComment\r\n0.000\t1.500\t0.000\r\n1.100\t4.250\t0.220\tslipped\r\n";
    private const string SegmentRows = " / 0|1.5|0|null / 1.1|4.25|0.22|'slipped'";
    private const string Catalogue =
        "#INFO\tversion=1\n\n#Column\tPlx\t(F7.2)\tParallax, if any\nStar\tPlx\te_Plx\tVmag\te_Vmag\n \tmas\tmas\tmag\tmag\n----\t-----\t----\t-----\t----\n"
        + "S1\t12.31\t0.45\t 8.12\t0.02\nS2\t 3.07\t    \t10.48\t0.03\n";

    [Theory]
    [InlineData('\t', '.')]
    [InlineData('\t', ',')]
    [InlineData(',', '.')]
    public void A_LabVIEW_file_declares_its_own_form(char separator, char mark) =>
        Assert.Equal(
            "X_Value|Force|Strain|Comment" + SegmentRows,
            Csv.Show(Csv.Read((LabViewStart + Segment).Replace('.', mark).Replace('\t', separator)))
        );

    [Fact]
    public void A_logger_may_append_its_heading_again()
    {
        const string Heading = "\"TOA5\",\"roof\",\"CR1000\"\n\"RECORD\",\"T\"\n\"RN\",\"degC\"\n\"\",\"Avg\"\n";
        Assert.Equal("RECORD|T / 0|3.5 / 1|4.5", Csv.Show(Csv.Read($"{Heading}0,3.5\n{Heading}1,4.5\n")));
    }

    [Fact]
    public void Segments_of_the_same_channels_are_one_table()
    {
        Assert.EndsWith("Comment" + SegmentRows + SegmentRows, Csv.Show(Csv.Read(LabViewStart + Segment + "\t\r\n" + Segment)));
        Csv.Refuses(() => Csv.Read(LabViewStart + Segment + Segment.Replace("Force", "Torque")), 16, null, "other channels");
    }

    [Theory]
    [InlineData(
        "\"TOA5\",\"Mast\",\"CR1000\",\"1234\",\"Std.32\",\"CPU:mast.CR1\",\"4321\",\"Hourly\"\r\n\"TIMESTAMP\",\"RECORD\",\"AirT_Avg\",\"RH\"\r\n"
            + "\"TS\",\"RN\",\"Deg C\",\"%\"\r\n\"\",\"\",\"Avg\",\"Smp\"\r\n\"2026-01-05 01:00:00\",0,3.41,81.2\r\n\"2026-01-05 03:00:00\",2,2.55,\"NAN\"\r\n",
        "TIMESTAMP|RECORD|AirT_Avg|RH / '2026-01-05 01:00:00'|0|3.41|81.2 / '2026-01-05 03:00:00'|2|2.55|NaN"
    )]
    [InlineData(
        "Model,S200\nFirmware,1.25\n\nFormat,Y,\nInterval,8e-09,\nLabel,,\nTIME,CH1\n-5.0e-04,0.04\n-4.9e-04,0.08\n",
        "TIME|CH1 / -0.0005|0.04 / -0.00049|0.08"
    )]
    [InlineData(
        "Lamp\nBench two\nDark corrected\nSmoothed\nAveraged\nScaled\nSaved\nnm;counts\n400;1\n401;2\n",
        "nm|counts / 400|1 / 401|2"
    )]
    [InlineData("nm\tcounts\n400.12\t1021.5\n>>>>>End Spectral Data<<<<<\n", "nm|counts / 400.12|1021.5")]
    [InlineData("t,V\n(s),[mV]\n1,2\n", "t|V / 1|2")]
    [InlineData("x,code\n1.0D+00,2D3\n", "x|code / 1|'2D3'")]
    [InlineData("Time,V,Time,I\n0.0,1.5,0.1,0.21\n1.0,1.6,1.1,0.23\n", "Time|V|Time (2)|I / 0|1.5|0.1|0.21 / 1|1.6|1.1|0.23")]
    [InlineData("V,u(V),V,u(V),V (2)\n1,0.1,2,0.2,3\n", "V|V (3)|V (2) / 1±0.1|2±0.2|3")]
    [InlineData("sample,mass\n(blank),\nA,2\n", "sample|mass / '(blank)'|null / 'A'|2")]
    [InlineData("line,u(line),note\n=\"656.279\",=\"0.003\",=\"\"\n", "line|note / 656.279±0.003|null")]
    [InlineData("# data_fields: site value\nA 322.5\nB 321.4\n", "site|value / 'A'|322.5 / 'B'|321.4")]
    [InlineData("X,DX\n5,0.1\n", "X / 5±0.1")]
    [InlineData("element,mass\nC,12\nN,14\nS,32\n", "element|mass / 'C'|12 / 'N'|14 / 'S'|32")]
    [InlineData(Catalogue, "Star|Plx|e_Plx|Vmag|e_Vmag / 'S1'|12.31|0.45|8.12|0.02 / 'S2'|3.07|null|10.48|0.03")]
    public void What_instruments_and_archives_write_needs_no_options(string file, string frame) =>
        Assert.Equal(frame, Csv.Show(Csv.Read(file)));

    [Fact]
    public void Patterns_name_the_columns_of_uncertainties()
    {
        var options = new CsvReadOptions { UncertaintyPatterns = { "e_*", "*err" }, MissingUncertaintyIsNull = true };
        Assert.Equal("Star|Plx|Vmag / 'S1'|12.31±0.45|8.12±0.02 / 'S2'|null|10.48±0.03", Csv.Show(Csv.Read(Catalogue, options)));
        Assert.Equal([new Star(new Measurement(12.31, 0.45)), new Star(null)], Csv.Read<Star>(Catalogue, options));
        Assert.Equal("MAG|terr / 5±0.1|2", Csv.Show(Csv.Read("MAG,MAGerr,terr\n5,0.1,2\n", options)));
        Assert.Equal("MAG / 5±0.1", Csv.Show(Csv.Read("MAG,MAGERR\n5,0.1\n", options)));
        Assert.Equal("k|E_k / 5±0.1|2", Csv.Show(Csv.Read("k,e_k,E_k\n5,0.1,2\n", options)));
        Assert.Throws<ArgumentException>(() => Csv.Read("x\n", new() { UncertaintyPatterns = ["err"] }));
    }

    [Fact]
    public void An_uncertainty_in_another_unit_is_not_paired()
    {
        Csv.Refuses(() => Csv.Read(Catalogue.Replace("mas\tmas", "deg\tmas"), new() { UncertaintyPatterns = ["e_*"] }), 4, 3, "unit");
        Csv.Refuses(() => Csv.Read("x,u(x)\nmm,µm\n1,2\n", new() { FirstDataLine = 3 }), 1, 2, "unit");
    }

    [Fact]
    public void A_record_does_not_take_a_substance_for_an_uncertainty() =>
        Csv.Refuses(() => Csv.Read<Soil>("OC,DOC\n12.1,3.4\n"), 1, 2, "DPrefixIsUncertainty");

    private sealed record Star(Measurement? Plx);

    private sealed record Soil(Measurement OC);
}
