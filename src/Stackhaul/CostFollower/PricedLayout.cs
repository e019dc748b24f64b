using System.Numerics;
using Stackhaul.Scaling;
using Stackhaul.Search;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

/// <summary>
/// An instance turned so that the places whose prices are searched are its first rows. They are the follower's destinations or
/// the sources that reach those, whichever need fewer prices. The places on the other side, the <i>choosers</i>, are its first columns.
/// </summary>
internal sealed class PricedLayout
{
    // The engine searches among the rows alone where there are this many columns for each, and more than fit in a word.
    private const int ColumnsPerRowWhenWide = 4;

    // Tolls pay where borders are long, and their fit stays quick while there are not too many, nor too long ones.
    private const int FewestChoosersForTolls = 80;
    private const int FewestChoosersPerPrice = 4;
    private const int MostChoosersPerPrice = 1000;
    private const int MostPricesForTolls = 256;

    // A time follower has a few sure lanes to each chooser, so its borders are shorter.
    private const int FewestChoosersForTollsWithLevels = 250;

    // A lane with its tolls costs at most this many times the dearest lane without.
    private const int MostGrowthByTolls = 5;

    private readonly int[] rowPlaces;
    private readonly int[] columnPlaces;
    private readonly int[] rowOfPlace;
    private readonly int[] columnOfPlace;

    public PricedLayout(Instance instance, CostScale scale, Hardware hardware, WorkMeter meter)
    {
        (Instance, Scale) = (instance, scale);
        List<int> serving = [], others = [];
        for (int source = 0; source < instance.SourceCount; source++)
        {
            meter.Pass(instance.FollowerCount);
            (ReachesFollower(source) ? serving : others).Add(source);
        }

        int[] sources = [.. serving, .. others];
        int[] destinations =
            [.. Enumerable.Range(instance.LeaderCount, instance.FollowerCount), .. Enumerable.Range(0, instance.LeaderCount)];

        // Each carrier has a price of its own at a source.
        RowsAreDestinations = instance.FollowerCount <= (long)serving.Count * instance.CarrierCount;
        (rowPlaces, columnPlaces) = RowsAreDestinations ? (destinations, sources) : (sources, destinations);
        (long[] rowAmounts, long[] columnAmounts) =
            RowsAreDestinations ? (instance.Demand, instance.Supply) : (instance.Supply, instance.Demand);
        RowAmounts = Array.ConvertAll(rowPlaces, place => rowAmounts[place]);
        ColumnAmounts = Array.ConvertAll(columnPlaces, place => columnAmounts[place]);
        (rowOfPlace, columnOfPlace) = (Inverse(rowPlaces), Inverse(columnPlaces));
        Carriers = new CarrierLayout[instance.CarrierCount];
        for (int carrier = 0; carrier < Carriers.Length; carrier++)
        {
            (int first, int count) = instance.DestinationsOf(carrier).GetOffsetAndLength(instance.DestinationCount);
            (int First, int Count) own = (first - instance.LeaderCount, count), shared = (0, serving.Count);
            Carriers[carrier] = RowsAreDestinations ? new(this, carrier, own, shared) : new(this, carrier, shared, own);
            MostPriced = Math.Max(MostPriced, Carriers[carrier].Priced);
        }

        bool hasManyColumns = columnPlaces.Length > Math.Max(64, ColumnsPerRowWhenWide * rowPlaces.Length);
        IsWide = !instance.HasCapacities && (hardware.AlwaysWide || hasManyColumns);
        HasTolls = IsWide && AllowsTolls() && (hardware.AlwaysWide || Array.TrueForAll(Carriers, HasLongBorders));
        LargestCostWithTolls = HasTolls ? MostGrowthByTolls * (long)scale.LargestCost : 0;
    }

    public Instance Instance { get; }

    public CostScale Scale { get; }

    public bool RowsAreDestinations { get; }

