using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Reading;

/// <summary>What people type beside the costs: limits, prices, carriers, hubs, units and signs.</summary>
public sealed class MeaningTests
{
    private const string Table = "Cost,A,B,Supply / N,1,2,50 / S,3,4,70 / Demand,40,60";
    private const string Sources = "Plant,Supply / N,50 / S,70 /  / ";
    private const string Destinations = "Customer,Demand / A,40 / B,60 /  / ";
    private const string Lists = Sources + Destinations;
    private const string Lanes = "From,To,Cost / N,A,1 / N,B,2 / S,A,3 / S,B,4";
    private const string Distances = "Distance (km),A,B,Supply / N,1,2,50 / S,3,4,70 / Demand,40,60";
    private const string Classic = "N=50 S=70; A=40 B=60; N>A 1, N>B 2, S>A 3, S>B 4";
    private const string Limited = "N=50 S=70; A=40 B=60; N>A 1 ≤30, N>B 2, S>A 3, S>B 4 ≥5";
    private const string Followed = "N=50 S=70; A=40 B=60*; N>A 1, N>B 2 Cost 8, S>A 3, S>B 4 Cost 9";
    private const string ViaHubs = "N=50 S=70; H K; A=40 B=60; H>A 5, H>B 6, K>A 7, K>B 8, N>H 1, N>K 2, S>H 3, S>K 4";
    private const string ViaLimitedHubs = "N=50 S=70; H≤80 K≤90; A=40 B=60; H>A 5, H>B 6, K>A 7, K>B 8, N>H 1, N>K 2, S>H 3, S>K 4";
    private const string HubLanes = "From,To,Cost / N,H,1 / N,K,2 / S,H,3 / S,K,4 / H,A,5 / H,B,6 / K,A,7 / K,B,8";
    private const string Arcs = " /  / tail,head,cost / 1,2,4 / 2,3,5 / 1,3,20";
    private const string Chain = "1=9; 2; 3=7; 1>2 4, 1>3 20, 2>3 5";

