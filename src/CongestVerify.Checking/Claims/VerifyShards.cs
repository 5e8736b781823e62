namespace CongestVerify.Checking;

/// <summary>Joins the shards of one verification into the result that an unsharded run gives.</summary>
internal static class VerifyShards
{
    /// <exception cref="InputException">A shard is missing, repeated, cut off or from another verification. The message names it.</exception>
    public static Verification Merge(IReadOnlyList<string> paths, IReadOnlyList<Claim> claims, VerifySettings? settings = null)
    {
        if (paths.Count == 0) throw new InputException("There are no shards to merge.");
        ShardFile[] shards = [.. paths.Select(ShardFile.Load)];
        RequireOneVerification(shards);
        RequireEachOnce(shards);

        var verifier = new Verifier(claims, shards[0].Request, settings);
        if (ShardFile.PlanOf(verifier) != shards[0].Plan)
            throw new InputException($"{shards[0].Path} was made by a release with other evidence than this one's. Merge with that release.");
        foreach (var (place, account) in verifier.Accounts.Index())
        {
            foreach (var (block, tally) in shards.SelectMany(shard => shard.Accounts[place].Own)) account.Blocks.Add(block, tally);
        }
        return verifier.Conclude();
    }

    /// <summary>The foreign shard is the one that differs from most.</summary>
    private static void RequireOneVerification(ShardFile[] shards)
    {
        var usual = shards.GroupBy(shard => string.Join('\n', Traits(shard))).MaxBy(group => group.Count())!.First();
        foreach (var shard in shards)
        {
            foreach (var (own, expected) in Traits(shard).Zip(Traits(usual)).Where(pair => pair.First != pair.Second))
            {
                var difference = own.IsBrief ? $"its {own.Name} is {own.Value}, not {expected.Value}" : $"they differ in {own.Name}";
                throw new InputException($"{shard.Path} belongs to another verification than {usual.Path}: {difference}.");
            }
        }
    }

    private static (string Name, string Value, bool IsBrief)[] Traits(ShardFile shard) =>
    [
        ("number of shards", $"{shard.Count}", true),
        .. shard.Request.Traits(),
        ("the release that made them", $"{shard.Plan} {string.Join(' ', shard.Accounts.Select(account => account.Blocks))}", false),
    ];

    private static void RequireEachOnce(ShardFile[] shards)
    {
        var count = shards[0].Count;
        if (shards.GroupBy(shard => shard.Index).FirstOrDefault(group => group.Count() > 1) is { } repeated)
            throw new InputException($"Shard {repeated.Key}/{count} is repeated: {string.Join(" and ", repeated.Select(shard => shard.Path))}.");
        string[] missing = [.. Enumerable.Range(1, count).Except(shards.Select(shard => shard.Index)).Select(index => $"{index}/{count}")];
        if (missing.Length > 0)
            throw new InputException(missing.Length == 1 ? $"Shard {missing[0]} is missing." : $"Shards {string.Join(", ", missing)} are missing.");
    }
}
