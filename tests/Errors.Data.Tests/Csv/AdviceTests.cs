using System.Globalization;
using System.Text.RegularExpressions;

namespace Errors.Data.Tests;

/// <summary>Each file is refused. The settings that the message spells out are then applied, and must read it.</summary>
public class AdviceTests
{
    [Theory]
    [InlineData("site,OC,DOC\nA,12.1,3.4\nB,10.7,2.9\n", "DPrefixIsUncertainty", "site|OC|DOC / 'A'|12.1|3.4 / 'B'|10.7|2.9")]
    [InlineData("Lot,m\nA,1.5\nB,1.7\nMean,1.6\nSD,0.14\n", "FooterRows", "Lot|m / 'A'|1.5 / 'B'|1.7")]
    [InlineData("x y\n1 2.5\nn 1\nMean 2.5\n# end\n", "FooterRows", "x|y / 1|2.5")]
    [InlineData("nm,Abs,\n800,0.01,\n799,0.02,\n\nSample\nCollected on Monday\n", "FooterRows", "nm|Abs / 800|0.01 / 799|0.02")]
    [InlineData("a b\n1 2\n3 4\n\nc d e\n1 2 3\n4 5 6\n", "FooterRows", "a|b / 1|2 / 3|4")]
    [InlineData(
        "m,avg,avg_unc\n1,412.31,-0.99\n3,413.40,0.11\n",
        "MissingValues MissingUncertaintyIsNull",
        "m|avg / 1|null / 3|413.4±0.11"
    )]
    [InlineData("x,u(x)\n5.1,\n", "MissingUncertaintyIsNull", "x / null")]
    [InlineData("x,dx\n5.1,-1\n", "None", "x|dx / 5.1|-1")]
    [InlineData("x [mm],u(x) [µm]\n5.1,1\n", "None", "x [mm]|u(x) [µm] / 5.1|1")]
    [InlineData("x,U(x)\n5.1,1\n", "FromColumn", "x / 5.1±0.5")]
    [InlineData("x,u(x),x_err\n5.1,1,2\n", "FromColumn", "x|u(x) / 5.1±2|1")]
    [InlineData("x y\n1 MM\n2 3.5\n", "MissingValues", "x|y / 1|null / 2|3.5")]
    [InlineData("x,y\n1,a\n2,3.5\n", "TextColumns", "x|y / 1|'a' / 2|'3.5'")]
    [InlineData("x,y\nmm,kg\n1,2\n", "FirstDataLine", "x|y / 1|2")]
    [InlineData("# c\nsite\tflow\n5s\t14n\nA\t1200\nB\t1300\n", "FirstDataLine", "site|flow / 'A'|1200 / 'B'|1300")]
    [InlineData("id,2020\na,1\n", "HeaderLine", "id|2020 / 'a'|1")]
    [InlineData("Photon  Total\nenergy  scatter\n1.5  2.5\n", "HeaderLine FirstDataLine", "Photon|Total / 1.5|2.5")]
    [InlineData("  12.000    215.0\n  12.040   1408.0\n", "ColumnNames FirstDataLine", "A|B / 12|215 / 12.04|1408")]
    [InlineData(
        "#       decimal  monthly\n#  date  mean\n1958  3  1958.2  315.7\n",
        "ColumnNames FirstDataLine",
        "A|B|C|D / 1958|3|1958.2|315.7"
    )]
    [InlineData(
        "Data from lamp\nIntegration Time (sec): 0.1\n>>>>>Begin Spectral Data<<<<<\n400.12\t1021.5\n400.86\t1019.75\n>>>>>End Spectral Data<<<<<\n",
        "ColumnNames FirstDataLine",
        "A|B / 400.12|1021.5 / 400.86|1019.75"
    )]
    [InlineData(
        "TITLE,s\nTYPE,IR\nORIGIN,lab\nUNITS,1/CM\nNPOINTS,2\n400.1,98.2\n400.6,98.3\n",
        "ColumnNames FirstDataLine",
        "A|B / 400.1|98.2 / 400.6|98.3"
    )]
    [InlineData("X,CH1,Start,Step,\nSequence,Volt,-1e-4,2e-7\n0,1.5,\n1,0.5,\n", "ColumnNames FirstDataLine", "A|B / 0|1.5 / 1|0.5")]
    [InlineData("x-axis,1\nsecond,Volt\n-1E-03,4E-03\n0,5E-03\n", "ColumnNames FirstDataLine", "A|B / -0.001|0.004 / 0|0.005")]
    [InlineData("x\n1,5\n2,5\n", "Separator", "x / 1.5 / 2.5")]
    [InlineData("Total counts\n1 512\n7 498\n", "Separator", "Total counts / 1512 / 7498")]
    [InlineData("# log\nid,x\nA,1\n#B,2\n", "CommentPrefix", "id|x / 'A'|1")]
    [InlineData("Spectrum\n400 512\n410 498\n420 731\n", "ColumnNames FirstDataLine", "A|B / 400|512 / 410|498 / 420|731")]
    [InlineData("      Mean value   Std\n1     12.1         0.1\n", "ColumnNames FirstDataLine", "A|B|C / 1|12.1|0.1")]
    [InlineData("# gain,offset\n10,2\n# t,V\n0,1.5\n1,1.6\n", "HeaderLine", "t|V / 0|1.5 / 1|1.6")]
    [InlineData("# x y\n1 2.5\n# y x\n20.5 1\n", "HeaderLine", "y|x / 20.5|1")]
    [InlineData("# x y\n1 2.5\n# a b\n2 3.5\n", "CommentPrefix", "x|y / 1|2.5 / 2|3.5")]
    [InlineData("Instrument,UV1800\nSlit,1.0\n\nSample,Abs\nA,0.1\nB,0.2\n", "HeaderLine", "Sample|Abs / 'A'|0.1 / 'B'|0.2")]
    [InlineData("Lot,m\nA,1.5\nMean (n=2),1.6\nSD,0.14\n95% CI,0.2\n", "FooterRows", "Lot|m / 'A'|1.5")]
    [InlineData("x    u(x)\n     %\n1.5  2\n", "None", "x|u(x) / 1.5|2")]
    [InlineData("# 1 FLUX total [count]\n# 2 FLUX_ERR error [%]\n1.5 2\n", "None", "FLUX|FLUX_ERR / 1.5|2")]
    [InlineData("# x,u(x)\n-,-\n1.5,0.5\n", "FirstDataLine", "x / 1.5±0.5")]
    [InlineData("oc,doc\n12.1,3.4\n", "DPrefixIsUncertainty", "oc|doc / 12.1|3.4")]
    [InlineData(
        "LabVIEW Measurement\t\nSeparator\tTab\n\t\nChannels\t1\nY_Unit_Label\tV\nX_Value\tU\n0\t1.5\n\t\nChannels\t1\nY_Unit_Label\tmV\nX_Value\tU\n0\t1500\n",
        "FooterRows",
        "X_Value|U / 0|1.5"
    )]
    public void Following_a_refusal_reads_the_file(string file, string settings, string frame)
    {
        var message = Assert.Throws<CsvReadException>(() => Csv.Read(file)).Message;
        Assert.Equal(frame, Csv.Show(Csv.Read(file, Follow(message, settings.Split(' ')))));
    }

