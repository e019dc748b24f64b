using System.Text;
using System.Text.Json.Nodes;
using global::Json.Schema;
using Stackhaul.Files.Tests.Exchange;
using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Reading;

public sealed class JsonWideModelTests
{
    private const string Places = "{'sources': [{'name': 'N', 'supply': 5, 'x': 0, 'y': 0}, {'name': 'S', 'supply': 6, 'x': 0, 'y': 1}],\n"
        + "'destinations': [{'name': 'A', 'demand': 4, 'x': 3, 'y': 4}, {'name': 'B', 'demand': 7, 'x': 1, 'y': 1}]";

    private const string List = Places + ",\n'lanes': [{'from': 'N', 'to': 'A', 'cost': 1},\n{'from': 'S', 'to': 'B', 'cost': 4}]}";

    [Fact]
    public void Every_problem_comes_back_from_tables_and_from_a_list_in_any_order_of_keys()
    {
        var schema = JsonSchema.FromText(JsonTests.SchemaText);
        var random = new Random(1);
        for (int seed = 0; seed < 400; seed++)
        {
            Problem problem = seed % 4 == 0
                ? WideSamples.Network(seed)
                : WideSamples.Limited(seed, random.Pick<FollowerGoal?>(null, FollowerGoal.Cost, FollowerGoal.Time));
            JsonObject written = JsonNode.Parse(
                ExchangeSamples.TextOf(problem, (_, stream) => ProblemWriter.WriteJson(problem, stream, null, random.Chance(50)))).AsObject();
            Assert.True(seed > 40 || schema.Evaluate(written).IsValid);
            var shuffled = new JsonObject(random.Shuffled(written).Select(key => KeyValuePair.Create(key.Key, key.Value.DeepClone())));
            ReadResult read = ProblemReader.Read([File("in.json", shuffled.ToJsonString())]);
            Assert.Equal(WideSamples.SpellAll(problem), WideSamples.SpellAll(read.Problem));
            Assert.Empty(read.Warnings);
        }
    }

    [Theory]
    [InlineData("'to': 'B'", "'to': 'Bb'", "line 4, column 21|no place named \"Bb\"|Did you mean \"B\"?")]
    [InlineData("'S', 'to': 'B'", "'n', 'to': 'A'", "line 4, column 1|from \"N\" to \"A\" is listed twice")]
    [InlineData("'to': 'B', ", "", "lane 2 has no \"to\"")]
    [InlineData(", 'cost': 4", "", "lane 2 has no \"cost\", but lane 1 has \"cost\"")]
    [InlineData("'cost': 4", "'profit': 4", "lane 2 has \"profit\"")]
    [InlineData("'cost': 4", "'cost': 4, 'profit': 4", "lane 2 has both")]
    [InlineData("'cost': 4", "'cost': 4, 'capacty': 4", "Did you mean \"capacity\"?")]
    [InlineData("'cost': 4", "'cost': 4, 'minimum': -4", "\"minimum\" of lane 2 is -4")]
    [InlineData("'cost': 4", "'cost': 4, 'time': 4", "serves no destination")]
    [InlineData("'demand': 7", "'demand': 7, 'carrier': 'Red'", "serves \"B\", but has no table")]
    [InlineData("'demand': 7", "'demand': 7, 'carrier': 'Red', 'servedBy': 'leader'", "has the carrier \"Red\"")]
    [InlineData("4}]}", "4, 'time': 1}], 'hubs': [{'name': 'H'}]}", "\"H\" is a hub|--follower none")]
    [InlineData("4}]}", "4, 'time': 1}, {'from': 'A', 'to': 'B', 'cost': 1}]}", "a lane runs from \"A\" to \"B\"")]
    [InlineData("4}]}", "4}], 'hubs': [{'name': 'A'}]}", "both a hub and a destination")]
    [InlineData("4}]}", "4}], 'rate': 2}", "the lanes' figures are costs")]
    public void A_fault_in_a_list_is_named(string old, string changed, string mentions) =>
        AssertRefused(() => Input.Json(List.Replace(old, changed)), mentions.Split('|'));

    [Fact]
    public void A_carriers_lane_without_its_figure_is_closed_with_a_warning_and_the_carrier_can_be_left_out()
    {
        string text = List.Replace("'demand': 7", "'demand': 7, 'carrier': 'Red'")
            .Replace("4}]}", "4, 'time': '1:05'}, {'from': 'N', 'to': 'B', 'cost': 2}]}");
        ReadResult read = Input.Json(text);
        Assert.Equal("N=5 S=6; A=4 B=7*; 1 -, - 4; Time -, 65", Spell(read.Problem));
        Assert.Contains("1 lane, such as the one from \"N\" to \"B\"", Assert.Single(read.Warnings));
        Assert.Equal("N=5 S=6; A=4 B=7; 1 2, - 4", Spell(Input.Json(text, new ReadOptions { NoFollower = true }).Problem));
    }

