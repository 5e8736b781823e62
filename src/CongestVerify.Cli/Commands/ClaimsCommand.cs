using System.CommandLine;
using CongestVerify.Checking;

namespace CongestVerify.Cli;

internal sealed class ClaimsCommand : Command
{
    public ClaimsCommand(Terminal terminal, Func<IReadOnlyList<Claim>> claims)
        : base("claims", "List the claims: ID, statement, reading and kinds of evidence. Name some to see how their bounds are derived.")
    {
        Argument<string[]> names = new("CLAIM") { Description = "As in lemma-2.4. [default: all]", Arity = ArgumentArity.ZeroOrMore };
        Option<bool> markdown = new("--markdown") { Description = "Print the page of the manual." };
        var json = CommonOptions.Json();
        Add(names);
        Add(markdown);
        Add(json);
        SetAction(parsed =>
        {
            if (parsed.GetValue(markdown) && parsed.GetValue(json)) throw new InputException("Give --markdown or --json, not both.");
            var given = parsed.GetValue(names) ?? [];
            Claim[] chosen = [.. ClaimSelection.Resolve(claims(), given).Select(id => ClaimSelection.Select(claims(), id))];
            if (parsed.GetValue(json)) terminal.WriteJson(ClaimsOutput.ToJson(chosen));
            else if (parsed.GetValue(markdown)) ClaimsOutput.WriteMarkdown(terminal.Out, chosen);
            else ClaimsOutput.WriteText(terminal.Out, chosen, withDerivations: given.Length > 0);
        });
    }
}
