namespace CongestVerify.Graphs.Reading;

/// <summary>Where a table's edges start and what its columns mean, worked out from its first lines.</summary>
internal sealed class TableLayout
{
    private const int SampleRows = 64, MostTitleRows = 10;
    private readonly Input input;
    private readonly GraphBuilder builder;
    private readonly List<string[]> rows = [];
    private readonly List<long> rowLines = [];
    private string[]? header;

    public TableLayout(Input input, GraphBuilder builder, bool? counted)
    {
        (this.input, this.builder) = (input, builder);
        var (lines, whole) = input.Preview(keepTabs: true);
        Preamble = new(lines, input.NextLine);
        if (Preamble.IsOurs)
        {
            (Width, WeightColumn) = Preamble.Weighted == true ? (3, 2) : (2, -1);
            return;
        }
        var places = new List<int>();
        for (var i = 0; i < lines.Count && places.Count < SampleRows; i++)
            if (lines[i].Length > 0 && !Recogniser.IsComment(lines[i]) && input.NextLine + i != Preamble.SeparatorLine) places.Add(i);
        var sample = places.ConvertAll(i => lines[i]);
        Separator = input.Options.Separator ?? Preamble.Separator ?? Separators.Detect(input, sample);
        if (Separator != ' ') Indent = Separators.Indent(Separators.Split(input, sample, Separator));
        foreach (var (i, row) in Separators.Split(input, sample, Separator, Indent).Index())
        {
            if (row.Length == 0) continue;
            var remark = Separator == ' ' ? Array.FindIndex(row, Math.Min(2, row.Length), cell => cell is ['#' or '%' or '{', ..]) : -1;
            rows.Add(remark < 0 ? row : row[..remark]);
            rowLines.Add(input.NextLine + places[i]);
        }
        Width = Separators.UsualWidth(rows);
        if (counted is null && whole) RefuseMatrix();
        FirstLine = rows.Count > 0 ? rowLines[0] : input.NextLine + lines.Count;
        Drop(FindHeader());
        var plain = header is null && Preamble.Edges is null && !Preamble.IsKonect && !sample.Exists(line => line.Contains('{'));
        if (counted ?? plain) TakeCounts(certain: counted == true);
        ChooseColumns();
    }

    public TablePreamble Preamble { get; }

    public char Separator { get; } = ' ';

    public int Indent { get; }

    /// <summary>The first line below any title, header and counts.</summary>
    public long FirstLine { get; private set; }

    /// <summary>The most cells that a row may have; without a header, the number that it must have.</summary>
    public int Width { get; private set; }

    /// <summary>Whether the nodes have words for names, and the table's columns are cells, in which '#' is no comment mark.</summary>
    public bool MayHoldHashtags => Separator != ' ' && !rows.Exists(row => IsNumber(row, Ends.From));

    public (int From, int To) Ends { get; private set; } = (0, 1);

    public int WeightColumn { get; private set; } = -1;

    /// <summary>Gephi's column that calls each edge Directed or Undirected.</summary>
    public int TypeColumn { get; private set; } = -1;

    /// <summary>The numbers above the edges that are, or may be, n and m.</summary>
    public OpeningCounts? Counts { get; private set; }

    private static bool IsNumber(string[] row, int column) => column < row.Length && WeightParser.IsNumber(row[column]);

    private void Drop(int count)
    {
        if (count > 0) FirstLine = rowLines[count - 1] + 1;
        rows.RemoveRange(0, count);
        rowLines.RemoveRange(0, count);
        if (rows.Count > 0) Width = Separators.UsualWidth(rows);
    }

    private void RefuseMatrix()
    {
        var numbers = Width >= 4 && rows.Count == Width && rows.Index().All(row => row.Item.Length == Width && row.Item[row.Index] == "0");
        var labelled = rows.Count >= 3 && rows[0].Length == rows.Count && rows.Index().Skip(1).All(row => row.Item[0] == rows[0][row.Index]);
        if (numbers || (labelled && !Recogniser.IsWhole(rows[0][0])))
            throw input.Error(rowLines[0], "this looks like an adjacency matrix, and tables are read one edge a row. If they are edges, give --format edgelist.");
    }

