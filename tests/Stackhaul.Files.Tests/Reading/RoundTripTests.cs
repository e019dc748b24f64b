using System.Text;

namespace Stackhaul.Files.Tests.Reading;

public sealed class RoundTripTests
{
    private static readonly string[] AwkwardNames =
    [
        "=1+1", "+49", "-1", "@home", "'=1+1", "'quoted'", "'", "''", "=a'", "'s-Hertogenbosch", "Supply", "Demand:", "Total", "Time", "Cost", "Follower cost", "Unit", "Surplus",
        "Problem name", "Served by", "From", "To", "Shipments", "x", "X", "y", "lat", "M", "-", "<=", "north", "North", "NORTH", " North", "North  East", "North East",
        "1", "2", "007", "1.200", "1,5", "1e3", "$5", "1:30", "TRUE", "a,b", "a;b;c;d", "tab\there", "\"q\"", "two\nlines", "cr\r\nlf", "bell\a\u001b[2J", "nul\0", "_x0041_", "_x004a_", "é", "e\u0301", "東京🚚",
        "#1", "sep=;", "</script>", "leader",
    ];

    private static readonly decimal[] AwkwardFigures =
        [0, 1, -3, 1.234m, 1200, 0.1m, 123456789012345m, 1234567890123456m, 1234567890123456789012345678m, 0.1234567890123456789012345678m, -1e-28m, 1e20m, decimal.MaxValue];

    [Theory]
    [InlineData("json", 500)]
    [InlineData("csv", 1500)]
    [InlineData("xlsx", 60)]
    public void Nothing_is_lost_on_the_way_back(string format, int problems)
    {
        for (int seed = 0; seed < problems; seed++)
        {
            (Problem problem, Follower second) = Invent(new Random(seed), AwkwardNames);
            ReadResult back = ProblemReader.Read([Input.File($"{seed}.{format}", Write(format, problem, second))], new ReadOptions { KeepBothFollowers = true });
            Assert.Equal(problem.Sources, back.Problem.Sources);
            Assert.Equal(problem.Destinations, back.Problem.Destinations);
            Assert.Equal(problem.Options, back.Problem.Options);
            Assert.Equal(Figures(problem.Cost), Figures(back.Problem.Cost));
            Assert.Equal(problem.Follower?.Goal, back.Problem.Follower?.Goal);
            Assert.Equal(Figures(problem.Follower?.Table), Figures(back.Problem.Follower?.Table));
            Assert.Equal(Figures(second?.Table), Figures(back.SecondFollower?.Table));
            Assert.Empty(back.Warnings);
        }
    }

    [Fact]
    public void A_formula_stays_text_in_csv_and_the_layout_is_the_one_people_type()
    {
        var problem = new Problem(
            [new Source("=1+1", 5)], [new Destination("A", 2), new Destination("B", 3, Party.Follower)], LaneTable.FromRows([null, 1.50m]), new Follower(FollowerGoal.Time, LaneTable.FromRows([[4]])));
        Assert.Equal("Cost,A,B,Supply\n'=1+1,M,1.5,5\nDemand,2,3\n\nTime,B\n'=1+1,4\n", Encoding.UTF8.GetString(Write("csv", problem, null)));
    }

    [Fact]
    public void What_a_workbook_cannot_hold_is_refused()
    {
        var problem = new Problem([new Source("S", 0)], Enumerable.Range(0, 17_000).Select(at => new Destination($"D{at}", 0)), LaneTable.FromMatrix(new int[1, 17_000]));
        Input.AssertRefused(() => Write("xlsx", problem, null), "16,384 columns", "CSV");
    }

    private static byte[] Write(string format, Problem problem, Follower second)
    {
        var stream = new MemoryStream();
        Action<Problem, Stream, Follower> write = format switch { "json" => ProblemWriter.WriteJson, "csv" => ProblemWriter.WriteCsv, _ => ProblemWriter.WriteXlsx };
        write(problem, stream, second);
        return stream.ToArray();
    }

    private static decimal?[] Figures(LaneTable table) =>
        table is null ? [] : [.. Enumerable.Range(0, table.Rows * table.Columns).Select(at => table[at / table.Columns, at % table.Columns])];

    private static (Problem Problem, Follower Second) Invent(Random random, string[] names)
    {
        (int sources, int destinations, bool located, int closed) = (random.Next(1, 8), random.Next(1, 8), random.Chance(40), random.Pick(0, 20, 100));
        (string[] from, string[] to) = (random.Shuffled(names), random.Shuffled(names));
        int served = random.Next(destinations + 1);
        int[] followers = random.Shuffled(Enumerable.Range(0, destinations))[..served];
        decimal? unit = random.Pick<decimal?>(null, null, 1, 0.001m, 2);
        decimal Amount() => unit is null ? Math.Abs(random.Pick(AwkwardFigures)) : random.Next(2000) * unit.Value;
        Location Somewhere() => !located ? null : random.Pick(null, Location.OnGlobe(47.113, -8.521), Location.OnPlane(random.NextDouble() * 1000, random.Pick(0, 1e-7, 1e300)));
        LaneTable Table(int columns) => LaneTable.FromFunction(sources, columns, (_, _) => random.Chance(closed) ? null : random.Pick(AwkwardFigures));
        Follower Follow(FollowerGoal goal) => served == 0 ? null : new Follower(goal, Table(random.Pick(served, destinations)));
        var problem = new Problem(
            from[..sources].Select(name => new Source(name, Amount()) { Location = Somewhere() }),
            to[..destinations].Select((name, at) => new Destination(name, Amount(), followers.Contains(at) ? Party.Follower : Party.Leader) { Location = Somewhere() }),
            Table(destinations),
            Follow(random.Pick(FollowerGoal.Cost, FollowerGoal.Time)),
            new ProblemOptions { Name = random.Pick(null, "", random.Pick(names)), Surplus = random.Pick(Party.Leader, Party.Follower), Unit = unit });
        return (problem, problem.Follower?.Goal == FollowerGoal.Cost && random.Chance(40) ? Follow(FollowerGoal.Time) : null);
    }
}
