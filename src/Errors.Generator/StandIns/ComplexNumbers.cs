using System;
using System.Numerics;
using static Slopes;

// An analytic function gets its slopes from its complex derivative, taken at the library's value. So on a cut they are those of that value's side.
[For("System.Numerics.Complex"), For("MathNet.Numerics.ComplexExtensions")]
internal static class ComplexNumbers
{
    public static double get_Magnitude(Complex z) => double.Hypot(z.Real, z.Imaginary);

    public static double get_Phase(Complex z) => Math.Atan2(z.Imaginary, z.Real);

    public static double Abs(Complex z) => z.Magnitude;

    public static double MagnitudeSquared(Complex z) => z.Real * z.Real + z.Imaginary * z.Imaginary;

    public static Complex FromPolarCoordinates(double magnitude, double phase) =>
        new(magnitude * Math.Cos(phase), magnitude * Math.Sin(phase));

    public static Complex Conjugate(Complex z) => new(z.Real, -z.Imaginary);

    public static Complex op_Implicit(double x) => new(x, 0);

    public static Complex op_Implicit(float x) => new(x, 0);

    public static Complex op_UnaryPlus(Complex z) => z;

    public static Complex op_UnaryNegation(Complex z) => new(-z.Real, -z.Imaginary);

    public static Complex op_Increment(Complex z) => z + Complex.One;

    public static Complex op_Decrement(Complex z) => z - Complex.One;

    public static Complex op_Addition(Complex a, Complex b) => new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    public static Complex op_Addition(Complex a, double b) => new(a.Real + b, a.Imaginary);

    public static Complex op_Addition(double a, Complex b) => new(a + b.Real, b.Imaginary);

    public static Complex op_Subtraction(Complex a, Complex b) => new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    public static Complex op_Subtraction(Complex a, double b) => new(a.Real - b, a.Imaginary);

    public static Complex op_Subtraction(double a, Complex b) => new(a - b.Real, -b.Imaginary);

    public static Complex op_Multiply(Complex a, Complex b) =>
        new(a.Real * b.Real - a.Imaginary * b.Imaginary, a.Imaginary * b.Real + a.Real * b.Imaginary);

    public static Complex op_Multiply(Complex a, double b) => new(a.Real * b, a.Imaginary * b);

    public static Complex op_Multiply(double a, Complex b) => new(a * b.Real, a * b.Imaginary);

    // Smith's method, with selections in place of its two branches.
    public static Complex op_Division(Complex a, Complex b)
    {
        var (top, bottom) = (Bare(a), Bare(b));
        var isWide = Math.Abs(bottom.Imaginary) < Math.Abs(bottom.Real);
        var (large, small) = isWide ? (bottom.Real, bottom.Imaginary) : (bottom.Imaginary, bottom.Real);
        var (first, second) = isWide ? (top.Real, top.Imaginary) : (top.Imaginary, top.Real);
        var ratio = small / large;
        var size = large + small * ratio;
        var quotient = new Complex((first + second * ratio) / size, (isWide ? second - first * ratio : first * ratio - second) / size);
        var inverse = 1 / size;
        var reciprocal = isWide ? new Complex(inverse, -ratio * inverse) : new Complex(ratio * inverse, -inverse);
        return Carry(quotient, (a - quotient * b) * reciprocal);
    }

    public static Complex op_Division(Complex a, double b) =>
        b == 0 ? new(double.NaN, double.NaN) : new Complex(a.Real / b, a.Imaginary / b);

    public static Complex op_Division(double a, Complex b) => new Complex(a, -0.0) / b;

    public static bool op_Equality(Complex a, Complex b) => a.Real == b.Real && a.Imaginary == b.Imaginary;

    public static bool op_Inequality(Complex a, Complex b) => !(a == b);

    public static bool Equals(Complex a, Complex b) => a.Real.Equals(b.Real) && a.Imaginary.Equals(b.Imaginary);

    public static bool IsFinite(Complex z) => double.IsFinite(z.Real) && double.IsFinite(z.Imaginary);

    public static bool IsInfinity(Complex z) => double.IsInfinity(z.Real) || double.IsInfinity(z.Imaginary);

    public static bool IsNaN(Complex z) => !Complex.IsInfinity(z) && !Complex.IsFinite(z);

    public static Complex Negate(Complex z) => -z;

    public static Complex Add(Complex a, Complex b) => a + b;

    public static Complex Add(Complex a, double b) => a + b;

    public static Complex Add(double a, Complex b) => a + b;

    public static Complex Subtract(Complex a, Complex b) => a - b;

    public static Complex Subtract(Complex a, double b) => a - b;

    public static Complex Subtract(double a, Complex b) => a - b;

    public static Complex Multiply(Complex a, Complex b) => a * b;

    public static Complex Multiply(Complex a, double b) => a * b;

    public static Complex Multiply(double a, Complex b) => a * b;

    public static Complex Divide(Complex a, Complex b) => a / b;

    public static Complex Divide(Complex a, double b) => a / b;

    public static Complex Divide(double a, Complex b) => a / b;

    public static Complex Reciprocal(Complex z) => Bare(z) == Complex.Zero ? Analytic(Complex.Zero, Complex.NaN, z) : Complex.One / z;

    public static Complex Exp(Complex z) => Complex.FromPolarCoordinates(Math.Exp(z.Real), z.Imaginary);

    public static Complex Log(Complex z) => new(Math.Log(z.Magnitude), z.Phase);

    public static Complex Log(Complex z, double baseValue) => Complex.Log(z) / Complex.Log(baseValue);

    public static Complex Log10(Complex z) => Complex.Log(z) * 0.43429448190325;

