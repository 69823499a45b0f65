using Errors.Analyzers.Library;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Errors.Analyzers.Flow;

internal sealed partial class Interpreter
{
    private Fact Call(IInvocationOperation call)
    {
        var (operands, lambdas) = (new List<IOperation>(), new List<IAnonymousFunctionOperation>());
        foreach (var child in call.ChildOperations)
        {
            var operand = (child as IArgumentOperation)?.Value ?? child;
            if (operand.AsLambda() is { } lambda)
                lambdas.Add(lambda);
            else if (child is IArgumentOperation { Parameter.RefKind: RefKind.Out })
                Locate(operand);
            else
                operands.Add(operand);
            if (operands.LastOrDefault() == operand)
                Visit(operand);
        }

        if (FrameCall(call, lambdas) is { } ofFrame)
            return ofFrame;
        var role = Roles.Of(call.TargetMethod);
        if (role is Role.Select or Role.Summarize or Role.Reduce or Role.Arithmetic && lambdas is [var selector])
        {
            var rows = Record(selector, Select(operands, selector));
            return role == Role.Select ? rows : Apply(role, call, [selector]) ?? Unknown(call, operands);
        }

        var returned = lambdas.ConvertAll(lambda => Record(lambda, RunLambda(lambda, [])));
        if (role is Role.Unknown or Role.Select)
            returned.ForEach(Escape);
        var value = Apply(role, call, operands) ?? Unknown(call, operands);
        if (role is Role.Unknown or Role.Select)
            value = Through(call, [.. operands.Select(Of), .. returned, ReturnedBy(call.TargetMethod, call)]) ?? value;
        foreach (var argument in call.Arguments.Where(argument => argument.Parameter?.RefKind is RefKind.Out or RefKind.Ref))
        {
            var computed = role == Role.Unknown ? Through(argument.Value, operands.Select(Of)) : null;
            Write(
                argument.Value,
                role == Role.Parse ? Create(argument, argument.Value.Type) : computed ?? Foreign(names.Of(argument), argument.Value.Type),
                argument
            );
        }

        return value;
    }

    /// <summary>Null where this use of the method is not understood.</summary>
    private Fact? Apply(Role role, IInvocationOperation call, List<IOperation> operands)
    {
        var (id, values) = (names.Of(call), operands.ConvertAll(Of));
        var subject = call.Elements() is { } first ? Of(first) : new Fact(id);
        switch (role)
        {
            case Role.Inspect:
                return Opaque(call);
            case Role.Create or Role.CreateJoint or Role.Detach or Role.Summarize:
                if (role == Role.Create)
                    values.ForEach(Escape);
                (id.IsJoint, id.IsDetached) = (id.IsJoint || role == Role.CreateJoint, role == Role.Detach);
                return Create(call, call.Type);
            case Role.Propagate:
                // A span of measurements, such as a polynomial's coefficients, is the same for every row.
                var arguments = operands.ConvertAll(operand =>
                    Types.Carries(operand.Type) && !Types.IsQuantity(operand.Type) ? Derive.Total(id, Of(operand)) : Of(operand)
                );
                return Propagate(call, arguments) with { IsOutputs = !Types.IsQuantity(call.Type) };
            case Role.Calibrate when call.Instance is { } fit:
                return Propagate(call, [.. Coefficients(Of(fit)), .. operands.Where(operand => Types.IsScalar(operand.Type)).Select(Of)]);
            case Role.Reduce when subject.IsMany || !subject.IsExact:
                var total = Derive.Total(id, subject);
                Meet(call, [total, total]);
                return total;
            case Role.Concatenate:
                return Concatenate(call, call.Argument("second") is { } second ? Derive.Collection(id, [subject, Of(second)]) : subject);
            case Role.Couple:
                return Derive.Pooled(id, subject);
            case Role.Copy when values.Count == 1 || Types.IsArray(call.Type):
                return KnownTypes.IsMutableCollection(call.Type) ? subject with { Items = null } : subject;
            case Role.Rearrange:
                return call.TargetMethod.ReturnsVoid ? Opaque(call) : Derive.Selection(id, subject);
            case Role.Pick:
                return Element(subject, id, call.Type);
            case Role.Chain:
                return Derive.Collection(id, values);
            case Role.Replace:
                return Derive.Extended(id, subject, values[values.Count - 1], replaces: true);
            case Role.Add when call.Instance is not null && call.Argument(call.Arguments.Length - 1) is { } item:
                Store(call.Instance, Of(item) with { Definition = item }, call, replaces: false);
                return Opaque(call);
            case Role.Clear when call.Instance?.Variable() is { } collection:
                Set(collection, new Fact(id) { IsMany = true }, call);
                return Opaque(call);
            case Role.Relate:
                values.ForEach(Use);
                Meet(null, values);
                return Opaque(call);
            case Role.Declare when call.Argument(0) is { } x && call.Argument(1) is { } y:
                Correlate(call, Of(x), Of(y));
                return Opaque(call);
            case Role.Text or Role.Serialize:
                return TextCall(call, operands, role);
            case Role.Parse:
                return Parse(call, operands);
            case Role.Arithmetic when values.TrueForAll(value => value.IsExact):
                return call.Type is { SpecialType: SpecialType.None } || KnownTypes.IsReal(call.Type)
                    ? Derive.Number(id, call.TargetMethod.Name == "CopySign" ? values.Take(1) : values) with
                    {
                        IsOutputs = !KnownTypes.IsReal(call.Type),
                    }
                    : Opaque(call);
            default:
                return null;
        }
    }

