using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace CongestVerify;

internal static class Cache
{
    /// <summary>Starts to bring a value into the processor's cache, where the processor has an instruction for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Fetch<T>(ref T value)
    {
        if (Sse.IsSupported) Sse.Prefetch0(Unsafe.AsPointer(ref value));
    }
}
