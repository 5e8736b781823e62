using System.Text.RegularExpressions;

namespace CongestVerify.Graphs.Reading;

/// <summary>The ways in which a file says whether it is directed. Null means that the text does not say.</summary>
internal static partial class Directions
{
    public static bool? OfFlag(string value) => value.ToLowerInvariant() switch
    {
        "true" or "yes" or "t" or "y" or "1" => true,
        "false" or "no" or "f" or "n" or "0" => false,
        var other => OfType(other),
    };

    public static bool? OfType(string value) =>
        value.ToLowerInvariant() switch { "directed" => true, "undirected" or "mutual" => false, _ => null };

    /// <summary>Understands "Directed graph", "type: directed" and "directed = true", and no other prose.</summary>
    public static bool? OfComment(string comment)
    {
        if (!comment.Contains("directed", StringComparison.OrdinalIgnoreCase)) return null;
        if (Setting().Match(comment) is { Success: true } setting) return OfFlag(setting.Groups["flag"].Value) != setting.Groups["un"].Success;
        return Opening().Match(comment) is { Success: true } opening ? !opening.Groups["un"].Success : null;
    }

    public static bool MentionsArcs(string comment) =>
        comment.Contains("directed", StringComparison.OrdinalIgnoreCase) && Mention().IsMatch(comment);

    // In "undirected: no loops", the "no" is not a flag.
    [GeneratedRegex("""
        \b(is_?)?(?<un>un)?directed\b[\s"':=]+((?<flag>true|false)\b|(?<flag>yes|no|1|0)\s*($|[,;("'}]|\.$|\s\w+\s*[:=]))
        """, RegexOptions.IgnoreCase)]
    private static partial Regex Setting();

    [GeneratedRegex(@"^[#%/\s]*((graph|type|graph[ _]?type|direction)\s*[:=]\s*)?(?<un>un)?directed($|[,;.]|\s+[^\s:=])",
        RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex(@"(?<!\b(not|non)[ -])\b(is_?)?directed\b", RegexOptions.IgnoreCase)]
    private static partial Regex Mention();
}
