using Errors.Generator.Form;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Symbols;

/// <summary>Lays parameters and results out flat.</summary>
internal sealed partial class Layouts(Sources sources, TypeReader types, FieldReader fields)
{
    // A record can hold itself, and a generic one can nest without end.
    private const int DeepestNesting = 6;

    private static readonly string[] Lists =
    [
        "List",
        "IList",
        "IReadOnlyList",
        "ICollection",
        "IReadOnlyCollection",
        "IEnumerable",
        "ImmutableArray",
    ];

    private readonly MemberNames names = new(sources, types, fields);
    private readonly HashSet<ISymbol> takenApart = new(SymbolEqualityComparer.Default);

    private enum Use
    {
        Argument,
        ArgumentOfLists,
        Result,
    }

    /// <summary>Notes that the program needs all the fields of a class.</summary>
    public void TakeApart(ITypeSymbol type) => takenApart.Add(type);

    public bool WasTakenApart(ITypeSymbol type) => takenApart.Contains(type);

    /// <summary>A type taken apart as far as it holds numbers.</summary>
    public Layout Of(ITypeSymbol type) => Of(type, "", [], Use.Argument);

    /// <summary>The same for a result, in which lists and nullable numbers count too.</summary>
    public Layout OfResult(ITypeSymbol type) => Of(OnlyImplementation(type) ?? type, "", [], Use.Result);

    /// <summary>The same for an uncertain parameter. One that has no single numbers has its inputs in its lists.</summary>
    public Layout OfInput(ITypeSymbol type)
    {
        var concrete = OnlyImplementation(type) ?? type;
        return Of(concrete) is { IsExact: false } layout ? layout : Of(concrete, "", [], Use.ArgumentOfLists);
    }

    /// <summary>The element of an array, span or list, if that is nothing but plain or complex numbers or, in a parameter, quantities.</summary>
    public Layout? ElementOf(ITypeSymbol symbol, bool isResult = false)
    {
        var type = types.Read(symbol);
        var isList =
            type is { Kind: Kind.Array, Name: "[]" } or { Kind: Kind.Span, IsReadOnly: true }
            || (isResult && type is { Kind: Kind.Array, Name: "[,]" })
            || (type.Kind == Kind.Generic && Lists.Contains(symbol.Name));
        var element = isList ? Of((symbol as IArrayTypeSymbol)?.ElementType ?? ((INamedTypeSymbol)symbol).TypeArguments[0]) : null;
        return element?.Parts.All(part => !part.Layout.IsExact && !(isResult && part.Layout.IsQuantity)) == true ? element : null;
    }

    // Code without nullable annotations does not say which objects a method leaves unset.
    private static bool MayStayNull(IFieldSymbol field) =>
        field is { IsReadOnly: false, Type: { TypeKind: TypeKind.Class, NullableAnnotation: NullableAnnotation.None } };

    private static bool CanBeMissing(Layout layout) => !layout.IsExact && !layout.Parts.Any(part => part.Layout.IsQuantity);

