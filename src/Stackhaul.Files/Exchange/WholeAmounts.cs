namespace Stackhaul.Files.Exchange;

/// <summary>A lane that is open, or that must carry goods though it is closed.</summary>
/// <param name="Row">An index into the problem's senders.</param>
/// <param name="Column">An index into its receivers.</param>
/// <param name="Cost">Per item, with the costs of its places.</param>
/// <param name="Least">Its minimum, in units.</param>
/// <param name="Most">Its capacity in units, or <see cref="WholeNumbers.Unlimited"/>; 0 if it is closed.</param>
internal readonly record struct LimitedLane(int Row, int Column, decimal Cost, long Least, long Most);

/// <summary>A problem's amounts and limits, counted in its unit. An upper limit is rounded down, and a lower one up.</summary>
internal sealed class WholeAmounts
{
    private readonly Problem problem;

    /// <exception cref="ExchangeException">An amount has too many digits.</exception>
    public WholeAmounts(Problem problem)
    {
        this.problem = problem;
        Supplies = [.. problem.Sources.Select(source => WholeNumbers.Count(source.Supply, problem.Unit))];
        Demands = [.. problem.Destinations.Select(destination => WholeNumbers.Count(destination.Demand, problem.Unit))];
        Surplus = Math.Max(0, WholeNumbers.Sum(Supplies) - WholeNumbers.Sum(Demands));
    }

    public long[] Supplies { get; }

    public long[] Demands { get; }

    /// <summary>The supply above the total demand, if any.</summary>
    public long Surplus { get; }

    /// <summary>Whether any place ships or takes a range of amounts other than a source's usual one.</summary>
    public static bool HasRanges(Problem problem) =>
        problem.Sources.Any(source => source.MustShip > 0)
            || problem.Destinations.Any(place => (place.UpTo ?? place.Demand) != place.Demand);

    public long MustShip(int source) => AtLeast(problem.Sources[source].MustShip);

    public long UpTo(int destination) => AtMost(problem.Destinations[destination].UpTo ?? problem.Destinations[destination].Demand);

    public long HubCapacity(int hub) => AtMost(problem.Hubs[hub].Capacity);

    /// <summary>The open lanes by row, and then the closed ones that have a minimum.</summary>
    public IEnumerable<LimitedLane> Lanes()
    {
        foreach ((int row, int column, decimal cost) in problem.FullCost.Figures())
        {
            if (problem.Follower is null || problem.IsOpen(row, column))
            {
                yield return new LimitedLane(
                    row, column, cost, AtLeast(problem.Minimum?[row, column] ?? 0), AtMost(problem.Capacity?[row, column]));
            }
        }

        foreach ((int row, int column, decimal least) in problem.Minimum?.Figures() ?? [])
        {
            if (least > 0 && !problem.IsOpen(row, column))
            {
                yield return new LimitedLane(row, column, 0, AtLeast(least), 0);
            }
        }
    }

    private long AtLeast(decimal amount) =>
        amount == 0 ? 0 : WholeNumbers.Count(amount - (amount % problem.Unit), problem.Unit) + (amount % problem.Unit == 0 ? 0 : 1);

    // People write a huge figure for "no limit".
    private long AtMost(decimal? amount) => amount is { } most && WholeNumbers.CanCount(most, problem.Unit)
        ? WholeNumbers.Count(most - (most % problem.Unit), problem.Unit)
        : WholeNumbers.Unlimited;
}