    [Theory]
    [InlineData(Table + " /  / Lane capacity,A,B / N,30, / S,inf,n/a /  / Minimum shipments / ,B / S,5", Limited)]
    [InlineData(Lists + "From,To,Cost,Max loads,Min loads / N,A,1,30 / N,B,2 / S,A,3,, / S,B,4,,5", Limited)]
    [InlineData(Lists + "From,To,c_ij,u_ij,l_ij / N,A,1,30,- / N,B,2,Inf,- / S,A,3,Inf,- / S,B,4,Inf,5", Limited)]
    [InlineData(Lists + "From,To,Cost,Capacity,Minimum / N,A,1,30, / N,B,2,, / S,A,3,, / S,B,4,,5", Limited)]
    [InlineData("From,To,Cost,Capacity,Demand / N,A,1,50,40 / N,B,2,50,60 / S,A,3,70,40 / S,B,4,70,60", Classic)]
    [InlineData(Lists + "From,To,Cost,Capacity / N,A,1,50 / N,B,2,50 / S,A,3,70 / S,B,4,70", Classic)]
    [InlineData(Table + " /  / Common arc capacity,35", "N=50 S=70; A=40 B=60; N>A 1 ≤35, N>B 2 ≤35, S>A 3 ≤35, S>B 4 ≤35")]
    [InlineData("Profit,A,Supply / N,1,50 / Max demand,40", "Profit: N=50; A=0..40; N>A -1")]
    [InlineData("Cost,A,Supply / N,1,50 / Demand,40 / Selling price,10", "Profit: N=50; A=40; N>A -9")]
    [InlineData("From,To,Cost,Revenue,Supply,Demand / N,A,1,10,50,40", "Profit: N=50; A=40; N>A -9")]
    [InlineData("From,To,Shipping cost,Production cost,Supply,Demand / N,A,1,10,50,40", "N=50; A=40; N>A 11")]
    [InlineData("Cost,A,Production cost,Supply,Min supply / N,1,7,50,45 / Demand,40 / Up to,48", "N=45..50+7; A=40..48; N>A 1")]
    [InlineData("Plant,Supply,Handling cost,Material cost per ton / N,50,2,5 /  / Cost,A / N,1 / Demand,40", "N=50+7; A=40; N>A 1")]
    [InlineData("Production cost / N,7 /  / Cost,A,Supply / N,1,50 / Demand,40", "N=50+7; A=40; N>A 1")]
    [InlineData("Cost,A,Supply / N,1,unlimited / Demand,40", "N=40; A=40; N>A 1")]
    [InlineData(",A,B,Supply / N,$1/t,$2/t,50 t / S,$3/t,$4 per ton,70t / Demand,40 t,60 tonnes", "$: " + Classic)]
    [InlineData("Cost (EUR),A,B,Supply / N,1,2,50 / S,3,4,70 / Demand,40,60", "EUR: " + Classic)]
    [InlineData(Distances, "Distance km: " + Classic)]
    [InlineData(Distances + " /  / Cost per km,,2", "N=50 S=70; A=40 B=60; N>A 2, N>B 4, S>A 6, S>B 8")]
    [InlineData("Km,A,Supply,Rate / N,4,50,0.5 / S,3,70,2 / Demand,40", "N=50 S=70; A=40; N>A 2, S>A 6")]
    [InlineData("From,To,Miles,Cost per mile,Supply,Demand / N,A,4,$0.50,50,40", "$: N=50; A=40; N>A 2")]
    [InlineData("Plant,Supply,x,y / N,50,0,0 /  / Store,Demand,x,y / A,40,3,4", "Distance: N=50; A=40; N>A 5")]
    [InlineData("Plant,Supply / N,50 /  / Store,Demand / A,40 /  / Name,x,y / N,0,0 / A,3,4 /  / Rate,2", "N=50; A=40; N>A 10")]
    [InlineData(Table + " /  / Carrier's cost,B / N,8 / S,9", Followed)]
    [InlineData(Table + " /  / Follower cost,A,B / N,1,8 / S,1,9 /  / Customer,Served by / A,Own fleet / B,Contractor", Followed)]
    [InlineData(Lists + "From,To,Rate,Haulier cost,Served by / N,A,1,1,us / N,B,2,8,3PL / S,A,3,1,us / S,B,4,9,3PL", Followed)]
    [InlineData(Lists + "From,To,Carrier rate / N,A,1 / N,B,2 / S,A,3 / S,B,4", Classic)]
    [InlineData("Cost,A,B,Supply / N,1,2,50 / Demand,4,6 / Carrier,Swift,Tern /  / Follower cost,A,B / N,7,8", "N=50; A=4*Swift B=6*Tern; N>A 1 Cost 7, N>B 2 Cost 8")]
    [InlineData(Table + " /  / Time,B / N,90 min / S,2 h", "N=50 S=70; A=40 B=60*; N>A 1, N>B 2 Time 90, S>A 3, S>B 4 Time 120")]
    [InlineData(Lists + HubLanes, ViaHubs)]
    [InlineData("Stage 1,H,K,Supply / N,1,2,50 / S,3,4,70 /  / Stage 2,A,B / H,5,6 / K,7,8 / Demand,40,60", ViaHubs)]
    [InlineData("Inbound,H,K,Supply / N,1,2,50 / S,3,4,70 /  / Outbound,H,K,Demand / A,5,7,40 / B,6,8,60", ViaHubs)]
    [InlineData(",H,K,A,B,Supply / N,1,2,,,50 / S,3,4,,,70 / H,,,5,6, / K,,,7,8, / Demand,,,40,60", ViaHubs)]
    [InlineData(Lists + "Plant,DC,Cost / N,H,1 / N,K,2 / S,H,3 / S,K,4 /  / DC,Customer,Cost / H,A,5 / H,B,6 / K,A,7 / K,B,8", ViaHubs)]
    [InlineData("Node,Supply,Demand / N,50,0 / S,80,10 / H,0,0 / K,0,0 / A,0,40 / B,0,60 /  / " + HubLanes, ViaHubs)]
    [InlineData("Node,Type,Amount / N,Plant,50 / S,Plant,70 / H,Hub,0 / K,Hub, / A,Customer,40 / B,Customer,60 /  / " + HubLanes, ViaHubs)]
    [InlineData(Lists + "Warehouse,Capacity / H,80 / K,90 /  / " + HubLanes, ViaLimitedHubs)]
    [InlineData("Node,Type,Capacity,Demand / N,Plant,50 / S,Plant,70 / H,Depot,80 / K,Depot,90 / A,Store,,40 / B,Store,,60 /  / " + HubLanes, ViaLimitedHubs)]
    [InlineData("Cost,H,K,Supply / N,1,2,50 / S,3,4,70 /  / Cost,A,B,Capacity / H,5,6,80 / K,7,8,90 / Demand,40,60", ViaLimitedHubs)]
    [InlineData("Cost,H,K,Supply / N,1,2,50 / S,3,4,70 / Capacity,80,90 /  / Cost,A,B / H,5,6 / K,7,8 / Demand,40,60", ViaLimitedHubs)]
    [InlineData("Type,Name,Value / Supply,N,50 / Supply,S,70 / Demand,A,40 / Demand,B,60 /  / " + Lanes, Classic)]
    [InlineData("Plant,Supply / N,50 /  / Store,Demand / A,40 /  / From,To,Cost,Flow,,Capacity / N,A,1,40,<=,45", "N=50; A=40; N>A 1 ≤45")]
    [InlineData("node,supply / 1,9 / 2,0 / 3,-7" + Arcs, Chain)]
    [InlineData("node,demand / 1,-9 / 2,0 / 3,7" + Arcs, Chain)]
    [InlineData("Node,Imbalance / 1,-9 / 2,0 / 3,7" + Arcs, Chain)]
    [InlineData("Supply,50,70 / Demand,40,60 /  / Costs / ,A,B / N,1,2 / S,3,4", Classic)]
    [InlineData("Supply / N,S / 50,70 /  / Demand / No.,A,B / ,40,60 /  / Cost,A,B / N,1,2 / S,3,4", Classic)]
    [InlineData("store,tract,metres,supply,demand / N,101,1,50,40 / N,102,2,50,60 / S,101,3,70,40 / S,102,4,70,60",
        "Distance m: N=50 S=70; 101=40 102=60; N>101 1, N>102 2, S>101 3, S>102 4")]
    [InlineData(Table + " /  / Shipments,A,B / N,40,10 / S,0,50 /  / Cost,A,B / N,40,20 / S,0,200", Classic)]
    [InlineData("Cost,A,B,Supply / Own production,1,2,50 / Profit,3,4,70 / Demand,40,60",
        "Own production=50 Profit=70; A=40 B=60; Own production>A 1, Own production>B 2, Profit>A 3, Profit>B 4")]
    public void It_is_read_with_no_warning(string text, string problem)
    {
        ReadResult read = Csv(text);
        Assert.Equal((problem, ""), (SpellWide(read.Problem), string.Join('\n', read.Warnings)));
    }

