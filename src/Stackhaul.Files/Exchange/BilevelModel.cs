namespace Stackhaul.Files.Exchange;

/// <summary>The problem as two integer programs, one inside the other, for solvers that know about followers.</summary>
/// <param name="Whole">Both parties' columns and rows, with the leader's objective.</param>
/// <param name="FollowerObjective">Every column that the follower decides, with its factor in the follower's objective.</param>
/// <param name="FollowerRows">The rows that the follower must respect.</param>
internal sealed record BilevelModel(LinearModel Whole, List<Term> FollowerObjective, List<Row> FollowerRows)
{
    public static BilevelModel Of(Problem problem)
    {
        if (NetworkModel.IsNeeded(problem))
        {
            return new BilevelModel(NetworkModel.Of(problem), [], []);
        }

        // Carriers share no row, so one follower that minimises the sum of their costs replies as they all do.
        var shipping = new ShippingModel(problem, wholeShipments: problem.Follower is not null, withHandOvers: true);
        var model = new BilevelModel(shipping.Model, [], shipping.FollowerRows);
        if (problem.Follower?.Goal == FollowerGoal.Cost)
        {
            model.FollowerObjective.AddRange(shipping.FollowerCosts().Select(entry => new Term(entry.Cost, entry.Lane.Column)));
        }
        else if (problem.Follower?.Goal == FollowerGoal.Time)
        {
            IEnumerable<LaneColumn> lanes = shipping.Lanes.Where(lane => shipping.IsFollowers(lane.Destination));
            model.FollowerObjective.AddRange(lanes.Select(lane => new Term(0, lane.Column)));
            model.AddLongestTime(shipping.FollowerLevels());
        }

        return model;
    }

    /// <summary>The follower's objective must be linear, so it minimises a column that no lane in use may exceed.</summary>
    private void AddLongestTime((LaneColumn Lane, int Level)[] lanes)
    {
        Whole.Notes.Add("z_i_j is 1 where the follower ships, and longest is the rank of its longest time, from 1.");
        int longest = Whole.AddColumn("longest", 0, lanes.Select(entry => entry.Level + 1).DefaultIfEmpty().Max(), isWhole: true);
        FollowerObjective.Add(new(1, longest));
        foreach ((LaneColumn lane, int level) in lanes)
        {
            int used = Whole.AddBinary(lane.Name("z"));
            FollowerObjective.Add(new(0, used));
            FollowerRows.Add(Whole.AddRow(lane.Name("use"), [new(1, lane.Column), new(-(lane.Least + lane.Room), used)], Sense.AtMost, 0));
            FollowerRows.Add(Whole.AddRow(lane.Name("time"), [new(level + 1, used), new(-1, longest)], Sense.AtMost, 0));
        }
    }
}
