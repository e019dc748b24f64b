using System.Text;
using System.Text.Json.Nodes;
using global::Json.Schema;
using Stackhaul.Files.Json;
using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Reading;

public sealed class JsonTests
{
    private const string Sound = "{'sources': [{'name': 'N', 'supply': 5}, {'name': 'S', 'supply': 6}],\n"
        + "'destinations': [{'name': 'A', 'demand': 4}, {'name': 'B', 'demand': 7, 'servedBy': 'follower'}],\n"
        + "'cost': [[1, 2], [null, 4]],\n'time': [[8], [9]]}";

    private const string Spelt = "N=5 S=6; A=4 B=7*; 1 2, - 4; Time 8, 9";

    internal static readonly string SchemaText =
        new StreamReader(typeof(JsonTests).Assembly.GetManifestResourceStream("problem.schema.json")).ReadToEnd();

    [Theory]
    [InlineData("[[8], [9]]}", "[[0, 8,], /* wide */ [null, 9]], } // end")]
    [InlineData("[[8], [9]]", "[['0:08'], ['0:09:00']]")]
    [InlineData("[[1, 2]", "[[1.000000000000000000000000000000000000, 0.2e1]")]
    public void Other_spellings_mean_the_same(string old, string changed) =>
        Assert.Equal(Spelt, Spell(Input.Json(Sound.Replace(old, changed)).Problem));

