namespace CongestVerify;

/// <summary>Why a run stopped early.</summary>
public enum FailureKind
{
    /// <summary>A program broke a rule of the model.</summary>
    Breach,

    /// <summary>A program threw an exception.</summary>
    Threw,

    /// <summary>Every remaining node waits for a message that nobody will send.</summary>
    Deadlock,

    /// <summary>The run passed its round limit.</summary>
    RoundLimit,

    /// <summary>A program awaited something other than its node.</summary>
    ForeignAwait,

    /// <summary>A randomised algorithm met its unlikely event, and said so.</summary>
    RareEvent,
}

/// <summary>A run that stopped early. The message names the node, the round and the cause.</summary>
public sealed class RunException : Exception
{
    internal RunException(FailureKind kind, long nodeId, long round, string message, Exception? cause)
        : base(message, cause) => (Kind, NodeId, Round) = (kind, nodeId, round);

    /// <summary>Why the run stopped.</summary>
    public FailureKind Kind { get; }

    /// <summary>The ID of the node at fault.</summary>
    public long NodeId { get; }

    /// <summary>The round, as that node's program counts them.</summary>
    public long Round { get; }
}
