// What the plan to beat says of the prices.
//
// A plan costs the node's bound, plus the slack that its goods pay, plus the bonuses that the bound has not counted. To be better,
// it must keep all that within the room between the bound and the plan to beat.

using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed partial class CarrierLanes<TCost, TPrice>
{
    private readonly ulong[] affordable;

    /// <summary>Tightens the bounds by all that a plan can afford within some room; false on a contradiction.</summary>
    public bool RequireAffordableLanes(Int128 room)
    {
        // Losses say little unless each place has many choosers, and with bonuses no lead shuts a lane out.
        bool countsLosses = engine.IsWide && !Weights.HasBonuses && room < long.MaxValue;
        for (int place = 0; place < Weights.Priced; place++)
        {
            meter.Pass(engine.Columns);
            if (!RequireOneAffordableLane(place, room) || (Weights.HasLimits && !SettleLimitedLanes(place, room)))
            {
                return false;
            }

            if (countsLosses && !KeepEnoughChoosers(place, (long)room))
            {
                return false;
            }
        }

        return !Weights.HasBonuses || Bounds.RequireTies();
    }

    private static TCost PerUnit(Int128 room, long units) =>
        room <= long.MaxValue ? TCost.CreateSaturating((long)room / units) : TCost.CreateSaturating(room / units);

    /// <summary>A place must use some lane whose slack, on all of its goods, fits in the room. Its price must allow one of those.</summary>
    private bool RequireOneAffordableLane(int place, Int128 room)
    {
        TCost mostSlack = PerUnit(room, Weights.Layout.Whole.RowAmounts[firstRow + place]);
        if (CanShipElsewhere(place, mostSlack))
        {
            return true;
        }

        bool narrows = FindAffordableLanes(place, mostSlack);
        if (Weights.HasBonuses)
        {
            narrows = AllowFurtherBonuses(place, mostSlack);
        }

        return !narrows || Bounds.RequireOneOf(place, affordable, netWeights);
    }

    /// <summary>A priced source may give all it has to the leader's destinations, or to another carrier's.</summary>
    private bool CanShipElsewhere(int place, TCost mostSlack) =>
        HasAffordableColumn(place, firstColumn + choosers, engine.Columns, mostSlack)
        || HasAffordableColumn(place, 0, firstColumn + Weights.Layout.FirstChooser, mostSlack);

    private bool HasAffordableColumn(int place, int first, int end, TCost mostSlack)
    {
        for (int column = first; column < end; column++)
        {
            if (engine.Slack(firstRow + place, column) <= mostSlack || engine.Units(firstRow + place, column) > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Lists the affordable lanes of a place, and says whether that leaves any out.</summary>
    private bool FindAffordableLanes(int place, TCost mostSlack)
    {
        bool narrows = false;
        AvailableLanes(place).CopyTo(affordable);
        foreach (int chooser in AvailableLanes(place).Members())
        {
            // A lane that has to be full may have slack, but the bound has counted that.
            bool dear = Slack(place, chooser) > mostSlack & Units(place, chooser) == 0;
            affordable[chooser >> 6] &= ~((dear ? 1UL : 0UL) << chooser);
            narrows |= dear;
        }

        return narrows;
    }

    /// <summary>A lane that is too dear to fill is a rival. One that is too good to empty is usable, unless it may have a bonus.</summary>
    private bool SettleLimitedLanes(int place, Int128 room)
    {
        foreach (int chooser in Bounds.Lanes(LaneFact.Fillable, place).Members())
        {
            TCost slack = Slack(place, chooser);
            bool isSettled = Bounds.Lanes(slack > TCost.Zero ? LaneFact.Full : LaneFact.Usable, place).Has(chooser);
            if (isSettled || TCost.Abs(slack) <= PerUnit(room, Capacity(place, chooser)) || (slack < TCost.Zero && Weights.HasBonuses))
            {
                continue;
            }

            PriceChoice choice = slack > TCost.Zero ? PriceChoice.Rival : PriceChoice.Usable;
            if (!Bounds.Add(new PriceDecision<TPrice>(choice, Weights.Layout.Index, place, chooser)))
            {
                return false;
            }
        }

        return true;
    }
}