    /// <summary>Finds the header, if there is one, and returns how many rows come before the data.</summary>
    private int FindHeader()
    {
        var named = input.Options.Header == false ? -1 : rows.FindIndex(0, Math.Min(rows.Count, MostTitleRows), row => ColumnNames.FindEnds(row) is not null);
        var start = named + 1;
        if (named >= 0 && rows.Take(named).Any(row => row.Length == rows[named].Length && IsNumber(row, 0) && IsNumber(row, 1))) (named, start) = (-1, 0);
        while (named < 0 && start < Math.Min(rows.Count - 1, MostTitleRows) && IsUnlikeData(start)) start++;
        var hasHeader = named >= 0 || (start > 0 && rows[start - 1].Length == Width);
        if (input.Options.Header == true && !hasHeader && start < rows.Count) (hasHeader, start) = (true, start + 1);
        if (input.Options.Header == false && hasHeader) (hasHeader, start) = (false, start - 1);

        if (start > (hasHeader ? 1 : 0)) builder.Warn($"Line {rowLines[0]}{(start > (hasHeader ? 2 : 1) ? " and what follows it above the table" : "")} was skipped as a title.");
        if (hasHeader)
        {
            header = rows[start - 1];
            var sentence = $"Line {rowLines[start - 1]} names the columns.";
            if (named >= 0 || input.Options.Header == true) builder.Note(sentence);
            else builder.Warn($"{sentence} If it is an edge, give --no-header.");
        }
        else if (input.Options.Header is null && rows.Count > start + 1 && rows[start].Length >= 2 && !IsNumber(rows[start], 2) && IsStranger(start))
        {
            builder.Warn($"Line {rowLines[start]} was read as an edge, though its names are not used again soon. If it names the columns, give --header.");
        }
        return start;
    }

    /// <summary>Whether the row opens with two words that name no node in the rows below.</summary>
    private bool IsStranger(int index) => rows[index].Take(2).All(cell =>
        !WeightParser.IsNumber(cell) && !rows.Skip(index + 1).Any(row => row.Take(2).Contains(cell) && cell.Length > 0 && row.Length == Width));

    private bool IsUnlikeData(int index)
    {
        var row = rows[index];
        if (row.Length != Width && row.Length > 1 && Separator == ' ' && !Array.TrueForAll(row[..2], WeightParser.IsNumber) && Below(0) && Below(1)) return true;
        if (!IsStranger(index)) return false;
        if (row.Length != Width || row[0].Length == 0 || (Below(0) && Below(1))) return true;
        if (Enumerable.Range(2, Width - 2).Any(column => !IsNumber(row, column) && row[column].ToLowerInvariant() is not ("nan" or "inf" or "na") && Below(column))) return true;
        return ColumnNames.PairedStem(row[0], row[1]) is { } stem
            && !rows.Skip(index + 1).Any(other => other.Take(2).Any(cell => ColumnNames.Plain(cell).StartsWith(stem, StringComparison.Ordinal)));

        // Whether the column holds numbers in the later half of the rows below.
        bool Below(int column) => rows.Skip((index + 1 + rows.Count) / 2).All(other => IsNumber(other, column));
    }

