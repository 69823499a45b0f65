using Errors.Generator.Form;
using Errors.Generator.Formulas;

namespace Errors.Generator.Inlining;

// Expressions and places.
internal sealed partial class Inliner
{
    private static Place ReadOnly(Value value) =>
        new(() => value, _ => throw new NoFormulaException("it writes to something that vectors can only read"));

    private static Place Inside(Place whole, int position) =>
        new(
            () => whole.Load() is Value.Group group ? group.Members[position] : Value.Nothing,
            value =>
                whole.Store(
                    whole.Load() is Value.Group group
                        ? new Value.Group([.. group.Members.Select((old, i) => i == position ? value : old)])
                        : Value.Nothing
                )
        );

    // A row that has thrown on the way has no value, and needs none.
    private int NodeOf(Expression expression)
    {
        var value = Evaluate(expression);
        if (!IsReached)
            return expression.Type.Kind == Kind.Boolean ? graph.False : graph.Constant(0);
        return value is Value.Node node ? node.Id : throw new NoFormulaException(NoNumber) { Site = expression.Site };
    }

    private Value Evaluate(Expression expression)
    {
        try
        {
            Step();
            return !IsReached
                ? Value.Nothing
                : expression switch
                {
                    Constant constant => ValueOf(constant),
                    Local or Member or Operation { Meaning: Meaning.Item or Meaning.Element } => PlaceOf(expression).Load(),
                    Primitive primitive => new Value.Node(Compute(primitive)),
                    Apply apply => new Value.Node(Compute(apply)),
                    Cast cast => Evaluate(cast.Value),
                    Call call => Evaluate(call),
                    Lambda lambda => new Value.Closure(lambda, frame),
                    _ => Evaluate((Operation)expression),
                };
        }
        catch (NoFormulaException refusal) when (Blame(refusal, expression.Site))
        {
            throw;
        }
    }

    private Value ValueOf(Constant constant) =>
        (constant.Type, constant.Value) switch
        {
            ({ Kind: Kind.Boolean }, var truth) => new Value.Node(truth is true ? graph.True : graph.False),
            ({ IsNumber: true } or { Kind: Kind.Whole }, var number) => new Value.Node(Number(number, constant.Type)),
            ({ Kind: Kind.Tuple } tuple, _) => new Value.Group([.. tuple.Arguments.Select(DefaultOf)]),
            ({ Kind: Kind.Nullable } nullable, null) => new Value.Group([new Value.Node(graph.False), DefaultOf(nullable.Element)]),
            ({ Kind: Kind.Struct, IsValue: true } type, _) when !IsAmount(type) => new Value.Group([
                .. program.CompositeOf(type).Fields.Select(field => DefaultOf(field.Type)),
            ]),
            ({ Kind: Kind.Span }, _) => new Value.Sequence(new Source.Tables(), graph.Constant(0), graph.Constant(0)),
            ({ IsValue: false }, null) => new Value.Null(),
            _ => new Value.Exact(constant with { Site = 0 }),
        };

    private bool IsAmount(DataType type) => type.Kind == Kind.Struct && program.CompositeOf(type).IsAmount;

    private Value DefaultOf(DataType type) => type.Kind == Kind.Void ? Value.Nothing : ValueOf(new Constant(null, type));

    private Place PlaceOf(Expression place)
    {
        switch (place)
        {
            case Local local:
                return frame.Find(local.Variable.Id) ?? ReadOnly(Value.Nothing);
            case Member { Owner.Type.Kind: Kind.Struct } member:
                return PartOf(member, PlaceOf(member.Owner), program.CompositeOf(member.Owner.Type).Fields.ToList().IndexOf(member.Field));
            case Operation { Meaning: Meaning.Item } item:
                return PartOf(item, PlaceOf(item.Operands[0]), item.Position);
            case Member member:
                var owner = Evaluate(member.Owner);
                return new Place(
                    () => Either(owner, each => FieldOf(each, member).Load()),
                    value => Either(owner, each => Do(() => FieldOf(each, member).Store(value)))
                );
            case Operation { Meaning: Meaning.Element } element:
                var (items, indices) = (Evaluate(element.Operands[0]), element.Operands.Skip(1).Select(NodeOf).ToList());
                return new Place(
                    () => Either(items, each => ElementOf(each, element, indices)),
                    value => Either(items, each => Do(() => SetElement(each, indices, value)))
                );
            default:
                return ReadOnly(Evaluate(place));
        }
    }

