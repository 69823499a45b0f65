using Errors.Generator.Form;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Bodies;

// The entry: a function from a model's flat inputs and exact arguments to its flat outputs.
internal sealed partial class BodyReader
{
    /// <param name="signature">The model's signature.</param>
    /// <param name="isOpaque">Whether to leave its body unread.</param>
    public Function ReadEntry(Signature signature, bool isOpaque)
    {
        var flat = new List<Variable>();
        var body = Block(() =>
        {
            var (gathered, units) = (new List<Expression>(), new Queue<Expression>());
            foreach (var parameter in signature.Parameters)
            {
                var argument = Gather(parameter, flat, units);
                if (parameter.Kind == ParameterKind.Units)
                    units.Enqueue(argument);
                else if (parameter.Kind == ParameterKind.Absence)
                    gathered[^1] = Operations.Choose(argument, new Constant(null, gathered[^1].Type), gathered[^1]);
                else
                    gathered.Add(argument);
            }

            var arguments = new Queue<Expression>(gathered);
            var whole = CallModel(arguments, isOpaque);
            var result = signature.Result is { Members.Count: 0, Element: null }
                ? whole
                : Temporary(Convert(whole, signature.Result.Type), Function.ResultName);

            // The arguments that are left are the units of the result, and then its shapes.
            IEnumerable<Expression> Outputs(Part part) =>
                part.Layout.IsQuantity
                    ? [InUnit(part.Read(result), program.Types.SymbolOf(part.Layout.Type), arguments.Dequeue())]
                    : part.Layout.Numbers.Select(leaf => Convert(leaf.Read(part.Read(result)), DataType.Double));
            Expression Numbers(Part list) =>
                NumbersOf(list.Read(result), list.Layout.Element!, arguments.Dequeue(), list.Name.Length == 0 ? method.Name : list.Name);
            List<Expression> singles = [.. signature.Result.Parts.SelectMany(Outputs)];
            List<(Expression, bool)> all =
            [
                .. singles.Select(single => (single, false)),
                .. signature.Lists.Select(list => (Numbers(list.Part), true)),
            ];
            Emit(new Return(signature.HasLists ? Spread(DataType.ArrayOf(DataType.Double), all) : Operations.Tuple(singles)));
        });
        return new Function(0, method.Name, [.. flat], ((Return)body[^1]).Value!.Type, body);
    }

    /// <summary>Puts an argument together from flat parameters, which it adds to a list.</summary>
    private Expression Gather(Parameter parameter, List<Variable> flat, Queue<Expression> units)
    {
        Local Take(string name, DataType type)
        {
            flat.Add(new Variable(program.NewId(), name, type));
            return new Local(flat[^1]);
        }

        Local TakeSpan(string name, DataType type) =>
            Take(name, type.Kind == Kind.Generic ? DataType.ReadOnlySpanOf(DataType.Double) : type);
        Expression AsList(Expression items, DataType list) =>
            list.Kind == Kind.Generic ? Spread(list, [(items, true)]) : Convert(items, list);
        Expression Leaf(Part leaf)
        {
            var (name, isInput) = (
                parameter.Name + Identifiers.Capitalize(leaf.Name),
                parameter.Kind == ParameterKind.Numbers && leaf.Type.IsNumber
            );
            return leaf.Layout.Element is null
                ? Convert(Take(name, isInput ? DataType.Double : leaf.Type), leaf.Type)
                : AsList(TakeSpan(name, leaf.Type), leaf.Type);
        }

        if (!parameter.IsSequence)
            return parameter.Layout.Build(k => Leaf(parameter.Layout.Leaves[k]));

        var list = TypeOf(method.Parameters.First(declared => declared.Name == parameter.Name).Type);
        var numbers = TakeSpan(parameter.Name, parameter.Layout.Type);
        return AsList(parameter.Element is { } element ? ElementsOf(numbers, element, units) : numbers, list);
    }

    /// <summary>Calls the model, and gives all that it returns or writes to its parameters.</summary>
    private Expression CallModel(Queue<Expression> given, bool isOpaque)
    {
        var (arguments, outputs) = (new List<Expression>(), new List<Expression>());
        if (!method.IsStatic)
            arguments.Add(
                method.ContainingType.IsValueType
                    ? Temporary(given.Dequeue(), "copy")
                    : Convert(given.Dequeue(), TypeOf(method.ContainingType))
            );
        foreach (var parameter in method.Parameters)
        {
            var argument =
                parameter.RefKind == RefKind.Out
                    ? new Constant(null, TypeOf(parameter.Type))
                    : Convert(given.Dequeue(), TypeOf(parameter.Type));
            if (Layouts.IsOutput(parameter))
                outputs.Add(argument = Temporary(argument, parameter.Name));
            arguments.Add(argument);
        }

        var call = isOpaque ? Library(method, arguments, TypeOf(method.ReturnType)) : CallMethod(method, arguments, null);
        if (outputs.Count == 0)
            return OrMissing(call, method.ReturnType);
        var returned = method.ReturnsVoid ? null : Keep(call, "returned");
        if (returned is null)
            Discard(call);
        outputs = [.. outputs.Zip(method.Parameters.Where(Layouts.IsOutput), (output, parameter) => OrMissing(output, parameter.Type))];
        if (returned is not null)
            outputs.Insert(0, OrMissing(returned, method.ReturnType));
        return outputs is [var only] ? only : Operations.Tuple(outputs);
    }

