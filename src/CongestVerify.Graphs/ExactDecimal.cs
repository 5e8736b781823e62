using System.Globalization;

namespace CongestVerify;

/// <summary>Decimals held as a whole number of units of 10 to the power of minus a scale.</summary>
internal static class ExactDecimal
{
    /// <summary>The exact value, with no trailing zeros and no exponent.</summary>
    public static string Format(Int128 value, int scale)
    {
        var text = value.ToString(CultureInfo.InvariantCulture);
        if (scale == 0) return text;
        var digits = text.TrimStart('-').PadLeft(scale + 1, '0');
        var fraction = digits[^scale..].TrimEnd('0');
        return $"{(value < 0 ? "-" : "")}{digits[..^scale]}{(fraction.Length > 0 ? "." : "")}{fraction}";
    }
}
