namespace Errors.Inputs;

/// <summary>A column of inputs with consecutive ids. A row becomes an object only when it is used on its own.</summary>
internal sealed class InputBlock(long firstId, double[] values, double[] uncertainties, ComplexPart part = ComplexPart.None)
{
    private Input?[]? rows;

    /// <summary>Row-by-row correlations with other blocks of the same length, keyed by their first id.</summary>
    public Partners Partners;

    public InputBlock(double[] values, double[] uncertainties)
        : this(Input.ReserveIds(values.Length), values, uncertainties) { }

    public long FirstId => firstId;

    public double[] Values => values;

    public double[] Uncertainties => uncertainties;

    public int Length => values.Length;

    /// <summary>Those of every row.</summary>
    public InputDetails Details { get; } =
        part == ComplexPart.None ? InputDetails.None : InputDetails.None with { Part = part, PartDistance = values.Length };

    /// <summary>The epoch of the last declaration made on a single row; zero if there is none.</summary>
    public long LastRowDeclared { get; set; }

    public Input this[int row]
    {
        get
        {
            var made = Volatile.Read(ref rows) ?? LazyInitializer.EnsureInitialized(ref rows, MakeRows);
            if (Volatile.Read(ref made[row]) is { } known)
                return known;
            var input = new Input(firstId + row, values[row], uncertainties[row], Details, this);
            return Interlocked.CompareExchange(ref made[row], input, null) ?? input;
        }
    }

    public bool Contains(long id) => (ulong)(id - firstId) < (ulong)Length;

    /// <summary>The rows that have become objects. Only these can take part in a declaration of their own.</summary>
    public IEnumerable<Input> RowsInUse => (Volatile.Read(ref rows) ?? []).OfType<Input>();

    /// <summary>Takes in a row that was loaded before its block. Call it before another thread has seen the block.</summary>
    public void Adopt(Input row)
    {
        (rows ??= MakeRows())[row.Id - firstId] = row;
        row.Block = this;
    }

    private Input?[] MakeRows() => new Input?[Length];
}
