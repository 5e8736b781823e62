namespace CongestVerify.Algorithms;

/// <summary>
/// An aggregation-based program (Definition 3.1). It is written as a BCONGEST program, but wherever it runs, its inbox holds at most
/// one message: the merge of all that its neighbours broadcast. A summary may be wider than the bandwidth; hosts split it.
/// </summary>
/// <param name="Aggregate">How its messages merge.</param>
/// <param name="Body">What each node runs.</param>
public sealed record AggregateProgram<T>(Aggregate Aggregate, Func<BroadcastNode, NodeTask<T>> Body)
{
    /// <inheritdoc cref="NodeProgram{T}.Name"/>
    public string Name { get; init; } = "program";

    /// <inheritdoc cref="NodeProgram{T}.Knows"/>
    public Knowledge Knows { get; init; }

    /// <summary>The words in its widest broadcast, if fewer than in the largest summary.</summary>
    public int? Words { get; init; }

    /// <inheritdoc cref="BroadcastProgram{T}.Output"/>
    public Codec<T>? Output { get; init; }

    internal int SentWords => Words ?? Aggregate.Words;

    /// <summary>The plain BCONGEST program that sends each broadcast to every neighbour, over as many rounds as its width needs.</summary>
    public BroadcastProgram<T> AsBroadcast() =>
        new(node => PlainAggregation.Run(node, this)) { Name = $"{Name} broadcasts", Knows = Knows, Output = Output, IsCarrier = true };

    internal Guest<T> GuestAt(BroadcastNode host, Known? known)
    {
        var program = new BroadcastProgram<T>(Body) { Name = Name, Knows = Knows };
        return new(host, program, host.Role.For(program, known) with { BandwidthBits = SentWords * host.WordBits }, [], keepsStages: false);
    }
}

/// <summary>Makes aggregation-based programs, inferring the type of their output.</summary>
public static class AggregateProgram
{
    /// <summary>An aggregation-based program.</summary>
    public static AggregateProgram<T> Of<T>(Aggregate aggregate, Func<BroadcastNode, NodeTask<T>> body, Knowledge knows = Knowledge.None) =>
        new(aggregate, body) { Knows = knows };

    /// <summary>The same code, reading only the merge of its inbox. That suits a program which computes nothing else from it.</summary>
    public static AggregateProgram<T> MergedBy<T>(this BroadcastProgram<T> program, Aggregate aggregate) =>
        new(aggregate, program.Body) { Name = program.Name, Knows = program.Knows, Words = program.Words, Output = program.Output };
}
