using Stackhaul.Files.Input;
using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.FindTables;

namespace Stackhaul.Files.Spreadsheets.Interpret;

/// <summary>
/// Gives roles to the tables whose names are sources and destinations: first to those that say what they hold, then the costs.
/// </summary>
internal sealed class TableCasting
{
    private readonly Casting casting;
    private readonly Reading reading;
    private readonly Blocks blocks;

    /// <summary>The tables that fit the places and have no role yet.</summary>
    private readonly List<Table> open;

    public TableCasting(Casting casting, Reading reading)
    {
        (this.casting, this.reading, blocks) = (casting, reading, casting.Blocks);
        open = [.. blocks.Tables.Where(table => (casting.Stages.RunsBackwards(table) is not null || Fits(table)) && !IsInModel(table))];
    }

    public bool MayHoldCosts =>
        open.Exists(table => !table.Role.IsFollowers() && !Shipments.AreMarked(table) && !Claim(table).Word.IsLimit());

    public void Cast()
    {
        List<Table> chosen = casting.HasChoice
            ? [.. Groups().Select(group => group.Find(table => Labels(table).Any(casting.IsChosen))).OfType<Table>()]
            : [];
        chosen.ForEach(table => Give(table, Role.Leader));
        blocks.Tables.Where(table => !chosen.Contains(table) && IsFollowers(table) && !HoldsOnlyFigures(table)).ToList()
            .ForEach(table => Give(table, Casting.FollowersRole(table.Role)));
        CastByClaims();
        if (!casting.FollowersOnly)
        {
            Groups().ForEach(CastCosts);
        }
    }

    private static IEnumerable<string> Labels(Table table) => table.Titles.Select(title => title.Text).Append(table.Grid.Sheet ?? "");

    /// <summary>The titles and the sheets that tell some tables apart.</summary>
    private static ReadChoice[] ChoicesAmong(Table[] tables)
    {
        static IEnumerable<string> Telling(IEnumerable<string?> labels) =>
            labels.OfType<string>().GroupBy(label => label).Where(same => same.Count() == 1).Select(same => same.Key);
        IEnumerable<string> titles =
            Telling(tables.Select(table => table.Titles.Where(title => title.IsText).Select(title => title.Text).FirstOrDefault()));
        IEnumerable<string> sheets = tables.Length > 1 ? Telling(tables.Select(table => table.Grid.Sheet)) : [];
        return [.. titles.Select(ReadChoice.CostHeading), .. sheets.Select(ReadChoice.Sheet)];
    }

    private bool Fits(Table table) => blocks.Fit(table) != (0, 0) && !IsTitledList(table);

    private bool IsInModel(Table table) => casting.FollowersOnly && table.Figures.Any(reading.Ledger.Has);

    private bool IsTitledList(Table table) => blocks.Offers.Any(offer => offer.Table == table && offer.Reason == Reason.Title
        && !blocks.Offers.Any(other => other.Reason == Reason.Heading && other.Side == offer.Side));

    /// <summary>A table that says it is the follower's stays so even if its names are wrong, so that they are reported.</summary>
    private bool IsFollowers(Table table) => table.Role.IsFollowers() && table.Columns.Places.Count > 0 && !IsInModel(table)
        && (table.Role == Word.FollowerCost || open.Contains(table) || table.Rows.Places.Count == blocks.Sources.Names.Count
            || Blocks.Hits(table.Rows.Places, blocks.Sources) + Blocks.Hits(table.Columns.Places, blocks.Destinations) > 0);

    /// <summary>Times with the amounts at their edges, and no costs anywhere, are the leader's own.</summary>
    private bool HoldsOnlyFigures(Table table) =>
        table.Role == Word.Time && open is [var only] && only == table && casting[Role.Leader].Count == 0
            && Amounts.Headed(table).Any();

    /// <summary>What a table's free title, its sheet's name or, among several files, its file's name suggests.</summary>
    private (Word Word, string Text) Hint(Table table)
    {
        // Over a table of lanes, "Capacity" is no supply.
        (Word Word, string) Of(string text, Word word) =>
            (word == Word.Supply && Vocabulary.Mentions(text, Part.Capacity) && !Amounts.Headed(table).Any() ? Word.Limit : word, text);
        (Word Word, string) sheet = Of(table.Grid.Sheet ?? "", Vocabulary.Suggested(table.Grid.Sheet ?? ""));
        bool isOneOfFiles = blocks.Sheets.Exists(sheet => sheet.Grid.File != table.Grid.File);
        (Word Word, string) file = isOneOfFiles ? Of(table.Grid.FileWords, Vocabulary.Of(table.Grid.FileWords)) : (Word.None, "");
        IEnumerable<(Word Word, string)> titles = table.Titles.Select(title => Of(title.Text, Vocabulary.Suggested(title.Text)));
        return sheet.Word.IsFollowers() ? sheet
            : file.Word.IsFollowers() ? file
            : titles.Append(sheet).Append(file).Where(hint => hint.Word.IsLaneFigure() || hint.Word == Word.FixedCost)
                .FirstOrDefault((Word.None, ""));
    }

