using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Integration;
using MathNet.Numerics.Interpolation;
using MathNet.Numerics.RootFinding;
using MathNet.Numerics.Statistics;

namespace Errors.Metrology.Tests.Libraries;

/// <summary>Models that call MathNet, for x and y between 0.3 and 3. The weights keep one wrong slope from hiding another.</summary>
public static partial class MathNetFunctions
{
    private static readonly double[] Nodes = [0, 1.05, 2.05, 4],
        Entries = [1, 3, 2, 5];
    private static readonly CubicSpline Spline = CubicSpline.InterpolateNatural(Nodes, Entries);
    private static readonly IInterpolation Line = Interpolate.Linear(Nodes, Entries),
        Rational = Interpolate.RationalWithoutPoles(Nodes, Entries);
    private static readonly Normal Standard = new();
    private static readonly Polynomial Cubic = new(1, 2, 3, 4);

    [Propagate]
    public static double ErrorFunctions(double x, double y) =>
        1 * SpecialFunctions.Erf(x - y)
        + 2 * SpecialFunctions.Erfc(x - y)
        + 1 * SpecialFunctions.ErfInv(x / 4)
        + 2 * SpecialFunctions.ErfcInv(x / 4);

    [Propagate]
    public static double Summaries(double x, double y)
    {
        double[] all = [x, 10 + y, -x * y, 5 + x, 20];
        return all.Mean()
            + 2 * all.Median()
            + 3 * all[..4].Median()
            + all.Variance() / 5
            + all.PopulationVariance() / 7
            + 4 * all.StandardDeviation()
            + 5 * all.PopulationStandardDeviation()
            + 6 * all.RootMeanSquare()
            + 7 * all.Minimum()
            + 8 * all[..4].Maximum();
    }

    [Propagate]
    public static double ComplexNames(double x, double y)
    {
        var z = new Complex(-x, y);
        var sum = z.SquareRoot() + 2 * z.Square() + 3 * z.Exp() + 4 * z.Ln() + 5 * z.Log10() + z.Power(new Complex(y, x) / 4);
        return sum.Real + 2 * sum.Imaginary + z.Norm();
    }

    [Propagate]
    public static double Gammas(double x, double y) =>
        1 * SpecialFunctions.Gamma(x * y)
        + 2 * SpecialFunctions.GammaLn(x * y)
        + 3 * SpecialFunctions.DiGamma(x * y)
        + SpecialFunctions.DiGamma(-x / 4)
        + 1 * SpecialFunctions.Beta(x, y)
        + 2 * SpecialFunctions.BetaLn(x, y)
        + 3 * SpecialFunctions.Hypotenuse(x, y);

    [Propagate]
    public static double Incomplete(double x, double y) =>
        1 * SpecialFunctions.GammaLowerRegularized(2.5, x * y)
        + 2 * SpecialFunctions.GammaUpperRegularized(2.5, x * y)
        + 3 * SpecialFunctions.GammaLowerIncomplete(2.5, x * y)
        + 4 * SpecialFunctions.GammaUpperIncomplete(2.5, x * y)
        + 1 * SpecialFunctions.BetaRegularized(2, 3.5, x / 4)
        + 2 * SpecialFunctions.BetaIncomplete(2, 3.5, x / 4)
        + SpecialFunctions.GammaLowerRegularizedInv(3, y / 4);

    [Propagate]
    public static double Logarithms(double x, double y) =>
        1 * SpecialFunctions.Expm1(x * y / 16)
        + 2 * SpecialFunctions.Log1p(x * y / 16)
        + 3 * SpecialFunctions.Logistic(x * y / 16)
        + 4 * SpecialFunctions.Logit(x * y / 16)
        + SpecialFunctions.ExponentialIntegral(x, 2)
        + SpecialFunctions.ExponentialIntegral(y, 0);

    [Propagate]
    public static double Bessels(double x, double y) =>
        1 * SpecialFunctions.BesselI0(x)
        + 2 * SpecialFunctions.BesselI1(x)
        + 3 * SpecialFunctions.BesselK0(x)
        + 4 * SpecialFunctions.BesselK1(x)
        + 5 * SpecialFunctions.AiryAi(x)
        + 6 * SpecialFunctions.AiryBi(x)
        + 7 * SpecialFunctions.AiryAiPrime(x)
        + 8 * SpecialFunctions.AiryBiPrime(x)
        + 1 * SpecialFunctions.BesselJ(1, y)
        + 2 * SpecialFunctions.BesselY(1, y)
        + 3 * SpecialFunctions.BesselI(1, y)
        + 4 * SpecialFunctions.BesselK(1, y)
        + 5 * SpecialFunctions.SphericalBesselJ(1, y)
        + 6 * SpecialFunctions.SphericalBesselY(1, y)
        + SpecialFunctions.BesselJ(0, y);

