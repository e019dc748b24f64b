using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Workbooks;

public sealed class SolverModelTests
{
    private const string Table = """
        Cost   | Garth       | Holme       |
        Alder  | 7           | 2           |
        Coombe | 4           | 6           |

        Loads  | Garth       | Holme       | Sent        |    | Supply
        Alder  |             |             | =SUM(B6:C6) | <= | 70
        Coombe |             |             | =SUM(B7:C7) | <= | 55
        Got    | =SUM(B6:B7) | =SUM(C6:C7) |
               | >=          | >=          |
        Demand | 45          | 35          |
        Total  | =SUMPRODUCT(B2:C3,B6:C7)
        """;

    private const string Lanes = """
        From  | To    | Cost | Flow | | Node  | Net                                  | Amount
        Alder | Mid   | 1    |      | | Alder | =SUMIF(A:A,F2,D:D)-SUMIF(B:B,F2,D:D) | 10
        Mid   | Garth | 2    |      | | Mid   | =SUMIF(A:A,F3,D:D)-SUMIF(B:B,F3,D:D) | 0
        Alder | Garth | 9    |      | | Garth | =SUMIF(A:A,F4,D:D)-SUMIF(B:B,F4,D:D) | -8
        Cost  | =SUMPRODUCT(C2:C4,D2:D4)
        """;

    private const string Plain = "Alder=70 Coombe=55; Garth=45 Holme=35; 7 2, 4 6";

    private static readonly string[] Usual = ["D6:D7 <= F6:F7", "B8:C8 >= B10:C10"];

    [Fact]
    public void A_table_is_the_plain_problem_with_no_limits_and_no_warnings()
    {
        ReadResult read = Model(Table).Read();
        Assert.Equal(Plain, Spell(read.Problem));
        Assert.Empty(read.Warnings);
        Assert.Null(read.StoredPlan);
        Assert.Contains("minimises in.xlsx, Model!B11 by changing B6:C7", read.Origins[0]);
        AssertPlain(read.Problem);
    }

    [Theory]
    [InlineData("B8:C8 = B10:C10", "F6:F7 >= D6:D7")]
    [InlineData("D7 <= F7", "D6 <= 70", "B8 >= 45", "C8 = C10")]
    [InlineData("D6:D7 <= F6:F7", "B8:C8 >= B10:C10", "B6:C7 >= 0", "B6:C7 int", "B6:C7 <= 45")]
    [InlineData("D6:D7 <= F6:F7", "B8:C8 >= B10:C10", "B12 <= 200", "B6:C7 <= 1E+30")]
    public void Constraints_that_say_the_same_give_the_same_plain_problem(params string[] constraints)
    {
        Problem problem = new Book().Sheet("Model", Table + "\nAll|=D6+D7").Solver("min B11", "B6:C7", constraints).Read().Problem;
        Assert.Equal(Plain, Spell(problem));
        AssertPlain(problem);
    }

    [Theory]
    [InlineData("min B11", 250)]
    [InlineData("max B11", -820)]
    [InlineData("min B11", 315, "B6:C7 <= 30")]
    [InlineData("min B11", 280, "B6 >= 10")]
    [InlineData("min B11", 360, "D6:D7 = F6:F7")]
    [InlineData("min B11", 465, "C6 = 0")]
    public void Each_constraint_and_the_goal_count(string objective, int cost, params string[] more)
    {
        Book book = new Book().Sheet("Model", Table).Solver(objective, "B6:C7", [.. Usual, .. more]);
        Assert.Equal(cost, CostOf(book));
    }

    [Fact]
    public void A_list_of_lanes_with_a_balance_for_each_node_is_a_network()
    {
        Problem problem = new Book().Sheet("Model", Lanes).Solver("min B5", "D2:D4", "G2 <= H2", "G3:G4 = H3:H4").Read().Problem;
        Assert.Equal([new Source("Alder", 10), new Hub("Mid"), new Destination("Garth", 8)], problem.Senders);
        Assert.Equal(24, Solver.Solve(problem, cancellation: TestContext.Current.CancellationToken).Plan.LeaderCost);
    }

