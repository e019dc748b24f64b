namespace Stackhaul;

/// <summary>One follower, and the destinations that it serves. Immutable.</summary>
public sealed class Carrier
{
    internal Carrier(string? name, IReadOnlyList<int> destinations) => (Name, Destinations) = (name, destinations);

    /// <summary>Its name; null for the one that serves the follower's destinations that name no carrier.</summary>
    public string? Name { get; }

    /// <summary>What it serves, as rising indexes into <see cref="Problem.Destinations"/>.</summary>
    public IReadOnlyList<int> Destinations { get; }
}

/// <summary>One carrier's part of a plan. Immutable.</summary>
public sealed class CarrierShare
{
    internal CarrierShare(Carrier carrier, IReadOnlyList<decimal> handOver, decimal objective) =>
        (Carrier, HandOver, Objective) = (carrier, handOver, objective);

    /// <summary>Whose part it is.</summary>
    public Carrier Carrier { get; }

    /// <summary>For each source, what this carrier ships from there.</summary>
    public IReadOnlyList<decimal> HandOver { get; }

    /// <summary>Its own total cost net of bonuses, or its longest time.</summary>
    public decimal Objective { get; }
}