    /// <summary>A member of a tuple or struct. One from outside is broken into its members when one of them is assigned.</summary>
    private Place PartOf(Expression part, Place whole, int position)
    {
        var type = part.Operands[0].Type;
        Value Outside(Value value, int k) =>
            FromOutside((Value.Exact)value, code =>
                type.Kind == Kind.Struct ? new Member(code, program.CompositeOf(type).Fields[k]) : Operations.Item(code, k)
            );
        return new Place(
            () => Either(whole.Load(), value => value is Value.Exact ? Outside(value, position) : Inside(ReadOnly(value), position).Load()),
            value =>
            {
                if (whole.Load() is Value.Exact exact)
                    whole.Store(
                        new Value.Group([
                            .. Enumerable
                                .Range(0, type.Kind == Kind.Struct ? program.CompositeOf(type).Fields.Count : type.Arguments.Count)
                                .Select(k => Outside(exact, k)),
                        ])
                    );
                Inside(whole, position).Store(value);
            }
        );
    }

    private Place FieldOf(Value owner, Member member)
    {
        if (owner is not Value.Made made)
            return ReadOnly(
                owner is Value.Exact exact
                    ? FromOutside(exact, code => new Member(As(code, member.Owner.Type), member.Field))
                    : Value.Nothing
            );

        return made.Cells.TryGetValue(member.Field, out var cell)
            ? Cell(cell)
            : throw new NoFormulaException("its object is not of the type that it is used as");
    }

    private Value.Made NewObject(DataType type, Func<Field, Value> value)
    {
        var made = new Value.Made(type, []);
        foreach (var field in program.CompositeOf(type).Fields)
        {
            made.Cells[field] = cellCount;
            NewCell(value(field), field.Name);
        }

        return made;
    }

    private Value.Made Copy(Value.Made original) => NewObject(original.Type, field => Cell(original.Cells[field]).Load());

    private static Expression As(Expression code, DataType type) => code.Type == type ? code : new Cast(type, [code]);

    private Value Evaluate(Operation operation)
    {
        if (operation.Meaning == Meaning.Choose)
            return Fork(NodeOf(operation.Operands[0]), () => Evaluate(operation.Operands[1]), () => Evaluate(operation.Operands[2]));

        List<Value> operands = [.. operation.Operands.Select(Evaluate)];
        var first = operands.FirstOrDefault();
        var known = !IsReached
            ? Value.Nothing
            : (operation.Meaning, first) switch
            {
                (Meaning.Tuple, _) => new Value.Group([.. operands]),
                (Meaning.Compose, Value.Exact exact) when IsAmount(operation.Type) => exact with { Code = As(exact.Code, operation.Type) },
                (Meaning.Compose, _) when operation.Type.Kind == Kind.Struct => new Value.Group([.. operands]),
                (Meaning.Compose, _) => NewObject(operation.Type, field =>
                    operands[program.CompositeOf(operation.Type).Fields.ToList().IndexOf(field)]
                ),
                (Meaning.Blank, _) => operation.Type.Kind == Kind.Struct
                    ? DefaultOf(operation.Type)
                    : NewObject(operation.Type, field => DefaultOf(field.Type)),
                (Meaning.Clone, Value.Made made) => Copy(made),
                (Meaning.Clone, _) when operation.Type.Kind == Kind.Struct => first,
                (Meaning.Clone, Value.Choice) => Either(first!, each => each is Value.Made one ? Copy(one) : Value.Nothing),
                (Meaning.Invoke, _) when first is not Value.Exact => Invoke(first!, [.. operands.Skip(1)]),
                (Meaning.IsNull, _) when first is not Value.Exact => new Value.Node(IsNull(first!, operation.Operands[0].Type)),
                (Meaning.Wrap, _) => new Value.Group([new Value.Node(graph.True), first!]),
                (Meaning.Unwrap, Value.Group nullable) => Unwrap(nullable),
                (Meaning.Bare, Value.Node or Value.Group) => first!.Map(WithoutSlopes),
                (Meaning.Bare, Value.Exact) => first,
                (Meaning.Carry, Value.Node value) => new Value.Node(graph.Add(Op.Carry, value.Id, IdOf(operands[1]))),
                (Meaning.OnVectors, _) => Approximately(),
                _ => OfSequences(operation, operands),
            };
        return known ?? Foreign(operation, operands);
    }

