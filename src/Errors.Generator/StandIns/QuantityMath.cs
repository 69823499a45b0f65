using System;
using System.Collections.Generic;
using System.Linq;
using UnitsNet;
using static Slopes;

// These have kinks or take lists, so their slopes cannot be found by calling them. Each value is still UnitsNet's own.
[For("UnitsNet.UnitMath")]
internal static class QuantityMath
{
    public static T Abs<T>(T value)
        where T : IQuantity => Like(UnitMath.Abs(Bare(value)), Math.Abs(NumberIn(value, value)));

    public static T Min<T>(T a, T b)
        where T : IComparable, IQuantity
    {
        var least = UnitMath.Min(Bare(a), Bare(b));
        return Like(least, Math.Min(NumberIn(a, least), NumberIn(b, least)));
    }

    public static T Max<T>(T a, T b)
        where T : IComparable, IQuantity
    {
        var most = UnitMath.Max(Bare(a), Bare(b));
        return Like(most, Math.Max(NumberIn(a, most), NumberIn(b, most)));
    }

    public static T Clamp<T>(T value, T min, T max)
        where T : IComparable, IQuantity
    {
        var clamped = UnitMath.Clamp(Bare(value), Bare(min), Bare(max));
        return Like(clamped, Math.Clamp(NumberIn(value, clamped), NumberIn(min, clamped), NumberIn(max, clamped)));
    }

    public static T Sum<T>(IEnumerable<T> source, Enum unit)
        where T : IQuantity => Of(source, all => UnitMath.Sum(Bare(all), unit), numbers => numbers.Sum());

    public static T Sum<TSource, T>(IEnumerable<TSource> source, Func<TSource, T> selector, Enum unit)
        where T : IQuantity => Sum(source.Select(selector), unit);

    public static T Average<T>(IEnumerable<T> source, Enum unit)
        where T : IQuantity => Of(source, all => UnitMath.Average(Bare(all), unit), numbers => numbers.Average());

    public static T Average<TSource, T>(IEnumerable<TSource> source, Func<TSource, T> selector, Enum unit)
        where T : IQuantity => Average(source.Select(selector), unit);

    public static T Min<T>(IEnumerable<T> source, Enum unit)
        where T : IQuantity => Of(source, all => UnitMath.Min(Bare(all), unit), numbers => numbers.Min());

    public static T Min<TSource, T>(IEnumerable<TSource> source, Func<TSource, T> selector, Enum unit)
        where T : IQuantity => Min(source.Select(selector), unit);

    public static T Max<T>(IEnumerable<T> source, Enum unit)
        where T : IQuantity => Of(source, all => UnitMath.Max(Bare(all), unit), numbers => numbers.Max());

    public static T Max<TSource, T>(IEnumerable<TSource> source, Func<TSource, T> selector, Enum unit)
        where T : IQuantity => Max(source.Select(selector), unit);

    private static T Of<T>(IEnumerable<T> source, Func<T[], T> library, Func<IEnumerable<double>, double> formula)
    {
        var all = source.ToArray();
        var value = library(all);
        return Like(value, formula(all.Select(item => NumberIn(item, value))));
    }
}
