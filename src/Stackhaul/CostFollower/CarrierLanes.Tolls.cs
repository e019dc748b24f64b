using System.Runtime.CompilerServices;
using Stackhaul.Scaling;

namespace Stackhaul.CostFollower;

// What Borders/BorderTolls needs of the lanes. A toll is part of a lane's plain cost, so a lane that opens again still has it.
internal sealed partial class CarrierLanes<TCost, TPrice>
{
    // Whole tolls are rounded by about this much, so a smaller move of the prices says nothing new.
    private const int PriceNoise = 2;

    /// <summary>A chooser's cost plus price at two places, and the least anywhere else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (TCost Own, TCost Rivals, TCost Others) Offers(int chooser, int place, int rival) =>
        engine.Offers(firstColumn + chooser, firstRow + place, firstRow + rival);

    /// <summary>Whether the trial in hand has moved the engine's prices of two places apart.</summary>
    public bool HasTrialParted(int place, int rival) =>
        TCost.Abs(engine.RiseInTrial(firstRow + place) - engine.RiseInTrial(firstRow + rival)) > TCost.CreateTruncating(PriceNoise);

    public long RoomForTolls(int place, int chooser) =>
        Weights.Layout.Whole.LargestCostWithTolls - long.CreateTruncating(plainCosts[(place * choosers) + chooser]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddToll(int place, int chooser, long more, bool tellEngine)
    {
        if (more == 0)
        {
            return;
        }

        TCost cost = plainCosts[(place * choosers) + chooser] += TCost.CreateTruncating(more);
        if (tellEngine && Costs(place)[chooser] != Limits<TCost>.Closed)
        {
            engine.Recost(firstRow + place, firstColumn + chooser, cost);
        }
    }
}
