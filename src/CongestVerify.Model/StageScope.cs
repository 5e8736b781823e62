namespace CongestVerify;

/// <summary>Returns a node to its earlier stage when disposed.</summary>
public readonly struct StageScope : IDisposable
{
    private readonly BroadcastNode node;
    private readonly StageTally earlier;

    internal StageScope(BroadcastNode node, StageTally earlier) => (this.node, this.earlier) = (node, earlier);

    /// <inheritdoc/>
    public void Dispose() => node.Tally = earlier;
}
