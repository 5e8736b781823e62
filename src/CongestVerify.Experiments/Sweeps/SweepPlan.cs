using System.Security.Cryptography;
using System.Text;
using CongestVerify.Algorithms;
using CongestVerify.Problems;

namespace CongestVerify.Experiments;

/// <summary>A method, with its ε if it reads one.</summary>
internal sealed record Variant(string Method, Fraction? Epsilon)
{
    /// <summary>Whether it is a method that the paper's are meant to beat.</summary>
    public bool IsBaseline => Epsilon is null && Method is Methods.Direct or Methods.Gather;

    public static Variant Of(Problem problem, RunRequest request) =>
        new(request.Method, problem.Parameters(request.Method).Contains("eps") ? request.Epsilon : null);

    public override string ToString() => Epsilon is { } epsilon ? $"{Method} ε={epsilon}" : Method;
}

/// <summary>One run of a sweep.</summary>
/// <param name="Number">Its place in the whole sweep, from 1.</param>
/// <param name="Family">The family as the user wrote it.</param>
/// <param name="Size">The family's N.</param>
/// <param name="Variant">The method.</param>
/// <param name="Seed">Decides the graph, the IDs and the coins.</param>
internal sealed record SweepPoint(int Number, string Family, int Size, Variant Variant, long Seed)
{
    public override string ToString() => $"{Variant} on {Family} with n = {Size}, seed {Seed}";
}

/// <summary>What a user asks of a sweep. <paramref name="Request"/> holds the first seed and the parameters that all runs share.</summary>
internal sealed record SweepRequest(Problem Problem, RunRequest Request, string[] Families, int[] Sizes, Variant[] Variants, int Seeds)
{
    /// <summary>Hears of each method that does not suit a family, which is then left out. Without it, such a method is refused.</summary>
    public Action<string>? LeftOut { get; init; }
}

/// <summary>Every run of a sweep, in the order of its file.</summary>
internal sealed class SweepPlan
{
    private const int MostRuns = 1_000_000;

    // Generous peaks: a guess that is too high only runs fewer large graphs at once.
    private const long BytesPerPair = 200, BytesPerEdge = 600, BytesPerNode = 8000;

    private readonly RunRequest shared;
    private readonly Dictionary<(string Family, int Size), (long Nodes, long Edges)> graphSizes = [];
    private readonly List<SweepPoint> points = [];

    /// <summary>Builds one graph of each family and size, so that a bad request is refused before the first run.</summary>
    public SweepPlan(SweepRequest request)
    {
        (Problem, shared) = (request.Problem, request.Request);
        if ((double)request.Families.Length * request.Sizes.Length * request.Variants.Length * request.Seeds > MostRuns)
            throw new InputException($"A sweep has at most {MostRuns:N0} runs. Ask for fewer seeds or sizes.");
        if (shared.Options.Seed > long.MaxValue - request.Seeds)
            throw new InputException("The last seed would not fit in 64 bits. Give a smaller --seed.");
        foreach (var family in request.Families)
        {
            foreach (var size in request.Sizes.Order()) Add(request, family, size);
        }
        if (points.Count == 0) throw new InputException("None of the methods suits any of the families.");

        Options = DescribeOptions(shared);
        var text = $"{typeof(SweepPlan).Assembly.GetName().Version}\n{Problem.Name}\n{Options}\n{string.Join('\n', points)}";
        Id = "s" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 6);
    }

    public Problem Problem { get; }

    /// <summary>Equal for two plans just when the same release would make the same runs.</summary>
    public string Id { get; }

    /// <summary>The parameters that differ from their defaults, as <c>congest run</c> takes them.</summary>
    public string Options { get; }

    public IReadOnlyList<SweepPoint> Points => points;

    /// <summary>Deals the runs out in turns, each turn starting one shard later, so that no shard gets all the runs of a slow method.</summary>
    public static int ShardOf(int runNumber, int shardCount) => (((runNumber - 1) + ((runNumber - 1) / shardCount)) % shardCount) + 1;

    public RunRequest RequestFor(Variant variant, long seed) =>
        shared with { Method = variant.Method, Epsilon = variant.Epsilon ?? shared.Epsilon, Options = shared.Options with { Seed = seed } };

    /// <summary>A figure that grows like the run's time, for ordering runs and guessing the time left.</summary>
    public double Work(SweepPoint point)
    {
        var (nodes, edges) = graphSizes[(point.Family, point.Size)];
        return (1.0 + nodes + edges) * (Problem is ApspProblem ? 1 + nodes : Math.Sqrt(1 + nodes));
    }

    public long Memory(SweepPoint point)
    {
        var (nodes, edges) = graphSizes[(point.Family, point.Size)];
        return (Problem is ApspProblem ? nodes * nodes * BytesPerPair : 0) + (edges * BytesPerEdge) + (nodes * BytesPerNode);
    }

    private static string DescribeOptions(RunRequest request)
    {
        var usual = new RunRequest(request.Method);
        (string Name, object? Given, object? Usual)[] options =
        [
            ("bandwidth", request.Options.BandwidthBits, null), ("beta", request.Beta, usual.Beta), ("k", request.K, usual.K),
            ("rounds", request.Rounds, null), ("source", request.Source, null), ("w", request.W, usual.W),
        ];
        var changed = options.Where(option => !Equals(option.Given, option.Usual)).Select(option => $"{option.Name}={option.Given}");
        return string.Join(' ', request.Unweighted ? changed.Append("unweighted") : changed);
    }

    private void Add(SweepRequest request, string family, int size)
    {
        var graph = Families.OfSize(family, size, shared.Options.Seed);
        if (shared.Source is { } source && !Enumerable.Range(0, graph.NodeCount).Any(node => graph.NameOf(node) == source))
            throw new InputException($"--source {source}: {family} with n = {size} has no node of that name. Its nodes are 0 to {graph.NodeCount - 1}.");
        graphSizes[(family, size)] = (graph.NodeCount, graph.EdgeCount);
        foreach (var variant in request.Variants)
        {
            if (Problem.Objection(graph, RequestFor(variant, shared.Options.Seed)) is { } objection)
            {
                if (request.LeftOut is null) throw new InputException($"{variant} on {family}: {objection}");
                request.LeftOut($"left out {variant.Method} on {family}: {objection}");
                continue;
            }
            for (var i = 0; i < request.Seeds; i++) points.Add(new(points.Count + 1, family, size, variant, shared.Options.Seed + i));
        }
    }
}
