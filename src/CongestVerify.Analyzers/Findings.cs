using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace CongestVerify.Analyzers;

/// <summary>What each function of a compilation does and calls. Only once all are known is it clear which of them run at a node.</summary>
internal sealed class Findings
{
    private static readonly SymbolEqualityComparer Same = SymbolEqualityComparer.Default;

    /// <summary>Functions that are given a node.</summary>
    public ConcurrentBag<ISymbol> Programs { get; } = [];

    /// <summary>One function calls, names or contains another.</summary>
    public ConcurrentBag<(ISymbol From, ISymbol To)> Uses { get; } = [];

    /// <summary>The uses that are calls on <c>this</c>.</summary>
    public ConcurrentBag<(ISymbol From, ISymbol To)> OwnCalls { get; } = [];

    /// <summary>Members that write to their own object.</summary>
    public ConcurrentBag<ISymbol> ChangeThemselves { get; } = [];

    /// <summary>Each is a fault if its function runs at a node, the variable's owner (if any) does not, and the callee (if any) changes its object.</summary>
    public ConcurrentBag<(ISymbol Function, Diagnostic Fault, ISymbol? Owner, ISymbol? Callee)> Suspects { get; } = [];

    public IEnumerable<Diagnostic> Faults()
    {
        var uses = Uses.ToLookup(use => use.From, use => use.To, Same);
        var changing = Reach(ChangeThemselves, OwnCalls.ToLookup(call => call.To, call => call.From, Same));
        var atNodes = Reach(Programs, uses);

        // A variable of a function that itself runs at a node belongs to that node, whoever captures it.
        return Suspects.Where(suspect => atNodes.Contains(suspect.Function) && (suspect.Owner is null || !atNodes.Contains(suspect.Owner)))
            .Where(suspect => suspect.Callee is null || changing.Contains(suspect.Callee))
            .GroupBy(suspect => (suspect.Fault.Id, suspect.Fault.Location.SourceTree, suspect.Fault.Location.SourceSpan.Start), suspect => suspect.Fault)
            .Select(place => place.OrderBy(fault => fault.Location.SourceSpan.Length).First());
    }

    private static HashSet<ISymbol> Reach(IEnumerable<ISymbol> starts, ILookup<ISymbol, ISymbol> next)
    {
        var seen = new HashSet<ISymbol>(starts, Same);
        for (var open = new Stack<ISymbol>(seen); open.Count > 0;)
        {
            foreach (var found in next[open.Pop()].Where(seen.Add)) open.Push(found);
        }
        return seen;
    }
}
