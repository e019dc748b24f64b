using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Verification;

namespace Stackhaul.Responding;

/// <summary>The leader's part of a proposed plan, checked, and the leftover that it gives the follower.</summary>
internal sealed class GivenShipments
{
    private readonly Problem problem;
    private readonly UnitScale scale;
    private readonly Ledger ledger;

    // Whether the leader keeps the surplus, as it also does where the follower has nothing to deliver.
    private readonly bool handsOver;

    // In units, by the problem's own places. The follower's demands are 0 at the leader's destinations, and the other way round.
    private readonly long[] followerDemand;
    private readonly long[] leaderUnmet;
    private readonly long[] leftover;

    /// <exception cref="ProblemException">The shipments break a rule.</exception>
    public GivenShipments(Problem problem, ProposedPlan plan, bool allowShortage)
    {
        (this.problem, scale) = (problem, new UnitScale(problem));
        followerDemand = scale.Units(problem.Destinations.Count, j => IsFollowers(j) ? problem.Destinations[j].Demand : 0);
        bool idle = followerDemand.Sum() == 0;
        handsOver = idle || problem.Options.Surplus == Party.Leader;
        ledger = Ledger.Of(problem, plan);
        if (idle || !handsOver)
        {
            ledger = new Ledger(ledger.Tariff, ledger.Loads.Where(load => !IsFollowers(load.Destination)));
        }

        // What the verifier calls a fault is bad input here, but only in the leader's part.
        IEnumerable<Fault> faults = AmountRules.CheckLanes(ledger, plan).Concat(AmountRules.CheckDemands(ledger, allowShortage))
            .Where(fault => !IsFollowers(fault.Destination!.Value))
            .Concat(AmountRules.CheckSupplies(ledger));
        if (faults.FirstOrDefault() is { } first)
        {
            throw new ProblemException($"{first.Message} Correct the plan: the follower can only reply to shipments that the leader can make.");
        }

        leaderUnmet = scale.Units(problem.Destinations.Count, j => IsFollowers(j) ? 0 : ledger.Unmet(j).ToDecimal());
        leftover = scale.Units(problem.Sources.Count, source => idle ? 0 : LeftoverAt(source));
    }

    /// <summary>
    /// The leader's flows, with the surplus that it keeps and the shortage that it allots to itself; null if they leave the follower
    /// less in all than it needs.
    /// </summary>
    /// <exception cref="ProblemException">The leader leaves more unmet than the whole shortage, or hands over too much.</exception>
    public Flow[]? Flows(Instance instance)
    {
        if (AllottedShortage(instance) < 0)
        {
            throw new ProblemException(
                $"The leader's destinations lack {scale.Quantity(leaderUnmet.Sum())} in the plan, which is {scale.Quantity(-AllottedShortage(instance))} more than need go unmet in all. Ship more to them.");
        }

        long excess = leftover.Sum() + AllottedShortage(instance) - followerDemand.Sum();
        if (handsOver && excess > 0)
        {
            throw new ProblemException(
                $"The plan hands over {scale.Quantity(leftover.Sum())}, which is {scale.Quantity(excess)} more than the follower can deliver. The surplus is the leader's, so hand over just what the follower needs.");
        }

        Dictionary<int, int> rows = Positions(instance.SourceOf), columns = Positions(instance.DestinationOf);
        IEnumerable<Flow> flows = ledger.Loads.Where(load => !IsFollowers(load.Destination))
            .Select(load => new Flow(load.Source, load.Destination, scale.Units(load.Quantity.ToDecimal())))
            .Concat(leftover.Select((_, source) => new Flow(source, Instance.Imaginary, handsOver ? scale.Units(ledger.Unshipped(source).ToDecimal()) : 0)))
            .Concat(leaderUnmet.Select((units, destination) => new Flow(Instance.Imaginary, destination, units)));
        return excess < 0 ? null : [.. flows.Where(flow => flow.Units > 0).Select(flow => new Flow(rows[flow.Source], columns[flow.Destination], flow.Units))];
    }

    /// <summary>Who cannot be served from the leftover, which must strand the follower.</summary>
    /// <param name="instance">The problem; null if it is infeasible, so that any leftover strands the follower.</param>
    /// <exception cref="ProblemException">The plan should say what is handed over, and does not.</exception>
    public Infeasibility Stranded(Instance? instance)
    {
        if (handsOver && leftover.Sum() == 0)
        {
            throw new ProblemException(
                $"The surplus is the leader's, so the plan must say what it hands over, and it has no shipment to the follower's destinations. Add some: their total from each source is the hand-over.");
        }

        long shortage = instance is null ? 0 : AllottedShortage(instance);
        HallSet group = new MaxFlow([.. leftover, shortage], followerDemand, (i, j) => i == leftover.Length || problem.IsOpen(i, j)).SmallestHallSet();
        return new Infeasibility(problem, group.Destinations, group.Sources[..^1], scale.Quantity(group.Demand), scale.Quantity(group.Supply - shortage), " left");
    }

    private static Dictionary<int, int> Positions(int[] places) => places.Index().ToDictionary(place => place.Item, place => place.Index);

    /// <summary>The part of the shortage that the leader passes on to the follower.</summary>
    private long AllottedShortage(Instance instance) => (instance.SourceOf is [.., Instance.Imaginary] ? instance.Supply[^1] : 0) - leaderUnmet.Sum();

    private bool IsFollowers(int destination) => problem.Destinations[destination].ServedBy == Party.Follower;

    private decimal LeftoverAt(int source) => ledger.Leftover(source) is var amount && amount.Sign >= 0 && amount.In(problem.Unit).IsWhole
        ? amount.ToDecimal()
        : throw new ProblemException(
            $"The plan hands over {amount} at \"{problem.Sources[source].Name}\". Make the follower's shipments from there add up to 0 or more, in units of {problem.Unit}.");
}
