using Errors.Generator.Form;
using Errors.Generator.Reading.Libraries;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Bodies;

// Calls that are made as they were written.
internal sealed partial class BodyReader
{
    private Operation? AsWritten(IMethodSymbol callee, List<Expression> operands, DataType type) =>
        Library(callee, operands, type, asWritten: true) is { Spelling: { IsHidden: false } spelling } operation
        && spelling.Types.All(named => named.IsShared)
            ? operation with
            {
                Operands = [],
            }
            : null;

    /// <summary>A call of a method whose source is not read.</summary>
    private Operation Library(IMethodSymbol callee, List<Expression> operands, DataType type, bool asWritten = false)
    {
        var generics = asWritten ? null : Containers.GenericsOf(callee, program.Types);
        var spelling = program.Spellings.Of(callee, generics);
        if (!asWritten && generics is null && callee.ContainingType.Is("System.Array"))
        {
            operands = operands.ConvertAll(AsArray);
            if (callee.Name == "Clone" && operands[0].Type.Kind == Kind.Array)
                (type, spelling) = (
                    operands[0].Type,
                    new Spelling($"(({Spelling.Type(0)}){Spelling.Receiver(0)}.Clone())", [Operations.Open(operands[0].Type)])
                );
            generics = Containers.GenericsOfArrays(callee, operands, type);
        }

        var role = Behaviour.RoleOf(callee, type);
        var passing = callee.Parameters.Select(parameter => parameter.RefKind.AsPassing());
        var isContainer = TypeReader.HoldsAnything(callee.ContainingType) && (generics is not null || !callee.ReturnsVoid);
        return new Operation(isContainer ? Containers.MeaningOf(callee, operands) : Meaning.Unknown, type, [.. operands])
        {
            Generics = generics,
            Spelling = spelling,
            Passing = [.. operands.Count > callee.Parameters.Length ? passing.Prepend(Passing.Value) : passing],
            Role =
                generics is not null ? Role.Loses
                : isReporting && (role == Role.Rounds || (role != Role.Inspects && type.Kind != Kind.Void && !Sources.IsOwn(callee)))
                    ? Role.Shows
                : role,
            Effect =
                isContainer && !Behaviour.IsTimeOrChance(callee) ? Effect.None
                : Sources.IsOwn(callee)
                && !callee.IsExtern
                && !callee.IsCompilerGenerated()
                && !TypeReader.IsException(callee.ContainingType)
                && !isReporting
                    ? Effect.Acts
                : Behaviour.EffectOf(callee),
            Subject =
                callee.MethodKind == MethodKind.Constructor
                    ? $"a new '{type.Title}'"
                    : $"'{callee.ContainingType.Name}.{(callee.AssociatedSymbol ?? callee).Name}'",
        };
    }
}
