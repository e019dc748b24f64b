namespace Stackhaul.Tests.Support;

/// <summary>The two examples of Duca and Lupşa (2001).</summary>
internal static class PaperExamples
{
    public static Problem Time { get; } = new(
        [new Source("North", 80), new Source("South", 25), new Source("West", 45)],
        [new Destination("Ash", 75), new Destination("Birch", 40), new Destination("Cedar", 15), new Destination("Dale", 20, Party.Follower)],
        LaneTable.FromRows([3, 2, 5, 1], [1, 3, 2, 4], [5, 2, 4, 3]),
        new Follower(FollowerGoal.Time, LaneTable.FromRows([3], [2], [4])));

    public static Problem Cost { get; } = new(
        [new Source("North", 80), new Source("South", 70)],
        [new Destination("Ash", 20), new Destination("Birch", 10), new Destination("Cedar", 90, Party.Follower), new Destination("Dale", 30, Party.Follower)],
        LaneTable.FromRows([3, 2, 5, 3], [1, 3, 2, 2]),
        new Follower(FollowerGoal.Cost, LaneTable.FromRows([2, 3], [1, 2])));

    /// <summary>The plan that the paper prints for its second example: the leader's two shipments, then the reply.</summary>
    public static Shipment[] PrintedPlan => [new(0, 1, 10), new(1, 0, 20), new(0, 2, 40), new(0, 3, 30), new(1, 2, 50)];

    public static Problem With(this Problem problem, ProblemOptions options = null, LaneTable cost = null) =>
        new(problem.Sources, problem.Destinations, cost ?? problem.Cost, problem.Follower, options ?? problem.Options);
}
