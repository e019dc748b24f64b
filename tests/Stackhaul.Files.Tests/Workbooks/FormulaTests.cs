using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Load;

namespace Stackhaul.Files.Tests.Workbooks;

/// <summary>Formulas with no stored value, whose results are worked out by hand from Excel's documented rules.</summary>
public sealed class FormulaTests
{
    private const string Lanes = """
        From   | To    | Cost | Flow
        Alder  | Garth | 2    | 10
        alder  | Holme | 3    | 20
        Coombe | Garth | 5    | x
        """;

    [Theory]
    [InlineData("-2^2+50%*(0.1+0.2)/3", "4.05")]
    [InlineData("SUM(C2:D4,1,Z9)", "41")]
    [InlineData("SUM(C:C)", "10")]
    [InlineData("SUM((C2,C4))+SUM(C2:C3:D2)", "42")]
    [InlineData("SUMPRODUCT(C2:C4,D2:D4)", "80")]
    [InlineData("SUMPRODUCT((A2:A3=\"ALDER\")*(B2:B3<>B2)*D2:D3)", "20")]
    [InlineData("SUMPRODUCT(--(C2:C4>2),{1;10;100})", "110")]
    [InlineData("SUMIF(A2:A4,A2,D2)", "30")]
    [InlineData("SUMIF(C2:C4,\">=3\")", "8")]
    [InlineData("SUMIF(B2:B4,\"<>G*\",C2:C4)", "3")]
    [InlineData("SUMIFS(C2:C4,A2:A4,\"Alder\",B2:B4,B4)", "2")]
    [InlineData("VLOOKUP(\"coombe\",A2:D4,3,FALSE)+HLOOKUP(\"Flow\",A1:D4,3,0)", "25")]
    [InlineData("INDEX(C2:D4,MATCH(\"Holme\",B2:B4,0),2)+SUM(INDEX(C2:D4,0,1))", "30")]
    [InlineData("SUM(OFFSET(A1,1,2,2,2))", "35")]
    [InlineData("_xlfn.XLOOKUP(B3,B2:B4,C2:C4)", "3")]
    [InlineData("SUMPRODUCT(MMULT(TRANSPOSE(C2:C3),D2:D3))", "80")]
    [InlineData("IF(Z9=0,ROUND(-2.5,0),1/0)+MIN(C2:C4)*MAX(C2:C4)+ABS(-1)+SQRT(9)", "11")]
    [InlineData("A2&\" \"&C2", "Alder 2")]
    [InlineData("Costs*2", "4")]
    [InlineData("SUM(Costs)+'It''s'!A1", "17")]
    [InlineData("SUM(Lanes[Cost])+Lanes[[#This Row],[Flow]]", "20")]
    public void A_formula_gives_what_Excel_gives(string formula, string result)
    {
        Book book =
            new Book().Sheet("Model", Lanes.Replace("| 10", $"| 10 | ={formula}")).Name("costs", "Model!$C$2:$C$4").Sheet("It's", "7");
        book.Parts["xl/_rels/s0.xml.rels"] = "<Relationships><Relationship Type='/table' Target='t.xml'/></Relationships>";
        book.Parts["xl/t.xml"] = "<table displayName='Lanes' ref='A1:D4'>"
            + "<tableColumn name='From'/><tableColumn name='To'/><tableColumn name='Cost'/><tableColumn name='Flow'/></table>";
        Assert.Equal(result, Load(book)[1, 4].Text);
    }

    [Fact]
    public void A_shared_formula_moves_with_its_cell_and_an_array_formula_spreads()
    {
        Grid grid = Load(new Book().Sheet("Model", """
            2 | <c><f t='shared' si='0' ref='B1:B2'>A1*$A$1</f></c> | <c><f t='array' ref='C1:C2'>A1:A2+1</f></c>
            5 | <c><f t='shared' si='0'/></c>                       | <c/>
            """));
        Assert.Equal(["4", "10", "3", "6"], ((Cell[])[grid[0, 1], grid[1, 1], grid[0, 2], grid[1, 2]]).Select(cell => cell.Text));
    }

    [Fact]
    public void A_chain_too_long_for_the_stack_ends_as_an_unusable_cell()
    {
        const int links = 30_000;
        Grid grid = Load(new Book().Sheet("Model", string.Join('\n', Enumerable.Range(2, links).Select(next => $"=A{next}+1"))));
        Assert.Equal((CellKind.Unusable, "1"), (grid[0, 0].Kind, grid[links - 1, 0].Text));
    }

    [Theory]
    [InlineData("-", "1", "")]
    [InlineData("(", "1", ")")]
    [InlineData("", "1", "%")]
    [InlineData("", "1", "+1")]
    public void The_deepest_formula_does_not_overflow_the_stack(string before, string core, string after)
    {
        string Repeated(string text) => string.Concat(Enumerable.Repeat(text, 8000 / (before + after).Length));
        Assert.True(Load(new Book().Sheet("Model", $"={Repeated(before)}{core}{Repeated(after)}"))[0, 0].IsFigure);
    }

    private static Grid Load(Book book) => GridLoader.Load([Reading.Input.File("in.xlsx", book.Bytes())], new ReadOptions())[0];
}
