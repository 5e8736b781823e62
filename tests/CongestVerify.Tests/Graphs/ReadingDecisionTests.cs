namespace CongestVerify.Tests.Graphs;

public class ReadingDecisionTests
{
    [Theory]
    [InlineData("1 2 5\n2 1 3\n", "1 parallel edge was merged to the lightest.")]
    [InlineData("1 2\n2 2\n3 3\n", "2 self-loops were dropped.")]
    [InlineData("1 2 1\n2 2 -1\n", "1 negative self-loop was kept, as a negative cycle.")]
    [InlineData("1 2 0\n", "1 edge of weight 0 was kept.")]
    [InlineData("p edge 4 1\ne 1 2\n", "2 isolated nodes were kept.")]
    [InlineData("1 5\n", "The node IDs have gaps, which make no nodes.")]
    [InlineData("1 2 0.125\n", "The weights are exact decimals with up to 3 places.")]
    [InlineData("graph { a -- b [len=2] }", "The graph was read without weights, but its edges have numbers in 'len'. To take the weights from one, give --weight NAME.")]
    public void A_convention_is_reported_only_when_it_applies(string text, string note)
    {
        Assert.Contains(note, Sample.Read(text).Notes);
        Assert.DoesNotContain(note, Sample.Read("1 2 1\n2 3 1\n").Notes);
    }

    [Theory]
    [InlineData("Person,Friend\nAnn,Bob\n", "--header")]
    [InlineData("left right\n1 2\n", "--no-header")]
    [InlineData("4 2\n1 2\n2 3\n", "--format edgelist")]
    [InlineData("9 5\n1 2\n2 3\n3 4\n", "--format counted")]
    [InlineData("1 2 -1\n", "--directed")]
    [InlineData("1 2 3 4\n", "--weight COLUMN")]
    [InlineData("graph { a -- b [weight=2]; b -- c }", "1 edge has no weight")]
    [InlineData("7 1\n1 07\n", "'07' and '7' look alike")]
    [InlineData("Ann Bob\nBob ann.\n", "'Ann' and 'ann.' look alike")]
    [InlineData("Zo\u00EB Bob\nBob Zoe\u0308\n", "look alike")]
    [InlineData("Ann Bob\nBob \uFF21nn\n", "look alike")]
    [InlineData("1 2\n2 3\n3 x\n", "line 3 names the node 'x'")]
    [InlineData("1 2\n#REF! 3\n", "Line 2 starts with '#'")]
    [InlineData("*Vertices 2\n", "no section of arcs or edges")]
    [InlineData("(0 1)\n(1 2)\n", "'(0' opens a bracket")]
    [InlineData("{a, b}\n{b, c}\n", "'{a' opens a bracket")]
    public void A_guess_is_a_warning(string text, string words) => Assert.Contains(Sample.Read(text).Warnings, warning => warning.Contains(words));

    [Theory]
    [InlineData("(0, 1)\n(1, 2)\n")]
    [InlineData("('a', 'b', 5),\n('b', 'c', 2),\n")]
    [InlineData("[(0, 1), (1, 2)]")]
    public void Edges_printed_as_tuples_are_refused_for_their_brackets(string text) =>
        Assert.Contains("remove the brackets", Assert.Throws<InputException>(() => Sample.Read(text)).Message);

    [Fact]
    public void Options_settle_what_the_file_leaves_open()
    {
        (string Text, ReadOptions Options, string Graph)[] cases =
        [
            ("Person,Friend\nAnn,Bob\n", new() { Header = true }, "Ann-Bob"),
            ("from,to\nto,b\n", new() { Header = false }, "from-to to-b"),
            ("left right\n1 2\n", new() { Header = false }, "left-right 1-2"),
            ("4 2\n1 2\n2 3\n", new() { Format = "EdgeList" }, "1-2 2-3 2-4"),
            ("2 1\n", new() { Directed = true }, "2>1"),
            ("A_\n", new() { Directed = true }, "0>1 1>0"),
            ("p sp 2 2\na 1 2 5\na 2 1 3\n", new() { Directed = false }, "1-2:3"),
            ("from,to,km,minutes\na,b,3,4\n", new() { Weight = "Minutes" }, "a-b:4"),
            ("1 2 3 4\n", new() { Weight = "4" }, "1-2:4"),
            ("1 2 red\n2 3 blue\n", new() { Weight = "none" }, "1-2 2-3"),
            ("1 2 {'km': 4}\n", new() { Weight = "km" }, "1-2:4"),
            ("graph { a -- b [len=2, weight=9] }", new() { Weight = "len" }, "a-b:2"),
            ("%%MatrixMarket matrix coordinate complex hermitian\n2 2 1\n2 1 1 1\n", new() { Weight = "none" }, "1-2"),
            ("1 2 1,234\n", new() { DecimalMark = '.' }, "1-2:1234"),
            ("1 2 1,234\n2 3 1.000\n", new() { DecimalMark = ',' }, "1-2:1.234 2-3:1000"),
            ("1 2 0.12345678901234567\n2 3 1234.565\n3 4 -0.005\n", new() { Decimals = 2 }, "1-2:0.12 2-3:1234.57 3-4:-0.01"),
            ("a,b;c,d\n", new() { Separator = ';' }, "a,b-c,d"),
            ("p edge 2 5\ne 1 2\n", new() { IgnoreCounts = true }, "1-2"),
            ("1 2 9223372036854775807\n2 3 -9223372036854775808\n", new(), "1-2:9223372036854775807 2-3:-9223372036854775808"),
        ];
        Assert.All(cases, each => Assert.Equal(each.Graph, Sample.Read(each.Text, each.Options).Graph.Show()));
    }

    [Fact]
    public void A_family_takes_the_seed_and_the_direction()
    {
        Assert.Equal(Families.Tree(9, 5).Edges, GraphSource.Read("tree:9", new() { Seed = 5 }).Graph.Edges);
        Assert.Equal("0>1 1>0", GraphSource.Read("path:2", new() { Directed = true }).Graph.Show());
    }
}
