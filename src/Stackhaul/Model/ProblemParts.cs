namespace Stackhaul.Model;

/// <summary>What a <see cref="Problem"/> is made of, before it is checked.</summary>
internal sealed record ProblemParts(
    IReadOnlyList<Source> Sources, IReadOnlyList<Destination> Destinations, LaneTable Cost, ProblemOptions Options)
{
    public IReadOnlyList<Hub> Hubs { get; init; } = [];

    public Follower? Follower { get; init; }

    public LaneTable? Capacity { get; init; }

    public LaneTable? Minimum { get; init; }

    /// <summary>Whether the tables have a row and a column for every place.</summary>
    public bool IsNetwork { get; init; }

    public IReadOnlyList<IPlace> Senders() => IsNetwork ? [.. Sources, .. Hubs, .. Destinations] : Sources;

    public IReadOnlyList<IPlace> Receivers() => IsNetwork ? [.. Destinations, .. Hubs, .. Sources] : Destinations;

    /// <summary>The same parts in the one form that the rest of the library knows. They have been checked.</summary>
    public ProblemParts Normalised()
    {
        ProblemParts parts = this with { Capacity = Capacity?.Count > 0 ? Capacity : null, Minimum = Minimum?.Count > 0 ? Minimum : null };
        if (IsNetwork && Hubs.Count == 0 && IsDirect(Cost) && IsDirect(Capacity) && IsDirect(Minimum))
        {
            return parts.WithEachTable(table => table.Cropped(Sources.Count, Destinations.Count)) with { IsNetwork = false };
        }

        return Follower is null
            ? parts
            : parts.WithEachTable(table => table.InFull()) with { Follower = Follower with { Table = Follower.Table.InFull() } };
    }

    /// <summary>The unit where none is given: the finest decimal place that an amount or a limit needs.</summary>
    public decimal DefaultUnit()
    {
        int places = Math.Max(PlacesOf(Capacity), PlacesOf(Minimum));
        foreach (Source source in Sources)
        {
            places = Finer(Finer(places, source.Supply), source.MustShip);
        }

        foreach (Destination destination in Destinations)
        {
            places = Finer(Finer(places, destination.Demand), destination.UpTo.GetValueOrDefault());
        }

        foreach (Hub hub in Hubs)
        {
            places = Finer(places, hub.Capacity.GetValueOrDefault());
        }

        return new decimal(1, 0, 0, isNegative: false, (byte)places);
    }

    private static int Finer(int places, decimal amount) =>
        amount.Scale > places ? Math.Max(places, Decimals.Split(amount).Places) : places;

    private static int PlacesOf(LaneTable? limits) =>
        limits?.Places > 0 ? limits.Figures().Aggregate(0, (places, lane) => Finer(places, lane.Figure)) : 0;

    private bool IsDirect(LaneTable? table) =>
        table?.Figures().All(lane => lane.Row < Sources.Count && lane.Column < Destinations.Count) != false;

    private ProblemParts WithEachTable(Func<LaneTable, LaneTable> change) => this with
    {
        Cost = change(Cost),
        Capacity = Capacity is null ? null : change(Capacity),
        Minimum = Minimum is null ? null : change(Minimum),
    };
}
