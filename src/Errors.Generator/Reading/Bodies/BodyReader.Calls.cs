using Errors.Generator.Diagnostics;
using Errors.Generator.Form;
using Errors.Generator.Functions;
using Errors.Generator.Reading.Libraries;
using Errors.Generator.Reading.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Generator.Reading.Bodies;

// Calls. A rule comes first, then the table of slopes, then the source, then a stand-in.
internal sealed partial class BodyReader
{
    private Expression Invocation(IInvocationOperation call)
    {
        var callee = substitution.Of(call.TargetMethod);
        if (Sources.IsOmitted(callee, call.Syntax.SyntaxTree) || callee is { IsPartialDefinition: true, PartialImplementationPart: null })
            return new Constant(null, DataType.Void);
        if (callee.MethodKind == MethodKind.Constructor)
            return Chained(callee, Operands(null, call.Arguments, null), call);

        if (AliasedCall(callee, call) is { } aliased)
            return aliased;

        var operands = Reporting(Behaviour.IsReport(callee), () => Operands(call.Instance, call.Arguments, callee));
        if (callee.MethodKind == MethodKind.LocalFunction)
            return new Call(LocalFunctionOf(callee), TypeOf(callee.ReturnType), [.. operands], null) { IsLocal = true };
        if (callee.MethodKind == MethodKind.DelegateInvoke && operands[0].Type.Kind == Kind.Delegate)
            return Operations.Invoke(operands[0], [.. operands.Skip(1)]);
        var owner = call.ConstrainedToType ?? (call.Instance?.Type is ITypeParameterSymbol ? call.Instance.Type : null);
        return CallMethod(
            Implementation(callee, owner is null ? null : substitution.Of(owner)),
            operands,
            call,
            call.Instance?.Syntax is BaseExpressionSyntax
        );
    }

    /// <summary>What a call through a type parameter's interface comes to for its argument.</summary>
    private static IMethodSymbol Implementation(IMethodSymbol callee, ITypeSymbol? owner)
    {
        if (callee.ContainingType.TypeKind != TypeKind.Interface || owner is null || (!callee.IsStatic && !owner.IsValueType))
            return callee;
        var found = owner.FindImplementationForInterfaceMember(callee.ConstructedFrom) as IMethodSymbol;
        return found is null ? callee
            : callee.IsGenericMethod ? found.Construct([.. callee.TypeArguments])
            : found;
    }

    private Expression CallOperator(IMethodSymbol user, List<Expression> operands, IOperation? at)
    {
        var owner = (at as IBinaryOperation)?.ConstrainedToType
            ?? (at as IUnaryOperation)?.ConstrainedToType
            ?? (at as ICompoundAssignmentOperation)?.ConstrainedToType;
        return CallMethod(Implementation(substitution.Of(user), owner is null ? null : substitution.Of(owner)), operands, at);
    }

    /// <summary><c>T.One</c> and its like, where T is a number.</summary>
    private Expression? GenericConstant(IPropertyReferenceOperation reference)
    {
        if (reference.ConstrainedToType is null)
            return null;
        var owner = substitution.Of(reference.ConstrainedToType);
        double? value = reference.Property.Name switch
        {
            "Zero" or "AdditiveIdentity" => 0,
            "One" or "MultiplicativeIdentity" => 1,
            "NegativeOne" => -1,
            _ => null,
        };
        var type = TypeOf(reference.Type);
        if (value is not null && owner.Is("System.Numerics.Complex"))
            return new Operation(Meaning.Compose, type, [new Constant(value, DataType.Double), new Constant(0.0, DataType.Double)]);
        if (value is not null && IsPrimitive(type))
            return Convert(new Constant(value, DataType.Double), type);
        return owner.GetMembers(reference.Property.Name) is [IFieldSymbol { HasConstantValue: true } constant]
            ? new Constant(constant.ConstantValue, type)
            : CallMethod(Implementation(substitution.Of(reference.Property.GetMethod!), owner), [], reference);
    }

