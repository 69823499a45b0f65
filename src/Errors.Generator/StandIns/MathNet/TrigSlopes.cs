using System;
using MathNet.Numerics;
using static Slopes;

[For("MathNet.Numerics.Trig")]
internal static class TrigSlopes
{
    public static double Sin(double x) => Carry(Trig.Sin(Bare(x)), Math.Sin(x));

    public static double Cos(double x) => Carry(Trig.Cos(Bare(x)), Math.Cos(x));

    public static double Tan(double x) => Carry(Trig.Tan(Bare(x)), Math.Tan(x));

    public static double Asin(double x) => Carry(Trig.Asin(Bare(x)), Math.Asin(x));

    public static double Acos(double x) => Carry(Trig.Acos(Bare(x)), Math.Acos(x));

    public static double Atan(double x) => Carry(Trig.Atan(Bare(x)), Math.Atan(x));

    public static double Sinh(double x) => Carry(Trig.Sinh(Bare(x)), Math.Sinh(x));

    public static double Cosh(double x) => Carry(Trig.Cosh(Bare(x)), Math.Cosh(x));

    public static double Tanh(double x) => Carry(Trig.Tanh(Bare(x)), Math.Tanh(x));

    public static double Asinh(double x) => Carry(Trig.Asinh(Bare(x)), Math.Asinh(x));

    public static double Acosh(double x) => Carry(Trig.Acosh(Bare(x)), Math.Acosh(x));

    public static double Atanh(double x) => Carry(Trig.Atanh(Bare(x)), Math.Atanh(x));

    public static double Cot(double x) => Carry(Trig.Cot(Bare(x)), 1 / Math.Tan(x));

    public static double Sec(double x) => Carry(Trig.Sec(Bare(x)), 1 / Math.Cos(x));

    public static double Csc(double x) => Carry(Trig.Csc(Bare(x)), 1 / Math.Sin(x));

    public static double Coth(double x) => Carry(Trig.Coth(Bare(x)), 1 / Math.Tanh(x));

    public static double Sech(double x) => Carry(Trig.Sech(Bare(x)), 1 / Math.Cosh(x));

    public static double Csch(double x) => Carry(Trig.Csch(Bare(x)), 1 / Math.Sinh(x));

    public static double Acot(double x) => Carry(Trig.Acot(Bare(x)), -Math.Atan(x));

    public static double Asec(double x) => Carry(Trig.Asec(Bare(x)), Math.Acos(1 / x));

    public static double Acsc(double x) => Carry(Trig.Acsc(Bare(x)), Math.Asin(1 / x));

    public static double Acoth(double x) => Carry(Trig.Acoth(Bare(x)), Math.Atanh(1 / x));

    public static double Asech(double x) => Carry(Trig.Asech(Bare(x)), Math.Acosh(1 / x));

    public static double Acsch(double x) => Carry(Trig.Acsch(Bare(x)), Math.Asinh(1 / x));

    public static double DegreeToRadian(double x) => x * Constants.Degree;

    public static double RadianToDegree(double x) => x / Constants.Degree;

    // Near zero the quotient's slope cancels, and the series does not.
    public static double Sinc(double x)
    {
        var angle = Math.PI * x;
        var square = angle * angle;
        return Carry(
            Trig.Sinc(Bare(x)),
            Bare(square) < 1e-3 ? -square / 6 * (1 - square / 20 * (1 - square / 42)) : Math.Sin(angle) / angle
        );
    }
}
