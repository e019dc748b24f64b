using Stackhaul.Files;
using Stackhaul.Files.Answers;
using Stackhaul.Files.Input;
using Stackhaul.Native.Wire;

namespace Stackhaul.Native.Operations;

/// <summary>A result that Python holds. Its sentences take solving of their own, and so are made only if somebody reads them.</summary>
internal sealed class HeldAnswer(Plan? plan, Func<CancellationToken, Answer> make)
{
    private Answer? answer;

    public Plan? Plan => plan;

    public Answer Answer(CancellationToken cancellation)
    {
        Answer made = answer ?? make(cancellation);

        // One that was cut short lacks figures, and is not kept.
        cancellation.ThrowIfCancellationRequested();
        return answer = made;
    }
}

/// <summary>Plans on their way in and out.</summary>
internal static class Plans
{
    /// <summary>Takes what it needs from the request's arrays at once, and leaves the rest, such as reading a file, for a job.</summary>
    public static Func<Problem, ProposedPlan> Take(Request given)
    {
        (Entry[] shipments, Entry[] bonuses) = (Entries(given.Part("shipments")), Entries(given.Part("bonuses")));
        if (given.Whole("result") is not null)
        {
            Plan plan = given.Held<HeldAnswer>("result").Plan!;
            return problem => Drafted(problem, ShipmentsOf(plan), BonusesOf(plan));
        }

        return given.Part("shipments") is null
            ? problem => PlanReader.Read(Problems.Inputs(given)[0], problem)
            : problem => Drafted(problem, shipments, bonuses);
    }

    public static void Write(Reply reply, Plan? plan, Infeasibility? infeasibility)
    {
        if (plan is null)
        {
            reply.Text("reason", infeasibility?.Reason);
            return;
        }

        reply.Number("cost", plan.LeaderCost);
        reply.Number("profit", plan.Profit);
        reply.Number("followerObjective", plan.FollowerObjective);
        WriteQuantities(reply, plan);
        reply.Numbers("leftover", plan.Leftover, amount => amount);
        if (plan.Unmet.Count > 0)
        {
            reply.Positions("unmetAt", plan.Unmet, shortfall => shortfall.Destination);
            reply.Numbers("unmet", plan.Unmet, shortfall => shortfall.Quantity);
        }

        if (plan.Bonuses.Count > 0)
        {
            reply.Positions("bonusAt", plan.Bonuses, bonus => CellOf(plan.Problem, bonus.Source, bonus.Destination));
            reply.Numbers("bonus", plan.Bonuses, bonus => bonus.PerItem);
        }
    }

    /// <summary>The columns of a frame.</summary>
    public static void WriteDetails(Reply reply, Plan plan)
    {
        WriteQuantities(reply, plan);
        reply.Numbers("total", plan.Details, lane => plan.Profit is null ? lane.Cost : 0 - lane.Cost);
        reply.Numbers("bonus", plan.Details, lane => lane.BonusPerItem);
        reply.Texts("shippedBy", plan.Details.Select(lane => lane.Carrier?.Name ?? Files.Text.Plain.Word(lane.Party)));
    }

    private static void WriteQuantities(Reply reply, Plan plan)
    {
        reply.Positions("quantityAt", plan.Shipments, lane => CellOf(plan.Problem, lane.Source, lane.Destination));
        reply.Numbers("quantity", plan.Shipments, lane => lane.Quantity);
    }

    /// <summary>A lane's cell in Python's array, which for a network is square, with the places in one order both ways.</summary>
    private static long CellOf(Problem problem, int row, int column) =>
        ((long)row * problem.Receivers.Count) + (problem.IsNetwork ? problem.RowOfReceiver(column) : column);

    private static Entry[] Entries(Request? list)
    {
        if (list is not { } lanes)
        {
            return [];
        }

        (string[] from, string[] to, Figures figures) = (lanes.Texts("from")!, lanes.Texts("to")!, lanes.Figures("figures")!);
        return [.. to.Select((end, lane) => new Entry(from[lane], end, figures.At(lane)))];
    }

    private static IEnumerable<Entry> ShipmentsOf(Plan plan) => plan.Details.Select(lane => new Entry(lane.From, lane.To, lane.Quantity))
        .Concat(plan.Unmet.Select(lack => new Entry(null, plan.Problem.Destinations[lack.Destination].Name, lack.Quantity)));

    private static IEnumerable<Entry> BonusesOf(Plan plan) => plan.Bonuses.Select(bonus =>
        new Entry(plan.Problem.Sources[bonus.Source].Name, plan.Problem.Destinations[bonus.Destination].Name, bonus.PerItem));

    /// <summary>Goes by names, as the plan may be for another version of the problem.</summary>
    private static ProposedPlan Drafted(Problem problem, IEnumerable<Entry> shipments, IEnumerable<Entry> bonuses)
    {
        var draft = new PlanDraft(problem);
        foreach ((string? from, string to, decimal quantity) in shipments)
        {
            draft.Add(from, to, quantity, () => "plan");
        }

        foreach ((string? from, string to, decimal perItem) in bonuses)
        {
            draft.AddBonus(from!, to, perItem, () => "bonuses");
        }

        return draft.Finish();
    }

    /// <summary>A quantity or a bonus on a lane. A quantity from nowhere is unmet demand.</summary>
    private sealed record Entry(string? From, string To, decimal Figure);
}
