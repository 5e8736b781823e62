using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace CongestVerify;

/// <summary>
/// Turns a struct into a message's integers and back. The type is examined once, and the optimiser treats the results as
/// constants. Only the fields are copied, so nothing else of the value travels.
/// </summary>
internal static class MessageLayout<[DynamicallyAccessedMembers(MessageType.Fields)] T>
    where T : struct
{
    public static readonly string Name = MessageType.NameOf(typeof(T));

    private static readonly string? Objection = MessageType.Objection(typeof(T));
    private static readonly Field[] Fields = Objection is null ? MessageType.FieldsOf<T>() : [];

    public static readonly bool IsTagged = MessageType.TagOf(typeof(T)) is not null;
    public static readonly long Tag = MessageType.TagOf(typeof(T)) ?? 0;
    public static readonly RecordShape Shape = new(Name, IsTagged, Fields);
    public static readonly int Length = Shape.Length;

    private static readonly bool IsRefused = Objection is not null;
    private static readonly int FormCode = Form.Of(Shape, Length).Code;
    private static readonly int BareCode = Form.Bare(Length).Code;

    /// <summary>Whether the struct is its integers as they stand: longs in order, with no gap.</summary>
    private static readonly bool IsBlock = Unsafe.SizeOf<T>() == sizeof(long) * Fields.Length
        && Fields.Index().All(field => field.Item.Type == typeof(long) && field.Item.Offset == sizeof(long) * field.Index);

    public static Form Form => new(FormCode);

    private static int FirstField => IsTagged ? 1 : 0;

    /// <summary>Stops the run if the type cannot be a message.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Require(Wire wire)
    {
        if (IsRefused) throw Refusal(wire);
    }

    /// <summary>Fills <see cref="Length"/> integers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Write(T message, Span<long> values)
    {
        if (IsTagged) values[0] = Tag;
        if (IsBlock) Unsafe.As<long, T>(ref values[FirstField]) = message;
        else if (Length > FirstField) WriteFields(message, values[FirstField..]);
    }

    /// <summary>The integer of a message whose <see cref="Length"/> is 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long OnlyValue(T message) =>
        IsTagged ? Tag : IsBlock ? Unsafe.BitCast<T, long>(message) : Fields[0].Get(ref Unsafe.As<T, byte>(ref message));

    /// <summary>Reads the message in a cell, or stops the run. Hosts deliver bare integers, which any type that fits may read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read(Wire wire, uint cell, Extent extent, ref long heads, ref long words)
    {
        Require(wire);
        if (extent.Form.Code != FormCode && extent.Form.Code != BareCode) throw Misread(wire, cell);
        ref var values = ref Length == 1 ? ref Unsafe.Add(ref heads, cell) : ref Unsafe.Add(ref words, (uint)extent.Offset);
        if (IsTagged && values != Tag) throw Misread(wire, cell);
        if (IsBlock) return Unsafe.As<long, T>(ref Unsafe.Add(ref values, FirstField));
        return Length == FirstField ? default : ReadFields(wire, cell);
    }

    /// <summary>Reads a message that has left its cell, or stops the run.</summary>
    public static T Read(Wire wire, Form form, long[] values)
    {
        Require(wire);
        var isOfType = (form.Code == FormCode || form.Code == BareCode) && (!IsTagged || values[0] == Tag);
        return isOfType && TryRead(values, out var message) ? message : throw Misread(wire, form, values);
    }

    /// <summary>False if a value does not fit its field.</summary>
    public static bool TryRead(ReadOnlySpan<long> values, out T message)
    {
        message = default;
        var fits = true;
        for (var i = 0; i < Fields.Length; i++) fits &= Fields[i].TrySet(ref Unsafe.As<T, byte>(ref message), values[FirstField + i]);
        return fits;
    }

    public static RunException Untagged(Wire wire) => IsRefused ? Refusal(wire) : wire.Fail(
        $"asked whether a message is {Name}, which has no MessageTag; a type does not travel, so only a tag can tell");

    private static T ReadFields(Wire wire, uint cell) =>
        TryRead(wire.Cells.Read((int)cell), out var message) ? message : throw Misread(wire, cell);

    private static void WriteFields(T message, Span<long> values)
    {
        for (var i = 0; i < values.Length; i++) values[i] = Fields[i].Get(ref Unsafe.As<T, byte>(ref message));
    }

    private static RunException Refusal(Wire wire) => wire.Fail($"used {Name} as a message, but {Objection}");

    private static RunException Misread(Wire wire, uint cell) =>
        Misread(wire, wire.Cells.Extents[cell].Form, wire.Cells.Read((int)cell).ToArray());

    private static RunException Misread(Wire wire, Form form, long[] values)
    {
        var reason = form.Shape is not null ? "it was sent as another type"
            : values.Length != Length ? $"that takes {Length} {(Length == 1 ? "integer" : "integers")}"
            : IsTagged && values[0] != Tag ? $"that begins with the tag {Tag}"
            : $"its field {FirstTooNarrow(values).Name} cannot hold the value";
        return wire.Fail($"read {form.Describe(values)} as {Name}, but {reason}");
    }

    private static Field FirstTooNarrow(long[] values) => Fields.Where((field, i) =>
    {
        var scratch = default(T);
        return !field.TrySet(ref Unsafe.As<T, byte>(ref scratch), values[FirstField + i]);
    }).First();
}
