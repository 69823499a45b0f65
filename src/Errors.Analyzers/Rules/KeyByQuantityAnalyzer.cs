using System.Collections.Immutable;
using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Errors.Analyzers.Rules;

/// <summary>UNC111: as keys, two quantities with equal numbers are one, unless a comparer tells them apart.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class KeyByQuantityAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.Key];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start =>
        {
            if (KnownTypes.Find(start.Compilation) is not { } types)
                return;
            OperationKind[] kinds = [OperationKind.ObjectCreation, OperationKind.Invocation, OperationKind.CollectionExpression];
            start.RegisterOperationAction(making => Check(making, types), kinds);
        });
    }

    private static void Check(OperationAnalysisContext context, KnownTypes types)
    {
        var making = context.Operation;
        var key = making.Kind == OperationKind.Invocation ? KeyOfCall(making.Method()!) : KeyOfCollection(making.Type);
        if (key is null || !HoldsMeasurement(key, types))
            return;
        var comparers = making.Method()?.Parameters.Where(parameter => parameter.Type.Name is "IEqualityComparer" or "IComparer") ?? [];
        if (comparers.Any(comparer => making.Argument(comparer.Name) is not null))
            return;

        var isSorted = making.Type?.Name.Contains("Sorted") == true;
        var comparer = types.Measurement.ToMinimalDisplayString(making.SemanticModel!, making.Syntax.SpanStart) + ".ByQuantity";
        var takesComparer = !isSorted && SymbolEqualityComparer.Default.Equals(key, types.Measurement);
        context.ReportDiagnostic(
            Diagnostic.Create(
                Descriptors.Key,
                making.Syntax.GetLocation(),
                PropagatingForm.Offer(takesComparer ? comparer : null),
                takesComparer ? "pass Measurement.ByQuantity as the comparer" : "pass a comparer, or use a label or a position as the key"
            )
        );
    }

    private static bool HoldsMeasurement(ITypeSymbol key, KnownTypes types) =>
        types.IsScalar(key)
        || (key.IsAnonymousType && key.GetMembers().OfType<IPropertySymbol>().Any(member => HoldsMeasurement(member.Type, types)))
        || (key is INamedTypeSymbol { IsTupleType: true } tuple && tuple.TupleElements.Any(item => HoldsMeasurement(item.Type, types)));

    private static ITypeSymbol? KeyOfCollection(ITypeSymbol? type) =>
        type is INamedTypeSymbol { TypeArguments: [var key, ..], Name: var name }
        && (name is "SortedList" || name.EndsWith("Dictionary", StringComparison.Ordinal) || name.EndsWith("Set", StringComparison.Ordinal))
        && !name.Contains("ReadOnly")
        && KnownTypes.RootNamespace(type) == "System"
            ? key
            : null;

    private static ITypeSymbol? KeyOfCall(IMethodSymbol method)
    {
        if (!method.IsStatic || !method.IsGenericMethod || KnownTypes.RootNamespace(method) != "System")
            return null;
        if (method.Name is "Distinct" or "Union" or "Intersect" or "Except")
            return method.TypeArguments[0];
        if (
            method.Name
            is "GroupBy"
                or "CountBy"
                or "AggregateBy"
                or "ToLookup"
                or "Join"
                or "GroupJoin"
                or "DistinctBy"
                or "UnionBy"
                or "IntersectBy"
                or "ExceptBy"
        )
            return method
                .TypeParameters.Zip(method.TypeArguments, (named, given) => named.Name == "TKey" ? given : null)
                .FirstOrDefault(key => key is not null);
        if (method.Name is "CreateBuilder")
            return KeyOfCollection(method.ReturnType.ContainingType);
        return method.Name is "Create" or "CreateRange" || method.Name.StartsWith("To", StringComparison.Ordinal)
            ? KeyOfCollection(method.ReturnType)
            : null;
    }
}
