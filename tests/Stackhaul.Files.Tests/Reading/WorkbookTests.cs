using System.Buffers.Binary;
using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Reading;

public sealed class WorkbookTests
{
    [Theory]
    [InlineData("", "<f>RAND()</f>", "the formula \"=RAND()\" with no stored value")]
    [InlineData("", "<f>RAND()</f><v></v>", "no stored value")]
    [InlineData("t='e'", "<f>1/0</f><v>#DIV/0!</v>", "the error #DIV/0!")]
    [InlineData("s='2'", "<v>45781</v>", "\"2025-05-04\"")]
    [InlineData("t='b'", "<v>1</v>", "\"TRUE\"")]
    public void A_cell_that_holds_no_number_is_named(string attributes, string xml, string mention) =>
        AssertRefused(() => Read(Model("Model", new RawCell(attributes, xml))), "in.xlsx, Model!B2", "from \"N\" to \"A\"", mention);

    [Theory]
    [InlineData("", "<f>0.1+0.2</f><v>0.30000000000000004</v>", "0.3")]
    [InlineData("", "<v>1.234</v>", "1.234")]
    [InlineData("t='inlineStr'", "<is><r><t>4,</t></r><r><rPr><b/></rPr><t>50</t></r><rPh><t>9</t></rPh></is>", "4.5")]
    [InlineData("t='str'", "<f>\"\"</f><v></v>", "-")]
    public void A_cell_is_read_as_Excel_shows_it(string attributes, string xml, string cost) =>
        Assert.Equal($"N=5; A=2 B=3; {cost} 7", Spell(Read(Model("Model", new RawCell(attributes, xml))).Problem));

    [Fact]
    public void Times_are_minutes() => Assert.Equal(
        90, Read(Model("Model", 1), new Sheet("Time").Put(0, 0, [null, "B"], ["N", new RawCell("s='1'", "<v>0.0625</v>")]))
            .Problem.FollowerFigure(0, 1));

    [Fact]
    public void A_merged_cell_counts_for_all_that_it_covers()
    {
        Sheet sheet =
            new Sheet("Lanes").Put(0, 0, ["From", "To", "Cost", "Supply", "Demand"], ["N", "A", 1, 5, 2], [null, "B", 7, null, 3]);
        sheet.MergedRange = "A2:A3";
        Assert.Equal("N=5; A=2 B=3; 1 7", Spell(Read(sheet).Problem));
    }

    [Fact]
    public void Columns_with_no_name_are_never_dropped_in_silence()
    {
        Sheet several = new Sheet("Model").Put(0, 0, ["Plant", "Supply", "A"], ["N", 9, 1, 2, 3], ["Demand", null, 2, 3, 4]);
        AssertRefused(() => Read(several), "Model!D1", "a destination has no name");
        Sheet one = new Sheet("Model").Put(0, 0, ["Plant", "Supply", "A"], ["N", 9, 1, 2], ["Demand", null, 2, 3]);
        Assert.Equal(
            ["The figures at in.xlsx, Model!D2 were not read.", "The figures at in.xlsx, Model!D3 were not read."], Read(one).Warnings);
    }

    [Fact]
    public void Solvers_own_mark_tells_shipments_that_nothing_else_would()
    {
        Sheet sheet = Model("My model", 1).Put(5, 0, [null, "A", "B"], ["N", 8, 9]);
        AssertRefused(() => Read(sheet), "nothing tells");
        sheet.SolverRange = "$B$2:$C$2";
        Assert.Equal("N=5; A=2 B=3; 8 9", Spell(Read(sheet).Problem));
    }

    [Fact]
    public void Two_scenarios_need_a_choice_of_sheet()
    {
        byte[] book = Sheet.Workbook(Model("May", 1), Model("June", 2));
        ReadResult ReadSheets(params string[] sheets) => ProblemReader.Read([File("in.xlsx", book)], new ReadOptions { Sheets = sheets });
        AssertRefused(() => ReadSheets(), "May!", "June!", "--sheet");
        AssertRefused(() => ReadSheets("Juny"), "Did you mean \"June\"?");
        Assert.Equal(2, ReadSheets("june").Problem.Cost[0, 0]);
    }

    [Fact]
    public void A_stray_cell_in_the_last_row_and_column_is_ordinary()
    {
        Sheet sheet = Model("Model", 1).Put(1_048_575, 16_383, [[1]]);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal("N=5; A=2 B=3; 1 7", Spell(Read(sheet).Problem));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
    }

    [Fact]
    public void A_workbook_that_would_unpack_past_the_limit_is_refused_unopened()
    {
        byte[] book = Sheet.Workbook(Model("Model", 1));
        BinaryPrimitives.WriteUInt32LittleEndian(book.AsSpan(book.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), 3_000_000_000);
        AssertRefused(() => ProblemReader.Read([File("in.xlsx", book)]), "limit of 2 GiB");
    }

    private static Sheet Model(string name, object firstCost) =>
        new Sheet(name).Put(0, 0, [null, "A", "B", "Supply"], ["N", firstCost, 7, 5], ["Demand", 2, 3]);

    private static ReadResult Read(params Sheet[] sheets) => ProblemReader.Read([File("in.xlsx", Sheet.Workbook(sheets))]);
}
