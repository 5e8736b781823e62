namespace CongestVerify;

/// <summary>An edge, or in a directed graph an arc, between nodes numbered from 0.</summary>
/// <param name="From">One end; the tail of an arc.</param>
/// <param name="To">The other end; the head of an arc.</param>
/// <param name="Weight">The weight in units of 10 to the power of minus <see cref="Graph.WeightScale"/>.</param>
public readonly record struct Edge(int From, int To, long Weight = 1);
