// Reads a problem from the grids of CSV files and workbooks. No step knows a layout as a whole:
//   SheetLayout     finds each grid's blocks: tables, lists of lanes and settings
//   AmountSearch    finds the lines in them that hold supplies and demands, and so the places' names
//   Casting         gives each block that joins those places a role: costs, limits, the follower's figures, shipments
//   Places          sorts the names into sources, hubs and destinations
//   the readers     take the cells for their roles, and then read them into the draft
//   Audit           names every figure that nothing has taken, and refuses one whose heading says that it matters
// Input in which the first three find no amounts or no costs gets a second chance, by Rewriting.
using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using Stackhaul.Files.Spreadsheets.Rewrite;

namespace Stackhaul.Files.Spreadsheets.Interpret;

internal static class SheetProblemReader
{
    /// <summary>Reads the whole problem from the layout of the cells.</summary>
    public static ProblemDraft Read(List<Grid> grids, ReadOptions options)
    {
        var reading = new Reading(options, new Ledger());
        Casting casting;
        try
        {
            Blocks blocks = AmountSearch.Find(grids, reading);
            casting = WithRealCause(blocks, () => Cast(blocks, reading));
        }
        catch (InputException)
        {
            if (options.CostHeading is not null || Rewriting.Of(grids) is not { } rewritten)
            {
                throw;
            }

            ProblemDraft draft = Read(rewritten, options);
            draft.Warnings.InsertRange(0, rewritten.Except(grids).SelectMany(grid => grid.Details.Warnings));
            return draft;
        }

        return WithRealCause(casting.Blocks, () => Read(casting, reading));
    }

    private static T WithRealCause<T>(Blocks blocks, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (OverflowException)
        {
            throw new InputException(
                blocks.Place,
                $"its amounts or costs add up to a figure {ExactNumber.TooLong}",
                ExactNumber.TooLongCure);
        }
        catch (InputException fault) when (SeveralProblems.Behind(blocks, fault) is { } cause)
        {
            throw cause;
        }
    }

    /// <summary>Adds to a Solver model's problem what Solver cannot hold: the follower, coordinates and settings.</summary>
    /// <param name="draft">The model's problem.</param>
    /// <param name="ledger">The cells that the model reads.</param>
    /// <param name="grids">All the input.</param>
    /// <param name="options">The user's options.</param>
    public static ProblemDraft ReadBeside(ProblemDraft draft, Ledger ledger, List<Grid> grids, ReadOptions options)
    {
        (var reading, var blocks) = (new Reading(options, ledger), new Blocks(grids, options));
        blocks.SetPlaces(draft);
        (var casting, var places) = (new Casting(blocks, reading, followersOnly: true), new Places(draft));
        var follower = new FollowerReader(casting, places, reading);
        var details = new PlaceDetails(casting, places, reading, takesRates: false);
        var settings = new SettingsReader(blocks, reading, setting => setting.Key is not (Settings.Rate or Settings.LaneCapacity));
        reading.Notation.Settle(reading.Notes);

        settings.ReadOptions(draft);
        new PlaceTraits(details, draft, reading).SetLocations();
        follower.Read(details);
        blocks.Tables.ToList().ForEach(table => EnterRestatedAmounts(table, draft, blocks, ledger));
        return Close(casting, places, details, reading);
    }

    /// <summary>A table of costs often has its own copy of the amounts that Solver's constraints use.</summary>
    private static void EnterRestatedAmounts(Table table, ProblemDraft draft, Blocks blocks, Ledger ledger)
    {
        foreach (Amounts offer in Amounts.Headed(table))
        {
            decimal? AmountOf(string name) => offer.Side == Word.Supply
                ? blocks.Sources.Find(name) is >= 0 and var source ? draft.Sources[source].Supply : null
                : blocks.Destinations.Find(name) is >= 0 and var destination ? draft.Destinations[destination].Demand : null;
            if (table.Figures.Any(ledger.Has)
                && offer.Names.Firm.All(line => AmountOf(line.Name) is { } amount && Notation.Rough(offer[line]) == amount))
            {
                offer.Names.Firm.ToList().ForEach(line => ledger.Enter(offer[line]));
            }
        }
    }

    private static Casting Cast(Blocks blocks, Reading reading)
    {
        var casting = new Casting(blocks, reading, followersOnly: false);
        Causes.RequireCosts(casting, reading.Options);
        return casting;
    }

    private static ProblemDraft Read(Casting casting, Reading reading)
    {
        Blocks blocks = casting.Blocks;
        var places = new Places(casting, reading);
        var leader = new LeaderReader(casting, places, reading);
        var follower = new FollowerReader(casting, places, reading);
        var details = new PlaceDetails(casting, places, reading, takesRates: Pricing.TakesRate(leader, "Cost per km"));
        var settings = new SettingsReader(blocks, reading, setting => setting.Key switch
        {
            Settings.Rate => Pricing.TakesRate(leader, $"{setting.Label.Text} {setting.Value.Text}"),
            Settings.LaneCapacity => leader.Main is not null,
            _ => true,
        });
        reading.Notation.Settle(reading.Notes);
        reading.Units.CompareCostsWithAmounts();

        ProblemDraft draft = places.Draft;
        var traits = new PlaceTraits(details, draft, reading);
        if (leader.Main is not null)
        {
            reading.Origins.Add($"{leader.Noun} from {leader.Main.Place}");
        }

        settings.ReadOptions(draft);
        traits.SetLocations();
        places.ReadAmounts(traits, reading);
        leader.ReadFigures();
        leader.ReadLimits();
        settings.ReadLaneCapacity(draft);
        new Pricing(leader, traits, places, reading).Apply(settings.Rate);
        follower.Read(details);
        places.ReadCeilings(reading);
        Signs.Apply(details[Trait.Sign], draft, reading);
        return Close(casting, places, details, reading);
    }

    private static ProblemDraft Close(Casting casting, Places places, PlaceDetails details, Reading reading)
    {
        ProblemDraft draft = places.Draft;
        new Audit(casting, places, details, reading).Run();
        foreach ((Grid grid, Area area) in casting.All.Select(block => (block.Grid, block.Area)).Concat(places.AmountRanges))
        {
            if (grid.Details.Hidden(area) is { } hidden)
            {
                reading.Warnings.Add($"The figures at {grid.PlaceOf(area)} include {hidden}.");
            }
        }

        bool isShort = draft.Sources.Sum(place => (double)place.Supply) < draft.Destinations.Sum(place => (double)place.Demand);
        draft.Origins.AddRange([.. reading.Origins, .. reading.Notes]);
        draft.Warnings.AddRange([.. reading.Warnings.Distinct(), .. isShort ? reading.Guesses.Distinct() : []]);
        draft.Doubts.AddRange(reading.Doubts.DistinctBy(doubt => doubt.Told));
        return draft;
    }
}
