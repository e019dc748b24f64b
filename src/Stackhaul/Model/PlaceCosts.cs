namespace Stackhaul.Model;

/// <summary>Moves the costs per item at sources and hubs onto their lanes, so that no engine has to know of them.</summary>
internal static class PlaceCosts
{
    public static bool AreAny(Problem problem) => problem.Sources.Any(source => source.Cost != 0) || problem.Hubs.Any(hub => hub.Cost != 0);

    public static LaneTable AddedToLanes(Problem problem) =>
        AreAny(problem) ? problem.Cost.Select(lane => FullCost(problem, lane)) : problem.Cost;

    private static decimal FullCost(Problem problem, LaneFigure lane)
    {
        (IPlace from, IPlace to) = (problem.Senders[lane.Row], problem.Receivers[lane.Column]);
        decimal leaving = (from as Source)?.Cost ?? (from as Hub)?.Cost ?? 0;
        decimal returning = (to as Source)?.Cost ?? 0;
        return ExactSum.Of(ExactSum.Of(lane.Figure, leaving), -returning) ?? throw new ProblemException(
            $"The cost of the lane from \"{from.Name}\" to \"{to.Name}\" and the cost per item of its places add up to more than 28 digits",
            $"Round them to fewer decimal places");
    }
}
