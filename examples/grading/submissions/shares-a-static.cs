static class Submission
{
    static long best;

    public static async NodeTask<long> Largest(BroadcastNode node)
    {
        best = Math.Max(best, node.Input[0]);
        await node.SleepUntil(node.DiameterBound);
        return best;
    }
}
