using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Flow;

// The measurements in records and anonymous objects. Only a property that is stored and cannot be set again is followed.
internal sealed partial class Interpreter
{
    private static IEnumerable<(ISymbol? Member, IOperation Value)> Assignments(IEnumerable<IOperation>? initializers) =>
        (initializers ?? [])
            .OfType<ISimpleAssignmentOperation>()
            .Select(assignment => ((assignment.Target as IPropertyReferenceOperation)?.Member, assignment.Value));

    private Column[] MembersSetBy(IOperation creation)
    {
        var made = creation as IObjectCreationOperation;
        var positional =
            made is { Type.IsRecord: true, Constructor.DeclaringSyntaxReferences: [var declared] }
            && declared.GetSyntax() is RecordDeclarationSyntax
                ? made.Arguments.Select(argument =>
                    (
                        made.Type.GetMembers(argument.Parameter?.Name ?? "")
                            .FirstOrDefault(member => member.DeclaringSyntaxReferences.Any(own => own.GetSyntax() is ParameterSyntax)),
                        argument.Value
                    )
                )
                : [];
        return With(
            [],
            positional.Concat(Assignments((creation as IAnonymousObjectCreationOperation)?.Initializers ?? made?.Initializer?.Initializers))
        );
    }

    private Fact Changed(IWithOperation copy)
    {
        var (original, assignments) = (Visit(copy.Operand), Assignments(copy.Initializer.Initializers).ToList());
        assignments.ForEach(assignment => Escape(Visit(assignment.Value)));
        var members = With(original.Members, assignments);
        return members.Length == 0
            ? Opaque(copy)
            : Derive.Collection(names.Of(copy), members.Select(member => member.Cells)) with
            {
                Parts = [],
                IsForeign = true,
                Members = members,
            };
    }

    private Column[] With(Column[] members, IEnumerable<(ISymbol? Member, IOperation Value)> assignments)
    {
        foreach (var (member, value) in assignments)
        {
            var isKept =
                member is IPropertySymbol { SetMethod: null or { IsInitOnly: true } } property
                && Types.IsScalar(property.Type)
                && (property.ContainingType.IsAnonymousType || IsStored(property))
                && property.SetMethod?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
                    is not (AccessorDeclarationSyntax { Body: not null } or AccessorDeclarationSyntax { ExpressionBody: not null });
            if (isKept)
                members =
                [
                    .. members.Where(old => old.Name != member!.Name),
                    new Column(member!.Name, Of(value) with { Definition = null, IsForeign = !Of(value).IsExact }),
                ];
        }

        return members;
    }
}