    [Theory]
    [InlineData("", "", null, Measure.Distance, "5 1.414, 4.243 1")]
    [InlineData("{'sources'", "{'rate': 2, 'sources'", null, Measure.Cost, "10 2.828, 8.486 2")]
    [InlineData("{'sources': [{", "{'rate': 2, 'sources': [{'rate': 10, ", null, Measure.Cost, "50 14.14, 8.486 2")]
    [InlineData("{'sources': [{", "{'rate': 2, 'sources': [{'rate': 10, ", 3, Measure.Cost, "15 4.242, 12.729 3")]
    [InlineData("{'sources'", "{'lanes': [{'from': 'S', 'to': 'A'}], 'sources'", null, Measure.Distance, "- -, 4.243 -")]
    [InlineData("{'sources'", "{'measure': 'distance', 'cost': [[1, 2], [3, null]], 'sources'", 3, Measure.Cost, "3 6, 9 -")]
    public void Coordinates_give_distances_and_a_rate_makes_them_costs(
        string old, string changed, int? rate, Measure measure, string figures)
    {
        Problem problem = Input.Json((old == "" ? Places : Places.Replace(old, changed)) + "}", new ReadOptions { Rate = rate }).Problem;
        Assert.Equal((measure, $"N=5 S=6; A=4 B=7; {figures}"), (problem.Options.Measure, Spell(problem)));
    }

    [Fact]
    public void On_the_globe_distances_are_great_circle_kilometres()
    {
        // A quarter of a great circle, and two degrees of it across the date line.
        Problem problem = Input.Json("{'sources': [{'name': 'N', 'supply': 2, 'lat': 0, 'lon': 179}], 'destinations': "
            + "[{'name': 'A', 'demand': 1, 'lat': 90, 'lon': 7}, {'name': 'B', 'demand': 1, 'lat': 0, 'lon': -179}]}").Problem;
        Assert.Equal((10_007.543m, 222.39m, "km"), (problem.Cost[0, 0], problem.Cost[0, 1], problem.Options.DistanceUnit));
    }

    [Theory]
    [InlineData(", 'x': 3, 'y': 4", "", "\"A\" has no coordinates")]
    [InlineData("'x': 3, 'y': 4", "'lat': 3, 'lon': 4", "x and y of \"N\"|lat and lon of \"A\"")]
    [InlineData("'x': 3", "'x': 1e300", "apart")]
    [InlineData("'supply': 5", "'supply': 5, 'rate': 2", "\"S\" has none")]
    [InlineData("'supply': 5", "'supply': 5, 'cost': 2", "\"N\" has a cost per item|--rate")]
    public void Distances_that_make_no_sense_are_refused(string old, string changed, string mentions) =>
        AssertRefused(() => Input.Json(Places.Replace(old, changed) + "}"), mentions.Split('|'));

    [Fact]
    public void Floats_too_long_for_a_decimal_are_rounded_with_one_warning()
    {
        ReadResult read = Input.Json(Places + ", 'cost': [[2.220446049250313e-16, 1e-400], [0.30000000000000004, 1]]}");
        Assert.Equal("N=5 S=6; A=4 B=7; 0.000000000000000222044604925 0, 0.30000000000000004 1", Spell(read.Problem));
        Assert.Matches(
            "^Rounded 2 figures .* 2.220446049250313e-16 .*line 2.* more than 1e-28.* at most 1.1e-27", Assert.Single(read.Warnings));
    }

    [Fact]
    public void A_long_list_takes_memory_by_its_lanes_and_stays_a_list()
    {
        const int side = 20_000;
        string Many(Func<int, string> item) => string.Join(',', Enumerable.Range(0, side).Select(item)).Replace('\'', '"');
        InputFile file = File("in.json", Encoding.UTF8.GetBytes(
            $"{{\"sources\": [{Many(at => $"{{'name': 'S{at}', 'supply': 1}}")}], \"destinations\": [{Many(at => $"{{'name': 'D{at}', 'demand': 1}}")}], "
            + $"\"lanes\": [{Many(at => $"{{'from': 'S{at}', 'to': 'D{side - 1 - at}', 'cost': {at}}}")}]}}"));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Problem problem = ProblemReader.Read([file]).Problem;
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 3000 * side);
        Assert.Equal((side, 7m), (problem.Cost.Count, problem.Cost[7, side - 8]));
        Assert.Contains(
            "{\"from\": \"S7\", \"to\": \"D19992\", \"cost\": 7}",
            ExchangeSamples.TextOf(problem, (_, stream) => ProblemWriter.WriteJson(problem, stream)));
    }

    [Fact]
    public void Every_problem_in_the_manual_fits_the_schema_and_has_a_plan()
    {
        string[] parts = new StreamReader(typeof(JsonTests).Assembly.GetManifestResourceStream("json.md")).ReadToEnd().Split("```");
        string[] examples =
            [.. parts.Where(part => part.StartsWith("json\n", StringComparison.Ordinal)).Select(part => part["json".Length..])];
        Assert.All(examples, example => Assert.True(JsonSchema.FromText(JsonTests.SchemaText).Evaluate(JsonNode.Parse(example)).IsValid));
        Assert.Equal(
            [420m, 385m, 1058.3496m], examples.Select(example => ExchangeSamples.Solve(Input.Json(example).Problem).Plan.LeaderCost));
    }

    [Fact]
    public void A_plan_of_a_network_names_any_places()
    {
        Problem network = Input.Json(List.Replace("4}]}", "4}], 'hubs': [{'name': 'H'}]}")).Problem;
        const string plan = "[{'from': 'H', 'to': 'S', 'quantity': 1}, {'from': 'B', 'to': 'H', 'quantity': 2}]";
        Assert.Equal(
            [new Shipment(2, 4, 1), new Shipment(4, 2, 2)], PlanReader.Read(File("p.json", plan.Replace('\'', '"')), network).Shipments);
    }
}
