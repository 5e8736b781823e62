namespace CongestVerify.Algorithms;

/// <summary>
/// What Theorems 3.9 and 3.10 share. The guest runs at its own node, one round a phase. A phase is a fixed series of windows, each
/// long enough for its packets; subclasses say what is posted when a window opens, and where a packet goes.
/// </summary>
internal abstract class AggregateHost(Node node, Aggregate aggregate, IReadOnlyList<long> windows)
{
    private readonly long[] windowEnds = RunningTotals(windows);
    private long[] own = [];
    private int ownLength;

    protected Node Node => node;

    protected Carrier Carrier { get; } = new(node);

    /// <summary>What the guest will hear at the end of this phase.</summary>
    protected Merger Heard { get; } = new(aggregate);

    /// <summary>The guest's broadcast in this phase; empty if it made none.</summary>
    protected ReadOnlySpan<long> Own => own.AsSpan(0, ownLength);

    /// <summary>
    /// All nodes must call this in the same round, and all return in the same round. Given a bound on the guest's rounds, they run
    /// that many phases. Without one, an echo finds the end.
    /// </summary>
    public async NodeTask<T> Run<T>(BfsTree tree, AggregateProgram<T> program, long rounds = Wire.Never)
    {
        using var stage = node.Stage(Stages.Simulation);
        var clock = new PhaseClock(node.Round, windowEnds[^1]);
        if (tree.IsRoot) node.Note(Notes.Phases, clock);
        var (guest, echo) = (program.GuestAt(node, tree.Known), new Echo(node, tree));
        var end = clock.StartOf(rounds);

        // The node sleeps through the windows in which it posts nothing, and through phases in which it has no part.
        var (window, phase, isInvolved) = (0, 0L, false);
        var (phaseStart, guestWakes, hasReturned) = (clock.Start, clock.Start, false);
        while (!echo.IsReleased)
        {
            var round = node.Round;
            MoveTo(round);
            if (round == phaseStart + StartOf(window))
            {
                if (!Carrier.Queue.IsEmpty) throw new InvalidOperationException("a window of the phase closed on packets that had not arrived");
                if (window == 0)
                {
                    isInvolved = Compute(guest, phase);
                    (guestWakes, hasReturned) = (clock.StartOf(guest.WakeRound), guest.HasReturned);
                }
                if (round == end) return hasReturned && !isInvolved ? guest.Output : throw FixedSchedule.PastBound(rounds);
                Carrier.SendsAtOnce = true;
                if (isInvolved) Open(window);
            }
            echo.Flush(Carrier.Queue, isDone: hasReturned && rounds == Wire.Never);

            var wake = isInvolved ? phaseStart + NextPost(window) : guestWakes;
            var inbox = await echo.Next(Carrier.Queue, Math.Min(wake, end));
            if (echo.TakeAll(inbox) == 0 || echo.IsReleased) continue;
            MoveTo(node.Round - 1);
            isInvolved = true;

            // What is relayed as a window closes is late, and must stay in the queue to be noticed.
            Carrier.SendsAtOnce = node.Round < phaseStart + windowEnds[window];
            foreach (var message in inbox)
            {
                if (!Echo.IsOwn(message)) Receive(window, message);
            }
        }
        await echo.End();
        return guest.Output;

        void MoveTo(long round)
        {
            if (round - phaseStart >= clock.Length)
            {
                phase = clock.PhaseAt(round);
                (phaseStart, window) = (clock.Start + phase * clock.Length, 0);
            }
            while (round - phaseStart >= windowEnds[window]) window++;
        }
    }

    /// <summary>Whether <see cref="Open"/> would post in a window after the first, if nothing more arrived before it.</summary>
    protected virtual bool Posts(int window) => true;

    /// <summary>Posts what this node sends at the start of a window.</summary>
    protected abstract void Open(int window);

    /// <summary>Handles a fragment that was sent within a window.</summary>
    protected abstract void Receive(int window, Message message);

    private static long[] RunningTotals(IReadOnlyList<long> lengths)
    {
        var totals = new long[lengths.Count];
        for (var i = 0; i < totals.Length; i++) totals[i] = lengths[i] + (i == 0 ? 0 : totals[i - 1]);
        return totals;
    }

    private long StartOf(int window) => window == 0 ? 0 : windowEnds[window - 1];

    /// <summary>The offset of the next window that this node must open, or else the phase's end.</summary>
    private long NextPost(int window)
    {
        while (window + 1 < windowEnds.Length && !Posts(window + 1)) window++;
        return windowEnds[window];
    }

    /// <summary>The compute step: runs the guest's round on what was heard, and tells whether it broadcast.</summary>
    private bool Compute<T>(Guest<T> guest, long phase)
    {
        if (!Heard.IsEmpty) guest.Deliver(Wire.AllPorts, Heard.Take(node));
        var mail = guest.Step(phase);
        var sent = mail.SentCount == 0 ? [] : mail.Sent(0);
        if (sent.Length > own.Length) own = new long[2 * sent.Length];
        sent.CopyTo(own);
        ownLength = sent.Length;
        return ownLength > 0;
    }
}
