using Errors.Generator.Functions;

namespace Errors.Generator.Form;

/// <summary>Something that gives a value. Its operands are evaluated from left to right. Only a call or an operation has effects.</summary>
internal abstract record Expression(DataType Type, EquatableArray<Expression> Operands)
{
    /// <summary>The number under which the reader knows its place in the source; zero for none.</summary>
    public int Site { get; init; }
}

/// <summary>A constant; with the value null, the default of its type.</summary>
internal sealed record Constant(object? Value, DataType Type) : Expression(Type, [])
{
    public static readonly Constant True = new(true, DataType.Boolean);
    public static readonly Constant False = new(false, DataType.Boolean);

    private bool IsNegative => Value is double and 0.0 or float and 0f && 1 / Convert.ToDouble(Value, null) < 0;

    public static Constant Of(int value) => new(value, DataType.Integer);

    // As objects, the two zeros are equal.
    public bool Equals(Constant? other) => base.Equals(other) && Equals(Value, other.Value) && IsNegative == other.IsNegative;

    public override int GetHashCode() => (Type, Value).GetHashCode();
}

internal sealed record Local(Variable Variable) : Expression(Variable.Type, []);

/// <summary>An operator of the language on numbers and bools.</summary>
internal sealed record Primitive(Operator Operator, DataType Type, EquatableArray<Expression> Operands) : Expression(Type, Operands)
{
    public bool IsChecked { get; init; }

    /// <summary>For a comparison of real numbers that helps to decide the result, what it is; null for a guard.</summary>
    public Decision? Decision { get; init; }

    public bool IsComparison => Operator is >= Operator.Less and <= Operator.NotEqual;
}

/// <summary>A function in the table of slopes.</summary>
internal sealed record Apply(Elementary Function, DataType Type, EquatableArray<Expression> Operands) : Expression(Type, Operands)
{
    /// <summary>For <c>Abs</c>, whose kink is one edge of a narrow window.</summary>
    public Decision? Decision { get; init; }
}

/// <summary>A field of a struct or class.</summary>
internal sealed record Member(Field Field, DataType Type, EquatableArray<Expression> Operands) : Expression(Type, Operands)
{
    public Member(Expression owner, Field field)
        : this(field, field.Type, [owner]) { }

    public Expression Owner => Operands[0];
}

/// <summary>The same object or elements under another type, as an array is under a span or a class under its base.</summary>
internal sealed record Cast(DataType Type, EquatableArray<Expression> Operands) : Expression(Type, Operands)
{
    public Expression Value => Operands[0];
}

/// <summary>A value made active, or the bare value of an active one. Only the activity pass makes these.</summary>
internal sealed record Coercion(DataType Type, EquatableArray<Expression> Operands) : Expression(Type, Operands)
{
    public Expression Value => Operands[0];
}

/// <summary>A call of a function whose body was read.</summary>
/// <param name="Function">The function's number.</param>
/// <param name="Type">Its result.</param>
/// <param name="Operands">Its arguments, the receiver first.</param>
/// <param name="Original">The same call of the method as it was written; null if that cannot be made.</param>
internal sealed record Call(int Function, DataType Type, EquatableArray<Expression> Operands, Operation? Original)
    : Expression(Type, Operands)
{
    /// <summary>Whether it calls a local function, which shares the caller's variables.</summary>
    public bool IsLocal { get; init; }

    public Operation? AsWritten => Original is null ? null : Original with { Operands = Operands };
}

internal sealed record Lambda(Function Function, DataType Type) : Expression(Type, []);

/// <summary>A place in the source where an input may decide the path.</summary>
/// <param name="Quote">Its text.</param>
/// <param name="IsInLoop">Whether a loop stands around it.</param>
internal sealed record Decision(string Quote, bool IsInLoop);

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Negate,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    Not,
    AndAlso,
    OrElse,
    And,
    Or,
    Xor,
    Complement,
    ShiftLeft,
    ShiftRight,
    UnsignedShiftRight,

    /// <summary>From one number type to another.</summary>
    Convert,
}
