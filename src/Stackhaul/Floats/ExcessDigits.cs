using Stackhaul.Model;

namespace Stackhaul.Floats;

/// <summary>Rounds away the decimal places that the solver cannot hold, and says what that can change.</summary>
internal sealed class ExcessDigits(int places)
{
    private decimal largestChange;
    private decimal allChanges;

    /// <summary>The problem with figures that fit; the same one if they do already, or if no fair rounding would make them.</summary>
    public static Problem Drop(Problem problem, bool mayRoundAmounts, List<string> warnings)
    {
        var budget = new DigitBudget(problem);
        var sensitivity = new Sensitivity(problem);
        if (budget.Best(mayRoundAmounts, sensitivity) is not { } kept || kept == budget.Given)
        {
            return problem;
        }

        ProblemParts parts = problem.Parts;
        const string Why = "have more digits than can be held exactly, so they were rounded to";
        if (kept.Costs < budget.Given.Costs)
        {
            var rounding = new ExcessDigits(kept.Costs);
            parts = rounding.Costs(parts);
            int figuresPerLane = PlaceCosts.AreAny(problem) ? 3 : 1;
            double change = (double)rounding.largestChange * figuresPerLane * sensitivity.PerLaneCost;
            warnings.Add($"The lanes' figures {Why} {kept.Costs} decimal places. {sensitivity.Effect(change, canTipAReply: false)}");
        }

        if (kept.FollowerCosts < budget.Given.FollowerCosts)
        {
            var rounding = new ExcessDigits(kept.FollowerCosts);
            parts = parts with { Follower = parts.Follower! with { Table = rounding.Table(parts.Follower.Table, MidpointRounding.ToEven) } };
            string change = Sensitivity.AtMost((double)rounding.largestChange * sensitivity.PerLaneCost);
            warnings.Add($"The carrier's costs {Why} {kept.FollowerCosts} decimal places. This can change its cost by at most {change}, "
                + "and can tip its choice between replies that are as close as that.");
        }

        if (kept.Amounts < budget.Given.Amounts)
        {
            var rounding = new ExcessDigits(kept.Amounts);
            parts = rounding.Amounts(parts);
            double change = (double)rounding.allChanges * sensitivity.PerItem;
            warnings.Add($"The amounts {Why} {kept.Amounts} decimal places. {sensitivity.Effect(change, canTipAReply: true)}");
        }

        return new Problem(parts);
    }

    private ProblemParts Costs(ProblemParts parts) => parts with
    {
        Cost = Table(parts.Cost, MidpointRounding.ToEven),
        Sources = [.. parts.Sources.Select(source => source with { Cost = Round(source.Cost, MidpointRounding.ToEven) })],
        Hubs = [.. parts.Hubs.Select(hub => hub with { Cost = Round(hub.Cost, MidpointRounding.ToEven) })],
    };

    // What is on offer rounds up and what is asked for down, so that the rounding itself leaves nobody short.
    private ProblemParts Amounts(ProblemParts parts) => parts with
    {
        Sources = [.. parts.Sources.Select(source => source with { Supply = Up(source.Supply), MustShip = Down(source.MustShip) })],
        Destinations = [.. parts.Destinations.Select(place => place with { Demand = Down(place.Demand), UpTo = UpperLimit(place) })],
        Hubs = [.. parts.Hubs.Select(hub => hub with { Capacity = hub.Capacity is { } most ? Up(most) : null })],
        Capacity = parts.Capacity is null ? null : Table(parts.Capacity, MidpointRounding.ToPositiveInfinity),
        Minimum = parts.Minimum is null ? null : Table(parts.Minimum, MidpointRounding.ToZero),
    };

    private decimal? UpperLimit(Destination place) => place.UpTo is { } most && most != place.Demand ? Up(most) : null;

    private LaneTable Table(LaneTable table, MidpointRounding mode)
    {
        if (mode != MidpointRounding.ToEven || table.FloatsRoundedTo(places) is not { } floats)
        {
            return table.Select(lane => Round(lane.Figure, mode));
        }

        largestChange = Math.Max(largestChange, Decimals.Join(5, places + 1));
        return floats;
    }

    private decimal Up(decimal amount) => Round(amount, MidpointRounding.ToPositiveInfinity);

    private decimal Down(decimal amount) => Round(amount, MidpointRounding.ToZero);

    private decimal Round(decimal figure, MidpointRounding mode)
    {
        decimal rounded = Math.Round(figure, places, mode), change = Math.Abs(rounded - figure);
        (largestChange, allChanges) = (Math.Max(largestChange, change), allChanges + change);
        return rounded;
    }
}
