using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Flow;

// Collections that are made row by row: by a lambda, or by a loop that sets each element in turn.
internal sealed partial class Interpreter
{
    private Fact Select(List<IOperation> sequences, IAnonymousFunctionOperation lambda)
    {
        var index = names.Of(lambda);
        var elements = sequences.Zip(lambda.Symbol.Parameters, (sequence, parameter) => Element(Of(sequence), index, parameter.Type));
        return Gather(RunLambda(lambda, [.. elements]), lambda, sequences, index, names.Of(lambda.Body, lambda));
    }

    /// <summary>A new array. The elements of a short one are followed one by one.</summary>
    private Fact Empty(IArrayCreationOperation creation) =>
        new(names.Of(creation))
        {
            IsMany = true,
            Items =
                creation is { DimensionSizes: [{ ConstantValue.Value: int length and >= 0 and <= 16 }], Type: IArrayTypeSymbol array }
                && Types.IsScalar(array.ElementType)
                    ? [.. Enumerable.Range(0, length).Select(index => new Fact(names.Of(creation, index)))]
                    : null,
        };

    /// <summary>After a loop that counts from 0 and sets an element on every pass, nothing is left of the old elements.</summary>
    private void Fill(IForLoopOperation loop)
    {
        if (CounterOf(loop) is not { } counter || loop.Body.Descendants().Any(operation => operation is IBranchOperation))
            return;
        var inside = loop.Body.Descendants().ToList();
        var statements = (loop.Body as IBlockOperation)?.Operations ?? [loop.Body];
        foreach (
            var assignment in statements
                .Select(statement => (statement as IExpressionStatementOperation)?.Operation)
                .OfType<ISimpleAssignmentOperation>()
        )
        {
            var (element, item) =
                assignment.Value is IInvocationOperation { Arguments: [_, var added] } call
                && Roles.Of(call.TargetMethod) == Role.Replace
                && Is(call.Instance, assignment.Target.Variable())
                    ? (call, added.Value)
                    : (assignment.Target, assignment.Value);
            if (IndexedBy(counter, element) is not { } collection || collection.Variable() is not { } variable)
                continue;
            var isFollowed = element is IInvocationOperation || KnownTypes.IsMutableCollection(collection.Type);
            if (
                !isFollowed
                || inside.Exists(later => later.Syntax.SpanStart > assignment.Syntax.Span.End && Is(later, variable) && MayChange(later))
            )
                continue;

            var sequences = inside.Where(read => read != element).Select(read => IndexedBy(counter, read)).OfType<IOperation>().ToList();
            var index = Of(element.Descendants().First(operation => Is(operation, counter))).Id;
            var rows = Gather(AsItem(Of(item) with { Definition = item }), loop, sequences, index, names.Of(loop, variable));
            Set(variable, rows with { IsForeign = rows.IsForeign || Of(collection).IsForeign }, element);
        }

        static bool MayChange(IOperation collection) =>
            collection.IsWritten()
            || collection.Parent!.IsWritten()
            || (KnownTypes.IsMutableCollection(collection.Type) && collection.Consumer() is IInvocationOperation);
    }

    private static bool Is(IOperation? operation, ISymbol? variable) =>
        variable is not null && SymbolEqualityComparer.Default.Equals(operation?.Variable(), variable);

    private static ILocalSymbol? CounterOf(IForLoopOperation loop) =>
        loop is { Locals: [var counter], AtLoopBottom: [IExpressionStatementOperation { Operation.Kind: OperationKind.Increment }] }
        && loop.Before.SelectMany(step => step.Descendants()).OfType<IVariableInitializerOperation>().Any(start => start.Value.IsZero())
            ? counter
            : null;

    /// <summary>The a of a[i] or a.With(i, …).</summary>
    private IOperation? IndexedBy(ISymbol counter, IOperation element) =>
        element switch
        {
            IArrayElementReferenceOperation { Indices: [var index] } array when Is(index, counter) => array.ArrayReference,
            IPropertyReferenceOperation { Arguments: [var index] } indexer when Is(index.Value, counter) => indexer.Instance,
            IInvocationOperation { Arguments: [var index, _] } call
                when Roles.Of(call.TargetMethod) == Role.Replace && Is(index.Value, counter) => call.Instance,
            _ => null,
        };

    /// <summary>The collection of the values that a lambda or a loop makes from the elements of some sequences.</summary>
    private Fact Gather(Fact row, IOperation scope, List<IOperation> sequences, Identity index, Identity id)
    {
        var inputs = sequences.ConvertAll(Of);

        // The values of all the elements of a are a part of a, as a.Values is.
        var wholes = inputs
            .Zip(sequences, (input, sequence) => new Part(PartKind.Value, input, sequence))
            .Concat(
                inputs
                    .Zip(sequences, (input, sequence) => input.Members.Select(member => new Part(PartKind.Value, member.Cells, sequence)))
                    .SelectMany(members => members)
            )
            .Concat(inputs.SelectMany(input => input.Parts))
            .ToList();
        var members = inputs.SelectMany(input => input.Members).Select(member => member.Cells).ToList();
        Fact Rows(Fact each, Identity name)
        {
            var rows = Derive.Rows(name, each, scope);
            var inherits =
                inputs.Exists(input =>
                    input is { Members: [], HasCorrelatedElements: true }
                    && input.Sources.Any(source => !source.Origin.VariesIn(scope) && each.DrawsOn(source.Origin))
                ) || members.Exists(column => column.HasCorrelatedElements && column.Sources.All(source => each.DrawsOn(source.Origin)));
            return rows with { IsCoupled = rows.IsCoupled || inherits };
        }

        Part OfAllRows(Part part)
        {
            if (wholes.Find(whole => names.Member(whole.Of.Id, index) == part.Of.Id) is { } found)
                return found with { Kind = part.Kind };
            return !part.Of.IsMany && part.Of.Id.VariesIn(scope) ? part with { Of = Rows(part.Of, part.Of.Id) } : part;
        }

        var parts = Array.ConvertAll(row.Parts, OfAllRows);
        return Rows(row, id) with { Parts = parts, Members = row.EachMember(member => Rows(member, names.Member(id, member.Id))) };
    }
}
