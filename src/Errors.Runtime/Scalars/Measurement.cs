using System.Diagnostics.CodeAnalysis;
using Errors.Dependence;
using Errors.Inputs;

namespace Errors;

/// <summary>
/// A value with its standard uncertainty. It is an input, which is constructed, or a result, which is computed
/// and knows its sensitivities to the inputs: so <c>x - x</c> is exactly zero, and any two results have a covariance.
/// <c>default</c> is an exact zero.
/// </summary>
public readonly partial struct Measurement : IEquatable<Measurement>
{
    /// <summary>Creates an input, independent of all others until a correlation is declared.</summary>
    /// <param name="value">The best estimate.</param>
    /// <param name="uncertainty">The standard uncertainty; zero for an exact value.</param>
    /// <param name="label">The name that budgets show.</param>
    /// <param name="degreesOfFreedom">The degrees of freedom of the uncertainty.</param>
    /// <exception cref="ArgumentOutOfRangeException">The uncertainty is negative, or the degrees of freedom are not positive.</exception>
    public Measurement(double value, double uncertainty, string? label = null, double degreesOfFreedom = double.PositiveInfinity)
    {
        this = NewInput(value, uncertainty, label, degreesOfFreedom, distribution: null);
    }

    internal Measurement(Node? node, double scale, double value)
    {
        Node = node;
        Scale = scale;
        Value = value;
    }

    /// <summary>The best estimate.</summary>
    public double Value { get; }

    /// <summary>The standard uncertainty, with the correlations that were declared when the result was computed.</summary>
    /// <exception cref="InvalidOperationException">The declared correlations contradict each other.</exception>
    public double Uncertainty => Node is null ? 0 : Math.Abs(Scale) * Node.Norm;

    /// <summary>The square of <see cref="Uncertainty"/>.</summary>
    public double Variance => Uncertainty * Uncertainty;

    /// <summary>The uncertainty divided by the size of the value; zero where the uncertainty is.</summary>
    public double RelativeUncertainty => Uncertainty == 0 ? 0 : Uncertainty / Math.Abs(Value);

    /// <summary>The value minus one standard uncertainty.</summary>
    public double Lower => Value - Uncertainty;

    /// <summary>The value plus one standard uncertainty.</summary>
    public double Upper => Value + Uncertainty;

    /// <summary>An input's name; null for a result.</summary>
    public string? Label => AsInput?.Details.Label;

    /// <summary>An input's distribution, where one was stated; null for a result.</summary>
    public InputDistribution? Distribution => AsInput?.Details.Distribution;

    /// <summary>Whether this was constructed and not computed. A plain number converted from <see cref="double"/> is neither.</summary>
    public bool IsInput => AsInput is not null;

    /// <summary>
    /// The degrees of freedom: for a result, the effective ones (Welch–Satterthwaite), with jointly estimated inputs
    /// counted once. NaN where that formula does not apply, because an input with finite degrees of freedom is
    /// correlated with one that was not estimated with it.
    /// </summary>
    public double DegreesOfFreedom => Node is null ? double.PositiveInfinity : WelchSatterthwaite.Of(Node);

    /// <summary>The deviation from the value is <see cref="Scale"/> times this node.</summary>
    internal Node? Node { get; }

    internal double Scale { get; }

    /// <summary>The degrees of freedom that a new input with its numbers gets. Where they are not defined, the fewest of its inputs'.</summary>
    internal double DegreesAsInput => DegreesOfFreedom is > 0 and var degrees ? degrees : FewestDegrees;

    internal double FewestDegrees =>
        Components().Select(component => component.Input.DegreesOfFreedom).Append(double.PositiveInfinity).Min();

    /// <summary>Whether it depends on no uncertain input. An uncertainty of zero is not enough: x² at 0 has that too.</summary>
    [MemberNotNullWhen(false, nameof(Node))]
    internal bool IsExact => Scale == 0 && Node is null or Input { Unit: 0 };

    internal Input? AsInput => Node is not null && WouldPassForInput(Node, Scale, Value) ? (Input)Node : null;

    /// <summary>An exact value.</summary>
    public static implicit operator Measurement(double value) => new(null, 0, value);

    /// <summary>Creates an input that remembers its distribution, for Monte Carlo and for budgets.</summary>
    /// <param name="value">The best estimate.</param>
    /// <param name="uncertainty">The standard uncertainty that first-order propagation uses.</param>
    /// <param name="distribution">The distribution of the quantity.</param>
    /// <param name="label">The name that budgets show.</param>
    /// <param name="degreesOfFreedom">The degrees of freedom of the uncertainty.</param>
    /// <exception cref="ArgumentOutOfRangeException">The uncertainty is negative, or the degrees of freedom are not positive.</exception>
    public static Measurement FromDistribution(
        double value,
        double uncertainty,
        InputDistribution distribution,
        string? label = null,
        double degreesOfFreedom = double.PositiveInfinity
    )
    {
        ArgumentNullException.ThrowIfNull(distribution);
        return NewInput(value, uncertainty, label, degreesOfFreedom, distribution);
    }

    /// <summary>Creates inputs with a given covariance matrix, which may be singular.</summary>
    /// <param name="values">The best estimates.</param>
    /// <param name="covariance">Their covariance matrix.</param>
    /// <param name="labels">One name for each, or null.</param>
    /// <param name="degreesOfFreedom">If finite, they were estimated jointly from one set of data, and count once in a result's degrees of freedom.</param>
    /// <param name="distribution">The distribution that each of them has, or null.</param>
    /// <exception cref="ArgumentException">The sizes differ, or the matrix is not symmetric positive semidefinite.</exception>
    public static Measurement[] Correlated(
        double[] values,
        double[,] covariance,
        IReadOnlyList<string?>? labels = null,
        double degreesOfFreedom = double.PositiveInfinity,
        InputDistribution? distribution = null
    )
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(covariance);
        CheckDegreesOfFreedom(degreesOfFreedom);
        if (labels is not null && labels.Count != values.Length)
            throw new ArgumentException($"There are {labels.Count} labels for {values.Length} values.", nameof(labels));
        var (uncertainties, correlation) = CovarianceCheck.Split(covariance, values.Length);

        var firstId = Input.ReserveIds(values.Length);
        var details = new InputDetails(null, degreesOfFreedom, distribution, double.IsFinite(degreesOfFreedom) ? firstId : 0);
        var inputs = new Input[values.Length];
        for (var i = 0; i < inputs.Length; i++)
            inputs[i] = new Input(firstId + i, values[i], uncertainties[i], details with { Label = labels?[i] });
        using (var edit = new TableEdit())
            edit.Initialize(inputs, correlation);
        return Array.ConvertAll(inputs, input => input.ToMeasurement());
    }

    /// <summary>
    /// Creates an input whose uncertainty comes from the same data as another's, such as a new reading whose scatter
    /// is known from a fit's residuals. It has the other's degrees of freedom and distribution, counts once with it
    /// in a result's degrees of freedom, and is uncorrelated with it.
    /// </summary>
    /// <param name="member">An input that <see cref="Correlated"/> made with finite degrees of freedom.</param>
    /// <param name="value">The best estimate.</param>
    /// <param name="uncertainty">The standard uncertainty.</param>
    /// <param name="label">The name that budgets show.</param>
    /// <exception cref="ArgumentException"><paramref name="member"/> was not estimated jointly, or the uncertainty is negative.</exception>
    public static Measurement JointWith(Measurement member, double value, double uncertainty, string? label = null)
    {
        CheckUncertainty(uncertainty, nameof(uncertainty));
        return member.AsInput?.Details is { Group: not 0 } details
            ? new Input(Input.ReserveIds(1), value, uncertainty, details with { Label = label, Part = ComplexPart.None }).ToMeasurement()
            : throw new ArgumentException(
                "This is not a jointly estimated input. Make one with Measurement.Correlated and finite degrees of freedom.",
                nameof(member)
            );
    }

    /// <summary>A new input with the same value and uncertainty, correlated with nothing.</summary>
    /// <remarks>It keeps an input's label and distribution, and the degrees of freedom. Where those are undefined, it has the fewest of its inputs'.</remarks>
    public Measurement Independent() => NewInput(Value, Uncertainty, Label, DegreesAsInput, Distribution);

    /// <summary>Whether the values and the uncertainties are the same. It does not ask whether they are the same quantity: <see cref="ByQuantity"/> does.</summary>
    public bool Equals(Measurement other) => Value.Equals(other.Value) && Uncertainty.Equals(other.Uncertainty);

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is Measurement other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Value, Uncertainty);

    /// <summary>Whether these fields are those of an input itself. A result that would have them gets a node of its own.</summary>
    internal static bool WouldPassForInput(Node node, double scale, double value) =>
        node is Input input && scale == input.Unit && value.Equals(input.Value);

    internal static void CheckUncertainty(double uncertainty, string name, int? row = null)
    {
        if (uncertainty < 0)
        {
            throw new ArgumentOutOfRangeException(
                name,
                uncertainty,
                $"A standard uncertainty cannot be negative{(row is null ? "" : $" (element {row})")}."
            );
        }
    }

    private static Measurement NewInput(
        double value,
        double uncertainty,
        string? label,
        double degreesOfFreedom,
        InputDistribution? distribution
    )
    {
        CheckUncertainty(uncertainty, nameof(uncertainty));
        CheckDegreesOfFreedom(degreesOfFreedom);
        var plain = label is null && distribution is null && double.IsPositiveInfinity(degreesOfFreedom);
        return new Input(
            Input.ReserveIds(1),
            value,
            uncertainty,
            plain ? null : new InputDetails(label, degreesOfFreedom, distribution)
        ).ToMeasurement();
    }

    internal static void CheckDegreesOfFreedom(double degreesOfFreedom)
    {
        if (!(degreesOfFreedom > 0))
        {
            throw new ArgumentOutOfRangeException(
                nameof(degreesOfFreedom),
                degreesOfFreedom,
                "Degrees of freedom must be positive. Leave them out for an uncertainty that is known well."
            );
        }
    }
}
