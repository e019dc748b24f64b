using System.Collections.Immutable;

namespace Stackhaul.Web.Drafts;

/// <summary>What a draft assumes, beside its cells.</summary>
internal sealed record Rules
{
    public const decimal AsGiven = 100;

    public decimal DemandPercent { get; init; } = AsGiven;

    public FollowerGoal Goal { get; init; }

    public TieRule Ties { get; init; }

    public bool AllowShortage { get; init; }

    public bool AllowBonuses { get; init; }
}

/// <summary>
/// A problem as the page holds it. Unlike a <see cref="Problem"/> it may have bad cells, places that are switched off, and figures
/// that are not in use. Immutable, so that undo and the scenarios are just earlier drafts.
/// </summary>
/// <param name="Places">The places of each kind, in their order.</param>
/// <param name="Tables">One for each <see cref="LaneKind"/>.</param>
/// <param name="Options">The problem's own settings.</param>
/// <param name="Rules">The other settings.</param>
/// <param name="WasNetwork">Whether the problem that was opened had lanes between any two places.</param>
internal sealed record Draft(
    ImmutableArray<PlaceRow> Places, ImmutableArray<LaneFigures> Tables, ProblemOptions Options, Rules Rules, bool WasNetwork)
{
    public bool IsNetwork => WasNetwork || Places.Any(place => place.Kind == PlaceKind.Hub);

    public bool HasCarrier => Places.Any(place => place is { IsInUse: true, IsCarriers: true });

    /// <summary>The table that the carrier goes by.</summary>
    public LaneKind CarrierTable => TableOf(Rules.Goal);

    /// <summary>Bonuses need a carrier that minds its cost, and breaks ties in your favour.</summary>
    public bool CanPayBonuses => HasCarrier && Rules is { Goal: FollowerGoal.Cost, Ties: TieRule.Optimistic };

    public SolveOptions SolveOptions =>
        new() { Ties = Rules.Ties, AllowShortage = Rules.AllowShortage, AllowBonuses = Rules.AllowBonuses && CanPayBonuses };

    public LaneFigures this[LaneKind kind] => Tables[(int)kind];

    public static LaneKind TableOf(FollowerGoal goal) => goal == FollowerGoal.Cost ? LaneKind.FollowerCost : LaneKind.Time;

    /// <param name="problem">Its places get the ids of their rows in a network.</param>
    /// <param name="secondFollower">A table for the carrier's other goal.</param>
    public static Draft Of(Problem problem, Follower? secondFollower = null)
    {
        IPlace[] places = [.. problem.Sources, .. problem.Hubs, .. problem.Destinations];
        int[] rows = [.. Enumerable.Range(0, problem.Senders.Count)];
        int[] columns = [.. Enumerable.Range(0, problem.Receivers.Count).Select(problem.RowOfReceiver)];
        int[] served = [.. columns.Where(id => places[id] is Destination { ServedBy: Party.Follower })];
        LaneFigures Figures(LaneTable? table) =>
            new(table is null ? OriginalTable.Empty : new OriginalTable(table, rows, table.Columns == columns.Length ? columns : served));
        LaneFigures Carriers(FollowerGoal goal) =>
            Figures(problem.Follower?.Goal == goal ? problem.Follower.Table : secondFollower?.Table);

        LaneTable yours = problem.Options.Measure == Measure.Profit ? problem.Cost.Select(lane => -lane.Figure) : problem.Cost;
        return new Draft(
            [.. places.Select((place, id) => PlaceRow.Of(id, place))],
            [Figures(yours), Carriers(FollowerGoal.Cost), Carriers(FollowerGoal.Time), Figures(problem.Capacity), Figures(problem.Minimum)],
            problem.Options,
            new Rules { Goal = problem.Follower?.Goal ?? FollowerGoal.Cost },
            problem.IsNetwork);
    }

    /// <summary>Whether a table is worth showing. A carrier's is only if it has figures, or needs them.</summary>
    public bool Offers(LaneKind kind) => !kind.IsCarriers() || !this[kind].IsBlank || (HasCarrier && kind == CarrierTable);

    public PlaceRow[] PlacesOf(PlaceKind kind) => [.. Places.Where(place => place.Kind == kind)];

    /// <summary>The place of each row of the tables, in the order of <see cref="Problem.Senders"/>.</summary>
    public PlaceRow[] Senders() => IsNetwork ? [.. Places.OrderBy(place => place.Kind)] : PlacesOf(PlaceKind.Source);

    /// <summary>The place of each column, in the order of <see cref="Problem.Receivers"/>.</summary>
    public PlaceRow[] Receivers() => IsNetwork ? [.. Places.OrderByDescending(place => place.Kind)] : PlacesOf(PlaceKind.Destination);

    public Dictionary<int, PlaceRow> PlacesById() => Places.ToDictionary(place => place.Id);

    public Draft With(LaneKind kind, LaneFigures table) =>
        table == this[kind] ? this : this with { Tables = Tables.SetItem((int)kind, table) };

    public Draft WithPlaces(IEnumerable<PlaceRow> places)
    {
        ImmutableArray<PlaceRow> given = [.. places];
        return given.SequenceEqual(Places) ? this : this with { Places = given };
    }
}
