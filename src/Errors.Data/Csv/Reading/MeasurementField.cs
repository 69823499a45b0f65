namespace Errors.Data;

/// <summary>Reads the value and the uncertainty that a row gives for one column, in whichever form the file has them.</summary>
internal sealed class MeasurementField(CsvTable table, NumberReader numbers, Pairing pairing, int column)
{
    private readonly ColumnUncertainty? rule = pairing.RuleOf(column);
    private readonly int? partner = pairing.PartnerOf(column);
    private Row? firstBare;
    private Row? firstStated;

    /// <summary>Whether the column has uncertainties, as far as it has been read.</summary>
    public bool IsMeasured =>
        partner is not null
        || firstStated is not null
        || (rule ?? table.Options.DefaultUncertainty ?? ColumnUncertainty.None) != ColumnUncertainty.None;

    /// <summary>Whether the caller has said that the column has none.</summary>
    public bool IsPlain => !IsMeasured && (rule ?? table.Options.DefaultUncertainty) == ColumnUncertainty.None;

    public (double Value, double Uncertainty)? Read(Row row)
    {
        if (table.Cell(row, column) is not { } cell)
            return null;
        if (partner is null && (rule is null || rule == ColumnUncertainty.InCell) && Lexicon.StatesUncertainty(cell))
        {
            var stated = numbers.Stated(row, column, cell);
            firstStated ??= row;
            RefuseMixture();
            return (stated.Value, stated.Uncertainty);
        }

        var value = numbers.Number(row, column, cell, mayBeText: partner is null && rule is null);
        if (partner is { } other)
            return Partner(row, other) is { } uncertainty ? (value, uncertainty / (rule?.CoverageFactor ?? 1)) : null;
        firstBare ??= row;
        RefuseMixture();
        return (value, (rule ?? table.Options.DefaultUncertainty)?.Of(value) ?? 0);
    }

    private double? Partner(Row row, int other)
    {
        if (table.Cell(row, other) is not { } cell)
        {
            return table.Options.MissingUncertaintyIsNull
                ? null
                : throw table.Fault(
                    row,
                    other,
                    $"The uncertainty of '{table.Names[column]}' is missing. Write 0 if the value is exact, or set MissingUncertaintyIsNull = true to leave it out."
                );
        }

        if (row.Percentages is { } shown && shown[other] && !shown[column])
        {
            throw table.Fault(
                row,
                other,
                $"This cell shows a percentage, and that of '{table.Names[column]}' does not. "
                    + $"Read it as data, with Uncertainties[\"{table.Names[column]}\"] = ColumnUncertainty.None, convert it, and call WithUncertainty."
            );
        }

        var uncertainty = cell is "exact" or "(exact)" ? 0 : numbers.Number(row, other, cell);
        if (double.IsNaN(uncertainty) && table.Options.MissingUncertaintyIsNull)
            return null;
        return uncertainty < 0
            ? throw table.Fault(
                row,
                other,
                $"{Row.Quote(cell)} is negative, so it is no uncertainty. "
                    + $"If it marks a missing one, add \"{cell}\" to MissingValues and set MissingUncertaintyIsNull = true. "
                    + $"If the column is data, set Uncertainties[\"{table.Names[column]}\"] = ColumnUncertainty.None."
            )
            : uncertainty;
    }

    // A forgotten uncertainty must not become an exact value.
    private void RefuseMixture()
    {
        if (firstBare is null || firstStated is null || (rule ?? table.Options.DefaultUncertainty) == ColumnUncertainty.InCell)
            return;
        throw table.Fault(
            firstBare,
            column,
            $"{Row.Quote(firstBare.Cells[column])} has no uncertainty, though the cell on line {firstStated.Line} has. "
                + $"If it is exact, add (0), or set Uncertainties[\"{table.Names[column]}\"] = ColumnUncertainty.InCell."
        );
    }
}
