using System.Globalization;
using System.Numerics;

namespace CongestVerify.Algorithms;

/// <summary>An exact fraction from 0 to 1, for ε. Floating point would make ⌈1/ε⌉ and ⌈n^ε⌉ one too large at the very values people try.</summary>
public readonly record struct Fraction
{
    private readonly int denominatorLessOne;

    /// <summary>The fraction in lowest terms.</summary>
    public Fraction(int numerator, int denominator)
    {
        if (denominator <= 0 || numerator < 0 || numerator > denominator)
            throw new ArgumentOutOfRangeException(nameof(numerator), $"{numerator}/{denominator} is not a fraction from 0 to 1.");
        var common = (int)BigInteger.GreatestCommonDivisor(numerator, denominator);
        (Numerator, denominatorLessOne) = (numerator / common, denominator / common - 1);
    }

    /// <summary>The numerator.</summary>
    public int Numerator { get; }

    /// <summary>The denominator.</summary>
    public int Denominator => denominatorLessOne + 1;

    internal double Value => (double)Numerator / Denominator;

    internal Fraction Complement => new(Denominator - Numerator, Denominator);

    internal bool IsAtLeastHalf => 2L * Numerator >= Denominator;

    /// <summary>⌈1/ε⌉.</summary>
    internal int CeilingOfInverse => Numerator > 0
        ? (int)(((long)Denominator + Numerator - 1) / Numerator)
        : throw new InvalidOperationException("A hierarchy needs ε above 0.");

    /// <summary>Reads <c>1/4</c> or <c>0.25</c>. Fails on anything else, on values outside [0, 1] and on more than nine decimals.</summary>
    public static bool TryParse(string text, out Fraction fraction)
    {
        const NumberStyles Digits = NumberStyles.AllowLeadingWhite | NumberStyles.AllowTrailingWhite;
        const int Billion = 1_000_000_000;
        fraction = default;
        if (text.Split('/') is [var above, var below])
        {
            if (!int.TryParse(above, Digits, CultureInfo.InvariantCulture, out var numerator)
                || !int.TryParse(below, Digits, CultureInfo.InvariantCulture, out var denominator)
                || denominator == 0 || numerator > denominator) return false;
            fraction = new(numerator, denominator);
            return true;
        }
        if (!decimal.TryParse(text, Digits | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value)
            || value > 1 || !decimal.IsInteger(value * Billion)) return false;
        fraction = new((int)(value * Billion), Billion);
        return true;
    }

    /// <summary>As in <c>1/4</c>, <c>0</c> or <c>1</c>.</summary>
    public override string ToString() =>
        Denominator == 1 ? Numerator.ToString(CultureInfo.InvariantCulture) : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{Denominator}");

    /// <summary>⌈n^ε⌉.</summary>
    internal int CeilingOfPower(int n)
    {
        var nearest = (int)Math.Round(Math.Pow(n, Value));
        return ComparePower(n, nearest) <= 0 ? nearest : nearest + 1;
    }

    /// <summary>The sign of n^ε − k, settled in integers whenever floating point is too close to call.</summary>
    internal int ComparePower(long n, long k)
    {
        const int LargestExactExponent = 4096;
        var gap = Math.Pow(n, Value) - k;
        return Math.Abs(gap) > 1e-9 * k || Denominator > LargestExactExponent
            ? Math.Sign(gap)
            : BigInteger.Pow(n, Numerator).CompareTo(BigInteger.Pow(k, Denominator));
    }
}
