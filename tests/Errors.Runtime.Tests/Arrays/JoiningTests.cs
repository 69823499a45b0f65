using static Errors.MeasurementArray;

namespace Errors.Runtime.Tests.Arrays;

public class JoiningTests
{
    private readonly MeasurementArray a = new([1, 2], 0.1),
        b = new([3, 4], 0.2);

    [Fact]
    public void A_copy_of_a_result_without_degrees_of_freedom_has_the_fewest_of_its_inputs()
    {
        var (x, y) = (new Measurement(1, 0.1, degreesOfFreedom: 3), new Measurement(1, 0.1, degreesOfFreedom: 5));
        Correlations.Set(x, y, 0.5);
        Assert.Equal(double.NaN, (x + y).DegreesOfFreedom);
        Assert.Equal(3, MeasurementArray.Concat([x + y, y])[0].DegreesOfFreedom);
        Assert.Equal(
            3,
            System.Text.Json.JsonSerializer.Deserialize<Measurement>(System.Text.Json.JsonSerializer.Serialize(x + y)).DegreesOfFreedom
        );
    }

    [Fact]
    public void Concatenation_gives_new_independent_inputs_unless_asked()
    {
        var twice = a * 2;
        List<MeasurementArray> parts = [a, twice];
        Assert.All(
            [Concat(a, twice), Concat([a, twice]), Concat(parts), Concat(parts.ToArray()), Concat(a, twice, keepCorrelations: false)],
            joined =>
            {
                Assert.Equal([.. a, .. twice], joined.ToArray());
                Assert.All(joined, element => Assert.True(element.IsInput));
                Assert.Equal([0, 0], joined[..2].CorrelationWith(joined[2..]));
                Assert.Equal([0, 0], joined[..2].CorrelationWith(a));
            }
        );
        Assert.All(
            [Concat([a, twice], keepCorrelations: true), Concat(parts, keepCorrelations: true), Concat(a, twice, keepCorrelations: true)],
            joined =>
            {
                Assert.Equal([1, 1], joined[..2].CorrelationWith(joined[2..]));
                Assert.Equal(default, joined[1] - a[1]);
            }
        );
    }

    [Fact]
    public void Single_values_and_empty_arrays_can_be_joined()
    {
        Assert.Equal([0, a[0], a[1], b[1]], Concat(0, a, Concat(), b[1]).ToArray());
        Assert.Equal([1, 2], RowBind(Concat(), a).Shape);
        Assert.Equal([0, 0], ColumnBind().Shape);
        Assert.Equal([1, 2], ColumnBind(a[0], b[0]).Shape);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Binding_takes_vectors_matrices_and_single_values(bool keep)
    {
        MeasurementArray rows = RowBind([RowBind(a, b, keep), 9], keep),
            columns = ColumnBind([9, ColumnBind(a, b, keep), a], keep);
        Assert.Equal([3, 2], rows.Shape);
        Assert.Equal([a[0], a[1], b[0], b[1], 9, 9], rows.ToArray());
        Assert.Equal([2, 4], columns.Shape);
        Assert.Equal([9, a[0], b[0], a[0], 9, a[1], b[1], a[1]], columns.ToArray());
        Assert.Equal(keep ? 1 : 0, rows[1, 0].CorrelationWith(b[0]));
        Assert.Equal(keep ? 1 : 0, columns[1, 1].CorrelationWith(columns[1, 3]));
    }

    [Fact]
    public void Independent_copies_are_correlated_with_nothing()
    {
        var scaled = (a * b[0]).Reshape(1, 2);
        var copy = scaled.Independent();
        Assert.Equal(scaled.ToArray(), copy.ToArray());
        Assert.Equal([1, 2], copy.Shape);
        Assert.Equal(0, copy[0].CovarianceWith(copy[1]));
        Assert.Equal([0, 0], copy.CovarianceWith(scaled));
    }

    [Fact]
    public void Independent_copies_keep_labels_and_degrees_of_freedom()
    {
        var gain = new Measurement(2, 0.1, "gain", degreesOfFreedom: 4);
        Assert.Equal("gain", Create(gain, a[0]).Independent()[0].Label);
        Assert.Equal(4, (new MeasurementArray([1, 2], 0) * gain).CumulativeSum().Independent()[1].DegreesOfFreedom);
    }

    [Fact]
    public void Joining_drops_correlations_and_nothing_else()
    {
        var gain = Measurement.FromDistribution(2, 0.1, new InputDistribution("rectangular"), "gain", degreesOfFreedom: 4);
        var scaled = new MeasurementArray([1, 3], 0) * gain;
        Assert.All([Concat(gain, gain, scaled), RowBind(gain, scaled), ColumnBind(gain, scaled).Transpose()], joined =>
        {
            Assert.Equal(["gain", "gain", null, null], joined.Select(element => element.Label));
            Assert.Equal("rectangular", joined[1].Distribution.Name);
            Assert.All(joined, element => Assert.Equal((4, 0), (element.DegreesOfFreedom, element.CorrelationWith(gain))));
            Assert.Equal(0, joined[0].CorrelationWith(joined[1]));
        });
    }

    [Fact]
    public void Parts_that_do_not_fit_are_refused_by_position()
    {
        Assert.Contains("Array 2 has length 1", Assert.Throws<ArgumentException>("arrays", () => RowBind(a, b, a[..1])).Message);
        Assert.Contains("rows", Assert.Throws<ArgumentException>("arrays", () => ColumnBind(a, b.Reshape(1, 2))).Message);
        Assert.Throws<ArgumentException>("arrays", () => RowBind(a.Reshape(1, 1, 2)));
        Assert.Contains("Array 1", Assert.Throws<ArgumentNullException>("arrays", () => Concat(a, null, b)).Message);
    }
}
