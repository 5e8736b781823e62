using CongestVerify.Checking;

namespace CongestVerify.Specs;

/// <summary>Finds the property that a saved counterexample names.</summary>
internal static class SavedProperty
{
    /// <summary>Looks among the claims at every level, their literal forms and the errata.</summary>
    public static Property Of(Counterexample saved, string source)
    {
        var claims = Paper.Claims.Where(claim => saved.Owner == claim.Id || (saved.Owner is [.., >= 'a' and <= 'z'] && saved.Owner[..^1] == claim.Id)).ToList();
        if (claims.Count == 0)
        {
            throw new InputException($"{source} belongs to \"{saved.Owner}\", which is not one of the paper's claims or errata. "
                + "The code of your own check is not part of congest, so replay this file from the test that saved it.");
        }

        var properties =
            from claim in claims.Concat(claims.Select(LiteralText.Of).OfType<Claim>())
            from level in Enum.GetValues<Level>()
            from evidence in claim.Evidence(level)
            from property in evidence.Properties
            select property;
        return properties.FirstOrDefault(property => property.Name == saved.Property)
            ?? throw new InputException($"{source} names the property \"{saved.Property}\", which {saved.Owner} does not have in this release.");
    }
}
