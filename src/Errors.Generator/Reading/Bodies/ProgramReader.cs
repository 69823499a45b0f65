using Errors.Generator.Diagnostics;
using Errors.Generator.Form;
using Errors.Generator.Reading.Libraries;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Bodies;

/// <summary>The functions that one method can give rise to.</summary>
internal enum Reading
{
    /// <summary>Its body. For a constructor, that sets up an object which is already there.</summary>
    Body,

    /// <summary>Its body, with its <c>in</c> parameters as references.</summary>
    Aliased,

    /// <summary>Makes an object and runs a constructor on it.</summary>
    Creation,

    /// <summary>Picks among the project's implementations of a virtual method.</summary>
    Dispatch,

    /// <summary>Applies its <c>[Derivative]</c> rule.</summary>
    Rule,

    /// <summary>Applies the Jacobian companion of another assembly's model.</summary>
    Jacobian,

    /// <summary>Samples a member of UnitsNet.</summary>
    Quantity,
}

/// <summary>Reads every function that a model reaches, each once.</summary>
internal sealed class ProgramReader
{
    private const int MostFunctions = 2_000;

    private readonly Dictionary<ISymbol, Dictionary<Reading, int>> numbers = new(SymbolEqualityComparer.Default);
    private readonly List<(IMethodSymbol Method, Reading Reading)> wanted = [];
    private int ids;

    public ProgramReader(Sources sources)
    {
        Sources = sources;
        Types = new TypeReader(sources);
        Fields = new FieldReader(sources, Types);
        Spellings = new Spellings(sources, Types, Fields);
        Layouts = new Layouts(sources, Types, Fields);
        State = new HiddenState(sources);
    }

    public Sources Sources { get; }

    public TypeReader Types { get; }

    public FieldReader Fields { get; }

    public Spellings Spellings { get; }

    public Layouts Layouts { get; }

    public HiddenState State { get; }

    /// <summary>A number for a variable, a label, a lambda or a local function.</summary>
    public int NewId() => ++ids;

    /// <summary>The number of a function, which is read later.</summary>
    public int FunctionFor(IMethodSymbol method, Reading reading)
    {
        if (!numbers.TryGetValue(method, out var known))
            numbers[method] = known = [];
        if (known.TryGetValue(reading, out var number))
            return number;
        wanted.Add((method, reading));
        return known[reading] = wanted.Count - 1;
    }

    /// <summary>Reads all that the entry calls.</summary>
    public Program Finish(Function entry)
    {
        var functions = new List<Function>();
        while (functions.Count < wanted.Count && !Sources.Findings.HasErrors)
        {
            var (method, reading) = wanted[functions.Count];
            functions.Add(new BodyReader(this, method).Read(reading));
            if (wanted.Count > MostFunctions)
                Sources.Findings.Add(Rules.TooLarge, 0, $"it needs more than {MostFunctions} helpers. Split it into several models.");
        }

        // Of the classes, only those that are made or laid out flat: the others' fields would draw in the whole project.
        var composites = new List<Composite>();
        for (var i = 0; i < Types.Composites.Count && i < MostFunctions; i++)
        {
            if (
                Types.Read(Types.Composites[i]) is { Kind: Kind.Struct } or { Mirror: not null }
                || Layouts.WasTakenApart(Types.Composites[i])
            )
                composites.Add(Fields.CompositeOf(Types.Composites[i]));
        }

        return new Program(entry, [.. functions], [.. composites]);
    }
}
