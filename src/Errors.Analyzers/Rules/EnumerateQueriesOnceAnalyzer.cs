using System.Collections.Immutable;
using Errors.Analyzers.Library;
using Errors.Analyzers.Queries;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Rules;

/// <summary>UNC109: each enumeration of a lazy query runs it again, and so makes its inputs anew.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EnumerateQueriesOnceAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.RepeatedQuery];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start =>
        {
            if (KnownTypes.Find(start.Compilation) is not { } types)
                return;
            var roles = new Roles(types);
            start.RegisterOperationBlockAction(method => Analyze(method, roles));
        });
    }

    private static void Analyze(OperationBlockAnalysisContext context, Roles roles)
    {
        var queries = new LazyQueries(roles, context.Compilation);
        var operations = context.OperationBlocks.SelectMany(block => block.Descendants());
        if (!operations.Any(operation => queries.At(operation) is not null))
            return;
        var enumerations = new Enumerations(queries.At, queries, roles, context.Compilation);
        foreach (var found in enumerations.ThatMeet(context.OperationBlocks))
        {
            var (query, use) = (found.Key, found.Value);
            IEnumerable<Location> toStore = query is { Definition: { } definition, MayBeEndless: false }
                ? [definition.Syntax.GetLocation()]
                : [];
            context.ReportDiagnostic(
                Diagnostic.Create(
                    Descriptors.RepeatedQuery,
                    use.Syntax.GetLocation(),
                    toStore,
                    query.Variable?.Name ?? Descriptors.Quote(use.Syntax)
                )
            );
        }
    }
}
