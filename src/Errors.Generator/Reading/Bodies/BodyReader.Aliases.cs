using Errors.Generator.Form;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Generator.Reading.Bodies;

// An `in` parameter is read as a copy, so that an exact argument can stand for an active one. A copy would miss a change
// that the same call makes to the variable, as in Cross(in a, in b, out a). Such a call passes it by reference.
internal sealed partial class BodyReader
{
    /// <summary>Whether this method's own <c>in</c> parameters are references.</summary>
    private bool hasAliases;

    private static bool IsIn(IParameterSymbol? parameter) => parameter?.RefKind is RefKind.In or RefKind.RefReadOnlyParameter;

    /// <summary>A variable, and the structs that it is a field of.</summary>
    private static IEnumerable<IOperation> AndOwners(IOperation place) =>
        place is IFieldReferenceOperation { Instance: { Type.IsValueType: true } owner } ? [place, .. AndOwners(owner)] : [place];

    /// <summary>The array or object that a variable lies in, if any.</summary>
    private static IOperation? HolderOf(IOperation place) =>
        AndOwners(place).Last() is var whole && whole is IArrayElementReferenceOperation element
            ? element.ArrayReference
            : (whole as IFieldReferenceOperation)?.Instance;

    private static bool AreSame(IOperation? a, IOperation? b) =>
        (a, b) switch
        {
            (null, null) or (IInstanceReferenceOperation, IInstanceReferenceOperation) => true,
            (IFieldReferenceOperation x, IFieldReferenceOperation y) => x.Field.Same(y.Field) && AreSame(x.Instance, y.Instance),
            (ILocalReferenceOperation x, ILocalReferenceOperation y) => x.Local.Same(y.Local),
            (IParameterReferenceOperation x, IParameterReferenceOperation y) => x.Parameter.Same(y.Parameter),
            (IArrayElementReferenceOperation x, IArrayElementReferenceOperation y) => AreSame(x.ArrayReference, y.ArrayReference),
            (IPropertyReferenceOperation x, IPropertyReferenceOperation y) => x.Property.Same(y.Property)
                && (x.Property.ReturnsByRef || x.Type?.IsReferenceType == true)
                && AreSame(x.Instance, y.Instance),
            _ => false,
        };

    private static bool IsRefLocal(IOperation place) => AndOwners(place).Last() is ILocalReferenceOperation { Local.IsRef: true };

    /// <summary>The <c>in</c> arguments of a call that it may change.</summary>
    private List<IArgumentOperation> AliasesIn(IMethodSymbol callee, IInvocationOperation call)
    {
        var changed = call
            .Arguments.Where(given => given.Parameter?.RefKind is RefKind.Ref or RefKind.Out)
            .Select(given => given.Value)
            .ToList();
        if (ChangesReceiver(callee) && call.Instance is { } receiver)
            changed.Add(receiver);

        bool IsAlias(IOperation read) =>
            hasAliases && AndOwners(read).Last() is IParameterReferenceOperation { Parameter: var own } && IsIn(own);
        bool Overlaps(IOperation read, IOperation other) =>
            IsAlias(read)
            || (IsVariable(read) && (IsRefLocal(read) || IsRefLocal(other)))
            || AndOwners(read).Any(place => AreSame(place, other))
            || AndOwners(other).Any(place => AreSame(place, read));
        bool IsInArgument(IOperation read) =>
            IsVariable(read)
            && HolderOf(read) is { } holder
            && call.Arguments.Select(given => given.Value).Append(call.Instance).Any(other => AreSame(holder, other))
            && (holder is not IInstanceReferenceOperation || Assigns(callee, AndOwners(read).Last()));
        return
        [
            .. call.Arguments.Where(given =>
                IsIn(given.Parameter) && (changed.Exists(other => Overlaps(given.Value, other)) || IsInArgument(given.Value))
            ),
        ];
    }

    private bool Assigns(IMethodSymbol function, IOperation field) =>
        Sources.SyntaxOf(function) is { } syntax
        && Sources
            .OperationOf(syntax)
            .Descendants()
            .OfType<IAssignmentOperation>()
            .Any(step => AndOwners(step.Target).Any(place => AreSame(place, field)));

    /// <summary>Null unless the call may change a variable that it also reads through an <c>in</c> parameter.</summary>
    private Call? AliasedCall(IMethodSymbol callee, IInvocationOperation call)
    {
        if (!callee.Parameters.Any(IsIn) || !CanFollow(callee) || AliasesIn(callee, call) is not [var alias, ..] aliased)
            return null;
        if (callee.MethodKind != MethodKind.Ordinary || NeedsDispatch(callee))
        {
            Emit(new Evaluate(Unknown(alias.Value, null) with { Subject = "an 'in' argument that the same call may change" }));
            return null;
        }

        var operands = Operands(call.Instance, call.Arguments, callee, aliased);
        var first = operands.Count - callee.Parameters.Length;
        bool IsCopied(int i) =>
            i >= first && IsIn(callee.Parameters[i - first]) && !aliased.Exists(given => given.Parameter!.Ordinal == i - first);
        bool IsPlace(int i) => i < first ? ChangesReceiver(callee) : callee.Parameters[i - first].RefKind != RefKind.None;
        operands =
        [
            .. operands.Select(
                (operand, i) =>
                    IsCopied(i) ? Temporary(operand, "copy")
                    : IsPlace(i) ? Pin(operand, always: true)
                    : Keep(operand)
            ),
        ];
        var type = TypeOf(callee.ReturnType);
        return new Call(program.FunctionFor(callee, Reading.Aliased), type, [.. operands], AsWritten(callee, operands, type))
        {
            Site = SiteOf(call),
        };
    }
}
