using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>The plan itself, lane by lane.</summary>
internal static class ShipmentSection
{
    private const int MostRows = 2000;

    public static Section? Of(Ledger ledger)
    {
        (Problem problem, Plan plan) = (ledger.Problem, ledger.Plan);
        if (plan.Shipments.Count == 0)
        {
            return null;
        }

        Shipment[] shown = [.. Shortlist.Of(plan.Shipments, MostRows, shipment => shipment.Quantity).OrderBy(ledger.PartyOf)];
        bool timed = problem.Follower?.Goal == FollowerGoal.Time;

        // The row without a shipment is the total.
        Func<Shipment?, Html> Text(Func<Shipment, Html> cell) => row => row is { } shipment ? cell(shipment) : Html.Empty;
        Html table = new Table<Shipment?>([.. shown]) { Footer = [null] }
            .Text("From", row => row is { } shipment ? Words.Name(problem.Sources[shipment.Source].Name) : $"Whole plan")
            .Text("To", Text(shipment => Words.Name(problem.Destinations[shipment.Destination].Name)))
            .Text("By", Text(shipment => Ledger.Badge(ledger.PartyOf(shipment)))).OnlyIf(problem.Follower is not null)
            .Figures("Quantity", row => row?.Quantity ?? Exact.Sum(plan.Shipments, shipment => shipment.Quantity), strong: true)
            .Figures("Your rate", row => row is { } shipment ? ledger.RateOf(shipment) : null)
            .Figures("Your cost", row => row is { } shipment ? ledger.CostOf(shipment) : plan.LeaderCost)
            .Figures(timed ? "Carrier’s time" : "Carrier’s own rate", row =>
                row is { } shipment ? problem.FollowerFigure(shipment.Source, shipment.Destination) : null)
            .OnlyIf(problem.Follower is not null)
            .ToHtml("Shipments");
        Html reply = Html.If(plan.FollowerObjective is not null, $"""
            <p>Your own shipments are the ones to order. The carrier’s are what it will then choose:
            {(timed ? "its longest trip takes" : "its own costs come to")} {plan.FollowerObjective.GetValueOrDefault()},
            and it can do no better with the stock that it finds.</p>
            """);
        return new Section("shipments", "Shipments", "The shipments", $"""
            {reply}{table}{Shortlist.Note(shown.Length, plan.Shipments.Count, "shipments: the largest. The plan saved as a workbook, CSV or JSON has them all")}
            """);
    }
}
