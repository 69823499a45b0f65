using System.Text;

namespace Errors.Data.Tests;

public class SpacedTableTests
{
    private const string Aligned =
        "    x        y      y_err\n  1.00    2.310    0.050\n  2.00   -4.120    0.061\n 10.00   19.870    0.113\n";
    private const string AlignedFrame = "x|y / 1|2.31±0.05 / 2|-4.12±0.061 / 10|19.87±0.113";

    private const string Constants = """
            House constants

        Quantity                    Value                 Uncertainty           Unit
        --------------------------------------------------------------------------------
        coil constant               4.217 35 e-3          0.000 12 e-3          T A^-1
        cell volume                 1.250 481             0.000 031             l
        """;

    private static readonly Dictionary<string, Func<string, string>> Forms = new()
    {
        ["clean"] = text => text,
        ["CRLF"] = text => text.Replace("\n", "\r\n"),
        ["CR"] = text => text.Replace('\n', '\r'),
        ["no last line end"] = text => text.TrimEnd(),
        ["single spaces"] = text =>
            string.Join('\n', text.Split('\n').Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries)))),
        ["tabs for some spaces"] = text => text.Replace("    ", "\t"),
        ["decimal commas"] = text => text.Replace('.', ','),
        ["typographic minus"] = text => text.Replace('-', '−'),
        ["title"] = text => "Run 7, at 20 °C\n\n" + text,
        ["empty lines"] = text => text.Replace("\n", " \n\n"),
        ["header in a comment"] = text => "# Spring data\n#" + text,
        ["comments anywhere"] = text => text.Replace("\n", "\n# checked, twice\n"),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_spaced_table_as_people_save_it_reads_like_a_clean_one(string form) =>
        Assert.All([Encoding.UTF8, Encoding.Unicode], encoding =>
        {
            var file = new MemoryStream(encoding.GetBytes("\uFEFF" + Forms[form](Aligned)));
            Assert.Equal(AlignedFrame, Csv.Show(MeasurementCsv.ReadFrame(file)));
        });

    [Theory]
    [InlineData("channel counts\n1 512\n2 498\n3 731\n", "channel|counts / 1|512 / 2|498 / 3|731")]
    [InlineData("x y\n1.204 2.391\n", "x|y / 1.204|2.391")]
    [InlineData("  x  y\n 1.0D+00 -2.5D-03\n 2.0d0 0.1D+02\n", "x|y / 1|-0.0025 / 2|10")]
    [InlineData("t (s)  U / V  u(U) / V\n0.5  1.61  0.01\n", "t (s)|U / V / 0.5|1.61±0.01")]
    [InlineData("Wind speed  Air temperature\n3.5 20.1\n", "Wind speed|Air temperature / 3.5|20.1")]
    [InlineData("time T\n2026-01-05 10:00:00 21.5\n", "time|T / '2026-01-05 10:00:00'|21.5")]
    [InlineData("name length\nrod 5.1 ± 0.1\nbar 6.2(2)\n", "name|length / 'rod'|5.1±0.1 / 'bar'|6.2±0.2")]
    [InlineData("a b c\n1 \"two words\" 2.5\n2 \"\" 3.5\n", "a|b|c / 1|'two words'|2.5 / 2|null|3.5")]
    [InlineData("name\t\tmass\npin\t\t1.5\nlonger_name\t2.5\n", "name|mass / 'pin'|1.5 / 'longer_name'|2.5")]
    [InlineData("# t V\n0.1\t1.5\n0.2\t1.6\n", "t|V / 0.1|1.5 / 0.2|1.6")]
    [InlineData("% Year, Mean value\n1850  -0.77\n1851  -0.23\n", "Year|Mean value / 1850|-0.77 / 1851|-0.23")]
    [InlineData("x y # position\n1 2.5 # first\n2 3.5\n", "x|y / 1|2.5 / 2|3.5")]
    [InlineData("#YY  MM WSPD  PRES\n#yr  mo m/s    hPa\n2021 07  3.0 1015.6\n", "YY|MM|WSPD|PRES / 2021|7|3|1015.6")]
    [InlineData("yyyy  mm   tmax   rain\n           degC     mm\n1853   1    8.4   62.8\n", "yyyy|mm|tmax|rain / 1853|1|8.4|62.8")]
    [InlineData("#   1 NUMBER  Running number\n#   2 FLUX  Total flux\n 1 100.5\n 2 200.5\n", "NUMBER|FLUX / 1|100.5 / 2|200.5")]
    [InlineData("Year Jan\n1880 -18\n\nYear Jan\n1881 16\n1882 -29\n", "Year|Jan / 1880|-18 / 1881|16 / 1882|-29")]
    [InlineData("Some settings\nGain 5\nOffset 2\n\nname value\na 2.5\nb 3.5\nc 4.5\n", "name|value / 'a'|2.5 / 'b'|3.5 / 'c'|4.5")]
    [InlineData(
        "Reference set\nName:   Spring\n\nSource: bench 2, second series\n\nData:   y        x\n      1.204     10.0\n      3.622     30.0\n",
        "y|x / 1.204|10 / 3.622|30"
    )]
    [InlineData(
        "\\rows = 2\n|  ra  | name |  j   |\n|double| char |double|\n| deg  |      | mag  |\n 10.68   M 31    9.45\n 10.67   M32     null\n",
        "ra|name|j / 10.68|'M 31'|9.45 / 10.67|'M32'|null"
    )]
    [InlineData("Time, s   Voltage, V\n0,1   1,52\n0,2   1,63\n", "Time, s|Voltage, V / 0.1|1.52 / 0.2|1.63")]
    [InlineData("atom  x  y\nC1  0.25 (5)  0.5 (1)\n", "atom|x|y / 'C1'|0.25±0.05|0.5±0.1")]
    [InlineData("date m\n2020-01-01 2.5\n#2020-01-02 99\n2020-01-03 2.7\n", "date|m / '2020-01-01'|2.5 / '2020-01-03'|2.7")]
    [InlineData("# t V\n1 2\n# HV ON\n2 3\n# V up\n3 4\n", "t|V / 1|2 / 2|3 / 3|4")]
    public void Cells_between_spaces_need_no_options(string file, string frame) => Assert.Equal(frame, Csv.Show(Csv.Read(file)));

    [Theory]
    [InlineData(
        "id    a      b      c\np    1.5           3.5\nq           2.6    3.6\n",
        "id|a|b|c / 'p'|1.5|null|3.5 / 'q'|null|2.6|3.6"
    )]
    [InlineData(
        "Name        RA           V\nHD 1234     00 16 50.1   7.51\nVega        18 36 56.3   0.03\n",
        "Name|RA|V / 'HD 1234'|'00 16 50.1'|7.51 / 'Vega'|'18 36 56.3'|0.03"
    )]
    [InlineData("YY MM  wind speed\n20 11  5.1\n20 12  6.1\n", "YY|MM|wind speed / 20|11|5.1 / 20|12|6.1")]
    [InlineData("Sample ID  mass  lot\n1.5        big bar  7\n", "Sample ID|mass|lot / 1.5|'big bar'|7")]
    [InlineData("Wind speed  when\n3.5  2026-01-05 10:00\n", "Wind speed|when / 3.5|'2026-01-05 10:00'")]
    [InlineData("date time T\n2026-01-05 10:00 3.5\n", "date|time|T / '2026-01-05'|'10:00'|3.5")]
    [InlineData("Wind speed   mm\n-1.5   -2.5\n-1.6   -2.6\n", "Wind speed|mm / -1.5|-2.5 / -1.6|-2.6")]
    [InlineData(
        "Sample    Mass    Volume    Temp\nA         12.1    3.4       20.1\nStd 2     12.2              20.2\n",
        "Sample|Mass|Volume|Temp / 'A'|12.1|3.4|20.1 / 'Std 2'|12.2|null|20.2"
    )]
    public void Aligned_cells_may_be_empty_or_hold_spaces(string file, string frame) => Assert.Equal(frame, Csv.Show(Csv.Read(file)));

    [Fact]
    public void A_table_of_constants_has_digits_in_groups_and_exact_values()
    {
        const string More =
            "\nturns                       12 000                (exact)\nratio                       3.141 592...          (exact)\n";
        var options = new CsvReadOptions { Uncertainties = { ["Value"] = ColumnUncertainty.FromColumn("Uncertainty") } };
        Assert.Equal(
            "Quantity|Value|Unit / 'coil constant'|0.00421735±1.2E-07|'T A^-1' / 'cell volume'|1.250481±3.1E-05|'l' / 'turns'|12000±0|null / 'ratio'|3.141592±0|null",
            Csv.Show(Csv.Read(Constants + More, options))
        );
        Assert.Equal(["coil constant", 0.00421735, 1.2e-7, "T A^-1"], Csv.Read(Constants).Rows[0]);
    }

    [Theory]
    [InlineData("counts,h k l\n107,1 1 1\n944,2 2 0\n", "counts|h k l / 107|'1 1 1' / 944|'2 2 0'")]
    [InlineData("channels used,run no\n1 2,1\n3 4,2\n", "channels used|run no / '1 2'|1 / '3 4'|2")]
    [InlineData("\"#id\",note\n\"#1\",C 3\n,C 3\n\"#3\",A 1\n", "#id|note / '#1'|'C 3' / null|'C 3' / '#3'|'A 1'")]
    [InlineData("TOA5,x\n1,4\n2,5\n", "TOA5|x / 1|4 / 2|5")]
    public void Written_csv_does_not_pass_for_an_instruments_table(string file, string frame) =>
        Assert.Equal(frame, Csv.Show(Csv.Read(file)));

    [Theory]
    [InlineData("counts\n1 512\n12 498\n", "counts / 1512 / 12498")]
    [InlineData("mass (g)\n1 234.5\n2 345.5\n", "mass (g) / 1234.5 / 2345.5")]
    [InlineData("Sample name\nRod 1\nRod 2\n", "Sample name / 'Rod 1' / 'Rod 2'")]
    [InlineData("first last\nAda Byron\nRod 2\nEmmy Noether\n", "first last / 'Ada Byron' / 'Rod 2' / 'Emmy Noether'")]
    [InlineData("y\nx\nbig bar\nRod 1\n", "y / 'x' / 'big bar' / 'Rod 1'")]
    [InlineData("rod length\n5.1 ± 0.1\n", "rod length / 5.1±0.1")]
    [InlineData("Sample ID\tmass\nRod 1\t5\nRod 2\t6\n", "Sample ID|mass / 'Rod 1'|5 / 'Rod 2'|6")]
    [InlineData("Run 7\nGain 5\nRange 20\n\nx,y\na,1\n", "x|y / 'a'|1")]
    public void Spaces_within_cells_separate_nothing(string file, string frame) => Assert.Equal(frame, Csv.Show(Csv.Read(file)));

    [Theory]
    [InlineData("x y z\n1 2.5 3\n2 3.5\n3 4.5 4\n", 3, "mark such as NA")]
    [InlineData("Spectrum\n1 512\n2 498\n3 731\n", 2, "ColumnNames")]
    [InlineData("Channel number Counts\n1 512\n7 498\n", 2, "ColumnNames")]
    [InlineData("Lamp spectrum\n400.1 12.5\n400.2 13.5\n", 2, "ColumnNames")]
    [InlineData("@TYPE xy\n0.0 12.5\n0.5 13.5\n", 2, "ColumnNames")]
    [InlineData("# taken on Monday\n400.1 12.5 1\n400.2 13.5 1\n", 2, "ColumnNames")]
    [InlineData("     x    y\n0  1.5  2.5\n1  1.6  2.6\n", 2, "ColumnNames")]
    [InlineData("a b\n1 2\n3 4\n\nc d e\n1 2 3\n4 5 6\n7 8 9\n", 5, "FooterRows")]
    [InlineData("x   y   u(y)\ns   mm  µm\n1   2.5  3\n", 1, "unit")]
    [InlineData("mm    U [V] Wind speed\n89.17 rod   323\n", 2, "ColumnNames")]
    [InlineData("Wind speed     s note\n 4.756e-01 Rod 1   Zn\n", 2, "ColumnNames")]
    [InlineData("min          Wind speed mm note\n  A 2026-01-06 11:00:00    -1.5\n", 2, "ColumnNames")]
    [InlineData("m                  at id\n  2026-01-05 10:00:00 Zn\n2 2026-01-06 11:00:00  b\n", 3, "ColumnNames")]
    public void What_does_not_stand_in_named_columns_is_refused(string file, int line, string cause)
    {
        var fault = Assert.Throws<CsvReadException>(() => Csv.Read(file));
        Assert.Equal(line, fault.Line);
        Assert.Contains(cause, fault.Message);
    }

    [Fact]
    public void The_caller_names_columns_that_have_no_header() =>
        Assert.Equal(
            "x|y / 12|215±14.7 / 12.04|1408±37.5",
            Csv.Show(Csv.Read("  12.000    215.0    14.7\n  12.040   1408.0    37.5\n", new() { ColumnNames = ["x", "y", "u(y)"] }))
        );

    [Fact]
    public void A_space_as_the_separator_reads_aligned_text_and_what_Write_wrote()
    {
        Assert.Equal(AlignedFrame, Csv.Show(Csv.Read(Aligned, new() { Separator = ' ' })));
        Assert.Equal("a|b / 'p'|'q'", Csv.Show(Csv.Read("a   b\np  q\n", new() { Separator = ' ' })));
        Assert.Equal("a|b|c / 1|null|3", Csv.Show(Csv.Read("a b c\n1  3\n", new() { Separator = ' ' })));
    }

    [Fact]
    public void A_long_table_streams_and_its_late_rows_are_checked()
    {
        var rows = "x  y  u(y)\n" + string.Concat(Enumerable.Range(0, 60_000).Select(row => $"{row}  {row}.5  0.1\r\n"));
        var file = Csv.File(rows);
        Assert.Equal(new Point(0, new Measurement(0.5, 0.1)), MeasurementCsv.ReadRecords<Point>(file).First());
        Assert.InRange(file.Position, 1, file.Length / 4);
        Csv.Refuses(() => Csv.Read(rows + "1  2.5\n"), 60_002, 3, "ends after 2 of 3");
        Csv.Refuses(() => Csv.Read(Aligned, new() { MaxRowBytes = 10 }), 1, null, "MaxRowBytes");
    }

    private sealed record Point(int X, Measurement Y);
}
