using System.IO.Compression;
using System.Xml;

namespace Errors.Data;

/// <summary>Finds the cells of an .xlsx sheet that hold an error, or a formula that was never calculated.</summary>
internal static class XlsxErrors
{
    public static Dictionary<(int Row, int Column), string> In(ZipArchive archive, string sheet)
    {
        var id = Elements(archive, "xl/workbook.xml")
            .Where(xml => xml.LocalName == "sheet" && xml.GetAttribute("name") == sheet)
            .Select(xml => Attribute(xml, "id"))
            .First();
        var target = Elements(archive, "xl/_rels/workbook.xml.rels")
            .Where(xml => xml.GetAttribute("Id") == id)
            .Select(xml => xml.GetAttribute("Target")!)
            .First();

        var errors = new Dictionary<(int, int), string>();
        var (row, column, type, element) = (-1, -1, "", "");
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

            if (cells.NodeType != XmlNodeType.Element)
                continue;
            element = cells.LocalName;
            if (element == "row")
                (row, column) = (int.TryParse(cells.GetAttribute("r"), out var number) ? number - 1 : row + 1, -1);
            else if (element == "c")
                (column, type) = (cells.GetAttribute("r") is { } name ? ColumnOf(name) : column + 1, cells.GetAttribute("t"));
            else if (element == "f" && type != "str")
                errors[(row, column)] = SheetRows.NotCalculated;
        }

        return errors;
    }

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
}
