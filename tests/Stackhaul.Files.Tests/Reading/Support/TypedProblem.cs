using System.Globalization;
using System.Text;
using Row = System.Collections.Generic.IEnumerable<object>;

namespace Stackhaul.Files.Tests.Reading;

public enum Arrangement
{
    Table,
    Transposed,
    NoLabels,
    MarginsBeforeNames,
    SeparateBlocks,
    SolverSheet,
    LaneList,
    LaneListWithAmounts,
}

/// <summary>A random problem as someone might type it: one arrangement, with random words, titles, gaps, format and notation.</summary>
internal sealed class TypedProblem
{
    private static readonly string[] Names =
    [
        "Alder Mill", "Kingsmere, East", "Köllnau", "Plant 2", "Market Hall", "WH_NORTH", "O'Neill \"Yard\"", "Supply Road", "Total Oil", "Times Square",
        "Cannery", "Market", "X", "Y", "M", "A", "B", "S1", "D1", "St. Ives", "Depot; rear", "2nd Street", "Bahía", "Warehouse B",
    ];

    private readonly Random random;
    private readonly List<Sheet> sheets = [new("Sheet1")];
    private readonly bool inWorkbook, numbered;
    private readonly int[] from, to;
    private readonly string supply, demand, source, destination, cost, followerWord;

    /// <param name="arrangement">The layout.</param>
    /// <param name="seed">Decides all else.</param>
    /// <param name="change">What to do to the sheets before they are saved.</param>
    public TypedProblem(Arrangement arrangement, int seed, Action<List<Sheet>, Random> change = null)
    {
        random = new Random(seed);
        (inWorkbook, numbered) = (random.Chance(40), random.Chance(20) && arrangement != Arrangement.NoLabels);
        (from, to) = ([.. Enumerable.Range(0, random.Next(2, 5))], [.. Enumerable.Range(0, random.Next(2, 6))]);
        supply = Vary(
            "Supply", "Capacity", "Daily Capacity", "Output", "Production", "Available Pulls", "Available", "Stock", "Oferta", "Angebot");
        demand = Vary("Demand", "Daily Demand", "Demanda", "Requirement", "Required", "Allocation", "Nachfrage", "Bedarf");
        source = Vary("Source", "Sources", "Origin", "From", "Plant", "Factories", "Warehouses", "Warehouse ID", "Saida", "Origen", "von");
        destination = Vary("Destination", "Destinations", "To", "Customers", "Stores", "Facility ID", "Cliente", "Destino", "nach", source.Trim().StartsWith("w", StringComparison.OrdinalIgnoreCase) ? "Market" : "Warehouse");
        cost = Vary("Cost", "Unit Cost", "Unit Costs", "Unit Shipment Cost", "Transportation Cost", "Rate", "Distance", "Km", "Kosten");
        Problem = Invent(arrangement);
        followerWord = Problem.Follower?.Goal == FollowerGoal.Time ? Vary("Time") : Vary("Follower cost");
        if (random.Chance(40))
        {
            sheets[0].Put(0, random.Next(2), [[random.Pick("Spring plan, second quarter", "Transportation problem", "Chair shipments", "Input data")]]);
        }

        Arrange(arrangement);
        change?.Invoke(sheets, random);
        Files = inWorkbook ? [("in.xlsx", Sheet.Workbook([.. random.Shuffled(sheets)]))] : Csv();
    }

    public Problem Problem { get; }

    public (string Name, byte[] Bytes)[] Files { get; }

    public override string ToString() => string.Concat(sheets.Select(sheet => $"[{sheet.Name}{(inWorkbook ? " in a workbook" : "")}]\n" + sheet.Csv('|', "\n", false, cell => $"{(cell as Money)?.Value ?? cell}")));

    private static Row[] Turn(Row[] rows) =>
        [.. Enumerable.Range(0, rows.Max(row => row.Count())).Select(column => rows.Select(row => row.ElementAtOrDefault(column)))];

    private string Vary(params string[] words) => random.Pick(words) is var word && random.Chance(70)
        ? word
        : random.Pick(word.ToUpperInvariant(), word.ToLowerInvariant(), word + ":", $" {word} ");

    private Problem Invent(Arrangement arrangement)
    {
        string[] names = random.Shuffled(Names);
        bool bare = arrangement == Arrangement.NoLabels;
        int served = bare || random.Chance(50) ? 0 : random.Next(1, to.Length);
        int[] followers = random.Shuffled(to)[..served];
        decimal scale = random.Pick(1, 1, 0.25m, 100);

        // The first source reaches everywhere, and every source the first destination. One price has cents, as in any real file.
        var costs = LaneTable.FromFunction(from.Length, to.Length, (row, column) => row + column == 0 ? 4.5m : row * column > 0 && random.Chance(12) ? null : random.Next(1, 40) * scale);
        return new Problem(
            from.Select(at => new Source(bare ? $"S{at + 1}" : numbered ? $"{at + 1}" : names[at], random.Next(10, 3000))),
            to.Select(at => new Destination(bare ? $"D{at + 1}" : numbered ? $"{at + 1}" : names[^(at + 1)], random.Next(10, 3000), followers.Contains(at) ? Party.Follower : Party.Leader)),
            costs,
            served == 0 ? null : new Follower(random.Pick(FollowerGoal.Cost, FollowerGoal.Time), LaneTable.FromFunction(from.Length, served, (_, _) => random.Next(1, 9))));
    }

