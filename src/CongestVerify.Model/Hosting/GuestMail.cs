namespace CongestVerify;

/// <summary>
/// The inbox and the outbox of the guest that is taking its step. Guests at one depth of hosting step one at a time, so they all use
/// the same tables, which then stay in the processor's cache.
/// </summary>
internal sealed class GuestMail : IScratch
{
    public CellTable Cells = new(0);
    public int[] InboxCells = [];
    public int[] InboxPorts = [];

    private long[] senderIds = [];
    private (int Port, int Offset, int Length, int Stage)[] outbox = [];
    private long[] sentWords = [];
    private int sentWordCount;
    private long[] stepByPort = [];
    private long step;

    public int DeliveredCount { get; private set; }

    public int SentCount { get; private set; }

    public void Deliver(int port, ReadOnlySpan<long> message)
    {
        if (DeliveredCount == Cells.Count)
        {
            var capacity = 2 * DeliveredCount + 1;
            Cells.Resize(capacity);
            Array.Resize(ref InboxPorts, capacity);
            (InboxCells, senderIds) = (new int[capacity], new long[capacity]);
        }
        InboxPorts[DeliveredCount] = port;
        Cells.Write(DeliveredCount++, message, Form.Bare(message.Length));
    }

    /// <summary>Lists the delivered messages in order of their senders' IDs.</summary>
    public void SortInbox(long[] neighbourIds)
    {
        var count = DeliveredCount;
        for (var i = 0; i < count; i++) InboxCells[i] = i;
        if (count < 2) return;
        for (var i = 0; i < count; i++) senderIds[i] = neighbourIds[InboxPorts[i]];
        Array.Sort(senderIds, InboxCells, 0, count);
        for (var i = 0; i < count; i++) senderIds[i] = InboxPorts[InboxCells[i]];
        for (var i = 0; i < count; i++) InboxPorts[i] = (int)senderIds[i];
    }

    public void ClearInbox() => (DeliveredCount, Cells.WordsUsed) = (0, 0);

    public void ClearOutbox() => (SentCount, sentWordCount, step) = (0, 0, step + 1);

    public bool HasSent(int port) => SentCount > 0 && (outbox[0].Port == Wire.AllPorts || (port < stepByPort.Length && stepByPort[port] == step));

    public void Keep(int port, ReadOnlySpan<long> message, int stage)
    {
        if (SentCount == outbox.Length) Array.Resize(ref outbox, 2 * SentCount + 1);
        if (sentWordCount + message.Length > sentWords.Length) Array.Resize(ref sentWords, 2 * (sentWordCount + message.Length));
        if (port >= stepByPort.Length) Array.Resize(ref stepByPort, 2 * port + 1);
        if (port != Wire.AllPorts) stepByPort[port] = step;
        message.CopyTo(sentWords.AsSpan(sentWordCount));
        outbox[SentCount++] = (port, sentWordCount, message.Length, stage);
        sentWordCount += message.Length;
    }

    /// <summary>A message's port, and the index of its stage.</summary>
    public (int Port, int Stage) SentTo(int index) => (outbox[index].Port, outbox[index].Stage);

    public ReadOnlySpan<long> Sent(int index) => sentWords.AsSpan(outbox[index].Offset, outbox[index].Length);
}
