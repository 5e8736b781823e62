using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CongestVerify.Checking;

/// <summary>The stored form of one shard of a verification: the request, and the tallies of the shard's blocks of work.</summary>
/// <param name="Path">Where it was read from.</param>
/// <param name="Index">Its number, from 1.</param>
/// <param name="Count">The number of shards.</param>
/// <param name="Request">What was asked.</param>
/// <param name="Plan">A digest of the evidence, which differs between releases that would split the work differently.</param>
/// <param name="Accounts">For each evidence, the number of blocks in all shards, and this shard's own.</param>
internal sealed record ShardFile(
    string Path, int Index, int Count, VerifyRequest Request, string Plan,
    IReadOnlyList<(int Blocks, IReadOnlyList<(int Block, Tally Tally)> Own)> Accounts)
{
    public const string FormatName = "congest-verify-shard";

    private const int FormatVersion = 1;

    public static string PlanOf(Verifier verifier) =>
        Digest(string.Join('\n', verifier.Accounts.Select(account => $"{account.Evidence.Kind} {account.Evidence.Part} {account.Evidence.Scope}")));

    public static JsonObject ToJson(Verifier verifier, int index, int count)
    {
        var request = verifier.Request;
        JsonObject json = new()
        {
            ["format"] = FormatName,
            ["version"] = FormatVersion,
            ["shard"] = index,
            ["shards"] = count,
            ["seed"] = request.Seed,
            ["level"] = request.Level.Name(),
            ["asWritten"] = request.AsWritten,
            ["claims"] = VerificationJson.Strings(request.Claims),
            ["graph"] = request.Graph is { } graph
                ? new JsonObject { ["name"] = graph.Name, ["graphs"] = graph.Count, ["digest"] = graph.Digest }
                : null,
            ["corpus"] = new JsonArray([.. request.Saved.Select(saved => saved.ToJson())]),
            ["plan"] = PlanOf(verifier),
            ["evidence"] = new JsonArray([.. verifier.Accounts.Select(account => new JsonObject
            {
                ["blocks"] = account.BlockCount,
                ["tallies"] = new JsonArray([.. account.Blocks.Select(block => ToJson(block.Key, block.Value))]),
            })]),
        };
        json["checksum"] = Digest(json.ToJsonString());
        return json;
    }

    public static ShardFile Load(string path)
    {
        try
        {
            if (JsonNode.Parse(File.ReadAllText(path)) is not JsonObject json || json["format"]?.ToString() != FormatName)
                throw new InputException($"{path} is not a shard of congest verify. Make shards with --shard I/N.");
            if (json["version"]?.ToString() is var version && version != $"{FormatVersion}")
                throw new InputException($"{path} has format version {version}, and this release reads version {FormatVersion}.");
            if (!json.Remove("checksum", out var checksum) || checksum?.ToString() != Digest(json.ToJsonString()))
                throw new InputException($"{path} was changed after it was written. Run that shard again.");
            return FromJson(json, path);
        }
        catch (JsonException failure)
        {
            throw new InputException($"{path} is cut off or is not JSON. Run that shard again.", failure);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{path} cannot be read: {failure.Message}", failure);
        }
    }

    private static string Digest(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 16);

    // The checksum has matched, so every field is as ToJson wrote it.
    private static ShardFile FromJson(JsonObject json, string path)
    {
        var level = Enum.Parse<Level>((string)json["level"]!, ignoreCase: true);
        var request = new VerifyRequest([.. Items(json, "claims").Select(id => (string)id!)], level, (long)json["seed"]!)
        {
            AsWritten = (bool)json["asWritten"]!,
            Graph = json["graph"] is { } graph ? new((string)graph["name"]!, (long)graph["graphs"]!, (string)graph["digest"]!) : null,
            Saved = [.. Items(json, "corpus").Select(saved => Counterexample.FromJson(saved, path))],
        };
        return new(path, (int)json["shard"]!, (int)json["shards"]!, request, (string)json["plan"]!,
        [
            .. Items(json, "evidence").Select(evidence =>
                ((int)evidence["blocks"]!,
                    (IReadOnlyList<(int, Tally)>)[.. Items(evidence, "tallies").Select(tally => ((int)tally["block"]!, ReadTally(tally, path)))])),
        ]);
    }

    private static JsonObject ToJson(int block, Tally tally) => new()
    {
        ["block"] = block,
        ["cases"] = tally.Cases,
        ["skipped"] = tally.Skipped,
        ["unlikely"] = tally.Unlikely,
        ["reached"] = new JsonObject(tally.Reached.Select(label => KeyValuePair.Create(label.Key, (JsonNode?)label.Value))),

        // As text, since JSON has no infinity.
        ["closest"] = new JsonObject(tally.Closest.Select(bound =>
            KeyValuePair.Create(bound.Key, (JsonNode?)FormattableString.Invariant($"{bound.Value.Measured:R} {bound.Value.Bound:R}")))),
        ["failure"] = tally.Failure?.ToJson(),
        ["firstUnlikely"] = tally.FirstUnlikely?.ToJson(),
        ["unfinished"] = tally.Unfinished,
    };

    private static Tally ReadTally(JsonNode json, string path)
    {
        Counterexample? Found(string name) => json[name] is { } found ? Counterexample.FromJson(found, path) : null;
        Tally tally = new()
        {
            Cases = (long)json["cases"]!,
            Skipped = (long)json["skipped"]!,
            Unlikely = (long)json["unlikely"]!,
            Failure = Found("failure"),
            FirstUnlikely = Found("firstUnlikely"),
            Unfinished = (string?)json["unfinished"],
        };
        foreach (var (label, cases) in json["reached"]!.AsObject()) tally.Reach(label, (long)cases!);
        foreach (var (bound, text) in json["closest"]!.AsObject())
        {
            var figures = Array.ConvertAll(((string)text!).Split(' '), figure => double.Parse(figure, CultureInfo.InvariantCulture));
            tally.Measure(bound, figures[0], figures[1]);
        }
        return tally;
    }

    private static IEnumerable<JsonNode> Items(JsonNode json, string name) => json[name]!.AsArray().Select(item => item!);
}
