using Errors.Inputs;

namespace Errors;

/// <summary>What one input brings to a result.</summary>
public readonly struct UncertaintyComponent
{
    private readonly Input? input;

    internal UncertaintyComponent(Input input, double sensitivity, double contribution)
    {
        this.input = input;
        Sensitivity = sensitivity;
        Contribution = contribution;
    }

    /// <summary>The input.</summary>
    public Measurement Input => input?.ToMeasurement() ?? default;

    /// <summary>Tells inputs apart within this process, which equal values and uncertainties do not.</summary>
    public long InputId => input?.Id ?? 0;

    /// <summary>The same for inputs that were estimated jointly from one set of data; null for any other.</summary>
    public long? JointGroupId => input?.Details.Group is not (null or 0) ? input.Details.Group : null;

    /// <summary>For either part of a complex input, the <see cref="InputId"/> of its real part; null for any other input.</summary>
    public long? ComplexInputId => input?.ComplexId;

    /// <summary>The partial derivative of the result with respect to the input.</summary>
    public double Sensitivity { get; }

    /// <summary>The sensitivity times the input's standard uncertainty, with its sign.</summary>
    public double Contribution { get; }
}
