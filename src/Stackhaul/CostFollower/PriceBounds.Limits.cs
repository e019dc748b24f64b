// Prices where lanes have capacities.
//
// A chooser fills its best lanes first, so it has a threshold: a lane in use is at least that good, and a lane with room is no better.
// The threshold needs no bounds of its own, as all that it says is that no lane with room beats a usable one. So a limited lane
// becomes a rival once it is known to be no better than the threshold; and it is full once it is known to beat a usable lane.

using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed partial class PriceBounds<T>
{
    /// <summary>The lanes that have become full since <see cref="ForgetNews"/>.</summary>
    public List<(int Place, int Chooser)> Filled { get; } = [];

    private bool IsFillable(int place, int chooser) => weights.HasLimits && Facts(LaneFact.Fillable, place).Has(chooser);

    private bool MakeRival(int rival, int chooser)
    {
        if (!IsFillable(rival, chooser))
        {
            return true;
        }

        if (Facts(LaneFact.Full, rival).Has(chooser))
        {
            return false;
        }

        Facts(LaneFact.Fillable, rival).Remove(chooser);
        RefreshRival(rival, chooser);
        for (int place = 0; place < count; place++)
        {
            tightened.Add(place);
            if (place != rival && Facts(LaneFact.Open, place).Has(chooser))
            {
                (Handicap(place, chooser, rival) > Lead(place, rival) ? changed : unsupported).Add(place);
            }
        }

        return true;
    }

    private bool Fill(int place, int chooser)
    {
        if (!IsFillable(place, chooser))
        {
            return false;
        }

        if (!Facts(LaneFact.Full, place).Has(chooser))
        {
            Facts(LaneFact.Full, place).Add(chooser);
            Filled.Add((place, chooser));
            MakeUsable(place, chooser);
        }

        return true;
    }

    /// <summary>Fills each limited lane that beats one of a place's usable lanes at all prices within the bounds.</summary>
    private void FillBetterLanes(int place)
    {
        ReadOnlySpan<T> most = leads.AsSpan(place * stride, count);
        foreach (int chooser in Facts(LaneFact.Usable, place).Members())
        {
            ReadOnlySpan<T> others = weights.Values.AsSpan(chooser * stride, count);
            T own = others[place];
            for (int other = 0; other < others.Length; other++)
            {
                if (own - others[other] > most[other] && IsSure(other, chooser))
                {
                    // This fails for a rival, which closes the usable lane instead.
                    _ = Fill(other, chooser);
                }
            }
        }
    }

    private void RefreshRival(int place, int chooser) =>
        Rivals[(chooser * stride) + place] = IsSure(place, chooser) && !IsFillable(place, chooser)
            ? weights[place, chooser]
            : FollowerWeights<T>.Missing;

    /// <summary>Makes exactly these lanes the fillable ones.</summary>
    private void RestoreFillable(ReadOnlySpan<ulong> lanes)
    {
        Span<ulong> fillable = weights.HasLimits ? AllFacts(facts.All, LaneFact.Fillable) : [];
        for (int word = 0; word < fillable.Length; word++)
        {
            ulong change = fillable[word] ^ lanes[word];
            fillable[word] = lanes[word];
            foreach (int bit in new ReadOnlySpan<ulong>(in change).Members())
            {
                RefreshRival(word / facts.Words, (word % facts.Words << 6) + bit);
            }
        }
    }
}
