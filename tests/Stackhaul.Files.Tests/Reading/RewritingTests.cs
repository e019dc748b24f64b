using Stackhaul.Files.Tests.Workbooks;
using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Reading;

/// <summary>Input as programs take it, and what must not pass for it. In these samples " / " ends a line.</summary>
public sealed class RewritingTests
{
    private const string Numbered = "S1=70 S2=55; D1=45 D2=35 D3=40; 7 12 9, 11 6 14";
    private const string Named = "N=70 S=50; A=45 B=75; 7 12, 11 6";
    private const string Paired = "Ann=1 Bob=1; Cut=1 Sew=1; 4 7, 5 6";

    [Theory]
    [InlineData("2 3 # sizes / 70 55 # supply / 45 35 40 # demand / 7 12 9 / 11 6 14")]
    [InlineData("// supply / 70 55 / // demand / 45 35 40 / // costs / 7 12 9 / 11 6 14")]
    [InlineData("Demand / 45,35,40 / Supply / 70,55 / Costs / 7,12,9 / 11,6,14")]
    [InlineData("Sources: 2 / Destinations: 3 / Supply: 70 55 / Demand: 45 35 40 / Costs: / 7 12 9 / 11 6 14")]
    [InlineData("supply = [70, 55] / demand = [45, 35, 40] / costs = [[7, 12, 9], / [11, 6, 14]]")]
    [InlineData("Exercise four / 7,12,9 / 11,6,14 / 70,55 / 45,35,40")]
    [InlineData("2 / 70 55 / 3 / 45 35 40 / 7 12 9 / 11 6 14")]
    [InlineData("2 3 / 7 12 9 / 11 6 14 / 70 / 55 / 45 / 35 / 40")]
    [InlineData("""{"supply": [70, 55], "demand": [45, 35, 40], "cost_matrix": [[7, 12, 9], [11, 6, 14]]}""")]
    public void Titles_comments_and_brackets_may_stand_around_the_figures(string text)
    {
        Assert.Equal(Numbered, Spell(Read(text).Problem));
        Assert.Empty(Read(text).Warnings);
    }

    [Theory]
    [InlineData("70 55 / 7 12 9 / 11 6 14 / 45 35 40", Numbered)]
    [InlineData("45 35 40 / 70 7 12 9 / 55 11 6 14", Numbered)]
    [InlineData("45,35,40, / 7,12,9,70 / 11,6,14,55", Numbered)]
    [InlineData("0,45,35,40 / 70,7,12,9 / 55,11,6,14", Numbered)]
    [InlineData("70,7,12,9 / 55,11,6,14 / ,45,35,40", Numbered)]
    [InlineData("7 12 9 | 70 / 11 6 14 | 55 / -------- / 45 35 40", Numbered)]
    [InlineData("D1,D2,D3,Supply / 7,12,9,70 / 11,6,14,55 / 45,35,40,", Numbered)]
    [InlineData("S1,7,12,9,70 / S2,11,6,14,55 / Demand,45,35,40,", Numbered)]
    [InlineData("Source,D1,D2,D3,Supply,Demand / S1,7,12,9,70,45 / S2,11,6,14,55,35 / ,,,,,40", Numbered)]
    [InlineData(",A,B,Tarjonta / N,7,12,70 / S,11,6,50 / Kysyntä,45,75,120", Named)]
    [InlineData(",A,B,Total / N,7,12,70 / S,11,6,50 / Total,45,75,120", Named)]
    [InlineData("Worker,Cut,Sew / Ann,4,7 / Bob,5,6", Paired)]
    [InlineData("Assignment / ,Cut,Sew / Ann,4,7 / Bob,5,6", Paired)]
    [InlineData("worker,task,cost / Ann,Cut,4 / Ann,Sew,7 / Bob,Cut,5 / Bob,Sew,6", Paired)]
    [InlineData("Worker,1,2,3 / Ann,4,7,9 / Bob,5,6,8", "1=1 2=1 3=1; Ann=1 Bob=1; 4 5, 7 6, 9 8")]
    [InlineData("2 / 4 7 / 5 6", "S1=1 S2=1; D1=1 D2=1; 4 7, 5 6")]
    public void Amounts_that_no_heading_names_are_warned_of(string text, string problem)
    {
        Assert.Equal(problem, Spell(Read(text).Problem));
        Assert.Contains("To be sure", Assert.Single(Read(text).Warnings));
    }

