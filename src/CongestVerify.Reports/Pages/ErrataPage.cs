using System.Text.Json.Nodes;
using CongestVerify.Checking;

namespace CongestVerify.Reports;

/// <summary>The report of <c>errata</c>. It is made from that command's JSON, because this library knows no paper.</summary>
internal static class ErrataPage
{
    public static Report Of(JsonObject result, Func<Counterexample, Property> propertyOf)
    {
        var errata = Items(result, "errata").ToList();
        var states = errata.CountBy(erratum => Text(erratum, "state")).Select(state => $"{state.Value} {state.Key}");
        Report report = new("Errata", $"Seed {result["seed"]}: {string.Join(", ", states)}.");
        report.Paragraph(
            "These are places where this version of the paper cannot be followed as it stands. None of them refutes its main theorems. "
            + "\"Reproduced\" means that the literal text failed and the repair held; \"documented\", that there is nothing to run.");
        report.Add(Html.Table(["erratum", "grade", "state", "concerns"], errata.Select(erratum => new object[]
        {
            Markup.Of($"""<a href="#{Text(erratum, "id")}">{Text(erratum, "id")}</a>"""), Text(erratum, "grade"), Badge(erratum), Text(erratum, "concerns"),
        })));

        foreach (var erratum in errata)
        {
            var id = Text(erratum, "id");
            report.Add($"""
                <h2 id="{id}">{id}: {Text(erratum, "concerns")}</h2>
                <p>Grade: {Text(erratum, "grade")}. {Badge(erratum)}</p>
                <p><b>Finding.</b> {Text(erratum, "finding")}</p>
                <p><b>Repair.</b> {Text(erratum, "repair")}</p>
                {Items(erratum, "objections").Select(objection => Markup.Of($"<p>{Html.Badge(Tone.Bad, "failed")}: {objection.ToString()}</p>"))}
                """);
            foreach (var search in Items(erratum, "searches")) AddSearch(report, id, search, propertyOf);
            foreach (var family in Items(erratum, "families")) AddFamily(report, family);
        }
        return report;
    }

    private static void AddSearch(Report report, string id, JsonNode search, Func<Counterexample, Property> propertyOf)
    {
        if (search["counterexample"] is not { } saved) return;
        var found = Counterexample.FromJson(saved, id);
        var property = propertyOf(found);
        report.Subheading("Counterexample");
        report.Add($"""<p class="note">Searched: {Text(search, "scope")}</p>""");
        report.Add($"<ul>{Items(search, "facts").Select(fact => Markup.Of($"<li>{fact.ToString()}</li>"))}</ul>");
        if (Items(search, "hearings").Any())
        {
            report.Add(Html.Table(["node", "should hear", "as written", "repaired"], Items(search, "hearings").Select(hearing => new object[]
            {
                found.Case.Graph.NameOf((int)hearing["node"]!), Text(hearing, "expected"), Text(hearing, "asWritten"), Text(hearing, "repaired"),
            })));
        }
        if ((bool?)search["repairHolds"] == true) report.Add($"<p>{Html.Badge(Tone.Good, "The repair holds on this case.")}</p>");
        CounterexamplePage.AddTo(report, id, property, Replay.Of(property, found));
    }

    private static void AddFamily(Report report, JsonNode family)
    {
        var (literal, repaired) = (family["asWritten"]!, family["repaired"]!);
        report.Subheading("Growth on a family");
        report.Paragraph(
            $"Family: {Text(family, "family")}. Counted as written: {Text(literal, "quantity")}; repaired: {Text(repaired, "quantity")}.");
        report.Add(Html.Table(
            ["n", "as written", $"÷ ({Text(literal, "bound")})", "repaired", $"÷ ({Text(repaired, "bound")})"],
            Items(family, "sizes").Select(size => new object[]
            {
                (int)size["nodes"]!, (double)size["asWritten"]!["measured"]!, (double)size["asWritten"]!["ratio"]!,
                (double)size["repaired"]!["measured"]!, (double)size["repaired"]!["ratio"]!,
            })));
        report.Add($"""
            <p>{((bool)family["met"]! ? Html.Badge(Tone.Good, "met") : Html.Badge(Tone.Bad, "not met"))}: {Text(family, "criterion")}.</p>
            <p class="note">Figures at a few sizes illustrate an argument about growth; they do not prove it.</p>
            """);
    }

    private static Markup Badge(JsonNode erratum) => Text(erratum, "state") switch
    {
        "reproduced" => Html.Badge(Tone.Good, "reproduced"),
        "failed" => Html.Badge(Tone.Bad, "failed"),
        var state => Markup.Of($"{state}"),
    };

    private static string Text(JsonNode json, string name) => json[name]!.ToString();

    private static IEnumerable<JsonNode> Items(JsonNode json, string name) => json[name]!.AsArray().OfType<JsonNode>();
}
