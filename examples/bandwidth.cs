#:package CongestVerify@0.1.0
// Counting triangles by telling each neighbour the whole neighbour list. That is right in LOCAL, and fits on
// small graphs, but it is no CONGEST algorithm.
using CongestVerify;

var check = NodeProgram.Broadcast(Triangles, knows: Knowledge.NeighbourIds)
    .CheckOn(GraphClass.Connected)
    .Randomly(mostNodes: 8);
return check.Run().Print();

static async NodeTask<int> Triangles(BroadcastNode node)
{
    long[] mine = [.. Enumerable.Range(0, node.Degree).Select(node.NeighbourId)];
    if (mine.Length > 0) node.Broadcast(mine);
    var theirs = (await node.NextRound()).Select(message => message.Values.ToArray());
    return theirs.Sum(list => list.Intersect(mine).Count()) / 2;
}
