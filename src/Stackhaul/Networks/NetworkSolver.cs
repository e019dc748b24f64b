using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.Networks;

/// <summary>A cheapest plan and its prices, unless one is too large for a decimal; or else why there is no plan.</summary>
internal sealed record NetworkOutcome(Plan? Plan, ShadowPrices? Prices, Infeasibility? Infeasibility);

/// <summary>
/// Solves any problem with no follower. A meter counts the work, and may end it with an <see cref="OperationCanceledException"/>.
/// </summary>
internal static class NetworkSolver
{
    /// <exception cref="ProblemException">The numbers have too many digits, or a cycle gains without limit.</exception>
    public static NetworkOutcome Solve(Problem problem, bool allowShortage, Hardware hardware = default, WorkMeter? meter = null)
    {
        meter ??= new WorkMeter();
        var scaled = new ScaledProblem(problem);
        if (Bottleneck.FirstContradiction(scaled) is { } contradiction)
        {
            return new NetworkOutcome(null, null, contradiction);
        }

        (long supply, long demand) = (scaled.Supply.Sum(), scaled.Demand.Sum());
        if (demand > supply && !allowShortage)
        {
            return new NetworkOutcome(null, null, Explain(scaled, null, meter));
        }

        if (!DigitLimits.Allow(problem, problem.FullCost.Largest, 0, Math.Max(supply, demand)))
        {
            throw Widths.TooManyDigits();
        }

        var flow = NetworkFlow.Cheapest(new Network(scaled, allowShortage), hardware, meter);
        return flow.EndlessCycle is { } cycle ? throw EndlessGain(flow.Network, cycle)
            : flow.IsFeasible ? new NetworkOutcome(Prices: NetworkPrices.Of(flow), Plan: PlanOf(flow), Infeasibility: null)
            : new NetworkOutcome(null, null, Explain(scaled, flow, meter));
    }

    /// <summary>The least demand that must go unmet, with a follower or without; null if the limits cannot be kept even so.</summary>
    /// <exception cref="ProblemException">The amounts have too many digits.</exception>
    public static decimal? LeastShortage(Problem problem, WorkMeter? meter = null)
    {
        var scaled = new ScaledProblem(problem);
        if (IsPlain(problem))
        {
            return Feasibility.Check(scaled, allowShortage: true, out long shortage, meter) is null
                ? scaled.Scale.Quantity(shortage)
                : null;
        }

        return Bottleneck.FirstContradiction(scaled) is null
            && NetworkFlow.AtAnyCost(new Network(scaled, allowShortage: true), meter ?? new WorkMeter()) is { IsFeasible: true } flow
            ? scaled.Scale.Quantity(flow.Flows.Sum(lane => lane.Source == flow.Network.Root ? lane.Units : 0))
            : null;
    }

    private static bool IsPlain(Problem problem) =>
        !problem.IsNetwork && problem.Sources.All(source => source.MustShip == 0) && problem.Destinations.All(place => place.UpTo is null);

    /// <summary>Limits that cannot be kept come first, as allowing a shortage would not help.</summary>
    private static Infeasibility Explain(ScaledProblem scaled, NetworkFlow? failed, WorkMeter meter)
    {
        bool allowShortage = failed?.Network.AllowsShortage == true;
        if (IsPlain(scaled.Problem))
        {
            return Feasibility.Check(scaled, allowShortage, out _, meter)!;
        }

        NetworkFlow lenient = allowShortage ? failed! : NetworkFlow.AtAnyCost(new Network(scaled, allowShortage: true), meter);
        return lenient.IsFeasible
            ? NetworkCut.Explain(failed ?? NetworkFlow.AtAnyCost(new Network(scaled, allowShortage: false), meter), InfeasibilityKind.Shortage)
            : NetworkCut.Explain(lenient, InfeasibilityKind.Limits);
    }

    /// <summary>Uses up the list of flows, which may be as large as all else that is left.</summary>
    private static Plan PlanOf(NetworkFlow flow)
    {
        (Network network, List<Flow> flows, List<Flow> unmet, int shipped) = (flow.Network, flow.Flows, [], 0);
        for (int index = 0; index < flows.Count; index++)
        {
            (int from, int to, long units) = flows[index];

            // Only cycles that gain can take a lane this far.
            if (units > UnitScale.MostUnits)
            {
                throw network.Scaled.Scale.TooManyUnits();
            }

            if (network.IsLane(from, to))
            {
                flows[shipped++] = new Flow(network.PlaceOf(from), network.ColumnOf(to), units);
            }
            else if (from == network.Root)
            {
                unmet.Add(new Flow(Instance.Imaginary, network.ColumnOf(to), units));
            }
        }

        flows.RemoveRange(shipped, flows.Count - shipped);
        return network.Scaled.ToPlan(flows, unmet);
    }

    private static ProblemException EndlessGain(Network network, int[] cycle)
    {
        Problem problem = network.Problem;
        bool HasNoLimit(int node, int next) => node < network.Places && next < network.Places
            && problem.IsOpen(node, network.ColumnOf(next))
            && problem.Capacity?[node, network.ColumnOf(next)] is null
            && problem.Senders[node] is not Hub { Capacity: not null };
        if (!cycle.Zip([.. cycle[1..], cycle[0]], HasNoLimit).All(endless => endless))
        {
            return network.Scaled.Scale.TooManyUnits();
        }

        int first = Array.IndexOf(cycle, cycle.Min());
        string places = BottleneckText.Names(cycle[first..].Concat(cycle[..first]).Select(place => problem.Senders[place]));
        return new ProblemException(
            $"Goods that go round and round through {places} gain on every trip, without limit",
            $"Give one of those lanes a capacity, or correct the signs of their figures");
    }
}
