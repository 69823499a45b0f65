using System.Collections.Immutable;
using Errors.Analyzers.Flow;
using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Rules;

/// <summary>Runs the rules that follow values through a method, UNC101 to UNC106 and UNC110, on one shared analysis.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LostCorrelationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        Descriptors.Concatenation,
        Descriptors.Rebuilding,
        Descriptors.RoundTrip,
        Descriptors.RelatedJson,
        Descriptors.Summary,
        Descriptors.BareValue,
        Descriptors.LateDeclaration,
        Descriptors.DeclarationOnResult,
        Descriptors.WeightedFit,
    ];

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
        if (Survey.Of(context.OperationBlocks, roles) is not { } survey)
            return;
        var flow = Interpreter.Run(context.OperationBlocks, survey, roles, context.CancellationToken);
        var storage = new StoreInArchive(flow);
        foreach (var site in survey.Sites.Where(flow.WasFollowed).OrderBy(site => site.Syntax.Span.End))
        {
            var diagnostic = (site, site.Method() is { } method ? roles.Of(method) : Role.Unknown) switch
            {
                (IConversionOperation conversion, _) => ComputeWithMeasurements.Check(conversion, flow),
                (IMethodReferenceOperation group, _) => SummarizeIndependentElements.CheckGroup(group, flow),
                (IBinaryOperation operation, _) => ComputeWithMeasurements.CheckColumn(operation, flow),
                (_, Role.Create) => KeepMeasurementsWhole.Check(site, flow) ?? ComputeWithMeasurements.CheckCreation(site, flow),
                (IInvocationOperation call, Role.Concatenate) => ChooseWhatConcatenationKeeps.Check(call, flow),
                (IInvocationOperation call, Role.Serialize) => storage.CheckWriting(call),
                (IInvocationOperation call, Role.Parse) => storage.CheckReading(call),
                (IInvocationOperation call, Role.Summarize) => SummarizeIndependentElements.Check(call, flow),
                (IInvocationOperation call, Role.Declare) => DeclareCorrelationsFirst.Check(call, flow),
                (IInvocationOperation call, Role.Propagate) => ComputeWithMeasurements.CheckFunctions(call, flow),
                (IInvocationOperation call, Role.WeightedFit) => FitWithCovariance.Check(call, flow),
                (IInvocationOperation call, Role.Unknown) => ComputeWithMeasurements.CheckArguments(call, flow, context.Compilation),
                _ => null,
            };
            if (diagnostic is not null)
                context.ReportDiagnostic(diagnostic);
        }
    }
}
