namespace Stackhaul;

/// <summary>What the follower minimises.</summary>
public enum FollowerGoal
{
    /// <summary>The sum of its own cost times the quantity, over its lanes.</summary>
    Cost,

    /// <summary>The longest time among the lanes that it uses.</summary>
    Time,
}

/// <summary>The follower's goal, and its figure for each of its lanes.</summary>
/// <param name="Goal">What it minimises.</param>
/// <param name="Table">
/// Its costs or times: a row per source, and a column per follower's destination or per destination.
/// In a table of full width, the entries under the leader's destinations are ignored.
/// </param>
public sealed record Follower(FollowerGoal Goal, LaneTable Table);
