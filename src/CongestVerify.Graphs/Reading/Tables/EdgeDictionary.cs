using System.Globalization;
using System.Numerics;

namespace CongestVerify.Graphs.Reading;

/// <summary>The attributes that networkx prints after an edge, as a Python dictionary: <c>{'weight': 3}</c>.</summary>
internal static class EdgeDictionary
{
    /// <summary>More places than any weight keeps, so that a quotient cut off here is still rounded rightly.</summary>
    private const int QuotientPlaces = 2 * Limits.DecimalPlaces;

    /// <summary>The value under the name, or null. Keys within nested values and within quotes do not count.</summary>
    public static string? Find(Input input, string text, string name)
    {
        string? found = null;
        var (depth, entry, colon, quote) = (0, 1, -1, '\0');
        for (var at = 0; at < text.Length; at++)
        {
            var next = text[at];
            if (quote != '\0')
            {
                if (next == '\\') at++;
                else if (next == quote) quote = '\0';
                continue;
            }
            if (depth == 1 && next is ',' or '}')
            {
                if (colon >= 0 && Unquote(text[entry..colon]) is var key
                    && key.Equals(name, found is null ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal))
                    found = text[(colon + 1)..at].Trim();
                (entry, colon) = (at + 1, -1);
            }
            if (next is '\'' or '"') quote = next;
            else if (next == ':' && depth == 1 && colon < 0) colon = at;
            else if (next is '{' or '[' or '(') depth++;
            else if (next is '}' or ']' or ')' && --depth == 0)
                return next == '}' && text.AsSpan(at + 1).TrimStart() is [] or ['#' or '%', ..]
                    ? found
                    : throw input.Error($"the line goes on after the edge's attributes, with {Input.Quote(text[at..])}.");
        }
        throw input.Error("the edge's attributes are never closed by '}'. Is the file cut off?");
    }

    /// <summary>A value without the type that Python prints round a number, as in np.float64(0.5). Other values stay as they are.</summary>
    public static string Number(Input input, string value)
    {
        if (value.Split('(') is not [var type, [.. var inside, ')']]) return Unquote(value);
        if (type == "Fraction") return Quotient(input, value, inside);
        return type == "Decimal" || type.Split('.') is ["np" or "numpy", ['f', 'l', ..] or ['i', 'n', ..] or ['u', 'i', ..] or "longdouble"]
            ? Unquote(inside)
            : value;
    }

    private static string Unquote(string text) => text.Trim() switch
    {
        ['\'' or '"', .. var inside, '\'' or '"'] => inside,
        ['u', '\'' or '"', .. var inside, '\'' or '"'] => inside,
        var bare => bare,
    };

    private static string Quotient(Input input, string value, string terms)
    {
        if (terms.Split(',') is not [var top, var bottom] || !long.TryParse(top, CultureInfo.InvariantCulture, out var numerator)
            || !long.TryParse(bottom, CultureInfo.InvariantCulture, out var denominator) || denominator == 0)
            return value;
        var (units, rest) = BigInteger.DivRem(numerator * BigInteger.Pow(10, QuotientPlaces), denominator);
        return rest.IsZero || input.Options.Decimals is not null
            ? string.Create(CultureInfo.InvariantCulture, $"{units}e-{QuotientPlaces}")
            : throw input.Error($"the weight {Input.Quote(value)} is not an exact decimal. To round the weights, give --decimals N.");
    }
}
