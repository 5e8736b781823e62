using System.Text;

namespace CongestVerify.Experiments;

/// <summary>
/// A sweep's file while it runs. Each row goes to the disk as its run ends, so a sweep that is killed loses only the runs in hand.
/// </summary>
internal sealed class SweepJournal : IDisposable
{
    private readonly string path;
    private readonly FileStream file;
    private readonly List<SweepRow> rows;

    /// <summary>Takes the file for this process alone and keeps its rows. A file that holds anything else is refused untouched.</summary>
    public SweepJournal(string path, SweepHeading heading)
    {
        this.path = path;
        file = Attempt(() => new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0));
        try
        {
            rows = Attempt(() => Resume(heading));
        }
        catch (InputException)
        {
            file.Dispose();
            throw;
        }
    }

    public IReadOnlyList<SweepRow> Rows => rows;

    public void Add(SweepRow row)
    {
        lock (rows)
        {
            Attempt(() => Append(SweepCsv.Line(row)));
            rows.Add(row);
        }
    }

    /// <summary>Puts the rows in the plan's order, so that the bytes do not depend on which run ended first.</summary>
    public IReadOnlyList<SweepRow> Finish()
    {
        rows.Sort((first, second) => first.Point.Number.CompareTo(second.Point.Number));
        file.Dispose();
        SweepCsv.Save(path, rows);
        return rows;
    }

    public void Dispose() => file.Dispose();

    private List<SweepRow> Resume(SweepHeading heading)
    {
        const string Advice = "It was left as it is: name another --out, or delete it.";
        if (!file.CanSeek) throw new InputException($"--out {path}: a sweep resumes from its file, so it cannot write to a pipe or a terminal.");
        var bytes = new byte[Math.Min(file.Length, Array.MaxLength)];
        file.ReadExactly(bytes);
        List<SweepRow> kept;
        try
        {
            kept = SweepCsv.Parse(Encoding.UTF8.GetString(bytes), path);
        }
        catch (InputException refusal)
        {
            throw new InputException($"{refusal.Message} {Advice}", refusal);
        }
        if (kept is [{ Heading: var found }, ..] && found != heading)
        {
            throw new InputException(found.Sweep == heading.Sweep
                ? $"{path} holds shard {found.Shard} of this sweep, not shard {heading.Shard}. {Advice}"
                : $"{path} holds a different sweep ({found.Problem}, {found.Runs} runs). {Advice}");
        }
        if (kept.Count == 0 && bytes.AsSpan().CommonPrefixLength(Encoding.UTF8.GetBytes(SweepCsv.Header)) < Math.Min(bytes.Length, SweepCsv.Header.Length))
            throw new InputException($"{path} is not a sweep's file. {Advice}");

        var whole = Array.LastIndexOf(bytes, (byte)'\n') + 1;
        if (whole < bytes.Length) file.SetLength(whole);
        if (whole == 0) Append(SweepCsv.Header);
        return kept;
    }

    private long Append(string line)
    {
        file.Write(Encoding.UTF8.GetBytes(line));
        return file.Position;
    }

    private T Attempt<T>(Func<T> act)
    {
        try
        {
            return act();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"Cannot write {path}: {failure.Message}", failure);
        }
    }
}
