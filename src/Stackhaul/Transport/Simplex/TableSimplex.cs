// Few of a full table's lanes ever matter, so the simplex gets only a shortlist of them, which scans of the whole table extend.
// A scan that adds nothing to a shortlist without negative slack is the proof of optimality.
//
// A scan finds the right lanes only at prices that are about right. So each destination's penalty starts at its cheapest offer and
// rises from there, with a scan now and then; and where places lie near each other, a coarser table gives the first prices.

using System.Diagnostics;
using System.Numerics;
using Stackhaul.Vectors;

namespace Stackhaul.Transport.Simplex;

internal sealed class TableSimplex<T>(CostTable table, LaneList<T> lanes, Hardware hardware, WorkMeter meter)
    where T : struct, IBinaryInteger<T>
{
    // With so many times more places on one side, most of them end up on their cheapest lane or the next.
    private const int Lopsided = 8;

    // A scan that adds a lane for every so many places will not be the last.
    private const int MostPlacesPerLaneOfARichScan = 4;

    // A smaller table has no long cycles to avoid.
    private const int FewestPlacesToRise = 128;

    // While the penalty rises, a scan is due after many pivots, or after some if the rise has grown so many times over.
    private const double MostPivotsPerPlace = 0.5;
    private const double FewestPivotsPerPlace = 0.2;
    private const int GrowthBetweenScans = 3;

    private readonly TableScan<T> scan = new(table, lanes, hardware, meter);
    private (T Rise, long Pivots) lastScan;

    /// <summary>Solves the table and the lanes of its places, which are listed already. The arguments are the simplex's own.</summary>
    public NetworkSimplex<T> Solve(long[] balances, Func<int, bool> keepsStock, T penalty)
    {
        (bool isWide, bool isTall) = (table.Destinations / Lopsided >= table.Sources, table.Sources / Lopsided >= table.Destinations);
        bool rises = balances.Length >= FewestPlacesToRise && GoodsOnlyGoForward(balances) && !isWide && !isTall;
        int[]? estimate = lanes.Count == 0 && rises ? CoarsePrices.Estimate(table, balances, hardware, meter) : null;

        // The first tree hangs each place with a single lane by that lane, which suits only a lopsided table.
        NetworkSimplex<T>? simplex = isWide || isTall ? null : new(balances, keepsStock, lanes, penalty, meter);
        int?[] offers = scan.ListCheapest(estimate, onePerRow: isTall);
        simplex ??= new NetworkSimplex<T>(balances, keepsStock, lanes, penalty, meter);
        if (rises)
        {
            int? FirstPrice(int node) =>
                node < table.Sources ? estimate?[node] ?? 0 : balances[node] == 0 ? null : offers[node - table.Sources];
            simplex.PivotWithRisingPenalty(
                node => FirstPrice(node) is { } price ? table.Unscaled<T>(price) : null, rise => ScanIfDue(simplex, rise));
        }

        Finish(simplex, isRich: true);
        return simplex;
    }

    /// <summary>Takes a simplex on these lanes to the optimum over the whole table.</summary>
    public void Finish(NetworkSimplex<T> simplex, bool isRich = false)
    {
        // A scan may list a lane a second time if its slack is still negative, which does no harm unless it has a capacity.
        int added = -1;
        for (; isRich && table.Capacity is null; isRich = added > simplex.Root / MostPlacesPerLaneOfARichScan)
        {
            simplex.Improve();
            added = scan.Extend(simplex);
        }

        while (simplex.Optimise() || added != 0)
        {
            // Were that so, no pivot would follow, and the scans would list lanes for ever.
            added = simplex.EndlessCycle is null ? scan.Extend(simplex) : throw new UnreachableException("Goods go round in a table.");
        }
    }

    /// <summary>Were a destination to pass goods on, those drawn from the root at a low penalty could go round without end.</summary>
    private bool GoodsOnlyGoForward(long[] balances)
    {
        bool forward = !balances.AsSpan(table.Sources).ContainsAnyExceptInRange(long.MinValue, 0);
        foreach (Candidate<T> lane in lanes.All)
        {
            forward &= lane.From < table.Sources || lane.From == balances.Length;
        }

        return forward && !balances.AsSpan(0, table.Sources).ContainsAnyExceptInRange(0, long.MaxValue);
    }

    private void ScanIfDue(NetworkSimplex<T> simplex, T rise)
    {
        long pivots = simplex.Pivots - lastScan.Pivots;
        bool hasGrown = rise / T.CreateTruncating(GrowthBetweenScans) > lastScan.Rise;
        bool seemsStuck = rise > table.Unscaled<T>(table.Largest / GrowthBetweenScans);
        if (pivots > MostPivotsPerPlace * simplex.Root || (hasGrown && (pivots > FewestPivotsPerPlace * simplex.Root || seemsStuck)))
        {
            if (table.Capacity is not null)
            {
                simplex.Optimise();
            }

            scan.Extend(simplex);
            lastScan = (rise, simplex.Pivots);
        }
    }
}
