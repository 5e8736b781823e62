static class Submission
{
    public static async NodeTask<long> Largest(BroadcastNode node)
    {
        var best = node.Input[0];
        while (node.Round < node.DiameterBound)
        {
            node.Broadcast(best);
            foreach (var message in await node.NextRound()) best = Math.Max(best, message[0]);
        }
        return best;
    }
}
