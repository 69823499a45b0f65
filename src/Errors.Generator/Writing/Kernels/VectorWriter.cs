using Errors.Generator.Formulas;
using Errors.Generator.Functions;
using Errors.Generator.Writing.Syntax;

namespace Errors.Generator.Writing.Kernels;

/// <summary>
/// Code on vectors, one lane a row; what is the same in every row stays on doubles. Both sides of a branch are computed,
/// and a mask picks by bits, so a NaN on the other side cannot leak.
/// </summary>
/// <remarks>
/// It is written on the base library's own vector type. A generic loop over a wrapper would depend on inlining, which
/// the JIT compiler gives up in a large model and never does in a Debug build.
/// </remarks>
internal sealed class VectorWriter : FormulaWriter
{
    public const string Alias = "ErrorsVectors";
    public const string Type = Alias + "::Vector<double>";

    private readonly BatchPlan plan;
    private readonly SortedSet<int> needed;
    private readonly Dictionary<int, int> uses = [];
    private readonly HashSet<int> fused;
    private string? running;

    /// <param name="plan">The kernel's plan.</param>
    /// <param name="roots">All that this will be asked to write, each as often as it is read.</param>
    /// <param name="known">What is already at hand.</param>
    public VectorWriter(BatchPlan plan, IReadOnlyList<int> roots, IReadOnlyDictionary<int, Text> known)
        : base(plan.Graph, plan.Names, plan.Given)
    {
        this.plan = plan;
        foreach (var pair in known)
            Written[pair.Key] = pair.Value;
        needed = Graph.NeededBy(roots, known.ContainsKey);
        foreach (var id in roots.Concat(needed.Where(id => !known.ContainsKey(id)).SelectMany(Graph.Needs)))
            uses[id] = uses.TryGetValue(id, out var count) ? count + 1 : 1;
        fused = [.. needed.Where(id => !known.ContainsKey(id)).Select(ProductIn)];
    }

    public static Text Call(string function, string arguments) => new($"{Alias}::Vector.{function}({arguments})");

    /// <summary>Whether an instruction is a single one of the processor. Any other is a long function.</summary>
    public static bool IsShort(Instruction node) =>
        node.Op != Op.Call
        || node.Function
            is Elementary.Sqrt
                or Elementary.Abs
                or Elementary.Min
                or Elementary.Max
                or Elementary.FusedMultiplyAdd
                or Elementary.CopySign
        || node.Function.IsFlat();

    /// <summary>An instruction as a vector, or a test as a mask.</summary>
    public Text Wide(int id) =>
        plan.Varies(id) ? this[id]
        : !Graph[id].IsTest ? Call("Create", this[id].Value)
        : Graph[id].Op == Op.Constant ? new Text($"{Type}.{(id == Graph.True ? "AllBitsSet" : "Zero")}")
        : Text.Conditional(this[id], new Text($"{Type}.AllBitsSet"), new Text($"{Type}.Zero"));

    /// <summary>One of two vectors, by a test that may or may not differ between rows.</summary>
    public Text Select(int test, Text then, Text otherwise) =>
        plan.Varies(test) ? Call("ConditionalSelect", $"{this[test]}, {then}, {otherwise}") : Text.Conditional(this[test], then, otherwise);

    public void Write(CodeWriter writer, IEnumerable<int> roots)
    {
        // A loop is written as a whole, after what it reads.
        foreach (var id in Graph.NeededBy(roots, id => Written.ContainsKey(id) || Graph[id].Op == Op.Last))
        {
            if (Written.ContainsKey(id) || fused.Contains(id))
                continue;
            if (Graph[id].Op == Op.Last)
                WriteLoop(writer, Graph.LoopOf(Graph[id].Data));
            else
                WriteOne(writer, id, uses[id]);
        }
    }

    protected override Text Infix(Instruction node, string symbol) =>
        plan.Varies(node.A) || plan.Varies(node.B) ? Text.Infix(Wide(node.A), symbol, Wide(node.B)) : base.Infix(node, symbol);

    protected override Text Expression(int id, Instruction node)
    {
        if (node.Op == Op.Read)
            return new Text(
                $"{Code.Support}Vectors.Read({plan.State}, {this[node.A]}{(plan.Varies(node.A) ? ", " + plan.LastPlace : "")})"
            );
        if (!plan.Varies(id))
            return base.Expression(id, node);
        if (ProductIn(id) is >= 0 and var product)
            return Call(
                "MultiplyAddEstimate",
                $"{Wide(Graph[product].A)}, {Wide(Graph[product].B)}, {Wide(product == node.A ? node.B : node.A)}"
            );

        var operands = Code.List(Enumerable.Range(0, node.Arity).Select(k => Wide(node[k]).Value));
        return node.Op switch
        {
            Op.Less => Call("LessThan<double>", operands),
            Op.LessOrEqual => Call("LessThanOrEqual<double>", operands),
            Op.Equal => Call("Equals<double>", operands),
            Op.And => Infix(node, "&"),
            Op.Or => Infix(node, "|"),
            Op.Carry => Wide(node.A),
            Op.Not => Text.Prefix("~", this[node.A]),
            Op.ToSingle => new Text($"{Code.Support}Vectors.ToSingle({operands})"),
            Op.Element => new Text($"{plan.Batch}.Element({this[node.A]}, {plan.Row})"),
            Op.Choose or Op.Branch => Select(node.A, Wide(node.B), Wide(node.C)),
            Op.Call when IsShort(node) => Call(node.Function == Elementary.Sqrt ? "SquareRoot" : node.Function.ToString(), operands),
            Op.Call => new Text(
                $"{Code.Support}Vectors.Apply({Code.Support}Elementary.{node.Function}, {(plan.IsDecisive(id) ? "true" : "false")}, {operands})"
            ),
            _ => base.Expression(id, node),
        };
    }

