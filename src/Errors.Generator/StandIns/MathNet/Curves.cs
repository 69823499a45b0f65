using System;
using System.Numerics;
using Errors.CompilerServices;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Interpolation;
using static Slopes;

[For("MathNet.Numerics.Polynomial")]
internal static class PolynomialSlopes
{
    public static double Evaluate(Polynomial polynomial, double x) => Polynomial.Evaluate(x, polynomial.Coefficients);

    public static double Evaluate(double x, double[] coefficients)
    {
        var sum = coefficients.Length == 0 ? 0 : coefficients[^1];
        for (var k = coefficients.Length - 2; k >= 0; k--)
            sum = sum * x + coefficients[k];
        return sum;
    }

    public static Complex Evaluate(Polynomial polynomial, Complex z) => Polynomial.Evaluate(z, polynomial.Coefficients);

    public static Complex Evaluate(Complex z, double[] coefficients)
    {
        Complex sum = coefficients.Length == 0 ? 0 : coefficients[^1];
        for (var k = coefficients.Length - 2; k >= 0; k--)
            sum = sum * z + coefficients[k];
        return sum;
    }
}

[For("MathNet.Numerics.Interpolation.IInterpolation")]
internal static class InterpolationSlopes
{
    // A step has no slope at a node, where MathNet gives NaN.
    public static double Interpolate(IInterpolation curve, double t) =>
        Chain(
            curve.Interpolate(Bare(t)),
            curve.SupportsDifferentiation
                ? curve.Differentiate(Bare(t))
                : Sampling.Slopes(x => curve.Interpolate(x[0]), power: 0, [Bare(t)])[0],
            t
        );

    public static double Differentiate(IInterpolation curve, double t) =>
        Chain(curve.Differentiate(Bare(t)), curve.Differentiate2(Bare(t)), t);

    public static double Integrate(IInterpolation curve, double t) => Chain(curve.Integrate(Bare(t)), curve.Interpolate(Bare(t)), t);

    public static double Integrate(IInterpolation curve, double a, double b) =>
        Carry(curve.Integrate(Bare(a), Bare(b)), curve.Interpolate(Bare(b)) * b - curve.Interpolate(Bare(a)) * a);
}

[For("MathNet.Numerics.Distributions.Normal")]
internal static class NormalSlopes
{
    public static double PDF(double mean, double deviation, double x) =>
        Carry(Normal.PDF(Bare(mean), Bare(deviation), Bare(x)), Math.Exp(Normal.PDFLn(mean, deviation, x)));

    public static double PDFLn(double mean, double deviation, double x) =>
        Carry(Normal.PDFLn(Bare(mean), Bare(deviation), Bare(x)), -Math.Pow((x - mean) / deviation, 2) / 2 - Math.Log(deviation));

    public static double CDF(double mean, double deviation, double x) =>
        Carry(Normal.CDF(Bare(mean), Bare(deviation), Bare(x)), SpecialFunctions.Erfc((mean - x) / (deviation * Constants.Sqrt2)) / 2);

    public static double InvCDF(double mean, double deviation, double p) =>
        Carry(Normal.InvCDF(Bare(mean), Bare(deviation), Bare(p)), mean - deviation * Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * p));

    public static double Density(Normal normal, double x) => Normal.PDF(normal.Mean, normal.StdDev, x);

    public static double DensityLn(Normal normal, double x) => Normal.PDFLn(normal.Mean, normal.StdDev, x);

    public static double CumulativeDistribution(Normal normal, double x) => Normal.CDF(normal.Mean, normal.StdDev, x);

    public static double InverseCumulativeDistribution(Normal normal, double p) => Normal.InvCDF(normal.Mean, normal.StdDev, p);

    public static double get_Variance(Normal normal) => normal.StdDev * normal.StdDev;
}
