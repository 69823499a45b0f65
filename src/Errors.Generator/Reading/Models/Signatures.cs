using Errors.Generator.Diagnostics;
using Errors.Generator.Form;
using Errors.Generator.Reading.Bodies;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Errors.Generator.Reading.Models;

/// <summary>Checks and reads what a model takes and returns.</summary>
internal sealed class Signatures(ProgramReader program, SemanticModel semantics)
{
    private readonly IMethodSymbol method = program.Sources.Model;
    private readonly Findings findings = program.Sources.Findings;
    private readonly CompanionNames names = new(program.Layouts);
    private readonly HashSet<string> added = [];

    /// <summary>Whether members can be added to a model's type. The analyzer reports a type where they cannot.</summary>
    public static bool HasPartialOwner(IMethodSymbol method) =>
        method
            .ContainingType.AndOuter()
            .All(type =>
                type.DeclaringSyntaxReferences is [var first, ..]
                && first.GetSyntax() is TypeDeclarationSyntax declaration
                && declaration.Modifiers.Any(SyntaxKind.PartialKeyword)
            );

    /// <summary>Gives null for a method that can have no companions whatever its body, and says why unless the compiler does.</summary>
    public Signature? Read(bool isNumerical)
    {
        if (KindFault(isNumerical) is { } fault)
            findings.Add(Rules.NotOrdinary, 0, fault);
        var types = method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType);
        if (findings.HasErrors || types.Any(IsUnknown) || method.Parameters.Any(parameter => parameter.Name.Length == 0))
            return null;

        var resultType = program.Layouts.ResultOf(method);
        var (kinds, result) = (program.Layouts.KindsOf(method), program.Layouts.OfResult(resultType));
        var shown = result.Element ?? result;
        CheckTypes(kinds, shown);
        if (!findings.HasErrors && names.Conflict(method) is { } taken)
            findings.Add(Rules.NameTaken, 0, taken);
        if (findings.HasErrors)
            return null;

        var given = method.Parameters.Where(parameter => kinds[parameter.Ordinal] != ParameterKind.Output);
        List<Parameter> parameters = [.. given.Select(parameter => Read(parameter, kinds[parameter.Ordinal])).SelectMany(WithAbsence)];
        var isExtension =
            method.IsExtensionMethod
            && parameters[0]
                is { IsSequence: true, Element: null or { IsWhole: true } }
                    or { Kind: ParameterKind.Numbers, Layout.IsNumber: true };
        parameters = [.. parameters.SelectMany(WithUnits)];
        if (!method.IsStatic)
            parameters.Insert(0, Receiver());
        foreach (var part in result.Parts.Where(part => part.Layout.IsQuantity))
            parameters.Add(
                new Parameter(Free($"unitOf{part.Name}Result"), ParameterKind.ResultUnit, new Layout("", part.Layout.Members[1].Type), "")
            );
        foreach (var part in result.Parts.Where(part => part.Layout.Element is not null))
            parameters.Add(
                new Parameter(
                    Free($"shapeOf{part.Name}Result"),
                    ParameterKind.ResultShape,
                    new Layout("", DataType.ArrayOf(DataType.Integer)),
                    ""
                )
            );

