using CongestVerify.Checking;
using static CongestVerify.Checking.ReplayText;

namespace CongestVerify.UserChecks;

/// <summary>The lines of a verdict that say under which rules it was reached.</summary>
internal static class ModelText
{
    private static readonly (Knowledge Fact, string Name)[] Facts =
    [
        (Knowledge.NodeCount, "n"),
        (Knowledge.MaxDegree, "Δ"),
        (Knowledge.DiameterBound, "the exact diameter"),
        (Knowledge.NeighbourIds, "their neighbours' IDs"),
        (Knowledge.IdBound, "the range of IDs"),
    ];

    public static IEnumerable<string> Of<T>(Demands<T> demands)
    {
        var program = demands.Program;
        var width = program.Model.HasFlag(NetworkModel.Local) ? "messages of any size" : $"{Wording.Count(demands.Words, "word")} a message";
        var model = program.Model.Describe(program.IsBroadcastOnly);
        var joint = program.Model.HasFlag(NetworkModel.PortNumbering) ? ", and" : " with";
        yield return Labelled("Model", $"{model}{joint} {width}; the same in either node order");
        if (demands.Inputs?.Name is { } inputs) yield return Labelled("Inputs", inputs);
    }

    /// <summary>Ports are all that anonymous nodes have, so a failure shows shuffled ones. The case itself shows those that it pins.</summary>
    public static IEnumerable<string> OfFailure<T>(NodeProgram<T> program, Case input)
    {
        var showsPorts = program.Model.HasFlag(NetworkModel.PortNumbering) && input.ShufflePorts && !PortOrders.PinsOf(input).Any();
        return showsPorts ? [Ports(new(input.Graph, input.Options, program.Model)), .. Departure(program)] : Departure(program);
    }

    /// <summary>Nothing for CONGEST and BCONGEST.</summary>
    public static IEnumerable<string> Departure<T>(NodeProgram<T> program) => program.OtherModel is { } model ? [Labelled("Model", model)] : [];

    public static IEnumerable<string> Granted(Knowledge knowledge) =>
        knowledge == Knowledge.None ? [] : [Labelled("Granted", $"nodes knew {string.Join(" and ", NamesOf(knowledge))} for free")];

    /// <summary>Free knowledge and wider messages, which make a claim easier to meet; null if there is neither.</summary>
    public static string? Given<T>(Demands<T> demands)
    {
        List<string> given = [.. NamesOf(demands.Program.Knows)];
        if (demands.Words > Simulator.DefaultBandwidthWords && !demands.Program.Model.HasFlag(NetworkModel.Local))
            given.Add($"{Wording.Count(demands.Words, "word")} a message");
        return given.Count == 0 ? null : string.Join(" and ", given);
    }

    private static IEnumerable<string> NamesOf(Knowledge knowledge) => Facts.Where(each => knowledge.HasFlag(each.Fact)).Select(each => each.Name);
}
