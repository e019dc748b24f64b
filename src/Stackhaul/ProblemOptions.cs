namespace Stackhaul;

/// <summary>The parts of a <see cref="Problem"/> that most problems leave at their defaults.</summary>
public sealed record ProblemOptions
{
    /// <summary>A title, for reports.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// Who decides where stock above total demand stays. The follower, the default, chooses among all of the leftover;
    /// the leader hands over exactly what the follower needs.
    /// </summary>
    public Party Surplus { get; init; } = Party.Follower;

    /// <summary>
    /// Shipments are whole multiples of this. By default it is 1, or the finest decimal place that a supply or demand needs.
    /// </summary>
    public decimal? Unit { get; init; }
}