    [Theory]
    [InlineData("kind,from,to,value / supply,N,,70 / supply,S,,50 / demand,,A,45 / demand,,B,75 / "
        + "cost,N,A,7 / cost,N,B,12 / cost,S,A,11 / cost,S,B,6")]
    [InlineData("From,To,Cost / N,A,7 / N,B,12 / S,A,11 / S,B,6 / N,Supply,70 / S,Supply,50 / Demand,A,45 / Demand,B,75")]
    [InlineData("Plant,Supply,Cost to B,Cost to A / N,70,12,7 / S,50,6,11 /  / Customer,Demand / A,45 / B,75")]
    [InlineData("customer,demand,cost_N,cost_S / A,45,7,11 / B,75,12,6 /  / plant,supply / N,70 / S,50")]
    [InlineData("Plant,Supply / N,70 / S,50 /  / Store,Demand / A,45 / B,75 /  / Route,Cost / N -> A,7 / N-B,12 / S to A,11 / S_B,6")]
    [InlineData("| | A | B | Supply | / |---|--:|--:|---| / | N | 7 | 12 | 70 | / | S | 11 | 6 | 50 | / | Demand | 45 | 75 | |")]
    [InlineData("Cost,A,B,Supply / N,Rs. 7,Rs. 12,70 / S,Rs. 11,Rs. 6,50 / Demand,45,75")]
    [InlineData("Cost,A,B / N,7,12 / S,11,6 /  / Plant,Supply / N,70 / S,50 /  / Store,Demand / A,45 / B,75 /  / "
        + "Out,A,B / N,45,25,70 / S,0,50,50 / ,45,75")]
    [InlineData("""{"demand": {"A": 45, "B": 75}, "supply": {"N": 70, "S": 50}, """
        + """ "costs": {"S": {"B": 6, "A": 11}, "N": {"A": 7, "B": 12}}}""")]
    public void Names_match_the_parts(string text) => Assert.Equal(Named, Spell(Read(text).Problem));

    [Theory]
    [InlineData("need.txt", "45 35 40", "costs.txt", "7 12 9 / 11 6 14", "have.txt", "70 / 55")]
    [InlineData("c.csv", "7,12,9 / 11,6,14", "b.csv", "45,35,40", "a.csv", "70,55")]
    [InlineData("c.csv", "7,12,9 / 11,6,14", "b.csv", "name,demand / D1,45 / D2,35 / D3,40", "a.csv", "name,supply / S1,70 / S2,55")]
    public void A_file_of_bare_costs_keeps_its_last_row_and_column(params string[] parts) => Assert.Equal(
        Numbered, Spell(ProblemReader.Read([.. parts.Chunk(2).Select(part => File(part[0], part[1].Replace(" / ", "\n")))]).Problem));

    [Theory]
    [InlineData("# demand / 45 75 / # supply / 70 50 / 7 12 / 11 6", "S1=70 S2=50; D1=45 D2=75; 7 12, 11 6")]
    [InlineData("3 3 / 9 8 7 / 400 300 500 / 7 12 9 / 11 6 14 / 9 9 13", "S1=9 S2=8 S3=7; D1=400 D2=300 D3=500; 7 12 9, 11 6 14, 9 9 13")]
    public void Words_and_sizes_outweigh_a_balance_by_chance(string text, string problem) =>
        Assert.Equal(problem, Spell(Read(text).Problem));

