namespace CongestVerify.Algorithms;

/// <summary>Lemma 1.6: takes records from each root to the nodes of its tree. For w messages' worth and depth d, w + d rounds and wd messages.</summary>
public static class Downcast
{
    /// <summary>Gives each node its own record. All nodes must call this in the same round, and all return in the same round.</summary>
    /// <param name="node">The calling node.</param>
    /// <param name="bfs">The election's result, over which the end is detected.</param>
    /// <param name="gathering">An earlier upcast, whose routes are followed back.</param>
    /// <param name="recordFor">Called at a root only, once with the ID of each node in its tree.</param>
    public static NodeTask<long[]> Run(Node node, BfsTree bfs, Gathering gathering, Func<long, long[]> recordFor) =>
        Run(node, bfs, gathering, target => recordFor(target), usualLength: 0);

    /// <summary>The same with few copies: a root sends each record from where it lies, and one of the usual length is rebuilt in place.</summary>
    internal static async NodeTask<long[]> Run(Node node, BfsTree bfs, Gathering gathering, Func<long, ReadOnlyMemory<long>> recordFor, int usualLength)
    {
        var (carrier, echo, routes) = (new Carrier(node), new Echo(node, bfs), new IdTable(gathering.Routes));
        var own = gathering.Tree.IsRoot ? recordFor(node.Id).ToArray() : null;

        // Records are made only when their port runs dry, so a root never holds them all at once.
        var waiting = gathering.Tree.IsRoot ? Branches(gathering) : [];
        while (!echo.IsReleased)
        {
            foreach (var branch in waiting) branch.Feed(carrier, recordFor);
            waiting.RemoveAll(branch => branch.IsDone);

            // Once every node holds its record, nothing is left to relay.
            echo.Flush(carrier.Queue, isDone: own is not null);
            foreach (var message in await echo.Next(carrier.Queue, waiting.Count > 0 ? node.Round + 1 : Wire.Never))
            {
                if (echo.Take(message)) continue;
                var receiver = CarrierHeader.Of(message).Address;
                if (receiver != node.Id) carrier.Forward(routes[receiver], message);
                else own = carrier.AssembleRecord(node.Id, message, usualLength);
            }
        }
        await echo.End();
        return own!;
    }

    /// <summary>The same with no common end: a node returns once it holds its own record and has passed on its descendants'.</summary>
    internal static async NodeTask<long[]> WithoutEcho(Node node, Gathering gathering, Func<long, long[]> recordFor)
    {
        var (carrier, isRoot) = (new Carrier(node), gathering.Tree.IsRoot);
        var own = isRoot ? recordFor(node.Id) : null;
        var awaited = isRoot ? 0 : 1 + gathering.Routes.Count;
        foreach (var (target, port) in gathering.Routes.Where(_ => isRoot)) carrier.Post(port, Cargo.Down, target, recordFor(target));
        for (carrier.Queue.Flush(); awaited > 0 || !carrier.Queue.IsEmpty; carrier.Queue.Flush())
        {
            foreach (var message in await node.NextMessages(carrier.Queue.IsEmpty ? Wire.Never : node.Round + 1))
            {
                var (_, receiver, cut) = CarrierHeader.Of(message);
                if (cut == Cut.AtEnd) awaited--;
                if (receiver != node.Id) carrier.Forward(gathering.Routes[receiver], message);
                else own = carrier.AssembleRecord(node.Id, message);
            }
        }
        return own!;
    }

    /// <summary>Shows every node each of the leader's records, pipelined down the BFS tree. All return in the same round.</summary>
    internal static async NodeTask ToAll(Node node, BfsTree tree, IEnumerable<KeyValuePair<long, long[]>> leadersRecords, Action<long, ReadOnlySpan<long>> read)
    {
        var carrier = new Carrier(node);
        if (tree.IsRoot)
        {
            foreach (var (key, record) in leadersRecords)
            {
                read(key, record);
                foreach (var child in tree.ChildPorts) carrier.Post(child, Cargo.Down, key, record);
                for (; !carrier.Queue.IsEmpty; await node.NextRound()) carrier.Queue.Flush();
            }
            foreach (var child in tree.ChildPorts) carrier.Post(child, Cargo.End, node.Id);
            carrier.Queue.Flush();
        }
        int[] children = [.. tree.ChildPorts];
        for (var isListening = !tree.IsRoot; isListening;)
        {
            var inbox = await node.NextMessages();
            isListening = Relay(inbox.First);
        }
        await node.SleepUntil(node.Round + tree.Height - tree.Depth);

        // Gives whether more will follow.
        bool Relay(Message message)
        {
            foreach (var child in children) node.Send(child, message.Values, message.Form);
            var header = CarrierHeader.Of(message);
            if (header.Cargo == Cargo.End) return false;
            if (carrier.TryAssemble(0, message, out var record)) read(header.Address, record);
            return true;
        }
    }

    private static List<Branch> Branches(Gathering gathering)
    {
        Dictionary<int, Branch> byPort = [];
        foreach (var (target, port) in gathering.Routes)
        {
            if (!byPort.TryGetValue(port, out var branch)) byPort[port] = branch = new(port);
            branch.Targets.Enqueue(target);
        }
        return [.. byPort.Values];
    }

    /// <summary>The records that leave a root through one port. A queued fragment takes more memory, so only a few are cut ahead.</summary>
    private sealed class Branch(int port)
    {
        private const int FragmentsAhead = 16;

        private long target;
        private ReadOnlyMemory<long> rest;

        public Queue<long> Targets { get; } = [];

        public bool IsDone => rest.IsEmpty && Targets.Count == 0;

        public void Feed(Carrier carrier, Func<long, ReadOnlyMemory<long>> recordFor)
        {
            // Within a record the queue never runs empty, since the echo would take that for the end of this node's sending.
            var queued = carrier.Queue.CountAt(port);
            if (queued > (rest.IsEmpty ? 0 : 1)) return;
            if (rest.IsEmpty) rest = recordFor(target = Targets.Dequeue());
            var posted = carrier.PostSome(port, Cargo.Down, target, rest.Span, FragmentsAhead);
            rest = posted == rest.Length ? default : rest[posted..];
        }
    }
}
