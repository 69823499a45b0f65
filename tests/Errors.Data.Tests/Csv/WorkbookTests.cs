using System.Buffers.Binary;
using System.IO.Compression;

namespace Errors.Data.Tests;

public class WorkbookTests
{
    private const string Rods = "rod|length|checked / 'A'|100.234±0.012|'2026-01-05 08:30:00' / 'B'|null|'2026-01-06'";
    private static readonly DateTime Morning = new(2026, 1, 5, 8, 30, 0);

    [Fact]
    public void A_sheet_is_read_by_the_rules_for_text()
    {
        object[][] rows =
        [
            ["Rods, second run"],
            [],
            [null, null, "rod", "length", "u(length)", "checked"],
            [null, null, "A", 100.234, 0.012, Morning],
            ["# recalibrated"],
            [null, null, "B", "#N/A", null, new DateTime(2026, 1, 6)],
        ];
        Assert.Equal(Rods, Csv.Show(MeasurementCsv.ReadFrame(Xlsx.Of(rows))));
        Assert.Equal(
            new Rod(new Measurement(100.234, 0.012), Morning),
            MeasurementCsv.ReadRecords<Rod>(Xlsx.Of(rows), new() { DateFormat = "dd/MM/yyyy" }).First()
        );
    }

    // One workbook, with a formula, an error and a hidden sheet, as LibreOffice saves it in either format.
    [Theory]
    [InlineData("rods.xls")]
    [InlineData("rods.xlsx")]
    public void Both_formats_give_the_same_frame(string name)
    {
        var path = Path.Combine(AppContext.BaseDirectory, "Csv", name);
        Assert.Equal(Rods, Csv.Show(MeasurementCsv.ReadFrame(path)));
        Csv.Refuses(() => MeasurementCsv.ReadFrame(path, new() { Sheet = "ratios" }), 3, 2, "'#DIV/0!' is not a number");
    }

    [Fact]
    public void Stored_numbers_say_nothing_of_the_decimal_mark_in_text()
    {
        Assert.Equal("x|y / 1.234|5.1±0.1", Csv.Show(MeasurementCsv.ReadFrame(Xlsx.Of(["x", "y"], [1.234, "5,1 ± 0,1"]))));
        Assert.Equal(1.234, MeasurementCsv.ReadFrame(Xlsx.Of(["x"], [1.234]), new() { DecimalSeparator = ',' })[0, 0]);
        Csv.Refuses(() => MeasurementCsv.ReadFrame(Xlsx.Of(["x"], [0.5], ["1.234"])), 3, 1, "decimals or thousands");
    }

    [Fact]
    public void An_uncertainty_in_percent_needs_a_value_in_percent()
    {
        Csv.Refuses(() => MeasurementCsv.ReadFrame(Xlsx.Of(["m", "u(m)"], [250, new Xlsx.Percent(0.02)])), 2, 2, "shows a percentage");
        Assert.Equal(
            "m / 0.5±0.02",
            Csv.Show(MeasurementCsv.ReadFrame(Xlsx.Of(["m", "u(m)"], [new Xlsx.Percent(0.5), new Xlsx.Percent(0.02)])))
        );
    }

    [Fact]
    public void Two_columns_pasted_into_one_are_no_thousands()
    {
        Csv.Refuses(() => MeasurementCsv.ReadFrame(Xlsx.Of(["x y"], ["1 512"])), 2, 1, "DecimalSeparator = '.'");
        Assert.Equal("x y / 1512", Csv.Show(MeasurementCsv.ReadFrame(Xlsx.Of(["x y"], ["1 512"]), new() { DecimalSeparator = '.' })));
    }

    [Fact]
    public void Errors_and_formulas_without_a_value_do_not_pass_as_empty()
    {
        Csv.Refuses(() => MeasurementCsv.ReadFrame(Xlsx.Of(["x", "y"], [1, 2], [3, "#DIV/0!"])), 3, 2, "'#DIV/0!' is not a number");
        Csv.Refuses(() => MeasurementCsv.ReadFrame(Xlsx.Of(["x", "y"], [1, "=A2*2"])), 2, 2, "never calculated");
    }

    [Theory]
    [InlineData("AVERAGE(A2:A3)")]
    [InlineData("ROUND(_xlfn.STDEV.S($A$1:$A$3)/SQRT(2),2)")]
    [InlineData("(A2+A3)/2")]
    public void A_formula_over_the_rows_above_is_no_reading(string formula)
    {
        object[][] rows =
        [
            ["x"],
            [1],
            [2],
            [new Xlsx.Formula(formula, 1.5)],
            [new Xlsx.Formula("COUNT(A2:A3)", 2)],
        ];
        Csv.Refuses(() => MeasurementCsv.ReadFrame(Xlsx.Of(rows)), 4, 1, "FooterRows = 2");
        Assert.Equal("x / 1 / 2", Csv.Show(MeasurementCsv.ReadFrame(Xlsx.Of(rows), new() { FooterRows = 2 })));
        Assert.Equal(4, MeasurementCsv.ReadFrame(Xlsx.Of(rows), new() { FooterRows = 0 }).Rows.Count);
    }

