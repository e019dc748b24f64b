using Stackhaul.Tests.Support;

namespace Stackhaul.Tests.Verification;

/// <summary>The verifier and the responder with lane limits, several carriers, source costs and bonuses, against every plan.</summary>
public class WiderReplyTests
{
    private const int Seeds = 600;
    private const int PlansPerSeed = 6;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(FollowerGoal.Cost, TieRule.Optimistic)]
    [InlineData(FollowerGoal.Cost, TieRule.Pessimistic)]
    [InlineData(FollowerGoal.Time, TieRule.Optimistic)]
    [InlineData(FollowerGoal.Time, TieRule.Pessimistic)]
    public void Both_find_the_reply_that_each_carrier_would_choose(FollowerGoal goal, TieRule ties)
    {
        var assumptions = new Assumptions { Ties = ties, AllowShortage = true };
        List<FaultKind> found = [];
        foreach ((int seed, Problem problem, EveryPlan every, Shipment[] plan) in Cases(goal))
        {
            Bonus[] bonuses = goal == FollowerGoal.Cost && seed % 2 == 0 ? SomeBonuses(problem, seed) : [];
            var proposed = new ProposedPlan(plan) { Bonuses = bonuses };
            (Shipment[] chosen, List<FaultKind> expected) = (plan, []);
            foreach (Carrier carrier in problem.Carriers)
            {
                Shipment[] reply = every.Reply(chosen, carrier, bonuses, ties);
                expected.AddRange(
                    !every.IsBestFor(chosen, carrier, bonuses) ? [FaultKind.BetterReply]
                    : every.Cost(reply, bonuses) != every.Cost(chosen, bonuses) ? [FaultKind.TieRule]
                    : []);
                chosen = reply;
            }

            Verdict verdict = Verifier.Verify(problem, proposed, assumptions, Token);
            Assert.True(
                expected.SequenceEqual(verdict.Faults.Select(fault => fault.Kind)), $"Seed {seed}: {string.Join(' ', verdict.Faults)}");
            Assert.Equal(every.Cost(plan, bonuses), verdict.LeaderCost);
            Assert.Equal(every.Cost(chosen, bonuses), verdict.BetterReply?.LeaderCost ?? verdict.LeaderCost);
            found.AddRange(expected);

            bool saysNothingOfTheHandOver = problem.Surplus == Party.Leader
                && plan.All(lane => problem.CarrierOf(lane.Destination) is null);
            if (!saysNothingOfTheHandOver)
            {
                Plan answer = Responder.Respond(problem, proposed, assumptions, Token).Plan;
                Assert.Equal((seed, every.Cost(chosen, bonuses)), (seed, answer.LeaderCost));
                Assert.Equal(answer.LeaderCost, answer.Details.Sum(shipment => shipment.Cost));
                Assert.Equal(answer.FollowerObjective, answer.Carriers.Sum(share => share.Objective));
                Assert.Empty(Verifier.Verify(problem, ProposedPlan.From(answer), assumptions, Token).Faults);
            }
        }

        Assert.InRange(found.Count(kind => kind == FaultKind.BetterReply), 50, int.MaxValue);
        Assert.InRange(found.Count(kind => kind == FaultKind.TieRule), 5, int.MaxValue);
    }

    [Fact]
    public void The_least_bonuses_make_the_plan_a_best_reply_and_no_cheaper_ones_do()
    {
        const decimal DearestToTry = 9;
        int tried = 0;
        foreach ((int seed, Problem problem, EveryPlan every, Shipment[] plan) in Cases(FollowerGoal.Cost))
        {
            bool Persuade(IReadOnlyList<Bonus> bonuses) => problem.Carriers.All(carrier => every.IsBestFor(plan, carrier, bonuses));
            Plan offer = Verifier.Verify(problem, new ProposedPlan(plan), new Assumptions { AllowShortage = true }, Token).LeastBonuses;
            Assert.Equal((seed, Persuade([])), (seed, offer is null));
            if (offer is null)
            {
                continue;
            }

            Assert.True(Persuade(offer.Bonuses), $"Seed {seed}");
            Assert.Equal(every.Cost(plan, []) + offer.BonusCost, offer.LeaderCost);
            if (offer.BonusCost <= DearestToTry)
            {
                Shipment[] carried = [.. plan.Where(lane => problem.CarrierOf(lane.Destination) is not null)];
                Assert.False(BonusesUpTo(offer.BonusCost - 1, carried).Any(Persuade), $"Seed {seed}");
                tried++;
            }
        }

        Assert.InRange(tried, 50, int.MaxValue);
    }

    [Fact]
    public void Broken_limits_and_misplaced_bonuses_are_named()
    {
        Problem problem = PaperExamples.Cost
            .WithCapacity(LaneTable.FromRows([null, 9, null, null], [null, null, null, null]))
            .WithMinimum(LaneTable.FromRows([null, null, null, null], [null, null, null, 2]));
        var plan = new ProposedPlan(PaperExamples.PrintedPlan) { Bonuses = [new(0, 0, 1), new(0, 2, -1)] };
        Assert.Equal(
            [
                "North → Birch carries 10, but its capacity is 9.",
                "South → Dale carries 0, but its minimum is 2.",
                "North → Ash has a bonus of 1, but no carrier serves that destination.",
                "North → Cedar has a bonus of -1, which is below zero.",
            ],
            Verifier.Verify(problem, plan, cancellation: Token).Faults.Select(fault => fault.Message));
    }

    [Fact]
    public void Each_of_several_carriers_must_be_handed_just_what_it_delivers()
    {
        Problem problem = PaperExamples.Cost.WithDestinations(
            PaperExamples.Cost.Destinations.Select(place => place.Name == "Dale" ? place with { Carrier = "Red" } : place));
        Response Respond(decimal toCedar, decimal toDale) =>
            Responder.Respond(problem, new ProposedPlan([.. PaperExamples.PrintedPlan[..2], new(0, 2, toCedar), new(0, 3, toDale), new(1, 2, 50)]), null, Token);

        Assert.Equal([[40, 50], [30, 0]], Respond(40, 30).Plan.Carriers.Select(share => share.HandOver.ToArray()));
        Assert.Equal((30, 29), (Respond(40, 29).Infeasibility.Demand, Respond(40, 29).Infeasibility.Supply));
        Assert.Contains(
            "1 more than Red can deliver", Assert.Throws<ProblemException>(() => Respond(39, 31)).Fault, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cancelled_reply_is_abandoned() => Assert.Throws<OperationCanceledException>(() =>
        Responder.Respond(PaperExamples.Cost, new ProposedPlan(PaperExamples.PrintedPlan), null, new CancellationToken(canceled: true)));

    private static IEnumerable<(int Seed, Problem Problem, EveryPlan Every, Shipment[] Plan)> Cases(FollowerGoal goal)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            Problem problem = SmallProblems.Make(seed, goal, mostSources: 3, mostPerParty: 3, mostDemand: 3).WithLimits(seed);
            problem = goal == FollowerGoal.Cost && seed % 3 == 0 ? problem.WithCarriers(seed) : problem;
            problem = seed % 4 == 0 ? problem.WithProfitAndSourceCosts(seed) : problem;
            if (problem.Destinations.Sum(place => place.Demand) > 9)
            {
                continue;
            }

            var every = new EveryPlan(problem);
            foreach (Shipment[] plan in every.Plans.Length == 0 ? [] : new Random(seed).GetItems(every.Plans, PlansPerSeed).Distinct())
            {
                yield return (seed, problem, every, plan);
            }
        }
    }

    private static Bonus[] SomeBonuses(Problem problem, int seed)
    {
        var random = new Random(seed);
        return
        [
            .. problem.Cost.Figures()
                .Where(lane => problem.FollowerFigure(lane.Row, lane.Column) is not null && random.Next(3) == 0)
                .Select(lane => new Bonus(lane.Row, lane.Column, random.Next(1, 8) / 2m)),
        ];
    }

    /// <summary>Every choice of whole bonuses on some lanes that costs at most a sum.</summary>
    private static IEnumerable<Bonus[]> BonusesUpTo(decimal sum, Shipment[] lanes) => lanes is [var first, .. var rest]
        ? Enumerable.Range(0, (int)(sum / first.Quantity) + 1).SelectMany(perItem =>
            BonusesUpTo(sum - (perItem * first.Quantity), rest).Select(others => (Bonus[])[new(first.Source, first.Destination, perItem), .. others]))
        : [[]];
}