    [Theory]
    [InlineData(Lists + Lanes + " / S,C,5", null, "\"C\" is not among")]
    [InlineData("Plant,Supply,Fixed cost / N,50,900 / S,70,400 /  / " + Destinations + Lanes, Classic, "\"Fixed cost\"|no fixed costs")]
    [InlineData("Plant,Supply,Holding cost per ton / N,50,1 / S,70,2 /  / " + Destinations + Lanes, Classic, "\"Holding cost per ton\"")]
    [InlineData("Plant,Supply,Cost / N,50,1 /  / Cost,A / N,4 / Demand,40", "N=50+1; A=40; N>A 4", "cost on each item")]
    [InlineData("Plant,Supply,Cost / N,50,9000 /  / Cost,A / N,4 / Demand,40", null, "each item, or the fixed cost")]
    [InlineData("Plant,Supply,Minimum stock / N,50,5 / S,70,5 /  / " + Destinations + Lanes, null, "\"Minimum stock\" would change the problem")]
    [InlineData(Lists + "From,To,Cost,Max crates / N,A,1,9", null, "\"Max crates\" would change the problem")]
    [InlineData(Lists + "From,To,Km,Min / N,A,1,9", null, "\"Min\" would change the problem")]
    [InlineData(Lists + "From,To,Cost,Profit / N,A,1,9", null, "\"Cost\", \"Profit\"")]
    [InlineData(Table + " /  / Truck capacity,25", Classic, "\"Truck capacity\"")]
    [InlineData(Table + " /  / Cost per mile,2", Classic, "\"Cost per mile\"")]
    [InlineData("Metres,A,Supply / N,4000,50 / Demand,40 /  / Rate per km,2", "N=50; A=40; N>A 8", "multiplied by 0.001")]
    [InlineData("Maximize / ,A,Supply / N,4,50 / Demand,40", "Profit: N=50; A=40; N>A -4", "taken for profits")]
    [InlineData("Time,A,Supply / N,4,50 / Demand,40", "N=50; A=40; N>A 4", "least total time")]
    [InlineData(Lists + "From,To,Cost / N,A,1 / N,B, / S,A,3 / S,B,", "N=50 S=70; A=40 B=60; N>A 1, S>A 3", "empty cost are closed: 2 lanes")]
    [InlineData(",A,B,Supply / N, $ -   ,2,50 / S,3, -   ,70 / Demand,40,60", "N=50 S=70; A=40 B=60; N>B 2, S>A 3", "dash are closed|2 lanes")]
    [InlineData(",A,B,Supply / N,1,2,50 t / S,3,4,700 kg / Demand,40,60", null, "\"700 kg\" is in another unit than \"50 t\"")]
    [InlineData(",A,Supply / N,$1/t,500 kg / Demand,400 kg", null, "another unit")]
    [InlineData(",A,B,Supply / N,$1,€2,50 / S,3,4,70 / Demand,40,60", Classic, "another currency")]
    [InlineData("From,To,Carrier,Rate,Supply,Demand / N,A,Swift,7,50,40 / N,A,Tern,5,50,40", "N=50; A=40; N>A 5", "several quotes")]
    [InlineData("From,To,Cost,Time,Supply,Demand / N,A,1,9,50,40", "N=50; A=40*; N>A 1 Time 9", "--follower none")]
    [InlineData(Table + " /  / Time,B / N,soon / S,late", null, "announced")]
    [InlineData(Table + " / Served by,leader,folower /  / Time,B / N,8 / S,9", null, "Did you mean \"follower\"")]
    [InlineData(Lists + "From,To,Cost,Time,Carrier / N,B,2,8,Swift / S,B,4,9,Tern", null, "\"Tern\" here, but by \"Swift\"")]
    [InlineData(Lists + "From,To,Cost / N,A,1 / Supply,Total / S,A,3 / S,B,4", null, "cut off")]
    [InlineData(Lists + Lanes + " / A,B,1", "N=50 S=70; ; A=40 B=60; A>B 1, N>A 1, N>B 2, S>A 3, S>B 4", "leave the destination \"A\"")]
    [InlineData(Sources + "Name,Population / A,40 / B,60 /  / " + Lanes, Classic, "\"Population\" was taken for the heading of the demands")]
    [InlineData("1,2,5 / 3,4,6 / 40,70", "S1=5 S2=6; D1=40 D2=70; S1>D1 1, S1>D2 2, S2>D1 3, S2>D2 4", "--sources-in columns")]
    [InlineData("Plant,Product,Supply / N,Flour,50 / N,Bran,70 /  / " + Destinations + Lanes, null, "several products (\"Flour\", \"Bran\")")]
    [InlineData(Lists + "Week,From,To,Cost / 1,N,A,1 / 2,N,A,2", null, "several periods (\"1\", \"2\")")]
    [InlineData(Sources + "Customer,Jan,Feb / A,40,45 / B,60,50 /  / " + Lanes, null, "several periods (\"Jan\", \"Feb\")")]
    [InlineData("Plant,Steel,Wood / N,5,2 /  / Customer,Steel,Wood / A,4,1 /  / From,To,Cost / N,A,1", null, "several products (\"Steel\", \"Wood\")")]
    [InlineData(",A,B,ai / N,1,2,50 / S,3,4,70 / bj,40,60", Classic, "\"ai\" was taken for the heading of the supplies|\"bj\"")]
    [InlineData(",N,S,Talep / A,1,3,40 / B,2,4,60 / Arz,50,70", Classic, "\"Arz\" was taken for the heading of the supplies")]
    [InlineData("Cost,J1,J2,J3 / W1,1,2,3 / W2,4,5,6 / W3,7,8,", null, "no supplies and no demands")]
    [InlineData(",P,W,C,Supply / P,,2,9,50 / W,,,1,0 / C,,,M,0 / Demand,0,0,40", "P=50; W; C=40; P>C 9, P>W 2, W>C 1", "taken for hubs")]
    [InlineData("Facility,Capacity / N,50 / H,80 /  / Customer,Demand / A,40 /  / From,To,Cost / N,H,1 / H,A,3", null, "its own supply, or the most")]
    [InlineData("From,To,Cost,Upper bound,Supply,Demand / N,A,1,-1,50,40", "N=50; A=40; N>A 1", "capacity of -1")]
    [InlineData("From,To,Cost,Insured,Supply,Demand / N,A,1,no,50,40", "N=50; A=40; N>A 1", "\"Insured\"")]
    [InlineData(Table + " /  / Max shipment,35", null, "\"Max shipment\" would change")]
    [InlineData(Sources + Lanes, null, "no demands were found|supplies at in.csv, B2:B3|a list of lanes at in.csv, A5:C9 headed \"Cost\"")]
    public void What_is_doubtful_is_warned_of_or_refused(string text, string? problem, string mentions)
    {
        if (problem is null)
        {
            AssertRefused(() => Csv(text), mentions.Split('|'));
            return;
        }

        ReadResult read = Csv(text);
        Assert.Equal(problem, SpellWide(read.Problem));
        Assert.All(mentions.Split('|'), mention => Assert.Contains(mention, string.Join('\n', read.Warnings)));
    }