    private void TakeCounts(bool certain)
    {
        long[]? Numbers(int index) => index < rows.Count && Recogniser.AreWhole(rows[index]) ? Array.ConvertAll(rows[index], long.Parse) : null;

        var (taken, nodes, edges) = (Numbers(0), Numbers(1)) switch
        {
            ([var n], [var m]) => (2, n, m),
            ([var n], _) => (1, n, (long?)null),
            ([var n, var m], _) => (1, n, m),
            ([var n, var same, var m], _) when n == same && (certain || Width == 2) => (1, n, m),
            _ => (0, 0, null),
        };
        if (taken == 0 && certain) throw input.Error(rowLines.FirstOrDefault(1), "the file should start with the numbers of nodes and edges.");
        if (taken == 0) return;
        var (line, couldBeEdge) = (rowLines[0], rows[0].Length == 2);
        Drop(taken);
        Counts = new(line, nodes, edges, certain || !couldBeEdge || Width != 2);
    }

    private void ChooseColumns()
    {
        var names = header ?? (Preamble.Columns?.Length == Width ? Preamble.Columns : null);
        if (header is not null)
        {
            // R and pandas number the rows in a first column that has no name.
            var numbered = rows.Count > 0 && rows.Index().All(row => row.Item[0] == $"{row.Index + (rows[0][0] == "0" ? 0 : 1)}");
            if (numbered && rows.Count > 1 && header.Length == Width - 1 && header[0].Length > 0) names = header = ["", .. header];
            Width = Math.Max(Width, header.Length);
            var first = header.Length > 2 && (header[0].Length == 0 || (numbered && ColumnNames.Plain(header[0]) is "id" or "index" or "edge" or "edgeid")) ? 1 : 0;
            Ends = ColumnNames.FindEnds(header) ?? (first, first + 1);
            TypeColumn = Array.FindIndex(header, name => ColumnNames.Plain(name) == "type");
            if (!rows.Exists(row => row.ElementAtOrDefault(TypeColumn)?.ToLowerInvariant() is "directed" or "undirected" or "mutual")) TypeColumn = -1;
        }

        var spare = Enumerable.Range(0, Width).Where(column => column != Ends.From && column != Ends.To && column != TypeColumn
            && (names?.ElementAtOrDefault(column) is not "" && (names is not null || rows.Exists(row => row.ElementAtOrDefault(column) is not "")))).ToList();
        WeightColumn = builder.WantsWeights ? ChooseWeight(names, spare) : -1;
        string Describe(int column) => names?.ElementAtOrDefault(column) is { } name ? Input.Quote(name) : $"{column + 1}";
        if (WeightColumn >= 0) builder.Note($"The weights are in column {Describe(WeightColumn)}.");
        spare.Remove(WeightColumn);
        if (spare.Count == 0) return;
        var unused = $"Columns not used: {string.Join(", ", spare.Take(MostTitleRows).Select(Describe))}. To take the weights from one, give --weight COLUMN.";
        if (builder.WantsWeights && input.Options.Weight is null && !Preamble.IsKonect && (names is null || WeightColumn < 0) && spare.Exists(HoldsNumbers)) builder.Warn(unused);
        else builder.Note(unused);
    }

    private bool HoldsNumbers(int column) => rows.Exists(row => IsNumber(row, column));

    private int ChooseWeight(string[]? names, List<int> spare)
    {
        if (input.Options.Weight is { } asked)
        {
            var column = Array.FindIndex(names ?? [], name => name.Equals(asked, StringComparison.OrdinalIgnoreCase));
            if (column < 0 && int.TryParse(asked, out var number)) column = number - 1;
            return spare.Contains(column) ? column : -1;
        }
        if (Preamble.Weighted == false || spare.Count == 0) return -1;
        if (names is null) return spare[0];
        if (ColumnNames.FindWeight(names) is var found && spare.Contains(found)) return found;
        if (spare is not [var only] || !HoldsNumbers(only) || !ColumnNames.MayBeWeight(names.ElementAtOrDefault(only) ?? "")) return -1;
        builder.Warn("The only other column was taken for the weights. If it holds something else, give --weight none.");
        return only;
    }
}

/// <summary>The n and m on a list's first line. Unless they are certain, they may be just its first edge.</summary>
internal sealed record OpeningCounts(long Line, long Nodes, long? Edges, bool Certain);
