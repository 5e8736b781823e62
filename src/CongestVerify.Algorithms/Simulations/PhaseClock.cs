namespace CongestVerify.Algorithms;

/// <summary>Maps a guest's rounds to the host's: guest round p is the phase that begins p lengths after the start.</summary>
internal readonly record struct PhaseClock(long Start, long Length)
{
    public long PhaseAt(long round) => (round - Start) / Length;

    public bool IsBoundary(long round) => (round - Start) % Length == 0;

    /// <summary>A phase too late to count to becomes the last round there is, which passes any round limit.</summary>
    public long StartOf(long phase) =>
        phase == Wire.Never ? Wire.Never : phase > (Wire.Never - 1 - Start) / Length ? Wire.Never - 1 : Start + phase * Length;
}