    [Theory]
    [InlineData("Cost", "<=", ">=", 60, "N=50 S=70; A=40 B=60")]
    [InlineData("Cost", "=", ">=", 80, "N=50 S=70; A=40 B=80")]
    [InlineData("Cost", "=", ">=", 60, "N=50..50 S=70..70; A=40..120 B=60..120")]
    [InlineData("Cost", "=", "<=", 90, "N=50..50 S=70..70; A=0..40 B=0..90")]
    [InlineData("Cost", "<=", "<=", 60, "N=50 S=70; A=40 B=60")]
    [InlineData("Profit", "<=", "<=", 60, "Profit: N=50 S=70; A=0..40 B=0..60")]
    [InlineData("Profit", "<=", ">=", 60, "Profit: N=50 S=70; A=40..120 B=60..120")]
    public void Signs_count_where_they_can_change_the_answer(string corner, string supply, string demand, int lastDemand, string places)
    {
        string text = $"{corner},A,B / N,1,2 / S,3,4 /  / Shipments,A,B,Sent,,Supply / N,0,0,0,{supply},50 / S,0,0,0,{supply},70 / "
            + $"Received,0,0 / ,{demand},{demand} / Demand,40,{lastDemand}";
        Assert.StartsWith(places + ";", SpellWide(Csv(text).Problem));
    }

