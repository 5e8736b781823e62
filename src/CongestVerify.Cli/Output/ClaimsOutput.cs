using System.Text.Json.Nodes;
using CongestVerify.Checking;

namespace CongestVerify.Cli;

/// <summary>The list of claims, for people, for scripts and for the manual.</summary>
internal static class ClaimsOutput
{
    public static void WriteText(TextWriter writer, IReadOnlyList<Claim> claims, bool withDerivations)
    {
        foreach (var claim in claims)
        {
            var parts = claim.Parts.Count == 0 ? "" : $"; parts {string.Join(", ", claim.Parts)}";
            writer.WriteLine($"{claim.Id}: {ReadingOf(claim)}; {string.Join(", ", KindsOf(claim))}{parts}");
            writer.Wrap("    ", claim.Statement);
            if (claim.Difference is { } difference) writer.Wrap("    ", $"Variant: {difference}");
            foreach (var derivation in withDerivations ? claim.Derivations : []) writer.Wrap("    - ", derivation);
        }
    }

    public static JsonObject ToJson(IReadOnlyList<Claim> claims) => new()
    {
        ["schema"] = VerificationJson.Schema,
        ["claims"] = new JsonArray([.. claims.Select(claim => new JsonObject
        {
            ["id"] = claim.Id,
            ["statement"] = claim.Statement,
            ["reading"] = claim.Reading.Name(),
            ["errata"] = VerificationJson.Strings(claim.Errata),
            ["difference"] = claim.Difference,
            ["parts"] = VerificationJson.Strings(claim.Parts.Select(part => $"{part}")),
            ["kinds"] = VerificationJson.Strings(KindsOf(claim)),
            ["derivations"] = VerificationJson.Strings(claim.Derivations),
        })]),
    };

    public static void WriteMarkdown(TextWriter writer, IReadOnlyList<Claim> claims)
    {
        writer.WriteLine($"""
            # Claims

            The {claims.Count} numbered statements that `congest verify` checks. [Verifying](verifying.md) explains the readings and the
            kinds of evidence. `./build.sh claims-doc` writes this page from `specs/`.

            | Claim | What is checked | Reading | Evidence |
            |---|---|---|---|
            """);
        foreach (var claim in claims)
            writer.WriteLine($"| `{claim.Id}` | {Escape(claim.Statement)} | {ReadingOf(claim)} | {string.Join(", ", KindsOf(claim))} |");
        writer.WriteLine("\n## Bounds and variants\n\nEach constant comes from the algorithm. None is fitted to runs.");
        foreach (var claim in claims.Where(claim => claim.Derivations.Count > 0 || claim.Difference is not null))
        {
            writer.WriteLine($"\n### {claim.Id}\n");
            if (claim.Difference is { } difference) writer.WriteLine($"- Variant: {Escape(difference)}");
            foreach (var derivation in claim.Derivations) writer.WriteLine($"- {Escape(derivation)}");
        }
    }

    private static string ReadingOf(Claim claim) =>
        VerifyOutput.Describe(claim.Reading) + (claim.Errata.Count == 0 ? "" : $" ({string.Join(", ", claim.Errata)})");

    private static IEnumerable<string> KindsOf(Claim claim) =>
        claim.EvidenceAtAnyLevel.Select(evidence => evidence.Kind).Distinct().Order().Select(kind => kind.Name());

    private static string Escape(string text) => string.Concat(text.Select(letter => @"\|*_<[`$".Contains(letter) ? $"\\{letter}" : $"{letter}"));
}
