using System.Buffers.Binary;

namespace Errors.Data;

/// <summary>Finds the errors and the formulas of an .xls sheet, among the BIFF records of its compound file.</summary>
internal static class XlsFormulas
{
    private const int Formula = 0x0006;
    private const int EndOfSheet = 0x000A;
    private const int Encrypted = 0x002F;
    private const int SheetEntry = 0x0085;
    private const int BooleanOrError = 0x0205;
    private const int SharedFormula = 0x04BC;
    private const int StartOfSheet = 0x0809;

    public static SheetFormulas In(byte[] file, int sheet)
    {
        var formulas = new SheetFormulas();
        var compound = new CompoundFile(file);
        if ((compound.Stream("Workbook") ?? compound.Stream("Book")) is not { } stream)
            return formulas;
        var globals = Records(stream, 0).ToList();
        if (globals.Exists(record => record.Type == Encrypted))
            return formulas;

        var isBiff8 = Word(globals[0].Body, 0) == 0x0600;

        // An entry has the sheet's offset, and in its sixth byte 0 for a worksheet.
        var entry = globals.Where(record => record.Type == SheetEntry && record.Body[5] == 0).ElementAt(sheet).Body;
        foreach (var (type, body) in Records(stream, BinaryPrimitives.ReadInt32LittleEndian(entry)))
        {
            if (type == BooleanOrError && body[7] == 1)
                formulas.Errors[(Word(body, 0), Word(body, 2))] = Text(body[6]);
            else if (type == Formula && Word(body, 12) == 0xFFFF && body[6] == 2)
                formulas.Errors[(Word(body, 0), Word(body, 2))] = Text(body[8]);
            else if (type == Formula && isBiff8)
                AddRange(formulas, Word(body, 0), Word(body, 2), body[22..]);
            else if (type == SharedFormula && isBiff8 && Word(body, 0) == Word(body, 2))
                AddRange(formulas, Word(body, 0), body[4], body[10..]);
        }

        return formulas;
    }

    // Operands stand before their function, so a summary begins with its range: a token, two rows and two columns.
    private static void AddRange(SheetFormulas formulas, int row, int column, ArraySegment<byte> tokens)
    {
        if (tokens.Count < 9 || tokens[0] is not (0x25 or 0x45 or 0x65 or 0x2D or 0x4D or 0x6D))
            return;

        // In a shared formula, a column's two highest bits say whether the row and the column count from the cell.
        var mayBeRelative = (tokens[0] & 0x08) != 0;
        int Row(int at) => mayBeRelative && (tokens[at + 5] & 0x80) != 0 ? row + (short)Word(tokens, at) : Word(tokens, at);
        int Column(int at) => mayBeRelative && (tokens[at + 1] & 0x40) != 0 ? column + (sbyte)tokens[at] : tokens[at];
        formulas.Add(row, column, [(Row(1), Row(3), Column(5), Column(7))]);
    }

    private static IEnumerable<(int Type, ArraySegment<byte> Body)> Records(byte[] stream, int offset)
    {
        // A chart on a sheet has a start and an end of its own.
        var depth = 0;
        do
        {
            var (type, length) = (Word(stream, offset), Word(stream, offset + 2));
            depth +=
                type == StartOfSheet ? 1
                : type == EndOfSheet ? -1
                : 0;
            if (depth == 1)
                yield return (type, new ArraySegment<byte>(stream, offset + 4, length));
            offset += 4 + length;
        } while (depth > 0 && offset + 4 <= stream.Length);
    }

    private static int Word(ReadOnlySpan<byte> bytes, int offset) => BinaryPrimitives.ReadUInt16LittleEndian(bytes[offset..]);

    private static string Text(byte code) =>
        code switch
        {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            0x2A => "#N/A",
            _ => "#VALUE!",
        };
}
