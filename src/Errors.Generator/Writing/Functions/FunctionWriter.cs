using Errors.Generator.Form;
using Errors.Generator.Writing.Syntax;

namespace Errors.Generator.Writing.Functions;

/// <summary>Writes a function of the form as C#. This file has its statements.</summary>
internal sealed partial class FunctionWriter(Declarations declarations, Names names)
{
    private readonly Dictionary<int, Text> bound = [];
    private readonly Dictionary<int, string> labels = [];
    private CodeWriter writer = new();
    private Function? function;
    private HashSet<int> targets = [];
    private readonly HashSet<int> declaredSpans = [];

    private int loopExit = -1;

    public FunctionWriter(Declarations declarations)
        : this(declarations, new Names([], declarations.Names)) { }

    /// <summary>Writes what a function returns, in the place of a return statement.</summary>
    public Action<CodeWriter, Expression>? Returns { get; set; }

    /// <summary>Whether a span must not be declared scoped, since the function may hand it out.</summary>
    private bool HandsOutSpans =>
        function!.Result.Kind == Kind.Span || function.Parameters.Any(p => p.Type.Kind == Kind.Span && p.Passing != Passing.Value);

    /// <summary>Says what code a variable stands for.</summary>
    public void Bind(int variable, Text text) => bound[variable] = text;

    public void WriteFunction(CodeWriter target, string modifiers, string name, Function written)
    {
        (var outer, function) = (function, written);
        using var _ = target.Block($"{modifiers}{TypeName(written.Result)} {name}({Parameters(written, scoped: !HandsOutSpans)})");
        function = outer;

        // Differentiable numbers make larger frames than doubles, and a stack overflow cannot be caught.
        if (
            written.Expressions.Any(part =>
                part is Call call && (call.IsLocal ? call.Function == written.Id : ReferenceEquals(Callee(call), written))
            )
        )
            target.Line($"{Code.Services}RuntimeHelpers.EnsureSufficientExecutionStack();");
        WriteBody(target, written);
    }

    public void WriteBody(CodeWriter target, Function written)
    {
        var outer = (writer, function, targets, loopExit);
        (writer, function, targets, loopExit) = (target, written, [], -1);
        foreach (var define in written.Statements.OfType<Define>())
            localFunctions[define.Function.Id] = define.Function;
        FindTargets(written.Body, -1);
        DeclareSpans(written);
        using (declarations.ChecksOverflow ? writer.Block("unchecked") : default)
            Write(written.Body);

        // The source may end in a way that the compiler sees through only as it was written.
        if (written.IsIterator)
            writer.Line("yield break;");
        else if (written.Result.Kind != Kind.Void && MayEnd(written.Body))
            writer.Line("throw new global::System.Diagnostics.UnreachableException();");
        (writer, function, targets, loopExit) = outer;
    }

    // A scoped span cannot leave its block. So where a block assigns to an outer span, its own are declared at the top.
    private void DeclareSpans(Function written)
    {
        static IEnumerable<Statement> Within(IEnumerable<Statement> block) =>
            block.Where(step => step is not Define).SelectMany(step => Within(step.Blocks.SelectMany(inner => inner)).Prepend(step));
        static bool IsSpan(Variable variable) => variable is { Type.Kind: Kind.Span, Passing: Passing.Value };
        foreach (var block in HandsOutSpans ? [] : Within(written.Body).SelectMany(step => step.Blocks))
        {
            var own = block.OfType<Declare>().Select(step => step.Variable).Where(IsSpan).ToList();
            var steps = own.Count == 0 ? [] : Within(block).ToList();
            var inner = steps.OfType<Declare>().Select(step => step.Variable.Id).ToList();
            var leaves = steps.Exists(step =>
                step is Assign { Target: Local { Type.Kind: Kind.Span } target } && !inner.Contains(target.Variable.Id)
            );
            foreach (var variable in own.Where(variable => leaves && declaredSpans.Add(variable.Id)))
                writer.Line($"scoped {TypeName(variable.Type)} {NameOf(variable)} = default;");
        }
    }

    private static bool MayEnd(EquatableArray<Statement> block) =>
        block.LastOrDefault(statement => statement is not Define) switch
        {
            Return or Throw => false,
            If branch => MayEnd(branch.Then) || MayEnd(branch.Else),
            _ => true,
        };

    private string TypeName(DataType type) => declarations.NameOf(type);

    private string NameOf(int id, string wanted) =>
        (bound.TryGetValue(id, out var name) ? name : bound[id] = new Text(names.Take(wanted))).Value;

    private string NameOf(Variable variable) => NameOf(variable.Id, variable.Name);

    private string LabelOf(int id) => labels.TryGetValue(id, out var name) ? name : labels[id] = $"next{labels.Count + 1}";

    // Every variable has a value from the start, so `ref` serves for `out`, and the compiler has nothing to prove.
    private string Parameters(Function of, bool scoped) =>
        Code.List(
            of.Parameters.Select(p =>
                $"{(p.Passing != Passing.Value ? "ref " : scoped && p.Type.Kind == Kind.Span ? "scoped " : "")}{TypeName(p.Type)} {NameOf(p)}"
            )
        );

