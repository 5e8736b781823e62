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
    private readonly TableKind kind;
    private readonly EdgeAttributes attributes;

    /// <summary>For each edge up to the last with networkx's attributes, those that may be its weight.</summary>
    private readonly List<Candidate?> candidates = [];

    private int batched;
    private bool sawZero, sawLargest;

    private TableReader(Sheet sheet, TableKind kind)
    {
        (input, this.kind) = (sheet.Input, kind);
        builder = new(input, "edgelist") { HonoursWeightOption = true, HonoursEndsOption = true };
        (layout, attributes) = (new(sheet, builder, kind), new(input, builder));
        (preamble, comments) = (layout.Preamble, new(input, builder, layout));
        fields = new(input) { Separator = layout.Separator, Indent = sheet.Indent, Escapes = preamble.IsOurs };
        nodes = new(input);
        secondSide = preamble.IsTwoMode ? new(input) : nodes;
        if (layout.Counts is { Certain: true } counts)
        {
            input.Line = counts.Line;
            largestAllowed = builder.Declare(counts.Nodes, counts.Edges ?? 0);
        }
    }

    public static GraphDocument Read(Sheet sheet, TableKind kind) => new TableReader(sheet, kind).Read();

    private GraphDocument Read()
    {
        if (preamble.Version is not (null or EdgeListWriter.Version))
            throw input.Error($"this edge list has format version {Input.Quote(preamble.Version)}, "
                + $"and only {EdgeListWriter.Version} can be read.");
        if (preamble.IsDynamic && builder.WantsWeights)
            throw input.Error("this KONECT file adds and removes edges over time. To read every edge that ever existed, give --weight none.");
        builder.Format = preamble.IsKonect ? "konect" : kind == TableKind.Ncol ? "ncol"
            : layout.Separator switch { ' ' => "edgelist", '\t' => "tsv", _ => "csv" };
        (builder.CommasAreDecimal, builder.DeclaredDirected) = (layout.Separator == ';', preamble.Directed == true);
        builder.Note($"Columns are separated by {Separators.Describe(layout.Separator)}.");
        if (layout.Counts is { ListsNodes: true } sections && kind == TableKind.Any)
            throw input.Error(sections.Line, DeclaredCounts.InetSections);
        ReadRows();

        if (layout.WeightColumn >= 0) WarnOfSigns();
        else if (candidates.Count > 0) attributes.Weigh(candidates);
        else if (input.Options.Weight is { } asked && builder.WantsWeights)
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
        var mayBeNumbers = (from, to, width, weightColumn) is (0, 1, 2, < 0) or (0, 1, 3, 2) && layout.TypeColumn < 0;
        Span<long> numbers = stackalloc long[Math.Min(width, 3)];
        while (input.ReadLine(out var line))
        {
            if (mayBeNumbers && input.Line >= layout.FirstLine && fields.TryNumbers(line, numbers))
            {
                AddNumbered(numbers[0], numbers[1], width == 3 ? builder.Weights.Whole(numbers[2]) : null, arcs);
                continue;
            }
            if ((Fields.Trim(line) is [(byte)'#' or (byte)'%', ..] or [(byte)'/', (byte)'/', ..] && SkipComment(line))
                || input.Line < layout.FirstLine)
            {
                continue;
            }
            fields.Split(line);
            if (fields.IsOpen) JoinQuotedLines(line);
            if (fields.Count == 0) continue;
            var (first, second) = (NodeTable.NumberOf(fields[from]), NodeTable.NumberOf(fields[to]));
            if (first < 0 && layout.Header is { } header && IsHeaderAgain(header)) continue;
            var hasWeight = (fields.Count == width && !fields[from].IsEmpty && !fields[to].IsEmpty) || ReadOddRow(line);
            var weight = weightColumn >= 0 && hasWeight ? builder.Weights.Parse(fields[weightColumn]) : default(Weight?);
            var directed = layout.TypeColumn < 0 ? arcs : layout.IsArc(fields.Keyword(layout.TypeColumn));
            if (first >= 0 && second >= 0)
            {
                AddNumbered(first, second, weight, directed);
                continue;
            }
            LookUpBatch();
            builder.Add(nodes.Add(fields[from]), secondSide.Add(fields[to]), weight, directed);
        }
        LookUpBatch();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddNumbered(long from, long to, Weight? weight, bool directed)
    {
        if (largestAllowed != long.MaxValue) RequireInRange(Math.Min(from, to), Math.Max(from, to));
        builder.Add(0, 0, weight, directed);
        batch[batched++] = (from, to);
        if (batched == batch.Length) LookUpBatch();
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

    /// <summary>Whether the row repeats the header, as where two files were joined.</summary>
    private bool IsHeaderAgain(string[] header)
    {
        if (!HasName(header, fields[0]) || !HasName(header, fields[1])) return false;
        var cells = fields.Texts();
        if (!cells.ToHashSet(StringComparer.OrdinalIgnoreCase).SetEquals(header))
        {
            if (ColumnNames.FindEnds(cells) is not null && !Array.Exists(cells, WeightParser.IsNumber))
                builder.Warn("A later row starts like the header but differs from it, and was read as an edge.");
            return false;
        }
        var isSame = cells.SequenceEqual(header, StringComparer.OrdinalIgnoreCase);
        if (!isSame && ColumnNames.FindEnds(header) is not null)
            throw input.Error("this line repeats the header, with the columns in another order.");
        if (isSame) builder.Note("The header stands more than once, and is no edge.");
        return isSame;
    }

    private static bool HasName(string[] header, ReadOnlySpan<byte> cell)
    {
        foreach (var name in header)
            if (Ascii.EqualsIgnoreCase(cell, name) || (!Ascii.IsValid(name) && Decoding.Lenient.GetString(cell) == name)) return true;
        return false;
    }

    /// <summary>
    /// Refuses a row of the wrong shape, unless it only ends in a comment or in networkx's attributes. Returns false if it may go
    /// without its weight, and does.
    /// </summary>
    private bool ReadOddRow(ReadOnlySpan<byte> line)
    {
        var blanks = layout.Separator == ' ';
        var last = fields[layout.Width];
        if (blanks && last is [(byte)'{' or (byte)'#' or (byte)'%', ..])
        {
            if (last[0] == '{') ReadDictionary(line);
            else comments.SkipRemark();
            return true;
        }
        if (fields.Count < 2)
        {
            var only = fields.Text(0);
            var cause = only is ['(' or '[', .., ')' or ']'] && only.Contains(',', StringComparison.Ordinal)
                ? "What stands in brackets is one name. If it is an edge, remove the brackets and give each edge a line."
                : "Is the file cut off?";
            throw input.Error($"an edge needs two nodes, and this line has only {Input.Quote(only)}. {cause}" + layout.AdviceOnWidth(fields.Count));
        }
        var isShort = fields.Count < layout.Width && (blanks || fields.Count <= layout.WeightColumn) && builder.WantsWeights;
        if (fields.Count > layout.Width || (isShort && kind != TableKind.Ncol))
        {
            var hint = isShort
                ? "Is a weight missing, or the file cut off?"
                : $"Put quotes round a name or number that holds the separator{(layout.Header is null ? "" : ", or name every column")}.";
            throw input.Error($"this line has {fields.Count} columns, and the table has {layout.Width}. {hint}"
                + layout.AdviceOnWidth(fields.Count));
        }
        if (!preamble.IsOurs && (fields[layout.Ends.From].IsEmpty || fields[layout.Ends.To].IsEmpty))
            throw input.Error("one end of this edge is empty.");
        return !isShort;
    }

    /// <summary>networkx writes "a b {'weight': 3}".</summary>
    private void ReadDictionary(ReadOnlySpan<byte> line)
    {
        // A brace within a name does not open them.
        var start = line.IndexOf(" {"u8) is >= 0 and var spaced && line.IndexOf("\t{"u8) < 0 ? spaced : line.IndexOf((byte)'{');
        var text = Fields.Trim(line[start..]);
        if (text is [_, (byte)'}']) return;
        Candidate? weights = null;
        if (EdgeDictionary.LoneWeight(text) is { } number)
        {
            weights = attributes.Offer(null, "weight", number, input.Line);
        }
        else
        {
            foreach (var (key, value) in EdgeDictionary.Entries(input, input.Decode(text)))
                weights = attributes.Offer(weights, key, EdgeDictionary.Number(value), input.Line);
        }
        while (candidates.Count < builder.Count) candidates.Add(null);
        candidates.Add(weights);
    }

    /// <summary>A column of signs or flags is seldom meant as distances.</summary>
    private void WarnOfSigns()
    {
        if (input.Options.Weight is not null || preamble.IsOurs || !builder.HasWholeWeights) return;
        var areAllOnes = true;
        foreach (var edge in builder.Edges)
        {
            if (edge.Weight is < -1 or > 1) return;
            areAllOnes &= edge.Weight == 1;
        }
        if (!areAllOnes) builder.Warn("The weights are all −1, 0 or 1. If they are signs or kinds of edge, give --weight none.");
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
