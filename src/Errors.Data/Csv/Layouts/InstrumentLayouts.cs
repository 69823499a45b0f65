namespace Errors.Data;

/// <summary>The formats that name themselves in their first cell, and so need no search for a header.</summary>
internal static class InstrumentLayouts
{
    public const string LabViewTitle = "LabVIEW Measurement";
    public const string Toa5Title = "TOA5";
    private const string UnitsKey = "Y_Unit_Label";

    public static Layout? Recognize(List<Row> rows) =>
        rows[0].Cells[0].Trim() switch
        {
            Toa5Title
                when rows is [var station, { HasNumber: false } names, ..]
                    && (station.Width == 8 || names.Cells[0] is "TIMESTAMP" or "RECORD") => Toa5(rows),
            LabViewTitle => LabView(rows),
            _ => null,
        };

    /// <summary>Whether a row is the first of the settings above a further segment of a LabVIEW file.</summary>
    public static bool BeginsSegment(Row row) => row.Cells[0] is "Channels" or "Notes" or "***Start_Special***";

    /// <summary>Whether a row names the columns of a LabVIEW segment.</summary>
    public static bool NamesSegment(Row row) => row.Cells[0] == "X_Value";

    /// <summary>Whether a row gives a LabVIEW segment other units than the first has.</summary>
    public static bool ChangesUnits(Row row, Layout first) =>
        row.Cells[0] == UnitsKey && row.Cells.Zip(first.Units).Skip(1).Any(unit => unit.First != unit.Second);

    // Campbell Scientific's loggers write four lines: eight fields on the station, the names, the units, and how each field was processed.
    private static Layout Toa5(List<Row> rows)
    {
        var header = rows[1];
        var below = rows.Skip(2).Take(2).TakeWhile(row => !row.HasNumber).ToArray();
        return new Layout(header.Line, header.Cells[..header.Width], (below.LastOrDefault() ?? header).Line + 1)
        {
            Units = below.FirstOrDefault()?.Cells ?? [],
        };
    }

    private static Layout? LabView(List<Row> rows)
    {
        if (rows.Find(NamesSegment) is not { } header)
            return null;
        return new Layout(header.Line, header.Cells[..header.Width], header.Line + 1)
        {
            Units = Setting(UnitsKey) is [_, .. var units] ? ["", .. units] : [],
            DecimalSeparator = Setting("Decimal_Separator") is [_, "." or ",", ..] setting ? setting[1][0] : null,
            IsLabView = true,
        };

        string[] Setting(string key) => rows.Find(row => row.Line < header.Line && row.Cells[0] == key)?.Cells ?? [];
    }
}
