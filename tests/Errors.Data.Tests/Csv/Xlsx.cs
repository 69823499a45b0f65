using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace Errors.Data.Tests;

/// <summary>Workbooks in memory, with the least that the format demands.</summary>
internal static class Xlsx
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static MemoryStream Of(params object[][] rows) => Of(("Data", Sheet(rows)));

    public static MemoryStream Of(params (string Name, string Rows)[] sheets)
    {
        var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            var list = sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='s{i}'/>");
            var links = sheets.Select(
                (_, i) => $"<Relationship Id='s{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i + 1}.xml'/>"
            );
            Add("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>{string.Concat(list)}</sheets></workbook>");
            Add(
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{string.Concat(links)}</Relationships>"
            );
            Add(
                "xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='22' applyNumberFormat='1'/><xf numFmtId='10' applyNumberFormat='1'/></cellXfs></styleSheet>"
            );
            foreach (var (i, sheet) in sheets.Index())
                Add($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet {Main}><sheetData>{sheet.Rows}</sheetData></worksheet>");

            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(archive.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        file.Position = 0;
        return file;
    }

    public static string Sheet(params object[][] rows) =>
        string.Concat(
            rows.Select(
                (cells, i) => $"<row r='{i + 1}'>{string.Concat(cells.Select((cell, j) => Cell($"{(char)('A' + j)}{i + 1}", cell)))}</row>"
            )
        );

    private static string Cell(string place, object cell) =>
        cell switch
        {
            null => "",
            string text when text.StartsWith('=') => $"<c r='{place}'><f>{text[1..]}</f><v/></c>",
            string text when text is "#DIV/0!" or "#N/A" => $"<c r='{place}' t='e'><f>1/0</f><v>{text}</v></c>",
            string text => $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
            Formula formula => FormattableString.Invariant(
                $"<c r='{place}'><f {formula.Attributes}>{formula.Text}</f><v>{formula.Value}</v></c>"
            ),
            Percent percent => FormattableString.Invariant($"<c r='{place}' s='2'><v>{percent.Fraction}</v></c>"),
            DateTime moment => FormattableString.Invariant($"<c r='{place}' s='1'><v>{moment.ToOADate()}</v></c>"),
            _ => $"<c r='{place}'><f>1</f><v>{Convert.ToString(cell, CultureInfo.InvariantCulture)}</v></c>",
        };

    public sealed record Formula(string Text, double Value, string Attributes = "");

    public sealed record Percent(double Fraction);
}
