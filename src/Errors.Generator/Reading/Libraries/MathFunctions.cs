using Errors.Generator.Functions;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Libraries;

/// <summary>The methods of <see cref="Math"/>, <c>MathF</c>, <see cref="double"/> and <see cref="float"/> that the generator knows.</summary>
internal static class MathFunctions
{
    private static readonly Dictionary<string, Elementary> ByName = Enum.GetValues(typeof(Elementary))
        .Cast<Elementary>()
        .Select(f => (Name: f.ToString(), Function: f))
        .Append((Name: "IEEERemainder", Function: Elementary.Ieee754Remainder))
        .ToDictionary(entry => entry.Name, entry => entry.Function, StringComparer.OrdinalIgnoreCase);

    /// <summary>The function in the table of slopes that a method is, if any.</summary>
    public static Elementary? FunctionOf(IMethodSymbol method)
    {
        if (!IsMath(method) || !IsReal(method.ReturnType) || !ByName.TryGetValue(method.Name, out var f))
            return null;
        if (f == Elementary.Log && method.Parameters.Length == 2)
            f = Elementary.LogBase;

        // The neighbours of a float are not those of a double.
        if (!method.ReturnType.IsDouble() && f is Elementary.BitIncrement or Elementary.BitDecrement)
            return null;
        return f.Arity() == method.Parameters.Length && IsReal(method.Parameters[0].Type) ? f : null;
    }

    /// <summary>Whether a function of floats is always that of doubles, rounded.</summary>
    public static bool IsSameInSingle(Elementary f) =>
        f.IsFlat() || f is Elementary.Sqrt or Elementary.Abs or Elementary.Min or Elementary.Max or Elementary.Clamp or Elementary.CopySign;

    /// <summary>Whether a method gives a whole or rounded number, with slope zero.</summary>
    public static bool IsRounding(IMethodSymbol method) =>
        method.Parameters is [var first, ..]
        && IsReal(first.Type)
        && (
            (IsMath(method) && method.Name is "Round" or "ConvertToInteger" or "ConvertToIntegerNative")
            || (method.ContainingType.Is("System.Convert") && KnownNames.IsInteger(method.ReturnType.SpecialType))
        );

    /// <summary>Whether a method asks what kind of number it has, as <c>IsNormal</c> does.</summary>
    public static bool IsTest(IMethodSymbol method) =>
        IsMath(method)
        && (
            method.Name == "ILogB"
            || (method.Name.StartsWith("Is", StringComparison.Ordinal) && method.ReturnType.SpecialType == SpecialType.System_Boolean)
        );

    private static bool IsMath(IMethodSymbol method) =>
        method.IsStatic
        && (IsReal(method.ContainingType) || method.ContainingType.Is("System.Math") || method.ContainingType.Is("System.MathF"));

    private static bool IsReal(ITypeSymbol type) => type.SpecialType is SpecialType.System_Double or SpecialType.System_Single;
}
