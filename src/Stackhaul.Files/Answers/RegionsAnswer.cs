using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>The possible leftovers, split into regions.</summary>
internal sealed class RegionsAnswer : Answer
{
    public RegionsAnswer(RegionMap map, IReadOnlyList<string> warnings)
        : base(map.Problem, warnings)
    {
        Map = map;
        Obstacle = map.Infeasibility is { } cause ? Obstacle.Of(Problem, cause) : null;
        if (map.StoppedBy is { } limit)
        {
            Warnings = [.. warnings, WhyIncomplete(limit).ToString()];
        }
        else
        {
            Best = map.Regions.MinBy(region => region.Best.LeaderCost);
        }
    }

    public RegionMap Map { get; }

    /// <summary>The region with the best plan. An incomplete list has none, as the best may lie in any region that it lacks.</summary>
    public Region? Best { get; }

    /// <summary>What a region is.</summary>
    public Sentence? Meaning
    {
        get
        {
            string same = Problem.Follower?.Goal == FollowerGoal.Time ? "its longest trip takes the same time" : "it uses the same lanes";
            Sentence leftover = $"What the carrier does depends on how much stock it finds at each source: the leftover.";
            return Sentence.If(Problem.Follower is not null, $"{leftover} A region is a range of leftovers over which {same}.");
        }
    }

    public override string Title => "Regions";

    public override Standing Standing => Obstacle is not null
        ? Obstacle.NoPlan
        : new(Map.IsComplete ? "Complete" : "Incomplete", Map.IsComplete);

    public override Sentence Headline => Obstacle?.Headline ?? Best switch
    {
        { } best => Sentence.Of($"The best plan {Terms.ComesTo(best.Best.LeaderCost)}, and is in region {NumberOf(best)}."),
        null when Map.Regions.Count == 0 => $"The list stopped before its first region.",
        null => $"The list stopped at {Count}, so it cannot tell which plan is best.",
    };

    public override Remark? Assurance => Best is null ? base.Assurance : new Remark($"The list is complete, with {Count}.");

    public override IEnumerable<Remark> Remarks => Obstacle is null ? AssumedTies(Problem, Map.Assumptions) : [];

    private string Count =>
        $"{Wording.Count(Map.Regions.Count, "region")} in {Wording.Count(Map.Regions.Sum(region => region.Pieces.Count), "piece")}";

    private static IEnumerable<Remark> AssumedTies(Problem problem, Assumptions assumptions) =>
        problem.Follower is null ? []
        : assumptions.Ties == TieRule.Pessimistic ? [new($"The carrier is taken to break ties against you.")]
        : [new($"The carrier is taken to break ties in your favour. For the worst case, add {Setting.Pessimistic}.")];

    private static Sentence WhyIncomplete(RegionLimit limit)
    {
        Sentence why = limit switch
        {
            RegionLimit.Regions => Sentence.Of($"there are more regions than {Setting.MaxRegions} allows"),
            RegionLimit.Pieces => $"there are more pieces than {Setting.MaxPieces} allows",
            RegionLimit.Work => $"this problem takes more work than {Setting.MaxPieces} allows",
            _ => $"it was interrupted",
        };
        return $"The list is incomplete: {why}. For the best plan use {Setting.Solve}, and for one leftover use {Setting.OneLeftover}.";
    }

    private int NumberOf(Region wanted) => Map.Regions.TakeWhile(region => region != wanted).Count() + 1;
}
