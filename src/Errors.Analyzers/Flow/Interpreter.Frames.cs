using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Flow;

// A data frame is a collection of the columns that the method has put into it. Of its other columns nothing is known.
internal sealed partial class Interpreter
{
    private static string? NameIn(IOperation? name) => name?.ConstantValue.Value as string;

    private static Fact AsColumn(Identity id, string? name, Fact cells)
    {
        cells = cells with { Columns = [] };
        return cells.As(id) with { Columns = cells.IsExact ? [] : [new Column(name, cells)] };
    }

    private static Fact? ColumnOf(Fact frame, IOperation? name) =>
        NameIn(name) is { } wanted ? Array.Find(frame.Columns, column => column.Name == wanted)?.Cells : null;

    private Fact ColumnOperator(IOperation operation, Fact[] operands)
    {
        var id = names.Of(operation);
        return AsColumn(id, null, Propagate(operation, [new Fact(id) { IsMany = true }, .. operands]));
    }

    private Fact IndexFrame(IOperation reference, Fact frame, IOperation name) =>
        ColumnOf(frame, name) is { } cells ? AsColumn(names.Of(reference), NameIn(name), cells) : Opaque(reference);

    /// <summary>Adds a column, in the place of any that has its name.</summary>
    private void PutColumn(IOperation holder, Fact column, string? name, IOperation writer)
    {
        Escape(column);
        var frame = holder is IPropertyReferenceOperation { Property.Name: "Columns", Instance: { } owner } ? owner : holder;
        if (frame.Variable() is not { } variable)
            return;
        Column[] columns =
        [
            .. Of(frame).Columns.Where(old => name is null || old.Name != name),
            .. column.Columns.Select(added => added with { Name = name ?? added.Name }),
        ];
        var id = names.Of(writer);
        Set(variable, Derive.Collection(id, columns.Select(each => AsColumn(id, each.Name, each.Cells))), writer);
    }

    /// <summary>Null for a call that is not one on a frame, or is not understood.</summary>
    private Fact? FrameCall(IInvocationOperation call, List<IAnonymousFunctionOperation> lambdas)
    {
        if (KnownTypes.IsColumn(call.Instance?.Type) && call.TargetMethod.Name is "Add" or "Subtract" or "Multiply" or "Divide")
            return ColumnOperator(call, [Of(call.Instance!), Of(call.Argument(0)!)]);
        if (call.TargetMethod.Name == "Description" && Roles.Of(call.TargetMethod) == Role.Summarize)
            return Opaque(call);
        if (call.Subject() is not { } subject || !KnownTypes.IsFrame(subject.Type))
            return null;
        var frame = Of(subject);
        switch (call.TargetMethod.Name)
        {
            case "Measurements":
                return ColumnOf(frame, call.Argument("column")) is { } cells ? cells with { IsForeign = true } : null;
            case "Add" or "Insert" when call.Argument(call.Arguments.Length - 1) is { } column:
                PutColumn(subject, Of(column), null, call);
                return Opaque(call);
            case "Clone" or "Filter" or "OrderBy" or "OrderByDescending" or "Head" or "Tail" or "DropNulls":
                return frame.As(names.Of(call));
            case "Summarize"
                when call.Arguments.Select(argument => argument.Value).OfType<IDelegateCreationOperation>().FirstOrDefault()
                    is { Target: IMethodReferenceOperation group }:
                Record(group, RowsToSummarize(call, frame, group));
                return Opaque(call);
            case "Summarize" when lambdas is [var summary]:
                Escape(RunLambda(summary, [RowsToSummarize(call, frame, summary)]));
                return Opaque(call);
            default:
                return null;
        }
    }

    private Fact RowsToSummarize(IInvocationOperation call, Fact frame, IOperation summary)
    {
        var id = names.Of(summary, "rows");
        var chosen = Summarized(frame, call.Argument("columns")).Select(column => Derive.Selection(id, column.Cells));
        return chosen.Aggregate(Foreign(id, Types.Array), (a, b) => Fact.Either(a, b, id));
    }

    /// <summary>The columns that are named, or all where none is.</summary>
    private static IEnumerable<Column> Summarized(Fact frame, IOperation? listed)
    {
        if (listed is IArrayCreationOperation { Initializer.ElementValues.IsEmpty: true })
            return frame.Columns;
        var wanted = listed.DescendantsAndSelf().Select(NameIn).OfType<string>().ToList();
        return frame.Columns.Where(column => column.Name is { } name && wanted.Contains(name));
    }
}
