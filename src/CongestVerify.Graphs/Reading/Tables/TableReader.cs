using System.Runtime.CompilerServices;
using System.Text;

namespace CongestVerify.Graphs.Reading;

/// <summary>Every format with one edge a row: plain lists, SNAP, KONECT, lists that start with n and m, CSV and TSV.</summary>
internal sealed class TableReader
{
    private readonly Input input;
    private readonly GraphBuilder builder;
    private readonly TableLayout layout;
    private readonly TablePreamble preamble;
    private readonly TableComments comments;
    private readonly Fields fields;
    private readonly NodeTable nodes, secondSide;
    private readonly long largestAllowed = long.MaxValue;
    private readonly (long From, long To)[] batch = new (long, long)[256];
    private int batched;
    private bool sawDictionary, sawZero, sawLargest;

    private TableReader(Input input, bool? counted)
    {
        (this.input, builder) = (input, new(input, "edgelist") { HonoursWeightOption = true });
        layout = new(input, builder, counted);
        (preamble, comments) = (layout.Preamble, new(input, builder, layout));
        fields = new(input) { Separator = layout.Separator, Indent = layout.Indent, Escapes = preamble.IsOurs };
        nodes = new(input);
        secondSide = preamble.IsTwoMode ? new(input) : nodes;
        if (layout.Counts is { Certain: true } counts)
        {
            input.Line = counts.Line;
            largestAllowed = builder.Declare(counts.Nodes, counts.Edges ?? 0);
        }
    }

    /// <param name="input">The file.</param>
    /// <param name="counted">Whether it starts with n and m, or null to work that out.</param>
    public static GraphDocument Read(Input input, bool? counted) => new TableReader(input, counted).Read();