    [Fact]
    public void Inflow_minus_outflow_runs_the_way_that_the_list_does()
    {
        string turned = Lanes.Replace("A:A", "Z").Replace("B:B", "A:A").Replace("Z", "B:B").Replace("| 10", "| -10").Replace("| -8", "| 8");
        Problem problem = new Book().Sheet("Model", turned).Solver("min B5", "D2:D4", "G2:G4 >= H2:H4").Read().Problem;
        Assert.Equal([new Source("Alder", 10), new Hub("Mid"), new Destination("Garth", 8)], problem.Senders);
    }

    [Fact]
    public void A_limit_on_all_that_reaches_a_hub_is_its_capacity()
    {
        Book book = new Book().Sheet("Model", """
            Cost  | Mid         | | Cost | Garth | Holme       |
            Alder | 1           | | Mid  | 2     | 3           |
            Dell  | 2           |
            Loads | Mid         | | Loads | Garth | Holme      |
            Alder |             | | Mid  |       |             | =E5+F5
            Dell  |             |
            In    | =B5+B6      | | Sent | =B5   | =B6         |
            Total | =SUMPRODUCT(B2:B3,B5:B6)-SUMPRODUCT(E2:F2,E5:F5)*2 | | Got | =E5 | =F5
            """).Solver("min B8", "B5:B6,E5:F5", "E7:F7 <= 6", "E8:F8 <= 5", "B7 = G5", "B7 <= 8");
        Assert.Equal(new Hub("Mid") { Capacity = 8 }, Assert.Single(book.Read().Problem.Hubs));
        Assert.Equal(6 + 4 - 30 - 12, CostOf(book));
    }

    [Fact]
    public void A_flat_row_of_variables_takes_its_names_from_the_constraints()
    {
        Book book = new Book().Sheet("Model", """
                   | AG | AH | CG | CH
            Loads
            Cost   | 7  | 2  | 4  | 6  | =SUMPRODUCT(B2:E2,B3:E3)
            Alder  | 1  | 1  |    |    | =SUMPRODUCT(B$2:E$2,B4:E4) | 70
            Coombe |    |    | 1  | 1  | =SUMPRODUCT(B$2:E$2,B5:E5) | 55
            Garth  | 2  |    | 2  |    | =SUMPRODUCT(B$2:E$2,B6:E6) | 90
            Holme  |    | 1  |    | 1  | =SUMPRODUCT(B$2:E$2,B7:E7) | 35
            """).Solver("min F3", "B2:E2", "F6:F7 = G6:G7", "F4:F5 <= G4:G5");
        Assert.Equal(Plain, Spell(book.Read().Problem));
    }

    [Fact]
    public void The_headings_of_the_amounts_tell_the_sources()
    {
        string turned =
            Table.Replace("Supply", "Need").Replace("Demand", "Stock").Replace("70", "25").Replace("<=", "=").Replace(">=", "=");
        Problem problem = new Book().Sheet("Model", turned).Solver("min B11", "B6:C7", "D6:D7 = F6:F7", "B8:C8 = B10:C10").Read().Problem;
        Assert.Equal("Garth=45 Holme=35; Alder=25 Coombe=55; 7 4, 2 6", Spell(problem));
        AssertPlain(problem);
    }

    [Fact]
    public void Rates_on_another_sheet_and_a_fixed_part_are_in_the_total()
    {
        Book book = Model(Table.Replace("=SUMPRODUCT(B2:C3,B6:C7)", "=SUMPRODUCT(B2:C3,B6:C7)*Rates!A1+D6*Rates!B1+100"))
            .Sheet("Rates", "=LN(9)→2|0.5");
        Assert.Equal(500 + 17.5m + 100, CostOf(book, new ReadOptions { Sheets = ["Model"] }));
    }

