using System.Text;
using System.Text.Json.Nodes;
using Stackhaul.Files;
using Stackhaul.Web.Desks;
using Stackhaul.Web.Drafts;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Tests;

/// <summary>Stored/ holds a file of each version of the format. They are never changed, as every later release must open them.</summary>
public class ScenarioFileTests
{
    private static readonly string Version1 =
        new StreamReader(typeof(ScenarioFileTests).Assembly.GetManifestResourceStream("scenarios-1.json")).ReadToEnd();

    [Fact]
    public void Version1_KeepsItsMeaning()
    {
        Work work = Open(Version1);
        (Draft opened, Draft shut) = (work.Now.Scenarios[0].Draft, work.Now.Scenarios[1].Draft);
        Assert.Equal(["As opened", "South shuts"], work.Now.Scenarios.Select(scenario => scenario.Name));
        Assert.Equal(new SolveOptions { AllowBonuses = true }, opened.SolveOptions);
        Assert.Equal(new SolveOptions { Ties = TieRule.Pessimistic, AllowShortage = true }, shut.SolveOptions);
        AssertMeans(opened, """
            "sources": [{"name": "North", "supply": 80, "cost": 1, "lat": 52.5, "lon": -1.25}, {"name": "South", "supply": 70}],
            "destinations": [{"name": "Ash", "demand": 20, "x": 1, "y": 2}, {"name": "Cedar", "demand": 90, "carrier": "Swift"}],
            "profit": [[3, 5.25], [1, 2]], "followerCost": [[2], [1]], "capacity": [[null, 60], [null, null]], "minimum": [[null, null], [5, null]]
            """);
        AssertMeans(shut, """
            "surplus": "leader", "sources": [{"name": "North", "supply": 80}],
            "destinations": [{"name": "Cedar", "demand": 100, "servedBy": "follower"}], "profit": [[6]], "time": [[4]]
            """);
        Assert.Equal(
            [new PlaceSpot(0, Detail.Supply), new LaneSpot(LaneKind.Leader, new(0, 4))], BadCells.In(work.Now.Draft)
                .Select(mark => mark.Spot));
        Assert.Equal(5, work.NextId);
    }

    [Fact]
    public void SavingWhatWasOpened_LosesNothing()
    {
        Work work = Open(Version1);
        using var saved = new MemoryStream();
        ScenarioFile.Write(work.Now, work.Reading.Warnings, saved);
        Assert.True(
            JsonNode.DeepEquals(JsonNode.Parse(Version1), JsonNode.Parse(saved.ToArray())), Encoding.UTF8.GetString(saved.ToArray()));
    }

    [Theory]
    [InlineData("\"stackhaulScenarios\": 1", "\"stackhaulScenarios\": 2", "version 2")]
    [InlineData("\"current\": {", "\"current\": {{", "line 35")]
    [InlineData("\"supply\": \"70\"", "\"suply\": \"70\"", "\"suply\"")]
    [InlineData("\"minimum\":", "\"least\":", "\"least\"")]
    [InlineData("\"id\": 1,", "\"id\": 0,", "\"id\"")]
    [InlineData("[1, 2, 5]", "[1, 2]", "\"minimum\"")]
    [InlineData("\"unit\": 5", "\"unit\": 0", "\"unit\"")]
    public void ADamagedFile_IsRefused_WithThePlace(string sound, string damaged, string named) => Assert.Contains(
        named, Assert.Throws<InputException>(() => Open(Version1.Replace(sound, damaged, StringComparison.Ordinal)))
            .Message, StringComparison.Ordinal);

    private static Work Open(string json) => Work.Open([new Upload("saved.json", Encoding.UTF8.GetBytes(json))], new ReadOptions());

    private static void AssertMeans(Draft draft, string keys) => Assert.Equal(
        Samples.Text(Samples.Read($$"""{"name": "Two depots", "currency": "€", "unit": 5, {{keys}}}""")), Samples.Text(new Assembled(draft).Problem));
}
