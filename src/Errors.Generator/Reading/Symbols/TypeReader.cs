using Errors.Generator.Form;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Symbols;

/// <summary>Roslyn's types as those of the form.</summary>
internal sealed class TypeReader(Sources sources)
{
    private static readonly string[] TextTypes =
    [
        "System.Text.StringBuilder",
        "System.FormattableString",
        "System.IFormattable",
        "System.IO.TextWriter",
        "System.IO.StringWriter",
    ];

    private static readonly string[] ReadOnlyTypes =
    [
        "ReadOnlySpan",
        "IEnumerable",
        "IOrderedEnumerable",
        "IReadOnlyList",
        "IReadOnlyCollection",
        "IReadOnlyDictionary",
        "ReadOnlyCollection",
        "ImmutableArray",
        "ImmutableList",
        "KeyValuePair",
        "Tuple",
    ];

    private readonly Dictionary<ITypeSymbol, DataType> known = new(SymbolEqualityComparer.Default);
    private readonly List<INamedTypeSymbol> composites = [];

    /// <summary>The structs and classes that were read, in that order.</summary>
    public IReadOnlyList<INamedTypeSymbol> Composites => composites;

    /// <summary>Whether a type of the base library treats all its type arguments alike, and so can hold active ones.</summary>
    public static bool HoldsAnything(INamedTypeSymbol type) =>
        type.ContainingNamespace.Is("System.Collections.Generic")
        || type.ContainingNamespace.Is("System.Collections.Immutable")
        || type.Is("System.Collections.ObjectModel.ReadOnlyCollection")
        || type.Is("System.Runtime.InteropServices.CollectionsMarshal")
        || (type.ContainingNamespace.Is("System.Linq") && type.Name is "Enumerable" or "IOrderedEnumerable" or "IGrouping" or "ILookup")
        || (
            type.ContainingNamespace.Is("System")
            && type.Name is "Array" or "MemoryExtensions" or "Span" or "ReadOnlySpan" or "Nullable" or "Tuple" or "ValueTuple" or "Lazy"
        );

    public static bool IsException(ITypeSymbol? type) => type is not null && (type.Is("System.Exception") || IsException(type.BaseType));

    public static IEnumerable<ITypeSymbol> ArgumentsOf(INamedTypeSymbol type) =>
        type.AndOuter().Reverse().SelectMany(level => level.TypeArguments);

    public DataType Read(ITypeSymbol type)
    {
        if (known.TryGetValue(type, out var read))
            return read;
        read = Describe(type, Read);
        if (read.IsComposite)
            composites.Add((INamedTypeSymbol)type);
        return known[type] = read;
    }

    /// <summary>The symbol of a struct or class that was read.</summary>
    public INamedTypeSymbol SymbolOf(DataType composite) => composites.Find(type => known[type] == composite);

    /// <summary>A type of a library's signature, with a variable in the place of each of the given type parameters.</summary>
    public DataType Pattern(ITypeSymbol type, IReadOnlyList<ITypeSymbol> parameters)
    {
        var position = parameters.ToList().FindIndex(parameter => parameter.Same(type));
        return position >= 0 ? DataType.Variable(position) : Describe(type, part => Pattern(part, parameters));
    }

    /// <summary>Whether a type's fields may lie on top of each other, so that it cannot be taken apart.</summary>
    private bool IsUnion(INamedTypeSymbol type)
    {
        static int? OffsetOf(ISymbol field) =>
            field
                .GetAttributes()
                .FirstOrDefault(each => each.AttributeClass.Is("System.Runtime.InteropServices.FieldOffsetAttribute"))
                ?.ConstructorArguments.FirstOrDefault()
                .Value as int?;
        static int SizeOf(ITypeSymbol field) =>
            field.SpecialType switch
            {
                SpecialType.System_Boolean or SpecialType.System_Byte or SpecialType.System_SByte => 1,
                SpecialType.System_Int16 or SpecialType.System_UInt16 or SpecialType.System_Char => 2,
                SpecialType.System_Int32 or SpecialType.System_UInt32 or SpecialType.System_Single => 4,
                SpecialType.System_Int64 or SpecialType.System_UInt64 or SpecialType.System_Double => 8,
                _ => int.MaxValue,
            };
        var fields = sources.IsOwn(type)
            ? type.GetMembers().OfType<IFieldSymbol>().Where(field => OffsetOf(field) is not null).OrderBy(OffsetOf).ToList()
            : [];
        return fields.Zip(fields.Skip(1), (first, next) => OffsetOf(next) - OffsetOf(first) < SizeOf(first.Type)).Contains(true);
    }

    private static (double, double) RangeOf(SpecialType type) =>
        type switch
        {
            SpecialType.System_SByte => (sbyte.MinValue, sbyte.MaxValue),
            SpecialType.System_Byte => (0, byte.MaxValue),
            SpecialType.System_Int16 => (short.MinValue, short.MaxValue),
            SpecialType.System_UInt16 or SpecialType.System_Char => (0, ushort.MaxValue),
            SpecialType.System_Int32 or SpecialType.System_IntPtr => (int.MinValue, int.MaxValue),
            SpecialType.System_UInt32 or SpecialType.System_UIntPtr => (0, uint.MaxValue),
            SpecialType.System_Int64 => (long.MinValue, long.MaxValue),
            _ => (0, ulong.MaxValue),
        };

