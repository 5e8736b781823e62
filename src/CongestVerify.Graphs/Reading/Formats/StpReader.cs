namespace CongestVerify.Graphs.Reading;

/// <summary>SteinLib's STP format, which PACE used for Steiner trees.</summary>
internal static class StpReader
{
    public static GraphDocument Read(Input input)
    {
        var (builder, fields) = (new GraphBuilder(input, "stp"), new Fields(input));
        var (n, declared, header, inGraph, closed) = (0, 0L, 1L, false, false);
        while (fields.Next("#"u8))
        {
            switch (fields.Keyword(0))
            {
                case "section":
                    inGraph = fields.Keyword(1) == "graph";
                    if (!inGraph) builder.Note("Only the section 'Graph' was used.");
                    break;
                case var _ when !inGraph:
                    break;
                case "nodes" when n == 0:
                    n = builder.Declare(fields.Whole(1, "the number of nodes"), 0);
                    break;
                case "edges" or "arcs":
                    header = input.Line;
                    builder.Declare(n, declared += fields.Whole(1, "the number of edges"));
                    break;
                case ("e" or "a") and var kind:
                    fields.RequireAtMost(4);
                    builder.Add(fields.Index(1, n), fields.Index(2, n), builder.WeightOf(fields[3]), directed: kind == "a");
                    break;
                case "end":
                    (inGraph, closed) = (false, true);
                    break;
                default:
                    throw input.Error($"{Input.Quote(fields.Text(0))} has no meaning here in the section 'Graph'.");
            }
        }
        if (!closed) throw input.Error("no section 'Graph' is closed by END. Is the file cut off?");
        builder.RequireCount(header, declared, builder.Count, "edges");
        return builder.Document(builder.BuildFromOne(n));
    }
}
