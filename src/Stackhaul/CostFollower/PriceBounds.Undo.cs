// Two ways back: a snapshot of a node whose second child is still to come, and a trial, which saves only the leads that it changes.

using System.Runtime.CompilerServices;
using Stackhaul.Vectors;

namespace Stackhaul.CostFollower;

internal sealed partial class PriceBounds<T>
{
    private readonly T[] savedLeads;
    private readonly BitTable savedFacts;

    // The places whose leads the trial has saved.
    private readonly ulong[] saved;
    private (int Lowest, int Highest) savedLevels;

    /// <summary>The numbers that a snapshot holds, counting a word of facts as two.</summary>
    public long SnapshotSize => leads.Length + (2L * facts.All.Length);

    public Snapshot NewSnapshot() => new(new T[leads.Length], new ulong[facts.All.Length]);

    public void Save(Snapshot snapshot)
    {
        leads.AsSpan().CopyTo(snapshot.Leads);
        facts.All.AsSpan().CopyTo(snapshot.Facts);
        snapshot.Levels = (LowestLevel, HighestLevel);
    }

    public void Restore(Snapshot snapshot)
    {
        snapshot.Leads.AsSpan().CopyTo(leads);
        Restore(snapshot.Facts, snapshot.Levels);
    }

    public void BeginTrial()
    {
        Array.Clear(saved);
        savedLevels = (LowestLevel, HighestLevel);
        facts.All.AsSpan().CopyTo(savedFacts.All);
        ForgetNews();
    }

    public void UndoTrial()
    {
        foreach (int place in saved.Members())
        {
            savedLeads.AsSpan(place * stride, stride).CopyTo(leads.AsSpan(place * stride));
        }

        Restore(savedFacts.All, savedLevels);
    }

    private void Restore(ulong[] earlierFacts, (int Lowest, int Highest) levels)
    {
        if (weights.HasLimits)
        {
            RestoreFillable(AllFacts(earlierFacts, LaneFact.Fillable));
        }

        earlierFacts.AsSpan().CopyTo(facts.All);
        SetLowestLevel(levels.Lowest);
        HighestLevel = levels.Highest;
        Array.Clear(changed);
        Array.Clear(unsupported);
    }

    /// <summary>Notes that a place's leads are about to fall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Touch(int place)
    {
        changed.Add(place);
        if (!saved.Has(place))
        {
            saved.Add(place);
            leads.AsSpan(place * stride, stride).CopyTo(savedLeads.AsSpan(place * stride));
        }
    }

    public sealed record Snapshot(T[] Leads, ulong[] Facts)
    {
        public (int Lowest, int Highest) Levels { get; set; }
    }
}
