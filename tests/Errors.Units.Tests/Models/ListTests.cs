using System.Globalization;

namespace Errors.Units.Tests.Models;

public partial class ListTests
{
    [Fact]
    public void Each_element_of_a_list_keeps_its_unit()
    {
        Measurement<Length>[] lengths = [LengthOf("10.0(3) mm"), LengthOf("2.00(4) cm")];
        var mean = Mean(lengths).In(LengthUnit.Millimeter);
        Near.Equal(15, mean.Value);
        Near.Equal(0.25, mean.Uncertainty, 1e-12);
        Assert.Equal(["lengths[0]", "lengths[1]"], MeanModel(lengths).ArgumentNames);

        var jacobian = new double[2];
        Assert.Equal(Length.FromMillimeters(15), MeanJacobian([lengths[0].Value, lengths[1].Value], jacobian));
        Near.Equal(0.5, jacobian[0], 1e-12);
        Near.Equal(5, jacobian[1], 1e-12);
    }

    [Fact]
    public void A_list_of_records_has_a_span_for_each_quantity()
    {
        var (way, time) = (LengthOf("10.0(3) mm"), Measurement<Duration>.Parse("2.00(8) s", CultureInfo.InvariantCulture));
        Near.Equal(15 * 0.05, Weighted([way], [time], [3]).Uncertainty, 1e-12);

        var jacobian = new double[3];
        Near.Equal(15, WeightedJacobian([new Leg(way.Value, time.Value, 3)], jacobian), 1e-12);
        Assert.Equal([1.5, -7.5, 5], jacobian.Select(slope => Math.Round(slope, 9)));
    }

    [Theory]
    [InlineData("100.0020(1) mm", "100.0000(1) mm")]
    [InlineData("100.0000(1) mm", "10.00020(1) cm")]
    [InlineData("0.0000(1) mm", "0.0020(1) mm")]
    public void The_larger_of_two_that_nearly_agree_has_its_own_uncertainty(string a, string b)
    {
        var range = Range(LengthOf(a), LengthOf(b)).In(LengthUnit.Millimeter);
        Near.Equal(0.002, range.Value, 1e-9);
        Near.Equal(1e-4 * Math.Sqrt(2), range.Uncertainty, 1e-9);
    }

    [Theory]
    [InlineData("100.0050(1) mm", 0)]
    [InlineData("99.9950(1) mm", 1e-4)]
    [InlineData("-0.0010(1) mm", 1e-4)]
    public void A_limit_just_passed_holds(string length, double uncertainty) =>
        Near.Equal(uncertainty, Limited(LengthOf(length)).In(LengthUnit.Millimeter).Uncertainty, 1e-9);

    [Theory]
    [InlineData("10.05(1) mm", 1)]
    [InlineData("1.020(1) cm", 2)]
    public void Equality_within_a_tolerance_picks_a_branch(string length, double expected) =>
        Near.Equal(expected, Picked(LengthOf("10.00(1) mm"), LengthOf(length)).Value / 10, 1e-12);

    private static Measurement<Length> LengthOf(string text) => Measurement<Length>.Parse(text, CultureInfo.InvariantCulture);

    [Propagate]
    private static Length Mean(Length[] lengths) => lengths.Average(LengthUnit.Millimeter);

    [Propagate]
    private static double Weighted(IEnumerable<Leg> legs) => legs.Sum(leg => (leg.Way / leg.Time).MillimetersPerSecond * leg.Weight);

    [Propagate]
    private static Length Range(Length a, Length b) => UnitMath.Max(a, b) - UnitMath.Min(a, b);

    [Propagate]
    private static Length Limited(Length length) => UnitMath.Clamp(length.Abs(), Length.Zero, Length.FromCentimeters(10));

    [Propagate]
    private static double Picked(Length a, Length b) => a.Millimeters * (a.Equals(b, Length.FromMicrometers(100)) ? 1 : 2);

    private sealed record Leg(Length Way, Duration Time, double Weight);
}
