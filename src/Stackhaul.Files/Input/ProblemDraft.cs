using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Input;

/// <summary>The plan that a sheet's changing cells hold.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Cost">What it costs; minus its profit.</param>
/// <param name="Faults">A sentence for each constraint that it breaks.</param>
internal sealed record StoredPlan(string Place, decimal Cost, IReadOnlyList<string> Faults)
{
    /// <summary>Its lanes, by the names of their places; none where the changing cells are not simply lanes.</summary>
    public IReadOnlyList<(string From, string To, decimal Quantity)> Shipments { get; init; } = [];
}

/// <summary>
/// All that the input holds, in any format, before the user's choices make one problem of it. Its tables have a row per source and
/// a column per destination, unless a <see cref="LaneDraft"/> has made a network of it.
/// </summary>
internal sealed class ProblemDraft(string place, List<Source> sources, List<Destination> destinations, LaneTable? cost = null)
{
    public string Place => place;

    public List<Source> Sources => sources;

    public List<Hub> Hubs { get; init; } = [];

    public List<Destination> Destinations => destinations;

    /// <summary>
    /// The leader's figures as the file has them: costs, profits or distances, as the measure in <see cref="Options"/> says.
    /// If there are none, every source reaches every destination, and coordinates give the distances.
    /// </summary>
    public LaneTable? Cost { get; set; } = cost;

    /// <summary>Whether <see cref="Cost"/> only tells which lanes are open, and coordinates give their distances.</summary>
    public bool LanesLackFigures { get; set; }

    public LaneTable? Capacity { get; set; }

    public LaneTable? Minimum { get; set; }

    /// <summary>Whether the tables have a row and a column for every place, as <see cref="Problem.Network"/> takes them.</summary>
    public bool IsNetwork { get; set; }

    /// <summary>The money per item and unit of distance.</summary>
    public decimal? Rate { get; set; }

    /// <summary>The sources that have a rate of their own, by index.</summary>
    public Dictionary<int, decimal> SourceRates { get; } = [];

    /// <summary>Costs come before times.</summary>
    public List<FollowerTable> Followers { get; } = [];

    public ProblemOptions Options { get; set; } = new();

    public StoredPlan? StoredPlan { get; set; }

    /// <summary>Whether the file is JSON with <c>lanes</c>, and so should stay a list when it is written again.</summary>
    public bool IsJsonList { get; set; }

    public LongFigures LongFigures { get; init; } = new();

    public List<string> Origins { get; init; } = [];

    public List<string> Warnings { get; init; } = [];

    public List<Doubt> Doubts { get; init; } = [];

    public static string Figures(FollowerGoal goal) => goal == FollowerGoal.Cost ? "costs" : "times";

    /// <summary>The place of each row of the tables.</summary>
    public IPlace[] Senders() => IsNetwork ? [.. Sources, .. Hubs, .. Destinations] : [.. Sources];

    /// <summary>The place of each column of the tables.</summary>
    public IPlace[] Receivers() => IsNetwork ? [.. Destinations, .. Hubs, .. Sources] : [.. Destinations];

    public ReadResult Finish(ReadOptions options)
    {
        if (Hubs.Count > 0 && !IsNetwork)
        {
            throw new InputException(
                place,
                $"{Quote(Hubs[0].Name)} is a hub, but there is no list of lanes to say what it joins",
                "List the lanes (\"lanes\" in JSON) in place of the tables, or remove the hubs");
        }

        List<Follower> followers = new FollowerChoice(this, options).Make();
        Distances.Settle(this, options);
        Warnings.AddRange(LongFigures.Warnings(this));
        try
        {
            return new ReadResult(Build(followers.FirstOrDefault()))
            {
                SecondFollower = followers.ElementAtOrDefault(1),
                StoredPlan = StoredPlan,
                IsJsonList = IsJsonList,
                Origins = Origins.ConvertAll(Printable),
                Warnings = Warnings.ConvertAll(Printable),
                Doubts = Doubts.ConvertAll(doubt => doubt with { Told = Printable(doubt.Told), Guess = Printable(doubt.Guess) }),
            };
        }
        catch (ProblemException refusal)
        {
            throw new InputException(place, char.ToLowerInvariant(refusal.Fault[0]) + refusal.Fault[1..], refusal.Cure);
        }
    }

    private Problem Build(Follower? follower)
    {
        LaneTable cost = Options.Measure == Measure.Profit ? Cost!.Select(lane => -lane.Figure) : Cost!;
        if (IsNetwork)
        {
            return Problem.Network(Sources, Hubs, Destinations, cost, Capacity, Minimum, Options);
        }

        var problem = new Problem(Sources, Destinations, cost, follower, Options);
        problem = Capacity is null ? problem : problem.WithCapacity(Capacity);
        return Minimum is null ? problem : problem.WithMinimum(Minimum);
    }
}
