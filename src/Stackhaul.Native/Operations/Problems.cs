using Stackhaul.Files;
using Stackhaul.Files.Input;
using Stackhaul.Model;
using Stackhaul.Native.Wire;

namespace Stackhaul.Native.Operations;

/// <summary>A problem that Python holds, and what reading it found.</summary>
internal sealed record HeldProblem(Problem Problem, IReadOnlyList<string> Warnings, StoredPlan? Stored = null);

/// <summary>Makes problems of arrays and of files.</summary>
internal static class Problems
{
    public static HeldProblem Build(Request request)
    {
        Source[] sources = Sources(request);
        Destination[] destinations = Destinations(request, sources);
        var options = new ProblemOptions
        {
            Name = request.Text("name"),
            Unit = request.Figures("unit")?.At(0),
            Surplus = request.Text("surplus") == "leader" ? Party.Leader : Party.Follower,
            Measure = request.Flag("isProfit") ? Measure.Profit : Measure.Cost,
        };
        FollowerGoal goal = request.Has("time") ? FollowerGoal.Time : FollowerGoal.Cost;
        Problem problem = !request.Has("from")
            ? FromTables(request, sources, destinations, goal, options)
            : FromLanes(request, sources, destinations, new ProblemBuilder { FollowerGoal = goal, Options = options });
        var held = new HeldProblem(problem, []);
        Handles.Set(request.Whole("handle") ?? 0, held);
        return held;
    }

    public static Func<Job, Reply> Read(Request request)
    {
        var options = new ReadOptions
        {
            Follower = request.Text("follower") switch { "cost" => FollowerGoal.Cost, "time" => FollowerGoal.Time, _ => null },
            NoFollower = request.Text("follower") == "none",
            FollowerServes = request.Texts("followerServes"),
            Sheets = request.Texts("sheets"),
            CostHeading = request.Text("costHeading"),
            Rate = request.Figures("rate")?.At(0),
            SourcesIn = request.Text("sourcesIn") switch { "rows" => SourceLayout.Rows, "columns" => SourceLayout.Columns, _ => null },
            DecimalMark = request.Text("decimal") switch { "point" => DecimalMark.Point, "comma" => DecimalMark.Comma, _ => null },
            Encoding = request.Text("encoding"),
        };
        return _ => Describe(ProblemReader.Read(Inputs(request), options));
    }

    /// <summary>The files that a request names, or the JSON that it holds in their place.</summary>
    public static InputFile[] Inputs(Request request) => request.Text("json") is { } json
        ? [InputFile.FromStream("the dictionary", new MemoryStream(System.Text.Encoding.UTF8.GetBytes(json)))]
        : Array.ConvertAll(request.Texts("paths")!, InputFile.FromPath);

    private static Reply Describe(ReadResult read) => Reply.Of(reply =>
    {
        Problem problem = read.Problem;
        reply.Subject = new HeldProblem(problem, read.Warnings, read.StoredPlan);
        reply.Flag("isNetwork", problem.IsNetwork);
        reply.Texts("sources", problem.Sources.Select(place => place.Name));
        reply.Texts("hubs", problem.Hubs.Select(place => place.Name));
        reply.Texts("destinations", problem.Destinations.Select(place => place.Name));
        reply.Texts("origins", read.Origins);
        reply.Warnings(read.Warnings);
    });

    private static Source[] Sources(Request request)
    {
        Figures supply = request.Figures("supply")!;
        (Figures? cost, Figures? least) = (request.Figures("sourceCost"), request.Figures("mustShip"));
        Source Place(string name, int index) =>
            new(name, supply.At(index)) { Cost = cost?.At(index) ?? 0, MustShip = least?.At(index) ?? 0 };
        return [.. request.Texts("sources")!.Select(Place)];
    }

    private static Hub[] Hubs(Request request)
    {
        (Figures? capacity, Figures? cost) = (request.Figures("hubCapacity"), request.Figures("hubCost"));
        Hub Place(string name, int index) => new(name) { Capacity = capacity?[index], Cost = cost?.At(index) ?? 0 };
        return [.. (request.Texts("hubs") ?? []).Select(Place)];
    }

    /// <summary>In "servedBy", null is the leader, and an empty name is the unnamed carrier.</summary>
    private static Destination[] Destinations(Request request, Source[] sources)
    {
        (Figures demand, Figures? upTo, string[]? servers) =
            (request.Figures("demand")!, request.Figures("upTo"), request.Texts("servedBy"));
        decimal allStock = upTo is null ? 0 : sources.Sum(source => source.Supply);
        Destination Place(string name, int index)
        {
            (decimal least, string? server) = (demand.At(index), servers?[index]);
            decimal most = upTo is null ? least : upTo[index] ?? Math.Max(least, allStock);
            return new Destination(name, least, server is null ? Party.Leader : Party.Follower)
            {
                Carrier = server is "" ? null : server,
                UpTo = most == least ? null : most,
            };
        }

        return [.. request.Texts("destinations")!.Select(Place)];
    }

    private static Problem FromTables(
        Request request, Source[] sources, Destination[] destinations, FollowerGoal goal, ProblemOptions options)
    {
        WarmMemory.MakeRoomFor(request.Figures("cost")!.Count);
        LaneTable? Table(string key) => request.Figures(key)?.ToTable(sources.Length);
        return new Problem(new ProblemParts(sources, destinations, Table("cost")!, options)
        {
            Capacity = Table("capacity"),
            Minimum = Table("minimum"),
            Follower = (Table("followerCost") ?? Table("time")) is { } table ? new Follower(goal, table) : null,
        });
    }

    /// <summary>A lane's ends are numbers among the sources, then the hubs, then the destinations.</summary>
    private static Problem FromLanes(Request request, Source[] sources, Destination[] destinations, ProblemBuilder builder)
    {
        Hub[] hubs = Hubs(request);
        Array.ForEach(sources, place => builder.Add(place));
        Array.ForEach(hubs, place => builder.Add(place));
        Array.ForEach(destinations, place => builder.Add(place));

        IPlace[] places = [.. sources, .. hubs, .. destinations];
        (Figures from, Figures to, Figures costs) = (request.Figures("from")!, request.Figures("to")!, request.Figures("cost")!);
        Figures? own = request.Figures("followerCost") ?? request.Figures("time");
        (Figures? most, Figures? least) = (request.Figures("capacity"), request.Figures("minimum"));
        for (int lane = 0; lane < from.Count; lane++)
        {
            (IPlace start, IPlace end) = (places[from.IndexAt(lane)], places[to.IndexAt(lane)]);
            bool carrierClosesIt = own is not null && end is Destination { ServedBy: Party.Follower } && own[lane] is null;
            if (costs[lane] is { } cost && !carrierClosesIt)
            {
                var open = new Lane(start.Name, end.Name, cost);
                builder.Add(open with { FollowerFigure = own?[lane], Capacity = most?[lane], Minimum = least?[lane] });
            }
            else if (least?[lane] > 0)
            {
                throw new ProblemException(
                    $"The lane from \"{start.Name}\" to \"{end.Name}\" is closed, but has a minimum", $"Open the lane, or drop the minimum");
            }
        }

        return builder.Build();
    }
}
