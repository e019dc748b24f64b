namespace Stackhaul.Verification;

/// <summary>What an item on each lane costs each party, exactly, once a plan's bonuses are counted.</summary>
internal sealed class Tariff
{
    private readonly Dictionary<(int Source, int Destination), Exact> bonuses = [];

    public Tariff(Problem problem, IEnumerable<Bonus> promised)
    {
        Problem = problem;
        foreach ((int source, int destination, decimal perItem) in promised)
        {
            bonuses[(source, destination)] = BonusOn(source, destination) + perItem;
        }
    }

    public Problem Problem { get; }

    /// <summary>What the leader pays for the lane itself and in bonus.</summary>
    public Exact LaneCost(int source, int destination) => WithBonus(Problem.Cost[source, destination], source, destination, sign: 1);

    /// <summary>The same with the source's own cost, which also depends on the follower's choice of a lane.</summary>
    public Exact LeaderCost(int source, int destination) =>
        Problem.Sources[source].Cost is var own && own == 0 ? LaneCost(source, destination) : LaneCost(source, destination) + own;

    /// <summary>A cost follower's own cost, less its bonus.</summary>
    public Exact FollowerCost(int source, int destination) =>
        WithBonus(Problem.FollowerFigure(source, destination), source, destination, sign: -1);

    public IReadOnlyList<Bonus> Bonuses() =>
    [
        .. bonuses.Where(lane => lane.Value.Sign > 0)
            .OrderBy(lane => lane.Key)
            .Select(lane => new Bonus(lane.Key.Source, lane.Key.Destination, lane.Value.ToDecimal())),
    ];

    private Exact BonusOn(int source, int destination) => bonuses.GetValueOrDefault((source, destination));

    private Exact WithBonus(decimal? figure, int source, int destination, int sign) =>
        bonuses.Count == 0 ? figure.GetValueOrDefault() : figure.GetValueOrDefault() + (BonusOn(source, destination) * (decimal)sign);
}