    /// <summary>A fit's intercept and slope, which are correlated. They stand for all the coefficients of a polynomial.</summary>
    private Fact[] Coefficients(Fact fit)
    {
        var (intercept, slope) = (names.Member(fit.Id, "Intercept"), names.Member(fit.Id, "Slope"));
        (intercept.Partners ??= []).Add(slope);
        (slope.Partners ??= []).Add(intercept);
        return [Foreign(intercept, Types.Measurement), Foreign(slope, Types.Measurement)];
    }

    private Fact Unknown(IOperation call, List<IOperation> operands)
    {
        foreach (var operand in operands)
        {
            // What is passed as an object is there to be printed or logged.
            if (operand.Parent is IArgumentOperation { Parameter.Type: var type } && IsObject(type))
                continue;
            Escape(Of(operand));
            if (KnownTypes.IsMutableCollection(operand.Type) && operand.WithoutConversions().Variable() is { } collection)
            {
                Set(collection, Fact.Either(Of(operand), Foreign(names.Of(operand), operand.Type), names.Of(operand)), call);
            }
        }

        return JoinedPath(call, operands) ?? Opaque(call);

        static bool IsObject(ITypeSymbol type) =>
            type
                is { SpecialType: SpecialType.System_Object }
                    or IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Object }
                    or INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_Object }] };
    }

    private Fact Construct(IOperation creation)
    {
        var arguments = creation.ChildOperations.OfType<IArgumentOperation>().Select(argument => argument.Value).ToList();
        var held = arguments.ConvertAll(Visit);
        if (Types.IsQuantity(creation.Type))
            return arguments.Count == 0 || creation.Argument(1).IsZero()
                ? new Fact(names.Of(creation)) { IsMany = Types.IsArray(creation.Type) }
                : Create(creation, creation.Type);

        foreach (
            var initializer in (creation as IAnonymousObjectCreationOperation)?.Initializers
                ?? (creation as IObjectCreationOperation)?.Initializer?.Initializers
                ?? []
        )
        {
            if (initializer is ISimpleAssignmentOperation assignment)
                held.Add(Visit(assignment.Value));
            else if (initializer is IInvocationOperation add)
                held.AddRange(add.Arguments.Select(Visit));
            else
                Visit(initializer);
        }

        var collection = Derive.Collection(names.Of(creation), held);
        if (KnownTypes.IsMutableCollection(creation.Type))
            return collection;

        // The members of other objects are not followed, but what they were given is known if the object is serialized.
        held.ForEach(Escape);
        if (KnownTypes.IsColumn(creation.Type) && held is [_, var cells])
            return AsColumn(collection.Id, NameIn(creation.Argument(0)), cells);
        if (KnownTypes.IsFrame(creation.Type))
            return collection with { Parts = [] };

        // A library's object, such as a complex number or a distribution, computes its members. A user's mostly just holds them.
        if (creation.Type is { IsAnonymousType: false, DeclaringSyntaxReferences.IsEmpty: true } && Through(creation, held) is { } number)
            return number;
        return !collection.IsExact && Types.Exposes(creation.Type)
            ? collection with
            {
                Parts = [],
                IsForeign = true,
                Members = MembersSetBy(creation),
            }
            : Opaque(creation);
    }
}
