using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Errors.CompilerServices;

/// <summary>
/// Reads a field that no accessor can reach. A private type in it is copied into its mirror, which is a generated type with the
/// same fields. For generated code.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[RequiresUnreferencedCode(Advice)]
[RequiresDynamicCode(Advice)]
public static class Mirror
{
    private const string Advice = "A model reads a private field of a private or generic type. Make the field and its type internal.";
    private const BindingFlags OfInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>The value of a field, with mirrors in the place of private types.</summary>
    /// <param name="type">The type that declares it.</param>
    /// <param name="field">Its name in metadata.</param>
    /// <param name="owner">Its object; null for a static field.</param>
    /// <exception cref="NotSupportedException">The field was trimmed, or holds a collection that cannot be copied.</exception>
    public static T Read<T>(Type? type, string field, object? owner) =>
        (T)Copy(Find(type, field).GetValue(owner), typeof(T), new(ReferenceEqualityComparer.Instance))!;

    /// <summary>Gives a field of a <see cref="Snapshot"/>'s copy its own arrays, collections and objects of the type's project.</summary>
    public static void Detach(Type type, string field, object owner)
    {
        var (found, snapshot) = (Find(type, field), new Snapshot((copy, within) => within.CopyAllFields(copy)) { Project = type.Assembly });
        found.SetValue(owner, snapshot.Of(found.GetValue(owner)));
    }

    private static FieldInfo Find(Type? type, string field) =>
        type?.GetField(field, OfInstance | BindingFlags.Static) ?? throw new NotSupportedException(Advice);

    private static object? Copy(object? value, Type to, Dictionary<object, object> copies)
    {
        to = Nullable.GetUnderlyingType(to) ?? to;
        if (value is null || to.IsInstanceOfType(value))
            return value;
        if (copies.TryGetValue(value, out var known) && to.IsInstanceOfType(known))
            return known;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return value switch
        {
            Enum => Enum.ToObject(to, value),
            Array array when to.IsArray => CopyArray(array, to, copies),
            IDictionary entries => CopyEntries(entries, to.GenericTypeArguments, copies),
            IList items when !to.IsValueType => CopyItems(items, to.GenericTypeArguments[0], copies),
            _ when to.IsInterface => throw new NotSupportedException(Advice),
            _ => CopyFields(value, to, copies),
        };
    }

    private static Array CopyArray(Array array, Type to, Dictionary<object, object> copies)
    {
        var copy = Array.CreateInstanceFromArrayType(to, [.. Enumerable.Range(0, array.Rank).Select(array.GetLength)]);
        copies[array] = copy;
        Snapshot.Fill(copy, array, element => Copy(element, to.GetElementType()!, copies));
        return copy;
    }

    private static IList CopyItems(IList items, Type element, Dictionary<object, object> copies)
    {
        var copy = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(element))!;
        foreach (var item in items)
            copy.Add(Copy(item, element, copies));
        return copy;
    }

    private static IDictionary CopyEntries(IDictionary entries, Type[] types, Dictionary<object, object> copies)
    {
        // Keys that are no mirrors keep their comparer. Any other way to compare keys would be lost.
        var (type, comparerType) = (typeof(Dictionary<,>).MakeGenericType(types), typeof(IEqualityComparer<>).MakeGenericType(types[0]));
        var comparer = entries.GetType().Name == type.Name ? entries.GetType().GetProperty("Comparer")!.GetValue(entries) : null;
        var isKept = comparerType.IsInstanceOfType(comparer);
        if (!isKept && (comparer is null || comparer != DefaultComparer(entries.GetType().GenericTypeArguments[0])))
            throw new NotSupportedException(Advice);
        var copy = (IDictionary)type.GetConstructor([comparerType])!.Invoke([isKept ? comparer : null]);
        foreach (DictionaryEntry entry in entries)
            copy.Add(Copy(entry.Key, types[0], copies)!, Copy(entry.Value, types[1], copies));
        return copy;
    }

    private static object? DefaultComparer(Type key) =>
        typeof(EqualityComparer<>).MakeGenericType(key).GetProperty("Default")!.GetValue(null);

    // A mirror's field has the name of the property or the parameter that the user's field stands behind.
    private static object CopyFields(object value, Type to, Dictionary<object, object> copies)
    {
        var copy = copies[value] = RuntimeHelpers.GetUninitializedObject(to);
        foreach (var field in value.GetType().GetFields(OfInstance))
        {
            var target = to.GetField(field.Name.TrimStart('<').Split('>')[0], OfInstance) ?? throw new NotSupportedException(Advice);
            target.SetValue(copy, Copy(field.GetValue(value), target.FieldType, copies));
        }

        return copy;
    }
}
