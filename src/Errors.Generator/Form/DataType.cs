namespace Errors.Generator.Form;

/// <summary>What the passes need to know of a type.</summary>
internal enum Kind
{
    /// <summary>A type that cannot hold an input.</summary>
    Other,
    Void,
    Boolean,

    /// <summary>An integer, a character or an enum.</summary>
    Whole,
    Double,
    Single,

    /// <summary>A type that may show an input but must not give it back: a string, an object, an exception.</summary>
    Text,
    Array,
    Span,
    Tuple,
    Nullable,

    /// <summary>Its arguments are the types of its parameters, and then that of its result.</summary>
    Delegate,

    /// <summary>A generic type of the base library, such as a list, which holds any element alike.</summary>
    Generic,

    /// <summary>A type that is nothing but its fields: a struct of the project, or a plain record of another.</summary>
    Struct,

    /// <summary>A class or interface of the project.</summary>
    Class,

    /// <summary>A type variable in the <see cref="Generics"/> of an operation. Its name is its number.</summary>
    Variable,
}

/// <summary>A type, and which of its parts are <em>active</em>: those that may depend on an input.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Name">Its full name, with {0}, {1} for its arguments. For an array, its brackets.</param>
/// <param name="Arguments">The types that it holds.</param>
internal sealed record DataType(Kind Kind, string Name, EquatableArray<DataType> Arguments = default)
{
    public static readonly DataType Void = new(Kind.Void, "void");
    public static readonly DataType Boolean = new(Kind.Boolean, "bool") { IsValue = true };
    public static readonly DataType Double = new(Kind.Double, "double") { IsValue = true };
    public static readonly DataType Integer = new(Kind.Whole, "int") { IsValue = true, Range = (int.MinValue, int.MaxValue) };
    public static readonly DataType String = new(Kind.Text, "string");
    public static readonly DataType Object = new(Kind.Text, "object");

    /// <summary>Whether the value itself may depend on an input. A delegate does if it captures one.</summary>
    public bool IsActive { get; init; }

    /// <summary>Whether an active array, collection or object is written to, so that a copy cannot stand in for it.</summary>
    public bool IsWritten { get; init; }

    public bool IsValue { get; init; }

    /// <summary>Whether a span or collection can only be read.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>Whether generated code cannot name it.</summary>
    public bool IsHidden { get; init; }

    /// <summary>
    /// For another type's private type, the declaration of a <em>mirror</em> that takes its place, with {0} for the name.
    /// A mirror of a struct or class has the same fields, and one of an enum the same members.
    /// </summary>
    public string? Mirror { get; init; }

    /// <summary>The values of a whole number.</summary>
    public (double Least, double Most) Range { get; init; }

    public bool IsNumber => Kind is Kind.Double or Kind.Single;

    public bool IsComposite => Kind is Kind.Struct or Kind.Class;

    public bool HoldsInput => IsActive || Arguments.Any(argument => argument.HoldsInput);

    /// <summary>Whether traced code gives it another type. Text that shows an input keeps its own.</summary>
    public bool IsTraced => (IsActive && (IsNumber || IsComposite)) || Arguments.Any(argument => argument.IsTraced);

    public bool HoldsWritten => IsWritten || Arguments.Any(argument => argument.HoldsWritten);

    public bool HoldsHidden => IsHidden || Arguments.Any(argument => argument.HoldsHidden);

    public bool HoldsMirror => Mirror is not null || Arguments.Any(argument => argument.HoldsMirror);

    /// <summary>Whether generated code can hand its values to the user's own code, and take them from it.</summary>
    public bool IsShared => !HoldsHidden && !HoldsMirror;

    public DataType Element => Arguments[0];

    public DataType Exact => HoldsInput ? this with { IsActive = false, IsWritten = false, Arguments = Each(part => part.Exact) } : this;

    public DataType Unwritten => HoldsWritten ? this with { IsWritten = false, Arguments = Each(part => part.Unwritten) } : this;

    public DataType Active => this with { IsActive = true };

    public DataType Written => this with { IsWritten = true };

    /// <summary>The name that a message gives it.</summary>
    public string Title =>
        Kind == Kind.Array ? Element.Title + Name
        : Kind == Kind.Tuple ? $"({string.Join(", ", Arguments.Select(argument => argument.Title))})"
        : Fill(argument => argument.Title).Replace("global::", "");

    public static DataType ArrayOf(DataType element) => new(Kind.Array, "[]", [element]);

    public static DataType TupleOf(IEnumerable<DataType> items) => new(Kind.Tuple, "", [.. items]) { IsValue = true };

    public static DataType SequenceOf(DataType element) =>
        new(Kind.Generic, "global::System.Collections.Generic.IEnumerable<{0}>", [element]) { IsReadOnly = true };

    public static DataType ReadOnlySpanOf(DataType element) =>
        new(Kind.Span, "global::System.ReadOnlySpan<{0}>", [element]) { IsValue = true, IsReadOnly = true };

    public static DataType Variable(int number) => new(Kind.Variable, ((char)number).ToString());

    /// <summary>Its name with its arguments filled in.</summary>
    public string Fill(Func<DataType, string> name) =>
        Arguments.Count == 0 ? Name : string.Format(System.Globalization.CultureInfo.InvariantCulture, Name, [.. Arguments.Select(name)]);

    public EquatableArray<DataType> Each(Func<DataType, DataType> change) => [.. Arguments.Select(change)];

    /// <summary>This type, active and written wherever it or another of the same shape is.</summary>
    public DataType Join(DataType other) =>
        !other.HoldsInput || other.Arguments.Count != Arguments.Count
            ? this
            : this with
            {
                IsActive = IsActive || other.IsActive,
                IsWritten = IsWritten || other.IsWritten,
                Arguments = [.. Arguments.Zip(other.Arguments, (mine, its) => mine.Join(its))],
            };

    public bool Covers(DataType other) => Join(other) == this;

    public DataType With(int position, DataType argument) =>
        this with
        {
            Arguments = [.. Arguments.Select((old, i) => i == position ? argument : old)],
        };
}
