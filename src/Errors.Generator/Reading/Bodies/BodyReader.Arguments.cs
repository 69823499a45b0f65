using Errors.Generator.Form;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Generator.Reading.Bodies;

// A call's receiver and arguments, and which of them are places.
internal sealed partial class BodyReader
{
    /// <summary>Whether a method may change the struct that it is called on.</summary>
    private static bool ChangesReceiver(IMethodSymbol callee) =>
        !callee.IsStatic
        && (
            callee.ContainingType.IsExtension
                ? callee.ContainingType.ExtensionParameter?.RefKind == RefKind.Ref
                : callee is { ContainingType: { IsValueType: true, IsReadOnly: false }, IsReadOnly: false }
        );

    /// <summary>Whether C# calls a struct's method on the struct itself, and not on a copy.</summary>
    private bool IsVariable(IOperation value) =>
        value switch
        {
            ILocalReferenceOperation { Local: var local } => !local.IsForEach && !local.IsUsing && local.RefKind != RefKind.In,
            IParameterReferenceOperation { Parameter.RefKind: var kind } => kind is RefKind.None or RefKind.Ref or RefKind.Out,
            IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => self?.Passing == Passing.Ref
                || created is not null,
            IFieldReferenceOperation { Field: var field, Instance: var owner } => (
                !field.IsReadOnly || method.MethodKind == MethodKind.Constructor
            ) && (owner?.Type?.IsValueType != true || IsVariable(owner)),
            IPropertyReferenceOperation { Property.RefKind: var kind } => kind == RefKind.Ref,
            _ => value
                is IArrayElementReferenceOperation
                    or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver },
        };

    /// <summary>Evaluates a receiver and arguments in the order of the source, and gives them in the order of the parameters.</summary>
    private List<Expression> Operands(
        IOperation? instance,
        IReadOnlyList<IArgumentOperation> arguments,
        IMethodSymbol? callee,
        List<IArgumentOperation>? aliased = null
    )
    {
        var onStruct =
            instance?.Type is not null && TypeOf(instance.Type) is { IsValue: true, Kind: Kind.Struct or Kind.Other or Kind.Generic };
        var isPlace = onStruct && callee is not null && (ChangesReceiver(callee) || callee.ContainingType.TypeKind == TypeKind.Interface);
        var needsCopy = isPlace && !IsVariable(instance!) && Sources.IsOwn(callee!) && !program.Fields.OnlyStores(callee);
        List<(Func<Expression> Read, bool IsPlace)> all = instance is null
            ? []
            : [(() => needsCopy ? Temporary(Read(instance), "copy") : Read(instance), isPlace)];
        var first = all.Count;
        all.AddRange(
            arguments.Select(a =>
                (
                    (Func<Expression>)(() => Read(a.Value)),
                    a.Parameter?.RefKind is RefKind.Ref or RefKind.Out || aliased?.Contains(a) == true
                )
            )
        );

        var values = InOrder(all);
        var order = arguments.Select((argument, i) => argument.Parameter?.Ordinal ?? i).ToList();
        if (order.Where((ordinal, i) => ordinal != i).Any())
            values = [.. values.Select((value, i) => all[i].IsPlace ? Pin(value, always: true) : Keep(value))];
        return
        [
            .. values.Take(first),
            .. values.Skip(first).Zip(order, (value, ordinal) => (value, ordinal)).OrderBy(pair => pair.ordinal).Select(pair => pair.value),
        ];
    }
}
