namespace CongestVerify.Checking;

/// <summary>Gathers the evidence for some claims on all cores. The result is the same however the work is shared out.</summary>
internal sealed class Verifier
{
    /// <summary>Evidence lists small cases first, so a shard takes several scattered blocks of each to get a fair share.</summary>
    private const int BlocksPerShard = 16;

    private readonly IReadOnlyList<Claim> claims;
    private readonly VerifySettings settings;
    private (Claim Claim, Account[] Accounts)[] plan;
    private volatile Func<string> progress = () => "listing the cases";

    public Verifier(IReadOnlyList<Claim> claims, VerifyRequest request, VerifySettings? settings = null)
    {
        (this.claims, Request, this.settings) = (claims, request, settings ?? new());
        plan = Plan();
    }

    public VerifyRequest Request { get; private set; }

    /// <summary>One for each evidence of each claim, in order.</summary>
    public IReadOnlyList<Account> Accounts => [.. plan.SelectMany(entry => entry.Accounts)];

    /// <summary>How far the work is. Any thread may ask.</summary>
    public string Progress() => progress();

    public Verification Run()
    {
        Gather(1, 1);
        return Conclude();
    }

    /// <summary>Does one shard's part of the work, counting from 1, and leaves the tallies in the accounts.</summary>
    public void Gather(int shard, int shards)
    {
        using var budget = new CancellationTokenSource(settings.Budget ?? Timeout.InfiniteTimeSpan);
        var pool = new WorkPool(settings.Threads, budget.Token);
        var accounts = Accounts;
        WorkUnit[][] units = [.. accounts.AsParallel().AsOrdered().WithDegreeOfParallelism(settings.Threads)
            .Select(account => account.Evidence.Split(Request.Seed).ToArray())];
        var turn = 0;
        List<Job> jobs = [];
        foreach (var (account, own) in accounts.Zip(units))
        {
            account.BlockCount = (int)Math.Min(own.Length, (long)BlocksPerShard * shards);
            for (var i = 0; i < own.Length; i++)
            {
                var block = (int)((long)i * account.BlockCount / own.Length);
                if ((turn + block) % shards == shard - 1) jobs.Add(account.Book(block, own[i]));
            }
            turn += account.BlockCount;
        }

        var batches = new GraphBatches(settings.Graphs);
        progress = () => Request.Graph is null
            ? $"{pool.Finished:N0} of {jobs.Count:N0} units of work"
            : $"{batches.Count:N0} graph(s) read, {pool.Finished:N0} units of work done";
        pool.Run(jobs.OrderBy(Urgency).Concat(Streamed(batches, shard, shards, budget.Token)));
        if (Request.Graph is { } graph) Replan(Request with { Graph = graph with { Count = batches.Count, Digest = batches.Digest } });
    }

    /// <summary>Draws the verdicts from the accounts, and saves and shrinks each refuted claim's counterexample.</summary>
    public Verification Conclude()
    {
        List<ClaimReport> reports = [];
        foreach (var (claim, accounts) in plan)
        {
            progress = () => $"shrinking the counterexample to {claim.Id}";
            var verdict = new ClaimVerdict(claim, [.. accounts.Select(account => account.Evidence.Conclude(account.Total()))]);
            reports.Add(verdict.Culprit is { Counterexample: not null } culprit ? Refutation(verdict, culprit) : ClaimReport.Of(verdict));
        }
        return new(Request.Seed, Request.Level, Request.AsWritten, Request.Graph, reports);
    }

    /// <summary>The corpus is first. Solver queries are long and few, so they start early, unless they could use up a budget.</summary>
    private int Urgency(Job job) => job.Account.Evidence.Kind switch
    {
        EvidenceKind.Corpus => 0,
        EvidenceKind.Smt or EvidenceKind.Proof when settings.Budget is null => 1,
        _ => 2,
    };

    private IEnumerable<Job> Streamed(GraphBatches batches, int shard, int shards, CancellationToken budget)
    {
        var accounts = Accounts.Where(account => account.Evidence is GraphEvidence).ToArray();
        foreach (var (number, batch) in batches.Read().Index())
        {
            var isLast = budget.IsCancellationRequested;
            foreach (var (place, account) in accounts.Index())
            {
                var evidence = (GraphEvidence)account.Evidence;
                for (var run = 0; run < evidence.Runs; run++)
                {
                    // Unsharded, one block takes every unit, so that memory does not grow with the stream.
                    var unit = number * evidence.Runs + run;
                    var block = shards == 1 ? 0 : unit;
                    account.BlockCount = block + 1;
                    if ((place + unit) % shards == shard - 1) yield return account.Book(block, evidence.On(batch, Request.Seed, unit));
                }
            }
            if (isLast) yield break;
        }
    }

    private (Claim, Account[])[] Plan() =>
    [
        .. from name in Request.Claims
           let claim = ClaimSelection.Select(claims, name, Request.AsWritten)
           let own = Request.Graph is { } graph && claim.Unchecked is null
               ? [new GraphEvidence(claim, Request.Level, graph)]
               : claim.Evidence(Request.Level)
           let all = CorpusEvidence.For(claim, Request.Saved) is { } saved && own.Any() ? own.Prepend(saved) : own
           select (claim, all.Select(evidence => new Account(evidence)).ToArray()),
    ];

    /// <summary>Keeps the tallies, under evidence that now knows how many graphs there were.</summary>
    private void Replan(VerifyRequest request)
    {
        var before = Accounts;
        Request = request;
        plan = Plan();
        foreach (var (old, account) in before.Zip(Accounts))
        {
            account.BlockCount = old.BlockCount;
            foreach (var (block, tally) in old.Blocks) account.Blocks[block] = tally;
        }
    }

    /// <summary>A smaller case on which the check itself breaks is no counterexample, and must not cost the one already found.</summary>
    private static Property Guarded(Property property) => property with
    {
        Body = trial =>
        {
            try
            {
                property.Body(trial);
            }
            catch (Exception failure) when (failure is not (RunException or OperationCanceledException))
            {
                trial.Assume(false);
            }
        },
    };

    private ClaimReport Refutation(ClaimVerdict verdict, Finding culprit)
    {
        var found = culprit.Counterexample! with { Owner = verdict.Claim.WholeId };
        var path = settings.Corpus.PathOf(found);
        if (culprit.Evidence is not CorpusEvidence || !File.Exists(path)) found.Save(path);
        var report = ClaimReport.Of(verdict) with { Counterexample = found, SavedAs = path };

        // An unlikely event refutes only by its frequency, so a smaller case of it would show nothing.
        var property = culprit.Evidence.Properties.FirstOrDefault(each => each.Name == found.Property);
        if (property is null || culprit.Tally.Failure is null || culprit.Evidence is CorpusEvidence) return report;
        var shrunk = Shrinker.Shrink(Guarded(property), found, culprit.Evidence.GraphsOf(property), settings.ShrinkCap);
        shrunk.Save(path);
        return report with { Counterexample = shrunk, Reason = shrunk.Violation.Describe(shrunk.Case.Graph) };
    }
}
