using System.Numerics;
using System.Runtime.InteropServices;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower.Borders;

/// <summary>A chooser on a border.</summary>
/// <param name="Handicap">The lead at which it changes sides. At that very lead, both may serve it.</param>
/// <param name="Chooser">Which one it is.</param>
/// <param name="Amount">The most that either of its two lanes can carry.</param>
internal record struct Crossing<TPrice>(TPrice Handicap, int Chooser, long Amount)
    where TPrice : struct, IBinaryInteger<TPrice>
{
    /// <summary>The toll for each unit on the place's lane or, if negative, on the rival's.</summary>
    public long Toll { get; set; }

    /// <summary>The nodes since it came in conflict or last had a toll.</summary>
    public int Idle { get; set; }

    public readonly long OwnToll => Math.Max(Toll, 0);

    public readonly long RivalsToll => Math.Max(-Toll, 0);
}

/// <summary>The choosers that two places contest, in the order in which the first wins them as its lead grows.</summary>
internal sealed class Border<TPrice>(int place, int rival, int choosers)
    where TPrice : struct, IBinaryInteger<TPrice>
{
    private readonly List<Crossing<TPrice>> crossings = [];
    private readonly ulong[] members = new ulong[Bits.WordsFor(choosers)];

    public int Place { get; } = place;

    public int Rival { get; } = rival;

    public Span<Crossing<TPrice>> Crossings => CollectionsMarshal.AsSpan(crossings);

    /// <summary>The leads for which <see cref="Refund"/> was worked out.</summary>
    public (TPrice Least, TPrice Most) Leads { get; set; }

    /// <summary>No plan with such a lead pays more in this border's tolls.</summary>
    public long Refund { get; set; }

    public bool Has(int chooser) => members.Has(chooser);

    public void Add(Crossing<TPrice> crossing)
    {
        int position = crossings.Count;
        while (position > 0 && crossings[position - 1].Handicap > crossing.Handicap)
        {
            position--;
        }

        crossings.Insert(position, crossing);
        members.Add(crossing.Chooser);
    }

    /// <summary>Counts one more node, and drops the crossings that have had no toll for more than so many.</summary>
    public void Age(int mostIdle)
    {
        int kept = 0;
        Span<Crossing<TPrice>> all = Crossings;
        foreach (ref Crossing<TPrice> crossing in all)
        {
            crossing.Idle = crossing.Toll == 0 ? crossing.Idle + 1 : 0;
            if (crossing.Idle <= mostIdle)
            {
                all[kept++] = crossing;
            }
            else
            {
                members.Remove(crossing.Chooser);
            }
        }

        CollectionsMarshal.SetCount(crossings, kept);
    }

    /// <summary>Whether the refund holds for other leads too, as they differ only beyond all crossings.</summary>
    public bool IsCurrentFor((TPrice Least, TPrice Most) leads) =>
        crossings.Count == 0
        || ((leads.Least == Leads.Least || TPrice.Max(leads.Least, Leads.Least) < crossings[0].Handicap)
            && (leads.Most == Leads.Most || TPrice.Min(leads.Most, Leads.Most) > crossings[^1].Handicap));

    /// <summary>The most that a plan can pay in tolls, at any lead in a range.</summary>
    public long MostTolls(TPrice least, TPrice most)
    {
        // At any lead, the place may serve the choosers up to it, and the rival those from it on.
        (long atLeast, long change, long bestChange, long leaving, TPrice lead) = (0, 0, 0, 0, least);
        foreach (ref readonly Crossing<TPrice> crossing in Crossings)
        {
            (long own, long rivals) = (crossing.OwnToll * crossing.Amount, crossing.RivalsToll * crossing.Amount);
            atLeast += (crossing.Handicap <= least ? own : 0) + (crossing.Handicap >= least ? rivals : 0);
            if (crossing.Handicap < least || crossing.Handicap > most)
            {
                continue;
            }

            if (crossing.Handicap > lead)
            {
                (change, leaving, lead) = (change - leaving, 0, crossing.Handicap);
            }

            (change, leaving) = (change + (crossing.Handicap > least ? own : 0), leaving + rivals);
            bestChange = Math.Max(bestChange, change);
        }

        return atLeast + bestChange;
    }
}