    public CarrierLayout[] Carriers { get; }

    /// <summary>The most prices that one carrier has.</summary>
    public int MostPriced { get; }

    /// <summary>Whether the engine searches among the rows alone.</summary>
    public bool IsWide { get; }

    /// <summary>Whether the proof uses the bound of <see cref="Borders.BorderTolls{TCost, TPrice}"/>.</summary>
    public bool HasTolls { get; }

    /// <summary>No lane's cost and tolls together exceed this; 0 without tolls.</summary>
    public long LargestCostWithTolls { get; }

    public long[] RowAmounts { get; }

    public long[] ColumnAmounts { get; }

    public (int Source, int Destination) LaneAt(int row, int column) =>
        RowsAreDestinations ? (columnPlaces[column], rowPlaces[row]) : (rowPlaces[row], columnPlaces[column]);

    /// <summary>A flow between a row and a column, as one between a source and a destination.</summary>
    public Flow FromLayout(Flow flow)
    {
        (int source, int destination) = LaneAt(flow.Source, flow.Destination);
        return new Flow(source, destination, flow.Units);
    }

    public (int Row, int Column) CellOf(int source, int destination) =>
        RowsAreDestinations ? (rowOfPlace[destination], columnOfPlace[source]) : (rowOfPlace[source], columnOfPlace[destination]);

    private static int[] Inverse(int[] order)
    {
        int[] positions = new int[order.Length];
        for (int position = 0; position < order.Length; position++)
        {
            positions[order[position]] = position;
        }

        return positions;
    }

    private bool HasLongBorders(CarrierLayout carrier) =>
        carrier.Priced <= MostPricesForTolls
        && carrier.Choosers >= Math.Max(FewestChoosersForTolls, FewestChoosersPerPrice * carrier.Priced)
        && (Instance.Goal != FollowerGoal.Time || carrier.Choosers >= FewestChoosersForTollsWithLevels)
        && carrier.Choosers <= MostChoosersPerPrice * carrier.Priced;

    /// <summary>Tolls rest on rivals that no bonus can beat, and their sums on all lanes must fit in 64 bits.</summary>
    private bool AllowsTolls()
    {
        BigInteger allTolls = (MostGrowthByTolls + 1) * Scale.LargestCost * Instance.TotalUnits * MostPriced;
        return !Scale.HasBonuses && allTolls.GetBitLength() < 62;
    }

    private bool ReachesFollower(int source)
    {
        for (int destination = Instance.LeaderCount; destination < Instance.DestinationCount; destination++)
        {
            if (Instance.IsOpen(source, destination))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>One carrier's rows and columns of a layout, each counted from 0: its priced places and its choosers.</summary>
internal sealed class CarrierLayout(PricedLayout whole, int index, (int First, int Count) rows, (int First, int Count) columns)
{
    public PricedLayout Whole { get; } = whole;

    public int Index { get; } = index;

    public int FirstRow { get; } = rows.First;

    public int Priced { get; } = rows.Count;

    /// <summary>The column of chooser 0. It starts a word, so that sets of choosers line up with the engine's sets of columns.</summary>
    public int FirstColumn { get; } = columns.First / 64 * 64;

    /// <summary>The choosers before this one only fill that word, and have no lanes.</summary>
    public int FirstChooser { get; } = columns.First % 64;

    public int Choosers => FirstChooser + columns.Count;

    /// <summary>Whether the carrier's last destination is the imaginary one, which takes the surplus.</summary>
    public bool KeepsSurplus { get; } = whole.Instance.DestinationOf[^1] == Instance.Imaginary;

    public (int Source, int Destination) LaneAt(int place, int chooser) => Whole.LaneAt(FirstRow + place, FirstColumn + chooser);

    public (int Place, int Chooser) CellOf(int source, int destination)
    {
        (int row, int column) = Whole.CellOf(source, destination);
        return (row - FirstRow, column - FirstColumn);
    }
}