    private object From(int at) => numbered ? at + 1 : Problem.Sources[at].Name;

    private object To(int at) => numbered ? at + 1 : Problem.Destinations[at].Name;

    private object Supply(int at) => Problem.Sources[at].Supply;

    private object Demand(int at) => Problem.Destinations[at].Demand;

    private object Cost(int row, int column) =>
        Problem.Cost[row, column] is { } figure ? new Money(figure) : random.Pick("M", "-", "x", "*", ".", "");

    private static Row Repeat(object cell, int count) => Enumerable.Repeat(cell, count);

    private Row[] Matrix(object corner, int[] rows, int[] columns, Func<int, int, object> figure) =>
        [[corner, .. columns.Select(To)], .. rows.Select(row => (object[])[From(row), .. columns.Select(column => figure(row, column)).ToArray()])];

    private Row[] WithMargins(Row[] matrix) =>
        [.. matrix.Select((row, at) => row.Append(at == 0 ? supply : Supply(at - 1))), [demand, .. to.Select(Demand), random.Chance(25) ? 777 : null]];

    private string Corner() => random.Pick(null, null, cost, source, "From/To", "Route prices");

    /// <summary>Puts a block below the others, or else beside them or on a sheet of its own. Returns where.</summary>
    private (Sheet Sheet, int Top, int Left) Add(Row[] block, string title = null, string ownSheet = null, bool mayStandBeside = false)
    {
        if (ownSheet is not null)
        {
            sheets.Add(new Sheet(ownSheet));
        }

        Sheet sheet = ownSheet is null ? sheets[0] : sheets[^1];
        (int top, int left) = mayStandBeside && sheet.Rows > 1 && random.Chance(40)
            ? (random.Next(1, 4), sheet.Columns + random.Next(1, 3))
            : (sheet.Rows + (sheet.Rows == 0 ? random.Pick(0, 0, 2) : random.Next(1, 3)), random.Pick(0, 0, 0, 2));
        if (title is not null)
        {
            sheet.Put(top++, left + random.Next(2), [[title]]);
        }

        sheet.Put(top, left, block);
        return (sheet, top, left);
    }

    private void Arrange(Arrangement arrangement)
    {
        switch (arrangement)
        {
            case Arrangement.Table:
                Row[] table = WithMargins(Matrix(Corner(), from, to, Cost));
                Add(random.Chance(25) ? [[null, null, destination], .. table.Select((row, at) => row.Prepend(at == 1 ? source : null))] : table, random.Pick(null, null, cost));
                break;
            case Arrangement.Transposed:
                Add(Turn(WithMargins(Matrix(random.Pick(null, cost, destination), from, to, Cost))));
                break;
            case Arrangement.NoLabels:
                Add(random.Chance(50)
                    ? [.. from.Select(row => (object[])[.. to.Select(column => Cost(row, column)), Supply(row)]), [.. to.Select(Demand), random.Chance(25) ? 777 : null]]
                    : [[null, .. to.Select(Demand)], .. from.Select(row => (object[])[Supply(row), .. to.Select(column => Cost(row, column) is var cell and not "" ? cell : "M")])]);
                break;
            case Arrangement.MarginsBeforeNames:
                bool worded = random.Chance(30);
                Add([[null, worded ? demand : null, .. to.Select(Demand)], .. Matrix(null, from, to, Cost).Select((row, at) => row.Prepend(at > 0 ? Supply(at - 1) : worded ? supply : null))]);
                break;
            case Arrangement.SeparateBlocks:
                Array.ForEach(random.Shuffled<Action>([AddSupplies, AddDemands, AddCostMatrix]), add => add());
                break;
            case Arrangement.SolverSheet:
                AddSolverSheet();
                break;
            default:
                bool repeats = arrangement == Arrangement.LaneListWithAmounts;
                Array.ForEach(repeats ? [() => AddLanes(true)] : random.Shuffled<Action>([AddSupplies, AddDemands, () => AddLanes(false)]), add => add());
                return;
        }

        if (Problem.Follower is not null)
        {
            int[] served = random.Shuffled(to.Where(at => Problem.Destinations[at].ServedBy == Party.Follower));
            int where = random.Next(inWorkbook ? 3 : 2);
            Row[] matrix = Matrix(where == 0 ? followerWord : random.Pick(null, source), random.Shuffled(from), served, (row, column) => Problem.FollowerFigure(row, column));
            Add(matrix, where == 1 ? followerWord : null, where == 2 ? followerWord.Trim(' ', ':') : random.Chance(20) ? "Carrier" : null);
        }
    }

    private void AddSupplies() => AddList(source, supply, from, From, Supply, "First");

