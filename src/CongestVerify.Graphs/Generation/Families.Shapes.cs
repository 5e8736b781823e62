using CongestVerify.Graphs.Generation;

namespace CongestVerify;

// Shapes on which algorithms tend to do worst. Each is connected and has exactly n nodes.
public static partial class Families
{
    /// <summary>A clique on the first ⌈n/2⌉ nodes, and a path of the others that hangs from the last of those.</summary>
    public static Graph Lollipop(int n)
    {
        var clique = n - n / 2;
        return Build(n, Pairs(clique) + n, Clique(0, clique).Concat(Line(clique - 1, n)));
    }

    /// <summary>Cliques on the first and the last ⌊n/3⌋ nodes, joined by a path of the others.</summary>
    public static Graph Barbell(int n)
    {
        var clique = n / 3;
        return Build(n, 2 * Pairs(clique) + n, Line(0, n).Concat(Clique(0, clique)).Concat(Clique(n - clique, n)));
    }

    /// <summary>A path on the first ⌈n/2⌉ nodes, with the others as leaves of its last node.</summary>
    public static Graph Broom(int n) => Rooted(n, v => Math.Min(v, n - n / 2) - 1);

    /// <summary>A path on the first ⌈n/2⌉ nodes, with the others as leaves, one to a node.</summary>
    public static Graph Caterpillar(int n)
    {
        var spine = n - n / 2;
        return Rooted(n, v => v < spine ? v - 1 : v - spine);
    }

    /// <summary>Node 0 with legs of ⌈√n⌉ nodes, the last perhaps shorter.</summary>
    public static Graph Spider(int n)
    {
        var leg = CeilingRoot(n);
        return Rooted(n, v => (v - 1) % leg == 0 ? 0 : v - 1);
    }

    /// <summary>The binary tree in which v has the children 2v + 1 and 2v + 2.</summary>
    public static Graph BinaryTree(int n) => Rooted(n, v => (v - 1) / 2);

    /// <summary>A ring of at least three nodes, and the hub n − 1 joined to each.</summary>
    public static Graph Wheel(int n)
    {
        RequireNodes("A wheel", 4, n);
        var hub = n - 1;
        return Build(n, 2L * n, Enumerable.Range(0, hub).SelectMany(v => new Edge[] { new(v, (v + 1) % hub), new(v, hub) }));
    }

    /// <summary>A grid of two columns, the last row perhaps short.</summary>
    public static Graph Ladder(int n) => Lattice(n, 2);

    /// <summary>Each of the first ⌊n/2⌋ nodes joined to each of the others.</summary>
    public static Graph Biclique(int n) =>
        Build(n, (long)n * n / 4, from u in Between(0, n / 2) from v in Between(n / 2, n) select new Edge(u, v));

    /// <summary>Nodes joined if their numbers differ in one bit. It is a whole hypercube if n is a power of two.</summary>
    public static Graph Hypercube(int n)
    {
        var bits = BitsBelow(n);
        var edges = from v in Between(0, n) from bit in Between(0, bits) where HasBit(v, bit) select new Edge(v - (1 << bit), v);
        return Build(n, (long)n * bits / 2, edges);
    }

    /// <summary>A chain of 4-cycles that meet at the nodes 3i. From node 0 to node 3i there are 2ⁱ shortest paths.</summary>
    public static Graph Diamonds(int n) => Build(n, 2L * n, Between(1, n).SelectMany(IEnumerable<Edge> (v) =>
        v % 3 == 0 ? [new(v - 2, v), new(v - 1, v)] : [new(v - v % 3, v)]));

    /// <summary>
    /// A random graph of k nodes and 3k/2 edges, with k from 2 to about 2√n, whose edges are drawn out into paths of random lengths.
    /// Its cycles are few and long.
    /// </summary>
    public static Graph Subdivided(int n, long seed)
    {
        RequireSize(n, 2L * n);
        if (n < 3) return Path(n);
        var random = new SplitMix(seed);
        var corners = 2 + random.Below(Math.Min(2 * CeilingRoot(n), n / 3));
        List<Edge> core = [.. PrueferTree(corners, random)];
        while (core.Count < 3 * corners / 2)
        {
            var from = random.Below(corners);
            core.Add(new(from, (from + 1 + random.Below(corners - 1)) % corners));
        }

        // The other nodes stand in a row, which is cut at random places into one stretch for each edge.
        int[] cuts = [corners, .. core.Skip(1).Select(_ => corners + random.Below(n - corners + 1)).Order(), n];
        return new(n, core.SelectMany(IEnumerable<Edge> (edge, i) => cuts[i] == cuts[i + 1]
            ? [edge]
            : [new(edge.From, cuts[i]), .. Line(cuts[i], cuts[i + 1]), new(cuts[i + 1] - 1, edge.To)]));
    }

    private static Graph Rooted(int n, Func<int, int> parent) => Build(n, n, Between(1, n).Select(v => new Edge(parent(v), v)));

    /// <summary>The numbers from <paramref name="first"/> up to, and without, <paramref name="end"/>.</summary>
    private static IEnumerable<int> Between(int first, int end) => Enumerable.Range(first, end > first ? end - first : 0);

    private static IEnumerable<Edge> Line(int first, int end)
    {
        for (var v = first + 1; v < end; v++) yield return new(v - 1, v);
    }

    private static IEnumerable<Edge> Clique(int first, int end) =>
        from u in Between(first, end) from v in Between(u + 1, end) select new Edge(u, v);

    /// <summary>The bits that tell the numbers below n apart.</summary>
    private static int BitsBelow(int n) => n <= 1 ? 0 : int.Log2(n - 1) + 1;

    private static bool HasBit(int value, int bit) => (value >> bit & 1) == 1;

    private static void RequireNodes(string family, int least, int n)
    {
        if (n < least) throw new InputException($"{family} needs at least {least} nodes, not {n}.");
    }
}