    [Fact]
    public void Tables_may_come_before_the_places()
    {
        string[] lines = Sound[1..^1].Split(",\n");
        Assert.Equal(Spelt, Spell(Input.Json($"{{{string.Join(',', Enumerable.Reverse(lines))}}}").Problem));
    }

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1201)]
    [InlineData(1252)]
    public void The_encoding_and_the_format_are_found_from_the_content(int codePage)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(Sound.Replace("'S'", "'Süd'").Replace('\'', '"'))];
        Assert.Equal("Süd", ProblemReader.Read([File("standard input", bytes)]).Problem.Sources[1].Name);
    }

    [Theory]
    [InlineData("'servedBy'", "'servedby'", "line 2, column 73|\"servedby\" is unknown|Did you mean \"servedBy\"?")]
    [InlineData("'cost'", "'costs'", "line 3, column 1|Did you mean \"cost\"?")]
    [InlineData("[1, 2]", "[1, NaN]", "line 3, column 14|NaN is not a number")]
    [InlineData("[1, 2]", "[1, -Infinity]", "-Infinity is not a number")]
    [InlineData("[1, 2]", "[1 2]", "line 3, column 13|broken at \"2\"")]
    [InlineData("[1, 2]", "[1, '2']", "from \"N\" to \"B\" is \"2\"|without quotes")]
    [InlineData("[1, 2]", "[1]", "row 1 of \"cost\", for \"N\", has 1 figure, not 2")]
    [InlineData("[1, 2]", "[1, 2, 3]", "has 3 figures, not 2")]
    [InlineData("[1, 2], ", "", "\"cost\" has 1 row for 2 sources")]
    [InlineData("[1, 2]", "[1, 1e400]", "1e400|28 digits")]
    [InlineData("[[8], [9]]", "[[8, 1, 1], [9]]", "has 3 figures|serves 1 of the 2")]
    [InlineData("[[8], [9]]", "[[8], ['0:09']]", "mixes h:mm")]
    [InlineData("[[8], [9]]}", "[[8], [9]", "ends too soon")]
    [InlineData("'S'", "'N'", "two sources are named \"N\"")]
    [InlineData("'S'", "'\\ud800'", "not valid Unicode")]
    [InlineData("'supply': 6", "'supply': -6", "supply of \"S\" is -6")]
    [InlineData("'supply': 6", "'supply': 6, 'supply': 7", "given twice")]
    [InlineData("'supply': 6", "'supply': 6, 'lat': 91, 'lon': 0", "\"S\" is at lat 91")]
    [InlineData("'cost'", "'unit': 2, 'cost'", "no multiple of the unit 2")]
    [InlineData("'cost'", "'followerCost': [[1], [2]], 'cost'", "--follower cost or --follower time")]
    [InlineData("'cost'", "'\\u001b[2J': 1, 'cost'", "\\u001b[2J")]
    public void A_fault_is_named_with_its_place_and_value(string old, string changed, string mentions) =>
        AssertRefused(() => Input.Json(Sound.Replace(old, changed)), mentions.Split('|'));

    [Fact]
    public void The_follower_can_be_given_other_destinations_that_its_table_covers()
    {
        var options = new ReadOptions { FollowerServes = ["a", " west"] };
        string named = Sound.Replace("'A'", "'A, West'");
        Assert.Equal("N=5 S=6; A, West=4* B=7; 1 2, - 4; Time 6, -", Spell(Input.Json(named.Replace("[[8], [9]]", "[[6, 8], [7, 9]]"), options).Problem));
        AssertRefused(() => Input.Json(named, options), "serves \"A, West\"", "do not cover");
        AssertRefused(() => Input.Json(Sound, new ReadOptions { FollowerServes = ["Q"] }), "no destination named \"Q\"");
    }

    [Theory]
    [InlineData("'cost'", "'cost'", true)]
    [InlineData("'cost'", "'$schema': 's', 'name': 'n', 'unit': 0.5, 'surplus': 'leader', 'cost'", true)]
    [InlineData("'cost'", "'followerCost': [[1], [null]], 'cost'", true)]
    [InlineData("'supply': 6", "'supply': 0, 'x': 1, 'y': -2", true)]
    [InlineData("'demand': 4", "'demand': 4, 'servedBy': 'leader', 'lat': 1, 'lon': 2", true)]
    [InlineData("[[8], [9]]", "[['1:30'], [null]]", true)]
    [InlineData("'S'", "7", true)]
    [InlineData("'cost'", "'capacity': [[null, 3], [1, 0]], 'minimum': [[1, null], [null, null]], 'profit'", true)]
    [InlineData("'servedBy': 'follower'", "'carrier': 'Red'", true)]
    [InlineData("'cost'", "'measure': 'distance', 'rate': 2, 'currency': '$', 'distanceUnit': 'km', 'hubs': [], 'cost'", true)]
    [InlineData("'cost'", "'capacity': [[null, -3], [1, 0]], 'cost'", false)]
    [InlineData("'cost'", "'profit': [[1, 2], [3, 4]], 'cost'", false)]
    [InlineData("'cost'", "'lanes': [], 'cost'", false)]
    [InlineData("'cost'", "'hubs': [{'name': 'H'}], 'cost'", false)]
    [InlineData("'servedBy': 'follower'", "'carrier': ' '", false)]
    [InlineData("[[8], [9]]", "[['1:75'], [null]]", false)]
    [InlineData("[1, 2]", "[1, '2']", false)]
    [InlineData("'cost'", "'unit': 0, 'cost'", false)]
    [InlineData("'cost'", "'surplus': 'both', 'cost'", false)]
    [InlineData("'cost'", "'notes': '', 'cost'", false)]
    [InlineData("'cost': [[1, 2], [null, 4]],", "", false)]
    [InlineData("'supply': 6", "'supply': -1", false)]
    [InlineData("'supply': 6", "'demand': 6", false)]
    [InlineData("'supply': 6", "'supply': 6, 'x': 1", false)]
    [InlineData("'supply': 6", "'supply': 6, 'lat': 1, 'lon': 181", false)]
    [InlineData("'supply': 6", "'supply': 6, 'x': 1, 'y': 1, 'lat': 1, 'lon': 1", false)]
    [InlineData("'S'", "' '", false)]
    [InlineData("'follower'", "'leader'", false)]
    [InlineData(",\n'time': [[8], [9]]", "", false)]
    public void The_schema_and_the_reader_agree(string old, string changed, bool sound)
    {
        string text = Sound.Replace(old, changed);
        Assert.Equal(sound, JsonSchema.FromText(SchemaText).Evaluate(JsonNode.Parse(text.Replace('\'', '"'))).IsValid);
        Assert.Equal(sound, !Damage.IsRefused(() => Input.Json(text, new ReadOptions { KeepBothFollowers = true })));
    }

    [Fact]
    public void The_schema_describes_every_key_that_the_reader_knows()
    {
        JsonNode keys = JsonNode.Parse(SchemaText)["properties"];
        static IEnumerable<string> Described(JsonNode keys) =>
            keys.AsObject().Where(key => key.Value["description"] is not null).Select(key => key.Key).Order();
        Assert.Equal(JsonProblemReader.ProblemKeys.Order(), Described(keys));
        Assert.Equal(JsonPlaces.SourceKeys.Order(), Described(keys["sources"]["items"]["properties"]));
        Assert.Equal(JsonPlaces.DestinationKeys.Order(), Described(keys["destinations"]["items"]["properties"]));
        Assert.Equal(JsonPlaces.HubKeys.Order(), Described(keys["hubs"]["items"]["properties"]));
        Assert.Equal(JsonLanes.LaneKeys.Order(), Described(keys["lanes"]["items"]["properties"]));
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_and_never_crashes()
    {
        var random = new Random(1);
        byte[] bytes = Encoding.UTF8.GetBytes(Sound.Replace('\'', '"'));
        Assert.InRange(Enumerable.Range(0, 5000).Count(_ => Damage.IsRefused(() => ProblemReader.Read([File("in.json", Damage.To(bytes, random))]))), 4000, 4999);
    }
}
