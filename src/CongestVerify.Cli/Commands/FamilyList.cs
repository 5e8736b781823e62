using System.Globalization;

namespace CongestVerify.Cli;

/// <summary>The values of a sweep's <c>--family</c>.</summary>
internal static class FamilyList
{
    /// <summary>Each family once, as it was first spelt.</summary>
    public static string[] Parse(string[] lists)
    {
        List<string> templates = [];
        foreach (var piece in lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)))
        {
            // Commas part both families and a family's own arguments, so only a name starts a new family.
            var isArgument = templates is [.., var last] && last.Contains(':')
                && (piece is "N" or "n" || (piece is [var first, ..] && !char.IsLetter(first)));
            if (isArgument) templates[^1] += $",{piece}";
            else templates.Add(piece);
        }
        return [.. templates.Select(template => string.Concat(template.Where(letter => !char.IsWhiteSpace(letter)))).DistinctBy(Meaning)];
    }

    /// <summary>Equal for two spellings of one family. No template spells a bare grid or bipartite.</summary>
    private static string Meaning(string template)
    {
        var parts = template.ToLowerInvariant().Split(':', 2);
        var arguments = parts is [_, [_, ..] given] ? given : parts[0] switch
        {
            "gnp" => "n,0.5",
            "regular" => "n,4",
            "grid" or "bipartite" => "",
            _ => "n",
        };
        var values = arguments.Split(parts[0] == "grid" ? ['x', '×', ','] : [','])
            .Select(value => double.TryParse(value, CultureInfo.InvariantCulture, out var number) ? number.ToString(CultureInfo.InvariantCulture) : value);
        return $"{parts[0]}:{string.Join(',', values)}";
    }
}