    [Propagate]
    public static double Angles(double x, double y) =>
        1 * Trig.Sin(x * y / 16)
        + 2 * Trig.Cos(x * y / 16)
        + 3 * Trig.Tan(x * y / 16)
        + 4 * Trig.Asin(x * y / 16)
        + 5 * Trig.Acos(x * y / 16)
        + 6 * Trig.Atan(x * y / 16)
        + 7 * Trig.Sinh(x * y / 16)
        + 8 * Trig.Cosh(x * y / 16)
        + 9 * Trig.Tanh(x * y / 16)
        + 10 * Trig.Asinh(x * y / 16)
        + 11 * Trig.Atanh(x * y / 16)
        + 12 * Trig.Cot(x * y / 16)
        + 13 * Trig.Sec(x * y / 16)
        + 14 * Trig.Csc(x * y / 16)
        + 15 * Trig.Coth(x * y / 16)
        + 16 * Trig.Sech(x * y / 16)
        + 17 * Trig.Csch(x * y / 16)
        + 21 * Trig.Acot(x * y)
        + 22 * Trig.Asec(2 + x * x)
        + 23 * Trig.Acsc(2 + y * y)
        + 24 * Trig.Acoth(2 + x * x)
        + 25 * Trig.Asech(1 / (2 + y * y))
        + 26 * Trig.Acsch(x * y)
        + 18 * Trig.Sinc(x * y / 16)
        + 19 * Trig.DegreeToRadian(x * y / 16)
        + 20 * Trig.RadianToDegree(x * y / 16)
        + Trig.Acosh(x + 1)
        + Trig.Sinc(y / 400);

    [Propagate]
    public static double Gauss(double x, double y) =>
        1 * Normal.PDF(x, y, x * y / 16)
        + 2 * Normal.PDFLn(x, y, x * y / 16)
        + 3 * Normal.CDF(x, y, x * y / 16)
        + 4 * Normal.InvCDF(x, y, x * y / 16);

    [Propagate]
    public static double GaussObject(double x, double y) =>
        new Normal(x, y).CumulativeDistribution(1) + Standard.Density(x) + Standard.InverseCumulativeDistribution(y / 4);

    [Propagate]
    public static double Polynomials(double x, double y) =>
        Polynomial.Evaluate(x, 1, y, x * y) + Cubic.Evaluate(y) + Polynomial.Evaluate(new Complex(x, y), 1, 2, y).Imaginary;

    [Propagate]
    public static double Interpolations(double x, double y) =>
        Spline.Interpolate(x)
        + Line.Interpolate(y)
        + Rational.Interpolate(x)
        + Spline.Differentiate(y)
        + Spline.Integrate(x, y)
        + Line.Integrate(x);

    [Propagate]
    public static double FixedRules(double x, double y) =>
        SimpsonRule.IntegrateComposite(t => Math.Exp(x * t), -y, x, 4)
        + NewtonCotesTrapeziumRule.IntegrateComposite(t => Math.Sin(y * t), 0, x, 3)
        + SimpsonRule.IntegrateThreePoint(Math.Exp, x, y)
        + NewtonCotesTrapeziumRule.IntegrateTwoPoint(Math.Exp, x, y)
        + Integrate.GaussLegendre(t => Math.Exp(t * y), 0, x, 2)
        + GaussLegendreRule.Integrate(t => Math.Cos(t * y), 0, x, 2);

    [Propagate]
    public static double AdaptiveRules(double x, double y) =>
        Integrate.OnClosedInterval(t => Math.Sin(y * t * t), y, x)
        + Integrate.GaussKronrod(t => Math.Exp(-x * t * t), y - 2, double.PositiveInfinity)
        + Integrate.DoubleExponential(t => 1 / (y + t * t), double.NegativeInfinity, double.PositiveInfinity)
        + Integrate.GaussLegendre(t => Math.Exp(x * t), double.NegativeInfinity, -y / 9)
        + DoubleExponentialTransformation.Integrate(t => Math.Sqrt(x * t), 0, y, 1e-13);

    [Propagate]
    public static double Solvers(double x, double y) =>
        Brent.FindRoot(t => t * t * t + y * t - x, 0, 9, 1e-14)
        + Bisection.FindRoot(t => Math.Exp(t) - x - y, -9, x + 9)
        + NewtonRaphson.FindRoot(t => t * t - x, t => 2 * t, 0, 9, 1e-14)
        + FindRoots.OfFunction(t => t - y * Math.Exp(-t), 0, 9, 1e-14)
        + (Secant.TryFindRoot(t => t * t - y, 1, 2, 0, 9, 1e-14, 100, out var root) ? root : 0);
}
