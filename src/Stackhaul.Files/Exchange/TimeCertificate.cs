// A time follower's reply is optimal exactly when it keeps to some level of time, and the leftover allows no reply below that level.
// By Hall's theorem, the latter holds exactly when some set of its destinations needs at least a unit more than is left at the
// sources that reach the set faster. A binary per level picks the level, and a binary per place picks both sets.

using static Stackhaul.Files.Exchange.ShippingModel;

namespace Stackhaul.Files.Exchange;

internal static class TimeCertificate
{
    public static void AddTo(ShippingModel shipping)
    {
        (Lane Lane, int Level)[] lanes = shipping.FollowerLevels();
        if (lanes.Length > 0)
        {
            shipping.Model.Notes.Add("level_k is 1 if the follower needs its k-th shortest time or a longer one. The destinations with short_j = 1");
            shipping.Model.Notes.Add("prove it: they need more than is left (left_i) at the sources that reach them faster (near_i = 1).");
            int[] needed = AddLevels(shipping, lanes);
            AddHallSet(shipping, lanes, needed);
        }
    }

    /// <summary>Returns, for each level, the binary that says whether the reply's longest time is at that level or above.</summary>
    private static int[] AddLevels(ShippingModel shipping, (Lane Lane, int Level)[] lanes)
    {
        LinearModel model = shipping.Model;
        int lowest = lanes.GroupBy(entry => entry.Lane.Destination).Max(into => LowestLevel(into, shipping.Demands[into.Key]));
        int[] needed = new int[lanes.Max(entry => entry.Level) + 1];
        for (int level = 0; level < needed.Length; level++)
        {
            needed[level] = model.AddColumn(Name("level", level), level <= lowest ? 1 : 0, 1, isWhole: true);
            if (level > lowest)
            {
                model.AddRow(Name("order", level), [new(1, needed[level]), new(-1, needed[level - 1])], Sense.AtMost, 0);
            }
        }

        foreach ((Lane lane, int level) in lanes.Where(entry => entry.Level > lowest))
        {
            model.AddRow(lane.Name("use"), [new(1, lane.Column), new(-lane.Capacity, needed[level])], Sense.AtMost, 0);
        }

        return needed;
    }

    /// <summary>The level from which a destination's lanes could bring its demand, if it had all stock to itself.</summary>
    private static int LowestLevel(IEnumerable<(Lane Lane, int Level)> into, long demand) =>
        into.OrderBy(entry => entry.Level).FirstOrDefault(entry => (demand -= entry.Lane.Capacity) <= 0).Level;

    private static void AddHallSet(ShippingModel shipping, (Lane Lane, int Level)[] lanes, int[] needed)
    {
        LinearModel model = shipping.Model;
        Dictionary<int, int> isShort = lanes.Select(entry => entry.Lane.Destination).Distinct().ToDictionary(j => j, j => model.AddBinary(Name("short", j)));
        List<Term> shortfall = [.. isShort.Select(entry => new Term(shipping.Demands[entry.Key], entry.Value))];
        ILookup<int, Lane> leftover = shipping.Lanes.Where(lane => shipping.IsFollowers(lane.Destination)).ToLookup(lane => lane.Source);
        long handedOver = Enumerable.Range(0, shipping.Demands.Length).Where(shipping.IsFollowers).Sum(j => shipping.Demands[j]);
        foreach (var from in lanes.GroupBy(entry => entry.Lane.Source))
        {
            int near = model.AddBinary(Name("near", from.Key));
            foreach ((Lane lane, int level) in from.Where(entry => entry.Level + 1 < needed.Length))
            {
                model.AddRow(lane.Name("reach"), [new(1, isShort[lane.Destination]), new(1, needed[level + 1]), new(-1, near)], Sense.AtMost, 1);
            }

            // At least the source's leftover if it is near, and else at least 0.
            long most = Math.Min(shipping.Supplies[from.Key], handedOver);
            int left = model.AddColumn(Name("left", from.Key), 0, most, isWhole: false);
            model.AddRow(Name("count", from.Key), [.. Total(leftover[from.Key]), new(most, near), new(-1, left)], Sense.AtMost, most);
            shortfall.Add(new(-1, left));
        }

        model.AddRow("hall", [.. shortfall], Sense.AtLeast, 1);
    }
}
