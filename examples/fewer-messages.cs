#:package CongestVerify@0.1.0
// A broadcast algorithm pays for every edge in every round. One call runs it through a simulation of the paper instead.
using CongestVerify;
using CongestVerify.Algorithms;

var program = NodeProgram.Broadcast(Least, knows: Knowledge.NodeCount) with { Words = 1 };
var graph = Families.Complete(128);

var theorem21 = program.ThroughLdc(graph);
var theorem310 = program.MergedBy(Aggregate.Min()).ThroughStars(graph, new Fraction(1, 2));

var laws = Aggregate.Min().CheckMergeLaws();

var direct = program.Sweep("complete", sizes: [16, 32, 64, 128]);
var hosted = Hosts.Ldc(program).Sweep("complete", sizes: [16, 32, 64, 128]);

Console.WriteLine($"{theorem21}\n\n{theorem310}\n\n{laws}\n\n{direct}\n\n{hosted}");
return theorem21.Agrees && theorem310.Agrees && laws.Holds ? 0 : 1;

// Floods the least ID for n rounds.
static async NodeTask<long> Least(BroadcastNode node)
{
    var least = node.Id;
    while (node.Round < node.NodeCount)
    {
        node.Broadcast(least);
        foreach (var message in await node.NextRound()) least = Math.Min(least, message[0]);
    }
    return least;
}
