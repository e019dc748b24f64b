using System.Collections;
using System.Numerics;
using Stackhaul.Model;
using Stackhaul.Scaling;

namespace Stackhaul.Regions;

/// <summary>
/// Turns bases into the public formulas, in the problem's own places and decimals. The last source's leftover is replaced by what
/// the total leaves for it. In shipments and costs, so is any leftover that closed lanes fix.
/// </summary>
internal sealed class FormulaWriter(LeftoverSpace space, Effort effort)
{
    // A formula costs far more to print than to find.
    private const long StepsPerFormula = 800;
    private const long StepsPerNumber = 80;

    private readonly Instance instance = space.Instance;
    private readonly Dictionary<(Party, Basis), Share> shares = [];
    private List<(int Source, SetSum Zero)>? substitutions;

    /// <summary>A formula that is the same at every leftover.</summary>
    public static Formula Constant(Problem problem, decimal value) => new(value, Array.AsReadOnly(new decimal[problem.Sources.Count]));

    public IReadOnlyList<Formula> Conditions(IEnumerable<SetSum> conditions) =>
        [.. conditions.Select(condition => condition.Without(space.Sources - 1, space.Amounts.TotalIsKept))
            .Where(sum => !sum.IsConstant).Select(Quantity)];

    /// <summary>What the leader pays in a cell, in whole costs × units.</summary>
    public Affine LeaderCost(Cell cell) => ShareOf(cell, Party.Leader).Cost + ShareOf(cell, Party.Follower).Cost;

    /// <summary>The follower's objective in a cell; a time follower's is the time of its level.</summary>
    public Formula? FollowerObjective(Cell cell, int level) => instance.Goal switch
    {
        FollowerGoal.Cost => Money(
            Affine.Total(space.Sources, ShareOf(cell, Party.Follower).Lanes, instance.FollowerCost<Int128>),
            instance.Scale.FollowerCost,
            instance.Problem.Follower!.Table.Places),
        FollowerGoal.Time => Constant(instance.Problem, space.Levels!.TimeOf(level)),
        _ => instance.Problem.Follower is null ? null : Constant(instance.Problem, 0),
    };

    /// <summary>A cell's plan under each of some lists of conditions. The pieces share their shipments.</summary>
    public List<Piece> Pieces(Cell cell, List<List<SetSum>> conditions)
    {
        (Share own, Share reply) = (ShareOf(cell, Party.Leader), ShareOf(cell, Party.Follower));
        IReadOnlyList<ShipmentFormula> shipments =
            [.. own.Shipments.Concat(reply.Shipments).OrderBy(lane => ((long)lane.Source << 32) + lane.Destination)];
        IReadOnlyList<ShortfallFormula> unmet = [.. own.Unmet.Concat(reply.Unmet).OrderBy(lack => lack.Destination)];
        Formula cost = Money(LeaderCost(cell), instance.Scale.LeaderCost, instance.Problem.FullCost.Places);
        long formulas = conditions.Sum(where => shipments.Count + unmet.Count + where.Count + 1L);
        effort.Spend((StepsPerFormula + (StepsPerNumber * space.RowOf.Length)) * formulas);
        return conditions.ConvertAll(where => new Piece(Conditions(where), shipments, unmet, cost));
    }

    private Formula Quantity(SetSum sum) => new(instance.Scale.Quantity(sum.Constant), new SignList(sum.Signs, space.RowOf));

    private Formula Money(Affine total, Func<BigInteger, decimal> unscale, int places) =>
        new(unscale(total.Constant), [.. space.RowOf.Select(row => row < 0 ? 0 : Decimals.Join((BigInteger)total.Rates[row], places))]);

    private Share ShareOf(Cell cell, Party party)
    {
        Basis basis = party == Party.Leader ? cell.Own : cell.Reply;
        if (shares.TryGetValue((party, basis), out Share? share))
        {
            return share;
        }

        // Every cell of one walk has the same trees, and so the same balances.
        substitutions ??= Substitutions(cell);
        effort.Spend(16L * basis.Nodes * (space.Sources + 16));
        SetSum[] sums = Array.ConvertAll(basis.Sums(space.Amounts, party), sum => Substitute(sum, substitutions));
        (int Source, int Destination, SetSum Goods)[] lanes =
            [.. basis.ByLane(sums).Where(lane => lane.Item.Constant != 0 || !lane.Item.IsConstant)];
        share = new Share(lanes, Affine.Total(space.Sources, lanes, instance.OpenCost<Int128>), [], []);
        foreach ((int row, int column, SetSum goods) in lanes.Where(lane => instance.DestinationOf[lane.Destination] != Instance.Imaginary))
        {
            if (instance.SourceOf[row] == Instance.Imaginary)
            {
                share.Unmet.Add(new ShortfallFormula(instance.DestinationOf[column], Quantity(goods)));
            }
            else
            {
                share.Shipments.Add(new ShipmentFormula(instance.SourceOf[row], instance.DestinationOf[column], Quantity(goods)));
            }
        }

        return shares[(party, basis)] = share;
    }

    private static SetSum Substitute(SetSum sum, List<(int Source, SetSum Zero)> substitutions) =>
        substitutions.Aggregate(sum, (result, next) => result.Without(next.Source, next.Zero));

    private List<(int Source, SetSum Zero)> Substitutions(Cell cell)
    {
        List<(int Source, SetSum Zero)> found = [(space.Sources - 1, space.Amounts.TotalIsKept)];
        IEnumerable<SetSum> Balances(Basis basis, Party party) => basis.Balances(basis.Sums(space.Amounts, party));
        foreach (SetSum balance in Balances(cell.Reply, Party.Follower).Concat(Balances(cell.Own, Party.Leader)))
        {
            if (Substitute(balance, found) is { IsConstant: false } zero)
            {
                found.Add((zero.Signs.AsSpan().LastIndexOfAnyExcept((sbyte)0), zero));
            }
        }

        return found;
    }

    /// <summary>One party's part of a piece.</summary>
    private sealed record Share(
        (int Source, int Destination, SetSum Goods)[] Lanes, Affine Cost, List<ShipmentFormula> Shipments, List<ShortfallFormula> Unmet);

    /// <summary>A sum's signs as coefficients of the problem's sources. Decimals would take sixteen times the memory.</summary>
    private sealed class SignList(sbyte[] signs, int[] rowOf) : IReadOnlyList<decimal>
    {
        public int Count => rowOf.Length;

        public decimal this[int index] => rowOf[index] < 0 ? 0 : signs[rowOf[index]];

        public IEnumerator<decimal> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
