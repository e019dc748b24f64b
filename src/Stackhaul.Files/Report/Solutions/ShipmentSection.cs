using Stackhaul.Files.Answers;
using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>The plan itself, lane by lane.</summary>
internal static class ShipmentSection
{
    public static Section? Of(Answer answer)
    {
        if (answer.Plan is not { Legs.Count: > 0 } plan)
        {
            return null;
        }

        bool isCheck = answer is VerifyAnswer;
        string heading = isCheck ? "Your shipments, with the reply that the carrier would choose" : "The shipments";
        return new Section("shipments", "Shipments", heading, () => Shipments(plan, isCheck));
    }

    private static Html Shipments(PlanFacts plan, bool isCheck)
    {
        (Problem problem, Terms terms) = (plan.Problem, plan.Terms);
        Leg[] shown = [.. Shortlist.Of(plan.Legs, Shortlist.MostLanes, leg => leg.Quantity).OrderBy(leg => plan.ShareOf(leg.To).Number)];
        bool carried = problem.Follower is not null;

        // In a network an item travels on several lanes, so the quantities have no total.
        Exact? shipped = problem.IsNetwork ? null : Exact.Sum(plan.Legs, leg => leg.Quantity);

        // The row without a leg is the total.
        Html table = new Table<Leg?>(shown) { Footer = [null] }
            .Text("From", leg => leg is null ? $"Whole plan" : Words.Name(leg.From.Name))
            .Text("To", leg => leg is null ? Html.Empty : $"{Words.Name(leg.To.Name)}{Words.Tag(leg.Mark)}")
            .Text("By", leg => leg is null ? Html.Empty : Parties.Badge(plan.ShareOf(leg.To))).OnlyIf(carried)
            .Figures("Quantity", leg => leg is null ? shipped : leg.Quantity, strong: true)
            .Figures(terms.WithRateUnit(terms.RateHeading), leg => leg is null ? null : terms.Shown(leg.Rate))
            .Figures("Bonus per item", leg => leg?.Bonus > 0 ? leg.Bonus : null).OnlyIf(plan.HasBonuses)
            .Figures(terms.WithUnit(carried ? terms.YoursHeading : terms.TotalHeading), leg => terms.Shown(leg?.Cost ?? plan.Cost))
            .Figures(
                problem.Follower?.Goal == FollowerGoal.Time ? "Carrier’s time" : "Carrier’s own rate",
                leg => leg?.Detail.FollowerFigure)
            .OnlyIf(carried)
            .ToHtml("Shipments");
        return $"""
            {Html.If(carried && !isCheck, $"<p>{plan.Reply}</p>")}{table}
            {Shortlist.Note(shown.Length, plan.Legs.Count, "shipments: the largest. The plan saved as a workbook, CSV or JSON has them all")}
            """;
    }

    /// <summary>The lanes at a limit, and with no carrier, what each limit is worth.</summary>
    public static Section? Limits(Answer answer)
    {
        if (answer.BindingLanes.Count == 0)
        {
            return null;
        }

        bool priced = answer.Prices is not null;
        BindingLane[] shown =
        [
            .. answer.BindingLanes.OrderByDescending(lane => priced ? lane.Worth : lane.Quantity).Take(Shortlist.MostPlaces),
        ];
        var scale = new Scale([0, .. shown.Select(lane => (Exact)lane.Worth.GetValueOrDefault())]);
        Html table = new Table<BindingLane>(shown)
            .Text("From", lane => Words.Name(lane.From.Name))
            .Text("To", lane => Words.Name(lane.To.Name))
            .Text("Limit", lane => Words.Tag(lane.Limit.Mark()))
            .Figures("Carries", lane => lane.Quantity)
            .Figures(answer.Terms.WithUnit(answer.Terms.EasingHeading), lane => lane.Worth, strong: true).OnlyIf(priced)
            .Picture("", lane => Bars.FromZero(scale, lane.Worth.GetValueOrDefault(), "gain")).OnlyIf(priced)
            .ToHtml("Lanes at a limit");
        string worth = priced
            ? "Each limit’s shadow price is what one more item of capacity, or one less of a minimum, would gain you. It holds for small changes."
            : "To see what a limit is worth, ease it and solve again.";
        return new Section("limits", "Limits", "Lanes at a limit", $"""
            <p>These lanes are full, or carry no more than they must. {worth}</p>
            {table}{Shortlist.Note(shown.Length, answer.BindingLanes.Count, priced ? "lanes: those worth most" : "lanes: the largest")}
            """);
    }
}