    private Expression OrMissing(Expression output, ITypeSymbol type)
    {
        if (program.Layouts.Present(type) is not { } present)
            return output;
        var (given, layout) = (Keep(output, "returned"), program.Layouts.OfResult(present));
        return Operations.Choose(
            Operations.IsNull(given),
            layout.Missing(),
            type.IsValueType ? Operations.Unwrap(given) : Convert(given, layout.Type)
        );
    }

    /// <summary>An array of things, from their numbers end to end and an array for each of their units.</summary>
    private Expression ElementsOf(Expression numbers, Layout element, Queue<Expression> units)
    {
        var (leaves, width, next) = (element.Leaves, element.Numbers.Count, 0);
        var count = Operations.Whole(Operator.Divide, Operations.Length(numbers), Constant.Of(width));
        var items = Keep(Operations.NewArray(DataType.ArrayOf(element.Type), [count]), "items");
        ForEachPlace(items, i =>
        {
            var made = element.Build(k =>
                leaves[k].Type.IsNumber
                    ? Convert(Operations.Element(numbers, PlaceIn(i, width, next++)), leaves[k].Type)
                    : Operations.Element(units.Dequeue(), i)
            );
            Emit(new Assign(Operations.Element(items, i), made));
        });
        return items;
    }

    /// <summary>The numbers of a list's elements, end to end.</summary>
    private Expression NumbersOf(Expression list, Layout element, Expression shape, string name)
    {
        var (given, leaves) = (Keep(list, "list"), element.Leaves);
        var items = Keep(ElementsOrNone(given, element.Type), "items");

        // A query must not run twice.
        var shaped = given.Type.Kind == Kind.Array ? given : items;
        var check = $"global::Errors.CompilerServices.ResultLists.Check({Spelling.Operand(0)}, {Spelling.Operand(1)}, \"{name}\")";
        Emit(
            new Evaluate(
                Operations.Generic(
                    Meaning.Unknown,
                    shaped.Type.Arguments,
                    [Operations.Open(shaped.Type), shape.Type],
                    DataType.Void,
                    [shaped, shape]
                ) with
                {
                    Spelling = new Spelling(check),
                }
            )
        );
        if (element.Type == DataType.Double)
            return items;
        var count = Operations.Whole(Operator.Multiply, Operations.Length(items), Constant.Of(leaves.Count));
        var numbers = Keep(Operations.NewArray(DataType.ArrayOf(DataType.Double), [count]), "numbers");
        ForEachPlace(items, i =>
        {
            for (var k = 0; k < leaves.Count; k++)
                Emit(
                    new Assign(
                        Operations.Element(numbers, PlaceIn(i, leaves.Count, k)),
                        Convert(leaves[k].Read(Operations.Element(items, i)), DataType.Double)
                    )
                );
        });
        return numbers;
    }

    /// <summary>An array of a list's elements, which is empty where the list is null.</summary>
    private static Operation ElementsOrNone(Expression list, DataType element)
    {
        var copy = Spread(DataType.ArrayOf(element), [(list, true)]);
        return list.Type.IsValue
            ? copy
            : Operations.Choose(Operations.IsNull(list), Operations.NewArray(copy.Type, [Constant.Of(0)]), copy);
    }

    private static Primitive PlaceIn(Expression item, int width, int leaf) =>
        Operations.Whole(Operator.Add, Operations.Whole(Operator.Multiply, item, Constant.Of(width)), Constant.Of(leaf));

    private void ForEachPlace(Expression items, Action<Expression> pass)
    {
        var (index, exit) = (Temporary(Constant.Of(0), "index"), program.NewId());
        var body = Block(() =>
        {
            Emit(new If(Operations.Whole(Operator.GreaterOrEqual, index, Operations.Length(items)), [new Jump(exit)]));
            pass(index);
            Emit(new Assign(index, Operations.Whole(Operator.Add, index, Constant.Of(1))));
        });
        Emit(new Loop(body, exit));
    }
}
