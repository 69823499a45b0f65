using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace Errors.Analyzers.Library;

/// <summary>The one table of the methods that the rules know, in the runtime and in the base class library.</summary>
internal sealed class Roles(KnownTypes types)
{
    private readonly ConcurrentDictionary<IMethodSymbol, Role> known = new(SymbolEqualityComparer.Default);

    public KnownTypes Types => types;

    /// <summary>Whether it is a method on plain numbers that has <c>[Propagate]</c>.</summary>
    public static bool IsModel(ISymbol method) =>
        method
            .GetAttributes()
            .Any(attribute =>
                attribute.AttributeClass is { Name: "PropagateAttribute" } type && KnownTypes.RootNamespace(type) == "Errors"
            );

    public Role Of(IMethodSymbol method)
    {
        method = method.OriginalDefinition;
        return known.TryGetValue(method, out var role) ? role : known[method] = Classify(method);
    }

    private static Role OfSequence(string name) =>
        name switch
        {
            "ToArray" or "ToList" or "AsEnumerable" or "AsReadOnly" or "ToImmutableArray" or "ToImmutableList" or "GetValueOrDefault" =>
                Role.Copy,
            "AsSpan"
            or "Slice"
            or "GetRange"
            or "Where"
            or "FindAll"
            or "Skip"
            or "SkipLast"
            or "SkipWhile"
            or "Take"
            or "TakeLast"
            or "TakeWhile"
            or "Reverse"
            or "Distinct"
            or "Order"
            or "OrderDescending"
            or "OrderBy"
            or "OrderByDescending"
            or "ThenBy"
            or "ThenByDescending" => Role.Rearrange,
            "First"
            or "FirstOrDefault"
            or "Last"
            or "LastOrDefault"
            or "Single"
            or "ElementAt"
            or "MinBy"
            or "MaxBy"
            or "Dequeue"
            or "Pop"
            or "Peek" => Role.Pick,
            "Concat" or "Append" or "Prepend" => Role.Chain,
            "Repeat" => Role.Couple,
            "Select" or "Zip" or "ConvertAll" => Role.Select,
            "Add" or "AddRange" or "TryAdd" or "Insert" or "InsertRange" or "Enqueue" or "Push" => Role.Add,
            "Clear" => Role.Clear,
            "Count" or "Any" or "All" or "Contains" or "ContainsKey" or "IndexOf" or "SequenceEqual" or "Remove" or "RemoveAt" or "Sort" =>
                Role.Inspect,
            "Sum" or "Average" => Role.Arithmetic,
            _ => Role.Unknown,
        };

    private static Role OfFramework(IMethodSymbol method, INamedTypeSymbol type) =>
        type.Name switch
        {
            "Math" or "MathF" or "Double" or "Single" or "Decimal" when MethodText.Rounds(method.Name) || method.Name == "Parse" =>
                Role.Inspect,
            "Math" or "MathF" or "Double" or "Single" when method.IsStatic => Role.Arithmetic,
            "JsonSerializer" or "JsonConvert" when method.Name.StartsWith("Serialize", StringComparison.Ordinal) => Role.Serialize,
            "JsonSerializer" or "JsonConvert" when method.Name.StartsWith("Deserialize", StringComparison.Ordinal) => Role.Parse,
            "String"
            or "StringBuilder"
            or "FormattableString"
            or "Encoding"
            or "File"
            or "Console"
            or "TextWriter"
            or "StreamWriter"
            or "StringWriter"
            or "Debug"
            or "Trace" => Role.Text,
            "Array" when method.Name is "ConvertAll" => Role.Select,
            "Enumerable" when method is { Name: "GroupBy", Arity: 2 } => Role.Rearrange,
            "Enumerable" or "MemoryExtensions" or "Nullable" or "ReadOnlySpan" => OfSequence(method.Name),
            "ImmutableArray" or "ImmutableList" when method.IsStatic => OfSequence(method.Name),
            _ => KnownTypes.IsMutableCollection(type) ? OfSequence(method.Name) : Role.Unknown,
        };

