using System;
using System.Collections.Generic;
using System.Linq;

// The operators that compute with their elements. Those that only move them about need no stand-in.
[For("System.Linq.Enumerable")]
internal static class Sequences
{
    public static double Sum(IEnumerable<double> source)
    {
        double sum = 0;
        foreach (var item in source)
            sum += item;
        return sum;
    }

    public static double Average(IEnumerable<double> source)
    {
        double sum = 0,
            count = 0;
        foreach (var item in source)
            (sum, count) = (sum + item, count + 1);
        return count == 0 ? throw Empty() : sum / count;
    }

    // A NaN is less than every number.
    public static double Min(IEnumerable<double> source)
    {
        var (least, any) = (0.0, false);
        foreach (var item in source)
            (least, any) = (!any || item < least || double.IsNaN(item) ? item : least, true);
        return any ? least : throw Empty();
    }

    public static double Max(IEnumerable<double> source)
    {
        var (most, any) = (0.0, false);
        foreach (var item in source)
            (most, any) = (!any || item > most || double.IsNaN(most) ? item : most, true);
        return any ? most : throw Empty();
    }

    public static double Sum<T>(IEnumerable<T> source, Func<T, double> selector) => Sum(source.Select(selector));

    public static double? Sum(IEnumerable<double?> source) => Sum(source.Select(item => item ?? 0));

    public static double? Sum<T>(IEnumerable<T> source, Func<T, double?> selector) => Sum(source.Select(selector));

    public static double? Average(IEnumerable<double?> source) => Known(source) is { Count: > 0 } all ? Average(all) : null;

    public static double? Average<T>(IEnumerable<T> source, Func<T, double?> selector) => Average(source.Select(selector));

    public static double? Min(IEnumerable<double?> source) => Known(source) is { Count: > 0 } all ? Min(all) : null;

    public static double? Min<T>(IEnumerable<T> source, Func<T, double?> selector) => Min(source.Select(selector));

    public static double? Max(IEnumerable<double?> source) => Known(source) is { Count: > 0 } all ? Max(all) : null;

    public static double? Max<T>(IEnumerable<T> source, Func<T, double?> selector) => Max(source.Select(selector));

    public static float Sum(IEnumerable<float> source) => (float)Sum(source.Select(item => (double)item));

    public static float Sum<T>(IEnumerable<T> source, Func<T, float> selector) => Sum(source.Select(selector));

    public static double Average<T>(IEnumerable<T> source, Func<T, double> selector) => Average(source.Select(selector));

    public static float Average(IEnumerable<float> source) => (float)Average(source.Select(item => (double)item));

    public static float Average<T>(IEnumerable<T> source, Func<T, float> selector) => Average(source.Select(selector));

    public static double Min<T>(IEnumerable<T> source, Func<T, double> selector) => Min(source.Select(selector));

    public static float Min(IEnumerable<float> source) => (float)Min(source.Select(item => (double)item));

    public static float Min<T>(IEnumerable<T> source, Func<T, float> selector) => Min(source.Select(selector));

    public static double Max<T>(IEnumerable<T> source, Func<T, double> selector) => Max(source.Select(selector));

    public static float Max(IEnumerable<float> source) => (float)Max(source.Select(item => (double)item));

    public static float Max<T>(IEnumerable<T> source, Func<T, float> selector) => Max(source.Select(selector));

    public static TSum Aggregate<T, TSum>(IEnumerable<T> source, TSum seed, Func<TSum, T, TSum> step)
    {
        foreach (var item in source)
            seed = step(seed, item);
        return seed;
    }

    public static int Count<T>(IEnumerable<T> source, Func<T, bool> predicate)
    {
        var count = 0;
        foreach (var item in source)
            count += predicate(item) ? 1 : 0;
        return count;
    }

    public static T First<T>(IEnumerable<T> source, Func<T, bool> predicate)
    {
        foreach (var item in source)
        {
            if (predicate(item))
                return item;
        }

        throw new InvalidOperationException("Sequence contains no matching element");
    }

    private static List<double> Known(IEnumerable<double?> source) =>
        source.Where(item => item.HasValue).Select(item => item.Value).ToList();

    private static InvalidOperationException Empty() => new("Sequence contains no elements");
}
