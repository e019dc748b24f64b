using System.Text;
using Stackhaul.Files.Tests.Exchange;

namespace Stackhaul.Files.Tests.Reading;

public sealed class RoundTripTests
{
    private static readonly string[] AwkwardNames =
    [
        "=1+1", "+49", "-1", "@home", "'=1+1", "'quoted'", "'", "''", "=a'", "'s-Hertogenbosch", "Supply", "Demand:", "Total", "Time",
        "Cost", "Follower cost", "Unit", "Surplus",
        "Problem name", "Served by", "From", "To", "Shipments", "x", "X", "y", "lat", "M", "-", "<=", "north", "North", "NORTH",
        " North", "North  East", "North East",
        "1", "2", "007", "1.200", "1,5", "1e3", "$5", "1:30", "TRUE", "a,b", "a;b;c;d", "tab\there", "\"q\"", "two\nlines",
        "cr\r\nlf", "bell\a\u001b[2J", "nul\0", "_x0041_", "_x004a_", "é", "e\u0301", "東京🚚",
        "#1", "sep=;", "</script>", "leader", "Profit", "Hub", "Carrier", "Up to", "Lane capacity", "Cost per km", "n/a", "27 t",
        "$ -", "folower", "Currency",
    ];

    private static readonly decimal[] AwkwardFigures =
        [0, 1, -3, 1.234m, 1200, 0.1m, 123456789012345m, 1234567890123456m, 1234567890123456789012345678m,
            0.1234567890123456789012345678m, -1e-28m, 1e20m, decimal.MaxValue];