    /// <param name="callee">The method, with its type arguments.</param>
    /// <param name="operands">Its receiver, if it has one, and its arguments.</param>
    /// <param name="at">The call in the source.</param>
    /// <param name="isBase">Whether it is made on <c>base</c>, and so is not virtual.</param>
    private Expression CallMethod(IMethodSymbol? callee, List<Expression> operands, IOperation? at, bool isBase = false)
    {
        if (callee is null)
        {
            Sources.IsInvalid = true;
            return Constant.False;
        }

        if (callee.IsCompanion() && Sources.IsOwn(callee))
            return CallOfCompanion(callee, operands, at, isBase);
        if (Intrinsic(callee, operands) is { } meant)
            return meant;
        var isConstructor = callee.MethodKind == MethodKind.Constructor;
        var type = TypeOf(isConstructor ? callee.ContainingType : callee.ReturnType);
        if (
            !callee.IsStatic
            && !isConstructor
            && !callee.ContainingType.IsExtension
            && operands[0].Type.Kind is Kind.Class or Kind.Generic
            && TypeOf(callee.ContainingType) is { Kind: Kind.Class or Kind.Generic } declaring
        )
            operands = [Convert(operands[0], declaring), .. operands.Skip(1)];

        var site = at is null ? 0 : SiteOf(at);
        Call Follow(IMethodSymbol target, Reading reading) =>
            new(
                program.FunctionFor(target, reading),
                type,
                [.. operands],
                isBase || StandIns.Declares(callee) ? null : AsWritten(callee, operands, type)
            )
            {
                Site = site,
            };
        if (!callee.Same(wrapped) && DerivativeRules.Find(callee, Sources.Compilation) is not null)
            return Follow(callee, Reading.Rule);
        if (type.Kind == Kind.Single && MathFunctions.FunctionOf(callee) is { } single && !MathFunctions.IsSameInSingle(single))
            return InSingle(single, type, operands.ConvertAll(operand => Keep(operand)));
        if (MathFunctions.FunctionOf(callee) is { } function)
            return new Apply(function, type, [.. operands])
            {
                Decision = at is not null && (function == Elementary.Abs || function.IsFlat()) ? DecisionAt(at) : null,
            };
        if (
            callee is { Name: "CreateChecked" or "CreateSaturating" or "CreateTruncating" }
            && type.IsNumber
            && IsPrimitive(operands[0].Type)
        )
            return Convert(operands[0], type);

        if (
            callee.Name == "GetValueOrDefault"
            && operands[0].Type.Kind == Kind.Nullable
            && operands.ConvertAll(operand => Keep(operand)) is var kept
        )
            return Operations.Choose(
                Operations.IsNull(kept[0]),
                kept.ElementAtOrDefault(1) ?? new Constant(null, type),
                Operations.Unwrap(kept[0])
            );

        // What an exception's message is made with may see the values.
        var onlyShows = isReporting && type.Kind == Kind.Text && !isBase && AsWritten(callee, operands, type) is not null;
        if (CanFollow(callee) && !onlyShows)
            return Follow(
                callee,
                isConstructor ? Reading.Creation
                    : !isBase && NeedsDispatch(callee) ? Reading.Dispatch
                    : Reading.Body
            );
        if (!callee.Same(wrapped) && HasJacobian(callee, at, isBase))
            return Follow(callee, Reading.Jacobian);
        if (QuantityCall(callee, operands, at) is { } ofQuantities)
            return ofQuantities;
        if (isConstructor && type.Kind == Kind.Struct && StoresArguments(callee))
            return Follow(callee, Reading.Creation);
        if (
            StandIns.Find(callee, operands.ConvertAll(operand => AsArray(operand).Type), Sources.Compilation) is { } standIn
            && !standIn.Same(method)
        )
        {
            operands = operands.ConvertAll(AsArray);
            operands = [.. operands.Select((operand, i) => i == 0 ? Convert(operand, TypeOf(standIn.Parameters[0].Type)) : operand)];
            return Follow(standIn, Reading.Body);
        }

        if (!isReporting && at is not null && Behaviour.IsTimeOrChance(callee))
            program.State.ReadsTimeOrChance(callee, at);
        var operation = Library(callee, operands, type);
        return operation with { Site = site, Spelling = isBase ? null : operation.Spelling };
    }

    /// <summary>An array under its own type, where a method takes it as a <c>System.Array</c>, which holds nothing that can be active.</summary>
    private static Expression AsArray(Expression operand) =>
        operand is Operation { Type.Name: "global::System.Array", Operands: [{ Type.Kind: Kind.Array } array] } ? array : operand;

    private bool CanFollow(IMethodSymbol callee) =>
        (Sources.IsOwn(callee) || StandIns.Declares(callee))
        && callee is { IsAsync: false, IsExtern: false, RefKind: RefKind.None, MethodKind: not MethodKind.DelegateInvoke }
        && (callee.IsStatic || callee.ContainingType.IsExtension || TypeOf(callee.ContainingType).IsComposite)
        && (
            callee.MethodKind == MethodKind.Constructor
                ? HasOwnBases(callee.ContainingType)
                : callee.IsAbstract || program.Fields.OnlyStores(callee) || !callee.IsImplicitlyDeclared
        );

    // The analyzer sees the companions, and the generator does not.
    private Expression CallOfCompanion(IMethodSymbol companion, List<Expression> operands, IOperation? at, bool isBase)
    {
        var passedOn =
            companion.Parameters is [.., { Type: var last }] && last.Is("Errors.CompilerServices.AsWritten")
                ? companion
                    .ContainingType.GetMembers(companion.Name)
                    .OfType<IMethodSymbol>()
                    .FirstOrDefault(other =>
                        other.IsOverride
                        && other
                            .Parameters.Select(p => p.Type)
                            .SequenceEqual(
                                companion.Parameters.Select(p => p.Type).Take(companion.Parameters.Length - 1),
                                SymbolEqualityComparer.Default
                            )
                    )
                : null;
        if (passedOn is not null)
            return CallMethod(passedOn, [.. operands.Take(operands.Count - 1)], at, isBase);
        const string Reason =
            "it is itself generated, and so is not there yet when this model is differentiated. Call the method as it was written.";
        Sources.Findings.Add(Rules.OutOfReach, at is null ? 0 : SiteOf(at), Reason);
        return new Constant(null, TypeOf(companion.ReturnType));
    }
}
