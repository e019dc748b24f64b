// Decides places by the prices of a solved node, which cost nothing more to use. Only for an instance with capacities.
//
// At those prices any plan is dearer than the node's bound by the slack on what it moves. A fast lane from an outer source into the
// group also pays the multiplier on the room that it leaves, so if it has slack, it pays one or the other on all of its capacity. A
// full lane from a supplier to the outside pays likewise, to be emptied or to stay. So each side of an undecided place has a price.
// No two places share a lane to a decided one, and the cheaper sides add up. A side that takes the sum to the cutoff is ruled out.

using System.Numerics;
using System.Runtime.InteropServices;
using Stackhaul.Scaling;
using Stackhaul.Transport;
using Stackhaul.Vectors;

namespace Stackhaul.TimeFollower;

internal sealed class SlackRules(Instance instance, WorkMeter meter)
{
    private readonly List<Toll> tolls = [];
    private readonly Sides[] sources = new Sides[instance.SourceCount];
    private readonly Sides[] destinations = new Sides[instance.DestinationCount];

    // A toll that is too low only weakens the rules, so a cap keeps their sum in 64 bits.
    private readonly long highestToll = long.MaxValue / ((long)instance.SourceCount * instance.DestinationCount);

    /// <summary>Decides what it can; false if no plan of the node is cheaper than its bound plus <paramref name="gap"/>.</summary>
    /// <param name="sets">The node.</param>
    /// <param name="engine">It has just solved the node.</param>
    /// <param name="multiplier">The one in its costs.</param>
    /// <param name="gap">From the bound that it found to the cutoff.</param>
    /// <param name="decidedAny">Whether the node's inequality has changed.</param>
    public bool Apply<T>(HallSets sets, Engine<T> engine, T multiplier, Int128 gap, out bool decidedAny)
        where T : struct, IBinaryInteger<T>
    {
        ListTolls(sets, engine, multiplier);
        for (decidedAny = false; ; decidedAny = true)
        {
            meter.Add(tolls.Count);
            Int128 spare = gap - SumTolls(sets);
            if (spare <= 0 || !RuleOutDearSides(sets, long.CreateSaturating(spare), out bool decided))
            {
                return false;
            }

            if (!decided)
            {
                return true;
            }

            if (!sets.Deduce())
            {
                return false;
            }
        }
    }

    private void ListTolls<T>(HallSets sets, Engine<T> engine, T multiplier)
        where T : struct, IBinaryInteger<T>
    {
        tolls.Clear();
        for (int destination = instance.LeaderCount; destination < instance.DestinationCount; destination++)
        {
            bool undecided = sets.Undecided.Has(destination);
            foreach (int source in sets.Fast.LimitedSources(destination).Members())
            {
                T slack = undecided || sets.IsUndecidedSource(source) ? engine.Slack(source, destination) : T.Zero;
                if (slack != T.Zero)
                {
                    Int128 amount = Int128.CreateTruncating(T.Min(T.Abs(slack), multiplier)) * instance.Capacity(source, destination);
                    tolls.Add(new Toll(source, destination, (long)Int128.Min(amount, highestToll), OnEntering: slack > T.Zero));
                }
            }
        }
    }

    /// <summary>Prices both sides of each undecided place, and returns the least that any cut of the node pays.</summary>
    private long SumTolls(HallSets sets)
    {
        Array.Clear(sources);
        Array.Clear(destinations);
        long least = 0;
        foreach ((int source, int destination, long amount, bool onEntering) in CollectionsMarshal.AsSpan(tolls))
        {
            bool sourcePays = (onEntering ? sets.OuterSources : sets.Suppliers).Has(source);
            bool destinationPays = (onEntering ? sets.Group : sets.Outside).Has(destination);
            if (sourcePays && destinationPays)
            {
                least += amount;
            }
            else if (destinationPays && sets.IsUndecidedSource(source))
            {
                (onEntering ? ref sources[source].Out : ref sources[source].In) += amount;
            }
            else if (sourcePays && sets.Undecided.Has(destination))
            {
                (onEntering ? ref destinations[destination].In : ref destinations[destination].Out) += amount;
            }
        }

        return least + SumOfCheaper(sources) + SumOfCheaper(destinations);

        static long SumOfCheaper(Sides[] places)
        {
            long sum = 0;
            foreach (Sides place in places)
            {
                sum += Math.Min(place.In, place.Out);
            }

            return sum;
        }
    }

    private bool RuleOutDearSides(HallSets sets, long spare, out bool decided)
    {
        (bool possible, decided) = (true, false);
        for (int source = 0; source < sources.Length && possible; source++)
        {
            if (sources[source].DifferBy(spare))
            {
                (possible, decided) = (sources[source].PrefersIn ? sets.MakeSupplier(source) : sets.MakeOuter(source), true);
            }
        }

        for (int destination = instance.LeaderCount; destination < destinations.Length && possible; destination++)
        {
            if (destinations[destination].DifferBy(spare))
            {
                (possible, decided) = (destinations[destination].PrefersIn ? sets.TakeIn(destination) : sets.LeaveOut(destination), true);
            }
        }

        return possible;
    }

    /// <summary>What a lane pays if it enters the cut, from an outer source into the group; or else if it leaves the cut.</summary>
    private readonly record struct Toll(int Source, int Destination, long Amount, bool OnEntering);

    /// <summary>What a place pays in the cut, and out of it.</summary>
    private struct Sides
    {
        public long In;
        public long Out;

        public readonly bool PrefersIn => In < Out;

        public readonly bool DifferBy(long amount) => Math.Abs(In - Out) >= amount;
    }
}
