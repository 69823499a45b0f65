namespace Errors.Generator.Tests.Language;

/// <summary>Models that change something under one name and read it under another, or ask what a thing is.</summary>
internal static partial class Changes
{
    private static readonly double[] Weights = [1, 3, 4];
    private static readonly double[,] Matrix =
    {
        { 4, 1 },
        { 2, 3 },
    };

    private static readonly double[,] FromOne = CountedFromOne();
    private static readonly IPiece[] Pieces = [new Line([2, 3]), new Parabola([1, 0, 4])];
    private static readonly Line[] Bands = [new([2, 3]), new(null)];

    internal interface IPiece
    {
        double[] Coefficients { get; }
    }

    private static int Order => Weights.Length - 3;

    [Propagate]
    public static double CopyOfATable(double x, double y)
    {
        var weights = Weights.ToArray();
        var total = Normalize(weights);
        return weights[0] * x + weights[1] * y * total;
    }

    [Propagate]
    public static double CopyOfAMatrix(double x, double y)
    {
        var matrix = (double[,])Matrix.Clone();
        return Eliminate(matrix) * matrix[1, 1] * x + y;
    }

    [Propagate]
    public static double FilledList(double x, double y)
    {
        var list = new List<double>();
        return (Fill(list) + Fill(list)) * x + list.Count * y;
    }

    [Propagate]
    public static double FilledByALibrary(double x, double y)
    {
        var list = new LinkedList<double>(Weights);
        _ = list.AddAfter(list.First!, 9);
        return list.Count * x * y;
    }

    [Propagate]
    public static double TwoNames(double x, double y)
    {
        var list = new List<double>();
        var same = list;
        return ReferenceEquals(list, same) ? x : y;
    }

    [Propagate]
    public static double CountedQuery(double x, double y) => Enumerable.Range(0, 3).Select(_ => x *= y).Count() * x;

    [Propagate]
    public static double ZippedQuery(double x, double y) =>
        Weights.Select(weight => x += weight * y).Zip([1.0, 2], (a, b) => a * b).Sum() + x;

    [Propagate]
    public static double InAndOut(double x, double y)
    {
        var pair = new Pair(x, y);
        Pair.Forward(pair, new Pair(2, 3), out pair);
        pair.Mix(pair);
        return pair.A * pair.B;
    }

    [Propagate]
    public static double InAndItsArray(double x, double y)
    {
        double[] terms = [x * y];
        return Doubled(terms[0], terms);
    }

    [Propagate]
    public static double MethodGroup(double x, double y)
    {
        var pair = new Pair(x, y);
        Func<double> next = pair.Next;
        return next() * next() + pair.A;
    }

    [Propagate]
    public static double KindOfCollection(double x, double y)
    {
        IEnumerable<double> items = x > y ? new[] { x, y } : new List<double> { y };
        return items is double[] array ? array[0] * array[1]
            : items is IList<double> list ? list[0] * 3
            : 0;
    }

    [Propagate]
    public static double View(double x, double y)
    {
        List<double> list = [x];
        var view = list.AsReadOnly();
        list.Add(x * y);
        return view.Sum() * Array.AsReadOnly([y])[0];
    }

    [Propagate]
    public static double FailedCast(double x, double y)
    {
        Shape shape = x > 1 ? new Circle(x) : new Square(y);
        try
        {
            return ((Square)shape).Side * x;
        }
        catch (InvalidCastException)
        {
            return y * y;
        }
    }

    [Propagate]
    public static double Missing(double x, double y)
    {
        double? counted = x;
        counted++;
        double?[] items = [counted, null, x > 0 ? y : null];
        return items.Average()!.Value * items.Max()!.Value + items.Min()!.Value;
    }

    [Propagate]
    public static double SharedList(double x, double y)
    {
        var series = new Series([x]);
        var copy = series;
        return series == copy ? x : y;
    }

    [Propagate]
    public static double TablesOfTwoTypes(double x, double y)
    {
        var sum = 0.0;
        foreach (var coefficient in Pieces[x < 1 ? 0 : 1].Coefficients)
            sum = sum * y + coefficient;
        return sum * x;
    }

