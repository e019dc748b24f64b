// The least bonuses that buy a plan are the follower's regret: its cost for that plan, less that of its best reply to the same
// leftover. So the model holds two sets of the follower's shipments, those that it makes and those that it would make unpaid, and
// the usual certificate that the second are its best reply. This avoids the product of a bonus and a quantity.

using Stackhaul.Files.Exchange;
using static Stackhaul.Files.Exchange.LinearModel;

namespace Stackhaul.Bench.Solvers;

internal static class BonusModel
{
    public static LinearModel Of(Problem problem)
    {
        var shipping = new ShippingModel(problem, wholeShipments: false);
        Check(shipping);
        LinearModel model = shipping.Model;
        (LaneColumn Lane, long Cost)[] paid = shipping.FollowerCosts();
        (LaneColumn Lane, long Cost)[] unpaid = Array.ConvertAll(paid, entry =>
        {
            (LaneColumn lane, decimal own) = (entry.Lane, shipping.FollowerFigure(entry.Lane) * problem.Unit);
            model.Columns[lane.Column] = model.Columns[lane.Column] with { Cost = model.Columns[lane.Column].Cost + own };
            return (lane with { Column = model.AddColumn(lane.Name("unpaid"), 0, lane.Room, isWhole: false, -own) }, entry.Cost);
        });

        void Tie(string name, IEnumerable<int> lanes, Func<int, long> factor, Sense sense) => model.AddRow(
            name,
            [.. lanes.SelectMany(at => new Term[] { new(factor(at), paid[at].Lane.Column), new(-factor(at), unpaid[at].Lane.Column) })],
            sense,
            0);
        foreach (var share in Enumerable.Range(0, paid.Length).GroupBy(at => shipping.CarrierOf(paid[at].Lane.Destination)))
        {
            foreach (var from in share.GroupBy(at => paid[at].Lane.Source))
            {
                Tie(Name(Name("leftover", from.Key), share.Key), from, _ => 1, Sense.Exactly);
            }

            foreach (var into in share.GroupBy(at => paid[at].Lane.Destination))
            {
                Tie(Name("served", into.Key), into, _ => 1, Sense.Exactly);
            }

            // The certificate implies this, but the relaxation is far stronger with it.
            Tie(Name("regret", share.Key), share, at => paid[at].Cost, Sense.AtLeast);
        }

        CostCertificate.AddTo(shipping, unpaid);
        return model;
    }

    private static void Check(ShippingModel shipping)
    {
        bool followerKeepsStock = shipping.IsFollowers(shipping.Spare) && shipping.FreeDemands[shipping.Spare] > 0;
        if (shipping.Problem is not { Follower.Goal: FollowerGoal.Cost, Capacity: null, Minimum: null } || followerKeepsStock)
        {
            throw new BenchException(
                "The MILP for bonuses needs a cost follower, no lane limits, and no surplus for the follower to choose from.");
        }
    }
}
