namespace Stackhaul.Generation;

/// <summary>
/// An invented country, in kilometres. Its towns cluster, and their sizes fall with their rank. Depots stand in large towns that lie
/// apart, and hold a tenth more than is needed. The carrier serves the towns farthest from a depot: it minds the road distance or the
/// driving time, while the leader pays it by a rate card that has a rate for each depot and region.
/// </summary>
internal sealed class Country(GeneratorOptions options, SeededRandom random)
{
    private const int Width = 4400, Height = 2400, RegionSide = 300;
    private const int SmallestDemand = 9, SparePercent = 10;
    private const int ClusteredPercent = 60, LeastSpread = 30, MostSpread = 300;
    private const int LeastDetourPercent = 115, MostDetourPercent = 135;

    // Money per item: for handling at a depot, for the carrier's call, and per hundred kilometres.
    private const int LeastHandling = 100, MostHandling = 200, CallOut = 250, OwnRate = 140, LeastCardRate = 80, MostCardRate = 140;
    private const int LoadingMinutes = 20, MinutesPerHundred = 80;

    private static readonly string[] Starts =
        ["Al", "Bren", "Cor", "Dun", "El", "Fal", "Gor", "Hal", "Is", "Kel", "Lor", "Mar", "Nor", "Os", "Pen", "Ros", "Sel", "Tor", "Ul", "Wen"];
    private static readonly string[] Middles = ["", "a", "en", "er", "i", "ing", "is", "o", "ov", "un", "ar", "eth", "ol"];
    private static readonly string[] Ends =
        ["by", "combe", "dale", "fold", "gate", "holt", "mere", "ness", "stead", "thorp", "vale", "wick"];

    private readonly Dictionary<(int Depot, int East, int North), int> card = [];

    public Problem Draw()
    {
        Destination[] towns = DrawTowns();
        Destination[] sites = PickSites(towns);
        long Remoteness(Destination town) => sites.Min(site => Between(site, town));
        int own = options.Destinations - options.Served;
        towns = [.. towns.OrderBy(Remoteness).Select((town, at) => at < own ? town : town with { ServedBy = Party.Follower })];
        int[] handling = Array.ConvertAll(sites, _ => random.Between(LeastHandling, MostHandling));
        return FullTables.Fill(options, StockDepots(sites, towns), towns, (depot, town) =>
        {
            long road = Between(sites[depot], towns[town]) * random.Between(LeastDetourPercent, MostDetourPercent) / 100;
            long fare = town < own ? road * OwnRate / 100 : CallOut + (road * CardRate(depot, towns[town].Location!) / 100);
            return (handling[depot] + fare, options.Follower == FollowerGoal.Time ? LoadingMinutes + (road * MinutesPerHundred / 100) : road);
        });
    }

    private static long Between(Destination from, Destination to) => RandomFigures.TenthsBetween(from.Location!, to.Location!) / 10;

    /// <summary>
    /// Largest first. The demand at rank r is the smallest times (towns ÷ r)^¾, by roots, which every machine rounds alike.
    /// </summary>
    private Destination[] DrawTowns()
    {
        var towns = new Destination[options.Destinations];
        var uses = new Dictionary<string, int>();
        for (int rank = 0; rank < towns.Length; rank++)
        {
            string name = Pick(Starts) + Pick(Middles) + Pick(Ends);
            int earlier = uses.GetValueOrDefault(name);
            uses[name] = earlier + 1;
            double ratio = (double)towns.Length / (rank + 1);
            long demand = (long)(SmallestDemand * Math.Sqrt(ratio * Math.Sqrt(ratio)));
            bool clusters = rank > 0 && random.Between(1, 100) <= ClusteredPercent;
            towns[rank] = new Destination(earlier == 0 ? name : RandomFigures.Numbered(name + " ", earlier), demand)
            {
                // The inner draw makes larger towns draw more neighbours.
                Location = clusters ? Near(towns[random.Between(0, random.Between(0, rank - 1))]) : Anywhere(),
            };
        }

        return towns;
    }

    private int CardRate(int depot, Location town)
    {
        (int, int, int) entry = (depot, (int)town.X / RegionSide, (int)town.Y / RegionSide);
        return card.TryGetValue(entry, out int rate) ? rate : card[entry] = random.Between(LeastCardRate, MostCardRate);
    }

    private string Pick(string[] syllables) => syllables[random.Between(0, syllables.Length - 1)];

    private Location Anywhere() => Location.OnPlane(random.Between(0, Width), random.Between(0, Height));

    private Location Near(Destination town)
    {
        int spread = random.Between(LeastSpread, MostSpread);
        (double east, double north) =
            (town.Location!.X + random.Between(-spread, spread), town.Location.Y + random.Between(-spread, spread));
        return east is >= 0 and <= Width && north is >= 0 and <= Height ? Location.OnPlane(east, north) : Anywhere();
    }

    /// <summary>The largest towns that keep a distance from each other. That distance is halved until there are enough.</summary>
    private Destination[] PickSites(Destination[] towns)
    {
        List<Destination> sites = [];
        for (long apart = (long)Math.Sqrt((double)Width * Height / options.Sources) / 2; sites.Count < options.Sources; apart /= 2)
        {
            foreach (Destination town in towns.TakeWhile(_ => sites.Count < options.Sources))
            {
                if (sites.TrueForAll(site => !ReferenceEquals(site, town) && Between(site, town) >= apart))
                {
                    sites.Add(town);
                }
            }
        }

        return [.. sites];
    }

    /// <summary>Stock is split half evenly and half by the demand nearest to each depot, so that some must travel far.</summary>
    private static Source[] StockDepots(Destination[] sites, Destination[] towns)
    {
        long demand = towns.Sum(town => (long)town.Demand);
        long[] weights = Array.ConvertAll(sites, _ => 1 + (demand / sites.Length));
        foreach (Destination town in towns)
        {
            weights[Enumerable.Range(0, sites.Length).MinBy(depot => Between(sites[depot], town))] += (long)town.Demand;
        }

        long[] stocks = RandomFigures.Share(demand * (100 + SparePercent) / 100, weights);
        return [.. sites.Select((site, depot) => new Source($"{site.Name} depot", stocks[depot]) { Location = site.Location })];
    }
}