    [Theory]
    [InlineData("json", 500)]
    [InlineData("csv", 1500)]
    [InlineData("xlsx", 60)]
    public void Nothing_is_lost_on_the_way_back(string format, int problems)
    {
        for (int seed = 0; seed < problems; seed++)
        {
            (Problem problem, Follower second) = Invent(new Random(seed), AwkwardNames);
            ReadResult back = ProblemReader.Read([Input.File($"{seed}.{format}", Write(format, problem, second))],
                new ReadOptions { KeepBothFollowers = true });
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

    [Theory]
    [InlineData("csv", 1200)]
    [InlineData("xlsx", 60)]
    public void Nothing_of_the_wider_model_is_lost(string format, int problems)
    {
        List<string> failures = [];
        string[] names = [.. AwkwardNames.Where(name => format != "xlsx" || !name.Contains('\r'))];
        for (int seed = 0; seed < problems; seed++)
        {
            Problem problem = (seed % 4) switch
            {
                0 => WideSamples.Network(seed),
                1 => WideSamples.Limited(seed, null),
                var kind => WideSamples.Limited(seed, kind == 2 ? FollowerGoal.Cost : FollowerGoal.Time),
            };
            if (problem.IsNetwork && !problem.Cost.Figures().Any(lane => lane.Row < problem.Sources.Count + problem.Hubs.Count))
            {
                // Lanes that all run from a destination to a source are turned round, with a warning.
                continue;
            }

            problem = Renamed(problem, new Random(seed), names);
            byte[] file = Write(format, problem, null);
            string Back()
            {
                try
                {
                    ReadResult back = ProblemReader.Read([Input.File($"{seed}.{format}", file)]);

                    // A list of lanes says so when a place has none, and when they make a network.
                    return WideSamples.SpellAll(back.Problem) + string.Concat(back.Warnings.Where(
                        warning => !warning.StartsWith("No lane is", StringComparison.Ordinal) && !warning.Contains("as a network")
                            && !warning.Contains("different carriers")));
                }
                catch (InputException refusal)
                {
                    return refusal.Message;
                }
            }

            if (WideSamples.SpellAll(problem) != Back())
            {
                failures.Add($"Seed {seed}\n{Encoding.UTF8.GetString(Write("csv", problem, null))}\n{Back()}");
            }
        }

        Assert.True(failures.Count == 0,
            $"{failures.Count} differ.\n{string.Join('\n', failures.OrderBy(failure => failure.Length).Take(4))}");
    }

    [Fact]
    public void A_large_problem_with_few_lanes_is_written_and_read_as_a_list()
    {
        const int places = 20_000;
        var lanes = LaneTableBuilder.ForList(places, places);
        Enumerable.Range(0, places).ToList().ForEach(at => lanes.Set(at, at * 7 % places, at % 9));
        var problem = new Problem(
            Enumerable.Range(0, places).Select(at => new Source($"S{at}", 1)),
                Enumerable.Range(0, places).Select(at => new Destination($"D{at}", 1)), lanes.Build());
        InputFile file = Input.File("in.csv", Write("csv", problem, null));
        long before = GC.GetAllocatedBytesForCurrentThread();
        LaneTable cost = ProblemReader.Read([file]).Problem.Cost;

        // A full table would take 1.6 GB.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 300_000_000);
        Assert.Equal(problem.Cost.Figures(), cost.Figures());
    }

    [Fact]
    public void A_formula_stays_text_in_csv_and_the_layout_is_the_one_people_type()
    {
        var problem = new Problem(
            [new Source("=1+1", 5)], [new Destination("A", 2), new Destination("B", 3, Party.Follower)],
                LaneTable.FromRows([null, 1.50m]), new Follower(FollowerGoal.Time, LaneTable.FromRows([[4]])));
        Assert.Equal("Cost,A,B,Supply\n'=1+1,M,1.5,5\nDemand,2,3\n\nTime,B\n'=1+1,4\n",
            Encoding.UTF8.GetString(Write("csv", problem, null)));
    }

    [Fact]
    public void What_a_workbook_cannot_hold_is_refused()
    {
        var problem = new Problem([new Source("S", 0)], Enumerable.Range(0, 17_000).Select(at => new Destination($"D{at}", 0)),
            LaneTable.FromMatrix(new int[1, 17_000]));
        Input.AssertRefused(() => Write("xlsx", problem, null), "16,384 columns", "CSV");
    }

    private static byte[] Write(string format, Problem problem, Follower second)
    {
        var stream = new MemoryStream();
        Action<Problem, Stream, Follower> write =
            format switch { "json" => ProblemWriter.WriteJson, "csv" => ProblemWriter.WriteCsv, _ => ProblemWriter.WriteXlsx };
        write(problem, stream, second);
        return stream.ToArray();
    }

    /// <summary>The same problem with awkward names for its places and carriers, and sometimes with distances for costs.</summary>
    private static Problem Renamed(Problem problem, Random random, string[] names)
    {
        var unused = new Queue<string>(random.Shuffled(names));
        Dictionary<string, string> carriers = problem.Carriers.Where(carrier => carrier.Name is not null)
            .ToDictionary(carrier => carrier.Name, _ => unused.Dequeue());
        problem = problem.WithSources([.. problem.Sources.Select(place => place with { Name = unused.Dequeue() })])
            .WithDestinations([.. problem.Destinations.Select(
                place => place with { Name = unused.Dequeue(), Carrier = place.Carrier is null ? null : carriers[place.Carrier] })]);
        problem = problem.IsNetwork ? problem.WithHubs([.. problem.Hubs.Select(hub => hub with { Name = unused.Dequeue() })]) : problem;
        bool hasMoney = problem.Options.Measure == Measure.Profit || problem.Sources.Any(place => place.Cost != 0)
            || problem.Hubs.Any(hub => hub.Cost != 0);
        return hasMoney || random.Chance(70)
            ? problem.WithOptions(problem.Options with { Currency = random.Pick(null, "$", unused.Dequeue()) })
            : problem.WithOptions(problem.Options
                with
            { Measure = Measure.Distance, DistanceUnit = random.Pick(null, "km", unused.Dequeue()) });
    }

    private static decimal?[] Figures(LaneTable table) =>
        table is null
            ? []
            : [.. Enumerable.Range(0, table.Rows * table.Columns).Select(at => table[at / table.Columns, at % table.Columns])];

    private static (Problem Problem, Follower Second) Invent(Random random, string[] names)
    {
        (int sources, int destinations, bool located, int closed) =
            (random.Next(1, 8), random.Next(1, 8), random.Chance(40), random.Pick(0, 20, 100));
        (string[] from, string[] to) = (random.Shuffled(names), random.Shuffled(names));
        int served = random.Next(destinations + 1);
        int[] followers = random.Shuffled(Enumerable.Range(0, destinations))[..served];
        decimal? unit = random.Pick<decimal?>(null, null, 1, 0.001m, 2);
        decimal Amount() => unit is null ? Math.Abs(random.Pick(AwkwardFigures)) : random.Next(2000) * unit.Value;
        Location Somewhere() =>
            !located ? null : random.Pick(null, Location.OnGlobe(47.113, -8.521),
                Location.OnPlane(random.NextDouble() * 1000, random.Pick(0, 1e-7, 1e300)));
        LaneTable Table(int columns) =>
            LaneTable.FromFunction(sources, columns, (_, _) => random.Chance(closed) ? null : random.Pick(AwkwardFigures));
        Follower Follow(FollowerGoal goal) => served == 0 ? null : new Follower(goal, Table(random.Pick(served, destinations)));
        var problem = new Problem(
            from[..sources].Select(name => new Source(name, Amount()) { Location = Somewhere() }),
            to[..destinations].Select((name, at) =>
                new Destination(name, Amount(), followers.Contains(at) ? Party.Follower : Party.Leader) { Location = Somewhere() }),
            Table(destinations),
            Follow(random.Pick(FollowerGoal.Cost, FollowerGoal.Time)),
            new ProblemOptions
            {
                Name = random.Pick(null, "", random.Pick(names)),
                Surplus = random.Pick(Party.Leader, Party.Follower),
                Unit = unit
            });
        return (problem, problem.Follower?.Goal == FollowerGoal.Cost && random.Chance(40) ? Follow(FollowerGoal.Time) : null);
    }
}