    private Role Classify(IMethodSymbol method)
    {
        if (method.ContainingType is not { } type)
            return Role.Unknown;
        if (type.IsExtension)
            type = type.ContainingType;
        if (method.Name == "ToString")
            return Role.Text;
        if (method.Name is "Equals" or "CompareTo" or "GetHashCode" || type.Name == "Assert")
            return Role.Inspect;
        if (SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, types.Measurement.ContainingAssembly))
            return OfRuntime(method, type);

        switch (KnownTypes.RootNamespace(type), type.ContainingNamespace.Name, type.Name)
        {
            case ("System" or "Newtonsoft", _, _):
                return OfFramework(method, type);
            case ("Errors", "Metrology", "TypeA" or "TypeB") when types.Carries(method.ReturnType):
                return method.Name == "Joint" ? Role.CreateJoint : Role.Create;
            case ("Errors", "Metrology", _) when method.Name is "Expand" or "ExpandBy" or "Budget":
                return Role.Inspect;
            case ("Errors", _, _) when KnownTypes.IsFit(type) && method.Name is "Predict" or "Invert":
                return Role.Calibrate;
            case ("Errors", "Metrology", "LeastSquares") when method.Name is "WeightedLine" or "WeightedPolynomial":
                return Role.WeightedFit;
            case ("Errors", "Data", KnownTypes.Csv):
                return method.Name == "Write" ? Role.Text : Role.Parse;
            case ("Errors" or "Microsoft", _, _)
                when method.Name == "Description" && (KnownTypes.IsFrame(type) || KnownTypes.IsColumn(type)):
                return Role.Summarize;
            case ("Microsoft", _, "DataFrame") when method.Name is "SaveCsv" or "WriteCsv":
                return Role.Text;
            case ("Errors", "Plotting", _) when !types.Carries(method.ReturnType):
                return Role.Inspect;
        }

        if (IsModel(method))
            return Role.Arithmetic;
        if (method.Parameters.Any(parameter => types.Carries(parameter.Type)) && type.GetMembers(method.Name).Any(IsModel))
            return Role.Propagate;
        if (
            KnownTypes.IsReal(method.ReturnType)
            && !method.Parameters.Any(parameter => types.Carries(parameter.Type))
            && MethodText.OnlySteps(method)
        )
            return Role.Inspect;
        return types.IsQuantity(method.ReturnType) && MethodText.OnlyConstructs(method) ? Role.Create : Role.Unknown;
    }

    private Role OfRuntime(IMethodSymbol method, INamedTypeSymbol type) =>
        (type.Name, method.Name) switch
        {
            ("Correlations", "Set" or "SetCovariance") => Role.Declare,
            ("Correlations", _) or (_, "CorrelationWith" or "CovarianceWith" or "SensitivityTo") => Role.Relate,
            ("MeasurementFormat", "Format") => Role.Text,
            ("Measurement" or "MeasurementFormat", "Parse" or "TryParse") => Role.Parse,
            (not ("Measurement" or "MeasurementArray" or "MeasurementEnumerable"), _) => Role.Unknown,
            (_, ".ctor" or "FromDistribution" or "JointWith" or "Relative") => Role.Create,
            (_, "Correlated") => Role.CreateJoint,
            (_, "Independent") => Role.Detach,
            (_, "Concat" or "RowBind" or "ColumnBind") => Role.Concatenate,
            (_, "Mean" or "WeightedMean" or "Median") => Role.Summarize,
            (_, "Sum" or "Product" or "Average" or "InverseVarianceMean") => Role.Reduce,
            (_, "CumulativeSum" or "CumulativeProduct" or "CumulativeMin" or "CumulativeMax" or "Diff" or "Repeat") => Role.Couple,
            (_, "Create" or "Reshape" or "ToMeasurementArray" or "ToArray") => Role.Copy,
            (_, "Transpose" or "Row" or "Column" or "Reverse" or "Sort" or "Distinct" or "DropMissing") => Role.Rearrange,
            (_, "With") => Role.Replace,
            (_, "Min" or "Max" or "Quantile") when !method.IsStatic || method.IsExtensionMethod => Role.Pick,
            (_, "SortOrder") => Role.Inspect,
            _ when method.ReturnType.SpecialType != SpecialType.None => Role.Inspect,
            _ => method.IsStatic && !method.IsExtensionMethod && types.Carries(method.ReturnType) ? Role.Propagate : Role.Unknown,
        };
}
