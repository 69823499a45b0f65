using System;

/// <summary>What a stand-in can say that C# cannot. The reader knows the first six by name, and never reads their bodies.</summary>
internal static class Slopes
{
    /// <summary>True in a formula for rows, whose values may differ in their last digits; false in the trace.</summary>
    public static bool OnVectors() => false;

    /// <summary>A value without its slopes.</summary>
    public static T Bare<T>(T value) => value;

    /// <summary>One number with the slopes of another.</summary>
    public static double Carry(double value, double carrier) => value;

    /// <summary>A decimal as a double, or a time in seconds, with its slopes.</summary>
    public static double AmountOf<T>(T value) => 0;

    /// <summary>The number of a UnitsNet quantity in the unit of another, with its slopes.</summary>
    public static double NumberIn<T>(T quantity, T other) => 0;

    /// <summary>A decimal, a time or a quantity with the slopes of such a double.</summary>
    public static T Like<T>(T value, double carrier) => value;

    /// <summary>The library's answer to a comparison. The same comparison of amounts is made only so that it is watched.</summary>
    public static bool Decided(bool answer, bool watched) => answer;

    /// <summary>The chain rule, for the value and the slope of a function at x.</summary>
    public static double Chain(double value, double slope, double x) => Carry(value, Bare(slope) * x);

    /// <summary>A function that a library can call.</summary>
    public static Func<double, double> Plain(Func<double, double> f) => Bare<Func<double, double>>(x => Bare(f(x)));

    public static Func<double[], double[]> Plain(Func<double[], double[]> f) => Bare<Func<double[], double[]>>(x => Bare(f([.. x])));
}
