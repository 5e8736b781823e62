namespace CongestVerify.Graphs.Reading;

/// <summary>Keeps watch over a table's comments, and warns of those that may have been more: an edge, or the direction.</summary>
internal sealed class TableComments(Input input, GraphBuilder builder, TableLayout layout)
{
    private readonly Fields fields = new(input) { Separator = layout.Separator };

    /// <summary>For each mark, the first line on which it stands alone where a node could.</summary>
    private readonly Dictionary<string, long> loneMarks = [];

    private (long Line, string Mark) first;
    private long amongEdges, suspects;
    private bool doubtedDirection;

    public void SkipRemark() => amongEdges++;

    /// <summary>Takes in the current line, which starts with a comment mark.</summary>
    public void Skip(ReadOnlySpan<byte> line, string text)
    {
        var opening = input.Line < layout.FirstLine;
        if (!opening) amongEdges++;
        CheckDirection(text);
        if (input.Line == layout.NamesLine || layout.Preamble.Declares(input.Line)) return;

        var mark = text[0] == '/' ? "//" : text[..1];
        var isName = text.Length > mark.Length && !char.IsWhiteSpace(text[mark.Length]) && !text.All("#%/-=*_ ".Contains);
        if (isName && (!opening || IsLikeRow(line)))
        {
            if (suspects++ == 0) first = (input.Line, mark);
        }
        else if (!loneMarks.ContainsKey(mark) && IsLikeRow(line) && fields.Text(0) == mark)
        {
            loneMarks[mark] = input.Line;
        }
    }

    public void Report(NodeTable nodes)
    {
        if (amongEdges > 0)
            builder.Note($"{GraphBuilder.Counted(amongEdges, "comment among the edges was", "comments among the edges were")} skipped.");
        if (suspects > 0) Warn(first.Line, first.Mark, suspects - 1);
        foreach (var (mark, line) in loneMarks)
            if (nodes.Texts.Contains(mark)) Warn(line, mark, 0);

        void Warn(long line, string mark, long more) => builder.Warn($"Line {line} starts with '{mark}', and was skipped as a comment"
            + $"{(more > 0 ? $", with {more} more like it" : "")}. If that is part of a name, quote the name.");
    }

    private bool IsLikeRow(ReadOnlySpan<byte> line)
    {
        if (line.Length > Limits.TokenLength) return false;
        fields.Split(line);
        return layout.CouldBeRow(fields.Texts());
    }

    private void CheckDirection(string text)
    {
        if (doubtedDirection || input.Options.Directed is not null || layout.TypeColumn >= 0) return;
        var stated = layout.Preamble.Directed;
        doubtedDirection = Directions.OfComment(text) is { } said ? said != (stated ?? false) : stated is null && Directions.MentionsArcs(text);
        if (doubtedDirection)
            builder.Warn($"Line {input.Line} speaks of the direction, but the graph was read as {(stated == true ? "directed" : "undirected")}. "
                + "Settle it with --directed or --undirected.");
    }
}
