using System.Globalization;
using System.Text;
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
    [InlineData("p min 3 2\nn 1 4\nn 3 -4\na 1 2 0 4 1\na 2 3 0 4 1", "line 5: node 2 both sends and receives")]
    [InlineData("p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 3 1", "line 4: the arc must carry from 0 to 3")]
    [InlineData("p min 2 1\nn 1 4\nn 2 -4\na 1 2 1 9 1", "line 4: the arc must carry from 1 to 9")]
    [InlineData("p min 2 2\nn 1 4\nn 2 -4\na 1 2 0 4 1", "promises 2 arcs, but there are 1")]
    [InlineData("p min 2 1\nn 1 4\nn 2 -4\na 1 3 0 4 1", "line 4: a node's number is \"3\"")]
    [InlineData("p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 4 NaN", "line 4: the arc's cost is \"NaN\"")]
    [InlineData("p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 4 1e40", "line 4: the arc's cost is 1e40")]
    [InlineData("p min 2 1\nn 1 4\nn 2 -4\na 1 2 0 4 1 7", "line 4: the line goes on")]
    [InlineData("p min 2 0\nn 1 4\nn 1 4", "line 3: node 1 has a second n line")]
    [InlineData("p min 2000000000 0", "no sources")]
    [InlineData("p max 2 1", "line 1: this is not a minimum-cost flow problem")]
    public void WhatIsNoTransportationProblem_IsRefusedWithItsPlace(string text, string message) =>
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
            Exception fault = Record.Exception(() => Read(new string(text, 0, seed % 5 == 0 ? random.Next(text.Length) : text.Length), "net.min"));
            Assert.True(fault is null or InputException, fault?.ToString());
        }
    }

    [Fact]
    public void AFollower_OrANumberPast32Bits_IsRefused()
    {
        static Problem With(decimal supply, decimal cost) => new([new Source("A", supply)], [new Destination("B", 1)], LaneTable.FromRows([cost]));
        Problem[] problems = [Awkward(1, FollowerGoal.Cost), With(3e9m, 1), With(1, 3e9m), With(1, 3.000000001m)];
        Assert.All(problems, problem => Assert.Throws<ExchangeException>(() => TextOf(problem, ExchangeWriter.WriteDimacs)));
    }

    private static ReadResult Read(string text, string name = "standard input") =>
        ProblemReader.Read([InputFile.FromStream(name, new MemoryStream(Encoding.UTF8.GetBytes(text)))]);

    private static decimal?[] Cells(LaneTable table) =>
        [.. from row in Enumerable.Range(0, table.Rows) from column in Enumerable.Range(0, table.Columns) select table[row, column]];
}
