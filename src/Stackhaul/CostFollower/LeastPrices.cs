using System.Numerics;
using Stackhaul.Transport;

namespace Stackhaul.CostFollower;

/// <summary>Raises prices from zero until each leads every other by as much as it needs, as Bellman and Ford would.</summary>
internal static class LeastPrices
{
    /// <param name="needed">For each place, the lead that it needs over each rival.</param>
    /// <param name="stride">The length of a place's row in that table.</param>
    /// <param name="prices">Receives the prices.</param>
    /// <param name="raisedBy">Receives the rival that last raised each place.</param>
    /// <param name="meter">Looks at the clock.</param>
    /// <returns>-1; or, if no prices give all the leads, a place on a cycle of <paramref name="raisedBy"/> that needs too much.</returns>
    public static int Find<T>(ReadOnlySpan<T> needed, int stride, Span<T> prices, Span<int> raisedBy, WorkMeter meter)
        where T : struct, IBinaryInteger<T>
    {
        prices.Clear();
        raisedBy.Fill(-1);
        while (true)
        {
            meter.Pass(needed.Length);
            int last = -1;
            for (int place = 0; place < prices.Length; place++)
            {
                ReadOnlySpan<T> leads = needed.Slice(place * stride, prices.Length);
                for (int rival = 0; rival < leads.Length; rival++)
                {
                    if (prices[rival] + leads[rival] > prices[place])
                    {
                        (prices[place], raisedBy[place], last) = (prices[rival] + leads[rival], rival, place);
                    }
                }
            }

            if (last < 0)
            {
                return -1;
            }

            for (int step = 0; step < prices.Length && last >= 0; step++)
            {
                last = raisedBy[last];
            }

            if (last >= 0)
            {
                return last;
            }
        }
    }
}
