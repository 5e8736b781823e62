using CongestVerify.Algorithms;

namespace CongestVerify.Problems;

/// <summary>A problem with its methods: for each the program to run, and for all the judge and the summary.</summary>
internal abstract class Problem
{
    public static IReadOnlyList<Problem> All { get; } =
    [
        new ApspProblem(),
        new MatchingProblem(),
        new CoverProblem(),
        new MisProblem(),
        new BfsProblem(),
        new FloodProblem(),
        new LdcProblem(),
        new HierarchyProblem(),
    ];

    public abstract string Name { get; }

    public abstract string Description { get; }

    /// <summary>The default comes first.</summary>
    public abstract IReadOnlyList<string> MethodNames { get; }

    public static Problem Named(string name) =>
        All.FirstOrDefault(problem => problem.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"There is no problem \"{name}\". Choose from {string.Join(", ", All.Select(problem => problem.Name))}.");

    /// <summary>The names of the parameters that a method reads, as the command line spells them.</summary>
    public virtual IEnumerable<string> Parameters(string method) => method switch
    {
        Methods.Ldc => ["beta"],
        Methods.Tradeoff => ["eps"],
        _ => [],
    };

    /// <summary>Why the method cannot run on this graph and what to do about it, or null if it can.</summary>
    public virtual string? Objection(Graph graph, RunRequest request) => null;

    /// <exception cref="InputException">The request does not suit the problem or the graph.</exception>
    /// <exception cref="RunException">The run breached the model or met a rare event.</exception>
    public RunResult Run(Graph graph, RunRequest request)
    {
        if (!MethodNames.Contains(request.Method))
            throw new InputException($"{Name} has no method \"{request.Method}\". Choose from {string.Join(", ", MethodNames)}.");
        if (request.Unweighted) graph = graph.Unweighted();
        if (Objection(graph, request) is { } objection) throw new InputException(objection);
        try
        {
            return Solve(graph, request);
        }
        catch (RunException failure) when (failure.InnerException is OverflowException)
        {
            throw new InputException("A sum of weights does not fit in 64 bits. Scale the weights down, or keep fewer decimal places with --decimals.", failure);
        }
    }

    /// <summary>Runs a BCONGEST program by <c>direct</c> or <c>ldc</c>, or its aggregated form by <c>tradeoff</c>.</summary>
    protected static Run<T> Host<T>(Graph graph, RunRequest request, BroadcastProgram<T> program, AggregateProgram<T>? aggregated = null) =>
        Simulator.Run(graph, request.Method switch
        {
            Methods.Direct => Hosts.Direct(program),
            Methods.Ldc => Hosts.Ldc(program, request.Beta),
            _ => Tradeoff.Host(aggregated!, request.Epsilon),
        }, request.Options);

    protected static string? TradeoffObjection(Graph graph, RunRequest request) =>
        request.Method == Methods.Tradeoff && !request.Unweighted && (graph.IsWeighted || graph.IsDirected)
            ? $"tradeoff needs an unweighted, undirected graph, and this one is {(graph.IsWeighted ? "weighted" : "directed")}. "
                + "Add --unweighted to ignore weights and directions, or use --method ldc."
            : null;

    protected abstract RunResult Solve(Graph graph, RunRequest request);
}