    // As LibreOffice saves them: a mean that is filled to the right, and a counter that is filled down.
    [Fact]
    public void The_older_format_shows_its_summaries_too()
    {
        var path = Path.Combine(AppContext.BaseDirectory, "Csv", "means.xls");
        Csv.Refuses(() => MeasurementCsv.ReadFrame(path), 6, 2, "FooterRows = 1");
        Assert.Equal("n|x|y / 1|1|5 / 2|2|6 / 3|3|7 / 4|4|8", Csv.Show(MeasurementCsv.ReadFrame(path, new() { FooterRows = 1 })));
    }

    [Theory]
    [InlineData("A3+1", "A4+1", "")]
    [InlineData("MAX(A$2:A3)+1", "MAX(A$2:A4)+1", "")]
    [InlineData("2*A3-A2", "", "t='shared' si='0' ref='A4:A5'")]
    [InlineData("AVERAGE(Raw!A2:A3)", "SUM(B2:B3)", "")]
    public void Other_formulas_are_readings(string third, string fourth, string shared)
    {
        var file = Xlsx.Of(["x"], [1], [2], [new Xlsx.Formula(third, 3, shared)], [new Xlsx.Formula(fourth, 4)]);
        Assert.Equal("x / 1 / 2 / 3 / 4", Csv.Show(MeasurementCsv.ReadFrame(file)));
    }

    [Fact]
    public void Of_several_sheets_the_caller_chooses()
    {
        (string, string)[] sheets =
        [
            ("Notes", Xlsx.Sheet(["Read me"])),
            ("First", Xlsx.Sheet(["x"], [1])),
            ("Second", Xlsx.Sheet(["y"], [2])),
        ];
        Csv.Refuses(() => MeasurementCsv.ReadFrame(Xlsx.Of(sheets)), 1, null, "'First', 'Second'. Set Sheet = \"First\"");
        Csv.Refuses(() => MeasurementCsv.ReadFrame(Xlsx.Of(sheets), new() { Sheet = "Third" }), 1, null, "no sheet 'Third'");
        Assert.Equal("y / 2", Csv.Show(MeasurementCsv.ReadFrame(Xlsx.Of(sheets), new() { Sheet = "Second" })));
        Assert.Equal("x / 1", Csv.Show(MeasurementCsv.ReadFrame(Xlsx.Of(sheets[..2]))));
    }

    [Fact]
    public void Given_names_begin_at_the_first_column_in_use() =>
        Assert.Equal("x / 5±0.1", Csv.Show(MeasurementCsv.ReadFrame(Xlsx.Of([null, 5, 0.1]), new() { ColumnNames = ["x", "u(x)"] })));

    [Fact]
    public void A_stream_need_not_seek()
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            Xlsx.Of(["x"], [1]).CopyTo(packer);
        packed.Position = 0;
        Assert.Equal(1.0, MeasurementCsv.ReadFrame(new GZipStream(packed, CompressionMode.Decompress))[0, 0]);
    }

    [Fact]
    public void The_unpacked_size_is_limited_whatever_the_archive_claims()
    {
        var options = new CsvReadOptions { MaxWorkbookBytes = 100_000 };
        var file = Xlsx.Of(("Data", Xlsx.Sheet(["x"], [1]) + new string(' ', 1_000_000))).ToArray();
        Csv.Refuses(() => MeasurementCsv.ReadFrame(new MemoryStream(file), options), 1, null, "unpacks to more than 100000 bytes");
        Assert.Equal(1.0, MeasurementCsv.ReadFrame(new MemoryStream(file))[0, 0]);

        // The last entry of the archive's directory is the sheet's, and has its unpacked length at byte 24.
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(file.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), 1000);
        Csv.Refuses(() => MeasurementCsv.ReadFrame(new MemoryStream(file), options), 1, null, "damaged");

        var farCorner = Xlsx.Of(("Data", "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>"));
        Csv.Refuses(() => MeasurementCsv.ReadFrame(farCorner), 1, null, "MaxWorkbookBytes");
    }

    [Fact]
    public void What_is_no_workbook_is_named()
    {
        Csv.Refuses(() => MeasurementCsv.ReadFrame(new MemoryStream(Xlsx.Of(["x"], [1]).ToArray()[..300])), 1, null, "damaged");
        Csv.Refuses(() => Csv.Read("<html><table><tr><td>1</td></tr></table>"), 1, null, "HTML");
        Csv.Refuses(() => Csv.Read("x\n1\n", new() { Sheet = "Data" }), 1, null, "not a workbook");
    }

    private sealed record Rod(Measurement? Length, DateTime Checked);
}
