using Errors.Generator.Form;

namespace Errors.Generator.Analysis;

// Which values and places are outside, by what is known so far.
internal sealed partial class Effects
{
    // A sequence from outside may run any code as it is read. One that the model made from a list does not.
    private bool IsUnknownSequence(Expression items) =>
        items switch
        {
            Local local => program.Entry.Parameters.Any(p => p.Type == local.Type) || local.Variable.Passing != Passing.Value,
            Operation { Generics: not null } => false,
            _ => items is not Cast && IsOutside(items),
        };

    private bool IsOutside(Expression value) =>
        MayRefer(value.Type)
        && value switch
        {
            Local local => outside.Contains(local.Variable.Id),
            Member member => IsOutside(member.Owner) || IsStored(value.Type),
            Cast cast => IsOutside(cast.Value),
            Call call => returnsOutside.Contains(CalleeOf(call))
                || (call.Type.Kind == Kind.Generic && call.Operands.Any(IsOutside) && CalleeOf(call).IsIterator),
            Operation operation when IsNew(operation) => false,
            Operation { Meaning: Meaning.Bare } => IsOutside(value.Operands[0]),
            Operation { Generics: null } or Operation { Meaning: Meaning.Invoke } => true,
            Operation { Meaning: Meaning.Choose or Meaning.Tuple or Meaning.Slice or Meaning.Wrap } => value.Operands.Any(IsOutside),
            Operation => value.Operands.Any(IsOutside) || IsStored(value.Type),
            _ => false,
        };

    private bool IsOutsidePlace(Expression place) =>
        place switch
        {
            Local local => refersOutside.Contains(local.Variable.Id),
            Member or Operation { Meaning: Meaning.Item } when place.Operands[0].Type.IsValue => IsOutsidePlace(place.Operands[0]),
            Member or Operation { Meaning: Meaning.Element } => IsOutside(place.Operands[0]),
            _ => place is Operation { Meaning: Meaning.Static or Meaning.Unknown },
        };
}
