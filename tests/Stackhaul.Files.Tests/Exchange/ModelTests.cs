using System.Globalization;
using Stackhaul.Files.Exchange;
using static Stackhaul.Files.Tests.Exchange.ExchangeSamples;

namespace Stackhaul.Files.Tests.Exchange;

public class ModelTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(FollowerGoal.Cost)]
    [InlineData(FollowerGoal.Time)]
    public void Lp_HasOurOptimum(FollowerGoal? goal)
    {
        int followerMatters = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            Problem problem = Awkward(seed, goal);
            Solution ours = Solve(problem);
            Assert.Equal((seed, ours.Plan?.LeaderCost), (seed, Glpsol.Optimum("--lp", TextOf(problem, ExchangeWriter.WriteLp))));
            followerMatters += ours.Plan?.LeaderCost > ours.CentralizedPlan?.LeaderCost ? 1 : 0;
        }

        Assert.True(goal is null || followerMatters > 30);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(FollowerGoal.Cost)]
    [InlineData(FollowerGoal.Time)]
    public void Lp_WithLimitsCarriersAndRanges_HasOurOptimum(FollowerGoal? goal)
    {
        int followerMatters = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            Problem problem = WideSamples.Limited(seed, goal);
            Solution ours = Solve(problem);
            Assert.Equal((seed, ours.Plan?.LeaderCost), (seed, Glpsol.Optimum("--lp", TextOf(problem, ExchangeWriter.WriteLp))));
            followerMatters += ours.Plan?.LeaderCost > ours.CentralizedPlan?.LeaderCost ? 1 : 0;
        }

        Assert.True(goal is null || followerMatters > 10, $"{followerMatters}");
    }

    [Fact]
    public void LpAndMps_OfANetwork_HaveOurOptimum()
    {
        int solved = 0;
        for (int seed = 0; seed < 120; seed++)
        {
            Problem problem = WideSamples.Network(seed);
            decimal? ours = null;
            Assert.True(Record.Exception(() => ours = Solve(problem).Plan?.LeaderCost) is null or ProblemException);
            (string format, Action<Problem, Stream> write) =
                seed % 2 == 0 ? ("--lp", ExchangeWriter.WriteLp) : ("--freemps", (Action<Problem, Stream>)ExchangeWriter.WriteMps);
            Assert.Equal((seed, ours), (seed, Glpsol.Optimum(format, TextOf(problem, write))));
            solved += ours is null ? 0 : 1;
        }

        Assert.InRange(solved, 30, 110);
    }

    [Fact]
    public void TheCoarseBigMsOfVeryLargeProblems_AreValidToo()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var shipping = new ShippingModel(Sample(seed, FollowerGoal.Cost), wholeShipments: false);
            CostCertificate.AddTo(shipping, mostSteps: 0);
            using var text = new StringWriter();
            LpWriter.Write(shipping.Model, text);
            Assert.Equal((seed, Solve(shipping.Problem).Plan?.LeaderCost), (seed, Glpsol.Optimum("--lp", text.ToString())));
        }
    }

    [Theory]
    [InlineData(FollowerGoal.Cost, ProblemFamily.Geo)]
    [InlineData(FollowerGoal.Cost, ProblemFamily.Opposed)]
    [InlineData(FollowerGoal.Time, ProblemFamily.Uniform)]
    [InlineData(FollowerGoal.Time, ProblemFamily.Opposed)]
    public void Lp_OfAGeneratedProblem_HasOurOptimum(FollowerGoal goal, ProblemFamily family)
    {
        Problem problem =
            ProblemGenerator.Generate(new GeneratorOptions { Follower = goal, Family = family, Sources = 6, Destinations = 8 });
        string text = TextOf(problem, ExchangeWriter.WriteLp);
        Assert.Equal(Solve(problem).Plan.LeaderCost, Glpsol.Optimum("--lp", text));
        Assert.All(text.Split('\n'), line => Assert.InRange(line.Length, 0, 254));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(FollowerGoal.Cost)]
    [InlineData(FollowerGoal.Time)]
    public void Mps_WithoutItsAux_IsTheCentralizedProblem(FollowerGoal? goal)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            Problem problem = Sample(seed, goal);
            Assert.Equal(Solve(problem).CentralizedPlan?.LeaderCost, Glpsol.Optimum("--freemps", TextOf(problem, ExchangeWriter.WriteMps)));
        }
    }

    [Theory]
    [InlineData(FollowerGoal.Cost)]
    [InlineData(FollowerGoal.Time)]
    public void Aux_DescribesAFollower_ThatAgreesWithOurPlan(FollowerGoal goal)
    {
        for (int seed = 0; seed < 80; seed++)
        {
            Problem problem = Sample(seed, goal);
            if (Solve(problem).Plan is not { } plan)
            {
                continue;
            }

            string[] aux = TextOf(problem, (_, stream) => ExchangeWriter.WriteAux(problem, stream, "a.mps")).Split('\n');
            string[] Between(string section) =>
                [.. aux.SkipWhile(line => line != $"@{section}BEGIN").Skip(1).TakeWhile(line => line != $"@{section}END")];
            var objective = Between("VARS").Select(line => line.Split(' '))
                .ToDictionary(words => words[0], words => long.Parse(words[1], CultureInfo.InvariantCulture));
            Assert.Equal(["@NUMVARS", $"{objective.Count}", "@NUMCONSTRS", $"{Between("CONSTRS").Length}"], aux[..4]);

            Dictionary<string, decimal> ours =
                plan.Shipments.ToDictionary(s => $"x_{s.Source + 1}_{s.Destination + 1}", s => s.Quantity / problem.Unit);
            for (int source = 0; source < problem.Sources.Count; source++)
            {
                ours[$"x_{source + 1}_{problem.Destinations.Count + 1}"] = plan.Unshipped[source] / problem.Unit;
                foreach ((int carrier, CarrierShare share) in plan.Carriers.Index())
                {
                    ours[$"hand_{source + 1}_{carrier + 1}"] = share.HandOver[source] / problem.Unit;
                }
            }

            // Held to all of our shipments, the follower does as well as when it is free to choose its own.
            string mps = TextOf(problem, ExchangeWriter.WriteMps);
            decimal? BestWith(Func<string, bool> isFixed) =>
                Glpsol.Optimum("--freemps", FollowersProgram(mps, objective, Between("CONSTRS"), ours, isFixed));
            decimal? free = BestWith(column => !objective.ContainsKey(column));
            Assert.NotNull(free);
            Assert.Equal(free, BestWith(column => column.StartsWith("x_", StringComparison.Ordinal)));
        }
    }

    [Fact]
    public void NumbersThatADoubleCannotHold_AreRefused()
    {
        static Problem With(decimal amount = 1, decimal cost = 1, decimal followerCost = 1) => new(
            [new Source("A", amount)], [new Destination("B", amount, Party.Follower)], LaneTable.FromRows([cost]), new Follower(FollowerGoal.Cost, LaneTable.FromRows([followerCost])));
        Problem[] problems = [With(amount: 1e15m), With(amount: 7e28m), With(cost: 1e20m), With(amount: 1e-20m, cost: 1e-20m), With(followerCost: 1.234567890123456m)];
        Assert.All(problems, problem => Assert.Throws<ExchangeException>(() => TextOf(problem, ExchangeWriter.WriteLp)));
    }

    private static Problem Sample(int seed, FollowerGoal? goal) => seed % 2 == 0 ? Awkward(seed, goal) : WideSamples.Limited(seed, goal);

    /// <summary>The MPS file with only the follower's rows and objective, and some columns fixed at our plan's values.</summary>
    private static string FollowersProgram(
        string mps, Dictionary<string, long> objective, string[] rows, Dictionary<string, decimal> plan, Func<string, bool> isFixed) =>
        string.Join('\n', mps.Split('\n').Select(line => line.Split(' ') switch
        {
            ["", "E" or "L" or "G", var row] when !rows.Contains(row) => $" N {row}",
            ["", var column, "cost", _] => FormattableString.Invariant($" {column} cost {objective.GetValueOrDefault(column)}"),
            ["", "UP", var set, var column, _] when isFixed(column) => FormattableString.Invariant($" FX {set} {column} {plan.GetValueOrDefault(column)}"),
            ["", "LO", _, var column, _] when isFixed(column) => "*",
            _ => line,
        }));
}
