// Lists the cells that tile the possible leftovers, by stepping from each across its walls. At a wall one lane runs empty, and a
// pivot of its owner's basis gives the cell beyond, or shows that there is none.
//
// Invariant: every cell that is visited has an inside, once the amounts are nudged.
//
// Why it holds: the walk keeps to live lanes, and nudges the amounts: all are multiplied by more than twice the number of
// destinations, each demand gains 1, and one source in each group gains as much. Then no part of a group balances by itself, so
// no two walls coincide, and a wall belongs whole to the cells on both its sides. The possible leftovers are convex, so such
// steps reach all of them.
//
// Why it matters: without the nudge some cells flatten into the walls of others. They are crossed but not listed, as the closed
// cells around them hold their leftovers. The rest are listed once each, and no two share more than a wall.

namespace Stackhaul.Regions;

internal sealed class CellWalk
{
    private readonly Amounts amounts;
    private readonly Amounts nudged;
    private readonly Effort effort;
    private readonly int[] groups;
    private readonly Func<int, int, bool> isOpen;
    private readonly LeftoverSpace space;
    private readonly Side follower;
    private readonly Side leader;
    private readonly Dictionary<(Party, Basis), Half> halves = [];

    /// <param name="space">The problem.</param>
    /// <param name="isOpen">The lanes to use, which let both parties meet their demands.</param>
    /// <param name="effort">Pays for every step.</param>
    public CellWalk(LeftoverSpace space, Func<int, int, bool> isOpen, Effort effort)
    {
        (this.space, this.isOpen, this.effort, amounts) = (space, isOpen, effort, space.Amounts);
        groups = LiveLanes.Groups(Dictated(isOpen, amounts), amounts, effort);
        Int128 factor = 2 * (amounts.Demands.Length + 1);
        Int128[] supplies = Array.ConvertAll(amounts.Supplies, supply => supply * factor);
        foreach (int group in groups.AsSpan(space.Sources))
        {
            supplies[group]++;
        }

        nudged = new Amounts(supplies, Array.ConvertAll(amounts.Demands, demand => (demand * factor) + 1), space.FollowerDestinations);
        (follower, leader) = (space.FollowerSide(IsLive, effort), space.LeaderSide(space.LeaderDestinations, IsLive, effort));
    }

    /// <summary>Whether some feasible plan uses a lane.</summary>
    public bool IsLive(int source, int destination) => groups[source] == groups[space.Sources + destination] && isOpen(source, destination);

    /// <summary>Every cell, from around the plan that the leader would dictate. Those with one reply come together.</summary>
    public IEnumerable<Cell> Cells()
    {
        Basis dictated = Dictated(IsLive, nudged);
        var leftover = new Int128[space.Sources];
        foreach ((int source, int destination, Int128 goods) in dictated.Loads(nudged.Supplies, nudged.Demands))
        {
            leftover[source] += destination >= space.LeaderDestinations.Length ? goods : 0;
        }

        var replies = new Queue<(Half Reply, Half Own)>([HalvesAt(leftover, nudged)]);
        HashSet<Half> seenReplies = [replies.Peek().Reply];
        while (replies.TryDequeue(out (Half Reply, Half Own) first))
        {
            HashSet<Half> seen = [first.Own];
            for (var waiting = new Queue<Half>(seen); waiting.TryDequeue(out Half? own);)
            {
                Walls walls = Examine(first.Reply, own)!;
                if (!walls.IsFlat)
                {
                    yield return CellOf(first.Reply, own, walls);
                }

                Neighbours(own, walls.Own).Where(seen.Add).ToList().ForEach(waiting.Enqueue);
                Neighbours(first.Reply, walls.Reply).Where(seenReplies.Add).ToList().ForEach(reply => replies.Enqueue((reply, own)));
            }
        }
    }