    /// <summary>
    /// What a table says that it holds: outright, or else by a hint. On a sheet called Time, a corner "Cost" is the follower's.
    /// </summary>
    private (Word Word, string Text) Claim(Table table)
    {
        (Word Word, string Text) hint = Hint(table);
        bool hintWins = table.Role == Word.None
            || (hint.Word.IsFollowers() && table.Role is Word.Cost or Word.Distance && !Amounts.Headed(table).Any())
            || (hint.Word.IsLimit() && table.Titles[0].Word == Word.Supply);
        return hintWins ? hint : (table.Role, table.RoleTitle.Text);
    }

    private int Score(Table table) => Shipments.Score(table, Hint(table).Word);

    /// <summary>The open tables, gathered by the lanes that they cover. Only a problem in stages has more than one group.</summary>
    private List<List<Table>> Groups()
    {
        List<List<Table>> groups = [];
        foreach (Table table in open)
        {
            List<Table>? group = groups.Find(group => casting.Stages.HaveLanesInCommon(group[0], table));
            if (group is null)
            {
                groups.Add(group = []);
            }

            group.Add(table);
        }

        return groups;
    }

    private Role? ClaimedRole(Table table) => Claim(table) switch
    {
        _ when Shipments.AreSolvers(table) || table.HasMargin(Word.Sign) => null,
        { Word: Word.FollowerCost or Word.CarrierCost or Word.Time } claim when table.Role != Word.Quantity =>
            Casting.FollowersRole(claim.Word),
        { Word: Word.Limit or Word.Minimum } claim when !Shipments.AreEvident(table) =>
            claim.Word == Word.Limit ? Role.Capacity : Role.Minimum,
        { Word: Word.Revenue } when !casting.HasChoice && !open.Exists(other => Claim(other).Word == Word.Profit) => Role.Revenue,
        var claim when Units.RateIn(claim.Text) is not null && open.Exists(other => Vocabulary.IsDistance(Claim(other).Text)) =>
            Role.Rate,
        _ => null,
    };

    private bool SaysLaneLimit(Table table) => Claim(table) is var (word, text) && word.IsLimit() && Vocabulary.Mentions(text, Part.Lane);

    /// <summary>A claim such as "Carrier rates" gives a table its role only if the costs can be elsewhere.</summary>
    private void CastByClaims()
    {
        List<(Table Table, Role Role)> claims =
            [.. open.Where(table => ClaimedRole(table) is not null).Select(table => (table, ClaimedRole(table)!.Value))];
        bool costsAreElsewhere = casting.FollowersOnly || casting[Role.Leader].Count > 0
            || open.Except(claims.Select(claim => claim.Table)).Any(table => Score(table) < Shipments.Clear);
        if (!costsAreElsewhere)
        {
            claims.Remove(claims.Where(claim => !SaysLaneLimit(claim.Table)).OrderBy(claim => Claim(claim.Table).Word.IsLimit())
                .ThenByDescending(claim => Amounts.Headed(claim.Table).Count()).FirstOrDefault());
        }

        foreach ((Table table, Role role) in claims)
        {
            (Word word, string text) = Claim(table);
            if (role is Role.FollowerCost or Role.Time && Vocabulary.Of(text) != word)
            {
                reading.Warnings.Add($"{table.Place} was taken for the carrier's {(role == Role.Time ? "times" : "costs")} "
                    + "from the words around it.");
            }

            Give(table, role);
        }
    }

