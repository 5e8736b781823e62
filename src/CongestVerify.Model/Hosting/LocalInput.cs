namespace CongestVerify;

/// <summary>A node's input: weights by port, which are null where every link is a two-way edge of weight 1, and its own words.</summary>
internal sealed record LocalInput(long?[]? OutWeights, long?[]? InWeights, long? LoopWeight, long[] Words)
{
    private const long HasWords = 1, HasLoop = 2, HasWeights = 4, HasDirections = 8;
    private const long Outwards = 1, Inwards = 2;

    public static LocalInput None { get; } = new(null, null, null, []);

    public long? OutWeight(int port) => OutWeights is null ? 1 : OutWeights[port];

    public long? InWeight(int port) => InWeights is null ? 1 : InWeights[port];

    /// <summary>The node's whole neighbourhood as integers, for a host to rebuild with <see cref="Decode"/>, behind any others.</summary>
    public long[] Encode(ReadOnlySpan<long> neighbourIds, params ReadOnlySpan<long> before)
    {
        var directed = OutWeights is not null && !OutWeights.AsSpan().SequenceEqual(InWeights);
        var parts = (Words.Length > 0 ? HasWords : 0) | (LoopWeight is null ? 0 : HasLoop) | (OutWeights is null ? 0 : HasWeights) | (directed ? HasDirections : 0);
        if (parts == 0) return [.. before, parts, .. neighbourIds];
        List<long> words = [.. before, parts];
        if (Words.Length > 0) words.AddRange([Words.Length, .. Words]);
        if (LoopWeight is { } loop) words.Add(loop);
        for (var port = 0; port < neighbourIds.Length; port++)
        {
            words.Add(neighbourIds[port]);
            if (directed) words.Add((OutWeight(port) is null ? 0 : Outwards) | (InWeight(port) is null ? 0 : Inwards));
            if (OutWeights?[port] is { } outwards) words.Add(outwards);
            if (directed && InWeight(port) is { } inwards) words.Add(inwards);
        }
        return [.. words];
    }

    public static (LocalInput Input, long[] NeighbourIds) Decode(ReadOnlySpan<long> words)
    {
        var parts = words[0];
        var at = 1;
        long[] own = (parts & HasWords) == 0 ? [] : [.. words.Slice(2, (int)words[1])];
        if (own.Length > 0) at += 1 + own.Length;
        long? loop = (parts & HasLoop) == 0 ? null : words[at++];
        if ((parts & HasWeights) == 0) return (parts == 0 ? None : new(null, null, loop, own), [.. words[at..]]);

        List<long> ids = [];
        List<long?> outwards = [], inwards = [];
        while (at < words.Length)
        {
            ids.Add(words[at++]);
            var directions = (parts & HasDirections) == 0 ? Outwards : words[at++];
            outwards.Add((directions & Outwards) == 0 ? null : words[at++]);
            inwards.Add((parts & HasDirections) == 0 ? outwards[^1] : (directions & Inwards) == 0 ? null : words[at++]);
        }
        return (new([.. outwards], [.. inwards], loop, own), [.. ids]);
    }
}
