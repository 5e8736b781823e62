using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CongestVerify.Algorithms;

/// <summary>One node of <see cref="PipelinedApsp"/>.</summary>
/// <typeparam name="TPair">An integer that is wide enough for an ID and a distance together.</typeparam>
internal sealed class PipelinedSearch<TPair>
    where TPair : struct, IBinaryInteger<TPair>
{
    private const int PairLength = 2, FilterBits = 4, BatchLength = 32;

    private static readonly ListShape Pairs = new(MessageLayout<Reached>.Shape);

    private readonly BroadcastNode node;
    private readonly int idBits;
    private readonly BestDistances<TPair> best;
    private readonly Reached[] outgoing;

    // Each pair is its distance above its source, so the least integer is the least pair.
    private readonly Heap<TPair> unsent = new();

    // Until a distance has improved, no pair in the heap is out of date.
    private bool hasImproved;

    private PipelinedSearch(BroadcastNode node)
    {
        (this.node, idBits, best) = (node, node.WordBits, new(node.NodeCount));
        outgoing = new Reached[Math.Clamp(node.Bandwidth / PairLength, 1, node.NodeCount)];
        Offer(new(node.Id, Distance: 0));
    }

    public static async NodeTask<DistanceTable> Run(BroadcastNode node, int depth)
    {
        var search = new PipelinedSearch<TPair>(node);
        var end = (node.NodeCount - 1) / search.outgoing.Length + 1L + depth;
        while (node.Round < end)
        {
            search.BroadcastLeast();
            search.Read(await node.NextMessages(search.unsent.Count > 0 ? node.Round + 1 : end));
        }
        return search.best.ToTable();
    }

    private void BroadcastLeast()
    {
        var count = 0;
        while (count < outgoing.Length && unsent.Count > 0)
        {
            var least = unsent.TakeLeast();
            var (source, distance) = (long.CreateTruncating(least) & WordSize.Largest(idBits), long.CreateTruncating(least >> idBits));
            if (!hasImproved || best.From(source) == distance) outgoing[count++] = new(source, distance);
        }
        var message = MemoryMarshal.Cast<Reached, long>(outgoing.AsSpan(0, count));
        if (count > 0) node.Broadcast(message, Form.Of(Pairs, message.Length));
    }

    private void Read(Inbox inbox)
    {
        // On a dense graph most neighbours send the same few messages.
        SeenMessages seen = default;
        Batch batch = default;
        var count = 0;
        foreach (var message in inbox)
        {
            var values = message.Values;
            if (!seen.Add(values)) continue;
            foreach (var pair in MemoryMarshal.Cast<long, Reached>(values))
            {
                // The table has left the cache since this node last ran, so its slots are fetched while the rest is read.
                best.Fetch(pair.Source);
                batch[count++] = pair;
                if (count < BatchLength) continue;
                Extend(batch);
                count = 0;
            }
        }
        Extend(batch[..count]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Extend(ReadOnlySpan<Reached> heard)
    {
        foreach (var pair in heard) Offer(new(pair.Source, pair.Distance + 1));
    }

    private void Offer(Reached pair)
    {
        var known = best.Lower(pair.Source, pair.Distance);
        if (known <= pair.Distance) return;
        hasImproved |= known != BestDistances<TPair>.Unknown;
        unsent.Add((TPair.CreateTruncating(pair.Distance) << idBits) | TPair.CreateTruncating(pair.Source));
    }

    /// <summary>Some of an inbox's messages of two to four pairs, each known by its first two pairs and its last two.</summary>
    [InlineArray(1 << FilterBits)]
    private struct SeenMessages
    {
        private (Vector256<long> First, Vector256<long> Last) ends;

        /// <summary>Keeps a message in mind. False only if the same pairs were added before.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Add(ReadOnlySpan<long> message)
        {
            if (message.Length is < 2 * PairLength or > 4 * PairLength) return true;
            var (first, last) = (Vector256.Create(message), Vector256.Create(message[^(2 * PairLength)..]));
            ref var seen = ref this[(int)(BestDistances<TPair>.Hash(message[0]) >> (64 - FilterBits))];
            if (((seen.First ^ first) | (seen.Last ^ last)) == Vector256<long>.Zero) return false;
            seen = (first, last);
            return true;
        }
    }

    [InlineArray(BatchLength)]
    private struct Batch
    {
        private Reached first;
    }

    /// <summary>A source's BFS has reached the sender at this distance.</summary>
    private readonly record struct Reached(long Source, long Distance);
}
