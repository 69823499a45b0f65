using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Errors.Generator.Analysis;
using Errors.Generator.Diagnostics;
using Errors.Generator.Form;
using Errors.Generator.Formulas;

namespace Errors.Generator.Inlining;

/// <summary>
/// Runs a program on symbols to get its formula: calls are inlined, structs and objects are broken into numbers, and
/// branches become selections. This file has the state of that run, and how two states come together.
/// </summary>
internal sealed partial class Inliner
{
    private const int MostInputs = 48;
    private const int MostSteps = 40_000;

    // Forward differentiation writes about two operations for each pair of an instruction and an input behind it.
    // Past these bounds the code would outgrow the body, or what the JIT compiler still optimizes, and tracing does better.
    private const int MostPairs = 1_500;
    private const int MostPairsPerInstruction = 8;

    private const int NotesCell = 0;
    private const string TooLarge = "the model is too large for one formula";
    private const string NoNumber =
        "it comes from something that vectors cannot hold, such as text or an object that changes from pass to pass";

    private readonly Program program;
    private readonly Graph graph = new();
    private readonly List<Slot> slots = [];
    private readonly Dictionary<int, string> cellNames = [];
    private Frame frame = new(null);

    /// <summary>What each variable, field and element holds.</summary>
    private ImmutableSortedDictionary<int, Value> cells = ImmutableSortedDictionary<int, Value>.Empty;

    /// <summary>The rows that are here, of those that began this pass of the innermost loop.</summary>
    private int path;

    /// <summary>The rows that must be traced. What they go on to compute does not matter.</summary>
    private int fails;

    private Repetition? loop;
    private int cellCount = NotesCell + 1;
    private int branches;
    private int steps;

    private Inliner(Program program) => this.program = program;

    private bool IsReached => path != graph.False;

    /// <summary>Gives null for a model that must run row by row, and says why.</summary>
    public static Formula? Run(Program program, Signature signature, Effects effects, Findings findings)
    {
        try
        {
            if (!effects.IsPure)
                throw new NoFormulaException("it may have a side effect") { Site = effects.Cause };
            return new Inliner(program).Run(signature);
        }
        catch (NoFormulaException refusal)
        {
            findings.Add(Rules.RowByRow, refusal.Site, refusal.Message);
            return null;
        }
    }

    private static int BitCount(ulong bits) => bits == 0 ? 0 : 1 + BitCount(bits & (bits - 1));

    private static int IdOf(Value value) => value is Value.Node node ? node.Id : throw new NoFormulaException(NoNumber);

    private Formula Run(Signature signature)
    {
        var (parameters, isInput) = (program.Entry.Parameters, signature.EntryTakesInput);
        var numbers = parameters.Where((parameter, i) => isInput[i] && parameter.Type.IsNumber).ToList();
        if (numbers.Count > MostInputs || signature.HasLists)
            throw new NoFormulaException(signature.HasLists ? "it returns a list" : $"it has more than {MostInputs} inputs");
        for (var k = 0; k < numbers.Count; k++)
            graph.Name(graph.Add(new Instruction(Op.Input, Data: k)), numbers[k].Name);

        (path, fails, lacksTables) = (graph.True, graph.False, graph.False);
        cells = cells.Add(NotesCell, new Value.Node(graph.Add(new Instruction(Op.Constant, Sort: Sort.Notes))));
        var (arguments, position) = (new List<Place>(), graph.Constant(0));
        foreach (var (parameter, i) in parameters.Select((parameter, i) => (parameter, i)))
        {
            // The kernel keeps the length of a span under the span's number.
            var length =
                parameter.Type.IsNumber || !isInput[i]
                    ? graph.Constant(1)
                    : IdOf(FromOutside(new Local(parameter with { Type = DataType.Integer })));
            arguments.Add(
                NewCell(
                    !isInput[i] ? FromOutside(new Local(parameter))
                    : parameter.Type.IsNumber ? new Value.Node(numbers.IndexOf(parameter))
                    : new Value.Sequence(new Source.Inputs(), position, length)
                )
            );
            position = isInput[i] ? Sum(position, length) : position;
        }

        var result = Inline(program.Entry, arguments, null);
        if (!IsReached)
            throw new NoFormulaException("it always throws");
        var formula = new Formula(graph, numbers.Count, result.Nodes, graph.Or(lacksTables, fails), IdOf(cells[NotesCell]), slots)
        {
            HasSequences = signature.HasSequences,
            IsForRowsOnly = isForRowsOnly,
        };
        Check(formula);
        return formula;
    }

