using Stackhaul.Files.Text;

namespace Stackhaul.Files.Answers;

/// <summary>A lane on which two plans carry different quantities.</summary>
internal sealed record LaneChange(IPlace From, IPlace To, Carrier? Carrier, decimal Before, decimal After)
{
    public Exact Change => (Exact)After - Before;

    /// <summary>The quantity on each lane. Several shipments on one lane add up.</summary>
    public static Dictionary<(int Source, int Destination), decimal> ByLane(IEnumerable<Shipment> shipments)
    {
        Dictionary<(int, int), decimal> quantities = [];
        foreach ((int source, int destination, decimal quantity) in shipments)
        {
            quantities[(source, destination)] = quantities.GetValueOrDefault((source, destination)) + quantity;
        }

        return quantities;
    }
}

/// <summary>The best plan beside one that the user already has: the saving, and the lanes that change.</summary>
internal sealed class Comparison(Baseline baseline, PlanFacts plan)
{
    public Baseline Baseline => baseline;

    /// <summary>Below zero if the other plan is cheaper, as one that breaks the rules can be.</summary>
    public Exact Saving => baseline.Cost - plan.Cost;

    /// <summary>In lane order.</summary>
    public IReadOnlyList<LaneChange> Changes => field ??= FindChanges();

    public KeyFigure Figure => new(
        baseline.IsFeasible ? baseline.Label : $"{baseline.Label} (not feasible)",
        baseline.Cost,
        Saving.Sign == 0 ? Sentence.Of($"The same as this plan.") : $"{Terms.Difference(baseline.Cost, plan.Cost)} than this plan.");

    public Sentence Finding
    {
        get
        {
            string other = baseline.Name, lanes = Wording.Count(Changes.Count, "lane", "change");
            string share = Format.Share(Saving, Terms.Shown(baseline.Cost));
            return Saving.Sign switch
            {
                0 when Changes.Count == 0 => Sentence.Of($"This plan is {other}: no lane changes."),
                0 => $"This plan is no better than {other}, though {lanes}.",
                > 0 => $"Against {other}, this plan {Terms.Saves} {Terms.Size(Saving)}{share}, and {lanes}.",
                _ => $"Against {other}, this plan is worse by {Terms.Size(Saving)}, and {lanes}.",
            };
        }
    }

    /// <summary>Whatever makes the comparison less than fair.</summary>
    public IEnumerable<Remark> Remarks
    {
        get
        {
            if (baseline.Faults is [var first, .. var others])
            {
                string more = others.Length == 0 ? "" : $" It has {Wording.Count(others.Length, "other fault")}.";
                string closed = baseline.UsesClosedLanes ? " What it sends on closed lanes is counted as free." : "";
                yield return new(
                    $"{baseline.Label} is not feasible, and is compared as it stands. {new UserText(first.Message)}{more}{closed}",
                    IsCaution: true);
            }

            if (baseline.CostWithOwnReply is { } cost)
            {
                yield return new(
                    $"The carrier would not keep to {baseline.Name}. With its own choice of lanes, that plan {Terms.ComesTo(cost)}.",
                    IsCaution: true);
            }

            if (baseline.IsCompleted)
            {
                yield return new($"{baseline.Label} lists only your own shipments, so the carrier's reply to them was added.");
            }
        }
    }

    private Terms Terms => plan.Terms;

    private List<LaneChange> FindChanges()
    {
        Problem problem = plan.Problem;
        Dictionary<(int Source, int Destination), decimal> before =
            LaneChange.ByLane(baseline.Shipments), after = LaneChange.ByLane(plan.Plan.Shipments);
        return
        [
            .. before.Keys.Union(after.Keys).Where(lane => before.GetValueOrDefault(lane) != after.GetValueOrDefault(lane)).Order()
                .Select(lane => new LaneChange(
                    problem.Senders[lane.Source],
                    problem.Receivers[lane.Destination],
                    problem.CarrierOf(lane.Destination),
                    before.GetValueOrDefault(lane),
                    after.GetValueOrDefault(lane))),
        ];
    }
}
