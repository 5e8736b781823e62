using System.Runtime.CompilerServices;
using CongestVerify.Checking;

namespace CongestVerify;

/// <summary>Starts a check.</summary>
public static class ProgramCheck
{
    /// <summary>A check that the program keeps the model's rules, ends, and is repeatable. Each further call adds a demand.</summary>
    public static ProgramCheck<T> CheckOn<T>(this NodeProgram<T> program, GraphClass graphs) => new(new(program, graphs));
}

/// <summary>What must be true of a program on a class of graphs. It is immutable: each call gives a new check.</summary>
/// <typeparam name="T">A node's output.</typeparam>
public sealed class ProgramCheck<T>
{
    internal ProgramCheck(Demands<T> demands) => Demands = demands;

    internal Demands<T> Demands { get; }

    /// <summary>Skips the graphs that fail a condition.</summary>
    public ProgramCheck<T> Assuming(Func<Graph, bool> condition) => new(Demands with { Assumptions = Demands.Assumptions.Add(condition) });

    /// <summary>Sets what nodes know in round 0, in place of what the program declares.</summary>
    public ProgramCheck<T> Knowing(Knowledge knowledge) => new(Demands with { Program = Demands.Program with { Knows = knowledge } });

    /// <summary>Gives each node, by its number in the graph, its <see cref="BroadcastNode.Input"/>.</summary>
    public ProgramCheck<T> WithInput(Func<Graph, int, long[]> input) => new(Demands with { Input = (network, _, v) => input(network.Graph, v) });

    /// <summary>Gives each node one integer from 0 to <paramref name="below"/> − 1. It is drawn and shrunk like a coin, as "input".</summary>
    public ProgramCheck<T> WithRandomInput(long below)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(below);
        return new(Demands with { Input = (network, coins, v) => [coins.Draw(new(0, network.Wiring.Ids[v], "input", 0), new(CoinKind.Uniform, below))] });
    }

    /// <summary>Allows so many words in a message, in place of 8.</summary>
    public ProgramCheck<T> WordsPerMessage(int words)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(words);
        return new(Demands with { Words = words });
    }

    /// <summary>The outputs must equal an oracle's, node by node. Collections and objects are compared by their contents.</summary>
    public ProgramCheck<T> Matches(Func<Run<T>, IEnumerable<T>> oracle) => Ensure(Condition.Oracle(oracle));

    /// <summary>A condition on the finished run.</summary>
    public ProgramCheck<T> Ensures(string name, Func<Run<T>, bool> condition) => Ensure(Condition.OnRun(name, condition));

    /// <summary>A condition on each node, by its number in the graph, of the finished run.</summary>
    public ProgramCheck<T> EnsuresAtNodes(string name, Func<Run<T>, int, bool> condition) => Ensure(Condition.AtNodes(name, condition));

    /// <summary>A condition on the outputs at the tail and head of each arc. An undirected edge is taken both ways.</summary>
    public ProgramCheck<T> EnsuresOnEdges(string name, Func<T, T, bool> condition) => Ensure(Condition.OnEdges(name, condition));

    /// <summary>A condition on the values that nodes have noted, after each round in which a node ran.</summary>
    public ProgramCheck<T> Invariant(string name, Func<RoundState, bool> condition) =>
        new(Demands with { Invariants = Demands.Invariants.Add((name, condition)) });

    /// <summary>Bounds the rounds, idle ones included. The compiler fills in <paramref name="text"/>.</summary>
    public ProgramCheck<T> RoundsAtMost(Func<GraphSize, double> bound, [CallerArgumentExpression(nameof(bound))] string text = "") =>
        Limit(new(Quantity.Rounds, bound, text));

    /// <summary>Bounds the messages. A broadcast is one per neighbour.</summary>
    public ProgramCheck<T> MessagesAtMost(Func<GraphSize, double> bound, [CallerArgumentExpression(nameof(bound))] string text = "") =>
        Limit(new(Quantity.Messages, bound, text));

    /// <summary>Bounds the messages over any one edge, in both directions together.</summary>
    public ProgramCheck<T> CongestionAtMost(Func<GraphSize, double> bound, [CallerArgumentExpression(nameof(bound))] string text = "") =>
        Limit(new(Quantity.Congestion, bound, text));

    /// <summary>Bounds, for each node, the rounds in which a message crosses one of its edges.</summary>
    public ProgramCheck<T> BusyRoundsAtMost(Func<GraphSize, double> bound, [CallerArgumentExpression(nameof(bound))] string text = "") =>
        Limit(new(Quantity.BusyRounds, bound, text));

    /// <summary>
    /// For a Monte Carlo algorithm: on each graph, a run may miss its conditions and bounds with this probability. A case that does
    /// is run again under fresh coins, and refutes the check only if it fails too often. A breach of the model is never excused.
    /// </summary>
    public ProgramCheck<T> MayFailWithProbability(Func<GraphSize, double> probability) => new(Demands with { FailureChance = probability });

    /// <summary>The verdict is inconclusive unless, in some case, a node gives this label to <see cref="BroadcastNode.Note"/>.</summary>
    public ProgramCheck<T> MustReach(string label) => new(Demands with { MustReach = Demands.MustReach.Add(label) });

    /// <summary>Runs random graphs, IDs, port orders and coins. This is the search of a check that names none.</summary>
    public ProgramCheck<T> Randomly(int cases = RandomSearch.DefaultCases, int mostNodes = RandomSearch.DefaultNodes)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(cases);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mostNodes);
        return new(Demands with { Searches = Demands.Searches.Add(new RandomSearch(cases, mostNodes)) });
    }

    /// <summary>Runs every graph up to a size, under every order of IDs and every numbering of its nodes.</summary>
    /// <param name="mostNodes">At most 7. Five nodes are about 5,000 cases, and six about 170,000.</param>
    /// <param name="walk">The purposes of draws whose every outcome is tried too. A run must make boundedly many of those.</param>
    public ProgramCheck<T> Exhaustively(int mostNodes, params string[] walk)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mostNodes);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(mostNodes, ExhaustiveSearch.LargestGraph);
        return Demands.Graphs.IsSampled
            ? throw new InputException($"The {Demands.Graphs.Name} cannot be listed: that needs a membership test, and no weights or directions.")
            : new(Demands with { Searches = Demands.Searches.Add(new ExhaustiveSearch(mostNodes, walk)) });
    }

    /// <summary>How long a node may compute without awaiting, in place of 5 seconds of processor time.</summary>
    public ProgramCheck<T> TurnsTakeAtMost(TimeSpan limit)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(limit, TimeSpan.Zero);
        return new(Demands with { TurnLimit = limit });
    }

    /// <summary>Searches for a failure, adding a few large graphs of high degree, and shrinks the first that it finds.</summary>
    /// <param name="seed">Decides every case, so the same seed gives the same verdict.</param>
    public CheckVerdict Run(long seed = 1) => new Investigation<T>(Demands).Search(seed);

    /// <summary>Runs the one case that a failure's replay line describes. A debugger can step through it.</summary>
    public CheckVerdict Replay(string line) => new Investigation<T>(Demands).Replay(CaseLine.Parse(line));

    /// <summary>Runs the one case that <see cref="CheckVerdict.Save"/> wrote.</summary>
    public CheckVerdict ReplayFile(string path) => new Investigation<T>(Demands).Replay(Counterexample.Load(path).Case);

    private ProgramCheck<T> Ensure(Condition<T> condition) => new(Demands with { Conditions = Demands.Conditions.Add(condition) });

    private ProgramCheck<T> Limit(Bound bound) => new(Demands with { Bounds = Demands.Bounds.Add(bound) });
}
