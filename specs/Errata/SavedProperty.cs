using CongestVerify.Checking;
using CongestVerify.Specs.Errata;

namespace CongestVerify.Specs;

/// <summary>Finds the property that a saved counterexample names.</summary>
internal static class SavedProperty
{
    /// <summary>Looks among the claims at every level, their literal forms and the errata.</summary>
    public static Property Of(Counterexample saved, string source)
    {
        var claims = Paper.Claims.Where(claim => claim.Id == saved.Owner).ToList();
        var erratum = Erratum.All.FirstOrDefault(erratum => erratum.Id == saved.Owner);
        if (claims.Count == 0 && erratum is null)
        {
            throw new InputException($"{source} belongs to \"{saved.Owner}\", which is not one of the paper's claims or errata. "
                + "The code of your own check is not part of congest, so replay this file from the test that saved it.");
        }

        var properties =
            from claim in claims.Concat(claims.Select(LiteralText.Of).OfType<Claim>())
            from evidence in claim.EvidenceAtAnyLevel
            from property in evidence.Properties
            select property;
        return (erratum?.Searches.Select(search => search.AsWritten) ?? properties).FirstOrDefault(property => property.Name == saved.Property)
            ?? throw new InputException($"{source} names the property \"{saved.Property}\", which {saved.Owner} does not have in this release.");
    }
}
