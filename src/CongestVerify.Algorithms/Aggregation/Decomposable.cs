namespace CongestVerify.Algorithms;

/// <summary>Definition 3.2: independent components, from whose outputs each node computes its own.</summary>
/// <param name="Components">The ℓ programs, the same at every node.</param>
/// <param name="Rounds">A bound on the rounds of any component, from which the scheduler's congestion is estimated.</param>
/// <param name="Combine">The local computation at the end.</param>
public sealed record Decomposable<TPart, T>(IReadOnlyList<AggregateProgram<TPart>> Components, long Rounds, Func<IReadOnlyList<TPart>, T> Combine);
