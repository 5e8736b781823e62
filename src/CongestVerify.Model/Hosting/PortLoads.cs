using System.Runtime.InteropServices;

namespace CongestVerify;

/// <summary>
/// The single messages of one stage through each port, by its entry in the wiring. Many stages use only a tree's edges, so a table
/// of all ports is made only once a good share of them is in use.
/// </summary>
internal sealed class PortLoads(int entries)
{
    private const int EntriesPerUsedPort = 32;

    private Dictionary<int, long>? used;

    // Differences between neighbouring entries, until they are settled.
    private long[]? table;

    public long this[int entry] => table is not null ? table[entry] : used is not null && used.TryGetValue(entry, out var load) ? load : 0;

    public void AddOne(int start, int end)
    {
        if (table is null && (used?.Count ?? 0) + end - start > entries / EntriesPerUsedPort) (table, used) = (TableOfUsed(), null);
        if (table is not null)
        {
            StageTally.AddOne(table, start, end);
            return;
        }
        used ??= [];
        for (var entry = start; entry < end; entry++) CollectionsMarshal.GetValueRefOrAddDefault(used, entry, out _)++;
    }

    /// <summary>Must be called once, between the last addition and the first reading.</summary>
    public void Settle()
    {
        if (table is null) return;
        for (var entry = 1; entry < table.Length; entry++) table[entry] += table[entry - 1];
    }

    private long[] TableOfUsed()
    {
        var differences = new long[entries + 1];
        if (used is null) return differences;
        foreach (var (entry, load) in used)
        {
            differences[entry] += load;
            differences[entry + 1] -= load;
        }
        return differences;
    }
}
