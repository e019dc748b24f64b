namespace Stackhaul.Bench.Modes;

/// <summary>One table of the benchmark.</summary>
/// <param name="Name">Its word on the command line.</param>
/// <param name="Description">What it measures.</param>
/// <param name="Run">Measures cases with a time limit, and prints the table.</param>
/// <param name="Cases">The cases, unless others are given.</param>
/// <param name="Limit">The time limit in seconds, unless another is given.</param>
internal sealed record Mode(string Name, string Description, Action<Session, string[], double> Run, string[] Cases, double Limit = 30)
{
    public static readonly Mode[] All =
    [
        new("race", "Against the fastest MILP solver, at sizes that it can prove.", AgainstPeers.Race, Bench.Cases.Race),
        new("frontier", "Against the fastest MILP solver, at larger sizes.", AgainstPeers.Frontier, Bench.Cases.Frontier),
        new("classic", "No follower, against LEMON and OR-Tools' min cost flow.", AgainstPeers.Classic, Bench.Cases.Classic(1000, 3000)),
        new("images", "Pairs of images, against POT's emd.", DenseTables.AgainstPot, Bench.Cases.Images, Limit: 60),
        new("floats", "No follower: floats of full length, against whole numbers.", DenseTables.Floats, Bench.Cases.Classic(1000, 3000)),
        new("limits", "Lane limits, against the fastest MILP solver.", AgainstPeers.Limits, Bench.Cases.Limits),
        new("carriers", "Several carriers, against the fastest MILP solver.", AgainstPeers.Carriers, Bench.Cases.Carriers),
        new("networks", "Lists of lanes, hubs and chains, against each of LEMON's algorithms.", AgainstPeers.Networks, Bench.Cases.Networks),
        new("bonus", "Bonuses, against the fastest MILP solver.", AgainstPeers.Bonus, Bench.Cases.Bonus),
        new(
            "bonus-race",
            "The race's cost followers with bonuses, against the fastest MILP solver without them.",
            AgainstPeers.BonusRace,
            Array.FindAll(Bench.Cases.Race, name => Bench.Cases.Goal(name) == FollowerGoal.Cost)),
        new(
            "national",
            "Plans and bounds beside the MILP solvers' at one limit, on all cores.",
            AgainstPeers.AtLimit,
            Bench.Cases.National,
            Limit: 20),
        new(
            "pessimistic",
            "Pessimistic ties, against optimistic ones and the MILP solvers' time for those.",
            AgainstPeers.Pessimistic,
            Bench.Cases.Race),
        new("threads", "Two threads against one.", Alone.Threads, Bench.Cases.Frontier),
        new(
            "cluster",
            "Simulates 8, 64 and 512 workers. The limit is the time that the search is taken to need on one thread.",
            ManyWorkers.Simulate,
            ["cost-opposed-32x16+16-1"],
            Limit: 3600),
        new("huge", "A million times the amounts, plus noise.", Alone.HugeAmounts, Bench.Cases.Race, Limit: 10),
        new("scaling", "No follower: how the time grows with the lanes.", Alone.Scaling, Bench.Cases.Classic(100, 316, 1000, 3162)),
        new("gaps", "The best plan and the bound at a time limit, on all cores.", Alone.Gaps, Bench.Cases.Beyond, Limit: 20),
        new("large", "The same, on very large problems.", Alone.Gaps, ["cost-geo-200x1000+1000-1", "time-geo-200x1000+1000-1"], Limit: 10),
        new("long", "The same, for the memory of a long search.", Alone.Gaps, ["cost-uniform-100x50+50-1"], Limit: 300),
        new(
            "sweep",
            "Growing sizes, until a proof takes longer than the limit. A case is a follower and a family.",
            Alone.Sweep,
            ["cost-geo", "cost-uniform", "cost-opposed", "time-geo", "time-uniform", "time-opposed"],
            Limit: 5),
        new("memory", "The whole command's time and peak memory, beside LEMON's solve.", WholeCommand.Memory, Bench.Cases.Classic(3000)),
        new(
            "startup",
            "The whole command against an empty .NET program.",
            WholeCommand.StartUp,
            [Path.Combine(Tools.Repository, "examples", "paper-cost.json")]),
        new("chart", "Draws the saved results of race, frontier and classic.", (session, _, _) => AgainstPeers.DrawChart(session), []),
    ];

    public static Mode[] Headline => Array.FindAll(All, mode => mode.Name is "race" or "classic");
}