    /// <summary>A nullable type without its question mark; null for any other.</summary>
    private ITypeSymbol? Underneath(ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable ? nullable.TypeArguments[0]
        : type.NullableAnnotation == NullableAnnotation.Annotated && types.Read(type).Kind is Kind.Class or Kind.Struct
            ? type.WithNullableAnnotation(NullableAnnotation.NotAnnotated)
        : null;

    /// <summary>Whether the model's companions, which have its accessibility, may have a type in their signatures.</summary>
    private bool CanShow(ITypeSymbol type)
    {
        static int Reach(ISymbol? symbol) =>
            symbol is null
                ? 2
                : Math.Min(
                    Reach(symbol.ContainingType),
                    symbol.DeclaredAccessibility switch
                    {
                        Accessibility.Private => 0,
                        Accessibility.Internal or Accessibility.ProtectedAndInternal => 1,
                        _ => 2,
                    }
                );
        return type is IArrayTypeSymbol array
            ? CanShow(array.ElementType)
            : type is not INamedTypeSymbol named || (Reach(named) >= Reach(sources.Model) && named.TypeArguments.All(CanShow));
    }

    /// <summary>The class behind an interface or an abstract class of the project, if the project has just one.</summary>
    private INamedTypeSymbol? OnlyImplementation(ITypeSymbol type)
    {
        if (!type.IsAbstract || !sources.IsOwn(type))
            return null;
        static IEnumerable<ITypeSymbol> Bases(ITypeSymbol? of) => of is null ? [] : [of, .. Bases(of.BaseType)];
        IEnumerable<ITypeSymbol> Above(ITypeSymbol of) => Bases(of).Concat(of.AllInterfaces);
        var all = sources.OwnTypes.Where(other =>
            !other.IsAbstract && Above(other).Any(above => above.OriginalDefinition.Same(type.OriginalDefinition))
        );
        return
            all.Take(2).ToList() is [{ TypeKind: TypeKind.Class, IsGenericType: false } only]
            && Above(only).Any(type.Same)
            && types.Read(only).IsShared
            && only.AndOuter().All(level => level.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal)
            ? only
            : null;
    }

    private Layout Of(ITypeSymbol symbol, string name, List<ITypeSymbol> around, Use use)
    {
        var whole = new Layout(name, types.Read(symbol));
        var element = use == Use.Argument || symbol.IsRefLikeType ? null : ElementOf(symbol, isResult: use == Use.Result);
        if (element is not null && (use == Use.Result || element.Type == DataType.Double))
            return whole with { Element = element };
        if (
            use == Use.Result
            && around.Count > 0
            && Underneath(symbol) is { } held
            && Of(held, name, around, use) is var inner
            && CanBeMissing(inner)
        )
            return inner with { Nullable = whole.Type };
        if (symbol is not INamedTypeSymbol type || around.Count == DeepestNesting || around.Exists(type.Same))
            return whole;
        if (!sources.IsOwn(type) && ForeignValues.Holds(type))
        {
            var parts = fields.CompositeOf(type).Fields.Select(field => new Layout(field.Name, field.Type, Field: field));
            return ForeignValues.WrapperOf(type) is { } wrapper ? whole with { Members = [.. parts], Wrapper = wrapper } : whole;
        }

        List<Layout> members =
            whole.Type.Kind == Kind.Tuple
                ? [.. type.TupleElements.Select(element => Of(element.Type, element.Name, [.. around, type], use))]
                : MembersOf(type, whole.Type, [.. around, type], use);
        if (members.TrueForAll(member => member.IsExact) || members.Exists(member => member.Leaves.Any(leaf => !leaf.Type.IsShared)))
            return whole;
        TakeApart(type);
        return whole with
        {
            Members = [.. members],
            HasSubtypes =
                use == Use.Result
                && !type.IsSealed
                && sources.OwnTypes.Any(other => type.OriginalDefinition.Same(other.BaseType?.OriginalDefinition)),
        };
    }

    private List<Layout> MembersOf(INamedTypeSymbol type, DataType read, List<ITypeSymbol> around, Use use)
    {
        var root = type;
        while (root.BaseType is { } parent && sources.IsOwn(parent))
            root = parent;
        if (
            !read.IsComposite
            || type.IsAbstract
            || root.BaseType?.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType)
        )
            return [];

        var composite = fields.CompositeOf(type);
        var canBuild = composite.Positional is not null || composite.Fields.All(f => f.Accessor is not null || (f.CanRead && f.CanWrite));
        var symbols = PlainRecords.MembersOf(type)?.Properties.Select(property => property.Type)
            ?? fields
                .InstanceFields(type)
                .Select(f => use == Use.Result && MayStayNull(f) ? f.Type.WithNullableAnnotation(NullableAnnotation.Annotated) : f.Type);
        if (!canBuild)
            return [];
        var members = composite
            .Fields.Zip(symbols, (field, part) => (part, layout: Of(part, names.Of(field, type), around, use) with { Field = field }))
            .ToList();
        return members.TrueForAll(member => !member.layout.IsExact || CanShow(member.part))
            ? members.ConvertAll(member => member.layout)
            : [];
    }
}
