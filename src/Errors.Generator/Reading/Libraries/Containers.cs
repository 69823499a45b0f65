using Errors.Generator.Form;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Libraries;

/// <summary>
/// The generic methods of arrays, spans, collections and LINQ. They cannot compute with their elements, so each works
/// on active numbers as it is.
/// </summary>
internal static class Containers
{
    // How the names begin of the methods that change a collection and also give a value, with or without a Try in front.
    private static readonly string[] Changing = ["Add", "Remove", "Pop", "Dequeue", "Enqueue", "GetOrAdd", "MoveNext"];

    private static readonly string[] Comparing =
    [
        "Contains",
        "IndexOf",
        "LastIndexOf",
        "Remove",
        "BinarySearch",
        "Sort",
        "Order",
        "OrderDescending",
        "Min",
        "Max",
        "Distinct",
        "Union",
        "Intersect",
        "Except",
        "SequenceEqual",
        "ToHashSet",
        "ContainsValue",
        "Compare",
    ];

    /// <summary>The generics of a method, with its receiver first. Null if it is not such a method.</summary>
    public static Generics? GenericsOf(IMethodSymbol method, TypeReader types)
    {
        if (
            !TypeReader.HoldsAnything(method.ContainingType)
            || method.Name is "ToString" or "GetHashCode" or "Equals" or "CompareTo"
            || method.RefKind != RefKind.None && method.IsStatic
        )
            return null;
        var open = method.OriginalDefinition;
        List<ITypeSymbol> parameters = [.. TypeReader.ArgumentsOf(open.ContainingType), .. open.TypeParameters];
        var constraints = parameters.OfType<ITypeParameterSymbol>().SelectMany(parameter => parameter.ConstraintTypes);
        if (parameters.Count == 0 || !constraints.All(type => type.Is("System.IComparable") || type.Is("System.IEquatable")))
            return null;

        // Its result, such as a read-only dictionary, would hold the elements where they cannot be active.
        if (open.ReturnType is INamedTypeSymbol { IsGenericType: true } result && types.Pattern(result, parameters).Kind == Kind.Other)
            return null;

        var isConstructor = method.MethodKind == MethodKind.Constructor;
        List<DataType> operands = [.. open.Parameters.Select(parameter => types.Pattern(parameter.Type, parameters))];
        if (!method.IsStatic && !isConstructor)
            operands.Insert(0, types.Pattern(open.ContainingType, parameters));
        return new Generics(
            [.. TypeReader.ArgumentsOf(method.ContainingType).Concat(method.TypeArguments).Select(types.Read)],
            isConstructor ? [.. operands] : MarkWritten(method, operands),
            types.Pattern(isConstructor ? open.ContainingType : open.ReturnType, parameters)
        )
        {
            Compared = [.. Enumerable.Range(0, parameters.Count).Where(i => Compares(open, (ITypeParameterSymbol)parameters[i]))],
        };
    }

    /// <summary>The generics of a method of <see cref="Array"/> that takes arrays of any type, for arrays of one element type.</summary>
    public static Generics? GenericsOfArrays(IMethodSymbol method, IReadOnlyList<Expression> operands, DataType result)
    {
        var arrays = operands.Select(operand => operand.Type).Where(type => type.Kind == Kind.Array).ToList();
        var moves = method.Name is "Copy" or "CopyTo" or "Clear" or "Clone" or "GetLength" or "GetLowerBound" or "GetUpperBound";
        if (
            !(moves || method.MethodKind == MethodKind.PropertyGet)
            || arrays.Count == 0
            || arrays.Exists(a => a.Element != arrays[0].Element)
        )
            return null;
        List<DataType> parameters = [.. operands.Select(o => o.Type.Kind == Kind.Array ? Operations.Open(o.Type) : o.Type)];
        return new Generics([arrays[0].Element], MarkWritten(method, parameters), method.Name == "Clone" ? parameters[0] : result);
    }

    public static Meaning MeaningOf(IMethodSymbol method, IReadOnlyList<Expression> operands)
    {
        var isList = operands.Count > 0 && (operands[0].Type.Kind is Kind.Array or Kind.Span || IsList(operands[0].Type));
        var areWhole = operands.Skip(1).All(operand => operand.Type == DataType.Integer);
        return (method.Name, operands.Count) switch
        {
            ("get_Length" or "get_Count" or "Count", 1) when isList || method.IsStatic => Meaning.Length,
            ("GetLength", 2) => Meaning.Dimension,
            ("get_Item", 2) when isList && areWhole => Meaning.Element,
            ("Slice" or "AsSpan", _) when isList && areWhole && method.ReturnType.IsRefLikeType => Meaning.Slice,
            ("ToArray" or "ToList" or "Clone", 1) => Meaning.Copy,
            (".ctor", _) when !method.ContainingType.IsValueType => Meaning.Create,
            ("ConvertAll" or "FindAll" or "GetRange" or "ToDictionary" or "ToHashSet" or "Empty", _) => Meaning.Create,
            ("Range", 2) => Meaning.Range,
            ("Select", 2) => Meaning.Select,
            ("Zip", _) => Meaning.Zip,
            _ => Meaning.Unknown,
        };
    }

    public static bool IsList(DataType type) =>
        type.Kind == Kind.Generic && type.Name.Split('<')[0].Split('.')[^1] is "List" or "IList" or "IReadOnlyList" or "ImmutableArray";

    private static bool Compares(IMethodSymbol method, ITypeParameterSymbol parameter)
    {
        var takesFunction = method.Parameters.Any(p => p.Type.TypeKind == TypeKind.Delegate);
        return parameter.Name is "TKey" or "TPriority"
            || !parameter.ConstraintTypes.IsEmpty
            || method.ContainingType.Name.Contains("Set")
            || (Comparing.Contains(method.Name) && parameter.Name != "TValue" && (!takesFunction || parameter.Name == "TResult"));
    }

    private static EquatableArray<DataType> MarkWritten(IMethodSymbol method, List<DataType> operands)
    {
        static bool IsMutable(DataType type) => type is { Kind: Kind.Array or Kind.Span or Kind.Generic, IsReadOnly: false };
        var copies = method.Name is "Copy" or "CopyTo" or "TryCopyTo";
        var verb = method.Name.StartsWith("Try", StringComparison.Ordinal) ? method.Name["Try".Length..] : method.Name;
        var changes =
            (method.ReturnsVoid && method.Name is not ("ForEach" or "Deconstruct"))
            || Changing.Any(start => verb.StartsWith(start, StringComparison.Ordinal));
        return
        [
            .. operands.Select(
                (type, i) => IsMutable(type) && (copies ? i > 0 : changes && (i == 0 || method.IsStatic)) ? type.Written : type
            ),
        ];
    }
}
