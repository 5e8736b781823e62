#:package CongestVerify@0.1.0
// Leader election, fixed: news can take D rounds to arrive, so every node listens for that long.
using CongestVerify;

var check = NodeProgram.Broadcast(Leader, knows: Knowledge.DiameterBound)
    .CheckOn(GraphClass.Connected)
    .Matches(run => run.Ids.Select(_ => run.Ids.Max()))
    .Invariant("the largest ID gains a hop each round", now =>
        Oracles.Bfs(now.Graph, now.NodeOf(now.Ids.Max())).Index()
            .All(v => v.Item > now.Round || now.Noted<long>("best")[v.Index] == now.Ids.Max()))
    .RoundsAtMost(g => g.D)
    .MessagesAtMost(g => 2 * g.M * g.D)
    .Randomly()
    .Exhaustively(mostNodes: 5);
return check.Run().Print();

static async NodeTask<long> Leader(BroadcastNode node)
{
    var best = node.Id;
    node.Note("best", best);
    while (node.Round < node.DiameterBound)
    {
        node.Broadcast(best);
        foreach (var message in await node.NextRound()) best = Math.Max(best, message[0]);
        node.Note("best", best);
    }
    return best;
}
