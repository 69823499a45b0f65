using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Errors.CompilerServices;

/// <summary>Copies the object that a model is bound to, with as much behind it as the model reads. For generated code.</summary>
/// <param name="copyFields">Replaces what the fields of a copy refer to by copies in turn.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Snapshot(Action<object, Snapshot> copyFields)
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private readonly Dictionary<object, object> copies = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Type, FieldInfo[]> references = [];

    // The copies whose fields still refer to the originals. A queue, since a linked list is too deep for recursion.
    private readonly Queue<object> unfinished = [];

    /// <summary>The project whose objects are copied. Of other projects' objects, only collections are.</summary>
    internal Assembly Project { get; init; } = copyFields.Method.Module.Assembly;

    /// <summary>A copy of an object, a struct, an array or a collection.</summary>
    public T Of<T>(T original)
    {
        var isOutermost = unfinished.Count == 0;
        var copy = RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? (T)Copy(original)! : original;
        for (; isOutermost && unfinished.Count > 0; unfinished.Dequeue())
            Finish(unfinished.Peek());
        return copy;
    }

    /// <summary>A copy of a list, which needs no reflection.</summary>
    public List<T> Of<T>(List<T> original) =>
        original?.GetType() == typeof(List<T>) ? original.ConvertAll(Of) : (List<T>)Of<object>(original!);

    /// <summary>A second object with the same fields.</summary>
    [SuppressMessage("Usage", "CA1816", Justification = "A copy must not release what its original owns.")]
    public static T ShallowCopy<T>(T original)
        where T : class?
    {
        var copy = MemberwiseClone(original!);
        GC.SuppressFinalize(copy);
        return (T)copy;
    }

    /// <summary>Gives each place of an array what a function makes of the element in the same place of another.</summary>
    internal static void Fill(Array target, Array source, Func<object?, object?> change)
    {
        var place = new int[source.Rank];
        foreach (var element in source)
        {
            target.SetValue(change(element), [.. place.Select((index, axis) => index + target.GetLowerBound(axis))]);
            for (var axis = place.Length - 1; axis >= 0 && ++place[axis] == source.GetLength(axis); axis--)
                place[axis] = 0;
        }
    }

    /// <summary>Replaces all that the fields of a copy refer to by copies.</summary>
    internal void CopyAllFields(object copy)
    {
        foreach (var field in ReferencesIn(copy.GetType()))
            field.SetValue(copy, Copy(field.GetValue(copy)));
    }

    // A comparer is known by its identity, and holds nothing that a model reads.
    private static bool IsCollection(Type? type) =>
        type is not null
        && (
            (
                type.Namespace is "System.Collections.Generic" or "System.Collections.ObjectModel"
                && !type.Name.Contains("Comparer", StringComparison.Ordinal)
            ) || IsCollection(type.BaseType)
        );

    private object? Copy(object? original)
    {
        if (original?.GetType() is not { } type || original is Delegate)
            return original;
        if (type.IsValueType ? !MayRefer(type) : !(type.IsArray || IsCollection(type) || IsOwn(type)))
            return original;
        if (copies.TryGetValue(original, out var known))
            return known;

        var copy = copies[original] = ShallowCopy(original);
        if (type.IsValueType)
            CopyAllFields(copy);
        else
            unfinished.Enqueue(copy);
        return copy;
    }

    private void Finish(object copy)
    {
        if (copy is Array array && MayRefer(array.GetType().GetElementType()!))
            Fill(array, array, Copy);
        else if (IsCollection(copy.GetType()))
            CopyAllFields(copy);
        else
            copyFields(copy, this);
    }

    private bool IsOwn(Type? type) => type is not null && (type.Assembly == Project || IsOwn(type.BaseType));

    private bool MayRefer(Type type) =>
        type.IsValueType ? !type.IsPrimitive && ReferencesIn(type).Length > 0 : type != typeof(string) && !type.IsPointer;

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A field that is trimmed from reflection is shared, not copied.")]
    private FieldInfo[] ReferencesIn(Type type) =>
        references.TryGetValue(type, out var known)
            ? known
            : references[type] = [
                .. type.GetFields(Declared).Where(field => MayRefer(field.FieldType)),
                .. type.BaseType is { } parent && !type.IsValueType ? ReferencesIn(parent) : [],
            ];

    [UnsafeAccessor(UnsafeAccessorKind.Method)]
    private static extern object MemberwiseClone(object original);
}