    /// <summary>Notes the labels that need a goto: all but the exit of the innermost loop.</summary>
    private void FindTargets(EquatableArray<Statement> block, int exit)
    {
        foreach (var statement in block)
        {
            if (statement is Jump jump && jump.Label != exit)
                targets.Add(jump.Label);
            foreach (var inner in statement is Define ? [] : statement.Blocks)
                FindTargets(inner, (statement as Loop)?.Exit ?? (statement as ForEach)?.Exit ?? exit);
        }
    }

    private void Block(string header, IEnumerable<Statement> block)
    {
        using var _ = writer.Block(header);
        Write(block);
    }

    private void Write(IEnumerable<Statement> block)
    {
        foreach (var statement in block)
            Write(statement);
    }

    private void Write(Statement statement)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        switch (statement)
        {
            case Declare { Variable: { Passing: not Passing.Value } reference, Value: var place }:
                writer.Line(
                    $"ref {(reference.Passing == Passing.In ? "readonly " : "")}{TypeName(reference.Type)} {NameOf(reference)} = ref {Place(place)};"
                );
                break;
            case Declare { Variable: var variable, Value: var value }:
                var scoped = variable.Type.Kind == Kind.Span && !HandsOutSpans ? "scoped " : "";
                var type = declaredSpans.Contains(variable.Id) ? "" : $"{scoped}{TypeName(variable.Type)} ";
                writer.Line($"{type}{NameOf(variable)} = {(value is Constant { Value: null } ? "default" : Loose(value).Value)};");
                break;
            case Assign assign:
                writer.Line($"{Place(assign.Target)} = {(assign.IsRef ? "ref " + Place(assign.Value) : Loose(assign.Value).Value)};");
                break;
            case Evaluate { Value: var value }:
                writer.Line($"{(value.Type.Kind == Kind.Void ? "" : "_ = ")}{Write(value)};");
                break;
            case If { Test: Operation { Meaning: Meaning.OnVectors } } branch:
                Write(branch.Else);
                break;
            case If branch:
                Write(branch);
                break;
            case Loop { Body: [If { Then: [Jump leave], Else.Count: 0 } first, ..] } loop when leave.Label == loop.Exit:
                Repeat($"while ({Write(Operations.Not(first.Test))})", loop.Body.Skip(1), loop.Exit);
                break;
            case Loop loop:
                Repeat("while (true)", loop.Body, loop.Exit);
                break;
            case ForEach loop:
                Repeat(
                    $"foreach ({TypeName(loop.Variable.Type)} {NameOf(loop.Variable)} in {Write(loop.Items.Operands[0])})",
                    loop.Body,
                    loop.Exit
                );
                break;
            case Label label when targets.Contains(label.Id):
                writer.Line($"{LabelOf(label.Id)}: ;");
                break;
            case Jump jump:
                writer.Line(jump.Label == loopExit ? "break;" : $"goto {LabelOf(jump.Label)};");
                break;
            case Return { Value: { } value } when Returns is not null && function!.Id == 0:
                Returns(writer, value);
                break;
            case Return { Value: var value }:
                writer.Line(
                    function!.IsIterator ? "yield break;"
                    : value is null ? "return;"
                    : $"return {Loose(value)};"
                );
                break;
            case Yield element:
                writer.Line($"yield return {Loose(element.Value)};");
                break;
            case Throw { Exception: var exception }:
                writer.Line(exception is null ? "throw;" : $"throw {Write(exception)};");
                break;
            case Try attempt:
                Write(attempt);
                break;
            case Holding held:
                Block($"{held.Keyword} ({Write(held.Resource)})", held.Body);
                break;
            case Define { Function: var local }:
                writer.Gap();
                WriteFunction(writer, "", NameOf(local.Id, local.Name), local);
                break;
        }
    }

    private void Write(If branch)
    {
        for (var header = "if"; ; header = "else if")
        {
            Block($"{header} ({Write(branch.Test)})", branch.Then);
            if (branch.Else is not [If next])
                break;
            branch = next;
        }

        if (branch.Else.Count > 0)
            Block("else", branch.Else);
    }

    private void Repeat(string header, IEnumerable<Statement> body, int exit)
    {
        (var outer, loopExit) = (loopExit, exit);
        Block(header, body);
        loopExit = outer;
        Write(new Label(exit));
    }

    private void Write(Try attempt)
    {
        Block("try", attempt.Body);
        foreach (var (exception, filter, body) in attempt.Catches)
            Block(
                $"catch ({TypeName(exception.Type)} {NameOf(exception)}){(filter is Constant { Value: true } ? "" : $" when ({Write(filter)})")}",
                body
            );
        if (attempt.Finally.Count > 0 || attempt.Catches.Count == 0)
            Block("finally", attempt.Finally);
    }
}
