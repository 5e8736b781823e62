static class Submission
{
    public static async NodeTask<long> Largest(BroadcastNode node)
    {
        Thread.Sleep(Timeout.Infinite);
        await node.NextRound();
        return 0;
    }
}
