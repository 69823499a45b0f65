using System.Buffers.Binary;

namespace Errors.Data;

/// <summary>Finds the cells of an .xls sheet that hold an error, among the BIFF records of its compound file.</summary>
internal static class XlsErrors
{
    private const int Formula = 0x0006;
    private const int EndOfSheet = 0x000A;
    private const int Encrypted = 0x002F;
    private const int SheetEntry = 0x0085;
    private const int BooleanOrError = 0x0205;
    private const int StartOfSheet = 0x0809;

    public static Dictionary<(int Row, int Column), string> In(byte[] file, int sheet)
    {
        var errors = new Dictionary<(int, int), string>();
        var compound = new CompoundFile(file);
        if ((compound.Stream("Workbook") ?? compound.Stream("Book")) is not { } stream)
            return errors;
        var globals = Records(stream, 0).ToList();
        if (globals.Exists(record => record.Type == Encrypted))
            return errors;

        // An entry has the sheet's offset, and in its sixth byte 0 for a worksheet.
        var entry = globals.Where(record => record.Type == SheetEntry && record.Body[5] == 0).ElementAt(sheet).Body;
        foreach (var (type, body) in Records(stream, BinaryPrimitives.ReadInt32LittleEndian(entry)))
        {
            if (type == BooleanOrError && body[7] == 1)
                errors[(Word(body, 0), Word(body, 2))] = Text(body[6]);
            else if (type == Formula && Word(body, 12) == 0xFFFF && body[6] == 2)
                errors[(Word(body, 0), Word(body, 2))] = Text(body[8]);
        }

        return errors;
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
