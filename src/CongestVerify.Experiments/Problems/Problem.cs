using CongestVerify.Experiments;

namespace CongestVerify;

/// <summary>A problem for <c>run</c> and <c>sweep</c>: its methods, and a judge of their outputs.</summary>
public abstract class Problem
{
    private protected Problem(string name, string description) => (Name, Description) = (name, description);

    /// <summary>What the command line calls it, in lower-case letters, digits and hyphens.</summary>
    public string Name { get; }

    /// <summary>Its line in the help.</summary>
    public string Description { get; }

    /// <summary>The parameters that every method reads.</summary>
    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>
    /// Says why a method cannot run on a graph and what to do about it, or gives null. <c>--method all</c> leaves
    /// such a method out. To refuse the whole command, throw an <see cref="InputException"/>.
    /// </summary>
    public Func<Graph, RunRequest, string?>? Objection { get; init; }

    /// <summary>Gives, for one run, the function from a node's number to its <see cref="BroadcastNode.Input"/>.</summary>
    public Func<Graph, RunRequest, Func<int, long[]>>? Input { get; init; }

    /// <summary>If a run's memory grows as n², its bytes for each pair of nodes. Sweeps keep large runs apart by it.</summary>
    public int BytesPerPair { get; init; }

    /// <summary>Whether the answer is the same whatever the weights, which the heading of <c>run</c> then says.</summary>
    public bool IgnoresWeights { get; init; }

    /// <summary>The default comes first.</summary>
    internal abstract IReadOnlyList<Method> AllMethods { get; }

    internal IReadOnlyList<string> MethodNames => [.. AllMethods.Select(method => method.Name)];

    internal IEnumerable<Parameter> AllParameters => MethodNames.SelectMany(ParametersOf).Distinct();

    internal Method MethodNamed(string name) =>
        AllMethods.FirstOrDefault(method => method.Name == name)
        ?? throw new InputException($"{Name} has no method \"{name}\". Choose from {string.Join(", ", MethodNames)}.");

    internal IEnumerable<Parameter> ParametersOf(string method) => Parameters.Union(MethodNamed(method).Parameters);

    internal string? ObjectionTo(Graph graph, RunRequest request) =>
        Call("objection", () => Objection?.Invoke(request.Unweighted ? graph.Unweighted() : graph, request));

    /// <summary>Lets the method refuse the graph, for lack of memory say, without running it.</summary>
    internal abstract void RequireProgram(Graph graph, RunRequest request);

    /// <summary>Solves the problem for a command.</summary>
    /// <exception cref="InputException">The request does not suit the problem or the graph.</exception>
    /// <exception cref="RunException">The run breached the model or met a rare event.</exception>
    internal RunResult Run(Graph graph, RunRequest request)
    {
        if (request.Unweighted) graph = graph.Unweighted();
        if (ObjectionTo(graph, request) is { } objection) throw new InputException(objection);
        try
        {
            return Solve(graph, request);
        }
        catch (RunException failure) when (graph.IsWeighted && failure.InnerException is OverflowException)
        {
            const string Advice = "Scale the weights down, or keep fewer decimal places with --decimals.";
            throw new InputException($"A sum of weights does not fit in 64 bits. {Advice}", failure);
        }
    }

    /// <summary>Runs the method and judges its outputs.</summary>
    internal abstract RunResult Solve(Graph graph, RunRequest request);

    /// <summary>Calls a part of the declaration, so that a fault in it is named and does not end in a stack trace.</summary>
    internal TResult Call<TResult>(string part, Func<TResult> call)
    {
        try
        {
            return call();
        }
        catch (Exception fault) when (fault is not (InputException or RunException or OutOfMemoryException))
        {
            throw new InputException($"The {part} of {Name} threw {fault.GetType().Name}: {fault.Message}", fault);
        }
    }
}

/// <inheritdoc cref="Problem"/>
/// <typeparam name="T">A node's output.</typeparam>
/// <param name="name">What the command line calls it.</param>
/// <param name="description">Its line in the help.</param>
public sealed class Problem<T>(string name, string description) : Problem(name, description)
{
    /// <summary>The ways to solve it. The first is the default.</summary>
    public required IReadOnlyList<Method<T>> Methods { get; init; }

    /// <summary>Checks every node's output, by logic that no method shares.</summary>
    public required Func<Run<T>, RunRequest, Judgement> Judge { get; init; }

    internal override IReadOnlyList<Method> AllMethods => Methods;

    internal override void RequireProgram(Graph graph, RunRequest request) => ProgramFor(request.Unweighted ? graph.Unweighted() : graph, request);

    /// <summary>Runs the method without judging it.</summary>
    internal Run<T> Simulate(Graph graph, RunRequest request)
    {
        var program = ProgramFor(graph, request);
        if (Input is null) return Simulator.Run(graph, program, request.Options);

        var inputs = Call("input", () => Enumerable.Range(0, graph.NodeCount).Select(Input(graph, request)).ToArray());
        return Simulator.Run(graph, program, request.Options with { Input = node => inputs[node] });
    }

    internal override RunResult Solve(Graph graph, RunRequest request)
    {
        var method = (Method<T>)MethodNamed(request.Method);
        var run = Simulate(graph, request);
        var judgement = Call("judge", () => Judge(run, request));
        var (columns, rows) = judgement.Table ?? (["node", "output"], OutputsOf(run));

        // A second run, to draw its clusters, must not reach the first one's trace or progress line.
        var unwatched = request with { Options = request.Options with { Trace = null, Started = null } };
        return new(request, run.Cost, judgement.Summary, RunVerdict.Of(judgement, run.Granted, run.Cost.OtherModel))
        {
            Labels = Call("label", () => LabelsOf(method, run.Cost, request)),
            Table = new(columns, Guarded(rows)),
            Clusters = () => Call("clusters", () => method.Clusters?.Invoke(run, unwatched)),
        };
    }

    private NodeProgram<T> ProgramFor(Graph graph, RunRequest request)
    {
        var method = (Method<T>)MethodNamed(request.Method);
        return Call($"method {method.Name}", () => method.ProgramFor(graph, request));
    }

    private static IEnumerable<object?[]> OutputsOf(Run<T> run) =>
        run.Outputs.Select(object?[] (output, node) => [run.Graph.NameOf(node), output]);

    private static List<LabelValue> LabelsOf(Method method, Ledger cost, RunRequest request) =>
    [
        .. from label in method.Labels
           let value = label.ValueOf(cost)
           where value is not null
           select new LabelValue(label.Name, value, label.Explain(value, request)),
    ];

    private IEnumerable<object?[]> Guarded(IEnumerable<object?[]> rows)
    {
        using var reader = rows.GetEnumerator();
        Func<bool> advance = reader.MoveNext;
        while (Call("table", advance)) yield return reader.Current;
    }
}
