using CongestVerify.Checking;
using CongestVerify.Specs.Errata;

namespace CongestVerify.Specs;

/// <summary>Finds the property that a saved counterexample names, among the claims at every level, their literal forms and the errata.</summary>
internal static class SavedProperty
{
    public static Property Of(Counterexample saved, string source) => WithGraphs(saved, source).Property;

    /// <summary>The property, and the graphs that it is about.</summary>
    public static (Property Property, GraphClass Graphs) WithGraphs(Counterexample saved, string source)
    {
        var owned = EvidenceOf(saved.Owner) ?? throw new InputException(
            $"{source} belongs to \"{saved.Owner}\", which is not one of the paper's claims or errata. "
            + "The code of your own check is not part of congest, so replay this file from the test that saved it.");
        var matches =
            from evidence in owned
            from property in evidence.Properties
            where property.Name == saved.Property
            select (Property: property, Graphs: evidence.GraphsOf(property));
        return matches.FirstOrDefault() is { Property: not null } match
            ? match
            : throw new InputException(
                $"{source} names the property \"{saved.Property}\", which {saved.Owner} does not have in this release.");
    }

    private static IEnumerable<Evidence>? EvidenceOf(string owner) =>
        Paper.Claims.FirstOrDefault(claim => claim.Id == owner) is { } claim
            ? claim.EvidenceAtAnyLevel.Concat(LiteralText.Of(claim)?.EvidenceAtAnyLevel ?? [])
            : Erratum.All.FirstOrDefault(erratum => erratum.Id == owner)?.Searches.Select(search => search.Evidence);
}