    [Theory]
    [InlineData("10,15,9 / 9,18,5 / 6,14,3", "no supplies and no demands")]
    [InlineData("0,2,5,7 / 2,0,4,1 / 5,4,0,3 / 7,1,3,0", "no supplies and no demands")]
    [InlineData(",A,B,C / A,0,2,5 / B,2,0,4 / C,5,4,0", "no supplies and no demands")]
    [InlineData(",A,B / N,4,7 / S,5,6", "If it is an assignment")]
    [InlineData("Machine,A,B,Shifts / M1,3,5,80 / M2,1,2,70 / Pieces,60,80,0", "no supplies and no demands")]
    [InlineData("Cost,A,B,C / N,1,2,3 / S,4,5,6 / Demand,40,60,", "no supplies")]
    [InlineData("Cost,A,B,Supply / N,1,2,50 / S,3,4,70 / T,5,6,0", "no demands")]
    [InlineData("Cost,A,B,Supply / N,1,2,50 / S,3,4,70 / Total,4,6,120", "no demands")]
    [InlineData("3 3 / 1 2 40 / 2 3 15 / 1 3 70", "list of the arcs")]
    [InlineData("From,To,Cost,Lower / a,b,4,0 / b,c,5,2 / c,d,1,0", "no supplies and no demands")]
    [InlineData("Worker,Cut,Sew / Ann,#N/A,7 / Bob,5,6 / Cy,3,8", "no supplies and no demands")]
    [InlineData("Cost,A,Supply / N,3,5 / Demand,4 /  / Handling cost,A / N,3", "which holds the costs")]
    [InlineData("p max 2 1 / n 1 s / n 2 t / a 1 2 5", "not a minimum-cost flow")]
    [InlineData("""{"supply": [7], "demand": [4], "costs": [[1]], "maximize": true}""", "unknown")]
    [InlineData("From,To,Cost,Allowed,Supply,Demand / N,A,1,0,50,40 / S,A,2,1,50,40", "\"Allowed\" would change")]
    [InlineData("From,To,Cost,Loss %,Supply,Demand / N,A,1,3,50,40", "\"Loss %\" would change")]
    public void What_only_looks_like_a_problem_is_refused(string text, string mention) => AssertRefused(() => Read(text), mention);

    [Theory]
    [InlineData("Score,A,Supply / N,3,5 / Demand,4")]
    [InlineData("From,To,Rating,Supply,Demand / N,A,3,5,4")]
    [InlineData(",A,Supply / N,3,5 / Demand,4 /  / Objective,max")]
    [InlineData("Suitability,Task 1,Task 2 / Ann,4,7 / Bob,5,6")]
    public void The_more_the_better(string text)
    {
        Assert.Equal(Measure.Profit, Read(text).Problem.Options.Measure);
        Assert.Contains(Read(text).Warnings, warning => warning.Contains("taken for profits"));
    }

    [Fact]
    public void A_minimum_on_a_lane_back_to_the_start_makes_a_circulation()
    {
        ReadResult read = Read("From,To,Cost,Lower,Upper / a,b,4,0,9 / b,c,1,0,9 / c,a,0,2,2 / b,z,1,0,9");
        Assert.Equal(10, Solver.Solve(read.Problem, cancellation: TestContext.Current.CancellationToken).Plan.LeaderCost);
        Assert.Contains("circulation", read.Warnings[0]);
    }

    [Fact]
    public void A_corner_that_is_no_total_is_named() =>
        Assert.Contains("total of neither", Assert.Single(Read("7,12,70 / 11,6,55 / 45,75,3").Warnings));

    [Fact]
    public void A_DIMACS_assignment_has_amounts_of_one() => Assert.Equal(
        "Node 1=1 Node 2=1; Node 3=1 Node 4=1; 4 7, - 6", Spell(Read("p asn 4 3 / n 1 / n 2 / a 1 3 4 / a 1 4 7 / a 2 4 6").Problem));

    [Fact]
    public void Signs_make_numbered_places_names() => Assert.Equal(
        "1=70 2=50; 1=45 2=75; 7 12, 11 6",
        Spell(Read(",1,2 / 1,7,12 / 2,11,6 /  / ,1,2,Sent,,Most / 1,0,0,0,<=,70 / 2,0,0,0,<=,50 / Got,0,0 / ,=,= / Asked,45,75").Problem));

    [Fact]
    public void Amounts_that_repeat_a_Solver_models_need_no_warning()
    {
        const string sheet = """
            Cost   | A           | B           | Supply
            N      | 7           | 12          | 70
            S      | 11          | 6           | 50
            Demand | 45          | 75

            Loads  | A           | B
            N      |             |             | =SUM(B7:C7)
            S      |             |             | =SUM(B8:C8)
            Total  | =SUM(B7:B8) | =SUM(C7:C8) | =SUMPRODUCT(B2:C3,B7:C8)
            """;
        ReadResult Model(string supply) =>
            new Book().Sheet("Model", sheet).Solver("min D9", "B7:C8", $"D7 <= {supply}", "D8 <= 50", "B9 = 45", "C9 = 75").Read();
        Assert.Empty(Model("70").Warnings);
        Assert.Contains(Model("90").Warnings, warning => warning.Contains("\"Supply\""));
    }

    private static ReadResult Read(string text) => ProblemReader.Read([File("in.txt", text.Replace(" / ", "\n"))]);
}
