using Errors.Generator.Form;
using Errors.Generator.Formulas;

namespace Errors.Generator.Inlining;

// What comes from outside the model. Numbers and tables of them become slots, which the kernel reads once for all rows.
internal sealed partial class Inliner
{
    /// <summary>Whether a slot could not be read. That fails all rows, which saves a test on each path and in each pass of a loop.</summary>
    private int lacksTables;

    /// <summary>Whether the model has asked if something from outside is null or of some type, and so may not need all of it.</summary>
    private bool asksWhatIsThere;

    private bool isForRowsOnly;

    private static bool IsNumeric(DataType type) => type.IsNumber || type.Kind is Kind.Whole or Kind.Boolean;

    private static bool IsList(DataType type) =>
        type.Kind is Kind.Array or Kind.Span
        || (type.Kind == Kind.Generic && Analysis.Coercions.ShortName(type) is "List" or "IList" or "IReadOnlyList" or "ImmutableArray");

    private static Expression CountOf(Expression list) =>
        list.Type is { Kind: Kind.Generic, IsValue: false }
            ? Operations.Spelled($"{Spelling.Receiver(0)}.Count", DataType.Integer, [list])
            : Operations.Length(list);

    /// <summary>Whether two operands come from one new object. As code each would have its own, which a test of identity could tell.</summary>
    private static bool MakesOneTwice(List<Expression> operands)
    {
        static bool IsObject(Expression code) => !code.Type.IsValue && code.Type != DataType.String;
        static bool MayBeNew(Expression code) =>
            code is Operation { Meaning: not (Meaning.Static or Meaning.Element or Meaning.Item) } && IsObject(code);
        var seen = new HashSet<Expression>(ByReference.Comparer);
        return operands.Count > 1
            && !operands
                .Where(IsObject)
                .SelectMany(code => Walk.Parts(code).Where(MayBeNew).Distinct(ByReference.Comparer))
                .Cast<Expression>()
                .All(seen.Add);
    }

    private Value FromOutside(Expression code) => Settled(new Value.Exact(code));

    private Value FromOutside(Value.Exact whole, Func<Expression, Expression> part) => Settled(whole with { Code = part(whole.Code) });

    /// <summary>An exact value as an instruction, if it is a number.</summary>
    private Value Settled(Value.Exact exact)
    {
        var type = exact.Code.Type;
        asksWhatIsThere |= exact.Code is Operation { Meaning: Meaning.IsNull } or Operation { Role: Role.Identifies };
        if (type.Kind == Kind.Nullable && IsNumeric(type.Element))
        {
            var present = graph.Not(IdOf(FromOutside(exact, Operations.IsNull)));
            return new Value.Group([
                new Value.Node(present),
                FromOutside(exact, code => Operations.Spelled($"{Spelling.Receiver(0)}.GetValueOrDefault()", type.Element, [code])),
            ]);
        }

        if (!IsNumeric(type) && type.Kind != Kind.Void)
            return exact;
        var id = SlotOf(
            new Slot(exact.Code, exact.Rows),
            exact.Rows is null && type.Kind == Kind.Boolean && exact.Code is Local ? Sort.Test : Sort.Number
        );
        return new Value.Node(AsType(type, exact.Rows is null ? id : graph.Add(Op.Read, Sum(id, exact.Index))));
    }

    private int AsType(DataType type, int number) =>
        type.Kind == Kind.Boolean && !graph[number].IsTest ? Compare(Op.Equal, number, graph.Constant(1))
        : type.Range.Most > LargestWhole ? InRange(type, number)
        : number;

