namespace CongestVerify.Algorithms;

/// <summary>The messages that wait at one port, and the position of its node's next busy lane.</summary>
internal struct Lane
{
    public const int None = -1;

    public MessageList Messages;
    public int Port, Next;
}