    private int WithoutSlopes(int id) =>
        graph[id] is { Op: Op.Constant or Op.Exact } or { Op: Op.Carry, B: < 0 } or { IsTest: true } ? id
        : graph[id].Op == Op.Carry ? WithoutSlopes(graph[id].A)
        : graph.Add(Op.Carry, id);

    private Value.Node Approximately()
    {
        isForRowsOnly = true;
        return new Value.Node(graph.True);
    }

    private Value Unwrap(Value.Group nullable)
    {
        Fail(graph.Not(IdOf(nullable.Members[0])));
        return nullable.Members[1];
    }

    private int IsNull(Value value, DataType type) =>
        value switch
        {
            Value.Choice choice => graph.Choose(choice.Test, IsNull(choice.Then, type), IsNull(choice.Otherwise, type)),
            Value.Exact exact => IdOf(FromOutside(exact, Operations.IsNull)),
            Value.Group nullable when type.Kind == Kind.Nullable => graph.Not(IdOf(nullable.Members[0])),

            // Such a row is traced, but the formula must still hold all that it then depends on.
            Value.Sequence { Source: Source.Tables, Start: var start } => graph.Not(Compare(Op.Equal, start, start)),
            Value.Unusable => IdOf(value),
            _ => value is Value.Null ? graph.True : graph.False,
        };

    /// <summary>An operation that vectors do not know. It will do if it is the same for all rows, or only makes text.</summary>
    private Value Foreign(Operation operation, List<Value> operands)
    {
        var choice = operands.FindIndex(operand => operand is Value.Choice);
        if (choice >= 0 && operation.Role == Role.Identifies && operands[choice] is Value.Choice(var test, var then, var otherwise))
        {
            Value With(Value each) => Foreign(operation, [.. operands.Select((old, i) => i == choice ? each : old)]);
            return Fork(test, () => With(then), () => With(otherwise));
        }

        if (operation.Subject == Operations.TypeOfObject && operands[0] is Value.Made made)
            return new Value.Exact(Operations.Spelled($"typeof({Spelling.Type(0)})", operation.Type, [], made.Type));
        if (operation.Subject == Operations.TypeTest && operands[0] is Value.Made tested)
            return FromOutside(
                Operations.Spelled(
                    $"typeof({Spelling.Type(0)}).IsAssignableTo(typeof({Spelling.Type(1)}))",
                    operation.Type,
                    [],
                    tested.Type,
                    operation.Spelling!.Types[0]
                )
            );
        if (operation.Subject.EndsWith(".ThrowIfNull'", StringComparison.Ordinal) && operands[0] is Value.Sequence or Value.Made)
            return Value.Nothing;

        var changes =
            operation.Passing.Any(passing => passing is Passing.Ref or Passing.Out)
            || operation.Generics?.Parameters.Any(type => type.IsWritten) == true;
        if (!changes && AsExact(operation, operands) is { } exact)
            return Settled(exact);
        if (operation is { Role: Role.Shows, Type.Kind: Kind.Text })
            return operands is [Value.Sequence or Value.Made] && operation.Type == DataType.Object ? operands[0] : Value.Nothing;
        throw new NoFormulaException("it differs from row to row, and vectors have no form of it");
    }
}
