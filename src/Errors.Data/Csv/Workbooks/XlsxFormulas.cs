using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;

namespace Errors.Data;

/// <summary>Finds the errors and the formulas of an .xlsx sheet. A formula that was never calculated counts as an error.</summary>
internal static partial class XlsxFormulas
{
    public static SheetFormulas In(ZipArchive archive, string sheet)
    {
        var id = Elements(archive, "xl/workbook.xml")
            .Where(xml => xml.LocalName == "sheet" && xml.GetAttribute("name") == sheet)
            .Select(xml => Attribute(xml, "id"))
            .First();
        var target = Elements(archive, "xl/_rels/workbook.xml.rels")
            .Where(xml => xml.GetAttribute("Id") == id)
            .Select(xml => xml.GetAttribute("Target")!)
            .First();

        var formulas = new SheetFormulas();
        var errors = formulas.Errors;
        var (row, column, type, element, isFilledDown) = (-1, -1, "", "", false);
        using var cells = Open(archive, target.StartsWith('/') ? target[1..] : "xl/" + target);
        while (cells.Read())
        {
            if (cells.NodeType == XmlNodeType.Text && element == "v")
            {
                if (type == "e")
                    errors[(row, column)] = cells.Value;
                else
                    errors.Remove((row, column));
            }

            if (cells.NodeType == XmlNodeType.Text && element == "f" && !isFilledDown)
                formulas.Add(row, column, Areas(cells.Value));
            if (cells.NodeType != XmlNodeType.Element)
                continue;
            element = cells.LocalName;
            if (element == "row")
                (row, column) = (int.TryParse(cells.GetAttribute("r"), out var number) ? number - 1 : row + 1, -1);
            else if (element == "c")
                (column, type) = (cells.GetAttribute("r") is { } name ? ColumnOf(name) : column + 1, cells.GetAttribute("t"));
            else if (element == "f" && type != "str")
                errors[(row, column)] = SheetRows.NotCalculated;

            // A formula that several cells share stands in the first of them.
            isFilledDown = element == "f" && Areas(cells.GetAttribute("ref") ?? "").Any(area => area.Top < area.Bottom);
        }

        return formulas;
    }

    private static IEnumerable<(int Top, int Bottom, int Left, int Right)> Areas(string formula) =>
        Area()
            .Matches(formula)
            .Select(area => (Rows: area.Groups["row"].Captures, Columns: area.Groups["column"].Captures))
            .Select(area =>
                (RowOf(area.Rows[0].Value), RowOf(area.Rows[^1].Value), ColumnOf(area.Columns[0].Value), ColumnOf(area.Columns[^1].Value))
            );

    private static int RowOf(string number) => int.Parse(number, CultureInfo.InvariantCulture) - 1;

    private static int ColumnOf(string cell) =>
        cell.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (sum, letter) => 26 * sum + letter - 'A' + 1) - 1;

    private static string? Attribute(XmlReader xml, string localName)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == localName)
                return xml.Value;
        }

        return null;
    }

    private static IEnumerable<XmlReader> Elements(ZipArchive archive, string part)
    {
        using var xml = Open(archive, part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml;
        }
    }

    private static XmlReader Open(ZipArchive archive, string part) =>
        XmlReader.Create(
            archive.Entries.First(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase)).Open(),
            new XmlReaderSettings { CloseInput = true }
        );

    // B2 or $B$2:$B$9, but not Other!B2:B9 or LOG10(.
    [GeneratedRegex(
        @"(?<![\w!:$])\$?(?<column>[A-Z]{1,3})\$?(?<row>[0-9]{1,7})(:\$?(?<column>[A-Z]{1,3})\$?(?<row>[0-9]{1,7}))?(?![\w(!'])",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Area();
}