    private void AddDemands() => AddList(destination, demand, to, To, Demand, "Second");

    private void AddList(string place, string amount, int[] places, Func<int, object> name, Func<int, object> figure, string sheet)
    {
        int[] extras = [.. Enumerable.Range(1, 3).Where(at => at == 1 || random.Chance(25))];
        int[] order = random.Chance(15) ? random.Shuffled([0, .. extras]) : [0, .. random.Shuffled(extras)];
        Row Line(params object[] cells) => [.. order.Select(at => cells[at])];
        Add([Line(place, amount, "Region", "Staff"), .. random.Shuffled(places).Select(at => Line(name(at), figure(at), "Upper Vale", 12 + at))], ownSheet: random.Chance(50) ? sheet : null, mayStandBeside: true);
    }

    private void AddCostMatrix() =>
        Add(Matrix(random.Pick(null, source), random.Shuffled(from), random.Shuffled(to), Cost), random.Pick(null, cost), random.Chance(30) ? "Third" : null, mayStandBeside: true);

    private void AddSolverSheet()
    {
        (bool onCosts, bool signs, bool zeros) = (random.Chance(50), random.Chance(70), random.Chance(30));
        bool restated = !onCosts || (signs && random.Chance(50));
        bool headed = !onCosts || random.Chance(50);
        Row[] costs = Matrix(Corner(), from, to, Cost);
        Row[] plan = Matrix(random.Pick(null, source), from, to, (_, _) => zeros ? 0 : random.Next(0, 50));
        string shipped = random.Pick("Total", "Shipped", "Total Shipped");
        plan =
        [
            .. plan.Select((row, at) => (object[])[.. row, at == 0 ? shipped : 60, .. Repeat(at == 0 ? null : "<=", signs && restated ? 1 : 0), !restated ? null : at > 0 ? Supply(at - 1) : headed ? supply : null]),
            [random.Pick("Total", "Received", "Total Received"), .. Repeat(40, to.Length)],
            .. signs && restated ? [[null, .. Repeat(random.Pick("=", ">="), to.Length)]] : Array.Empty<Row>(),
            .. restated ? [[headed ? demand : null, .. to.Select(Demand)]] : Array.Empty<Row>(),
        ];
        void AddCosts() => Add(onCosts ? WithMargins(costs) : costs, random.Pick(null, cost), mayStandBeside: true);
        void AddPlan()
        {
            (Sheet sheet, int top, int left) = Add(plan, random.Pick(null, "Shipments", "Shipment Quantity"), mayStandBeside: true);
            sheet.SolverRange = random.Chance(50)
                ? $"{Sheet.Address(top + 1, left + 1)}:{Sheet.Address(top + from.Length, left + to.Length)}"
                : null;
        }

        Array.ForEach(random.Shuffled<Action>([AddCosts, AddPlan]), add => add());
        Add([["Total cost", 2975]]);
    }

    private void AddLanes(bool repeats)
    {
        int[] wanted = [2, .. Enumerable.Range(3, 5).Where(at => at switch { 3 => Problem.Follower is not null, 4 or 5 => repeats, _ => random.Chance(25) })];
        int[] order = [.. random.Chance(85) ? [0, 1] : (int[])[1, 0], .. random.Shuffled(wanted)];
        Row Line(params object[] cells) => [.. order.Select(at => cells[at])];
        IEnumerable<Row> lanes =
            from.SelectMany(row => to.Where(column => Problem.IsOpen(row, column) || random.Chance(30)).Select(column =>
            Line(From(row), To(column), Cost(row, column), Problem.FollowerFigure(row, column) ?? (object)"", Supply(row), Demand(column), random.Next(9), "By road")));
        Add([Line(source, destination, cost, followerWord, supply, demand, "Shipments", "Mode"), .. random.Shuffled(lanes)], ownSheet: random.Chance(40) ? "Lanes" : null, mayStandBeside: true);
    }

    private (string, byte[])[] Csv()
    {
        bool commas = random.Chance(40);
        var notation = new NumberFormatInfo { NumberDecimalSeparator = commas ? "," : ".", NumberGroupSeparator = commas ? "." : "," };
        (string amounts, string prices) =
            (random.Pick("0.##", "#,##0.##"), random.Pick("0.##", "#,##0.00", commas ? "#,##0.00 €" : "$#,##0.00", "£0.##"));
        (char separator, string lineEnd, bool padded) = (random.Pick(',', ';', '\t'), random.Pick("\n", "\r\n"), random.Chance(50));
        Encoding encoding = random.Pick(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, CodePagesEncodingProvider.Instance.GetEncoding(1252));
        string Spell(object cell) => cell switch { Money money => money.Value.ToString(prices, notation), decimal amount => amount.ToString(amounts, notation), _ => cell.ToString() };
        return random.Shuffled(sheets.Where(sheet => sheet.Rows > 0).Select(sheet =>
            ($"{sheet.Name}.csv", (byte[])[.. encoding.GetPreamble(), .. encoding.GetBytes(sheet.Csv(separator, lineEnd, padded, Spell))])));
    }
}
