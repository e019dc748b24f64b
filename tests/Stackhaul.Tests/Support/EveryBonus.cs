namespace Stackhaul.Tests.Support;

/// <summary>
/// Tries every whole bonus on every lane of the follower's, with every plan. For whole figures; shares no code with the solver.
/// </summary>
internal sealed class EveryBonus
{
    private readonly Problem problem;
    private readonly (int Source, int Destination)[] lanes;
    private readonly Dictionary<string, List<Choice>> choicesByLeftover = [];

    private EveryBonus(Problem problem, int shortage)
    {
        this.problem = problem;
        lanes =
        [
            .. from i in Enumerable.Range(0, problem.Sources.Count)
               from j in Enumerable.Range(0, problem.Destinations.Count)
               where problem.IsOpen(i, j) && problem.Destinations[j].ServedBy == Party.Follower
               select (i, j),
        ];
        int[] stock = [.. problem.Sources.Select(place => (int)place.Supply), shortage];
        Serve(new int[stock.Length, problem.Destinations.Count], stock, 0, 0, (int)problem.Destinations[0].Demand);
    }

    /// <summary>The leader's least cost with bonuses up to some amount; null if the demands cannot be met.</summary>
    public static decimal? Solve(Problem problem, bool allowShortage, int mostBonus)
    {
        int mostShortage = allowShortage ? (int)problem.Destinations.Sum(place => place.Demand) : 0;
        EveryBonus search = Enumerable.Range(0, mostShortage + 1)
            .Select(shortage => new EveryBonus(problem, shortage))
            .FirstOrDefault(search => search.choicesByLeftover.Count > 0);
        return search?.Cheapest([.. search.choicesByLeftover.Values.Select(choices => choices.ToArray())], 0, mostBonus);
    }

    /// <summary>Tries each bonus on one lane, by changing both parties' costs of every plan, and goes on to the next lane.</summary>
    private int Cheapest(Choice[][] leftovers, int lane, int mostBonus)
    {
        if (lane == lanes.Length)
        {
            return leftovers.Min(LeadersCostOfReply);
        }

        int least = int.MaxValue;
        for (int bonus = 0; bonus <= mostBonus; bonus++)
        {
            least = Math.Min(least, Cheapest(leftovers, lane + 1, mostBonus));
            AddBonus(1);
        }

        AddBonus(-mostBonus - 1);
        return least;

        void AddBonus(int more)
        {
            foreach (Choice[] choices in leftovers)
            {
                foreach (Choice choice in choices)
                {
                    choice.Leaders += more * choice.Items[lane];
                    choice.Followers -= more * choice.Items[lane];
                }
            }
        }
    }

    private static int LeadersCostOfReply(Choice[] choices)
    {
        Choice best = choices[0];
        foreach (Choice choice in choices)
        {
            best = choice.Followers < best.Followers || (choice.Followers == best.Followers && choice.Leaders < best.Leaders)
                ? choice
                : best;
        }

        return best.Leaders;
    }

    /// <summary>Visits every plan. The last stock is the shortage, which is free and can earn no bonus.</summary>
    private void Serve(int[,] items, int[] stock, int i, int j, int wanted)
    {
        if (i == stock.Length)
        {
            if (wanted == 0 && j + 1 < problem.Destinations.Count)
            {
                Serve(items, stock, 0, j + 1, (int)problem.Destinations[j + 1].Demand);
            }
            else if (wanted == 0)
            {
                Add(items);
            }

            return;
        }

        bool real = i < problem.Sources.Count;
        int capacity = !real ? wanted : problem.IsOpen(i, j) ? (int?)problem.Capacity?[i, j] ?? wanted : 0;
        for (int load = real ? (int?)problem.Minimum?[i, j] ?? 0 : 0; load <= Math.Min(capacity, Math.Min(wanted, stock[i])); load++)
        {
            stock[i] -= items[i, j] = load;
            Serve(items, stock, i + 1, j, wanted - load);
            stock[i] += load;
        }
    }

    /// <summary>
    /// Files a plan with those that the follower may choose instead: the same leftover, or the same hand-over to each carrier.
    /// </summary>
    private void Add(int[,] items)
    {
        IEnumerable<int> sources = Enumerable.Range(0, items.GetLength(0)), destinations = Enumerable.Range(0, items.GetLength(1));
        var fixedParts = destinations
            .GroupBy(j => (problem.Destinations[j].ServedBy, problem.Destinations[j].Carrier))
            .Where(party => party.Key.ServedBy == Party.Leader || problem.Surplus == Party.Leader);
        string key = string.Join(',', fixedParts.SelectMany(party => sources.Select(i => party.Sum(j => items[i, j]))));
        choicesByLeftover.TryAdd(key, []);
        choicesByLeftover[key].Add(new Choice(Array.ConvertAll(lanes, lane => items[lane.Source, lane.Destination]))
        {
            Leaders = (int)sources.SkipLast(1).Sum(i => destinations.Sum(j => items[i, j] * problem.Cost[i, j])),
            Followers = (int)lanes.Sum(lane => items[lane.Source, lane.Destination] * problem.FollowerFigure(lane.Source, lane.Destination)),
        });
    }

    /// <summary>A plan: the items on each of the follower's lanes, and what it costs each party.</summary>
    private sealed record Choice(int[] Items)
    {
        public int Leaders { get; set; }

        public int Followers { get; set; }
    }
}
