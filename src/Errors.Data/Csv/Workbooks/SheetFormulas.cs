namespace Errors.Data;

/// <summary>What ExcelDataReader does not tell of a sheet: its errors, and what its formulas draw on. Rows and columns count from 0.</summary>
internal sealed class SheetFormulas
{
    // For a formula that draws on several cells above it in its own column, the last of their rows.
    private readonly Dictionary<(int Row, int Column), int> lastRows = [];

    /// <summary>The text of the cells that hold an error, which ExcelDataReader gives as empty.</summary>
    public Dictionary<(int Row, int Column), string> Errors { get; } = [];

    /// <summary>Notes the cells that a formula refers to.</summary>
    public void Add(int row, int column, IEnumerable<(int Top, int Bottom, int Left, int Right)> areas)
    {
        var above = areas.Where(area => area.Left <= column && column <= area.Right && area.Bottom < row).ToList();
        if (above.Count > 0 && above.Max(area => area.Bottom) is var last && above.Exists(area => area.Top < last))
            lastRows[(row, column)] = last;
    }

    /// <summary>Whether a formula sums up rows above it. One that is filled down its column, as a counter is, moves on with each row.</summary>
    public bool IsSummary(int row, int column) =>
        lastRows.TryGetValue((row, column), out var last)
        && lastRows.GetValueOrDefault((row - 1, column), int.MinValue) != last - 1
        && lastRows.GetValueOrDefault((row + 1, column), int.MinValue) != last + 1;
}
