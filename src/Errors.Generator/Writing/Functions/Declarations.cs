using Errors.Generator.Analysis;
using Errors.Generator.Form;
using Errors.Generator.Writing.Syntax;

namespace Errors.Generator.Writing.Functions;

/// <summary>The members that a kernel needs beside the model's functions. Each is named and noted when code first asks for it.</summary>
internal sealed class Declarations
{
    private readonly Dictionary<object, string> named = [];
    private readonly ModelForm model;

    public Declarations(ModelForm model, Traced? traced)
    {
        (this.model, Traced) = (model, traced);
        string[] kernel =
        [
            "Outputs",
            "IsPure",
            "Traits",
            "Depends",
            "Differentiate",
            "Run",
            "Run512",
            "Temporaries",
            "TraceJacobian",
            "Evaluate",
            "Trace",
        ];
        Names = new Names([.. model.Owner.TypeParameters, .. kernel, "ReadState", "Plain", Kernel]);
        (Real, TracedClass) = (Names.Take("TReal"), Names.Take("Traced"));
    }

    public Traced? Traced { get; }

    public Program Program => model.Program!;

    public bool ChecksOverflow => model.ChecksOverflow;

    public string Kernel => model.Signature.KernelType;

    public Names Names { get; }

    /// <summary>The differentiable number type.</summary>
    public string Real { get; }

    /// <summary>The class, generic in that type, which holds all that is active.</summary>
    public string TracedClass { get; }

    /// <summary>The one type of all active objects.</summary>
    public string? Tracked => named.TryGetValue(Kind.Class, out var name) ? name : null;

    public SortedSet<string> Usings { get; } = new(StringComparer.Ordinal);

    /// <summary>What is still to be written in the traced class.</summary>
    public Queue<Action<CodeWriter>> Active { get; } = [];

    /// <summary>What is still to be written in the kernel.</summary>
    public Queue<Action<CodeWriter>> Passive { get; } = [];

    /// <summary>What is still to be written in a class of the file: the runtime binds no accessor in a generic type.</summary>
    public Queue<Action<CodeWriter>> Outside { get; } = [];

    public string AccessorClass => Kernel + "Accessors";

    public static void Flush(Queue<Action<CodeWriter>> pending, CodeWriter writer)
    {
        while (pending.Count > 0)
        {
            writer.Gap();
            pending.Dequeue()(writer);
        }
    }

    /// <summary>The name of a member, which is written later if this is the first that anything asks for it.</summary>
    public string Declare(object key, string stem, Queue<Action<CodeWriter>>? place, Action<CodeWriter, string> write)
    {
        if (named.TryGetValue(key, out var name))
            return name;
        named[key] = name = Names.Take(stem);
        place?.Enqueue(writer => write(writer, name));
        return name;
    }

    public static string Stem(string name) =>
        Identifiers.Capitalize(string.Concat(name.Split('.')[^1].Where(c => char.IsLetterOrDigit(c)).SkipWhile(char.IsDigit)));

    /// <summary>A type as code. What is active has a counterpart: a differentiable number, a struct of those, or a tracked object.</summary>
    public string NameOf(DataType type)
    {
        switch (type)
        {
            case { IsActive: true, IsNumber: true }:
                return Real;
            case { IsActive: true, Kind: Kind.Class }:
                return Declare(Kind.Class, "Tracked", null, (_, _) => { });
            case { IsActive: true, Kind: Kind.Struct }:
                return Declare(type.Exact, "Traced" + Stem(type.Name.Split('<')[0]), Active, (writer, name) =>
                    WriteStruct(writer, name, type)
                );
            case { Mirror: { } mirror }:
                return Declare((nameof(type.Mirror), type.Name), "Mirror" + Stem(type.Name), Passive, (writer, name) =>
                    WriteMirror(writer, mirror.Replace("{0}", name), type)
                );
            case { Kind: Kind.Array }:
                var (element, ranks) = Split(type);
                return element + string.Concat(ranks);
            case { Kind: Kind.Tuple }:
                return type.Arguments.Count == 1
                    ? $"global::System.ValueTuple<{NameOf(type.Element)}>"
                    : $"({Code.List(type.Arguments.Select(NameOf))})";
            case { Kind: Kind.Delegate, IsTraced: true }
                when !type.Name.Contains("{0}")
                    || type.Name.Contains("Comparison") && type.Arguments[0].IsTraced != type.Arguments[1].IsTraced:
                var parts = type.Arguments.Where(part => part.Kind != Kind.Void).Select(NameOf);
                return $"global::System.{(type.Arguments[^1].Kind == Kind.Void ? "Action" : "Func")}<{Code.List(parts)}>";
            default:
                return type.Fill(NameOf);
        }
    }

    /// <summary>The innermost element type of an array, and its brackets from the outermost on.</summary>
    public (string Element, List<string> Ranks) Split(DataType array)
    {
        var ranks = new List<string>();
        for (; array.Kind == Kind.Array; array = array.Element)
            ranks.Add(array.Name);
        return (NameOf(array), ranks);
    }

    /// <summary>The name of a field in the counterpart of its struct or class.</summary>
    public string NameOf(Field field) =>
        field.Owner.Kind == Kind.Struct ? Identifiers.Escape(field.Name) : Declare(field, Stem(field.Name), null, (_, _) => { });

    /// <summary>Whether an active object keeps a field itself, and not in the user's object behind it.</summary>
    public bool Holds(Field field) =>
        field.Owner.Kind == Kind.Struct
        || Traced!.TypeOf(field).IsTraced
        || (field.Accessor is null && !(field.CanRead && field.CanWrite) && field.Owner.IsHidden | Unset.Contains(field));

    /// <summary>The fields that traced code sets or reads in an active object, and has no way to in the user's.</summary>
    private HashSet<Field> Unset =>
        field ??= [
            .. Traced!
                .Functions.Values.Append(Traced.Entry)
                .SelectMany(function => function.Statements)
                .OfType<Assign>()
                .Select(assign => assign.Target)
                .OfType<Member>()
                .Where(member => member.Owner.Type.IsActive)
                .Select(member => member.Field),
            .. Traced
                .Functions.Values.SelectMany(function => function.Expressions)
                .OfType<Member>()
                .Select(member => member.Field)
                .Where(each => !each.CanRead),
        ];

    public string NameOf(Accessor accessor)
    {
        var isOutside = model.Owner.TypeParameters.Count > 0 && !accessor.Copies;
        var name = Declare(
            accessor,
            "Private" + Stem(accessor.Name.Replace("k__BackingField", "")),
            isOutside ? Outside : Passive,
            (writer, own) => AccessorWriter.Write(writer, own, accessor, this)
        );
        return $"{(isOutside ? AccessorClass : Kernel)}.{name}";
    }

    private void WriteStruct(CodeWriter writer, string name, DataType type) =>
        WriteFields(writer, $"public struct {name}", type, Traced!.TypeOf);

    private void WriteMirror(CodeWriter writer, string declaration, DataType type)
    {
        if (type.IsComposite)
            WriteFields(writer, declaration, type, field => field.Type.HoldsHidden ? DataType.Object : field.Type);
        else
            writer.Line(declaration);
    }

    private void WriteFields(CodeWriter writer, string declaration, DataType type, Func<Field, DataType> typeOf)
    {
        using var _ = writer.Block(declaration);
        foreach (var field in Program.CompositeOf(type).Fields)
            writer.Line($"public {NameOf(typeOf(field))} {Identifiers.Escape(field.Name)};");
    }
}
