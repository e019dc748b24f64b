using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Reading;

public sealed class PlanReaderTests
{
    private static readonly Problem Problem = Csv(",A,B,Supply / N,1,2,50 / S,3,4,2000 / Demand,40,70").Problem;

    [Theory]
    [InlineData("p.json", "{'status': 'x', 'statistics': {'a': [1]}, 'shipments': [{'from': 'S', 'to': 'B', 'quantity': 1200, 'cost': 1}], 'unmet': [{'to': 'A', 'quantity': 2.5}]}")]
    [InlineData("p.csv", "From,To,Quantity,Cost\nS,B,\"1,200\",1\nN,A,0,1\n,A,2.5,\nTotal,,1202.5")]
    [InlineData("p.csv", "Plan for May\n\nMenge;nach;von\n1.200;b;s\n2,5;a;")]
    public void A_plan_is_read_by_name(string file, string text)
    {
        ProposedPlan plan = Read(file, text);
        Assert.Equal([new Shipment(1, 1, 1200)], plan.Shipments);
        Assert.Equal([new Shortfall(0, 2.5m)], plan.Unmet);
    }

    [Fact]
    public void Bonuses_are_a_column_of_the_shipments()
    {
        ProposedPlan plan = Read("p.csv", "From,To,Quantity,Bonus per item,Bonus total\nS,B,70,0.5,35\nN,A,40,,\nN,B,0,2,0");
        Assert.Equal([new Shipment(1, 1, 70), new Shipment(0, 0, 40)], plan.Shipments);
        Assert.Equal([new Bonus(1, 1, 0.5m), new Bonus(0, 1, 2)], plan.Bonuses);
    }

    [Fact]
    public void A_plans_claims_are_kept()
    {
        ProposedPlan plan = Read("p.json", "{'leaderCost': 4.5, 'followerObjective': null, 'shipments': []}");
        Assert.Equal((4.5m, null), (plan.LeaderCost, plan.FollowerObjective));
    }

    [Fact]
    public void A_plans_bonuses_are_kept()
    {
        const string bonuses = "[{'from': 'S', 'to': 'B', 'perItem': 1.5, 'quantity': 9}, {'from': 'N', 'to': 'B', 'perItem': 0}]";
        Assert.Equal([new Bonus(1, 1, 1.5m)], Read("p.json", $"{{'bonuses': {bonuses}, 'bonusCost': 13.5, 'shipments': []}}").Bonuses);
    }

    [Theory]
    [InlineData("p.json", "{'shipments': [], 'bonuses': [{'from': 'N', 'to': 'A', 'bonus': 1}]}", "item 1 of \"bonuses\" has no \"perItem\"")]
    [InlineData("p.json", "{'shipments': [], 'bonuses': [{'from': 'N', 'to': 'A', 'perItem': -1}]}", "bonus from \"N\" to \"A\" is -1")]
    [InlineData("p.json", "[{'from': 'N', 'to': 'A', 'quantity': 1},\n {'from': 'Z', 'to': 'A', 'quantity': 1}]", "line 2, column 2|no source named \"Z\"")]
    [InlineData("p.json", "[{'from': 'N', 'to': 'A', 'qty': 1}]", "item 1|no \"quantity\"")]
    [InlineData("p.json", "[{'from': 'N', 'to': 'A', 'quantity': 'ten'}]", "\"ten\"")]
    [InlineData("p.json", "{'shipment': []}", "no \"shipments\"|Rename \"shipment\"")]
    [InlineData("p.csv", "From,To,Quantity\nN,Bb,1", "A2:C2|no destination named \"Bb\"|Did you mean \"B\"?")]
    [InlineData("p.csv", "From,To,Quantity\nN,A,-1", "-1, which is negative")]
    [InlineData("p.csv", "From,To,Quantity\nN,A,1\nN,A,2", "A3:C3|listed twice")]
    [InlineData("p.csv", "From,To,Quantity\nN,A,some", "row 2, column C|\"some\"")]
    [InlineData("p.csv", "From,To,Cost\nN,A,1", "From, To and Quantity")]
    public void A_malformed_plan_is_refused_with_the_place_and_the_cause(string file, string text, string mentions) =>
        AssertRefused(() => Read(file, text), mentions.Split('|'));

    private static ProposedPlan Read(string file, string text) => PlanReader.Read(File(file, text.Replace('\'', '"')), Problem);
}
