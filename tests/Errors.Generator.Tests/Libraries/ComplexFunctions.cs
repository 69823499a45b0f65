using System.Numerics;

namespace Errors.Generator.Tests.Libraries;

/// <summary>Each function of Complex, as a model of the two parts.</summary>
public static partial class ComplexFunctions
{
    [Propagate]
    public static Complex Exp(double x, double y) => Complex.Exp(new Complex(x, y));

    [Propagate]
    public static Complex Log(double x, double y) => Complex.Log(new Complex(x, y));

    [Propagate]
    public static Complex Generic(double x, double y) => Quadratic(new Complex(x, y));

    [Propagate]
    public static Complex Log10(double x, double y) => Complex.Log10(new Complex(x, y));

    [Propagate]
    public static Complex Sqrt(double x, double y) => Complex.Sqrt(new Complex(x, y));

    [Propagate]
    public static Complex Sin(double x, double y) => Complex.Sin(new Complex(x, y));

    [Propagate]
    public static Complex Cos(double x, double y) => Complex.Cos(new Complex(x, y));

    [Propagate]
    public static Complex Tan(double x, double y) => Complex.Tan(new Complex(x, y));

    [Propagate]
    public static Complex Sinh(double x, double y) => Complex.Sinh(new Complex(x, y));

    [Propagate]
    public static Complex Cosh(double x, double y) => Complex.Cosh(new Complex(x, y));

    [Propagate]
    public static Complex Tanh(double x, double y) => Complex.Tanh(new Complex(x, y));

    [Propagate]
    public static Complex Asin(double x, double y) => Complex.Asin(new Complex(x, y));

    [Propagate]
    public static Complex Acos(double x, double y) => Complex.Acos(new Complex(x, y));

    [Propagate]
    public static Complex Atan(double x, double y) => Complex.Atan(new Complex(x, y));

    [Propagate]
    public static Complex Reciprocal(double x, double y) => Complex.Reciprocal(new Complex(x, y));

    [Propagate]
    public static Complex Conjugate(double x, double y) => Complex.Conjugate(new Complex(x, y));

    [Propagate]
    public static Complex Negate(double x, double y) => Complex.Negate(new Complex(x, y));

    [Propagate]
    public static Complex Sum(double x, double y) => new Complex(x, y) + new Complex(y - 0.3, 2 * x) + x - (y + new Complex(x, y)) - 2;

    [Propagate]
    public static Complex Product(double x, double y) => y * new Complex(x, y) * new Complex(y - 0.3, 2 * x) * x;

    [Propagate]
    public static Complex Quotient(double x, double y) => new Complex(x, y) / new Complex(y - 0.3, 2 * x);

    [Propagate]
    public static Complex OverReal(double x, double y) => new Complex(x, y) / (x + 9);

    [Propagate]
    public static Complex RealOver(double x, double y) => (x - 0.2) / new Complex(x, y);

    [Propagate]
    public static Complex Power(double x, double y) => Complex.Pow(new Complex(x, y), new Complex(y - 0.3, 2 * x) / 4);

    [Propagate]
    public static Complex RealPower(double x, double y) => Complex.Pow(new Complex(x, y), 2.5);

    [Propagate]
    public static Complex LogToBase(double x, double y) => Complex.Log(new Complex(x, y), 3);

    [Propagate]
    public static Complex Polar(double x, double y) => Complex.FromPolarCoordinates(x, y);

    [Propagate]
    public static Complex Angles(double x, double y) => new Complex(new Complex(x, y).Magnitude, new Complex(y - 0.3, 2 * x).Phase);

    [Propagate]
    public static Complex Named(double x, double y) =>
        Complex.Divide(Complex.Add(x, new Complex(y - 0.3, 2 * x)), Complex.Multiply(new Complex(x, y), Complex.ImaginaryOne));

    private static T Quadratic<T>(T z)
        where T : INumberBase<T> => z * z + T.One + T.CreateChecked(2) * T.Zero;
}
