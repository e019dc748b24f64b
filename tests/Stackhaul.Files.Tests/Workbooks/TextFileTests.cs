using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Workbooks;

/// <summary>Text that is not CSV. In these samples " / " ends a line.</summary>
public sealed class TextFileTests
{
    private const string Numbered = "S1=70 S2=55; D1=45 D2=35 D3=40; 7 12 9, 11 6 14";

    [Theory]
    [InlineData("site   A   B   Supply / N      1   7   5 / Demand 2   3", "N=5; A=2 B=3; 1 7")]
    [InlineData("# freight / COSTS A B SUPPLY / N 1 7 5\t / DEMAND\t2 3", "N=5; A=2 B=3; 1 7")]
    [InlineData("A B Supply / New York 1 7 5 / Demand 2 3", "New York=5; A=2 B=3; 1 7")]
    [InlineData("         Shop 1  Shop 2  Supply / Plant 1       1       7       5 / Demand        2       3", "Plant 1=5; Shop 1=2 Shop 2=3; 1 7")]
    [InlineData("Cost    A  B  Supply / N          7  5 / S       4  6  5 / Demand  2  3", "N=5 S=5; A=2 B=3; - 7, 4 6")]
    [InlineData("Cost    A      B  Supply / N       1.5    7  5,000 / Demand  2,000  3", "N=5000; A=2000 B=3; 1.5 7")]
    [InlineData("From To Cost Supply Demand / N A 1 5 2 / N B 7 5 3", "N=5; A=2 B=3; 1 7")]
    [InlineData("Supply nodes: / N: 5 /  / Demand nodes: / A: 2 / B: 3 /  / Cost matrix: / 1 7", "N=5; A=2 B=3; 1 7")]
    [InlineData("Costs / 7 12 9 / 11 6 14 / Supply: 70 55 / Demand: 45 35 40", Numbered)]
    public void Spaces_part_the_cells(string text, string problem) => Assert.Equal(problem, Spell(Read(text).Problem));

    [Theory]
    [InlineData("2 3 / 70 55 / 45 35 40 / 7 12 9 / 11 6 14")]
    [InlineData("2 / 3 / 70 55 / 45 35 40 / 7 12 9 / 11 6 14")]
    [InlineData("3 2 / 70 55 / 45 35 40 / 7 12 9 / 11 6 14")]
    [InlineData("2 3 / 7 12 9 / 11 6 14 / 70 55 / 45 35 40")]
    [InlineData("2 3 / 7 12 9 70 / 11 6 14 55 / 45 35 40 0")]
    [InlineData("2 3 / 70 55 45 35 40 / 7 12 9 11 6 / 14")]
    [InlineData("70,55 / 45,35,40 / 7,12,9 / 11,6,14")]
    [InlineData("70 55 /  / 45 35 40 /  / 7 12 9 / 11 6 14")]
    [InlineData("7 12 9 70 / 11 6 14 55 / 45 35 40")]
    public void The_lengths_of_the_lines_tell_what_they_hold(string text) => Assert.Equal(Numbered, Spell(Read(text).Problem));

    [Theory]
    [InlineData("2 2 / 30 20 / 25 25 / 1 2 / 3 5")]
    [InlineData("2 2 / 1 2 / 3 5 / 30 20 / 25 25")]
    [InlineData("30;20 / 25;25 / 1;2 / 3;5")]
    public void In_a_square_problem_the_amounts_are_the_lines_that_balance(string text) =>
        Assert.Equal("S1=30 S2=20; D1=25 D2=25; 1 2, 3 5", Spell(Read(text).Problem));

    [Fact]
    public void A_workbook_may_hold_the_same_lines() =>
        Assert.Equal(Numbered, Spell(new Book().Sheet("In", "2|3\n70|55\n45|35|40\n7|12|9\n11|6|14").Sheet("Spare", "").Read().Problem));

    [Fact]
    public void Where_nothing_tells_the_user_is_warned() =>
        Assert.Contains("could also have the supplies on line 4", Assert.Single(Read("2 2 / 30 25 / 25 25 / 1 2 / 3 5").Warnings));

    [Fact]
    public void A_bad_amount_is_named_where_it_stands() =>
        AssertRefused(() => Read("2 3 / 70 -55 / 45 35 40 / 7 12 9 / 11 6 14"), "row 2, column B");

    [Theory]
    [InlineData("data; / set I := a b; / param supply := a 1 b 2;", "AMPL")]
    [InlineData("param: YARDS: supply := / Alder 70 / ;", "AMPL")]
    [InlineData("// stock / supply = [70, 55]; / demand = [45];", "OPL")]
    [InlineData("{string} Cities = ...;", "OPL")]
    [InlineData("Minimize /  obj: 2 x / Subject To /  c: x >= 1 / End", "LP format")]
    [InlineData("NAME t / ROWS /  N cost / COLUMNS", "MPS")]
    [InlineData("MODEL: / SETS: / ENDSETS", "LINGO")]
    [InlineData("<table><tr><td>1", "web page")]
    public void Another_programs_text_is_refused_by_name(string text, string mention) => AssertRefused(() => Read(text), mention, "CSV");

    private static ReadResult Read(string text) => ProblemReader.Read([File("in.txt", text.Replace(" / ", "\n"))]);
}
