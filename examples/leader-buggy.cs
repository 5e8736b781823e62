#:package CongestVerify@0.1.0
// Leader election with a plausible bug: a node stops once a round teaches it nothing new.
using CongestVerify;

var check = NodeProgram.Broadcast(Leader)
    .CheckOn(GraphClass.Connected)
    .Matches(run => run.Ids.Select(_ => run.Ids.Max()));
return check.Run().Print();

static async NodeTask<long> Leader(BroadcastNode node)
{
    for (var best = node.Id; ;)
    {
        node.Broadcast(best);
        var heard = (await node.NextRound()).Select(message => message[0]);
        if (heard.All(id => id <= best)) return best;
        best = heard.Max();
    }
}
