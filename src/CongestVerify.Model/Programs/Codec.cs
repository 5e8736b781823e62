using System.Globalization;
using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>Turns a value into integers and back, so that it can travel in messages.</summary>
/// <param name="Encode">Gives the integers of a value.</param>
/// <param name="Decode">Gives the value back.</param>
public sealed record Codec<T>(Func<T, long[]> Encode, Func<long[], T> Decode)
{
    private readonly Func<T, long[]>? encodeOfStored;

    /// <summary>A shortcut for a value that is stored as the integers that <see cref="Encode"/> would copy. A copy with another encoder ignores it.</summary>
    internal Func<T, ReadOnlyMemory<long>>? Stored { get; init => (field, encodeOfStored) = (value, Encode); }

    /// <summary>From the number of nodes, the length that a receiver should make room for. A wrong one costs a copy.</summary>
    internal Func<int, int>? UsualLength { get; init; }

    internal ReadOnlyMemory<long> WordsOf(T value) => Stored is not null && Encode == encodeOfStored ? Stored(value) : Encode(value);
}

/// <summary>The codec of a type that is built from integers, Booleans, enums, nullables, tuples and arrays.</summary>
internal static class DefaultCodec
{
    public static Codec<T> For<T>() => Supports(typeof(T))
        ? new(value =>
        {
            List<long> words = [];
            Write(typeof(T), value, words);
            return [.. words];
        }, words => (T)Read(typeof(T), new Queue<long>(words))!)
        : throw new NotSupportedException($"An output of type {typeof(T).Name} cannot travel from a host to its node. Give the program an Output codec.");

    private static bool IsInteger(Type type) => type.IsEnum || Type.GetTypeCode(type) is >= TypeCode.Boolean and <= TypeCode.Int64;

    private static bool IsTuple(Type type) => type.IsValueType && type.IsAssignableTo(typeof(ITuple)) && type.GenericTypeArguments.Length is > 0 and < 8;

    private static bool Supports(Type type) =>
        IsInteger(type)
        || (type.IsSZArray && Supports(type.GetElementType()!))
        || ((IsTuple(type) || Nullable.GetUnderlyingType(type) is not null) && type.GenericTypeArguments.All(Supports));

    private static void Write(Type type, object? value, List<long> words)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner)
        {
            words.Add(value is null ? 0 : 1);
            if (value is not null) Write(inner, value, words);
        }
        else if (type.IsArray)
        {
            words.Add((value as Array)?.Length ?? -1);
            foreach (var item in value as Array ?? Array.Empty<long>()) Write(type.GetElementType()!, item, words);
        }
        else if (value is ITuple tuple)
        {
            for (var i = 0; i < tuple.Length; i++) Write(type.GenericTypeArguments[i], tuple[i], words);
        }
        else
        {
            words.Add(Convert.ToInt64(value, CultureInfo.InvariantCulture));
        }
    }

    private static object? Read(Type type, Queue<long> words)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner) return words.Dequeue() == 0 ? null : Read(inner, words);
        if (IsTuple(type)) return Activator.CreateInstance(type, [.. type.GenericTypeArguments.Select(part => Read(part, words))]);
        var word = words.Dequeue();
        if (type.IsEnum) return Enum.ToObject(type, word);
        if (!type.IsArray) return Convert.ChangeType(word, type, CultureInfo.InvariantCulture);
        if (word < 0) return null;
        var array = Array.CreateInstanceFromArrayType(type, (int)word);
        for (var i = 0; i < array.Length; i++) array.SetValue(Read(type.GetElementType()!, words), i);
        return array;
    }
}
