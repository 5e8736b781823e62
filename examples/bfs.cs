#:package CongestVerify@0.1.0
// Breadth-first search: each node learns its distance from the node whose input is 1.
using CongestVerify;

var check = NodeProgram.Broadcast(Distance)
    .CheckOn(GraphClass.Connected)
    .WithInput((graph, v) => [v == 0 ? 1 : 0])
    .Matches(run => Oracles.Bfs(run.Graph, source: 0))
    .RoundsAtMost(g => g.D + 1)
    .MessagesAtMost(g => 2 * g.M);
return check.Run().Print();

static async NodeTask<int> Distance(BroadcastNode node)
{
    var isSource = node.Input[0] == 1;
    var distance = isSource ? 0 : (await node.NextMessages()).First[0] + 1;
    node.Broadcast(distance);
    return (int)distance;
}
