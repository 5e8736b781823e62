using Microsoft.CodeAnalysis;

namespace CongestVerify.Analyzers;

internal static class Rules
{
    public static readonly DiagnosticDescriptor Static = Warning("CV001", "Nodes share a mutable static",
        "Every node shares the static '{0}', which {1}; keep a node's state in locals, and let it learn the rest from messages");

    public static readonly DiagnosticDescriptor Captured = Warning("CV002", "Nodes share a captured variable",
        "Every node shares the captured '{0}', which {1}; keep a node's state in locals, and let it learn the rest from messages");

    public static readonly DiagnosticDescriptor Unrepeatable = Warning("CV003", "A node uses randomness or time that no run can replay",
        "A node program uses '{0}', which cannot be replayed or shrunk; draw from node.Coins, and tell time by node.Round");

    public static readonly DiagnosticDescriptor ForeignAwait = Warning("CV004", "A node awaits something foreign",
        "A node program awaits a '{0}'; it may await only its node and methods that return NodeTask");

    public static readonly DiagnosticDescriptor EndlessTurn = Warning("CV005", "A loop never awaits",
        "This loop never awaits, so the round never ends and neither does the loop; await node.NextRound() inside it");

    private static DiagnosticDescriptor Warning(string id, string title, string message) =>
        new(id, title, message, "CongestVerify", DiagnosticSeverity.Warning, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.CompilationEnd);
}