    private void Check(Formula formula)
    {
        List<int> roots = [.. formula.Outputs, formula.Fails, formula.Notes];
        var needed = graph.NeededBy(roots);
        bool IsMisplaced(int id) =>
            graph[id].Op is not (Op.Last or Op.Carried)
            && graph.Needs(id).Any(other => graph.ScopeOf(other) is { } inner && !graph.ScopeOf(id)!.IsIn(inner));
        if (roots.Exists(root => graph.ScopeOf(root) is not null) || needed.Any(IsMisplaced))
            throw new NoFormulaException("a query or a lambda outlives the pass of the loop that made it");

        var moves = Derivatives.MovedBy(formula, needed);
        var counts = needed.Where(id => graph[id].Sort != Sort.Notes).Select(id => Math.Max(1, BitCount(moves[id]))).ToList();
        if (counts.Sum() > Math.Min(MostPairs, 100 + MostPairsPerInstruction * counts.Count))
            throw new NoFormulaException(TooLarge);
    }

    private void Step()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (++steps > MostSteps)
            throw new NoFormulaException(TooLarge);
    }

    private Place Cell(int cell) =>
        new(() => cells.TryGetValue(cell, out var value) ? value : Value.Nothing, value => cells = cells.SetItem(cell, Named(value, cell)));

    private Place NewCell(Value value, string? name = null)
    {
        if (name is not (null or "t" or "chosen" or "holds" or "subject" or "item"))
            cellNames[cellCount] = name;
        var place = Cell(cellCount++);
        place.Store(value);
        return place;
    }

    private Value Named(Value value, int cell)
    {
        if (value is Value.Node node && cellNames.TryGetValue(cell, out var name))
            graph.Name(node.Id, name);
        return value;
    }

    /// <summary>Sends the rows that are here to be traced, if a condition holds for them.</summary>
    private void Fail(int condition) => fails = graph.Or(fails, graph.And(path, condition));

    /// <summary>Runs both sides of a condition, and joins their values and cells.</summary>
    private Value Fork(int test, Func<Value> then, Func<Value> otherwise)
    {
        if (test == graph.True || test == graph.False)
            return test == graph.True ? then() : otherwise();

        var (before, above, jumpsBefore) = (cells, path, JumpCount);
        path = graph.And(above, test);
        var first = new State(IsReached ? then() : Value.Nothing, path, cells);
        (cells, path) = (before, graph.And(above, graph.Not(test)));
        var second = new State(IsReached ? otherwise() : Value.Nothing, path, cells);
        var joined = Join(test, first, second);

        // Rows that failed on one side may as well go on with the others.
        (cells, path) = (joined.Cells, JumpCount == jumpsBefore && joined.Path != graph.False ? above : joined.Path);
        return joined.Value;
    }

    /// <summary>Two states as one, where a test tells the rows of the first from those of the second.</summary>
    private State Join(int test, State first, State second)
    {
        if (first.Path == graph.False || second.Path == graph.False)
            return first.Path == graph.False ? second : first;

        // A table that is read to be selected may be missing, and that must fail the rows of both sides.
        path = graph.Or(first.Path, second.Path);
        var branch = new Branch(graph, test, ++branches);
        var (value, joined) = (Select(branch, test, first.Value, second.Value), second.Cells);
        foreach (var cell in first.Cells)
        {
            var isShared = second.Cells.TryGetValue(cell.Key, out var other);
            if (!ReferenceEquals(other, cell.Value))
                joined = joined.SetItem(cell.Key, isShared ? Named(Select(branch, test, cell.Value, other!), cell.Key) : cell.Value);
        }

        steps += first.Cells.Count / 16;
        return new State(value, path, joined);
    }

    private Value Select(Branch branch, int test, Value a, Value b)
    {
        if (a == b)
            return a;
        if (a is Value.Unusable || b is Value.Unusable)
            return Value.Nothing;
        if (a is Value.Group x && b is Value.Group y)
            return new Value.Group([.. x.Members.Zip(y.Members, (p, q) => Select(branch, test, p, q))]);
        if (!a.HasShapeOf(b) && AsTable(a) is { } first && AsTable(b) is { } second)
            (a, b) = (first, second);
        if (!a.HasShapeOf(b))
            return new Value.Choice(test, a, b);

        var others = new Queue<int>(b.Nodes);
        return a.Map(id => graph[id].Sort == Sort.Number ? branch.Select(id, others.Dequeue()) : graph.Choose(test, id, others.Dequeue()));
    }

    /// <summary>Does something with whichever value a choice has.</summary>
    private Value Either(Value value, Func<Value, Value> use) =>
        value is Value.Choice choice ? Fork(choice.Test, () => Either(choice.Then, use), () => Either(choice.Otherwise, use))
        : value is Value.Null ? Throw()
        : use(value);

    private Value Throw()
    {
        Fail(graph.True);
        path = graph.False;
        return Value.Nothing;
    }

    /// <summary>Some rows at a point of the program, with a value and what the cells hold for them.</summary>
    private sealed record State(Value Value, int Path, ImmutableSortedDictionary<int, Value> Cells);
}
