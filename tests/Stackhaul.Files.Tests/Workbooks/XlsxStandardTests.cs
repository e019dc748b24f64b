using Stackhaul.Files.Spreadsheets.Cells;
using Stackhaul.Files.Spreadsheets.Load;
using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Workbooks;

/// <summary>What the xlsx standard allows, and what programs other than Excel write.</summary>
public sealed class XlsxStandardTests
{
    private const string Plain = "N=5; A=2 B=3; 1 7";

    [Theory]
    [InlineData("<c t='d'><v>PT1H35M0.000S</v></c>", "[h]:mm", false, 95)]
    [InlineData("<c t='d'><v>P1DT2H</v></c>", "[h]:mm", false, 1560)]
    [InlineData("<c t='d' s='1'><v>01:34:59.99999999999680175</v></c>", "20", false, 95)]
    [InlineData("<c t='d' s='1'><v>1899-12-31T01:35:00</v></c>", "20", false, 95)]
    [InlineData("<c t='d' s='1'><v>1900-01-01T01:35:00</v></c>", "46", false, 1535)]
    [InlineData("<c t='d' s='1'><v>1904-01-01T01:35:00</v></c>", "20", true, 95)]
    [InlineData("<c s='1'><v>0.0625</v></c>", "32", true, 90)]
    [InlineData("<c s='1'><v>0.0625</v></c>", "[mm]", false, 90)]
    [InlineData("<c s='1'><v>90</v></c>", "[Magenta]General", false, 90)]
    public void A_time_is_minutes_however_it_is_stored(string cell, string format, bool from1904, int minutes)
    {
        var book = new Book { Format = format, Settings = $"<workbookPr date1904='{(from1904 ? 1 : 0)}'/>" };
        Assert.Equal(minutes, Table(book, "1").Sheet("Time", $"|B\nN|{cell}").Read().Problem.FollowerFigure(0, 1));
    }

    [Theory]
    [InlineData("56", "", "2025-04-05")]
    [InlineData("31", "", "2025-04-05")]
    [InlineData("mmm", "", "2025-04-05")]
    [InlineData("[$-411]ge.m", "", "2025-04-05")]
    [InlineData("14", "<workbookPr date1904='true'/>", "2029-04-06")]
    public void A_date_is_never_a_cost(string format, string settings, string date) =>
        AssertRefused(() => Table(new Book { Format = format, Settings = settings }, "<c s='1'><v>45752</v></c>").Read(), "Model!B2", date);

    [Theory]
    [InlineData("\"$\"#,##0.00", "$")]
    [InlineData("_([$€-407]* #,##0_)", "€")]
    [InlineData("[$-409]#,##0 \\£", "£")]
    [InlineData("#,##0 \"CHF\"", "CHF")]
    [InlineData("#,##0\\ _€", null)]
    [InlineData("0.00E+00", null)]
    public void A_format_gives_its_currency_to_its_own_cells(string format, string? currency)
    {
        Grid grid = Load(Table(new Book { Format = format }, "<c s='1'><v>4</v></c>"));
        Assert.Equal((currency, null, "4"), (grid.Details.CurrencyAt(1, 1), grid.Details.CurrencyAt(1, 2), grid[1, 1].Text));
    }

    [Theory]
    [InlineData("=C2-3", "", "4")]
    [InlineData("=C2-3→0", "<calcPr fullCalcOnLoad='1'/>", "4")]
    [InlineData("=C2-3→9", "<calcPr fullCalcOnLoad='1'/>", "9")]
    [InlineData("=C2-7→0", "", "0")]
    public void A_formula_with_no_value_to_trust_is_worked_out(string cell, string settings, string cost) =>
        Assert.Equal($"N=5; A=2 B=3; {cost} 7", Spell(Table(new Book { Settings = settings }, cell).Read().Problem));

    [Theory]
    [InlineData("=BESSELJ(C2,1)→0")]
    [InlineData("=B2+1")]
    [InlineData("=1/0")]
    [InlineData("=SUM(")]
    [InlineData("=1E27*1E27")]
    public void One_that_cannot_be_worked_out_is_named(string cell) =>
        AssertRefused(() => Table(new Book { Settings = "<calcPr fullCalcOnLoad='1'/>" }, cell)
            .Read(), "Model!B2", "formula", "no stored value");

    [Theory]
    [InlineData("Target='s0.xml'", "Target='../xl/./s0.xml'")]
    [InlineData("Target='s0.xml'", "Target='/XL/s%30.xml'")]
    [InlineData("</sheets>", "<sheet name='Module1' state='veryHidden' r:id=''/></sheets>")]
    public void Odd_links_are_followed(string old, string changed) =>
        Assert.Equal(Plain, Spell(Table(new Book { Edit = (old, changed) }, "1").Read().Problem));

    [Theory]
    [InlineData("name='Model'", "name='Model' state='hidden'", "the hidden sheet")]
    [InlineData("<row r='2'", "<row hidden='1' r='2'", "the hidden row 2")]
    [InlineData("<sheetData>", "<cols><col min='2' max='9' hidden='true'/></cols><sheetData>", "the hidden columns B, C")]
    [InlineData("<row r='3'", "<row hidden='1' r='3'", null)]
    public void What_is_hidden_of_an_area_is_known(string old, string changed, string? words) =>
        Assert.Equal(words, Load(Table(new Book { Edit = (old, changed) }, "1")).Details.Hidden(new Area(1, 1, 1, 2)));

    [Theory]
    [InlineData("xl/workbook.bin", "xlsb")]
    [InlineData("content.xml", "ODS")]
    [InlineData("Index/Document.iwa", "Numbers")]
    [InlineData("word/document.xml", "Word")]
    public void Another_programs_archive_is_refused_by_name(string part, string mention) =>
        AssertRefused(() => new Book { Parts = { [part] = "" } }.Read(), mention);

    private static Book Table(Book book, string firstCost) => book.Sheet("Model", $"|A|B|Supply\nN|{firstCost}|7|5\nDemand|2|3");

    private static Grid Load(Book book) => GridLoader.Load([File("in.xlsx", book.Bytes())], new ReadOptions())[0];
}