    public static Complex Sin(Complex z) => new(Math.Sin(z.Real) * Math.Cosh(z.Imaginary), Math.Cos(z.Real) * Math.Sinh(z.Imaginary));

    public static Complex Cos(Complex z) => new(Math.Cos(z.Real) * Math.Cosh(z.Imaginary), -Math.Sin(z.Real) * Math.Sinh(z.Imaginary));

    public static Complex Sinh(Complex z) => Clockwise(Complex.Sin(Anticlockwise(z)));

    public static Complex Cosh(Complex z) => Complex.Cos(Anticlockwise(z));

    public static Complex Tanh(Complex z) => Clockwise(Complex.Tan(Anticlockwise(z)));

    public static Complex Tan(Complex z)
    {
        var (x, y) = (2 * Bare(z.Real), 2 * Bare(z.Imaginary));
        var size = Math.Cos(x) + Math.Cosh(y);
        var tangent = OnVectors() ? new Complex(Math.Sin(x) / size, Math.Sinh(y) / size) : Complex.Tan(Bare(z));

        // Not 1 + tan², which cancels far from the real axis.
        var secant = double.IsInfinity(size) ? Complex.Zero : Complex.Conjugate(Complex.Cos(Bare(z))) * (2 / size);
        return Analytic(tangent, secant * secant, z);
    }

    public static Complex Sqrt(Complex z)
    {
        var (x, y, magnitude) = (Bare(z.Real), Bare(z.Imaginary), Bare(z).Magnitude);
        var large = Math.Sqrt(magnitude / 2 + Math.Abs(x) / 2);
        var root =
            !OnVectors() ? Complex.Sqrt(Bare(z))
            : x >= 0 ? new Complex(large, y == 0 ? 0 : y / (2 * large))
            : new Complex(Math.Abs(y) / (2 * large), y < 0 ? -large : large);
        return Analytic(root, Complex.Conjugate(root) * (0.5 / magnitude), z);
    }

    public static Complex Pow(Complex z, double power) => Complex.Pow(z, new Complex(power, 0));

    public static Complex Pow(Complex z, Complex power)
    {
        var (at, exponent) = (Bare(z), Bare(power));
        var logarithm = Complex.Log(at);
        var value = OnVectors() ? Complex.Exp(exponent * logarithm) : Complex.Pow(at, exponent);
        if (OnVectors() || at != Complex.Zero)
            return Carry(value, value * exponent / at * z + value * logarithm * power);
        var slope =
            exponent == Complex.One ? Complex.One
            : exponent == Complex.Zero || exponent.Real > 1 ? Complex.Zero
            : Complex.NaN;
        return Carry(value, slope * z + (exponent.Real > 0 ? Complex.Zero : Complex.NaN) * power);
    }

    // On vectors by Kahan's formulas, which are built on √(1 − z) and √(1 + z). A row on a cut is left to the trace.
    public static Complex Asin(Complex z)
    {
        if (!OnVectors())
        {
            var angle = Complex.Asin(Bare(z));
            return Analytic(angle, 1 / Leg(Bare(z), Complex.Cos(angle)), z);
        }

        var (below, above) = Roots(Bare(z));
        var leg = below * above;
        return Analytic(new(Math.Atan2(Bare(z.Real), leg.Real), Height(Complex.Conjugate(below) * above)), 1 / leg, z);
    }

    public static Complex Acos(Complex z)
    {
        if (!OnVectors())
        {
            var angle = Complex.Acos(Bare(z));
            return Analytic(angle, -1 / Leg(Bare(z), Complex.Sin(angle)), z);
        }

        var (below, above) = Roots(Bare(z));
        Complex value = new(2 * Math.Atan2(below.Real, above.Real), Height(Complex.Conjugate(above) * below));
        return Analytic(value, -1 / (below * above), z);
    }

    public static Complex Atan(Complex z)
    {
        var (plus, minus) = (1 + Anticlockwise(Bare(z)), 1 + Clockwise(Bare(z)));
        var angle =
            !OnVectors() ? Complex.Atan(Bare(z))
            : Bare(z.Real) == 0 ? Undefined()
            : Anticlockwise(Complex.Log(minus) - Complex.Log(plus)) / 2;
        return Analytic(angle, 1 / (plus * minus), z);
    }

    // The library gives a real argument the imaginary part +0, whose sign picks the side of a later cut.
    private static double Height(Complex product) => product.Imaginary == 0 ? 0 : Math.Asinh(product.Imaginary);

    private static (Complex Below, Complex Above) Roots(Complex z) =>
        z.Imaginary == 0 && Math.Abs(z.Real) >= 1 ? (Undefined(), Undefined()) : (Complex.Sqrt(1 - z), Complex.Sqrt(1 + z));

    private static Complex Undefined() => new(double.NaN, double.NaN);

    /// <summary>The root of 1 − z² that lies nearer to an estimate.</summary>
    private static Complex Leg(Complex z, Complex estimate)
    {
        var root = Complex.Sqrt(1 - z) * Complex.Sqrt(1 + z);
        return (root - estimate).Magnitude <= (root + estimate).Magnitude ? root : -root;
    }

    private static Complex Anticlockwise(Complex z) => new(-z.Imaginary, z.Real);

    private static Complex Clockwise(Complex z) => new(z.Imaginary, -z.Real);

    private static Complex Analytic(Complex value, Complex slope, Complex z) => Carry(value, slope * z);

    private static Complex Carry(Complex value, Complex carrier) =>
        new(Slopes.Carry(value.Real, carrier.Real), Slopes.Carry(value.Imaginary, carrier.Imaginary));
}
