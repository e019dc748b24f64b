using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>The top of the report: the answer in a sentence, and the costs that put it in proportion.</summary>
internal static class Answer
{
    public static Html Of(Solution solution, Ledger ledger)
    {
        Plan plan = ledger.Plan;
        Exact cost = ledger.Money(plan.LeaderCost), saving = ledger.Money((solution.NaivePlan ?? plan).LeaderCost - cost);
        string subject = solution.Status == SolveStatus.Optimal ? "The cheapest plan" : "The best plan found";
        Html ending =
            plan.Unmet.Count > 0 ? $", and leaves <em>{Exact.Sum(plan.Unmet, shortfall => shortfall.Quantity)}</em> of the demand unmet."
            : saving.Sign > 0 ? $", which is <em>{saving}</em> less than planning as if the carrier obeyed."
            : plan.Shipments.Count == 0 ? $": nothing needs shipping."
            : Html.Of($".");
        return $"""
            <h1>{subject} costs <em>{cost}</em>{ending}</h1>
            <p class="lead">{Words.Situation(solution.Problem)}</p>
            {Caveat(solution, ledger)}
            {(solution.NaivePlan is null ? Totals(ledger) : ThreeCosts(solution, ledger))}
            {Html.If(cost.Sign < 0, $"""<p class="note">A cost below zero is a gain.</p>""")}
            """;
    }

    private static Html Caveat(Solution solution, Ledger ledger)
    {
        Exact cost = ledger.Plan.LeaderCost, bound = ledger.Money(solution.Bound.GetValueOrDefault()), room = ledger.Money(cost - bound);
        return Html.If(solution.Status != SolveStatus.Optimal, $"""
            <p class="callout"><b>The search stopped before it could prove this plan the cheapest.</b> The plan works as it stands.
            No plan can cost less than {bound}, so a longer search would save {room}{Format.Share(room, cost.Size)} at most.</p>
            """);
    }

    private static Html ThreeCosts(Solution solution, Ledger ledger)
    {
        Exact dictated = ledger.Money(solution.CentralizedPlan!.LeaderCost), naive = ledger.Money(solution.NaivePlan!.LeaderCost);
        Exact cost = ledger.Money(ledger.Plan.LeaderCost), premium = ledger.Money(cost - dictated), saving = ledger.Money(naive - cost);
        (string price, string unbeaten) = solution.Status == SolveStatus.Optimal
            ? ("the price of", "Nothing beats")
            : ("the most that you need pay for", "The search found nothing better than");

        // The three costs are often within a few percent, so the bars show only what lies above the dictated one.
        var scale = new Scale([dictated, cost, naive]);
        bool differ = naive.CompareTo(dictated) > 0;
        Html Bar(Exact upTo) => !differ ? Html.Empty : Bars.Frame($"""
            {Bars.Track}{Bars.Between(scale, dictated, cost.CompareTo(upTo) < 0 ? cost : upTo, "ink")}
            {Html.If(upTo.CompareTo(cost) > 0, Bars.Between(scale, cost, upTo, "loss"))}
            """);
        Html floorNote = $"<b>The floor.</b> What you would pay if the carrier used whichever lanes you told it to.";
        Html planNote = premium.Sign == 0
            ? Html.Of($"<b>Nothing extra.</b> Letting the carrier choose its lanes costs you no more than dictating them.")
            : $"<b>{premium.Signed}{Format.Share(premium, dictated)}</b> over dictating: {price} letting the carrier choose its lanes.";
        Html naiveNote = saving.Sign == 0
            ? Html.Of($"<b>The same as this plan.</b> {unbeaten} shipping your part of the dictated plan and letting the carrier reply.")
            : $"<b>{saving.Signed}{Format.Share(saving, cost)}</b> over this plan: you ship your part of the dictated plan, and the carrier goes its own way.";
        Html cards = Card.Row(
            new Card("If you could dictate", dictated, $"{Bar(dictated)}<p>{floorNote}</p>"),
            new Card("This plan", cost, $"{Bar(cost)}<p>{planNote}</p>", IsMain: true),
            new Card("Planning as if it obeyed", naive, $"{Bar(naive)}<p>{naiveNote}</p>"));
        return $"""{cards}{Html.If(differ, $"""<p class="note">The bars show only what each cost adds to the floor.</p>""")}""";
    }

    private static Html Totals(Ledger ledger)
    {
        Plan plan = ledger.Plan;
        int holders = plan.Unshipped.Count(stock => stock > 0);
        return Card.Row(
            new Card("Total cost", ledger.Money(plan.LeaderCost), $"<p>Each lane’s rate times its quantity, added up.</p>", IsMain: true),
            new Card("Shipped", Exact.Sum(plan.Shipments, shipment => shipment.Quantity), $"<p>On {Wording.Count(plan.Shipments.Count, "lane")}.</p>"),
            new Card(
                "Stays in stock",
                Exact.Sum(plan.Unshipped, stock => stock),
                $"<p>{(holders == 0 ? "Every source is emptied" : $"At {Wording.Count(holders, "source")}, at no cost")}.</p>"));
    }
}
