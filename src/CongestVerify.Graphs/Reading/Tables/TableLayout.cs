using System.Text;

namespace CongestVerify.Graphs.Reading;

/// <summary>Where a table's edges start and what its columns mean, worked out from its first lines.</summary>
internal sealed partial class TableLayout
{
    private const int SampleRows = 64, MostTitleRows = 10;
    private readonly Input input;
    private readonly GraphBuilder builder;
    private readonly List<string[]> rows = [];
    private readonly List<long> rowLines = [];
    private readonly Dictionary<long, string> texts = [];
    private string[]? header;
    private string? typeName;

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
        if (lines.FindIndex(line => Encoding.UTF8.GetByteCount(line) > Limits.TokenLength) is >= 0 and var tooLong)
            throw input.Error(input.NextLine + tooLong, $"the row is longer than the limit of {Limits.TokenLength} bytes.");
        var places = new List<int>();
        for (var i = 0; i < lines.Count && places.Count < SampleRows; i++)
            if (lines[i].Length > 0 && !Recogniser.IsComment(lines[i]) && input.NextLine + i != Preamble.SeparatorLine) places.Add(i);
        var sample = places.ConvertAll(i => lines[i]);
        Separator = input.Options.Separator ?? Preamble.Separator ?? Separators.Detect(input, sample);
        if (Separator != ' ') Indent = Separators.Indent(Separators.Split(input, sample, Separator));
        foreach (var (i, row) in Separators.Split(input, sample, Separator, Indent).Index())
        {
            if (row.Length == 0) continue;
            rows.Add(WithoutRemark(row));
            rowLines.Add(input.NextLine + places[i]);
            texts[rowLines[^1]] = sample[i];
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

    /// <summary>The line of the header or comment that names the columns, or 0.</summary>
    public long NamesLine { get; private set; }

    public bool HasHeader => header is not null;

    /// <summary>The most cells that a row may have; without a header, the number that it must have.</summary>
    public int Width { get; private set; }

    /// <summary>Whether the nodes have words for names, and the table's columns are cells, in which '#' is no comment mark.</summary>
    public bool MayHoldHashtags => Separator != ' ' && !rows.Exists(row => IsNumber(row, Ends.From));

    public (int From, int To) Ends { get; private set; } = (0, 1);

    public int WeightColumn { get; private set; } = -1;

    /// <summary>The column that says whether each edge is directed, such as Gephi's Type.</summary>
    public int TypeColumn { get; private set; } = -1;

    /// <summary>The numbers above the edges that are, or may be, n and m.</summary>
    public OpeningCounts? Counts { get; private set; }

    /// <summary>What a cell of <see cref="TypeColumn"/> says.</summary>
    public bool IsArc(string cell) => Directions.OfType(cell) ?? (typeName, Directions.OfFlag(cell)) switch
    {
        ("directed" or "isdirected", { } flag) => flag,
        ("undirected", { } flag) => !flag,
        _ => throw input.Error($"{Input.Quote(cell)} in the column '{typeName}' says neither directed nor undirected."),
    };

    /// <summary>Whether the cells have a row's shape, with numbers wherever all rows have them, the first cell apart.</summary>
    public bool CouldBeRow(string[] cells) => WithoutRemark(cells) is var row && row.Length == Width
        && Enumerable.Range(1, Width - 1).All(column => IsNumber(row, column) || !rows.TrueForAll(other => IsNumber(other, column)));

    private string[] WithoutRemark(string[] row) =>
        Separator == ' ' && Array.FindIndex(row, Math.Min(2, row.Length), cell => cell is ['#' or '%' or '{', ..]) is >= 0 and var remark
            ? row[..remark]
            : row;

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
            throw input.Error(rowLines[0], "this looks like an adjacency matrix, and tables are read one edge a row. If they are edges, "
                + "give --format edgelist.");
    }

    private void TakeCounts(bool certain)
    {
        long[]? Numbers(int index) =>
            index < rows.Count && Recogniser.AreWhole(rows[index]) ? Array.ConvertAll(rows[index], long.Parse) : null;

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
        var startsPath = Numbers(0) is [var a, var b] && Numbers(1) is [var c, var d]
            && (edges, b) == (a, c) && a - b == nodes - a && c - d == a - b;
        Counts = new(line, nodes, edges, certain || !couldBeEdge || Width != 2, startsPath);
    }
}

/// <summary>The n and m on a list's first line. Unless they are certain, they may be just its first edge.</summary>
/// <remarks><c>StartsPath</c> says that the next rows go on from them in equal steps, as in 12 11, 11 10, 10 9.</remarks>
internal sealed record OpeningCounts(long Line, long Nodes, long? Edges, bool Certain, bool StartsPath);
