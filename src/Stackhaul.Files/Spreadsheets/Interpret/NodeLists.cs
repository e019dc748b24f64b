using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;
using static Stackhaul.Files.Text.Wording;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>Splits one list of all a network's places into its sources, its destinations and the places that have no amount.</summary>
internal sealed class NodeLists(Table table, Blocks blocks, Reading reading)
{
    private readonly Axis names = table.Rows;
    private readonly Line[] nodes = [.. table.Rows.Firm];

    private NameIndex Senders => field ??= new NameIndex(blocks.LaneLists.SelectMany(list => list.NamesIn(list.From)));

    private NameIndex Receivers => field ??= new NameIndex(blocks.LaneLists.SelectMany(list => list.NamesIn(list.To)));

    public static void Split(Blocks blocks, Reading reading)
    {
        // It must be the only list of amounts.
        foreach (Table table in blocks.Tables.Where(table => blocks.Offers.All(offer => offer.Table == table && offer.Names.IsRows)))
        {
            var list = new NodeLists(table, blocks, reading);
            if ((list.ByKind() ?? list.BySign() ?? list.ByColumn()) is { } offers)
            {
                HashSet<Line> placed = [.. offers.SelectMany(offer => offer.Names.Places)];
                List<Line> idle = [.. list.nodes.Where(node => !placed.Contains(node))];
                blocks.SetOffers(offers.Where(offer => offer.Names.Places.Count > 0));
                blocks.IdleNodes.Add((table, table.Rows.With(idle)));
                foreach (Cell zero in offers.SelectMany(offer => idle.Select(node => offer[node]))
                    .Where(cell => Notation.Rough(cell) == 0))
                {
                    reading.Ledger.Enter(zero);
                }

                return;
            }
        }
    }

    private Line? Headed(Word side) => table.Columns.Margins.Where(column => column.Word == side).ToArray() is [var only] ? only : null;

    /// <summary>The column that would hold every place's amount.</summary>
    private Line? OnlyAmounts()
    {
        Line[] Columns(Func<Line, bool> fits) => [.. table.Columns.Lines.Where(fits)];
        Line[][] likeliestFirst =
        [
            Columns(column => column.Word is Word.Supply or Word.Demand),
            Columns(column => column.Word is Word.Balance or Word.Corner or Word.Quantity || Vocabulary.Of(column.Name).IsAmount()),
            Columns(column => column is { Word: Word.None, Standing: Standing.Firm }),
        ];
        return Array.Find(likeliestFirst, found => found.Length > 0) is [var only] && table.Columns.Heading(only).IsText ? only : null;
    }

    private decimal ValueOf(Line node, Line column) => Notation.Rough(names[node, column.At]) ?? 0;

    /// <summary>A cell that is neither a number nor empty stays with the sources, so that it is reported.</summary>
    private bool IsFaulty(Line node, Line column) =>
        names[node, column.At].Kind is not (CellKind.Number or CellKind.Empty or CellKind.Closed);

    private Amounts Offer(Word side, Line column, Func<Line, bool> has) =>
        new(side, names.With(nodes.Where(has)), column.At, Reason.Heading, table) { IsOfNodes = true };

    //   Node  | Type     | Amount
    //   North | Plant    | 80
    //   Ash   | Customer | 60
    private List<Amounts>? ByKind()
    {
        Word KindOf(Line node, Line column) => names[node, column.At].Word switch
        {
            Word.Source or Word.Supply => Word.Supply,
            Word.Destination or Word.Demand => Word.Demand,
            Word.Place => Word.Place,
            _ => Word.None,
        };
        bool HoldsKinds(Line column) =>
            nodes.All(node => KindOf(node, column) != Word.None) && nodes.Select(node => KindOf(node, column)).Distinct().Count() > 1;
        if (table.Columns.Places.Where(HoldsKinds).ToArray() is not [var kinds]
            || (Headed(Word.Supply) ?? OnlyAmounts()) is not { } supplies || (Headed(Word.Demand) ?? OnlyAmounts()) is not { } demands)
        {
            return null;
        }

        // A warehouse is whichever end is missing. Between plants and customers, its figure is a supply or a limit on what
        // passes through.
        Word warehouses = !nodes.Any(node => KindOf(node, kinds) == Word.Supply) ? Word.Supply
            : !nodes.Any(node => KindOf(node, kinds) == Word.Demand) ? Word.Demand
            : Word.Place;
        bool Is(Line node, Word kind) => (KindOf(node, kinds) == Word.Place ? warehouses : KindOf(node, kinds)) == kind;
        bool HasDemand(Line node) => Is(node, Word.Place) && supplies != demands && ValueOf(node, demands) != 0;
        return
        [
            Offer(Word.Supply, supplies, node => Is(node, Word.Supply)),
            Offer(Word.Supply, supplies, node => Is(node, Word.Place) && !HasDemand(node) && ValueOf(node, supplies) != 0)
                with { Heading = supplies.Name },
            Offer(Word.Demand, demands, node => Is(node, Word.Demand) || HasDemand(node)),
        ];
    }

