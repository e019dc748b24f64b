namespace Stackhaul.Tests.Verification;

public class NetworkVerifierTests
{
    private const int LaneCount = 5;
    private const int LoadsPerLane = 3;

    private static readonly string[] Names = ["S", "T", "H", "D", "E"];

    [Fact]
    public void Of_all_loads_it_accepts_just_those_that_keep_every_limit_and_leave_the_least_unmet()
    {
        var options = new Assumptions { AllowShortage = true };
        (int valid, int tooShort) = (0, 0);
        for (int seed = 0; seed < 120; seed++)
        {
            (Problem problem, Lane[] lanes) = Network(seed);
            int[][] every = [.. Enumerable.Range(0, (int)Math.Pow(LoadsPerLane, LaneCount)).Select(Loads)];
            decimal? least = every.Min(loads => Unmet(problem, lanes, loads));
            foreach (int[] loads in every.Where((loads, index) => Unmet(problem, lanes, loads) is not null || index % 11 == 0))
            {
                Shipment[] plan = [.. lanes.Zip(loads, (lane, load) => new Shipment(IndexIn(problem.Senders, lane.From), IndexIn(problem.Receivers, lane.To), load))];
                Verdict verdict = Verifier.Verify(problem, new ProposedPlan(plan), options, TestContext.Current.CancellationToken);
                decimal? unmet = Unmet(problem, lanes, loads);
                Assert.True(verdict.IsValid == (unmet is not null && unmet == least), $"Seed {seed}: {string.Join(' ', loads)}");
                if (verdict.IsValid)
                {
                    Assert.Equal(plan.Sum(lane => problem.FullCost[lane.Source, lane.Destination] * lane.Quantity), verdict.LeaderCost);
                }

                (valid, tooShort) = (valid + (verdict.IsValid ? 1 : 0), tooShort + (unmet > least ? 1 : 0));
            }
        }

        Assert.InRange(Math.Min(valid, tooShort), 100, int.MaxValue);
    }

    private static int[] Loads(int number) =>
        [.. Enumerable.Range(0, LaneCount).Select(lane => number / (int)Math.Pow(LoadsPerLane, lane) % LoadsPerLane)];

    private static int IndexIn(IReadOnlyList<IPlace> places, string name) => places.Select(place => place.Name).ToList().IndexOf(name);

    private static (Problem, Lane[]) Network(int seed)
    {
        var random = new Random(seed);
        Lane[] lanes = [.. from start in Names from end in Names where start != end select new Lane(start, end, random.Next(5))];
        random.Shuffle(lanes);
        lanes = [.. lanes[..LaneCount].Select(lane => lane with { Capacity = random.Next(1, LoadsPerLane), Minimum = random.Next(12) / 11 })];
        ProblemBuilder builder = new ProblemBuilder()
            .Add(new Source("S", 2) { Cost = 3, MustShip = random.Next(6) / 5 })
            .Add(new Source("T", random.Next(3)) { Cost = 1 })
            .Add(new Hub("H") { Cost = 2, Capacity = random.Next(1, 4) })
            .Add(new Destination("D", 1) { UpTo = random.Next(1, 3) })
            .AddDestination("E", 2);
        Array.ForEach(lanes, lane => builder.Add(lane));
        return (builder.Build(), lanes);
    }

    /// <summary>The demand that some loads leave unmet; null if they break a limit.</summary>
    private static decimal? Unmet(Problem problem, Lane[] lanes, int[] loads)
    {
        int Leaving(IPlace place) => loads.Where((_, lane) => lanes[lane].From == place.Name).Sum();
        int Kept(IPlace place) => loads.Where((_, lane) => lanes[lane].To == place.Name).Sum() - Leaving(place);
        bool keepsLimits = lanes.Zip(loads).All(pair => pair.Second >= pair.First.Minimum && pair.Second <= pair.First.Capacity)
            && problem.Sources.All(place => -Kept(place) >= place.MustShip && -Kept(place) <= place.Supply)
            && problem.Hubs.All(place => Kept(place) == 0 && Leaving(place) <= place.Capacity)
            && problem.Destinations.All(place => Kept(place) >= 0 && Kept(place) <= (place.UpTo ?? place.Demand));
        return keepsLimits ? problem.Destinations.Sum(place => Math.Max(0, place.Demand - Kept(place))) : null;
    }
}
