using System.CommandLine;
using CongestVerify.Algorithms;
using CongestVerify.Problems;

namespace CongestVerify.Cli;

/// <summary>The parameters of problems, other than ε, which commands take in different ways.</summary>
internal sealed class ProblemOptions
{
    private const double LeastBeta = 0.001, MostBeta = 100;

    private readonly Option<double?> beta = new("--beta") { Description = "The rate of the LDC shifts. [default: 0.5]", HelpName = "B" };
    private readonly Option<string?> source = new("--source") { Description = "bfs: the source's name. [default: the first node]", HelpName = "NODE" };
    private readonly Option<long?> rounds = new("--rounds") { Description = "flood: the rounds to run. [default: until all agree]", HelpName = "R" };
    private readonly Option<int?> k = new("--k") { Description = "cover: trades depth against overlap. [default: 2]", HelpName = "K" };
    private readonly Option<int?> w = new("--w") { Description = "cover: the radius of the balls to contain. [default: 1]", HelpName = "W" };
    private readonly Option<bool> unweighted = new("--unweighted") { Description = "Ignore weights and directions." };
    private readonly Option<int?> bandwidth = new("--bandwidth") { Description = "The bits that a message may hold. [default: 8 words]", HelpName = "BITS" };

    public ProblemOptions(Command command)
    {
        foreach (var option in (Option[])[beta, source, rounds, k, w, unweighted, bandwidth]) command.Add(option);
    }

    public static Argument<string> ProblemArgument() =>
        new("PROBLEM") { Description = string.Join('\n', Problem.All.Select(problem => $"{problem.Name}: {problem.Description} ({string.Join(", ", problem.MethodNames)})")) };

    public static Fraction ParseEpsilon(string text) => Fraction.TryParse(text, out var epsilon)
        ? epsilon
        : throw new InputException($"--eps {text}: give a value from 0 to 1, as a fraction (1/4) or with at most nine decimals (0.25).");

    /// <summary>Refuses a parameter that none of the methods would read, since the user surely meant it to count.</summary>
    public static void RequireUsed(ParseResult parsed, Option option, Problem problem, IEnumerable<string> methods)
    {
        bool Reads(string method) => problem.Parameters(method).Contains(option.Name.TrimStart('-'));
        if (!parsed.IsGiven(option) || methods.Any(Reads)) return;
        throw new InputException(problem.MethodNames.FirstOrDefault(Reads) is { } reader
            ? $"{option.Name} has no effect on this method. Add --method {reader}, or leave it out."
            : $"{problem.Name} takes no {option.Name}.");
    }

    /// <summary>The request for the first of the methods; the others differ only in their name.</summary>
    public RunRequest Of(ParseResult parsed, Problem problem, IReadOnlyList<string> methods, long seed)
    {
        foreach (var option in (Option[])[beta, source, rounds, k, w]) RequireUsed(parsed, option, problem, methods);
        if (parsed.GetValue(beta) is { } rate and not (>= LeastBeta and <= MostBeta)) throw new InputException($"--beta {rate}: give a value from {LeastBeta} to {MostBeta}.");
        if (parsed.GetValue(rounds) < 0) throw new InputException("--rounds cannot be negative.");
        foreach (var option in (Option<int?>[])[k, w, bandwidth])
        {
            if (parsed.GetValue(option) < 1) throw new InputException($"{option.Name} must be at least 1.");
        }

        var defaults = new RunRequest(methods[0]);
        return defaults with
        {
            Options = new() { Seed = seed, BandwidthBits = parsed.GetValue(bandwidth) },
            Beta = parsed.GetValue(beta) ?? defaults.Beta,
            Unweighted = parsed.GetValue(unweighted),
            Source = parsed.GetValue(source),
            Rounds = parsed.GetValue(rounds),
            K = parsed.GetValue(k) ?? defaults.K,
            W = parsed.GetValue(w) ?? defaults.W,
        };
    }
}
