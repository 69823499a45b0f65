using Errors.Generator.Form;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Errors.Generator.Reading.Symbols;

/// <summary>The fields of structs and classes, and the ways to members that generated code may not name.</summary>
internal sealed class FieldReader(Sources sources, TypeReader types)
{
    /// <summary>Whether an accessor of the project does nothing but read or write its property's field.</summary>
    public bool OnlyStores(IMethodSymbol? accessor) =>
        accessor is { AssociatedSymbol: IPropertySymbol property }
        && sources.IsOwn(accessor)
        && property.BackingField() is not null
        && sources.SyntaxOf(accessor) is null or ParameterSyntax or AccessorDeclarationSyntax { Body: null, ExpressionBody: null };

    public Field Read(IFieldSymbol field)
    {
        var read = ByNameOrAccessor(field);
        return read.Owner.Mirror is not null ? read with { CanRead = true, CanWrite = true }
            : read.IsReadable ? read
            : read with { Copier = CopierFor(field) };
    }

    /// <summary>Null where no copy can be made.</summary>
    public Accessor? CopierFor(IFieldSymbol field)
    {
        var (owner, type) = (types.Read(field.ContainingType), types.Read(field.Type));
        var isFound =
            !field.ContainingType.AndOuter().Any(level => level.IsFileLocal)
            && (field.IsStatic ? !field.ContainingType.IsGenericType : !owner.IsHidden);
        return isFound && Mirrors.CanCopy(type)
            ? new Accessor(
                field.IsStatic ? "StaticField" : "Field",
                field.MetadataName,
                owner,
                MetadataName(field.ContainingType),
                [],
                type
            )
            {
                Copies = true,
            }
            : null;
    }

    private Field ByNameOrAccessor(IFieldSymbol field)
    {
        var (owner, type) = (types.Read(field.ContainingType), types.Read(field.Type));
        var accessor = AccessorFor(field);
        if (field.AssociatedSymbol is not IPropertySymbol property)
        {
            var canName = field.CanBeReferencedByName && Reaches(field);
            return new Field(owner, field.CanBeReferencedByName ? field.Name : field.Name.Split('<', '>')[1], type)
            {
                CanRead = canName,
                CanWrite = canName && !field.IsReadOnly,
                Accessor = accessor,
            };
        }

        // A property of a struct type gives a copy, through which nothing can be written.
        var isPlain = !property.IsOverridable() && (!type.IsValue || type.Kind is not (Kind.Struct or Kind.Tuple) || Stays(property));
        return new Field(owner, property.Name.Split('.')[^1], type)
        {
            CanRead = isPlain && OnlyStores(property.GetMethod) && Reaches(property.GetMethod!),
            CanWrite = isPlain && OnlyStores(property.SetMethod) && !property.SetMethod!.IsInitOnly && Reaches(property.SetMethod),
            Accessor = accessor,
        };

        static bool Stays(IPropertySymbol property) => property.Type.IsReadOnly || property.ContainingType.IsGenericType;
    }

    /// <summary>The field behind a property of another assembly's plain record or value; null for any other property.</summary>
    public Field? OfForeignRecord(IPropertySymbol property)
    {
        var owner = types.Read(property.ContainingType);
        if (owner.Kind != Kind.Struct || sources.IsOwn(property))
            return null;
        if (ForeignValues.Holds(property.ContainingType))
            return CompositeOf(property.ContainingType).Fields.FirstOrDefault(field => field.Name == property.Name && field.Getter is null);
        if (!PlainRecords.MembersOf(property.ContainingType)!.Value.Properties.Any(property.Same))
            return null;
        var type = types.Read(property.Type);
        return new Field(owner, property.Name, type)
        {
            CanRead = true,
            CanWrite = !property.SetMethod!.IsInitOnly,
            Accessor = Make("Field", $"<{property.Name}>k__BackingField", property.ContainingType, [], type),
        };
    }

    public Composite CompositeOf(INamedTypeSymbol type)
    {
        if (!sources.IsOwn(type) && ForeignValues.Holds(type))
            return ForeignValues.CompositeOf(type, types);
        var plain = PlainRecords.MembersOf(type);
        var fields =
            plain is not var (properties, _) ? InstanceFields(type).Select(Read)
            : sources.IsOwn(type) ? properties.Select(property => Read(property.BackingField()!))
            : properties.Select(property => OfForeignRecord(property)!);
        return new Composite(types.Read(type), [.. fields], types.Read(type).Mirror is null ? plain?.Positional : null);
    }

    /// <summary>The fields that the project declares for a type, inherited ones first.</summary>
    public IEnumerable<IFieldSymbol> InstanceFields(INamedTypeSymbol? type) =>
        type is null || !sources.IsOwn(type)
            ? []
            : InstanceFields(type.BaseType).Concat(type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic));

    /// <summary>Null where the runtime offers no way.</summary>
    public Accessor? AccessorFor(IFieldSymbol field) =>
        Make(field.IsStatic ? "StaticField" : "Field", field.MetadataName, field.ContainingType, [], types.Read(field.Type));

    /// <summary>The way to the delegate behind an event that has no accessors of its own.</summary>
    public Accessor? AccessorFor(IEventSymbol declared) =>
        Make(declared.IsStatic ? "StaticField" : "Field", declared.MetadataName, declared.ContainingType, [], types.Read(declared.Type));

    public Accessor? AccessorFor(IMethodSymbol method)
    {
        if (method.IsGenericMethod || method.RefKind != RefKind.None || method.ContainingType.IsExtension)
            return null;
        var isConstructor = method.MethodKind == MethodKind.Constructor;
        return Make(
            isConstructor ? "Constructor"
                : method.IsStatic ? "StaticMethod"
                : "Method",
            method.MetadataName,
            method.ContainingType,
            [.. method.Parameters.Select(p => new Variable(0, p.Name, types.Read(p.Type), p.RefKind.AsPassing()))],
            types.Read(isConstructor ? method.ContainingType : method.ReturnType)
        );
    }

    private static string MetadataName(INamespaceOrTypeSymbol symbol) =>
        symbol.ContainingType is { } outer ? $"{MetadataName(outer)}+{symbol.MetadataName}"
        : symbol.ContainingNamespace.IsGlobalNamespace ? symbol.MetadataName
        : $"{MetadataName(symbol.ContainingNamespace)}.{symbol.MetadataName}";

    // A protected member can be named only through the model's own type.
    private bool Reaches(ISymbol member) => sources.CanReach(member, member.IsStatic ? null : member.ContainingType);

    private Accessor? Make(string kind, string name, INamedTypeSymbol type, EquatableArray<Variable> parameters, DataType result)
    {
        var owner = types.Read(type);
        var named = parameters.Select(parameter => parameter.Type).Append(result);
        if (!kind.StartsWith("Static", StringComparison.Ordinal))
            named = named.Append(owner);
        var isPossible = !type.IsGenericType && !type.AndOuter().Any(level => level.IsFileLocal) && named.All(part => part.IsShared);
        var inMetadata = MetadataName(type) + (sources.IsOwn(type) ? "" : $", {type.ContainingAssembly.Name}");
        return isPossible ? new Accessor(kind, name, owner, inMetadata, parameters, result) : null;
    }
}
