using Errors.Generator.Form;
using Errors.Generator.Formulas;

namespace Errors.Generator.Inlining;

// Arrays, spans, lists and queries.
internal sealed partial class Inliner
{
    // An element at a place that is not fixed takes a selection among all of them.
    private const int LongestSelected = 32;

    private Value.Sequence AsSequence(Value value) =>
        Tabulated(value) ?? throw new NoFormulaException("it is a collection that vectors cannot index");

    private Value.Sequence NewArray(List<Value> elements)
    {
        var source = new Source.Cells(cellCount, elements.Count);
        foreach (var element in elements)
            NewCell(element);
        return new Value.Sequence(source, graph.Constant(0), graph.Constant(elements.Count));
    }

    /// <summary>Null for an operation that is none on sequences, or that is best left as code.</summary>
    private Value? OfSequences(Operation operation, List<Value> operands)
    {
        Value Each(Func<Value.Sequence, Value> use) => Either(operands[0], items => use(AsSequence(items)));
        switch (operation.Meaning)
        {
            case Meaning.ArrayOf:
                return NewArray(operands);
            case Meaning.NewArray
                when operands is [Value.Node length] && graph.ValueOf(length.Id) is >= 0 and <= LongestSelected and { } count:
                return NewArray([.. Enumerable.Repeat(DefaultOf(operation.Type.Element), (int)count)]);
            case Meaning.NewArray:
                throw new NoFormulaException($"its length is not a constant of at most {LongestSelected}");
            case Meaning.Length:
                return Either(operands[0], items =>
                    items is Value.Exact exact && IsList(exact.Code.Type)
                        ? FromOutside(exact, CountOf)
                        : new Value.Node(Skippable(AsSequence(items)).Length)
                );
            case Meaning.Slice:
                return Each(items => Slice(items, [.. operands.Skip(1).Select(IdOf)]));
            case Meaning.Copy when operands[0] is not Value.Exact:
                return Each(Copy);
            case Meaning.Range:
                Fail(Compare(Op.Less, IdOf(operands[1]), graph.Constant(0)));
                return new Value.Sequence(new Source.Query(at => new Value.Node(at)), IdOf(operands[0]), IdOf(operands[1]));
            case Meaning.Select:
                return Each(items => Query(items.Length, at => Invoke(operands[1], ElementOf(items, at), new Value.Node(at))));
            case Meaning.Zip when operands.Count == 2 || operation.Operands[2].Type.Kind == Kind.Delegate:
                return Each(first => Zip(Skippable(first), AsSequence(operands[1]), operands.ElementAtOrDefault(2)));
            default:
                return null;
        }
    }

    private Value.Sequence Query(int length, Func<int, Value> at) => new(new Source.Query(at), graph.Constant(0), length);

    /// <summary>A sequence of which C# works out elements that a formula does not. That must change nothing.</summary>
    private Value.Sequence Skippable(Value.Sequence items)
    {
        if (items.Source is not Source.Query)
            return items;
        var before = (cells, path, fails);
        ElementOf(items, graph.Constant(0));
        if (before.cells.Any(cell => cells[cell.Key] != cell.Value))
            throw new NoFormulaException("a query changes a variable as it is read");
        (cells, path, fails) = before;
        return items;
    }

    private Value.Sequence Zip(Value.Sequence first, Value.Sequence second, Value? selector) =>
        Query(graph.Choose(Compare(Op.Less, first.Length, second.Length), first.Length, second.Length), at =>
            selector is null
                ? new Value.Group([ElementOf(first, at), ElementOf(second, at)])
                : Invoke(selector, ElementOf(first, at), ElementOf(second, at))
        );

    private Value.Sequence Slice(Value.Sequence items, List<int> bounds)
    {
        if (bounds.Count == 0)
            return items;
        var rest = Arithmetic(Op.Subtract, items.Length, bounds[0]);
        var (length, zero) = (bounds.Count > 1 ? bounds[1] : rest, graph.Constant(0));
        Fail(
            graph.Or(
                graph.Or(Compare(Op.Less, bounds[0], zero), Compare(Op.Less, length, zero)),
                length == rest ? graph.False : Compare(Op.Less, rest, length)
            )
        );
        return new Value.Sequence(items.Source, Sum(items.Start, bounds[0]), length);
    }

