namespace CongestVerify.Graphs.Reading;

internal sealed partial class TableLayout
{
    private const int MostColumnsListed = 10;

    private void ChooseColumns()
    {
        var names = header is null ? NamesInComment() : NamesInHeader(header);
        if (names is not null)
        {
            Ends = ChooseEnds(names);
            FindDirections(names);
        }
        var spare = Enumerable.Range(0, Width).Except([Ends.From, Ends.To, TypeColumn]).Where(IsFilled).ToList();
        WeightColumn = builder.WantsWeights ? ChooseWeight(names, spare) : -1;
        if (spare.Remove(WeightColumn)) builder.Note($"The weights are in column {Describe(WeightColumn)}.");
        if (spare.Count == 0) return;

        var unused = $"Columns not used: {string.Join(", ", spare.Take(MostColumnsListed).Select(Describe))}. "
            + "To take the weights from one, give --weight COLUMN.";
        var settled = input.Options.Weight is not null || Preamble.IsKonect || (names?.Length == Width && WeightColumn >= 0);
        if (settled || !spare.Exists(HoldsNumbers)) builder.Note(unused);
        else builder.Warn(unused);

        bool IsFilled(int column) =>
            names is null ? rows.Exists(row => row.ElementAtOrDefault(column) is not "") : names.ElementAtOrDefault(column) is not "";

        string Describe(int column) => names?.ElementAtOrDefault(column) is { } name ? Input.Quote(name) : $"{column + 1}";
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