    //   Node | Net supply
    //   1    | 80
    //   2    | 0
    //   3    | -60
    private List<Amounts>? BySign()
    {
        if (OnlyAmounts() is not { } column || !nodes.Any(node => ValueOf(node, column) > 0)
            || !nodes.Any(node => ValueOf(node, column) < 0))
        {
            return null;
        }

        int supplySign = SignOfSupplies(column);
        reading.Notes.Add($"the amounts {(supplySign > 0 ? "above" : "below")} 0 under {Quote(column.Name)} as supplies, "
            + "and the others as demands");
        return
        [
            Offer(Word.Supply, column, node => ValueOf(node, column) * supplySign > 0 || IsFaulty(node, column)),
            Offer(Word.Demand, column, node => ValueOf(node, column) * supplySign < 0),
        ];
    }

    /// <summary>
    /// Textbooks differ. The heading tells, or else the lanes, as no source lacks a way out and no destination a way in.
    /// </summary>
    private int SignOfSupplies(Line column)
    {
        bool CanBe(int sign) => nodes.All(node => (ValueOf(node, column) * sign) switch
        {
            > 0 => Senders.Find(node.Name) >= 0,
            < 0 => Receivers.Find(node.Name) >= 0,
            _ => true,
        });
        Word heading = Vocabulary.Of(column.Name);
        if (heading.IsAmount() || CanBe(1) != CanBe(-1))
        {
            return (heading.IsAmount() ? heading.Side() == Word.Supply : CanBe(1)) ? 1 : -1;
        }

        reading.Warnings.Add($"The amounts above 0 under {Quote(column.Name)} ({table.Columns.Heading(column).Place}) were "
            + "taken for supplies. "
            + "Head them Supply if they are, and Demand if they are not.");
        return 1;
    }

    // Only a place that goods can pass through makes a network of it; otherwise each name may be a source and a destination.
    //   Node | Supply | Demand
    //   Hub  | 0      | 0
    private List<Amounts>? ByColumn()
    {
        bool hasFollower = blocks.Tables.Any(other => other.Role.IsFollowers())
            || blocks.LaneLists.Exists(list => list.Columns.Exists(column => column.Word == Word.FollowerCost));
        if (hasFollower || Headed(Word.Supply) is not { } supplies || Headed(Word.Demand) is not { } demands)
        {
            return null;
        }

        bool IsOnBothEdges(Line node, Table matrix) => matrix.Axes.All(axis => axis.Places.Exists(line => line.Name == node.Name));
        bool PassesOn(Line node) => (ValueOf(node, supplies), ValueOf(node, demands)) switch
        {
            (0, 0) when blocks.Tables.Any(matrix => IsOnBothEdges(node, matrix)) => true,
            (0, _) or (_, 0) => Senders.Find(node.Name) >= 0 && Receivers.Find(node.Name) >= 0,
            _ => false,
        };
        decimal Net(Line node) => ValueOf(node, supplies) - ValueOf(node, demands);
        bool HasFault(Line node) => IsFaulty(node, supplies) || IsFaulty(node, demands);
        return !nodes.Any(PassesOn) ? null :
        [
            Offer(Word.Supply, supplies, node => Net(node) > 0 || HasFault(node)) with { Less = demands.At },
            Offer(Word.Demand, demands, node => Net(node) < 0 && !HasFault(node)) with { Less = supplies.At },
        ];
    }
}
