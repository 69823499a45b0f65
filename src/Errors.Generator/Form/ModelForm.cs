namespace Errors.Generator.Form;

/// <summary>All that the passes and writers need of a model. It holds no symbol and no position, and compares by value.</summary>
/// <param name="FileName">The name of the generated file.</param>
/// <param name="Owner">Where the companions go.</param>
/// <param name="Signature">What they take and return.</param>
/// <param name="Program">Its code; null while that does not compile.</param>
internal sealed record ModelForm(string FileName, Owner Owner, Signature Signature, Program? Program)
{
    /// <summary>Whether its slopes are differences, so that its body is only looked at for side effects.</summary>
    public bool IsNumerical { get; init; }

    /// <summary>Whether its project checks for overflow by default.</summary>
    public bool ChecksOverflow { get; init; }
}

/// <summary>The type that declares a model.</summary>
/// <param name="Namespace">Its namespace; null for the global one.</param>
/// <param name="Declarations">Its declaration and those around it, outermost first.</param>
/// <param name="TypeParameters">The type parameters of all those.</param>
internal sealed record Owner(string? Namespace, EquatableArray<string> Declarations, EquatableArray<string> TypeParameters);

/// <summary>A model's signature, and the names that were free for its generated types.</summary>
/// <param name="Name">The name of the method.</param>
/// <param name="Accessibility">Its modifiers of access.</param>
/// <param name="Parameters">Its parameters, after the receiver if it has one.</param>
/// <param name="Result">Its result. The outputs are its single numbers, and then those of its lists.</param>
internal sealed record Signature(string Name, string Accessibility, EquatableArray<Parameter> Parameters, Layout Result)
{
    public bool IsExtension { get; init; }

    /// <summary>For an override whose calls a companion could take, the type that first declares the method.</summary>
    public DataType? Overrides { get; init; }

    /// <summary>The type that it returns, as the source has it.</summary>
    public string DeclaredResult { get; init; } = "";

    /// <summary>The type of <see cref="Result"/> as code, which the Jacobian companion returns.</summary>
    public string JacobianResult { get; init; } = "";

    /// <summary>What the companions' own result types stand for.</summary>
    public Layout Shown => Result.Element ?? Result;

    public string ResultType { get; init; } = "";

    public string ArrayResultType { get; init; } = "";

    public string KernelType { get; init; } = "";

    public bool IsStatic => Parameters is not [{ Kind: ParameterKind.Receiver }, ..];

    /// <summary>The parameter that stands for the method's own object, if that holds the inputs. Only the Jacobian companion runs on it.</summary>
    public Parameter? UncertainObject => Parameters.FirstOrDefault(parameter => parameter.IsObject);

    /// <summary>A model of spans alone has no rows to go through.</summary>
    public bool HasArrayCompanion => Parameters.Any(parameter => parameter is { Kind: ParameterKind.Numbers, Layout.Numbers.Count: > 0 });

    public bool HasSequences =>
        Parameters.Any(parameter => parameter.IsSequence || parameter.Layout.Leaves.Any(leaf => leaf.Layout.Element is not null));

    /// <summary>Whether the method gets a copy of something that it could change for its caller.</summary>
    public bool CopiesArguments =>
        Parameters.Any(parameter =>
            parameter.IsSequence ? parameter.Layout.Type is not { IsReadOnly: true } || parameter.Element is not null
            : parameter.IsObject || parameter.Kind == ParameterKind.Receiver ? parameter.IsObject || parameter.Layout.Type.IsValue
            : parameter.Layout.Objects.Any() || parameter.Layout.Leaves.Any(leaf => leaf.Layout.Element is not null)
        );

    /// <summary>For each parameter of the program's entry, whether it is an input.</summary>
    public IReadOnlyList<bool> EntryTakesInput =>
        [
            .. Parameters.SelectMany(parameter =>
                parameter.Layout.Leaves.Select(leaf => parameter.IsSequence || (!parameter.IsExact && !leaf.Layout.IsExact))
            ),
        ];

    /// <summary>The lists in the result, each with the name of the parameter that holds its shape.</summary>
    public IEnumerable<(Part Part, string Shape)> Lists =>
        Result
            .Parts.Where(part => part.Layout.Element is not null)
            .Zip(Parameters.Where(parameter => parameter.Kind == ParameterKind.ResultShape), (part, shape) => (part, shape.Name));

    public bool HasLists => Lists.Any();

    public bool HasExactMembers => Result.Parts.Any(part => part.Layout.IsExact);

    /// <summary>Whether the single numbers do not tell all of the result, so that the method must also run as it was written.</summary>
    public bool NeedsPlainRun => HasLists || HasExactMembers || Result.Objects.Any(part => part.Layout.HasSubtypes) || Result.HasNullable;

    public IEnumerable<Parameter> ResultUnits => Parameters.Where(parameter => parameter.Kind == ParameterKind.ResultUnit);
}

internal enum ParameterKind
{
    /// <summary>A number, or a tuple, struct or class that is laid out flat.</summary>
    Numbers,

    /// <summary>An array, span or list of numbers, or of things that are nothing but numbers. All rows share it.</summary>
    Sequence,
    Exact,

    /// <summary>The object of an instance method, which is exact.</summary>
    Receiver,

    /// <summary>The unit that all rows and trials give a quantity of the result in. The companion finds it; its caller does not see it.</summary>
    ResultUnit,

    /// <summary>Likewise, the shape that they all give a list of the result.</summary>
    ResultShape,

    /// <summary>Whether the optional list before it is null, which a span cannot be. The companion finds that too.</summary>
    Absence,

    /// <summary>The units of one quantity in each element of the next list. The companion finds those too.</summary>
    Units,

    /// <summary>An <c>out</c> parameter. It is part of the result, and so no part of the signature's parameters.</summary>
    Output,
}

/// <summary>A parameter of a model.</summary>
/// <param name="Name">Its name, not escaped.</param>
/// <param name="Kind">How it is passed on.</param>
/// <param name="Layout">Its type, taken apart if it holds <see cref="ParameterKind.Numbers"/>.</param>
/// <param name="Declared">Its type as the source has it, with tuple names and nullable annotations.</param>
internal sealed record Parameter(string Name, ParameterKind Kind, Layout Layout, string Declared)
{
    public Constant? Default { get; init; }

    public bool IsParams { get; init; }

    /// <summary>Whether it is declared as an interface or an abstract class, and laid out as the one class behind that.</summary>
    public bool IsAbstract { get; init; }

    /// <summary>Whether it stands for <c>this</c>, laid out flat.</summary>
    public bool IsObject { get; init; }

    /// <summary>For a sequence of anything but doubles, its element. <see cref="Layout"/> is then a span of their numbers, end to end.</summary>
    public Layout? Element { get; init; }

    public bool IsSequence => Kind == ParameterKind.Sequence;

    public bool IsExact => Kind >= ParameterKind.Exact;

    /// <summary>Whether a companion's caller passes it.</summary>
    public bool IsDeclared => Kind <= ParameterKind.Exact;
}
