using Stackhaul.CostFollower.Borders;
using Stackhaul.Search;

namespace Stackhaul.CostFollower;

// Raises a node's bound by turns: the tolls are fitted to the engine's prices, and the engine's plan is repaired for the tolls.
internal sealed partial class PriceNode<TCost, TPrice>
{
    // The turns that it takes for the bound to settle: from no tolls, from those of any node, from the parent's, and in a trial.
    private const int TurnsAtFirst = 32;
    private const int TurnsAfterJump = 4;
    private const int TurnsAfterDescent = 2;
    private const int TurnsInTrial = 1;

    // A time follower's bound gains far more from a further node than from a further turn.
    private const int TurnsWithLevels = 1;

    // One for each carrier, or none.
    private readonly BorderTolls<TCost, TPrice>[] tolls;
    private bool hasFittedTolls;

    public bool HasTolls => tolls.Length > 0;

    /// <summary>Solves the node without tolls, so that its bound is its plan's cost; false if that does not beat the target.</summary>
    public bool RemoveTolls()
    {
        Array.ForEach(tolls, static carrier => carrier.RemoveTolls());
        return Repair();
    }

    private bool RaiseTolls(Arrival arrival)
    {
        int turns = hasFittedTolls ? TurnsAfter(arrival) : TurnsAtFirst;
        hasFittedTolls = true;
        Array.ForEach(tolls, static carrier => carrier.Age());
        for (int turn = 0; turn < turns; turn++)
        {
            foreach (BorderTolls<TCost, TPrice> carrier in tolls)
            {
                carrier.AddConflicts();
                carrier.Sweep();
            }

            if (!Repair())
            {
                return false;
            }
        }

        return true;
    }

    private int TurnsAfter(Arrival arrival) =>
        Carriers[0].Weights.HasLevels ? TurnsWithLevels : arrival == Arrival.Descent ? TurnsAfterDescent : TurnsAfterJump;

    private bool RaiseTollsInTrial(int carrier)
    {
        for (int turn = 0; HasTolls && turn < TurnsInTrial; turn++)
        {
            tolls[carrier].Sweep();
            if (!Repair())
            {
                return false;
            }
        }

        return true;
    }
}