    [Fact]
    public void A_followers_table_is_read_beside_the_model()
    {
        ReadResult read = Model(Table).Sheet("Follower cost", "|Holme\nCoombe|1\nAlder|3").Read();
        Assert.Equal("Alder=70 Coombe=55; Garth=45 Holme=35*; 7 2, 4 6; Cost 3, 1", Spell(read.Problem));
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void The_stored_plan_comes_with_its_cost_and_its_faults()
    {
        ReadResult read = Model(Table.Replace("Alder  |             |             |", "Alder | 39.999998 | 35 |")).Read();
        Assert.Equal(("in.xlsx, Model!B6:C7", 350), (read.StoredPlan.Place, read.StoredPlan.Cost));
        Assert.Equal([("Alder", "Garth", 40m), ("Alder", "Holme", 35m)], read.StoredPlan.Shipments);
        Assert.Equal(["D6 is 75, but must be at most 70", "B8 is 40, but must be at least 45"], read.StoredPlan.Faults);
    }

    [Theory]
    [InlineData("| <= | 70", "| = | 70", "shows D6 = 70 (in.xlsx, Model!D6), but Solver's model has D6 <= 70")]
    [InlineData("B6:C7)", "B6:C7) | <= | 900", "shows B11 <= 900 (in.xlsx, Model!B11), but Solver's model has no such constraint")]
    [InlineData("B6:C7)", "B6:C7)→12", "Model!B11 shows 12, but its formulas give 0")]
    [InlineData("| 7 ", "| ", "Model!B2 is empty, which Solver's model counts as 0")]
    [InlineData("| 7 ", "| x", "Model!B2 holds \"x\"")]
    public void What_the_sheet_shows_and_Solver_does_not_do_is_warned_of(string old, string changed, string warning) =>
        Assert.Contains(warning, Assert.Single(Model(Table.Replace(old, changed)).Read().Warnings));

    [Fact]
    public void A_hidden_row_of_the_model_is_mentioned()
    {
        Book book = Model(Table);
        book.Edit = ("<row r='3'", "<row r='3' hidden='1'");
        Assert.Equal("Solver's model uses the hidden row 3 of the sheet \"Model\".", Assert.Single(book.Read().Warnings));
    }

    [Theory]
    [InlineData("=B6*C7", "B12 <= 9", "Model!B12", "multiplies changing cells")]
    [InlineData("=IF(B6>0,5,0)", "B12 <= 9", "Model!B12", "comparison")]
    [InlineData("=MAX(B6:C6)", "B12 <= 9", "Model!B12", "MAX")]
    [InlineData("=BESSELJ(B6,1)", "B12 <= 9", "Model!B12", "BESSELJ")]
    [InlineData("=B12+B6", "B12 <= 9", "Model!B12", "itself")]
    [InlineData("=B6+0.9*B7", "B12 <= 9", "Model!B12", "B7 by 0.9 and B6 by 1")]
    [InlineData("=B6+C7", "B12 <= 9", "Model!B6", "constraints on D6, B8 and B12")]
    [InlineData("=D6-70*C12", "B12 <= 0", "binary cell C12", "fixed cost")]
    [InlineData("1", "B12 >= 2", "Model!B12", "does not depend")]
    [InlineData("", "B6:C7 dif", "B6:C7", "different")]
    [InlineData("", "B6 >= -5", "Model!B6", "below 0")]
    public void What_is_no_network_is_refused_at_its_cell(string formula, string constraint, string place, string cause) => AssertRefused(
        () => new Book().Sheet("Model", $"{Table}\nMore|{formula}")
            .Solver("min B11", "B6:C7,C12", [.. Usual, constraint, "C12 bin"]).Read(), place, cause);

    [Theory]
    [InlineData("| 70", "| ask", "Model!F6", "the text \"ask\"")]
    [InlineData("| 7 ", "| <c t='e'><f>NA()</f><v>#N/A</v></c>", "Model!B2", "the error #N/A")]
    [InlineData("B6:C7)", "B6:C7)*A2", "Model!A2", "the text \"Alder\"")]
    public void An_input_that_is_no_number_is_named(string old, string changed, string place, string content) =>
        AssertRefused(() => Model(Table.Replace(old, changed)).Read(), place, "needs a number here", content);

    [Fact]
    public void A_model_with_no_best_plan_is_refused() =>
        AssertRefused(() => new Book().Sheet("Model", Table).Solver("max B11", "B6:C7", "B8:C8 >= B10:C10").Read(), "no best plan");

    [Fact]
    public void Several_models_need_a_choice_unless_only_one_is_a_network()
    {
        Book two = Model(Table).Sheet("June", Table.Replace("| 7 ", "| 1 ")).Solver("min B11", "B6:C7", Usual);
        AssertRefused(() => two.Read(), "\"Model\", \"June\"", "--sheet");
        Assert.Equal(1, two.Read(new ReadOptions { Sheets = ["June"] }).Problem.Cost[0, 0]);

        ReadResult one = Model(Table).Sheet("Mix", "||=A1*B1").Solver("max C1", "A1:B1", "C1 <= 4").Read();
        Assert.Contains("\"Mix\"", Assert.Single(one.Warnings));
    }

    [Theory]
    [InlineData("F9", null, "#REF! <= 4", "deleted")]
    [InlineData("#REF!", null, "D2 <= 4", "deleted")]
    [InlineData("F9", null, "F9 >= 0", "no constraint on a total")]
    [InlineData("F9", null, "D2 <= 4", "G9 does not depend")]
    [InlineData("F9", "Cost", "D2 <= 4", "--cost-heading")]
    public void Without_a_usable_model_the_tables_are_read(string changing, string? heading, string constraint, string warning)
    {
        Book book = new Book().Sheet("Model", "Cost|A|B|Supply\nN|1|7|5\nDemand|2|3").Solver("min G9", changing, constraint);
        ReadResult read = book.Read(new ReadOptions { CostHeading = heading });
        Assert.Equal("N=5; A=2 B=3; 1 7", Spell(read.Problem));
        Assert.Contains(warning, Assert.Single(read.Warnings));
    }

    /// <summary>
    /// old-solver.xls is the list of lanes above, with a hidden sheet of rates and a named range, as LibreOffice saves it.
    /// </summary>
    [Fact]
    public void The_old_format_holds_models_too()
    {
        ReadResult read = ProblemReader.Read([File("in.xls", OldWorkbook())]);
        Assert.Equal([new Source("Alder", 10), new Hub("Mid"), new Destination("Garth", 8)], read.Problem.Senders);
        Assert.Equal(60, Solver.Solve(read.Problem, cancellation: TestContext.Current.CancellationToken).Plan.LeaderCost);
        Assert.Contains("the hidden sheet \"Rates\"", Assert.Single(read.Warnings));
    }

    [Fact]
    public void A_damaged_model_is_read_or_refused()
    {
        (byte[] old, Random random) = (OldWorkbook(), new Random(1));
        string[] texts = [Table, "min B11", "B6:C7", .. Usual];
        string[] typos = ["", "$", "(", ":", "!", "1E+30", "A", "9", "-", "Z:Z", "\"", "*B6", "/", ",", "[x]", "%", "^"];
        ReadResult ReadMistyped()
        {
            string[] typed = [.. texts];
            for (int typo = 0; typo < 3; typo++)
            {
                int text = random.Pick(0, 0, 0, 0, 1, 2, 3, 4), at = random.Next(text == 1 ? 4 : 0, typed[text].Length);
                typed[text] = typed[text].Insert(at, random.Pick(typos));
            }

            return new Book().Sheet("Model", typed[0]).Solver(typed[1], typed[2], typed[3..]).Read();
        }

        Assert.InRange(Enumerable.Range(0, 400).Count(_ => Reading.Damage.IsRefused(() => ReadMistyped())), 1, 399);
        Assert.InRange(Enumerable.Range(0, 200)
            .Count(_ => Reading.Damage.IsRefused(() => ProblemReader.Read([File("in.xls", Reading.Damage.To(old, random))]))), 1, 199);
    }

    private static byte[] OldWorkbook()
    {
        using Stream stream = typeof(SolverModelTests).Assembly.GetManifestResourceStream("old-solver.xls");
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static Book Model(string cells) => new Book().Sheet("Model", cells).Solver("min B11", "B6:C7", Usual);

    private static decimal CostOf(Book book, ReadOptions options = null) => Solver.Solve(book.Read(options).Problem).Plan.LeaderCost;

    private static void AssertPlain(Problem problem)
    {
        Assert.Equal((null, null), (problem.Capacity, problem.Minimum));
        Assert.All(problem.Sources, source => Assert.Equal(0, source.MustShip));
        Assert.All(problem.Destinations, destination => Assert.Null(destination.UpTo));
    }
}
