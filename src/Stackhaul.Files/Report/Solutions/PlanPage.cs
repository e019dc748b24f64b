using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>The report on a plan, a reply or a check: which sections it has, and in what order.</summary>
internal static class PlanPage
{
    private const int MostFaults = 300;

    public static Page Of(Answer answer) => answer switch
    {
        { Obstacle: { } obstacle } => InfeasiblePage.Of(answer, obstacle),
        VerifyAnswer check => new Page(check, Html.Empty, [Faults(check.Verdict), ChangeSections.Offer(check), ShipmentSection.Of(check)]),
        _ => new Page(answer, Cards(answer, answer.Plan!), Sections(answer, answer.Plan!, answer as SolveAnswer)),
    };

    // Where there is a map it comes first, as ribbons say little on a large problem.
    private static Section?[] Sections(Answer answer, PlanFacts plan, SolveAnswer? solved) =>
    [
        PlaceSections.Unmet(plan),
        ChangeSections.Offer(answer),
        ChangeSections.Changes(answer),
        MapSection.Of(plan),
        FlowSection.Of(plan),
        plan.Problem.Follower is null ? PlaceSections.Stock(plan) : CarrierSections.Leftovers(plan, solved?.Dictated),
        CarrierSections.HandOvers(plan),
        PlaceSections.Hubs(plan),
        PlaceSections.Deliveries(plan),
        ShipmentSection.Limits(answer),
        solved?.Dictated is { } dictated ? CarrierSections.Premium(plan, dictated) : null,
        answer.Ties is { } ties ? CarrierSections.Ties(ties) : null,
        answer.Prices is { } prices ? PriceSection.Of(answer.Terms, prices) : null,
        solved is null ? null : SearchSection.Of(solved),
        ShipmentSection.Of(answer),
    ];

    private static Html Cards(Answer answer, PlanFacts plan)
    {
        Terms terms = plan.Terms;
        Html gain = Html.If(plan.Cost < 0 && !terms.IsProfit, $"""<p class="note">A {terms.Noun} below zero is a gain.</p>""");
        return $"{(answer.Figures.Count > 0 ? Card.Compared(answer.Figures, terms) : Totals(plan))}{gain}";
    }

    private static Html Totals(PlanFacts plan)
    {
        int holders = plan.Plan.Unshipped.Count(stock => stock > 0);
        string stock = holders == 0 ? "Every source is emptied" : $"At {Wording.Count(holders, "source")}";
        return Card.Row(
            new Card(
                $"Total {plan.Terms.Noun}",
                plan.Terms.Total(plan.Cost),
                $"<p>Each lane’s figure times its quantity, added up.</p>",
                IsMain: true),
            new Card(
                "Delivered",
                new(-Exact.Sum(plan.Destinations, site => site.NetSent)),
                $"<p>On {Wording.Count(plan.Legs.Count, "lane")}.</p>"),
            new Card("Stays in stock", new(Exact.Sum(plan.Plan.Unshipped, amount => amount)), $"<p>{stock}.</p>"));
    }

    private static Section? Faults(Verdict verdict)
    {
        Fault[] shown = [.. verdict.Faults.Take(MostFaults)];
        return shown.Length == 0 ? null : new Section("faults", "Faults", "What is wrong", $"""
            {Words.Bullets(shown.Select(fault => Html.Text(fault.Message)))}
            {Shortlist.Note(shown.Length, verdict.Faults.Count, "faults: the first")}
            """);
    }
}
