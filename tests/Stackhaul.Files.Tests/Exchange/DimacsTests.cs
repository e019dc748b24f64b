using System.Globalization;
using System.Text;
using Stackhaul.Files.Exchange;
using static Stackhaul.Files.Tests.Exchange.ExchangeSamples;

namespace Stackhaul.Files.Tests.Exchange;

public class DimacsTests
{
    [Fact]
    public void Glpsol_FindsOurOptimum()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            Problem problem = Awkward(seed, goal: null);
            string text = TextOf(problem, ExchangeWriter.WriteDimacs);
            decimal costUnit = decimal.Parse(text.Split("cost-unit ")[1].Split('\n')[0], CultureInfo.InvariantCulture);
            Assert.Equal((seed, Solve(problem).Plan?.LeaderCost), (seed, Glpsol.Optimum("--mincost", text) * problem.Unit * costUnit));
        }
    }

    [Fact]
    public void TheWiderModel_HasTheOptimumOfItsLp_AsWrittenAndAsReadBack()
    {
        int solved = 0;
        for (int seed = 0; seed < 160; seed++)
        {
            Problem problem = seed % 2 == 0 ? WideSamples.Network(seed) : WideSamples.Limited(seed, goal: null);
            decimal? expected = LpOptimum(problem);
            string text = null;
            if (Record.Exception(() => text = TextOf(problem, ExchangeWriter.WriteDimacs)) is { } refusal)
            {
                Assert.True(refusal is ExchangeException or ProblemException && expected is null, $"Seed {seed}: {refusal}");
                continue;
            }

            Assert.Equal((seed, expected), (seed, Glpsol.Optimum("--mincost", text) * new FlowNetwork(problem).MoneyUnit));
            Problem back = Read(text).Problem;
            Assert.Equal((seed, expected, problem.Options.Measure), (seed, LpOptimum(back), back.Options.Measure));
            solved += expected is null ? 0 : 1;
        }

        Assert.InRange(solved, 50, 150);
    }

    [Fact]
    public void AnyMinimumCostFlow_KeepsItsOptimum_WithLoopsParallelArcsAndLowerBounds()
    {
        int solved = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            int[] flows = new int[random.Next(1, 6)];
            for (int moved = random.Next(9); moved > 0; moved--)
            {
                flows[random.Next(flows.Length)]++;
                flows[random.Next(flows.Length)]--;
            }

            var arcs = Enumerable.Range(0, random.Next(1, 14))
                .Select(_ => (From: random.Next(flows.Length), To: random.Next(flows.Length), Least: new[] { 0, 0, 0, 0, 1, -3 }[random.Next(6)]))
                .Select(ends => new Arc(ends.From, ends.To, ends.Least, ends.Least + random.Next(9), random.Next(-4, 9))).ToList();
            string text = FormattableString.Invariant($"p min {flows.Length} {arcs.Count}\n")
                + string.Concat(flows.Select((flow, node) => FormattableString.Invariant($"n {node + 1} {flow}\n")))
                + string.Concat(
                    arcs.Select(arc => FormattableString.Invariant($"a {arc.From + 1} {arc.To + 1} {arc.Least} {arc.Most} {arc.Cost}\n")));
            decimal? expected = Glpsol.Optimum("--lp", ArcByArc(flows, arcs));
            Problem problem = Read(text).Problem;
            Assert.Equal((seed, expected), (seed, LpOptimum(problem)));
            solved += expected is null ? 0 : 1;
        }

        Assert.InRange(solved, 50, 140);
    }

    [Fact]
    public void AWrittenProblem_ComesBack()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            Problem problem = Awkward(seed, goal: null);
            Problem back = Read(TextOf(problem, ExchangeWriter.WriteDimacs)).Problem;
            Assert.Equal(problem.Sources, back.Sources);
            Assert.Equal(problem.Destinations, back.Destinations);
            Assert.Equal(problem.Unit, back.Unit);
            Assert.Equal(Cells(problem.Cost), Cells(back.Cost));
        }
    }

    [Fact]
    public void AForeignFile_MayHaveAnyOrderOfNodes_UnlimitedClosedAndParallelArcs()
    {
        ReadResult read = Read("c net\r\n\r\np\tmin 9 6\r\nn 7 5\r\nn 2 -3\r\nn 1 +4\r\nn 4 -4.5\r\na 7 2 0 -1 1\r\na 7 2 0 9 8\r\na 7 2 0 9 6\r\na 7 4 0 0 1\r\na 1 2 0 3 -2\r\na 1 4 0 4 1.5e1\r\n");
        Assert.Equal([new Source("Node 1", 4), new Source("Node 7", 5)], read.Problem.Sources);
        Assert.Equal([new Destination("Node 2", 3), new Destination("Node 4", 4.5m)], read.Problem.Destinations);
        Assert.Equal([-2, 15, 1, null], Cells(read.Problem.Cost));
        Assert.Contains("several arcs for 1 lane", Assert.Single(read.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("p min 2 2\nn 1 4\nn 2 -4\na 1 2 0 4 1", "promises 2 arcs, but there are 1")]
    [InlineData("p min 2 1\nn 1 4\nn 2 -4\na 1 3 0 4 1", "line 4: a node's number is \"3\"")]
    [InlineData("p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 4 NaN", "line 4: the arc's cost is \"NaN\"")]
    [InlineData("p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 4 1e40", "line 4: the arc's cost is 1e40")]
    [InlineData("p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 4 1 7", "line 4: the line goes on")]
    [InlineData("p min 2 0\nn 1 4\nn 1 4", "line 3: node 1 has a second n line")]
    [InlineData("p min 2000000000 0", "no sources")]
    [InlineData("p max 2 1", "line 1: this is not a minimum-cost flow problem")]
    public void WhatIsNoMinimumCostFlow_IsRefusedWithItsPlace(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text, "net.min")).Message, StringComparison.Ordinal);

    [Fact]
    public void ADamagedFile_GivesAProblemOrAnInputError()
    {
        const string Letters = "0123456789 -+.e\"\\\nacnp";
        var random = new Random(1);
        for (int seed = 0; seed < 3000; seed++)
        {
            char[] text = [.. TextOf(Awkward(seed % 20, goal: null), ExchangeWriter.WriteDimacs)];
            text[random.Next(text.Length)] = Letters[random.Next(Letters.Length)];
            Exception fault =
                Record.Exception(() => Read(new string(text, 0, seed % 5 == 0 ? random.Next(text.Length) : text.Length), "net.min"));
            Assert.True(fault is null or InputException, fault?.ToString());
        }
    }

    [Fact]
    public void AFollower_OrANumberPast32Bits_IsRefused()
    {
        static Problem With(decimal supply, decimal cost) =>
            new([new Source("A", supply)], [new Destination("B", 1)], LaneTable.FromRows([cost]));
        Problem[] problems = [Awkward(1, FollowerGoal.Cost), With(3e9m, 1), With(1, 3e9m), With(1, 3.000000001m)];
        Assert.All(problems, problem => Assert.Throws<ExchangeException>(() => TextOf(problem, ExchangeWriter.WriteDimacs)));
    }

    private static decimal? LpOptimum(Problem problem) => Glpsol.Optimum("--lp", TextOf(problem, ExchangeWriter.WriteLp));

    /// <summary>A flow problem as its definition has it, since glpsol reads no DIMACS file with a least flow below 0.</summary>
    private static string ArcByArc(int[] flows, List<Arc> arcs)
    {
        var model = new LinearModel();
        arcs.ForEach(arc => model.AddColumn($"a{model.Columns.Count}", arc.Least, arc.Most, isWhole: false, arc.Cost));
        for (int node = 0; node < flows.Length; node++)
        {
            Term[] net = [.. arcs.Select((arc, column) => new Term((arc.From == node ? 1 : 0) - (arc.To == node ? 1 : 0), column))];
            model.AddRow($"n{node}", net, Sense.Exactly, flows[node]);
        }

        using var text = new StringWriter();
        LpWriter.Write(model, text);
        return text.ToString();
    }

    private static ReadResult Read(string text, string name = "standard input") =>
        ProblemReader.Read([InputFile.FromStream(name, new MemoryStream(Encoding.UTF8.GetBytes(text)))]);

    private static decimal?[] Cells(LaneTable table) =>
        [.. from row in Enumerable.Range(0, table.Rows) from column in Enumerable.Range(0, table.Columns) select table[row, column]];
}