    [Fact]
    public void Names_without_a_first_line_are_told_where_the_data_begin()
    {
        const string File = "Reference set\nName:   Spring\n\nData:   y        x\n      1.204     10.0\n      3.622     30.0\n";
        Csv.Refuses(() => Csv.Read(File, new() { ColumnNames = ["y", "x"] }), 4, 3, "FirstDataLine = 5");
        Assert.Equal("y|x / 1.204|10 / 3.622|30", Csv.Show(Csv.Read(File, new() { ColumnNames = ["y", "x"], FirstDataLine = 5 })));
    }

    [Fact]
    public void A_heading_that_stands_twice_must_be_told_apart()
    {
        const string File = "x,err,y,err\n1,0.1,2,0.2\n";
        CsvReadOptions With(string second) =>
            new() { Uncertainties = { ["x"] = ColumnUncertainty.FromColumn("err"), ["y"] = ColumnUncertainty.FromColumn(second) } };
        Csv.Refuses(() => Csv.Read(File, With("err")), 1, 4, "FromColumn(\"err (2)\")");
        Assert.Equal("x|y / 1±0.1|2±0.2", Csv.Show(Csv.Read(File, With("err (2)"))));
    }

    [Fact]
    public void A_number_that_marks_a_missing_value_does_so_in_any_spelling() =>
        Assert.Equal("x / null / 2 / null", Csv.Show(Csv.Read("x\n-999.0\n2\n-9.99e2\n", new() { MissingValues = { "-999" } })));

    [Fact]
    public void A_marker_in_thousands_is_no_decimal() =>
        Assert.Equal(
            "x|y / null|1.5 / 9.999|2.5",
            Csv.Show(Csv.Read("x,y\n\"9,999\",1.5\n9.999,2.5\n", new() { MissingValues = { "9,999" } }))
        );

    private static CsvReadOptions Follow(string message, string[] settings)
    {
        var options = new CsvReadOptions
        {
            HeaderLine = Number("HeaderLine", @"HeaderLine = (\d+)"),
            FirstDataLine = Number("FirstDataLine", @"FirstDataLine = (\d+)"),
            FooterRows = Number("FooterRows", @"FooterRows = (\d+)"),
            ColumnNames = Number("ColumnNames", @"ColumnNames to (\d+)") is { } count
                ? [.. "ABCD"[..count].Select(name => $"{name}")]
                : null,
            Separator = Advised("Separator", @"\bSeparator = '(.)'")?[1].Value[0],
            CommentPrefix = Advised("CommentPrefix", "CommentPrefix = \"(.*?)\"")?[1].Value,
            DPrefixIsUncertainty = Advised("DPrefixIsUncertainty", "DPrefixIsUncertainty = false") is null ? null : false,
            MissingUncertaintyIsNull = Advised("MissingUncertaintyIsNull", "MissingUncertaintyIsNull = true") is not null,
        };
        if (Advised("MissingValues", "add \"([^\"]+)\" to MissingValues") is { } missing)
            options.MissingValues.Add(missing[1].Value);
        if (Advised("TextColumns", "add \"([^\"]+)\" to TextColumns") is { } text)
            options.TextColumns.Add(text[1].Value);
        if (Advised("None", "Uncertainties\\[\"(.+?)\"\\] = ColumnUncertainty.None") is { } plain)
            options.Uncertainties[plain[1].Value] = ColumnUncertainty.None;
        if (
            Advised("FromColumn", "Uncertainties\\[\"(.+?)\"\\] = ColumnUncertainty.FromColumn\\(\"(.+?)\"(, coverageFactor: 2)?") is
            { } pair
        )
            options.Uncertainties[pair[1].Value] = ColumnUncertainty.FromColumn(pair[2].Value, pair[3].Success ? 2 : 1);
        return options;

        int? Number(string setting, string pattern) =>
            Advised(setting, pattern) is { } groups ? int.Parse(groups[1].Value, CultureInfo.InvariantCulture) : null;

        GroupCollection Advised(string setting, string pattern)
        {
            if (!settings.Contains(setting))
                return null;
            Assert.Matches(pattern, message);
            return Regex.Match(message, pattern).Groups;
        }
    }
}