    /// <summary>
    /// A cell of <see cref="Cells"/> that holds a possible leftover. Pivots on lanes that are empty there keep hold of it.
    /// </summary>
    public Cell? CellAt(Int128[] leftover)
    {
        IEnumerable<Half> Others(Half half) => Neighbours(half, half.Varying.Where(node => half.Sums[node].At(leftover) == 0));
        HashSet<(Half Reply, Half Own)> seen = [HalvesAt(leftover, amounts)];
        for (var waiting = new Queue<(Half Reply, Half Own)>(seen); waiting.TryDequeue(out (Half Reply, Half Own) pair);)
        {
            if (Examine(pair.Reply, pair.Own) is { IsFlat: false } walls)
            {
                return CellOf(pair.Reply, pair.Own, walls);
            }

            IEnumerable<(Half, Half)> next =
                Others(pair.Reply).Select(reply => (reply, pair.Own)).Concat(Others(pair.Own).Select(own => (pair.Reply, own)));
            next.Where(seen.Add).ToList().ForEach(waiting.Enqueue);
        }

        return null;
    }

    private static Cell CellOf(Half reply, Half own, Walls walls) =>
        new(reply.Basis, own.Basis, [.. reply.ConditionsAt(walls.Reply, reply.Sums), .. own.ConditionsAt(walls.Own, own.Sums)]);

    private Basis Dictated(Func<int, int, bool> lanes, Amounts given) =>
        space.LeaderSide([.. space.LeaderDestinations, .. space.FollowerDestinations], lanes, effort).Solve(given.Supplies, given.Demands);

    private (Half Reply, Half Own) HalvesAt(Int128[] leftover, Amounts given) =>
        (HalfOf(Party.Follower, follower.Solve(leftover, given.Demands)), HalfOf(Party.Leader, leader.Solve(given.Rest(leftover), given.Demands)));

    private Half HalfOf(Party party, Basis basis)
    {
        if (!halves.TryGetValue((party, basis), out Half? half))
        {
            effort.Spend(8L * basis.Nodes * (space.Sources + 16));
            halves[(party, basis)] = half = new Half(party, basis, basis.Sums(amounts, party), basis.Sums(nudged, party));
        }

        return half;
    }

    private IEnumerable<Half> Neighbours(Half half, IEnumerable<int> walls)
    {
        foreach (int node in walls)
        {
            if (!half.Beyond.TryGetValue(node, out Half? next))
            {
                half.Beyond[node] = next = half.Basis.Side.Pivot(half.Basis, node) is { } basis ? HalfOf(half.Party, basis) : null;
            }

            if (next is not null)
            {
                yield return next;
            }
        }
    }

    /// <summary>The walls of the nudged cell of two bases, or null if it is empty.</summary>
    private Walls? Examine(Half reply, Half own)
    {
        var cell = new Polytope(
            nudged, [.. reply.ConditionsAt(reply.Varying, reply.Nudged), .. own.ConditionsAt(own.Varying, own.Nudged)], effort);
        bool flat = false;
        bool IsWall(SetSum goods)
        {
            // Goods up to the number of destinations are all nudge. If they still vary, the cell is flat in a direction that matters.
            Int128 least = cell.Least(goods);
            flat = flat
                || (least <= amounts.Demands.Length && cell.Most(goods) is var most && most > least && most <= amounts.Demands.Length);
            return least == 0;
        }

        int[] WallsOf(Half half) => Array.FindAll(half.Varying, node => IsWall(half.Nudged[node]));
        return cell.IsEmpty ? null : new Walls(WallsOf(reply), WallsOf(own), flat);
    }

    /// <summary>The nodes of each basis whose lanes can run empty in a cell, and whether the cell is flat without the nudge.</summary>
    private sealed record Walls(int[] Reply, int[] Own, bool IsFlat);

    /// <summary>One party's basis, with what all its cells share.</summary>
    private sealed class Half(Party party, Basis basis, SetSum[] sums, SetSum[] nudged)
    {
        public Party Party => party;

        public Basis Basis => basis;

        public SetSum[] Sums => sums;

        public SetSum[] Nudged => nudged;

        public int[] Varying { get; } = [.. basis.Varying()];

        /// <summary>By node, the pivots made so far.</summary>
        public Dictionary<int, Half?> Beyond { get; } = [];

        public IEnumerable<SetSum> ConditionsAt(int[] nodes, SetSum[] goods) =>
            nodes.Select(node => goods[node]).Concat(basis.Balances(goods));
    }
}