    // What cannot be written needs no copy.
    private Value Copy(Value.Sequence items) =>
        graph.ValueOf(items.Length) is >= 0 and <= LongestSelected and { } count
            ? NewArray([.. Enumerable.Range(0, (int)count).Select(i => ElementOf(items, graph.Constant(i)))])
        : items.Source is Source.Cells or Source.Query
            ? throw new NoFormulaException($"its length is not a constant of at most {LongestSelected}")
        : items;

    private int Checked(int index, int length)
    {
        Fail(graph.Or(Compare(Op.Less, index, graph.Constant(0)), graph.Not(Compare(Op.Less, index, length))));
        return index;
    }

    private Value ElementOf(Value array, Operation element, List<int> indices)
    {
        if (
            array is Value.Exact { Rows: null }
            && AsExact(element, [array, .. indices.Select(index => new Value.Node(index))]) is { } entry
        )
            return Settled(entry);
        var items = AsSequence(array);
        if (indices.Count == 1)
            return ElementOf(items, Checked(indices[0], items.Length));

        // An array of several dimensions is copied row by row.
        var at = graph.Constant(0);
        for (var k = 0; k < indices.Count; k++)
        {
            int Ask(string method) =>
                IdOf(
                    FromOutside((Value.Exact)array, code =>
                        Operations.Spelled($"{Spelling.Receiver(0)}.{method}({k})", DataType.Integer, [code])
                    )
                );
            var length = Ask("GetLength");
            Fail(graph.Not(Compare(Op.Equal, Ask("GetLowerBound"), graph.Constant(0))));
            at = Sum(Arithmetic(Op.Multiply, at, length), Checked(indices[k], length));
        }

        return ElementOf(items, at);
    }

    private Value ElementOf(Value.Sequence items, int index)
    {
        var at = Sum(items.Start, index);
        return items.Source switch
        {
            Source.Tables => new Value.Node(graph.Add(Op.Read, at)),
            Source.Inputs => new Value.Node(graph.Add(Op.Element, at)),
            Source.Entries { Rows: var rows } => Settled(new Value.Exact(new Local(rows.Variable), rows, at)),
            Source.Query query => query.At(at),
            _ => ElementOf((Source.Cells)items.Source, at),
        };
    }

    private Value ElementOf(Source.Cells array, int at)
    {
        if (graph.ValueOf(at) is not null || array.Count == 0)
            return graph.ValueOf(at) is >= 0 and { } place && place < array.Count ? Cell(array.First + (int)place).Load() : Throw();

        // A table that is written in the body is as good as one from outside.
        var elements = Enumerable.Range(array.First, array.Count).Select(cell => Cell(cell).Load()).ToList();
        if (array.Count > 3 && elements.TrueForAll(element => element is Value.Node node && graph.ValueOf(node.Id) is not null))
        {
            var table = Operations.ArrayOf(
                DataType.ArrayOf(DataType.Double),
                [.. elements.Select(element => AsExact(element, DataType.Double)!.Code)]
            );
            return ElementOf(AsSequence(new Value.Exact(table)), at);
        }

        if (array.Count > LongestSelected)
            throw new NoFormulaException($"it picks among more than {LongestSelected} elements that differ from row to row");
        var chosen = elements[^1];
        for (var k = array.Count - 2; k >= 0; k--)
        {
            var test = Compare(Op.Equal, at, graph.Constant(k));
            chosen = Select(new Branch(graph, test, ++branches), test, elements[k], chosen);
        }

        return chosen;
    }

    private void SetElement(Value array, List<int> indices, Value value)
    {
        if (
            array is not Value.Sequence { Source: Source.Cells source } items
            || (source.Count > LongestSelected && graph.ValueOf(indices[0]) is null)
        )
            throw new NoFormulaException($"it writes to an array whose length is not a constant of at most {LongestSelected}");
        var at = Sum(items.Start, Checked(indices[0], items.Length));
        for (var k = 0; k < source.Count; k++)
        {
            var (test, cell) = (Compare(Op.Equal, at, graph.Constant(k)), Cell(source.First + k));
            if (test != graph.False)
                cell.Store(test == graph.True ? value : Select(new Branch(graph, test, ++branches), test, value, cell.Load()));
        }
    }
}
