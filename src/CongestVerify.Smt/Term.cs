namespace CongestVerify.Smt;

/// <summary>A Boolean term as SMT-LIB text. Constants fold away as terms are put together.</summary>
internal readonly record struct Term(string Text)
{
    public static readonly Term True = new("true"), False = new("false");

    /// <summary>Whether it is a constant or a name.</summary>
    public bool IsAtom => Text[0] != '(';

    public static implicit operator Term(bool value) => value ? True : False;

    public static Term operator !(Term term) => term == True ? False : term == False ? True : new($"(not {term.Text})");

    public static Term operator &(Term left, Term right) => All([left, right]);

    public static Term operator |(Term left, Term right) => Any([left, right]);

    public static Term All(IEnumerable<Term> terms) => Join("and", terms, True, False);

    public static Term Any(IEnumerable<Term> terms) => Join("or", terms, False, True);

    /// <summary>The term holds for every index below the count.</summary>
    public static Term All(int count, Func<int, Term> term) => All(Enumerable.Range(0, count).Select(term));

    /// <summary>The term holds for some index below the count.</summary>
    public static Term Any(int count, Func<int, Term> term) => Any(Enumerable.Range(0, count).Select(term));

    public static Term AtMostOne(int count, Func<int, Term> term) => All(count, i => term(i).Implies(!Any(i, term)));

    public static Term ExactlyOne(int count, Func<int, Term> term) => Any(count, term) & AtMostOne(count, term);

    public Term Implies(Term conclusion) => !this | conclusion;

    public Term Iff(Term other) => new($"(= {Text} {other.Text})");

    private static Term Join(string operation, IEnumerable<Term> terms, Term neutral, Term deciding)
    {
        List<string> kept = [];
        foreach (var term in terms)
        {
            if (term == deciding) return deciding;
            if (term != neutral) kept.Add(term.Text);
        }
        return kept.Count == 0 ? neutral : new(kept.Count == 1 ? kept[0] : $"({operation} {string.Join(' ', kept)})");
    }
}
