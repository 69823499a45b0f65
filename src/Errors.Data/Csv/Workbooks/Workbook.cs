using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Errors.Data;

/// <summary>An Excel workbook in memory, whose size has been checked.</summary>
internal sealed class Workbook
{
    private readonly byte[] bytes;

    // ExcelDataReader asks the base library for Windows code pages, which it has only once they are registered.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private Workbook(byte[] bytes) => this.bytes = bytes;

    private bool IsPacked => bytes[0] == 'P';

    /// <summary>Whether a file begins as a ZIP archive (.xlsx) or a compound file (.xls) does.</summary>
    public static bool Begins(ReadOnlySpan<byte> head) => head is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    public static Workbook Load(Stream file, CsvReadOptions options, CancellationToken cancellationToken)
    {
        var (memory, buffer) = (new MemoryStream(), new byte[1 << 16]);
        while (file.Read(buffer) is > 0 and var count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (memory.Length + count > Math.Min(options.MaxWorkbookBytes, Array.MaxLength))
                throw TooLarge("is", options);
            memory.Write(buffer, 0, count);
        }

        var workbook = new Workbook(memory.ToArray());
        if (workbook.IsPacked)
            Guarded(() => workbook.CheckArchive(options));
        return workbook;
    }

    /// <summary>Runs a step of reading, and turns whatever a damaged file makes the libraries throw into a refusal.</summary>
    public static T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidPasswordException cause)
        {
            throw new CsvReadException(1, null, null, "The workbook is protected by a password. Save a copy without one.", cause);
        }
        catch (Exception cause) when (cause is not (CsvReadException or OperationCanceledException or OutOfMemoryException))
        {
            throw new CsvReadException(1, null, null, $"The workbook is damaged, or is no .xlsx or .xls file. {cause.Message}", cause);
        }
    }

    public static CsvReadException TooLarge(string verb, CsvReadOptions options) =>
        new(1, null, null, $"The workbook {verb} more than {options.MaxWorkbookBytes} bytes. If you trust it, raise MaxWorkbookBytes.");

    public IExcelDataReader OpenReader(CsvReadOptions options) =>
        ExcelReaderFactory.CreateReader(
            new MemoryStream(bytes),
            new ExcelReaderConfiguration { FallbackEncoding = options.Encoding ?? Encoding.GetEncoding(1252) }
        );

    public SheetFormulas FormulasIn(string sheet, int index)
    {
        if (!IsPacked)
            return XlsFormulas.In(bytes, index);
        using var archive = new ZipArchive(new MemoryStream(bytes));
        return XlsxFormulas.In(archive, sheet);
    }

    // The base library unpacks no more of an entry than the length that it declares.
    private bool CheckArchive(CsvReadOptions options)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > options.MaxWorkbookBytes)
            throw TooLarge("unpacks to", options);
        return archive.Entries.Any(entry => entry.FullName.Equals("xl/workbook.xml", StringComparison.OrdinalIgnoreCase))
            ? true
            : throw new CsvReadException(1, null, null, "This ZIP archive is no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
    }
}
