using System.Globalization;
using System.Numerics;

namespace Errors.Metrology.Tests.Budgets;

public class ComplexBudgetTests
{
    [Fact]
    public void A_complex_input_is_one_row_of_a_real_result()
    {
        // Re z + Im z has the variance 9 + 16 + 2·0.5·12 = 37.
        var z = ComplexMeasurement.FromUncertainties(new Complex(-1, -2), 3, 4, 0.5, "z", 7);
        var budget = (z.Real + z.Imaginary + new Measurement(0, Math.Sqrt(63))).Budget();
        Assert.Equal(["z", "input 2"], budget.Rows.Select(row => row.Label));
        Assert.Empty(budget.CorrelationTerms);
        Assert.Equal([z, null], budget.Rows.Select(row => row.ComplexInput));
        Near.Equal(Math.Sqrt(37), budget.Rows[0].Contribution);
        Near.Equal(0.37, budget.Rows[0].Share);
        Assert.Contains("z,(-1 - 2i),", budget.ToCsv());
        Assert.Equal("Im(z)", Assert.Single((2 * z.Imaginary).Budget().Rows).Label);
    }

    [Fact]
    public void A_row_of_a_sweep_is_one_row_of_a_budget()
    {
        var total = ComplexMeasurementArray.FromUncertainties([1, 2, 3], 3, 4, 0.5).Sum();
        var budget = (total.Real + total.Imaginary).Budget();
        Assert.Equal([1, 2, 3], budget.Rows.Select(row => row.ComplexInput!.Value.Value));
        Assert.All(budget.Rows, row => Near.Equal(Math.Sqrt(37), row.Contribution));
        Assert.Empty(budget.CorrelationTerms);
    }

    [Fact]
    public void The_shares_of_a_complex_result_add_up_with_the_correlations_between_rows()
    {
        var z = ComplexMeasurement.FromUncertainties(new Complex(1, -2), 0.3, 0.4, 0, "z");
        var x = new Measurement(5, 0.5, "x");
        Correlations.Set(z.Imaginary, x, 0.5);

        // z gives 0.09 + 0.16, x gives 2·0.25, and their correlation 2·0.5·0.4·0.5, of 0.95 in all.
        var budget = (z + new Complex(1, 1) * x).Budget("sum");
        Assert.Equal(
            """
            Quantity      Value  Uncertainty  Distribution  DoF  Sensitivity  Contribution    Share
            -----------  ------  -----------  ------------  ---  -----------  ------------  -------
            z            1 - 2i        0.354  normal          ∞            1         0.354   26.3 %
            x                 5          0.5  normal          ∞            1           0.5   52.6 %
            r(Im(z), x)     0.5                                                              21.1 %
            -----------  ------  -----------  ------------  ---  -----------  ------------  -------
            sum          6 + 3i        0.689                  ∞                             100.0 %
            """.ReplaceLineEndings(),
            budget.ToText(CultureInfo.InvariantCulture)
        );
    }

    [Fact]
    public void The_sensitivity_to_a_complex_input_is_the_size_of_the_derivative()
    {
        var z = ComplexMeasurement.FromUncertainties(new Complex(3, 4), 0.1, 0.3, -0.8);
        Near.Equal(10, Assert.Single((z * z).Budget().Rows).Sensitivity);
    }
}
