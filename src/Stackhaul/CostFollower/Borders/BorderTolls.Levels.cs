// Tolls for a time follower. A lead shuts a lane out only if the follower is sure to have the other lane to the same chooser, so only
// then may the lane carry a toll. A node with a lower range of levels is sure of fewer lanes.

namespace Stackhaul.CostFollower.Borders;

internal sealed partial class BorderTolls<TCost, TPrice>
{
    // Outside a trial, every toll is allowed at this level.
    private int levelOfTolls;

    private bool HasSureRival(Border<TPrice> border, int chooser, long toll) =>
        bounds.IsSure(toll > 0 ? border.Rival : border.Place, chooser);

    /// <summary>Takes off the tolls that the node's lowest level does not allow. A trial can only raise that level.</summary>
    private void FollowLevel()
    {
        if (inTrial)
        {
            return;
        }

        if (bounds.LowestLevel < levelOfTolls)
        {
            borders.ForEach(RemoveUnsureTolls);
        }

        levelOfTolls = bounds.LowestLevel;
    }

    private void RemoveUnsureTolls(Border<TPrice> border)
    {
        meter.Add(border.Crossings.Length);
        for (int position = 0; position < border.Crossings.Length; position++)
        {
            if (!HasSureRival(border, border.Crossings[position].Chooser, border.Crossings[position].Toll))
            {
                SetToll(border, position, 0);
            }
        }

        FitTolls(border);
    }
}
