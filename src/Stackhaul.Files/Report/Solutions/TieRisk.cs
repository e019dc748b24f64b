using Stackhaul.Files.Text;

namespace Stackhaul.Files.Report.Solutions;

/// <summary>The least and the most that a plan's own shipments can cost the leader, as the follower breaks its ties.</summary>
internal sealed record TieRisk(Solution Solution, Exact Least, Exact Most, Exact Spread)
{
    private bool IsHopeful => Solution.Assumptions.Ties == TieRule.Optimistic;

    /// <summary>A line for the top of the page, if the headline's cost rests on the follower's goodwill.</summary>
    public Html Warning => Html.If(IsHopeful && Spread.Sign > 0, $"""
        <p class="callout">This counts on the carrier’s goodwill where it has no preference of its own. Without it, the plan costs
        up to <b>{Most}</b>: see <a href="#ties">the risk from ties</a>.</p>
        """);

    /// <summary>Null with no follower, or if the other tie rule's total has too many digits to be worked out.</summary>
    public static TieRisk? Of(Solution solution, Ledger ledger)
    {
        if (solution.Problem.Follower is null)
        {
            return null;
        }

        try
        {
            Response response = Responder.Respond(solution.Problem, ProposedPlan.From(ledger.Plan), solution.Assumptions);
            Exact least = response.OptimisticPlan!.LeaderCost, most = response.PessimisticPlan!.LeaderCost;
            return new TieRisk(solution, ledger.Money(least), ledger.Money(most), ledger.Money(most - least));
        }
        catch (ProblemException)
        {
            return null;
        }
    }

    /// <summary>The section for a problem with a follower.</summary>
    public static Section SectionOf(TieRisk? risk) => new(
        "ties",
        "Risk",
        "The risk from ties",
        risk?.Explain() ?? $"<p>With ties broken the other way, the total has too many digits to work out. State the costs in a larger unit.</p>");

    private Html Explain()
    {
        string tie = Solution.Problem.Follower!.Goal == FollowerGoal.Cost ? "cost the carrier the same" : "give the carrier the same longest trip";
        Html cause = $"When several ways to deliver {tie}, it may pick any of them, and they need not cost you the same.";
        if (Spread.Sign == 0)
        {
            return $"<p>{cause} <b>This plan has no such risk:</b> whichever of its best ways the carrier picks, you pay {Least}.</p>";
        }

        Html finding = IsHopeful
            ? Html.Of($"""
                <b>If it picks the worst for you, this plan costs {Spread} more.</b>
                Agree on its lanes beforehand, or plan for the worst with <code>--pessimistic</code>.
                """)
            : $"<b>This plan already allows for the worst,</b> so ties can only lower your bill, by up to {Spread}.";
        Html assumed = $"<p>This plan assumes so.</p>";
        Html Other(Exact change, Exact from) => $"<p><b>{change.Signed}{Format.Share(change, from)}</b> with the same shipments of yours.</p>";
        Html cards = Card.Row(
            new Card("If ties go your way", Least, IsHopeful ? assumed : Other(-Spread, Most), IsHopeful),
            new Card("If ties go against you", Most, IsHopeful ? Other(Spread, Least) : assumed, !IsHopeful));
        return $"<p>{cause} {finding}</p>{cards}";
    }
}