    private GraphDocument Read()
    {
        if (preamble.Version is not (null or EdgeListWriter.Version))
            throw input.Error($"this edge list has format version {Input.Quote(preamble.Version)}, "
                + $"and only {EdgeListWriter.Version} can be read.");
        if (preamble.IsDynamic && builder.WantsWeights)
            throw input.Error("this KONECT file adds and removes edges over time. To read every edge that ever existed, give --weight none.");
        builder.Format = preamble.IsKonect ? "konect" : layout.Separator switch { ' ' => "edgelist", '\t' => "tsv", _ => "csv" };
        (builder.CommasAreDecimal, builder.DeclaredDirected) = (layout.Separator == ';', preamble.Directed == true);
        builder.Note($"Columns are separated by {Separators.Describe(layout.Separator)}.");
        ReadRows();

        if (input.Options.Weight is { } asked && builder.WantsWeights && layout.WeightColumn < 0 && !sawDictionary)
            throw input.Error(Math.Max(layout.FirstLine, 1), $"--weight {Input.Quote(asked)} names no column beside the two ends.");
        comments.Report(nodes);
        if (preamble.Directed is { } directed)
            builder.Note($"The opening comments say that the graph is {(directed ? "directed" : "undirected")}.");
        else if (layout.TypeColumn < 0 && input.Options.Directed is null)
            builder.Note("The file does not say whether it is directed, so it is not. For arcs, give --directed.");

        var counts = new DeclaredCounts(input, builder);
        if (layout.Counts is { } opening) counts.Settle(opening, nodes, targetFirst: layout.Ends.From == 1);
        if (!preamble.IsOurs) NameCheck.Review(input, builder, nodes);
        var graph = preamble.IsTwoMode ? counts.BuildTwoMode(preamble, nodes, secondSide) : counts.Build(preamble, nodes);
        return builder.Document(graph);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadRows()
    {
        var ((from, to), weightColumn, width, arcs) = (layout.Ends, layout.WeightColumn, layout.Width, preamble.Directed == true);
        while (input.ReadLine(out var line))
        {
            if ((Fields.Trim(line) is [(byte)'#' or (byte)'%', ..] or [(byte)'/', (byte)'/', ..] && SkipComment(line))
                || input.Line < layout.FirstLine)
            {
                continue;
            }
            fields.Split(line);
            if (fields.IsOpen) JoinQuotedLines(line);
            if (fields.Count == 0) continue;
            var weight = fields.Count != width || fields[from].IsEmpty || fields[to].IsEmpty ? ReadOddRow(line) : null;
            if (weightColumn >= 0) weight = builder.Weights.Parse(fields[weightColumn]);
            var directed = layout.TypeColumn < 0 ? arcs : layout.IsArc(fields.Keyword(layout.TypeColumn));
            var (first, second) = (NodeTable.NumberOf(fields[from]), NodeTable.NumberOf(fields[to]));
            if (first < 0 || second < 0)
            {
                LookUpBatch();
                builder.Add(nodes.Add(fields[from]), secondSide.Add(fields[to]), weight, directed);
                continue;
            }
            if (largestAllowed != long.MaxValue) RequireInRange(Math.Min(first, second), Math.Max(first, second));
            builder.Add(0, 0, weight, directed);
            batch[batched++] = (first, second);
            if (batched == batch.Length) LookUpBatch();
        }
        LookUpBatch();
    }

    /// <summary>
    /// Gives the latest edges their ends. In one tight loop the look-ups overlap, and a large table is read as quickly as a small one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUpBatch()
    {
        var waiting = builder.Edges[^batched..];
        for (var i = 0; i < waiting.Length; i++) waiting[i] = new(nodes.Add(batch[i].From), secondSide.Add(batch[i].To), waiting[i].Weight);
        batched = 0;
    }

    private bool SkipComment(ReadOnlySpan<byte> line)
    {
        var text = Decoding.Lenient.GetString(Fields.Trim(line));
        if (preamble.IsOurs && text.StartsWith(EdgeListWriter.NodePrefix, StringComparison.Ordinal))
        {
            fields.Split(Fields.Trim(line)[EdgeListWriter.NodePrefix.Length..]);
            nodes.Add(fields[0]);
        }
        else if (input.Line >= layout.FirstLine && text is ['#', var letter, ..] && char.IsLetter(letter)
            && text.Contains(layout.Separator) && layout.MayHoldHashtags)
        {
            builder.Warn("Rows that start with a hashtag were read as edges. To make one a comment, put a space after its '#'.");
            return false;
        }
        else if (!preamble.IsOurs)
        {
            comments.Skip(line, text);
        }
        return true;
    }

    /// <summary>A quoted cell of a spreadsheet may hold line breaks.</summary>
    private void JoinQuotedLines(ReadOnlySpan<byte> first)
    {
        var (line, row) = (input.Line, new List<byte>(first.ToArray()));
        for (var quotes = 1; quotes % 2 == 1;)
        {
            if (layout.Separator == ' ' || row.Count > Limits.TokenLength || !input.ReadLine(out var next))
                throw input.Error(line, "a quotation mark is never closed.");
            row.Add((byte)'\n');
            row.AddRange(next);
            quotes += next.Count((byte)'"');
        }
        fields.Split([.. row]);
    }

    /// <summary>
    /// Refuses a row of the wrong shape, unless it only ends in a comment or in networkx's attributes, whose weight it returns.
    /// </summary>
    private Weight? ReadOddRow(ReadOnlySpan<byte> line)
    {
        var blanks = layout.Separator == ' ';
        var last = fields[layout.Width];
        if (blanks && last is [(byte)'{', ..]) return ReadDictionary(line);
        if (blanks && last is [(byte)'#' or (byte)'%', ..])
        {
            comments.SkipRemark();
            return null;
        }
        if (fields.Count < 2)
            throw input.Error($"an edge needs two nodes, and this line has only {Input.Quote(fields.Text(0))}. Is the file cut off?");
        if (fields.Count > layout.Width
            || (fields.Count < layout.Width && (blanks || fields.Count <= layout.WeightColumn) && builder.WantsWeights))
        {
            var hint = fields.Count < layout.Width
                ? "Is a weight missing, or the file cut off?"
                : $"Put quotes round a name or number that holds the separator{(layout.HasHeader ? ", or name every column" : "")}.";
            throw input.Error($"this line has {fields.Count} columns, and the table has {layout.Width}. {hint}");
        }
        if (!preamble.IsOurs && (fields[layout.Ends.From].IsEmpty || fields[layout.Ends.To].IsEmpty))
            throw input.Error("one end of this edge is empty.");
        return null;
    }

    /// <summary>networkx writes "a b {'weight': 3}".</summary>
    private Weight? ReadDictionary(ReadOnlySpan<byte> line)
    {
        // A brace within a name does not open them.
        var start = line.IndexOf(" {"u8) is >= 0 and var spaced && line.IndexOf("\t{"u8) < 0 ? spaced : line.IndexOf((byte)'{');
        var (text, name) = (input.Decode(Fields.Trim(line[start..])), input.Options.Weight ?? "weight");
        if (EdgeDictionary.Find(input, text, name) is not { } value || !builder.WantsWeights)
        {
            if (text != "{}") builder.Note($"Attributes in braces other than {Input.Quote(name)} were not used.");
            return null;
        }
        sawDictionary = true;
        builder.Note($"The weights are the edges' {Input.Quote(name)} attribute.");
        return builder.Weights.Parse(Encoding.UTF8.GetBytes(EdgeDictionary.Number(input, value)));
    }

    /// <summary>Declared nodes run from 0 to n − 1 or from 1 to n.</summary>
    private void RequireInRange(long low, long high)
    {
        (sawZero, sawLargest) = (sawZero || low == 0, sawLargest || high == largestAllowed);
        if (high <= largestAllowed && !(sawZero && sawLargest)) return;
        throw input.Error($"the index {Math.Max(high, largestAllowed)} is out of range: "
            + $"line {layout.Counts!.Line} declares {largestAllowed} nodes"
            + $"{(sawZero ? ", numbered from 0" : "")}. If that line is an edge, it lacks a column.");
    }
}
