using Errors.Generator.Form;
using Errors.Generator.Writing.Functions;
using Errors.Generator.Writing.Syntax;

namespace Errors.Generator.Writing.Kernels;

/// <summary>
/// A model is evaluated long after it is bound, and must still see its object as that was. So it is bound to a copy:
/// of the object, and of the arrays, collections and objects that the model reaches through its fields.
/// </summary>
internal static class SnapshotWriter
{
    /// <summary>The code for the object that a model is bound to.</summary>
    public static string Of(Differentiated model, Declarations declarations)
    {
        // A copy is another object, which a model that changes its own or compares objects could tell.
        var parts = declarations.Program.Functions.SelectMany(function => function.Expressions).ToList();
        if (model.Effects is not { IsRepeatable: true } || declarations.Program.ComparesObjects)
            return "this";

        var fields = parts
            .OfType<Member>()
            .Select(member => member.Field)
            .Distinct()
            .Where(field =>
                field.Owner is { Kind: Kind.Class, IsShared: true }
                && (field.Copier is not null || ((field.Accessor is not null || (field.CanRead && field.CanWrite)) && IsCopied(field.Type)))
            );
        var name = declarations.Declare(nameof(SnapshotWriter), "CopyFields", declarations.Passive, (writer, own) =>
            Write(writer, own, [.. fields], declarations)
        );
        return $"new {Code.Support}Snapshot({declarations.Kernel}.{name}).Of(this)";
    }

    // Whether a struct of another project holds an array is seen when the model is bound.
    private static bool IsCopied(DataType type) =>
        type.IsShared
        && (type.Kind is Kind.Class or Kind.Array or Kind.Generic or Kind.Struct or Kind.Other || type.Arguments.Any(IsCopied));

    private static void Write(CodeWriter writer, string name, List<Field> fields, Declarations declarations)
    {
        using var _ = writer.Block($"internal static void {name}(object copy, {Code.Support}Snapshot snapshot)");
        var code = new FunctionWriter(declarations, new Names(["copy", "snapshot"]));
        foreach (var (field, i) in fields.Select((field, i) => (field, i)))
        {
            if (field.Copier is { } copier)
            {
                var type = declarations.NameOf(field.Owner);
                writer.Line($"if (copy is {type}) {Code.Support}Mirror.Detach(typeof({type}), {Code.String(copier.Name)}, copy);");
                continue;
            }

            var owner = new Local(new Variable(i + 1, "owner", field.Owner));
            var copy = Operations.Spelled($"snapshot.Of({Spelling.Operand(0)})", field.Type, [new Member(owner, field)]);
            using (writer.Block($"if (copy is {declarations.NameOf(field.Owner)} {code.Write(owner)})"))
                code.WriteBody(writer, new Function(0, "", [], DataType.Void, [new Assign(new Member(owner, field), copy)]));
        }
    }
}
