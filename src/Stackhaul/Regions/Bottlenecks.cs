using System.Numerics;

namespace Stackhaul.Regions;

/// <summary>
/// Where a time follower can finish on given lanes. By Hall's theorem, that is where every set of its destinations needs no more
/// than is left at the sources that reach it.
/// </summary>
internal static class Bottlenecks
{
    // Comparing the conditions takes the cube of their number.
    private const int MostCompared = 40;

    /// <summary>Those conditions, without the ones that the bounds or, as far as can be told quickly, the others imply.</summary>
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
        var found = new List<(BigInteger Sources, SetSum Condition)>();
        for (int next = 0; next < sets.Count; next++)
        {
            effort.Spend((long)(destinations.Length + 8) * (200 + space.Sources));
            BigInteger set = sets[next];
            sets.AddRange(reach.Where(other => !(other & set).IsZero).Select(other => other | set).Where(seen.Add));
            long need = destinations.Where((_, column) => (reach[column] | set) == set).Sum(destination => space.Instance.Demand[destination]);
            sbyte[] signs = [.. Enumerable.Range(0, space.Sources).Select(source => (sbyte)((set >> source) & 1))];
            long elsewhere = space.Instance.Supply.Where((_, source) => signs[source] == 0).Sum();
            if (space.Amounts.TotalLeftover - elsewhere < need)
            {
                found.Add((set, new SetSum(-need, signs)));
            }
        }

        for (int index = found.Count <= MostCompared ? found.Count - 1 : -1; index >= 0; index--)
        {
            (BigInteger, SetSum Condition) tested = found[index];
            found.RemoveAt(index);
            if (!found.Exists(first => new Polytope(space.Amounts, [tested.Condition.Broken(), .. Nested(first, found)], effort).IsEmpty))
            {
                found.Insert(index, tested);
            }
        }

        return found.ConvertAll(set => set.Condition);
    }

    /// <summary>One condition, and as many others as fit with it in a <see cref="Polytope"/>'s family: no two sets may cross.</summary>
    private static IEnumerable<SetSum> Nested((BigInteger Sources, SetSum Condition) first, List<(BigInteger Sources, SetSum Condition)> all)
    {
        List<(BigInteger Sources, SetSum Condition)> family = [first];
        foreach ((BigInteger sources, SetSum condition) in all.Where(set => set.Sources != first.Sources))
        {
            if (family.TrueForAll(member => (member.Sources & sources) is var common && (common.IsZero || common == sources || common == member.Sources)))
            {
                family.Add((sources, condition));
            }
        }

        return family.Select(member => member.Condition);
    }
}
