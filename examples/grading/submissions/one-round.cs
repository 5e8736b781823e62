static class Submission
{
    public static async NodeTask<long> Largest(BroadcastNode node)
    {
        node.Broadcast(node.Input[0]);
        if (node.Degree == 0) return node.Input[0];
        return (await node.NextRound()).Select(message => message[0]).Append(node.Input[0]).Max();
    }
}
