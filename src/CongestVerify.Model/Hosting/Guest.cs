namespace CongestVerify;

/// <summary>A program that runs at its host's own node. The host decides what a round of it is, and carries its messages.</summary>
internal sealed class Guest<T> : Wire
{
    private readonly NodeProgram<T> program;
    private readonly long[] neighbourIds;
    private readonly GuestMail mail;
    private readonly Node node;
    private bool started;

    public Guest(BroadcastNode host, NodeProgram<T> program, Role role, long[] neighbourIds, bool keepsStages)
        : base(host.Wire.Context, keepsStages && host.Wire.KeepsStages)
    {
        (this.program, this.neighbourIds, mail) = (program, neighbourIds, Context.MailAt(role.Layer));
        node = new(this, 0, host.Key, host.Degree, host.Local, role, host.Tally);
    }

    public bool HasReturned => node.HasReturned;

    public T Output => node.Output<T>();

    /// <summary>The guest's round in which it runs next if nothing arrives.</summary>
    public long WakeRound => !started ? 0 : HasReturned ? Never : node.WakeRound;

    protected override BroadcastNode RunningNode => node;

    /// <summary>
    /// Adds a message to the inbox of the step, which must follow before that of any other guest at this depth of hosting.
    /// A merged value comes through <see cref="Wire.AllPorts"/>.
    /// </summary>
    public void Deliver(int port, ReadOnlySpan<long> message)
    {
        MergesMessages = port == AllPorts;
        mail.Deliver(port, message);
    }

    /// <summary>
    /// Runs a later round, if the guest asked to wake in it or listens and has messages. What it sent can be read until the
    /// next step of a guest at this depth of hosting.
    /// </summary>
    public GuestMail Step(long round)
    {
        Round = round;
        mail.ClearOutbox();
        if (!started)
        {
            started = true;
            node.Start(program);
        }
        else if (node.WakeRound == round || (node.IsListening && mail.DeliveredCount > 0))
        {
            OpenInbox();
            node.Resume();
        }
        mail.ClearInbox();
        BeginTurn(Nobody);
        return mail;
    }

    public override void Broadcast(BroadcastNode sender, ReadOnlySpan<long> message, Form form, int size)
    {
        if (mail.SentCount > 0) throw SecondMessage(sender, mail.SentTo(0).Port, size);
        Keep(AllPorts, message);
    }

    public override void Send(BroadcastNode sender, int port, ReadOnlySpan<long> message, Form form, int size)
    {
        if (mail.HasSent(port)) throw SecondMessage(sender, port, size);
        Keep(port, message);
    }

    public override bool HasSent(BroadcastNode sender, int port) => mail.HasSent(port);

    private void Keep(int port, ReadOnlySpan<long> message) => mail.Keep(port, message.IsEmpty ? throw EmptyAtHost() : message, node.Tally.Index);

    private void OpenInbox()
    {
        mail.SortInbox(neighbourIds);
        InboxCount = mail.DeliveredCount;
        var hasGrown = InboxPorts != mail.InboxPorts || Cells.Words != mail.Cells.Words;
        if (hasGrown) (Cells, InboxCells, InboxPorts) = (mail.Cells, mail.InboxCells, mail.InboxPorts);
    }
}
