using System.Composition;
using Errors.Analyzers;
using Errors.CodeFixes.Editing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace Errors.CodeFixes.Rules;

/// <summary>Mends UNC104 with the average that propagates, or by making the elements independent first.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(SummaryFix))]
[Shared]
public sealed class SummaryFix() : TextFix(RuleIds.Summary)
{
    private protected override IEnumerable<Proposal> Propose(Diagnostic diagnostic, Draft draft)
    {
        if (
            draft.Find<InvocationExpressionSyntax>(diagnostic.Location) is not { } call
            || draft.Model.GetOperation(call) is not IInvocationOperation operation
        )
            yield break;
        var name = (call.Expression as MemberAccessExpressionSyntax)?.Name
            ?? (call.Expression as MemberBindingExpressionSyntax)?.Name
            ?? call.Expression as SimpleNameSyntax;
        if (name is null || operation.TargetMethod.Name == "Description")
            yield break;
        if (operation.TargetMethod.Name == "Mean")
            yield return new("average", "Use Average, which keeps what the elements share", new TextChange(name.Span, "Average"));
        if (Detach(operation, name, draft) is { } changes)
            yield return new("independent", "Make the elements independent first", changes);
    }

    private static TextChange[]? Detach(IInvocationOperation call, SimpleNameSyntax name, Draft draft)
    {
        if (call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == "selector") is { } selector)
        {
            return selector.Value.Syntax is LambdaExpressionSyntax { ExpressionBody: { } element }
                ? Draft.Append(element, ".Independent()")
                : null;
        }

        // Called statically, the elements are an argument, and their extension methods may not be in scope.
        if (
            call.Instance is null
            && call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Syntax
                is ArgumentSyntax { Expression: var elements }
        )
        {
            var owner = call.TargetMethod.ContainingType.ToMinimalDisplayString(draft.Model, elements.SpanStart);
            return [Draft.Insert(elements.SpanStart, $"{owner}.ToMeasurementArray("), Draft.Insert(elements.Span.End, ").Independent()")];
        }

        return [Draft.Insert(name.SpanStart, call.Instance is null ? "ToMeasurementArray().Independent()." : "Independent().")];
    }
}
