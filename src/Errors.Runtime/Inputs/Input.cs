using Errors.Numerics;

namespace Errors.Inputs;

/// <summary>An input quantity. Its <see cref="Node.Id"/> is its identity.</summary>
internal sealed class Input : Node
{
    /// <summary>Ids come in pages of 2³⁶, and an archive names each page by a GUID.</summary>
    public const int PageBits = 36;

    /// <summary>This process draws its ids from above here. The pages below are lent to inputs from other processes, as older ones.</summary>
    public const long OwnIds = 1L << 62;

    private static long lastId = OwnIds;

    /// <summary>The correlations that are stored with this input.</summary>
    public Partners Partners;

    public Input(long id, double value, double uncertainty, InputDetails? details = null, InputBlock? block = null)
    {
        Id = id;
        Value = value;
        Unit = uncertainty == 0 ? 0 : Magnitude.UnitFor(uncertainty);
        norm = uncertainty == 0 ? 0 : uncertainty / Unit;
        Details = details ?? InputDetails.None;
        Block = block;
    }

    public double Value { get; }

    /// <summary>The scale of the measurement that is this input; zero for an exact one, which is kept for its label.</summary>
    public double Unit { get; }

    public InputDetails Details { get; }

    /// <summary>The array of inputs that this one is a row of, if any. A row that was loaded alone joins its block when that is loaded.</summary>
    public InputBlock? Block { get; set; }

    /// <summary>For either part of a complex input, the id of its real part.</summary>
    public long? ComplexId =>
        Details.Part switch
        {
            ComplexPart.Real => Id,
            ComplexPart.Imaginary => Id - Details.PartDistance,
            _ => null,
        };

    /// <summary>The last id that was reserved.</summary>
    public static long LastId => Volatile.Read(ref lastId);

    /// <summary>The epoch of the last declaration that involves this input, on either side; zero if there is none.</summary>
    public long LastDeclared => Block is null ? Partners.LastDeclared : Math.Max(Partners.LastDeclared, Block.Partners.LastDeclared);

    /// <summary>Reserves consecutive ids within one page, never the page's zeroth, and gives the first.</summary>
    public static long ReserveIds(int count)
    {
        while (true)
        {
            var last = Interlocked.Add(ref lastId, count);
            if (last >> PageBits == (last - count) >> PageBits)
                return last - count + 1;
        }
    }
}

/// <summary>What an input knows beside its value and uncertainty.</summary>
/// <param name="Label">The name that budgets show.</param>
/// <param name="DegreesOfFreedom">The degrees of freedom of its uncertainty.</param>
/// <param name="Distribution">Its distribution, where one was stated.</param>
/// <param name="Group">Shared by inputs that were estimated from the same data; zero for none. Drawn from the input ids.</param>
internal sealed record InputDetails(string? Label, double DegreesOfFreedom, InputDistribution? Distribution = null, long Group = 0)
{
    public static InputDetails None { get; } = new(null, double.PositiveInfinity);

    /// <summary>Which part of a complex input it is, if of any.</summary>
    public ComplexPart Part { get; init; }

    /// <summary>How far the id of the imaginary part lies after that of the real part. In a sweep that is the number of rows.</summary>
    public int PartDistance { get; init; } = 1;
}

internal enum ComplexPart
{
    None,
    Real,
    Imaginary,
}
