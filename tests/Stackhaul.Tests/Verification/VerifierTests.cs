using Stackhaul.Tests.Support;

namespace Stackhaul.Tests.Verification;

public class VerifierTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(SeededCases.Kinds), MemberType = typeof(SeededCases))]
    public void Of_all_feasible_replies_it_accepts_just_those_that_the_follower_would_choose(FollowerGoal? goal, TieRule ties) =>
        SeededCases.Check(goal, ties, 200, (problem, options) =>
    {
        foreach (Leftover leftover in EveryLeftover.Of(problem, options.AllowShortage).Values.Take(6))
        {
            foreach (Way reply in leftover.Replies.Take(40))
            {
                Verdict verdict = Verifier.Verify(problem, leftover.With(reply), options, Token);
                FaultKind[] expected = reply.Objective > leftover.BestObjective ? [FaultKind.BetterReply]
                    : leftover.Own.Cost + reply.Cost != leftover.Cost(ties) ? [FaultKind.TieRule]
                    : [];
                Assert.Equal(expected, verdict.Faults.Select(fault => fault.Kind));
                Assert.Equal(leftover.Own.Cost + reply.Cost, verdict.LeaderCost);
                Assert.Equal(verdict.IsValid, verdict.BetterReply is null);
                if (verdict.BetterReply is { } better)
                {
                    Assert.Equal((leftover.Cost(ties), leftover.ShownObjective), (better.LeaderCost, better.FollowerObjective.Value));
                    Assert.Equal(leftover.Amounts, better.Leftover);
                    Assert.Empty(Verifier.Verify(problem, ProposedPlan.From(better), options, Token).Faults);
                }
            }
        }
    });

    [Theory]
    [InlineData(FollowerGoal.Cost)]
    [InlineData(FollowerGoal.Time)]
    public void Its_better_reply_is_the_responders_with_huge_amounts_and_wide_costs(FollowerGoal goal)
    {
        var noise = new Random(1);
        Problem problem = ProblemGenerator.Generate(new GeneratorOptions { Follower = goal, Sources = 20, Destinations = 40 });
        foreach (Problem changed in new[] { problem.Changed(amount: x => (x * 1e13m) + noise.Next(9)), problem.Changed(cost: x => x * 1e19m, figure: x => x + 1e-20m) })
        {
            var options = new SolveOptions { AllowShortage = true, TimeLimit = TimeSpan.Zero };
            var dictated = new ProposedPlan(Solver.Solve(changed, options, Token).CentralizedPlan.Shipments);
            Plan expected = Responder.Respond(changed, dictated, options, Token).Plan;
            Plan better = Verifier.Verify(changed, dictated, options, Token).BetterReply;
            Assert.Equal((expected.LeaderCost, expected.FollowerObjective), (better.LeaderCost, better.FollowerObjective));
        }
    }

    [Fact]
    public void The_plan_that_the_paper_prints_is_valid_though_not_the_cheapest()
    {
        Verdict verdict = Verify(PaperExamples.Cost, new ProposedPlan(PaperExamples.PrintedPlan));
        Assert.Equal((true, 430, 220), (verdict.IsValid, verdict.LeaderCost, verdict.FollowerObjective));
    }

    [Fact]
    public void Each_wrong_amount_is_named()
    {
        Problem problem = PaperExamples.Cost.With(cost: LaneTable.FromRows([3, null, 5, 3], [1, 3, 2, 2]));
        Verdict verdict = Verify(problem, new ProposedPlan([.. PaperExamples.PrintedPlan, new(1, 3, 0.5m), new(0, 0, -1), new(0, 0, 1)]));
        Assert.Equal(
            [
                "North → Ash carries -1, which is below zero.",
                "North → Birch carries 10, but that lane is closed.",
                "South → Dale carries 0.5, which is no multiple of the unit 1.",
                "South ships 70.5, but has only 70.",
                "Dale gets 30.5, but needs 30.",
            ],
            verdict.Faults.Select(fault => fault.Message));
        Assert.Equal((false, null), (verdict.IsFeasible, verdict.LeaderCost));
    }

    [Fact]
    public void Stated_figures_must_be_exact()
    {
        Verdict verdict = Verify(
            PaperExamples.Cost, new ProposedPlan(PaperExamples.PrintedPlan) { LeaderCost = 430.0000000001m, FollowerObjective = 200 });
        Assert.Equal([FaultKind.StatedFigure, FaultKind.StatedFigure], verdict.Faults.Select(fault => fault.Kind));
        Assert.True(verdict.IsFeasible);
    }

    [Fact]
    public void A_cost_with_too_many_digits_need_only_be_rounded_right()
    {
        const decimal Third = 0.3333333333333333333333333333m;
        var problem = new Problem([new Source("A", 1_000_001)], [new Destination("B", 1_000_001)], LaneTable.FromRows([Third]));
        bool Accepts(decimal cost) => Verify(problem, new ProposedPlan([new(0, 0, 1_000_001)]) { LeaderCost = cost }).IsValid;
        Assert.Equal((true, false), (Accepts(Third * 1_000_001), Accepts(333333.66666666666666666m)));
    }

    [Fact]
    public void A_shortage_must_be_allowed_stated_truly_and_the_least_possible()
    {
        // Only A reaches Y, so sending A's item to X leaves more unmet than need be.
        var problem = new Problem([new Source("A", 1), new Source("B", 1)], [new Destination("X", 1), new Destination("Y", 2)], LaneTable.FromRows([1, 1], [1, null]));
        FaultKind[] Faults(ProposedPlan plan, bool allowed = true) =>
            [.. Verifier.Verify(problem, plan, new Assumptions { AllowShortage = allowed }, Token).Faults.Select(fault => fault.Kind)];
        var best = new ProposedPlan([new(0, 1, 1), new(1, 0, 1)]);

        Assert.Empty(Faults(best));
        Assert.Equal([FaultKind.Demand], Faults(best, allowed: false));
        Assert.Equal([FaultKind.Shortage], Faults(best with { Unmet = [new(1, 2)] }));
        Assert.Equal([FaultKind.Shortage], Faults(new ProposedPlan([new(0, 0, 1)])));
    }

    [Fact]
    public void An_unknown_place_is_bad_input() =>
        Assert.Throws<ProblemException>(() => Verify(PaperExamples.Cost, new ProposedPlan([new(2, 0, 1)])));

    private static Verdict Verify(Problem problem, ProposedPlan plan) => Verifier.Verify(problem, plan, cancellation: Token);
}
