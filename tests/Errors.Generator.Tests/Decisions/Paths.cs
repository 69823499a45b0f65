namespace Errors.Generator.Tests.Decisions;

/// <summary>Models in which an input decides the path, or in which a term overflows.</summary>
public static partial class Paths
{
    private static readonly double[] Nodes = [0, 10, 20, 30],
        Density = [1002, 1000, 998, 996];
    private static readonly Dictionary<double, double> Tabulated = new() { [2] = 4 };
    private static int calls;

    public static int Calls => calls;

    [Propagate]
    public static double OffTheCurve(double x) => x == 50 ? 0 : 3 * x;

    [Propagate]
    public static double March(double start, double room)
    {
        double t = start,
            seconds = 0;
        while (t > 40)
        {
            t -= (t - room) * 1e-4;
            seconds += 1e-2;
        }

        return seconds;
    }

    [Propagate]
    public static double Ball(double height, double restitution)
    {
        double speed = 0,
            dt = 1e-4;
        for (var i = 0; i < 8000; i++)
        {
            height += speed * dt - 4.905 * dt * dt;
            speed -= 9.81 * dt;
            if (height < 0 && speed < 0)
                speed = -restitution * speed;
        }

        return height;
    }

    [Propagate]
    public static double Window(double rate, double time) => Math.Abs(rate) < 1e-12 ? time : (Math.Exp(rate * time) - 1) / rate;

    [Propagate]
    public static double Point(double rate, double time) =>
        rate switch
        {
            0 => time,
            _ => (Math.Exp(rate * time) - 1) / rate,
        };

    [Propagate]
    public static double ByEquals(double rate, double time) => rate.Equals(0) ? time : (Math.Exp(rate * time) - 1) / rate;

    [Propagate]
    public static double Squared(double rate, double time) => rate * rate < 1e-20 ? time : (Math.Exp(rate * time) - 1) / rate;

    [Propagate]
    public static double BySign(double x, double gain) => gain * Math.Sign(x) * (1 - Math.Exp(-Math.Abs(x)));

    [Propagate]
    public static double Series(double x, double gain)
    {
        double sum = 0,
            term = x;
        for (var k = 1; Math.Abs(term) > 1e-17; k++)
            (sum, term) = (sum + term, term * x * x / (2 * k * (2 * k + 1)));
        return gain * sum;
    }

    [Propagate]
    public static double Node(double celsius, double gain)
    {
        var at = Array.BinarySearch(Nodes, celsius);
        if (at >= 0)
            return gain * Density[at];
        at = ~at;
        return gain * (Density[at - 1] + (Density[at] - Density[at - 1]) * (celsius - Nodes[at - 1]) / (Nodes[at] - Nodes[at - 1]));
    }

    [Propagate]
    public static double Lookup(double x, double gain) => gain * (Tabulated.TryGetValue(x, out var known) ? known : x * x);

    [Propagate]
    public static double Logistic(double x, double y) => y * y + 1 / (1 + Math.Exp(800 * x));

    [Propagate]
    public static double Photons(double kelvin, double gain)
    {
        double photons = 0;
        for (var nm = 400; nm <= 50_000; nm += 400)
            photons += 1 / (Math.Exp(1.4388e7 / (nm * kelvin)) - 1);
        return gain * photons;
    }

    [Propagate]
    public static double Kinked(double x, double y) =>
        x < 1 ? x * y
        : x < 1.3 ? y + 2 * (x - 1)
        : 5;

    [Propagate]
    public static double RootOfSum(ReadOnlySpan<double> parts)
    {
        var (low, high, sum) = (0.0, 100.0, parts.ToArray().Sum());
        for (var pass = 0; pass < 50; pass++)
            (low, high) = Math.Pow((low + high) / 2, 2) < sum ? ((low + high) / 2, high) : (low, (low + high) / 2);
        return low;
    }

    [Propagate]
    public static double Counted(double a, bool bisects)
    {
        Interlocked.Increment(ref calls);
        double low = 0,
            high = 10,
            step;
        while (bisects && high - low > 1e-9)
        {
            var middle = (low + high) / 2;
            (low, high) = middle * middle < a ? (middle, high) : (low, middle);
        }

        do high -= step = bisects ? 0 : (high * high - a) / (2 * high);
        while (Math.Abs(step) > 1e-12);
        return a < 1 ? a : high;
    }
}