    /// <summary>The operand of a sum that is multiplied in the same instruction; −1 if neither is.</summary>
    private int ProductIn(int sum)
    {
        bool IsProduct(int id) =>
            Graph[id].Op == Op.Multiply
            && uses[id] == 1
            && Graph.ScopeOf(id) is { } loop
            && loop == Graph.ScopeOf(sum)
            && Graph.NameOf(id) is null;
        var node = Graph[sum];
        return node.Op != Op.Add || !plan.Varies(sum) || !plan.MayFuse(sum) ? -1
            : IsProduct(node.A) ? node.A
            : IsProduct(node.B) ? node.B
            : -1;
    }

    private Text As(int variable, int value) => plan.Varies(variable) ? Wide(value) : this[value];

    private string Any(int test) => plan.Varies(test) ? AnyLane(this[test].Value) : this[test].Value;

    private static string AnyLane(string mask) => $"{Code.Support}Vectors.Any({mask})";

    /// <summary>Gives an expression a name, so that it is computed here and once.</summary>
    private void Pin(CodeWriter writer, int id)
    {
        if (
            Graph[id].Op != Op.Constant
            && !this[id].Value.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '@')
            && this[id] is var text
        )
            writer.Line($"var {Declare(id, null)} = {text};");
    }

    // A lane that has finished goes on computing, which is harmless: no instruction can throw, and only its results are masked.
    private void WriteLoop(CodeWriter writer, Repetition loop)
    {
        var results = needed.Where(id => Graph[id].Op == Op.Last && Graph[id].Data == loop.Number && !Written.ContainsKey(id)).ToList();
        bool IsInside(int id) => Graph.ScopeOf(id)?.IsIn(loop) == true;
        var all = Graph.NeededBy(results, id => !IsInside(id) && !results.Contains(id));
        var read = all.Where(id => !IsInside(id) && !results.Contains(id)).ToList();
        var variables = all.Where(id => Graph[id].Op == Op.Carried && Graph.ScopeOf(id) == loop).ToList();
        Write(writer, read);
        foreach (var id in read)
            Pin(writer, id);

        writer.Gap();
        foreach (var id in variables)
            writer.Line($"var {Declare(id, null)} = {As(id, Graph.ValuesOf(id).Initial)};");
        foreach (var id in results)
            writer.Line($"{(plan.Varies(id) ? Type : Graph[id].IsTest ? "bool" : "double")} {Declare(id, null)} = default;");

        var (outer, isMasked) = (running, plan.Varies(loop.Continues));
        var entered =
            outer is null ? Wide(loop.Entered).Value
            : loop.Entered == Graph.True ? outer
            : $"{outer} & {Wide(loop.Entered).AtLeast(Binding.Primary)}";
        if (isMasked || plan.Varies(loop.Entered))
            writer.Line($"var {running = Names.Take("running")} = {entered};");
        var isEntered = running != outer ? AnyLane(running!) : Any(loop.Entered);
        using (writer.Block(isEntered == "true" ? "while (true)" : $"if ({isEntered}) while (true)"))
            WritePass(writer, loop, variables, results, isMasked);
        writer.Gap();
        running = outer;
    }

    private void WritePass(CodeWriter writer, Repetition loop, List<int> variables, List<int> results, bool isMasked)
    {
        Write(writer, [loop.Continues, .. results.Select(id => Graph[id].A)]);
        if (isMasked)
        {
            foreach (var id in results)
                writer.Line($"{this[id]} = {Code.Support}Vectors.Select({running}, {Wide(Graph[id].A)}, {this[id]});");
            writer.Line($"{running} &= {this[loop.Continues]};");
            writer.Line($"if (!{AnyLane(running!)}) break;");
        }
        else
        {
            using var _ = writer.Block($"if ({Text.Prefix("!", this[loop.Continues])})");
            foreach (var id in results)
                writer.Line($"{this[id]} = {As(id, Graph[id].A)};");
            writer.Line("break;");
        }

        // All next values are computed before any variable changes.
        var changing = variables.FindAll(id => Graph.ValuesOf(id).Next != id);
        Write(writer, changing.Select(id => Graph.ValuesOf(id).Next));
        var next = changing.ConvertAll(id => As(id, Graph.ValuesOf(id).Next).Value);
        if (changing.Count > 0)
            writer.Line(
                changing.Count == 1
                    ? $"{this[changing[0]]} = {next[0]};"
                    : $"({Code.List(changing.Select(id => this[id].Value))}) = ({Code.List(next)});"
            );
    }
}
