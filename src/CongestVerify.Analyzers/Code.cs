using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace CongestVerify.Analyzers;

/// <summary>Questions about a piece of code that need no other piece.</summary>
internal static class Code
{
    private static readonly string[] Mutators =
    [
        "Add", "Append", "Clear", "Dequeue", "Enqueue", "ExceptWith", "Fill", "GetOrAdd", "Insert", "IntersectWith", "Pop", "Push", "Remove", "Reverse",
        "Set", "Sort", "SymmetricExceptWith", "TryAdd", "TryDequeue", "TryPop", "TryRemove", "TryTake", "TryUpdate", "UnionWith",
    ];

    private static readonly string[] UnrepeatableTypes = ["System.Random", "System.Security.Cryptography.RandomNumberGenerator", "System.Diagnostics.Stopwatch"];

    private static readonly string[] UnrepeatableMembers = ["NewGuid", "Now", "UtcNow", "TickCount", "TickCount64"];

    public static bool IsOurs(ITypeSymbol? type, params string[] names) =>
        type is { ContainingNamespace: { Name: "CongestVerify", ContainingNamespace.IsGlobalNamespace: true } } && names.Contains(type.Name);

    /// <summary>Whether it is given a node, and so runs at that node.</summary>
    public static bool TakesNode(IMethodSymbol method) => method.Parameters.Any(parameter => IsOurs(parameter.Type, "Node", "BroadcastNode"));

    /// <summary>The functions around an operation, innermost first, ending with the member.</summary>
    public static IEnumerable<ISymbol> Enclosing(IOperation operation, ISymbol member)
    {
        for (var outer = operation.Parent; outer is not null; outer = outer.Parent)
        {
            if (outer is IAnonymousFunctionOperation lambda) yield return lambda.Symbol;
            if (outer is ILocalFunctionOperation local) yield return local.Symbol;
        }
        yield return member;
    }

    /// <summary>What an operation writes to, as an expression, if anything.</summary>
    public static IOperation? Written(IOperation operation) => operation switch
    {
        IAssignmentOperation assignment => assignment.Target,
        IIncrementOrDecrementOperation step => step.Target,
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => argument.Value,
        IInvocationOperation call when Mutates(call.TargetMethod) => call.Instance ?? call.Arguments.FirstOrDefault()?.Value,
        _ => null,
    };

    /// <summary>The variables, statics or <c>this</c> from which an expression such as <c>table[i].Count</c> starts.</summary>
    public static IEnumerable<IOperation> Roots(IOperation? expression) => expression switch
    {
        ITupleOperation tuple => tuple.Elements.SelectMany(Roots),
        IConversionOperation conversion => Roots(conversion.Operand),
        IArrayElementReferenceOperation element => Roots(element.ArrayReference),
        IImplicitIndexerReferenceOperation element => Roots(element.Instance),
        IInvocationOperation { TargetMethod.Name: "AsSpan", Arguments.Length: > 0 } call => Roots(call.Arguments[0].Value),
        IMemberReferenceOperation { Instance: { } instance } => Roots(instance),
        IMemberReferenceOperation or ILocalReferenceOperation or IParameterReferenceOperation => [expression],
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => [expression],
        _ => [],
    };

    /// <summary>A static that is not constant and can be assigned, in code that is being compiled.</summary>
    public static bool IsAssignableStatic(ISymbol symbol) => symbol.IsStatic && !symbol.DeclaringSyntaxReferences.IsEmpty
        && symbol is IFieldSymbol { IsReadOnly: false, IsConst: false } or IPropertySymbol { SetMethod: not null };

    public static bool IsUnrepeatable(ISymbol member) => member.ContainingType is { } type && type.DeclaringSyntaxReferences.IsEmpty
        && (UnrepeatableTypes.Contains(type.ToDisplayString()) || (type.ContainingNamespace.Name == "System" && UnrepeatableMembers.Contains(member.Name)));

    /// <summary>A loop with no await and no way out, whose condition is true or waits for the round to change.</summary>
    public static bool IsEndless(ILoopOperation loop)
    {
        var condition = (loop as IWhileLoopOperation)?.Condition ?? (loop as IForLoopOperation)?.Condition;
        var neverEnds = condition is null ? loop is IForLoopOperation : condition.ConstantValue.Value is true || ComparesRound(condition, loop);
        return neverEnds && !loop.Descendants().Any(inner => inner is IAwaitOperation or IReturnOperation or IThrowOperation
            or IBranchOperation { BranchKind: not BranchKind.Continue });
    }

    private static bool ComparesRound(IOperation condition, ILoopOperation loop)
    {
        if (condition is not IBinaryOperation { LeftOperand: IPropertyReferenceOperation { Property: { Name: "Round" } round }, RightOperand: var limit }) return false;
        var written = loop.Descendants().SelectMany(inner => Roots(Written(inner))).Select(root => root.Syntax.ToString()).ToList();
        return IsOurs(round.ContainingType, "BroadcastNode")
            && !limit.DescendantsAndSelf().Any(part => part is IInvocationOperation || written.Contains(part.Syntax.ToString()));
    }

    private static bool Mutates(IMethodSymbol method)
    {
        var home = method.ContainingType.ToDisplayString();
        var isMutable = home is "System.Array" or "System.MemoryExtensions" or "System.Text.StringBuilder" || home.StartsWith("System.Span", StringComparison.Ordinal)
            || (home.StartsWith("System.Collections.", StringComparison.Ordinal) && !home.Contains("Immutable"));
        return isMutable && method.Name != "SetEquals" && Mutators.Any(verb => method.Name.StartsWith(verb, StringComparison.Ordinal));
    }
}