        return new Signature(method.Name, SyntaxFacts.GetText(method.DeclaredAccessibility), [.. parameters], result)
        {
            IsExtension = isExtension,
            DeclaredResult = method.ReturnType.AnnotatedName(),
            JacobianResult = NameOf(resultType),
            Overrides =
                method.IsOverride && !method.Parameters.Any(Layouts.IsOutput) && !parameters[0].IsObject
                    ? program.Types.Read(Root(method).ContainingType)
                    : null,
            ResultType = shown.IsWhole ? "" : names.FreeTypeName(method, "Result", semantics),
            ArrayResultType = shown.IsWhole ? "" : names.FreeTypeName(method, "Results", semantics),
            KernelType = names.FreeTypeName(method, "Kernel", semantics),
        };
    }

    private string Free(string name) =>
        method.Parameters.Any(parameter => parameter.Name == name) || !added.Add(name) ? Free(name + "_") : name;

    private IEnumerable<Parameter> WithAbsence(Parameter parameter) =>
        parameter is { IsSequence: true, Default.Type.IsValue: false }
            ? [parameter, new Parameter(Free(parameter.Name + "IsNull"), ParameterKind.Absence, new Layout("", DataType.Boolean), "")]
            : [parameter];

    private IEnumerable<Parameter> WithUnits(Parameter list) =>
        (list.Element?.Parts ?? [])
            .Where(part => part.Layout.IsQuantity)
            .Select(part => new Parameter(
                Free($"{list.Name}{Identifiers.Capitalize(part.Name)}Units"),
                ParameterKind.Units,
                new Layout("", DataType.ArrayOf(part.Layout.Members[1].Type)),
                ""
            ))
            .Append(list);

    private Parameter Receiver()
    {
        var owner = method.ContainingType;
        return program.Layouts.HasUncertainObject(method)
            ? new Parameter(Free(Identifiers.Decapitalize(owner.Name)), ParameterKind.Numbers, program.Layouts.OfInput(owner), "")
            {
                IsObject = true,
                IsAbstract = owner.IsAbstract,
            }
            : new Parameter("this", ParameterKind.Receiver, new Layout("", program.Types.Read(owner)), "");
    }

    // An out parameter may have a name that a tuple's element may not.
    private string NameOf(ITypeSymbol result) =>
        method.Parameters.Any(Layouts.IsOutput)
        && result is INamedTypeSymbol { IsTupleType: true } tuple
        && tuple.TupleElements.Any(item => SyntaxFacts.IsReservedTupleElementName(item.Name))
            ? $"({string.Join(", ", tuple.TupleElements.Select(item => item.Type.AnnotatedName()))})"
            : result.AnnotatedName();

    private static IMethodSymbol Root(IMethodSymbol method) => method.OverriddenMethod is { } parent ? Root(parent) : method;

    private static bool IsUnknown(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Error
        || (type is IArrayTypeSymbol array && IsUnknown(array.ElementType))
        || (type is INamedTypeSymbol named && named.TypeArguments.Any(IsUnknown));

    private Parameter Read(IParameterSymbol parameter, ParameterKind kind)
    {
        var type = program.Types.Read(parameter.Type);
        var element = kind == ParameterKind.Sequence && type.Element != DataType.Double ? program.Layouts.ElementOf(parameter.Type) : null;
        var layout =
            kind == ParameterKind.Numbers
                ? program.Layouts.OfInput(parameter.Type)
                : new Layout("", element is null ? type : DataType.ReadOnlySpanOf(DataType.Double));
        return new Parameter(parameter.Name, kind, layout, parameter.Type.AnnotatedName())
        {
            Default = parameter.HasExplicitDefaultValue ? new Constant(parameter.ExplicitDefaultValue, type) : null,
            IsAbstract = kind == ParameterKind.Numbers && parameter.Type.IsAbstract,
            IsParams = parameter.IsParams && element is null or { IsWhole: true },
            Element = element,
        };
    }

    private string? KindFault(bool isNumerical) =>
        method switch
        {
            { MethodKind: not MethodKind.Ordinary } or { ContainingType.IsExtension: true } =>
                "it is not an ordinary method of a type. Move the calculation into one.",
            { IsGenericMethod: true } => "it is generic. Call it from a model on double, or with Measurement as its type argument.",
            { IsStatic: true }
            and ({ IsAbstract: true } or { IsVirtual: true })
            or { IsPartialDefinition: true, PartialImplementationPart: null } =>
                "it has no one body to differentiate. Call it from a model.",
            { IsExtern: true } when !isNumerical => "it has no body to differentiate. Use [Propagate(Numerical = true)].",
            { IsStatic: false, ContainingType.IsRefLikeType: true } =>
                "a ref struct cannot be kept for later rows and trials. Make it static.",
            { IsOverride: true, DeclaredAccessibility: Accessibility.Protected or Accessibility.ProtectedAndInternal } =>
                "it is a protected override, which they would hide. Put [Propagate] on the method's first declaration.",
            { IsOverride: true } when IsOverriddenAgain() =>
                "a derived type overrides it in turn, whose call of base would reach a companion. Put [Propagate] on the method's first declaration.",
            _ when method.ContainingType.AndOuter().Any(type => type.IsFileLocal) =>
                "its type is local to one file. Make the type internal.",
            _ when method
                    .ContainingType.AndOuter()
                    .Any(type => type.TypeParameters.Any(parameter => parameter.Variance != VarianceKind.None)) =>
                "a variant interface cannot hold their types. Move it to a class.",
            _ when semantics.Compilation is CSharpCompilation { LanguageVersion: < LanguageVersion.CSharp13 } =>
                "they need C# 13 or later. Remove LangVersion from the project.",
            _ => null,
        };

    private bool IsOverriddenAgain() =>
        program
            .Sources.OwnTypes.SelectMany(type => type.GetMembers(method.Name).OfType<IMethodSymbol>())
            .Where(other => method.Same(other.OverriddenMethod?.OriginalDefinition))
            .Any(other => program.Sources.SyntaxOf(other)?.DescendantNodes().Any(node => node is BaseExpressionSyntax) == true);

    private void CheckTypes(IReadOnlyList<ParameterKind> kinds, Layout result)
    {
        if (result.IsExact || method.RefKind != RefKind.None || method.IsAsync)
        {
            const string Advice =
                "Return a number, a tuple, struct or class of this project with a number or a list of numbers among its fields, or one list of such.";
            findings.Add(Rules.BadSignature, 0, $"it returns '{program.Layouts.ResultOf(method).ToDisplayString()}'. {Advice}");
        }

        foreach (var parameter in method.Parameters)
        {
            var fault = parameter switch
            {
                { Type.IsRefLikeType: true } when Layouts.IsOutput(parameter) => "cannot be kept as an output. Use an array.",
                { Type: { IsRefLikeType: true } or IPointerTypeSymbol or IFunctionPointerTypeSymbol }
                    when !parameter.Type.Is("System.ReadOnlySpan") =>
                    "cannot be kept for later rows and trials. Use an array or a ReadOnlySpan.",
                _ when parameter.Type.Is("Errors.Measurement") || parameter.Type.Is("Errors.MeasurementArray") =>
                    "is already a measurement, and would count as exact. Write the model on double: the companions take measurements.",
                _ when kinds[parameter.Ordinal] == ParameterKind.Exact && parameter.HasAttribute(KnownNames.UncertainAttribute) =>
                    "is marked [Uncertain], but is no number, no tuple, struct or class of this project that holds numbers, and no list of such.",
                _ => null,
            };
            if (fault is not null)
                findings.Add(Rules.BadSignature, program.Sources.Sites.Of(parameter), $"'{parameter.Name}' {fault}");
        }

        var uncertain = method
            .Parameters.Where(parameter => kinds[parameter.Ordinal] == ParameterKind.Numbers)
            .Select(parameter => program.Layouts.OfInput(parameter.Type))
            .Concat(program.Layouts.HasUncertainObject(method) ? [program.Layouts.OfInput(method.ContainingType)] : [])
            .ToList();
        var elements = method
            .Parameters.Where(p => kinds[p.Ordinal] == ParameterKind.Sequence)
            .Select(p => program.Layouts.ElementOf(p.Type)!);
        var hasQuantities = uncertain.Concat(elements).Append(result).Any(layout => layout.Parts.Any(part => part.Layout.IsQuantity));
        if (hasQuantities && semantics.Compilation.GetTypeByMetadataName("Errors.Units.Measurement`1") is null)
            findings.Add(Rules.BadSignature, 0, "it takes or returns a quantity. Add the package Errors.Units.");

        if (!findings.HasErrors && uncertain.Count == 0 && !kinds.Contains(ParameterKind.Sequence))
        {
            const string Advice =
                "Give it a number, a tuple, struct or class that holds numbers, or a list of such. An interface or abstract class counts only if the project has just one class for it.";
            findings.Add(Rules.BadSignature, 0, $"none of its parameters can be uncertain. {Advice}");
        }
    }
}
