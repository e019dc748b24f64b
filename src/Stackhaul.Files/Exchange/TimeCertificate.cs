// A time follower's reply is optimal exactly when it keeps to some level of time, and the leftover allows no reply below that level.
// By Hall's theorem, the latter holds exactly when some set of its destinations needs at least a unit more than can reach the set
// faster: what is left at some sources, and the room on the lanes that can fill from the others. A binary per level picks the level,
// and a binary per place picks both sets. Minimums are shipped first, and the level of the slowest one needs no proof.

using static Stackhaul.Files.Exchange.LinearModel;

namespace Stackhaul.Files.Exchange;

internal static class TimeCertificate
{
    private const int NoLevel = -1;

    public static void AddTo(ShippingModel shipping)
    {
        (LaneColumn Lane, int Level)[] all = shipping.FollowerLevels();
        (LaneColumn Lane, int Level)[] lanes = Array.FindAll(all, entry => entry.Lane.Room > 0);
        int forced = all.Where(entry => entry.Lane.Least > 0).Select(entry => entry.Level).DefaultIfEmpty(NoLevel).Max();
        if (Array.Exists(lanes, entry => entry.Level > forced))
        {
            shipping.Model.Notes.Add(
                "level_k is 1 if the follower needs its k-th shortest time or a longer one. The destinations with short_j = 1");
            shipping.Model.Notes.Add("prove it: they need more than is left (left_i) at the sources that reach them faster (near_i = 1).");
            int[] needed = AddLevels(shipping, lanes, forced);
            Term[] shortfall = AddHallSet(shipping, lanes, needed);

            // Above the forced level the shortfall is 1 or more. At that level, two empty sets will do.
            shipping.Model.AddRow("hall", [.. shortfall, new(-1, needed[forced + 1])], Sense.AtLeast, 0);
        }
    }

    /// <summary>Returns, for each level, the binary that says whether the reply's longest time is at that level or above.</summary>
    private static int[] AddLevels(ShippingModel shipping, (LaneColumn Lane, int Level)[] lanes, int forced)
    {
        LinearModel model = shipping.Model;
        int lowest =
            Math.Max(forced, lanes.GroupBy(entry => entry.Lane.Destination).Max(into => LowestLevel(into, shipping.FreeDemands[into.Key])));
        int[] needed = new int[lanes.Max(entry => entry.Level) + 1];
        for (int level = 0; level < needed.Length; level++)
        {
            needed[level] = model.AddColumn(Name("level", level), level <= lowest ? 1 : 0, 1, isWhole: true);
            if (level > lowest)
            {
                model.AddRow(Name("order", level), [new(1, needed[level]), new(-1, needed[level - 1])], Sense.AtMost, 0);
            }
        }

        foreach ((LaneColumn lane, int level) in lanes.Where(entry => entry.Level > lowest))
        {
            model.AddRow(lane.Name("use"), [new(1, lane.Column), new(-lane.Room, needed[level])], Sense.AtMost, 0);
        }

        return needed;
    }

    /// <summary>The level from which a destination's lanes could bring its demand, if it had all stock to itself.</summary>
    private static int LowestLevel(IEnumerable<(LaneColumn Lane, int Level)> into, long demand) =>
        into.OrderBy(entry => entry.Level).FirstOrDefault(entry => (demand -= entry.Lane.Room) <= 0).Level;

    /// <summary>Returns what the set needs, less what can reach it.</summary>
    private static Term[] AddHallSet(ShippingModel shipping, (LaneColumn Lane, int Level)[] lanes, int[] needed)
    {
        LinearModel model = shipping.Model;
        var isShort =
            lanes.Select(entry => entry.Lane.Destination).Distinct().ToDictionary(at => at, at => model.AddBinary(Name("short", at)));
        List<Term> shortfall = [.. isShort.Select(entry => new Term(shipping.FreeDemands[entry.Key], entry.Value))];
        ILookup<int, LaneColumn> leftover =
            shipping.Lanes.Where(lane => shipping.IsFollowers(lane.Destination)).ToLookup(lane => lane.Source);
        long handedOver = shipping.FreeDemands.Where((_, destination) => shipping.IsFollowers(destination)).Sum();
        foreach (var from in lanes.GroupBy(entry => entry.Lane.Source))
        {
            int near = model.AddBinary(Name("near", from.Key));
            foreach ((LaneColumn lane, int level) in from.Where(entry => entry.Level + 1 < needed.Length))
            {
                List<Term> reach = [new(1, isShort[lane.Destination]), new(1, needed[level + 1]), new(-1, near)];
                if (lane.CanFill)
                {
                    int cut = model.AddColumn(lane.Name("cut"), 0, 1, isWhole: false);
                    reach.Add(new(-1, cut));
                    shortfall.Add(new(-lane.Room, cut));
                }

                model.AddRow(lane.Name("reach"), [.. reach], Sense.AtMost, 1);
            }

            // At least the source's leftover, less its minimums, if it is near; and else at least 0.
            (long most, long minimums) =
                (Math.Min(shipping.FreeSupplies[from.Key], handedOver), leftover[from.Key].Sum(lane => lane.Least));
            int left = model.AddColumn(Name("left", from.Key), 0, most, isWhole: false);
            Term[] counted = [.. ShippingModel.Total(leftover[from.Key]), new(most, near), new(-1, left)];
            model.AddRow(Name("count", from.Key), counted, Sense.AtMost, most + minimums);
            shortfall.Add(new(-1, left));
        }

        return [.. shortfall];
    }
}
