using Errors.Generator.Form;

namespace Errors.Generator.Analysis;

/// <summary>
/// What a model does beside computing: whether it may run on several threads, and whether it may run twice. A write is
/// harmless where it goes to something that the model made; a value that may come from anywhere else is <em>outside</em>.
/// </summary>
internal sealed partial class Effects
{
    private readonly Dictionary<int, Function> nested;
    private readonly Program program;

    // The outside places that are written to.
    private readonly HashSet<Expression> written = new(ByReference.Comparer);

    // The variables that may hold an outside value, and the functions that may return one.
    private readonly HashSet<int> outside = [];
    private readonly HashSet<Function> returnsOutside = new(ByReference.Comparer);

    // The ref variables that may stand for an outside place.
    private readonly HashSet<int> refersOutside = [];

    // The types of outside values that were put into something, and so may come out of anything.
    private readonly HashSet<string> stored = [];

    private Effects(Program program, Dictionary<int, Function> nested) => (this.program, this.nested) = (program, nested);

    public Effect Level { get; private set; }

    /// <summary>The site of the first thing that gave it that level.</summary>
    public int Cause { get; private set; }

    public bool IsPure => Level == Effect.None;

    public bool IsRepeatable => Level != Effect.Acts;

    /// <summary>Whether it writes to an array or collection that it has not made.</summary>
    public bool WritesTables { get; private set; }

    /// <summary>Whether it writes into something that it has not made, and of which generated code sees only a copy.</summary>
    public bool WritesMirrors { get; private set; }

    /// <summary>Whether it writes to a list, an object or a struct of which its companions hand it a copy.</summary>
    public bool ChangesArguments { get; private set; }

    private int Known => outside.Count + returnsOutside.Count + refersOutside.Count + stored.Count;

    public static Effects Of(Program program, Signature signature)
    {
        var effects = new Effects(program, []);
        var steps = program.Functions.Prepend(program.Entry).SelectMany(effects.StepsOf).ToList();
        effects.Spread(steps, program.Entry.Parameters.Where((_, i) => !signature.EntryTakesInput[i]));
        if (!signature.CopiesArguments)
            return effects;

        // What is written only once the copies count as outside too, is written to them.
        var strict = new Effects(program, effects.nested);
        var given = program.Entry.Expressions.OfType<Call>().SelectMany(call => effects.CalleeOf(call).Parameters).ToList();
        strict.SpreadFrom(given, steps);
        effects.ChangesArguments = strict.written.Count > effects.written.Count;
        return effects;
    }

    /// <summary>Whether a function of a pure program may write to anything that it is given.</summary>
    public static bool Changes(Program program, Function function)
    {
        var effects = new Effects(program, []);
        var (steps, reached) = (effects.StepsOf(function).ToList(), new HashSet<int>());
        for (var i = 0; i < steps.Count; i++)
        {
            if (steps[i].Step is Call { IsLocal: false } call && reached.Add(call.Function))
                steps.AddRange(effects.StepsOf(program.Functions[call.Function]));
        }

        effects.SpreadFrom(function.Parameters, steps);
        return effects.written.Count > 0;
    }

    private static bool MayRefer(DataType type) =>
        type.Kind switch
        {
            Kind.Tuple or Kind.Nullable => type.Arguments.Any(MayRefer),
            _ => !(type.IsNumber || type.Kind is Kind.Whole or Kind.Boolean or Kind.Void || type == DataType.String),
        };

    private static bool IsNew(Operation operation) =>
        operation.Meaning
            is Meaning.NewArray
                or Meaning.ArrayOf
                or Meaning.Copy
                or Meaning.Blank
                or Meaning.Clone
                or Meaning.Compose
                or Meaning.Create
                or Meaning.Range;

    // What goes into an exception cannot change a result.
    private IEnumerable<(Function Function, object Step)> StepsOf(Function function)
    {
        var steps = new List<(Function, object)>();
        var pending = new Stack<(Function Function, object Step)>(
            function.Body.Reverse().Select(statement => (function, (object)statement))
        );
        while (pending.Count > 0)
        {
            var (owner, step) = pending.Pop();
            if (step is not (Local or Constant or Primitive or Apply))
                steps.Add((owner, step));
            if (((step as Define)?.Function ?? (step as Lambda)?.Function) is { } inner)
                nested[inner.Id] = owner = inner;
            foreach (var part in step is Throw ? [] : Walk.PartsOf(step).Reverse())
                pending.Push((owner, part));
        }

        return steps;
    }

    private void SpreadFrom(IReadOnlyList<Variable> parameters, List<(Function Function, object Step)> steps)
    {
        refersOutside.UnionWith(parameters.Where(parameter => parameter.Passing != Passing.Value).Select(parameter => parameter.Id));
        Spread(steps, parameters);
    }

    private void Spread(List<(Function Function, object Step)> steps, IEnumerable<Variable> fromOutside)
    {
        outside.UnionWith(fromOutside.Select(parameter => parameter.Id));
        for (var before = -1; before != Known; )
        {
            before = Known;
            foreach (var (function, step) in steps)
                Visit(function, step);
        }
    }

