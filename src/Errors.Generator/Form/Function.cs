namespace Errors.Generator.Form;

/// <summary>A method, operator, accessor, constructor or lambda, for one choice of type arguments. A receiver is its first parameter.</summary>
internal sealed record Function(int Id, string Name, EquatableArray<Variable> Parameters, DataType Result, EquatableArray<Statement> Body)
{
    /// <summary>The variable in which a model's entry holds the result, before it lays that out flat.</summary>
    public const string ResultName = "result";

    public bool IsIterator { get; init; }

    /// <summary>All its statements, with those of its lambdas and local functions.</summary>
    public IEnumerable<Statement> Statements => Walk.All(Body).OfType<Statement>();

    /// <summary>For an entry whose result is more than a number, the variable of <see cref="ResultName"/>.</summary>
    public Variable Whole => Body.OfType<Declare>().Last(step => step.Variable.Name == ResultName).Variable;

    public IEnumerable<Expression> Expressions => Walk.All(Body).OfType<Expression>();
}

/// <summary>A parameter or a local variable. Its number tells it from all others of the program.</summary>
internal sealed record Variable(int Id, string Name, DataType Type, Passing Passing = Passing.Value);

/// <summary>A field of a struct or class, which may stand behind a property.</summary>
/// <param name="Owner">The type that declares it.</param>
/// <param name="Name">The name of the field or property.</param>
/// <param name="Type">Its type.</param>
internal sealed record Field(DataType Owner, string Name, DataType Type)
{
    /// <summary>Whether generated code can read it by that name.</summary>
    public bool CanRead { get; init; }

    public bool CanWrite { get; init; }

    /// <summary>For a library's type that has no such field, the code that gives it from a value {0}.</summary>
    public string? Getter { get; init; }

    /// <summary>The other way to it, if there is one.</summary>
    public Accessor? Accessor { get; init; }

    /// <summary>Where there is neither, a way to read a copy of it.</summary>
    public Accessor? Copier { get; init; }

    public bool IsReadable => CanRead || Accessor is not null || Copier is not null;
}

/// <summary>A struct or class with all its fields.</summary>
/// <param name="Type">The type.</param>
/// <param name="Fields">Its fields, inherited ones first.</param>
/// <param name="Positional">If a constructor and initializers store all fields as given, how many the constructor takes.</param>
internal sealed record Composite(DataType Type, EquatableArray<Field> Fields, int? Positional)
{
    /// <summary>For a library's type, the code that makes one from its fields {0} and {1}.</summary>
    public string? Builder { get; init; }

    /// <summary>Whether its fields are the library's value itself and an amount, which only carries the slopes.</summary>
    public bool IsAmount { get; init; }

    public string Build(string first, string second) => Builder!.Replace("{0}", first).Replace("{1}", second);
}

/// <summary>A model's code.</summary>
/// <param name="Entry">A function from the flat inputs and exact arguments to the flat outputs, which calls the model.</param>
/// <param name="Functions">All that it may call, each at the position of its number.</param>
/// <param name="Composites">The types that those take apart or put together.</param>
internal sealed record Program(Function Entry, EquatableArray<Function> Functions, EquatableArray<Composite> Composites)
{
    /// <summary>Whether it may tell an object from a copy by comparing them, or by using them as keys.</summary>
    public bool ComparesObjects =>
        Operations.Any(operation =>
            operation.Generics is { } generics && generics.Compared.Any(key => HoldsObject(generics.Variables[key]))
        )
        || Operations.Any(operation =>
            operation is { Type.Kind: Kind.Boolean, Operands: [{ Type: { IsValue: true } left }, var right] }
            && left == right.Type
            && HoldsObject(left)
        )
        || Operations.Any(operation =>
            operation
                is {
                    Type.Kind: Kind.Boolean,
                    Operands: [
                        { Type: { IsValue: false, Kind: Kind.Class or Kind.Struct or Kind.Array or Kind.Text } first },
                        { Type.IsValue: false },
                    ]
                }
            && first != DataType.String
        );

    /// <summary>Whether it may tell an object of a class from one of a derived class.</summary>
    public bool AsksForTypes =>
        Operations.Any(operation =>
            operation
                is { Subject: Form.Operations.TypeOfObject or Form.Operations.TypeTest, Operands: [{ Type.Kind: Kind.Class }, ..] }
                    or {
                        Type.Kind: Kind.Boolean,
                        Operands: [{ Type: { IsValue: false, IsComposite: true } }, { Type: { IsValue: false, IsComposite: true } }]
                    }
        );

    public IEnumerable<Operation> Operations => Functions.SelectMany(function => function.Expressions).OfType<Operation>();

    public Composite CompositeOf(DataType type) => Composites.First(composite => composite.Type.Name == type.Name);

    /// <summary>Whether a value is or holds an object, which may be equal only to itself.</summary>
    private bool HoldsObject(DataType type) =>
        !type.IsValue ? type != DataType.String
        : type.Kind == Kind.Struct ? CompositeOf(type).Fields.Any(field => HoldsObject(field.Type))
        : type.Name.Contains("ImmutableArray") || type.Arguments.Any(HoldsObject);
}
