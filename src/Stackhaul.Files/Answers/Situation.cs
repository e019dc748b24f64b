using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>Who holds what, who needs what, and who decides. Every answer opens with it, so that a misread file shows at once.</summary>
internal sealed class Situation(Problem problem)
{
    private const int MostCarriersNamed = 6;

    private readonly Exact supply = Exact.Sum(problem.Sources, source => source.Supply);
    private readonly Exact demand = Exact.Sum(problem.Destinations, destination => destination.Demand);
    private readonly bool demandsAreFloors = problem.Destinations.Any(destination => destination.UpTo > destination.Demand);

    public string? Name => string.IsNullOrWhiteSpace(problem.Options.Name) ? null : problem.Options.Name;

    /// <summary>"2 sources hold 150, and 4 destinations need 150."</summary>
    public Sentence Size
    {
        get
        {
            string sources = Wording.Count(problem.Sources.Count, "source", "hold");
            string hubs = problem.Hubs.Count == 0 ? "" : $", {Wording.Count(problem.Hubs.Count, "hub")} can pass goods on";
            if (!demandsAreFloors)
            {
                return $"{sources} {supply}{hubs}, and {Wording.Count(problem.Destinations.Count, "destination", "need")} {demand}.";
            }

            Exact most = Exact.Sum(problem.Destinations, destination => destination.UpTo ?? destination.Demand);
            return $"{sources} {supply}{hubs}, and {Wording.Count(problem.Destinations.Count, "destination", "take")} between {demand} and {most}.";
        }
    }

    /// <summary>The size, the roles and each rule that applies.</summary>
    public Sentence Paragraph => Sentence.Join(Size, Roles(), SurplusRule(), LaneLimits(), MustShip(), Goal(), PlaceCosts());

    /// <summary>Who decides where the surplus stays; null if there is none, or no carrier.</summary>
    public Party? SurplusDecider => problem.Follower is not null && Surplus.Sign > 0 ? problem.Surplus : null;

    private string InUnit => problem.Options.DistanceUnit is { } unit ? " in " + unit : "";

    private Exact Surplus => supply - demand;

    /// <summary>What you do with the carrier's stock: "leave" or "hand over".</summary>
    public static string StockVerb(Problem problem) => problem.Surplus == Party.Leader ? "hand over" : "leave";

    private Sentence Roles()
    {
        if (problem.Follower is not { } follower)
        {
            return $"You choose every shipment: there is no carrier.";
        }

        int theirs = problem.Carriers.Sum(carrier => carrier.Destinations.Count), yours = problem.Destinations.Count - theirs;
        Sentence? first = Sentence.If(yours > 0, $"You serve {Format.Number(yours)} of them.");
        string rest = yours == 0 ? "them all" : theirs == 1 ? "the other" : $"the other {Format.Number(theirs)}";
        string then = yours > 0 ? "then " : "";
        string lanes = "the lanes that " + (follower.Goal == FollowerGoal.Cost ? "cost it least" : "keep its longest trip shortest");
        string carriers = Wording.Count(problem.Carriers.Count, "carrier");
        Sentence reply = problem.Carriers.Count == 1
            ? Sentence.Of($"The carrier{Names()} {then}serves {rest} from the stock that you {StockVerb(problem)}, and picks {lanes}.")
            : $"{carriers}{Names()} {then}serve {rest}. Each picks {lanes}, from the stock that you hand it.";
        return Sentence.Join(first, reply, Sentence.If(problem.Options.Measure == Measure.Cost, $"You pay for every shipment."));
    }

    /// <summary>The carriers' names in brackets, if they have any and are few.</summary>
    private Sentence? Names()
    {
        if (problem.Carriers is [{ Name: null }] || problem.Carriers.Count > MostCarriersNamed)
        {
            return null;
        }

        Sentence names = $" (";
        foreach (Carrier carrier in problem.Carriers)
        {
            names = $"{names}{new UserName(carrier.Name ?? "one with no name")}{(carrier == problem.Carriers[^1] ? ")" : ", ")}";
        }

        return names;
    }

    private Sentence? SurplusRule() => SurplusDecider switch
    {
        Party.Leader => Sentence.Of($"You hand over just what is needed, and choose where the surplus of {Surplus} stays."),
        Party.Follower => $"The carrier may draw on all that you leave, so it chooses where the surplus of {Surplus} stays.",
        _ => Sentence.If(Surplus.Sign > 0 && !demandsAreFloors, $"The surplus of {Surplus} stays at the sources."),
    };

    private Sentence? LaneLimits()
    {
        string[] limits =
        [
            .. problem.Capacity is { Count: > 0 and var most } ? [$"a capacity on {Wording.Count(most, "lane")}"] : (string[])[],
            .. problem.Minimum is { Count: > 0 and var least } ? [$"a minimum on {Wording.Count(least, "lane")}"] : (string[])[],
        ];
        return Sentence.If(limits.Length > 0, $"There is {Wording.Series(limits)}.");
    }

    private Sentence? MustShip()
    {
        Source[] bound = [.. problem.Sources.Where(source => source.MustShip > 0)];
        return Sentence.If(
            bound.Length > 0,
            $"{Wording.Count(bound.Length, "source")} must ship at least {Exact.Sum(bound, source => source.MustShip)}.");
    }

    private Sentence? Goal() => problem.Options.Measure switch
    {
        Measure.Profit => Sentence.Of($"You want the most profit, over every shipment."),
        Measure.Distance => $"The lanes' figures are distances{InUnit}, so a total is distance times quantity, and not money.",
        _ => null,
    };

    private Sentence? PlaceCosts()
    {
        string? places = (problem.Sources.Any(source => source.Cost != 0), problem.Hubs.Any(hub => hub.Cost != 0)) switch
        {
            (true, true) => "source or hub",
            (true, false) => "source",
            (false, true) => "hub",
            _ => null,
        };
        string counts = problem.Options.Measure == Measure.Profit ? "is net of" : "includes";
        return Sentence.If(
            places is not null,
            $"A lane's {Terms.Of(problem).Noun} {counts} the cost per item of the {places} that it leaves.");
    }
}