    /// <summary>A type's name with {0}, {1} for its type arguments and those of the types around it.</summary>
    private static string Format(INamedTypeSymbol type)
    {
        var before = type.ContainingType is null ? 0 : ArgumentsOf(type.ContainingType).Count();
        var prefix = type.ContainingType is null ? type.ContainingNamespace.FullName() : Format(type.ContainingType);
        var gaps = string.Join(", ", Enumerable.Range(before, type.Arity).Select(number => $"{{{number}}}"));
        return $"{prefix}.{type.Name}{(type.Arity == 0 ? "" : $"<{gaps}>")}";
    }

    private DataType Describe(ITypeSymbol type, Func<ITypeSymbol, DataType> part)
    {
        sources.Descend();
        sources.IsInvalid |= type.TypeKind == TypeKind.Error;
        var special = (type as INamedTypeSymbol)?.EnumUnderlyingType?.SpecialType ?? type.SpecialType;
        var described = type switch
        {
            { SpecialType: SpecialType.System_Void } => DataType.Void,
            { SpecialType: SpecialType.System_Boolean } => DataType.Boolean,
            { SpecialType: SpecialType.System_Double } => DataType.Double,
            { SpecialType: SpecialType.System_Single } => new DataType(Kind.Single, "float"),
            _ when KnownNames.IsInteger(special) => Named(Kind.Whole, type) with { Range = RangeOf(special) },
            { SpecialType: SpecialType.System_String or SpecialType.System_Object } => Named(Kind.Text, type),
            IArrayTypeSymbol array => new DataType(Kind.Array, $"[{new string(',', array.Rank - 1)}]", [part(array.ElementType)]),
            INamedTypeSymbol { TypeKind: not TypeKind.Error } named => DescribeNamed(named, part),
            _ => Named(Kind.Other, type),
        };
        return described with { IsValue = type.IsValueType && described.Kind != Kind.Void };
    }

    private DataType DescribeNamed(INamedTypeSymbol type, Func<ITypeSymbol, DataType> part)
    {
        if (type.IsTupleType && type.TupleElements.Length > 1)
            return DataType.TupleOf(type.TupleElements.Select(element => part(element.Type)));

        // Generated code cannot name an anonymous type, and a System.Tuple compares and copies just as one does.
        if (type.IsAnonymousType && type.GetMembers().OfType<IPropertySymbol>().ToList() is { Count: > 0 and < 8 } members)
        {
            var gaps = string.Join(", ", members.Select((_, number) => $"{{{number}}}"));
            return new DataType(Kind.Generic, $"global::System.Tuple<{gaps}>", [.. members.Select(member => part(member.Type))])
            {
                IsReadOnly = true,
            };
        }

        if (type.DelegateInvokeMethod is { RefKind: RefKind.None } invoke && invoke.Parameters.All(p => p.RefKind == RefKind.None))
            return DescribeDelegate(type, invoke, part);
        if (IsException(type) || Array.Exists(TextTypes, type.Is))
            return Named(Kind.Text, type);
        if (type.IsGenericType && HoldsAnything(type) && !sources.IsOwn(type))
        {
            var kind =
                type.Is("System.Nullable") ? Kind.Nullable
                : type.Is("System.Span") || type.Is("System.ReadOnlySpan") ? Kind.Span
                : Kind.Generic;
            return new DataType(kind, Format(type), [.. ArgumentsOf(type).Select(part)]) { IsReadOnly = ReadOnlyTypes.Contains(type.Name) };
        }

        if (type.IsStatic || type.IsRefLikeType || type.IsAnonymousType || type.TypeKind == TypeKind.Delegate || IsUnion(type))
            return Named(Kind.Other, type);
        if (sources.IsOwn(type))
            return Named(type.IsValueType ? Kind.Struct : Kind.Class, type);
        return Named(ForeignValues.Holds(type) || PlainRecords.MembersOf(type) is not null ? Kind.Struct : Kind.Other, type);
    }

    private DataType DescribeDelegate(INamedTypeSymbol type, IMethodSymbol invoke, Func<ITypeSymbol, DataType> part)
    {
        EquatableArray<DataType> parts = [.. invoke.Parameters.Select(parameter => parameter.Type).Append(invoke.ReturnType).Select(Part)];

        // The type arguments of these are the first of their parameters' and result's types.
        return type.ContainingNamespace.Is("System") && type.Name is "Func" or "Action" or "Predicate" or "Comparison" or "Converter"
            ? new DataType(Kind.Delegate, Format(type), parts)
            : Named(Kind.Delegate, type) with
            {
                Arguments = parts,
            };

        // A delegate may take or return its own type.
        DataType Part(ITypeSymbol inner) =>
            inner.TypeKind == TypeKind.Delegate && !type.ContainingNamespace.Is("System") ? Named(Kind.Other, inner) : part(inner);
    }

    private DataType Named(Kind kind, ITypeSymbol type)
    {
        var named = new DataType(kind, type.FullName());
        return CanName(type) ? named
            : kind != Kind.Text && Mirrors.DeclarationOf(type, sources) is { } mirror ? named with { Mirror = mirror }
            : named with { IsHidden = true };
    }

    private bool CanName(ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => CanName(array.ElementType),
            INamedTypeSymbol named => !named.IsAnonymousType && sources.CanReach(named) && ArgumentsOf(named).All(CanName),
            _ => type.TypeKind is TypeKind.TypeParameter or TypeKind.Dynamic,
        };
}
