using CongestVerify.Algorithms;

namespace CongestVerify.Specs;

/// <summary>The transcripts of programs under the scheduler, told apart by their instances. Those of its last attempt count.</summary>
internal sealed class ScheduledTranscripts(IEnumerable<string> programNames) : Observer
{
    private readonly string[] names = [.. programNames];
    private readonly Dictionary<(string Name, long Instance), Transcripts> byInstance = [];

    public int Retries { get; private set; }

    public long InstanceOf(int program) => Scheduler.InstanceOf(0, Retries, program);

    public Transcripts Of(int program) => At(names[program], InstanceOf(program));

    public override void Sent(BroadcastNode node, int port, ReadOnlySpan<long> message) => At(node)?.Sent(node, port, message);

    public override void Woke(BroadcastNode node, Inbox inbox) => At(node)?.Woke(node, inbox);

    public override void Returned(BroadcastNode node) => At(node)?.Returned(node);

    public override void Noted(BroadcastNode node, string label, object? value) => Retries += label == Notes.SchedulerRetry ? 1 : 0;

    private Transcripts? At(BroadcastNode node) =>
        node.Role.Layer > 0 && names.Contains(node.Role.Program) ? At(node.Role.Program, node.Role.Instance) : null;

    private Transcripts At(string name, long instance) =>
        byInstance.TryGetValue((name, instance), out var transcripts) ? transcripts : byInstance[(name, instance)] = new(name);
}
