using System.ComponentModel;

namespace Errors.CompilerServices;

/// <summary>A model over flat lists of inputs and outputs, holding its exact arguments. For generated code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IKernel
{
    /// <summary>What it can do and needs.</summary>
    KernelTraits Traits => KernelTraits.None;

    /// <summary>The number of outputs.</summary>
    int Outputs { get; }

    /// <summary>Whether it has no side effects, so that it may run on several threads or more than once.</summary>
    bool IsPure { get; }

    /// <summary>Runs the method as it was written. A kernel that stands for no method gives NaN.</summary>
    void Evaluate(ReadOnlySpan<double> x, Span<double> y) => y.Fill(double.NaN);

    /// <summary>Runs the method along the path that the values take, carrying derivatives.</summary>
    void Trace<T>(ReadOnlySpan<T> x, Span<T> y)
        where T : unmanaged, IActive<T>;
}

/// <summary>
/// A pure kernel whose derivatives run on vectors. They need not hold at singular points, at ties or where the
/// method throws, but must then give a value or a slope that is not finite: such points go to <see cref="IKernel.Trace"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFormulaKernel : IKernel
{
    /// <summary>The number of columns that it needs for results on the way.</summary>
    int Temporaries => 0;

    /// <summary>Whether an output's formula holds an input at all. Other slopes are never read.</summary>
    bool Depends(int output, int input) => true;

    /// <summary>A copy of the exact numbers and tables that it reads, for <see cref="Batch.State"/>.</summary>
    double[] ReadState() => [];

    /// <summary>Writes a batch of rows: their values, and the slopes or uncertainties if the batch asks for them.</summary>
    void Run(in Batch batch);

    /// <summary>What is called in place of <see cref="Run"/> on a machine with 512-bit vectors.</summary>
    void Run512(in Batch batch) => Run(batch);
}

/// <summary>A kernel that can also run without derivatives, as a <see cref="Model"/> must.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IModelKernel : IKernel
{
    /// <summary>Runs the method as it was written.</summary>
    new void Evaluate(ReadOnlySpan<double> x, Span<double> y);
}
