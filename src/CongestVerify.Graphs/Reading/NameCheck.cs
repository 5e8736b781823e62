using System.Globalization;

namespace CongestVerify.Graphs.Reading;

/// <summary>Where naming a node is enough to create it, a slip in a name makes a new node. This looks for such slips.</summary>
internal static class NameCheck
{
    private static readonly string[] MissingValues = ["nan", "na", "n/a", "null", "none", "inf", "-inf", "infinity"];

    public static bool IsMissingValue(string text) => MissingValues.Contains(text, StringComparer.OrdinalIgnoreCase);

    public static void Review(Input input, GraphBuilder builder, NodeTable nodes)
    {
        if (nodes.AllNumbers) return;
        var (texts, first) = (nodes.Texts, nodes.Texts[0]);
        if (2 * texts.Count < nodes.Count && (first.EndsWith(',') || !WeightParser.IsNumber(first)))
        {
            if (IsMissingValue(first))
                throw input.Error(nodes.FirstTextLine, $"{Input.Quote(first)} stands where the other lines have a node's number.");
            if (first is [.. var number, ',' or ';'] && Recogniser.IsWhole(number))
                throw input.Error(nodes.FirstTextLine, $"{Input.Quote(first)} ends in a mark that the other rows lack. Remove it.");
            builder.Warn($"Most nodes are numbers, but line {nodes.FirstTextLine} names the node {Input.Quote(first)}.");
        }
        if (first is ['(' or '[' or '{', ..] && first.AsSpan().IndexOfAny(")]}") < 0)
            builder.Warn($"The name {Input.Quote(first)} opens a bracket and does not close it. If brackets stand round the rows, remove them.");
        if (Lookalikes(nodes) is var (one, other))
            builder.Warn($"{Input.Quote(one)} and {Input.Quote(other)} look alike, but are different nodes.");
    }

    private static (string, string)? Lookalikes(NodeTable nodes)
    {
        var seen = new Dictionary<string, string>(nodes.Texts.Count, StringComparer.OrdinalIgnoreCase);
        var decomposed = nodes.Texts.Any(text => text.Any(IsAccent));
        foreach (var text in nodes.Texts)
        {
            var key = (System.Text.Ascii.IsValid(text) ? text : Fold(text, decomposed)).TrimEnd('.', ',', ';');
            if (key.Length > 1 && !seen.TryAdd(key, text)) return (seen[key], text);
            if (decimal.TryParse(key, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                && value >= 0 && value <= nodes.Largest && decimal.IsInteger(value) && nodes.Contains((long)value))
            {
                return (text, ((long)value).ToString(CultureInfo.InvariantCulture));
            }
        }
        return null;
    }

    private static bool IsAccent(char character) => character is >= '\u0300' and <= '\u036F';

    /// <summary>
    /// Narrows full-width characters. Where some accents are separate marks, every accented Latin letter counts as the same.
    /// </summary>
    private static string Fold(string text, bool decomposed) => string.Concat(text.Select((character, i) => character switch
    {
        >= '\uFF01' and <= '\uFF5E' => $"{(char)(character - 0xFEE0)}",
        >= '\u00C0' and <= '\u024F' or >= '\u1E00' and <= '\u1EFF' when decomposed => "?",
        _ when i + 1 < text.Length && IsAccent(text[i + 1]) => "",
        _ => IsAccent(character) ? "?" : $"{character}",
    }));
}