    [Fact]
    public void Follower_none_passes_over_a_column_of_times()
    {
        ReadResult read = Csv(Lists + "From,To,Cost,Time / N,A,1,soon / N,B,2,9 / S,A,3,9 / S,B,4,9", new() { NoFollower = true });
        Assert.Equal((Classic, 0), (SpellWide(read.Problem), read.Warnings.Count));
    }

    [Fact]
    public void Files_with_no_names_are_matched_by_position()
    {
        ReadResult read =
            ProblemReader.Read([File("costs.csv", "1,2,3\n4,5,6"), File("supply.csv", "50\n70"), File("demand.csv", "10,20,30")]);
        Assert.Equal("S1=50 S2=70; D1=10 D2=20 D3=30; 1 2 3, 4 5 6", Spell(read.Problem));
    }

    /// <summary>"Profit $: N=45..50+7; H≤80; A=40..48*Swift; N>A 1 ≤30 ≥5 Time 9", with each part only where there is one.</summary>
    private static string SpellWide(Problem problem)
    {
        static string If(string before, decimal? figure, string after = "") => figure is { } value ? before + Number(value) + after : "";
        static decimal? UnlessZero(decimal figure) => figure == 0 ? null : figure;
        static string Sorted(IEnumerable<string> items, string between = " ") => string.Join(between, items.Order(StringComparer.Ordinal));
        string Lane(LaneFigure lane) => $"{problem.Senders[lane.Row].Name}>{problem.Receivers[lane.Column].Name} {Number(lane.Figure)}"
            + If(" ≤", problem.Capacity?[lane.Row, lane.Column]) + If(" ≥", problem.Minimum?[lane.Row, lane.Column])
            + If($" {problem.Follower?.Goal} ", problem.FollowerFigure(lane.Row, lane.Column));
        ProblemOptions options = problem.Options;
        string measure = $"{(options.Measure == Measure.Cost ? null : options.Measure)} {options.DistanceUnit}{options.Currency}".Trim();
        string[] parts =
        [
            Sorted(problem.Sources.Select(place =>
                $"{place.Name}={If("", UnlessZero(place.MustShip), "..")}{Number(place.Supply)}{If("+", UnlessZero(place.Cost))}")),
            problem.IsNetwork ? Sorted(problem.Hubs.Select(hub => hub.Name + If("≤", hub.Capacity) + If("+", UnlessZero(hub.Cost)))) : null,
            Sorted(problem.Destinations.Select(place =>
                $"{place.Name}={Number(place.Demand)}{If("..", place.UpTo)}{(place.ServedBy == Party.Follower ? "*" : "")}{place.Carrier}")),
            Sorted(problem.Cost.Figures().Select(Lane), ", "),
        ];
        return (measure.Length > 0 ? measure + ": " : "") + string.Join("; ", parts.OfType<string>());
    }
}