    // A slot whose code throws holds NaN. The rows that come to it are traced, and throw for themselves.
    private int SlotOf(Slot slot, Sort sort = Sort.Number)
    {
        if (Walk.Parts(slot.Value).Concat(slot.Rows is null ? [] : [new Local(slot.Rows.Variable)]).Any(IsOutOfReach))
            throw new NoFormulaException("it is private to a type that generated code cannot name");
        if (!slots.Contains(slot))
            slots.Add(slot);
        var id = graph.Add(new Instruction(Op.Exact, Data: slots.IndexOf(slot), Sort: sort));
        var isMissing = slot.IsFixed ? graph.False : graph.Not(graph.Add(Op.Equal, id, id));
        if (!asksWhatIsThere)
            lacksTables = graph.Or(lacksTables, isMissing);
        else
            Fail(isMissing);
        isForRowsOnly |= !slot.IsAtHand && path != graph.True;
        return id;

        static bool IsOutOfReach(Expression part) =>
            part.Type.HoldsHidden
            || part
                is Member { Field.IsReadable: false }
                    or Operation { Spelling.IsHidden: true }
                    or Operation { Meaning: Meaning.Unknown, Spelling: null };
    }

    /// <summary>An operation as code, if its operands are exact and at most one of them differs between rows.</summary>
    private Value.Exact? AsExact(Operation operation, List<Value> operands)
    {
        var exact = operands.Select((operand, i) => AsExact(operand, operation.Operands[i].Type)).ToList();
        var entries = exact
            .Where(operand => operand?.Rows is not null)
            .Select(operand => (operand!.Rows, operand.Index))
            .Distinct()
            .ToList();
        if (exact.Contains(null) || entries.Count > 1 || MakesOneTwice([.. exact.Select(operand => operand!.Code)]))
            return null;
        var code = operation with { Operands = [.. exact.Select((operand, i) => As(operand!.Code, operation.Operands[i].Type))], Site = 0 };
        return entries.Count == 0 ? new Value.Exact(code) : new Value.Exact(code, entries[0].Rows, entries[0].Index);
    }

    private Value.Exact? AsExact(Value value, DataType type) =>
        value switch
        {
            Value.Exact exact => exact,
            Value.Null => new Value.Exact(new Constant(null, type)),
            Value.Node { Id: var id } when graph[id].Op == Op.Constant => new Value.Exact(
                graph[id].IsTest
                    ? (id == graph.True ? Constant.True : Constant.False)
                    : new Constant(type.Kind == Kind.Whole ? (long)graph[id].Constant : (object)graph[id].Constant, type)
            ),
            Value.Node { Id: var id } when graph[id].Op == Op.Exact && slots[(int)graph[id].Data] is { Rows: null } slot => new Value.Exact(
                slot.Value
            ),
            _ => null,
        };

    /// <summary>An exact array, span or list as a sequence over its copy; null for any other value.</summary>
    private Value.Sequence? Tabulated(Value value)
    {
        if (value is not Value.Exact exact || !IsList(exact.Code.Type))
            return value as Value.Sequence;
        var level = 1;
        for (var outer = exact.Rows; outer is not null; outer = outer.Outer)
            level++;
        var rows = new TableRows(new Variable(-level, "entry", exact.Code.Type.Element), exact.Code, exact.Rows);
        var start = exact.Rows is null
            ? graph.Constant(0)
            : graph.Add(Op.Read, Sum(SlotOf(new Slot(CountOf(exact.Code), exact.Rows, Accumulates: true)), exact.Index));
        var length = IdOf(FromOutside(exact, CountOf));
        return rows.Variable.Type.IsNumber || rows.Variable.Type.Range is { Most: > 0 and < LargestWhole }
            ? new Value.Sequence(new Source.Tables(), Sum(SlotOf(new Slot(new Local(rows.Variable), rows)), start), length)
            : new Value.Sequence(new Source.Entries(rows), start, length);
    }

    /// <summary>An array of exact numbers as a place in the tables, so that rows may pick among several.</summary>
    private Value.Sequence? AsTable(Value value) =>
        value is Value.Exact { Code.Type: { Name: "[]" } or { Kind: not Kind.Array } } or Value.Sequence
        && Tabulated(value) is { Source: Source.Tables } table
            ? table
            : null;
}
