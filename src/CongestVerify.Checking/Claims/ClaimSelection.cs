namespace CongestVerify.Checking;

/// <summary>Turns the names that a user gives into claims.</summary>
internal static class ClaimSelection
{
    /// <summary>The canonical IDs, each once and in the paper's order. No names select every claim, and a whole claim absorbs its parts.</summary>
    public static IReadOnlyList<string> Resolve(IReadOnlyList<Claim> claims, IReadOnlyCollection<string> names)
    {
        var asked = names.Select(name => Find(claims, name)).ToLookup(found => found.Claim.Id, found => found.Part);
        return
        [
            .. claims.SelectMany(claim => names.Count == 0 || asked[claim.Id].Contains(null)
                ? [claim.Id]
                : asked[claim.Id].Distinct().Order().Select(part => claim.Id + part)),
        ];
    }

    /// <summary>The claim, or one part of it with the evidence that bears on that part.</summary>
    public static Claim Select(IReadOnlyList<Claim> claims, string name, bool asWritten = false)
    {
        var (claim, part) = Find(claims, name);
        var read = asWritten ? AsWritten(claim) : claim;
        return part is null ? read : read with { Id = claim.Id + part, Evidence = level => OfPart([.. read.Evidence(level)], part.Value) };
    }

    private static IEnumerable<Evidence> OfPart(Evidence[] all, char part) => all.Where(evidence => (evidence.Part ?? part) == part);

    private static Claim AsWritten(Claim claim) => claim.Reading switch
    {
        Reading.AsWritten => claim,
        Reading.Variant => NotRunnable(claim, "only a variant of the stated algorithm is implemented"),
        _ => claim.Literal(claim) is { } literal
            ? literal with { Id = claim.Id, Reading = Reading.AsWritten }
            : NotRunnable(claim, $"nothing runs the literal text; it is checked only with the repair of {string.Join(", ", claim.Errata)}"),
    };

    private static Claim NotRunnable(Claim claim, string reason) => claim with
    {
        Statement = $"The paper's own text is not checked. Without --as-written, this is checked in its place: {claim.Statement}",
        Reading = Reading.AsWritten,
        Evidence = _ => [],
        Derivations = [],
        Unchecked = reason,
    };

    private static (Claim Claim, char? Part) Find(IReadOnlyList<Claim> claims, string name)
    {
        var text = name.Trim().ToLowerInvariant().Replace(' ', '-').Replace("(", "").Replace(")", "");
        var (whole, part) = text is [.., >= '0' and <= '9', >= 'a' and <= 'z'] ? (text[..^1], text[^1]) : (text, (char?)null);
        if (claims.FirstOrDefault(each => each.Id == whole || NumberOf(each.Id) == whole) is not { } claim)
        {
            var near = claims.FirstOrDefault(each => NumberOf(each.Id) == NumberOf(whole));
            var hint = near is null ? "Name one by the paper's number, as in lemma-2.4; congest claims lists them." : $"Did you mean {near.Id}?";
            throw new InputException($"There is no claim \"{name}\". {hint}");
        }
        if (part is null || claim.Parts.Contains(part.Value)) return (claim, part);
        throw new InputException(claim.Parts.Count == 0
            ? $"{claim.Id} is checked as a whole, so leave out the \"{part}\"."
            : $"{claim.Id} has no part {part}. Its parts are {string.Join(", ", claim.Parts)}.");
    }

    private static string NumberOf(string id) => string.Concat(id.SkipWhile(letter => !char.IsAsciiDigit(letter)));
}
