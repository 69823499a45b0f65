using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Flow;

/// <summary>One look over a method, which tells whether its values are worth following, and which variables cannot be followed.</summary>
internal sealed class Survey
{
    private Survey() { }

    /// <summary>The operations that a rule may object to.</summary>
    public List<IOperation> Sites { get; } = [];

    /// <summary>Variables that can change out of sight: through a reference, a local function or a stored lambda.</summary>
    public HashSet<ISymbol> Unsteady { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>Whether one pass over the method leaves something for the next: it has loops, or functions that may return values.</summary>
    public bool NeedsPasses { get; private set; }

    public bool DeclaresCorrelations { get; private set; }

    /// <summary>Null if no rule can object to anything in the method.</summary>
    public static Survey? Of(IEnumerable<IOperation> blocks, Roles roles)
    {
        var survey = new Survey();
        var (readsValues, hasCalls, hasFunctions) = (false, false, false);
        var pending = new Stack<(IOperation Operation, IOperation? Deferred)>(blocks.Reverse().Select(block => (block, (IOperation?)null)));
        while (pending.Count > 0)
        {
            var (operation, deferred) = pending.Pop();
            switch (operation)
            {
                case IInvocationOperation or IObjectCreationOperation when operation.Method() is { } method:
                    var role = roles.Of(method);
                    var isSite =
                        role is Role.Concatenate or Role.Summarize or Role.Parse or Role.Serialize or Role.Declare or Role.WeightedFit;
                    if (
                        isSite
                        || role == Role.Create
                        || (role == Role.Unknown && MayComputeWithNumbers(method, roles.Types))
                        || (role == Role.Propagate && method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Delegate))
                    )
                        survey.Sites.Add(operation);
                    hasCalls |= isSite;
                    survey.DeclaresCorrelations |= role == Role.Declare;
                    break;
                case IMethodReferenceOperation group when roles.Of(group.Method) == Role.Summarize:
                    survey.Sites.Add(operation);
                    hasCalls = true;
                    break;
                case IBinaryOperation when KnownTypes.IsColumn(operation.Type):
                case IConversionOperation conversion when roles.Types.IsQuantity(conversion.OperatorMethod?.ReturnType):
                    survey.Sites.Add(operation);
                    break;
                case IPropertyReferenceOperation { Property: { Name: "Value" or "Values" } property }:
                    readsValues |= roles.Types.IsQuantity(property.ContainingType) && property.ContainingType.Name != nameof(Nullable);
                    break;
                case ILocalFunctionOperation or IAnonymousFunctionOperation when !RunsInPlace(operation):
                    (deferred, hasFunctions) = (operation, true);
                    break;
                case ILoopOperation or IAnonymousFunctionOperation:
                    survey.NeedsPasses = true;
                    break;
                case ILocalReferenceOperation or IParameterReferenceOperation when IsUnsteady(operation, deferred):
                    survey.Unsteady.Add(operation.Variable()!);
                    break;
            }

            foreach (var child in operation.ChildOperations.Reverse())
                pending.Push((child, deferred));
        }

        survey.NeedsPasses |= readsValues && hasFunctions;
        return hasCalls || (readsValues && survey.Sites.Count > 0) ? survey : null;
    }

    /// <summary>A lambda that is passed straight to a method is taken to run there, any number of times.</summary>
    public static bool RunsInPlace(IOperation function) =>
        function is IAnonymousFunctionOperation && function.Parent?.Consumer() is IInvocationOperation;

    private static bool MayComputeWithNumbers(IMethodSymbol method, KnownTypes types) =>
        !method.DeclaringSyntaxReferences.IsEmpty
        && method.Parameters.Any(parameter => KnownTypes.IsReal(parameter.Type))
        && (method.ReturnsVoid || types.Exposes(method.ReturnType));

    private static bool IsUnsteady(IOperation reference, IOperation? deferred)
    {
        if (
            reference is ILocalReferenceOperation { Local.IsRef: true }
            || reference.Parent?.Parent is IVariableDeclaratorOperation { Symbol.IsRef: true }
        )
            return true;
        return deferred is not null
            && (reference.IsWritten() || (KnownTypes.IsMutableCollection(reference.Type) && MayBeFilled(reference)))
            && !reference.Variable()!.Locations.Any(declared => deferred.Syntax.Span.Contains(declared.SourceSpan));
    }

    private static bool MayBeFilled(IOperation collection) =>
        collection.Parent switch
        {
            IArrayElementReferenceOperation or IPropertyReferenceOperation => collection.Parent.IsWritten(),
            var parent => parent is IInvocationOperation or IArgumentOperation,
        };
}