    [Propagate]
    public static double TableOrNull(double x, double y)
    {
        var (band, sum) = (Bands[x < 1 ? 0 : 1], 0.0);
        foreach (var coefficient in band.Coefficients != null ? band.Coefficients : Weights)
            sum = sum * y + coefficient;
        return sum * x;
    }

    [Propagate]
    public static double GuardedRecursion(double x, double y) => Order == 0 ? x * y : x / Factorial(Order);

    [Propagate]
    public static double TableFromOne(double x, double y) => FromOne[1, x < 1 ? 1 : 2] * x * y;

    [Propagate]
    public static double ShrinkingSpan(double x, double y)
    {
        ReadOnlySpan<double> rest = Weights;
        while (rest.Length > 1 && rest[0] < x)
            rest = rest[1..];
        return rest[0] * x * y;
    }

    [Propagate]
    public static double SwappedBuffers(double x, double y)
    {
        Span<double> now = stackalloc double[] { x, y },
            next = stackalloc double[2];
        for (var pass = 0; pass < 3; pass++)
        {
            (next[0], next[1]) = (now[0] * now[1], now[0] + 1);
            var old = now;
            now = next;
            next = old;
        }

        return now[0];
    }

    [Propagate]
    public static double SideOfACut(double x, double y)
    {
        System.Numerics.Complex sine = x / 4;
        return y * (System.Numerics.Complex.Sqrt(1 - sine * sine) - 2).Phase + x * (System.Numerics.Complex.Acos(sine) - 4).Phase;
    }

    [Propagate]
    public static double NamedLikeItsHelper(double x, double y)
    {
        var Scaled = Changes.Scaled(x * y);
        return Scaled * x;
    }

    [Propagate]
    public static double SplitSpan(double x, double y)
    {
        Split(stackalloc double[] { x, y, 3 }, out var left, out var right);
        return left[0] * right[0];
    }

    [Propagate]
    public static double InASpanAndThroughARef(double x, double y)
    {
        Span<Pair> pairs = [new(x, y), new(2, 3)];
        Pair.Forward(pairs[0], pairs[1], out pairs[0]);
        var pair = pairs[0];
        ref var same = ref pair;
        Pair.Forward(pair, pairs[1], out same);
        return pair.A * pair.B;
    }

    [Propagate]
    public static double ConvertedForIn(double x, double y)
    {
        var count = 2;
        return Counted(count, ref count) * x + count * y;
    }

    private static double Scaled(double x) => 2 * x;

    private static double Counted(in double start, ref int count) => ++count * start;

    private static void Split(Span<double> all, out Span<double> left, out Span<double> right)
    {
        left = all[..1];
        right = all[1..];
    }

    private static double Factorial(int n) => n == 1 ? 1 : n * Factorial(n - 1);

    private static double[,] CountedFromOne()
    {
        var table = (double[,])Array.CreateInstance(typeof(double), [2, 3], [1, 1]);
        (table[1, 1], table[1, 2], table[2, 2], table[2, 3]) = (2, 3, 5, 7);
        return table;
    }

    private static double Normalize(double[] weights)
    {
        var total = weights.Sum();
        for (var i = 0; i < weights.Length; i++)
            weights[i] /= total;
        return total;
    }

    private static int Eliminate(double[,] matrix)
    {
        matrix[1, 1] -= matrix[1, 0] / matrix[0, 0] * matrix[0, 1];
        return 1;
    }

    private static int Fill(List<double> list)
    {
        list.Add(3);
        return list.Count;
    }

    private static double Doubled(in double first, double[] terms)
    {
        terms[0] *= 2;
        return first;
    }

    internal struct Pair(double a, double b)
    {
        public double A = a;
        public double B = b;

        public static void Forward(in Pair a, in Pair b, out Pair result) => Cross(a, b, out result);

        public void Mix(in Pair other)
        {
            A = other.B * 2;
            B = other.A * 3 + 1;
        }

        public double Next() => A += B;

        private static void Cross(in Pair a, in Pair b, out Pair result)
        {
            result.A = a.B * b.A + 1;
            result.B = a.A * b.B;
        }
    }

    internal record struct Series(List<double> Items);

    internal sealed record Line(double[] Coefficients) : IPiece;

    internal sealed record Parabola(double[] Coefficients) : IPiece;

    internal abstract record Shape;

    internal sealed record Circle(double Radius) : Shape;

    internal sealed record Square(double Side) : Shape;
}
