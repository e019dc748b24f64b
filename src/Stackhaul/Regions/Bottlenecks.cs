using System.Numerics;

namespace Stackhaul.Regions;

/// <summary>
/// Where a time follower can finish on given lanes. By Hall's theorem, that is where every set of its destinations needs no more
/// than is left at the sources that reach it.
/// </summary>
internal static class Bottlenecks
{
    /// <summary>Those conditions, without the ones that the bounds and the others imply.</summary>
    public static List<SetSum> Of(LeftoverSpace space, Func<int, int, bool> isOpen, Effort effort)
    {
        int[] destinations = space.Real(space.FollowerDestinations);
        effort.Spend(32L * space.Sources * destinations.Length);
        BigInteger[] reach = Array.ConvertAll(destinations, destination => Enumerable.Range(0, space.Sources)
            .Where(source => isOpen(source, destination))
            .Aggregate(BigInteger.Zero, (set, source) => set | (BigInteger.One << source)));

        // A set that splits into parts with no source in common says no more than its parts, so sets grow only by overlapping.
        HashSet<BigInteger> seen = [];
        List<BigInteger> sets = [.. reach.Where(seen.Add)];
        var found = new List<SetSum>();
        for (int next = 0; next < sets.Count; next++)
        {
            effort.Spend((long)(destinations.Length + 8) * (200 + space.Sources));
            BigInteger set = sets[next];
            sets.AddRange(reach.Where(other => !(other & set).IsZero).Select(other => other | set).Where(seen.Add));
            long need =
                destinations.Where((_, column) => (reach[column] | set) == set).Sum(destination => space.Instance.Demand[destination]);
            sbyte[] signs = [.. Enumerable.Range(0, space.Sources).Select(source => (sbyte)((set >> source) & 1))];
            long elsewhere = space.Instance.Supply.Where((_, source) => signs[source] == 0).Sum();
            if (space.Amounts.TotalLeftover - elsewhere < need)
            {
                found.Add(new SetSum(-need, signs));
            }
        }

        return new Implication(space.Amounts, effort).NeededOfAll(found, []);
    }
}