    /// <summary>
    /// Of tables for the same lanes, the one that looks least like a plan holds the costs, and must be clear of the others.
    /// </summary>
    private void CastCosts(List<Table> group)
    {
        group.RemoveAll(table => Claim(table).Word == Word.FixedCost || PassesAsDerived(table, group));
        List<(Table Table, int Score)> ranked = [.. group.Select(table => (table, Score: Score(table))).OrderBy(entry => entry.Score)];
        LaneFigures? costs = casting[Role.Leader].Find(figures =>
            group.Exists(table => casting.Stages.HaveLanesInCommon(figures.Block, table)));
        int? best = null;
        if (costs is null && !casting.HasChoice && ranked is [var first, ..] && !Shipments.AreSolvers(first.Table))
        {
            best = first.Score < Shipments.Certain ? first.Score : throw new InputException(
                first.Table.Place,
                "this table looks like shipments, and no other holds costs",
                "Add a table of costs, or choose this one by its title with --cost-heading")
            {
                Choices = ChoicesAmong([first.Table]),
            };
            costs = Give(first.Table, Role.Leader);
            ranked.RemoveAt(0);
        }

        foreach ((Table table, int score) in costs is null ? [] : ranked)
        {
            PassOver(table, score, costs!, best);
        }
    }

    private void PassOver(Table table, int score, LaneFigures costs, int? scoreOfCosts)
    {
        bool isPlan = score >= Shipments.Clear;
        bool isRival = costs is ListFigures ? !isPlan && !casting.HasChoice : score < scoreOfCosts + Shipments.Clear;
        bool mayBeFollowers = !isPlan && !casting.HasChoice && casting.Stages.RunsBackwards(table) is null
            && Math.Max(blocks.Fit(table).Straight, blocks.Fit(table).Transposed) < costs.NameCount;
        if (isRival || mayBeFollowers)
        {
            throw new InputException(
                table.Place,
                $"this table names sources and destinations, as the one at {costs.Place} does, and nothing tells which holds the costs",
                "Title each Cost, Follower cost, Time, Lane capacity or Shipments, or choose the costs with --cost-heading "
                    + "TITLE or --sheet NAME")
            {
                Choices = ChoicesAmong([.. costs.Block is Table other ? [other] : Array.Empty<Table>(), table]),
            };
        }

        if (isPlan)
        {
            casting.Plans.Add(table);
            SetAside(table, $"nothing from the shipments at {table.Place}");
        }
    }

    /// <summary>Sets a table aside if it only repeats an earlier one, or holds each lane's cost times its shipment.</summary>
    private bool PassesAsDerived(Table table, List<Table> group)
    {
        bool isCopy = group.TakeWhile(other => other != table).Any(other => DerivedTables.IsCopy(table, other));
        bool isProduct = !isCopy && group.Exists(plan => plan != table && Score(plan) >= Shipments.Clear
            && group.Exists(costs => costs != table && costs != plan && DerivedTables.IsProduct(table, costs, plan)));
        if (isCopy || isProduct)
        {
            SetAside(table, $"nothing from {table.Place}, which "
                + $"{(isCopy ? "repeats another table" : "is each cost times its shipment")}");
        }

        return isCopy || isProduct;
    }

    private void SetAside(Table table, string note)
    {
        bool rowsAreDestinations = Orient(table, warn: false);
        (NameIndex rowPlaces, NameIndex columnPlaces) = rowsAreDestinations
            ? (blocks.Destinations, blocks.Sources)
            : (blocks.Sources, blocks.Destinations);
        static IEnumerable<Line> Places(Axis axis, NameIndex names) => axis.Places.Where(line =>
            names.Find(line.Name) >= 0 || (line.Standing == Standing.Firm && !line.Word.IsDetail()));
        Line[] columns = [.. Places(table.Columns, columnPlaces)];
        foreach (Cell cell in Places(table.Rows, rowPlaces).SelectMany(row => columns.Select(column => table.Rows[row, column.At])))
        {
            reading.Ledger.Enter(cell);
        }

        reading.Notes.Add(note);
    }

    private TableFigures Give(Table table, Role role)
    {
        (Word word, string text) = Claim(table);
        bool rowsAreDestinations = Orient(table, warn: role == Role.Leader);
        var figures = new TableFigures(table, rowsAreDestinations) { Word = word, Heading = text };
        open.Remove(table);
        casting.Add(role, figures);
        return figures;
    }

    private bool Orient(Table table, bool warn)
    {
        (int straight, int transposed) = blocks.Fit(table);
        bool? said = casting.Stages.RunsBackwards(table) ?? blocks.RowsAreDestinations(table);
        bool isNetwork = blocks.HasNodeList;
        if (straight == transposed && straight > 0 && said is null && warn)
        {
            reading.GuessRowsAreSources($"The names in {table.Place} fit either way round", isSafe: isNetwork);
        }

        bool hasOwnWord = casting.Stages.RunsBackwards(table) is not null
            || blocks.Offers.Any(offer => offer.Table == table && offer.Reason is Reason.Heading or Reason.Position);
        return casting.Matrices[table] = hasOwnWord || straight == transposed ? said ?? false : transposed > straight;
    }
}
