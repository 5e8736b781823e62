using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>The nodes to look at in one round, each once.</summary>
internal sealed class Agenda(int capacity)
{
    private readonly bool[] listed = new bool[capacity];

    // One spare entry lets Add write without a branch.
    private readonly int[] nodes = new int[capacity + 1];

    public int Count { get; private set; }

    public Span<int> Nodes => nodes.AsSpan(0, Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int node)
    {
        ref var isListed = ref listed[node];
        nodes[Count] = node;
        Count += isListed ? 0 : 1;
        isListed = true;
    }

    public bool Contains(int node) => listed[node];

    public void Clear()
    {
        if (Count > listed.Length / 32) Array.Clear(listed);
        else foreach (var node in Nodes) listed[node] = false;
        Count = 0;
    }
}
