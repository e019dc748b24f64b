using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// Honours the signs between what a plan uses and the amounts. Without signs a source ships at most its supply, and a destination
/// gets exactly its demand. Signs that cannot change the answer are passed over, as only a problem with no follower can have ranges.
/// </summary>
internal sealed class Signs
{
    private readonly ProblemDraft draft;
    private readonly Reading reading;
    private readonly Relation[] sources, destinations;
    private Cell? firstUnusual;

    private Signs(IEnumerable<Detail> signs, ProblemDraft draft, Reading reading)
    {
        (this.draft, this.reading) = (draft, reading);
        sources = [.. draft.Sources.Select(_ => Relation.AtMost)];
        destinations = [.. draft.Destinations.Select(_ => Relation.Exactly)];

        // One sign by itself is a stray mark.
        bool AreSeveral(IGrouping<PlaceKind, Detail> side) => side.Count() >= Math.Min(2, RelationsOf(side.Key).Length);
        foreach (Detail sign in signs.GroupBy(sign => sign.Place.Kind).Where(AreSeveral).SelectMany(side => side))
        {
            (PlaceKind kind, int at) = sign.Place;
            decimal amount = kind == PlaceKind.Source ? draft.Sources[at].Supply : draft.Destinations[at].Demand;
            if (RelationOf(sign, amount) is { } relation && relation != RelationsOf(kind)[at])
            {
                RelationsOf(kind)[at] = relation;
                firstUnusual ??= sign.Cell;
            }
        }
    }

    [Flags]
    private enum Relation
    {
        AtMost = 1,
        AtLeast = 2,
        Exactly = AtMost | AtLeast,
    }

    private decimal Supply => draft.Sources.Sum(source => source.Supply);

    private decimal Demand => draft.Destinations.Sum(destination => destination.Demand);

    /// <summary>Whether all of the supply must go, and no destination takes more than its demand.</summary>
    private bool SupplyIsForced => All(sources, Relation.AtLeast) && All(destinations, Relation.AtMost);

    /// <summary>Whether all of the demand must be met, and no source ships more than its supply.</summary>
    private bool DemandIsForced => All(sources, Relation.AtMost) && All(destinations, Relation.AtLeast);

    /// <summary>Whether anything but the demands makes goods go.</summary>
    private bool ShipsUnasked =>
        Array.Exists(sources, relation => relation.HasFlag(Relation.AtLeast)) || draft.Minimum is not null
        || draft.Sources.Exists(source => source.MustShip > 0 || source.Cost < 0) || draft.Hubs.Exists(hub => hub.Cost < 0)
        || draft.Cost?.Figures().Any(lane => draft.Options.Measure == Measure.Profit ? lane.Figure > 0 : lane.Figure < 0) == true;

    public static void Apply(IEnumerable<Detail> signs, ProblemDraft draft, Reading reading) =>
        new Signs(signs, draft, reading).Apply();

    private static bool All(Relation[] relations, Relation part) => Array.TrueForAll(relations, relation => relation.HasFlag(part));

    private Relation[] RelationsOf(PlaceKind kind) => kind == PlaceKind.Source ? sources : destinations;

    /// <summary>
    /// The amount mostly follows its sign, as in "Shipped ≤ Supply", but may come first. Null if it is on neither side.
    /// </summary>
    private Relation? RelationOf(Detail sign, decimal amount)
    {
        Cell cell = sign.Cell;
        (Cell before, Cell after) = sign.IsInColumn ? (cell.Beside(-1), cell.Beside(1)) : (cell.Above, cell.Below);
        bool amountIsFirst = after.IsFigure && reading.Ledger.Has(before) && !reading.Ledger.Has(after)
            && Notation.MayHold(before, amount);
        if (!amountIsFirst && !Notation.MayHold(after, amount) && !(after.IsFigure && reading.Ledger.Has(after)))
        {
            return null;
        }

        reading.Ledger.Enter(before);
        reading.Ledger.Enter(after);
        bool isLess = cell.Text.AsSpan().ContainsAny("<≤");
        bool isMore = cell.Text.AsSpan().ContainsAny(">≥");
        return isLess == isMore ? Relation.Exactly : isLess != amountIsFirst ? Relation.AtMost : Relation.AtLeast;
    }

    /// <summary>More than the demands goes only if there is more, and something makes it go.</summary>
    private bool ChangeNothing() => (DemandIsForced && (Supply <= Demand || !ShipsUnasked)) || (SupplyIsForced && Supply == Demand);

    private void Apply()
    {
        if (firstUnusual is not { } sign || ChangeNothing())
        {
            return;
        }

        bool asksForNothing = Array.TrueForAll(destinations, relation => relation == Relation.AtMost) && !ShipsUnasked;
        bool cannotHold = SupplyIsForced && Supply > Demand;
        if (asksForNothing || (cannotHold && draft.Followers.Count > 0))
        {
            reading.Warnings.Add($"The signs, such as {Quote(sign.Text)} ({sign.Place}), were passed over, as "
                + (asksForNothing ? "the best plan under them ships nothing" : "they ask for more to be shipped than is wanted")
                + ". Each source ships at most its supply, and each destination gets its demand.");
            return;
        }

        SetRanges(Supply, Demand);
        reading.Notes.Add($"the least and the most for each place from the signs, such as {Quote(sign.Text)} at {sign.Place}");
        if (cannotHold)
        {
            reading.Warnings.Add($"The signs, such as {Quote(sign.Text)} ({sign.Place}), ask for more to be shipped than is "
                + "wanted. Write <= before a supply that may stay.");
        }
    }

    /// <summary>The other side's total is as good as no limit.</summary>
    private void SetRanges(decimal supply, decimal demand)
    {
        for (int at = 0; at < sources.Length; at++)
        {
            Source source = draft.Sources[at];
            draft.Sources[at] = source with
            {
                MustShip = sources[at].HasFlag(Relation.AtLeast) ? source.Supply : source.MustShip,
                Supply = sources[at].HasFlag(Relation.AtMost) ? source.Supply : Math.Max(source.Supply, demand),
            };
        }

        for (int at = 0; at < destinations.Length; at++)
        {
            Destination destination = draft.Destinations[at];
            draft.Destinations[at] = destinations[at] switch
            {
                Relation.AtMost => destination with { Demand = 0, UpTo = destination.Demand },
                Relation.AtLeast => destination with { UpTo = destination.UpTo ?? Math.Max(destination.Demand, supply) },
                _ => destination,
            };
        }
    }
}
