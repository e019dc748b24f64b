namespace Stackhaul;

/// <summary>What the leader's figures stand for. The solver always minimises their total.</summary>
public enum Measure
{
    /// <summary>Money that the leader pays.</summary>
    Cost,

    /// <summary>Money that the leader earns. Every cost, in the problem and in its results, is then minus a profit.</summary>
    Profit,

    /// <summary>The lengths of the lanes, so that a total is items × distance, and no money.</summary>
    Distance,
}

/// <summary>The parts of a <see cref="Problem"/> that most problems leave at their defaults.</summary>
public sealed record ProblemOptions
{
    /// <summary>A title, for reports.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// Who decides where stock above total demand stays. The follower, the default, chooses among all of the leftover;
    /// the leader hands over exactly what the follower needs. With several carriers it is always the leader.
    /// </summary>
    public Party Surplus { get; init; } = Party.Follower;

    /// <summary>
    /// Shipments are whole multiples of this. By default it is 1, or the finest decimal place that an amount or a limit needs.
    /// With a given unit, each upper limit is rounded down to a multiple of it, and each lower limit up.
    /// </summary>
    public decimal? Unit { get; init; }

    /// <summary>What the leader's figures stand for; by default, costs.</summary>
    public Measure Measure { get; init; }

    /// <summary>The symbol or code of the leader's money, such as <c>$</c> or <c>EUR</c>, for reports.</summary>
    public string? Currency { get; init; }

    /// <summary>The unit of length, such as <c>km</c>, for reports where the <see cref="Measure"/> is distance.</summary>
    public string? DistanceUnit { get; init; }
}
