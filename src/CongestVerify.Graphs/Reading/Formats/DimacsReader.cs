namespace CongestVerify.Graphs.Reading;

/// <summary>
/// DIMACS (<c>p sp</c>, <c>p edge</c>, <c>p col</c>) and PACE, which has the same <c>p</c> line and no letter before an edge.
/// </summary>
internal static class DimacsReader
{
    public static GraphDocument Read(Input input)
    {
        var (builder, fields) = (new GraphBuilder(input, "dimacs"), new Fields(input));
        if (!fields.Next("cC#%"u8) || fields.Keyword(0) != "p")
            throw input.Error("DIMACS needs a line such as 'p edge NODES EDGES' before the edges. For a plain list, give --format edgelist.");
        var (header, problem) = (input.Line, fields.Keyword(1));
        if (problem is "cnf" or "wcnf" or "hs" or "min" or "aux")
            throw input.Error($"the problem type {Input.Quote(problem)} is not a graph with one weight on each edge.");

        // One-sided crossing minimisation gives the sizes of two sides.
        var twoSided = problem == "ocr";
        var nodes = fields.Whole(2, "the number of nodes") + (twoSided ? fields.Whole(3, "the size of the second side") : 0);
        var declared = fields.Whole(twoSided ? 4 : 3, "the number of edges");
        var n = builder.Declare(nodes, declared);
        builder.DeclaredDirected = problem is "sp" or "max";
        builder.Note($"The problem line says {Input.Quote(problem)}.");
        while (fields.Next("cC#%"u8))
        {
            var letter = fields[0] is [var only] && char.IsAsciiLetter((char)only) ? char.ToLowerInvariant((char)only) : ' ';
            if (letter is 'n' or 'v' or 'd' or 'x' || (twoSided && fields.Count == 1))
            {
                builder.Note("Lines that describe nodes were not used.");
                continue;
            }
            if (letter is not ('a' or 'e' or ' '))
                throw input.Error(letter == 'p' ? "there is a second 'p' line." : $"a DIMACS line cannot start with '{letter}'.");
            var first = letter == ' ' ? 0 : 1;
            if (letter == ' ') builder.Format = "pace";
            fields.RequireAtMost(first + 3);
            var (from, to) = (fields.Index(first, n), fields.Index(first + 1, n));
            var weight = fields.Count > first + 2 || problem == "sp" ? builder.WeightOf(fields[first + 2]) : null;
            builder.Add(from, to, weight, directed: letter == 'a' || (letter == ' ' && builder.DeclaredDirected));
        }
        var graph = builder.BuildFromOne(n);
        builder.RequireEdges(header, declared, graph);
        return builder.Document(graph);
    }
}
