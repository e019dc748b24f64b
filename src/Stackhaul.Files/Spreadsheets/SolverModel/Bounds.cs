namespace Stackhaul.Files.Spreadsheets.SolverModel;

/// <summary>The least and the most of an amount; null for no limit.</summary>
internal readonly record struct Bounds(decimal? Least, decimal? Most)
{
    /// <summary>People type such figures as 1E+30 for no limit.</summary>
    private const decimal Endless = 1e20m;

    public bool IsZero => Least == 0 && Most == 0;

    public bool IsEmpty => Least > Most;

    public bool IsWhole => (Least ?? 0) % 1 == 0 && (Most ?? 0) % 1 == 0;

    public static Bounds Of(Relation relation, decimal amount) => new(
        relation == Relation.AtMost || amount <= -Endless ? null : amount,
        relation == Relation.AtLeast || amount >= Endless ? null : amount);

    /// <summary>The bounds of this amount times 1 or −1.</summary>
    public Bounds Times(int sign) => sign > 0 ? this : new(-Most, -Least);

    public Bounds Plus(Bounds other) => new(Least + other.Least, Most + other.Most);

    public Bounds And(Bounds other) => new(
        Least is null || other.Least > Least ? other.Least : Least,
        Most is null || other.Most < Most ? other.Most : Most);

    public bool Implies(Bounds other) => And(other) == this;

    public Bounds ToWhole() => new(Least is { } least ? Math.Ceiling(least) : null, Most is { } most ? Math.Floor(most) : null);
}