    private void Visit(Function function, object step)
    {
        switch (step)
        {
            case Declare declare:
                Flow(declare.Variable, declare.Value);
                break;
            case Assign { IsRef: true, Target: Local local } assign:
                Flow(local.Variable, assign.Value);
                break;
            case Assign assign:
                Write(assign.Target, assign.Site, assign.IsLazy ? Effect.Unknown : Effect.Acts);
                if (IsOutside(assign.Value))
                    Receive(assign.Target);
                break;
            case Return { Value: { } value } when IsOutside(value):
                returnsOutside.Add(function);
                break;
            case Yield { Value: var value } when IsOutside(value):
                Store(value.Type);
                break;
            case ForEach { Items: Cast { Value: var items } } loop:
                if (IsOutside(items) || IsStored(loop.Variable.Type))
                    outside.Add(loop.Variable.Id);
                if (
                    items.Type.Kind is Kind.Class or Kind.Struct or Kind.Other
                    || (items.Type.Name.Contains("IEnumerable") && IsUnknownSequence(items))
                )
                    Raise(Effect.Unknown, items.Site);
                break;
            case Holding { Keyword: "using" } held:
                Raise(Effect.Acts, held.Resource.Site);
                break;
            case Lambda lambda:
                outside.UnionWith(lambda.Function.Parameters.Select(parameter => parameter.Id));
                break;
            case Call call:
                Visit(call);
                break;
            case Operation operation:
                Visit(operation);
                break;
        }
    }

    private void Visit(Call call)
    {
        foreach (var (parameter, argument) in CalleeOf(call).Parameters.Zip(call.Operands, (p, a) => (p, a)))
        {
            Flow(parameter, argument);
            if (parameter.Passing != Passing.Value && outside.Contains(parameter.Id) && MayRefer(parameter.Type))
                Receive(argument);
        }
    }

    private void Visit(Operation operation)
    {
        Raise(operation.Effect, operation.Site);
        if (operation.Meaning == Meaning.Invoke && IsOutside(operation.Operands[0]))
            Raise(operation.Type.Kind == Kind.Void ? Effect.Acts : Effect.Unknown, operation.Site);
        var keeps = IsNew(operation) || operation.Generics?.Parameters.Any(parameter => parameter.IsWritten) == true;
        for (var i = 0; i < operation.Operands.Count; i++)
        {
            var operand = operation.Operands[i];
            if (operation.PassingOf(i) is Passing.Ref or Passing.Out)
            {
                Write(operand, operation.Site, Effect.Acts);
                Receive(operand);
            }
            else if (operation.Generics?.Parameters[i].IsWritten == true && operation.Role != Role.Identifies && IsOutside(operand))
            {
                written.Add(operand);
                WritesTables = true;
                WritesMirrors |= operand.Type.HoldsMirror;
                Raise(Effect.Acts, operation.Site);
            }
            else if (keeps && IsOutside(operand))
            {
                var takesElements = operation.Generics?.Parameters[i] is { Kind: not Kind.Variable, Arguments.Count: > 0 };
                foreach (var type in takesElements ? operand.Type.Arguments : [operand.Type])
                    Store(type);
                if (operation.Meaning == Meaning.Clone)
                    stored.Add("");
            }
        }
    }

    private Function CalleeOf(Call call) => call.IsLocal ? nested[call.Function] : program.Functions[call.Function];

    private void Flow(Variable variable, Expression value)
    {
        if (IsOutside(value))
            outside.Add(variable.Id);
        if (variable.Passing != Passing.Value && IsOutsidePlace(value))
            refersOutside.Add(variable.Id);
    }

    private void Receive(Expression place)
    {
        if (place is Local local)
            outside.Add(local.Variable.Id);
        if (place is not Local { Variable.Passing: Passing.Value })
            Store(place.Type);
    }

    private void Store(DataType type)
    {
        if (!MayRefer(type))
            return;
        stored.Add(type.Title);
        foreach (var part in type.Kind is Kind.Tuple or Kind.Nullable ? type.Arguments : [])
            Store(part);
    }

    // The empty name stands for any type, after an outside object was cloned.
    private bool IsStored(DataType type) =>
        stored.Count > 0
        && (
            stored.Contains("") || stored.Contains(type.Title) || (type.Kind is Kind.Tuple or Kind.Nullable && type.Arguments.Any(IsStored))
        );

    private void Write(Expression place, int site, Effect effect)
    {
        if (!IsOutsidePlace(place))
            return;
        WritesMirrors |= place is Local ? place.Type.HoldsMirror : place.Operands.Take(1).Any(owner => owner.Type.HoldsMirror);
        if (effect == Effect.Acts)
            written.Add(place);
        WritesTables |= place is not (Member or Operation { Meaning: Meaning.Static });
        Raise(effect, site);
    }

    private void Raise(Effect effect, int site)
    {
        if (effect > Level)
            (Level, Cause) = (effect, site);
    }
}
