using Errors.Generator.Form;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;

namespace Errors.Generator.Reading.Libraries;

/// <summary>What a method whose source is not at hand may do with an input, and what it may change.</summary>
internal static class Behaviour
{
    private static readonly string[] HarmlessTypes =
    [
        "System.Math",
        "System.MathF",
        "System.Convert",
        "System.Index",
        "System.Range",
        "System.BitConverter",
        "System.TimeSpan",
        "System.DateTime",
        "System.DateTimeOffset",
        "System.Enum",
        "System.Object",
        "System.Type",
        "System.FormattableString",
        "System.Globalization.CultureInfo",
        "MathNet.Numerics.Integration.GaussLegendreRule",
        "Errors.CompilerServices.Sampling",
    ];

    // Their functions compute, and their objects do not change when they are asked for a value.
    private static readonly string[] MathematicalNamespaces = ["System.Numerics", "MathNet.Numerics", "UnitsNet"];
    private static readonly string[] ActingNamespaces = ["System.IO", "System.Net", "System.Threading", "System.Diagnostics"];
    private static readonly string[] Clocks = ["System.DateTime", "System.DateTimeOffset", "System.Environment"];

    private static readonly string[] Chance =
    [
        "System.Random",
        "System.Security.Cryptography.RandomNumberGenerator",
        "System.Diagnostics.Stopwatch",
        "System.TimeProvider",
    ];

    // How the names begin of MathNet's static methods that draw random numbers.
    private static readonly string[] Draws = ["Normal", "Standard", "Uniform", "Random", "Generate", "Select"];

    private static readonly string[] Logs = ["Console", "Debug", "Trace", "TextWriter", "StreamWriter", "StringWriter", "StringBuilder"];

    public static bool IsTimeOrChance(IMethodSymbol method) =>
        Array.Exists(Chance, method.ContainingType.Is)
        || method.ContainingNamespace.Is("MathNet.Numerics.Random")
        || (method.ContainingNamespace.Is("MathNet.Numerics.Distributions") && method.Name is "Sample" or "Samples")
        || (method.ContainingType.Is("System.Linq.Enumerable") && method.Name == "Shuffle")
        || (
            method.ContainingNamespace.Is("MathNet.Numerics")
            && method.ContainingType.Name is "Generate" or "Combinatorics"
            && Draws.Any(start => method.Name.StartsWith(start, StringComparison.Ordinal))
        )
        || (method.ContainingType.Is("System.Guid") && method.Name == "NewGuid")
        || (
            Array.Exists(Clocks, method.ContainingType.Is)
            && method.Name is "get_Now" or "get_UtcNow" or "get_Today" or "get_TickCount" or "get_TickCount64"
        );

    /// <summary>Whether a method only throws or reports, so that nothing it is given can come back as a number.</summary>
    public static bool IsReport(IMethodSymbol method) =>
        IsGuard(method)
        || (
            (method.ReturnsVoid || method.ReturnType.Is("System.Text.StringBuilder"))
            && method.MethodKind == MethodKind.Ordinary
            && (Logs.Contains(method.ContainingType.Name) || IsLogger(method.ContainingType.Name))
        );

    public static Role RoleOf(IMethodSymbol method, DataType result)
    {
        if (MathFunctions.IsRounding(method))
            return Role.Rounds;
        if (MathFunctions.IsTest(method) || method.Name == "GetType" || (method.IsCompilerGenerated() && result.Kind == Kind.Boolean))
            return Role.Inspects;
        if (IsReport(method) || result.Kind == Kind.Text)
            return Role.Shows;
        if (result.Kind is Kind.Void or Kind.Boolean || method.MethodKind == MethodKind.Constructor)
            return Role.Loses;
        var takesRule =
            method is { IsStatic: true, IsGenericMethod: false, ContainingType.IsGenericType: false, MethodKind: MethodKind.Ordinary }
            && result.Kind == Kind.Double
            && method.Parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In)
            && method.Parameters.Any(parameter => parameter.Type.IsDouble());
        return takesRule ? Role.TakesRule : Role.Computes;
    }

    public static Effect EffectOf(IMethodSymbol method)
    {
        var type = method.ContainingType;
        if (IsTimeOrChance(method))
            return Effect.Acts;
        var isPlain =
            type.SpecialType is > SpecialType.System_Void and <= SpecialType.System_String || Array.Exists(HarmlessTypes, type.Is);
        if (isPlain || IsGuard(method) || TypeReader.IsException(type) || method.IsCompilerGenerated())
            return method.Name is "TryWriteBytes" or "TryFormat" || (method.ReturnsVoid && IsChange(method)) ? Effect.Acts : Effect.None;
        var space = type.ContainingNamespace.ToDisplayString();
        if (IsReport(method) || ActingNamespaces.Any(name => space.StartsWith(name, StringComparison.Ordinal)) || type.Is("System.Console"))
            return Effect.Acts;
        if (method.MethodKind == MethodKind.Constructor)
            return Effect.None;
        if (method.ReturnsVoid || method.Name.EndsWith("InPlace", StringComparison.OrdinalIgnoreCase))
            return Effect.Acts;
        if (MathematicalNamespaces.Any(name => space.StartsWith(name, StringComparison.Ordinal)))
            return method.IsStatic || type.IsValueType ? Effect.None : Effect.Unknown;
        return method.IsStatic || type.IsValueType || method.MethodKind == MethodKind.PropertyGet ? Effect.Unknown : Effect.Acts;
    }

    private static bool IsChange(IMethodSymbol method) => method.MethodKind != MethodKind.Constructor && !IsGuard(method);

    private static bool IsLogger(string name) =>
        name.Contains("Logger") || name.EndsWith("Log", StringComparison.Ordinal) || name is "TraceSource" or "ITestOutputHelper";

    private static bool IsGuard(IMethodSymbol method) =>
        method is { IsStatic: true, ReturnsVoid: true }
        && (
            (method.ContainingNamespace.Is("System") && method.Name.StartsWith("ThrowIf", StringComparison.Ordinal))
            || (method.ContainingNamespace.Is("System.Diagnostics") && method.Name == "Assert")
        );
}
