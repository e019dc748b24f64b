using static Stackhaul.Files.Tests.Reading.Input;

namespace Stackhaul.Files.Tests.Reading;

/// <summary>Layouts at the edges of the random ones, and the faults that must not be read as some other problem.</summary>
public sealed class CsvLayoutTests
{
    private const string Classic = "N=50 S=60; A=40 B=70; 1 2, 3 4";
    private const string Table = ",A,B,Supply / N,1,2,50 / S,3,4,60 / Demand,40,70";
    private const string Lists = "Source,Supply / N,50 / S,60 /  / Destination,Demand / A,40 / B,70 /  / ";
    private const string Costs = "Cost,A,B / N,1,2 / S,3,4 /  / ";
    private const string Lanes = "From,To,Cost / N,A,1 / N,B,2 / S,A,3 / S,B,4";

    [Theory]
    [InlineData(",A,B,Supply /  / N,1,2,50 /  / S,3,4,60 /  / Demand,40,70")]
    [InlineData("Supply,B,A,Cost / 50,2,1,N / 60,4,3,S / ,70,40,Demand")]
    [InlineData("Plant,A,B,Supply / ,($/t),($/t),[t] / N,1,2,50 / S,3,4,60 / Demand,40,70")]
    [InlineData(",,40,70 /  / ,,A,B /  / 50,N,1,2 /  / 60,S,3,4")]
    [InlineData(",A,B,,Staff,Demand,Region,Store / N,1,2,,5,40,East,A / S,3,4,,6,70,West,B /  / Plant,Supply / N,50 / S,60")]
    [InlineData(",Supply,A,B / Demand,,40,70 / N,50,1,2 / S,60,3,4")]
    [InlineData(",A,,B,,Supply / N,1,,2,,50 / S,3,,4,,60 / Demand,40,,70")]
    [InlineData(",,A,B,Supply / N,,1,2,50 / S,,3,4,60 / Demand,,40,70")]
    [InlineData(",Destinations,,Supply / ,A,B, / N,1,2,50 / S,3,4,60 / Demand,40,70")]
    [InlineData(",A,B, / N,1,2,50 / S,3,4,60 / ,40,70,")]
    [InlineData(",A,B,Total supply / N,1,2,50 / S,3,4,60 / Total demand,40,70,110")]
    [InlineData("Region,Plant,A,B,Capacity (t),Notes / East,N,1,2,50,new / West,S,3,4,60, / ,Demand (t),40,70")]
    [InlineData("Prepared by,Ann / Version,3 / " + Table + " / Note: prices in USD, per ton")]
    [InlineData(Table + " /  / Total cost,280 / Truck capacity,25")]
    [InlineData("sep=; / ;A;B;Supply / N;1;2;50 / S;3;4;60 / Demand;40;70")]
    [InlineData("\"\", \"A\" , \"B\", Supply\r N , \"$1.00\", 2 € ,5e1\r\nS,+3,EUR 4,60\nDEMAND :,40,70")]
    [InlineData(",A,B,Supply / N,1,2,50 / S,3,4,60 /  / Destination,Demand / B,70 / A,40")]
    [InlineData(",N,S / Supply,50,60 /  / ,A,B / Demand,40,70 /  / Cost,N,S / A,1,3 / B,2,4")]
    [InlineData("Supply / N,50 / S,60 /  / Demand / A,40 / B,70 /  / N,A,1 / N,B,2 / S,A,3 / S,B,4")]
    [InlineData("Source,Supply,Destination,Demand / N,50,A,40 / S,60,B,70 /  / " + Lanes)]
    [InlineData("From,To,Cost,Plant,Supply,Store,Demand / N,A,1,S,60,B,70 / N,B,2,N,50,A,40 / S,A,3 / S,B,4")]
    [InlineData("Node,Supply,Demand / N,50, / S,60,0 / A,,40 / B,0,70 /  / " + Lanes)]
    [InlineData("Plant,Capacity / N,50 / S,60 / Total,110 /  / Store,Capacity,Demand / A,99,40 / B,99,70 / ,,110 /  / " + Lanes + " / Total,,10")]
    [InlineData("Plant ID,Plant name,Capacity / 1,N,50 / 2,S,60 /  / ID,Name,Demand / A,Ash,40 / B,Birch,70 /  / " + Lanes)]
    [InlineData(Lists + "From,To,Distance,Cost / N,A,9,1 /  / n,b,9,2 / S,A,9,3 / S,B,9,4")]
    [InlineData(Lists + "Warehouse,Warehouse,Dollars each / A,N,1 / B,N,2 / A,S,3 / B,S,4")]
    [InlineData(Lists + "Mill,Shop,Dollars each / N,A,1 / N,B,2 / S,A,3 / S,B,4")]
    [InlineData(Lists + "Zone,Plant,A,B / East,N,1,2 / East,S,3,4")]
    [InlineData("From,To,Cost,Supply,Demand / N,A,1,50,40 / N,B,2,,70 / S,A,3,60, / S,B,4,60.0,")]
    [InlineData("Cost,A,B,,A,B,Total,,Supply / N,1,2,,9,9,18,<=,50 / S,3,4,,9,9,18,<=,60 / ,,,Total,18,18 / ,,,,=,= / ,,,Demand,40,70")]
    [InlineData(Costs + ",A,B,Production,,Capacity / N,9,9,18,<=,50 / S,9,9,18,<=,60 / Arrived,18,18 / ,=,= / Demand,40,70")]
    [InlineData(Costs + ",A,B / N,9,9,18,<=,50 / S,9,9,18,<=,60 / ,18,18 / ,=,= / ,40,70")]
    [InlineData("Sources / Name,Amount / N,50 / S,60 /  / Markets / Name,Amount / A,40 / B,70 /  / " + Lanes)]
    [InlineData(",A,B,Average,Supply / N,1,2,1.5,50 / S,3,4,3.5,60 / Grand total,4,6,5,110 / Demand,40,70")]
    [InlineData("Plant,Supply / N,50 / S,60 / All plants,110 /  / Destino,Demanda / A,40 / B,70 / Total general,110 /  / " + Lanes)]
    [InlineData(Lists + "Ship from,Ship to,Freight / N,A,1 / N,B,2 / S,A,3 / S,B,4")]
    [InlineData(Lists + "Origin ID,Origin,Store ID,Store,Cost / 7,N,c1,A,1 / 7,N,c2,B,2 / 8,S,c1,A,3 / 8,S,c2,B,4")]
    [InlineData(Costs + ",A,B,Total out,,Supply / N,9,9,18,=,50 / S,9,9,18,=,60 / Total in,18,18 / ,=,=,,,Total cost / Demand,40,70,,,90")]
    [InlineData(Costs + ",A,B,Total,,Supply / N,9,9,18,=,50 / S,9,9,18,=,60 / Total,18,18,,,Total cost / ,=,=,,,90 / Demand,40,70")]
    [InlineData(Costs + ",A,B,Total,,Supply / N,9,9,18,=,50 / S,9,9,18,=,60 / Total,18,18 / ,=,= / Demand,40,70,,Total cost")]
    [InlineData(Costs + ",A,B,LHS,Sign,RHS / N,9,9,18,<=,50 / S,9,9,18,<=,60 / LHS,18,18 / Sign,>=,>= / RHS,40,70")]
    [InlineData(Costs + ",A,B,Production,,Limit / N,9,9,18,≤,50 / S,9,9,18,≤,60 / Allocation,18,18 / ,≥,≥ / Target,40,70")]
    [InlineData(Costs + "Supply constraints / N,18,<=,50 / S,18,<=,60 /  / Demand constraints / A,18,>=,40 / B,18,>=,70")]
    public void These_all_hold_the_same_problem(string text) => Assert.Equal(Classic, Spell(Csv(text).Problem));

    [Theory]
    [InlineData(Table + " / Time,B / N,1:30 / S,0:45", "Time 90, 45")]
    [InlineData(Table + " /  / Time,N,S / B,8,9", "Time 8, 9")]
    [InlineData(Table + " /  / Table 2: the follower's costs per pallet / ,B / N,8 / S,9", "Cost 8, 9")]
    [InlineData(Table + " /  / Follower cost / Cost,A,B / N,,8 / S,-,9", "Cost 8, 9")]
    [InlineData(Table + " / Served by,leader,Follower /  / Time,A,B / N,1,8 / S,1,9", "Time 8, 9")]
    [InlineData(",A,B,Supply,,Time,B / N,1,2,50,,N,8 / S,3,4,60,,S,9 / Demand,40,70", "Time 8, 9")]
    [InlineData("Time,B / N,8 / S,9 /  / " + Table, "Time 8, 9")]
    [InlineData(Lists + Lanes + " /  / Time,B / N,8 / S,9", "Time 8, 9")]
    [InlineData(Table + " /  / From,To,Follower cost / N,B,8 / S,B,9", "Cost 8, 9")]
    public void The_followers_figures_are_found(string text, string follower) =>
        Assert.Equal($"N=50 S=60; A=40 B=70*; 1 2, 3 4; {follower}", Spell(Csv(text).Problem));

    [Theory]
    [InlineData(",A,B,Supply / N,ask,2,50 / S,3,4,60 / Demand,40,70", "row 2, column B|\"ask\"")]
    [InlineData(",A,B,Supply / N,1,2,50 / S,3,4,tbd / Demand,40,70", "supply of \"S\" is \"tbd\"")]
    [InlineData(",A,B,Supply / N,1,2,50 / S,3,4,60 / Demand,40,tbd", "demand of \"B\" is \"tbd\"")]
    [InlineData(",A,B,Supply / N,1,2,50 / S,3,60 / Demand,40,70", "\"S\"")]
    [InlineData(",A,B,Supply / N,1,2,50 / S,3,4,1,200 / Demand,40,70", "\"S\"|\"200\", past the last heading")]
    [InlineData("A,B,Supply / N,1,2,50 / S,3,4,60 / Demand,40,70", "past the last heading")]
    [InlineData(",A,B,Supply / N,1,2,50 / n,3,4,60 / Demand,40,70", "two sources are named \"n\"")]
    [InlineData(",A,A,Supply / N,1,2,50 / S,3,4,60 / Demand,40,70", "two destinations are named \"A\"")]
    [InlineData(",A,B,Supply / N,1,2,50 / ,3,4,60 / Demand,40,70", "row 3, column A|no name")]
    [InlineData(",A,,C,Supply / N,1,2,3,50 / S,3,4,5,60 / Demand,40,30,40", "row 1, column C|no name")]
    [InlineData(",A,B,Supply / N,1,2,-5 / S,3,4,60 / Demand,40,70", "-5, which is negative")]
    [InlineData(",A,B,Supply / N,1,2,50 / S,3,4,60", "no demands")]
    [InlineData(",A,B,Supply / N,1,2,50 / Demand,40,70 / S,3,4,60", "\"S\" has a supply, but lies beyond")]
    [InlineData(",A,B,Supply / \"N,1,2,50 / S,3,4,60 / Demand,40,70", "row 2, column A|never closes")]
    [InlineData(Table + " /  / Unit,20", "no multiple of the unit 20")]
    [InlineData(Table + " /  / Surplus,both", "\"both\"|leader or follower")]
    [InlineData(Table + " /  / Time,Q / N,8 / S,9", "\"Q\" is not among the destinations")]
    [InlineData(Table + " /  / Time,B / N,8", "no row for the source \"S\"")]
    [InlineData(Table + " /  / Time,B / N,8 / S,soon", "\"soon\"")]
    [InlineData(Table + " /  / Time,B / N,8 / S,0:09", "hours and minutes")]
    [InlineData(Table + " /  / Folower cost,B / N,8 / S,9", "nothing tells")]
    [InlineData(Table + " /  / ,A,B / N,8,8 / S,9,9", "nothing tells")]
    [InlineData(Table + " /  / Follower cost / 8 / 9", "announced")]
    [InlineData(Lists + ",A,B / N,1,2 / S,3", "\"S\" has too few cells")]
    [InlineData(Lists + ",A / N,1 / S,3", "no column for the destination \"B\"")]
    [InlineData(Lists + ",A,Bee / N,1,2 / S,3,4", "\"Bee\" is not among")]
    [InlineData(Lists + Lanes + " / N,A,5", "row 14|a second time")]
    [InlineData(Lists + Lanes + ",200", "past the last heading")]
    [InlineData(Lists + "From,To,Cost / N,A,1 / N,B / S,A,3", "\"N\" to \"B\" has too few cells")]
    [InlineData(Lists + "From,To,Cost / N,A,1 /  / N,B,ask / S,A,3", "\"ask\"")]
    [InlineData(Lists + "From,To,Cost / N,A,1 / ,B,2", "source has no name")]
    [InlineData(Lists + "From,To,Km,Rate / N,A,1,2", "\"Km\", \"Rate\"|--cost-heading")]
    [InlineData(Lists, "no costs")]
    [InlineData("Source,Supply / N,50 / S,lots /  / Destination,Demand / A,40 / B,70 /  / " + Lanes, "\"lots\"")]
    [InlineData("1,2,50 / 3,ask,60 / 40,70", "\"ask\"")]
    [InlineData("1,2,50 / 3,60 / 40,70", "\"S2\"")]
    [InlineData(",1,2 / 1,5,6 / 2,7,8", "may be names")]
    [InlineData(";A;B;Supply / N;1;2;1.200 / S;3;4;60 / Demand;40;70", "1.2 with a decimal point and 1200 with a decimal comma|--decimal")]
    [InlineData(";A;B;Supply / N;1,5;2.5;50 / S;3;4;60 / Demand;40;70", "\"1,5\" has a decimal comma, but \"2.5\"")]
    [InlineData(",A,B,Supply / N,1,2,50 ells / S,3,4,60 ells / Demand,40 ells,70 ells", "supply of \"N\" is \"50 ells\"")]
    [InlineData(",A,Stock Road / N,1,2 / S,3,4 / Demand,40,70", "no supplies")]
    [InlineData("From,To,Cost,Truck capacity,Demand / N,A,1,20,40 / S,A,3,20,40", "no supplies")]
    public void A_fault_is_refused_by_name(string text, string mentions) => AssertRefused(() => Csv(text), mentions.Split('|'));

    [Theory]
    [InlineData("1.234,5", "1234.5")]
    [InlineData("1,234,567", "1234567")]
    [InlineData("12,34,567.5", "1234567.5")]
    [InlineData("1\u00a0234,567", "1234.567")]
    [InlineData("1'234.50", "1234.5")]
    [InlineData("0,125", "0.125")]
    [InlineData("$1,200", "1200")]
    [InlineData("-$5", "-5")]
    [InlineData("($5.25)", "-5.25")]
    [InlineData("−1,5 €", "-1.5")]
    [InlineData("1,5E+3", "1500")]
    [InlineData(".5", "0.5")]
    [InlineData("1,23,4", null)]
    [InlineData("1.2.3", null)]
    [InlineData("5%", null)]
    [InlineData("3-4", null)]
    [InlineData("1 2", null)]
    [InlineData("7€/kg", "7")]
    [InlineData("5M", null)]
    [InlineData("NaN", null)]
    [InlineData("1:30", null)]
    [InlineData("1e99", null)]
    public void A_number_is_read_as_written_or_refused(string text, string? value)
    {
        string Read() => Number(Csv($";A;B;Supply / N;{text};1;5 / Demand;2;3").Problem.Cost[0, 0].Value);
        if (value is null)
        {
            AssertRefused(Read, "row 2, column B", text);
        }
        else
        {
            Assert.Equal(value, Read());
        }
    }

    [Fact]
    public void Options_settle_what_the_file_leaves_open()
    {
        const string unsure = ";A;Supply / N;1;1.200 / Demand;40";
        Assert.Equal(1200, Csv(unsure, new() { DecimalMark = DecimalMark.Comma }).Problem.Sources[0].Supply);
        Assert.Equal(1.2m, Csv(unsure, new() { DecimalMark = DecimalMark.Point }).Problem.Sources[0].Supply);
        Assert.Equal("S1=50 S2=60; D1=40 D2=70; 1 2, 3 4", Spell(Csv("1,3,40 / 2,4,70 / 50,60", new() { SourcesIn = SourceLayout.Columns }).Problem));
        Assert.Equal(
            Classic, Spell(Csv(Lists + "Rail,A,B / N,9,9 / S,9,9 /  / Road,A,B / N,1,2 / S,3,4", new() { CostHeading = "road" }).Problem));
        byte[] polish = [.. ",A,Supply\n"u8, 0xA3, .. ",1,5\nDemand,5"u8];
        Assert.Equal("Ł", ProblemReader.Read([File("in.csv", polish)], new() { Encoding = "windows-1250" }).Problem.Sources[0].Name);
    }

    [Fact]
    public void Files_lend_their_names_and_their_decimal_mark_to_each_other()
    {
        ReadResult read = ProblemReader.Read(
            [File("estoque.csv", "Saida;Toneladas\nN;1.200"), File("2021.demanda.csv", "A;40\nB;70"), File("km.csv", "Saida;Destino;Km\nN;A;1,5\nN;B;2"), File("notes.csv", "Call Ann")]);
        Assert.Equal("N=1200; A=40 B=70; 1.5 2", Spell(read.Problem));
        Assert.Equal(["Nothing was read from notes.csv."], read.Warnings);
    }

    [Fact]
    public void It_says_what_it_read_and_what_it_left_out()
    {
        ReadResult read = Csv(Table + " /  /  / Truck,Litres,Axles / Big,30,3");
        Assert.Equal(["costs from in.csv, B2:C3", "supplies from in.csv, D2:D3", "demands from in.csv, B4:C4"], read.Origins);
        Assert.Equal(["The figures at in.csv, A7:C8 (\"Truck\") were not read."], read.Warnings);
    }

    [Fact]
    public void A_doubtful_reading_is_never_silent()
    {
        Assert.Contains(
            "row 4, column B were not read", Assert.Single(Csv(",A,Supply / N,1,50 / S,3,60 / ,9,110 /  / Store,Demand / A,40").Warnings));
        Assert.Contains(
            "\"A\", \"A.\" were read as different", Assert.Single(Csv("From,To,Cost,Supply,Demand / N,A,1,5,4 / S,A.,1,5,4").Warnings));
        Assert.Contains("include \"Total UK\"", Assert.Single(Csv(",A,Supply / N,1,50 / S,3,60 / Total UK,4,110 / Demand,40").Warnings));
        Assert.Contains(
            "Windows-1252", ProblemReader.Read([File("in.csv", [.. ",A,Supply\n"u8, 0xA3, .. ",1,5\nDemand,5"u8])]).Origins[^1]);
    }

    [Theory]
    [InlineData("Plant,1,2,3,Supply / 1,7,8,9,6 / Demand,1,2,3", "1=6; 1=1 2=2 3=3; 7 8 9")]
    [InlineData("7,8,9,1,6 / 1,2,3,0", "S1=6; D1=1 D2=2 D3=3 D4=0; 7 8 9 1")]
    public void A_title_in_several_cells_is_no_header(string text, string problem) =>
        Assert.Equal(problem, Spell(Csv(",Printed,12 March / " + text).Problem));

    [Theory]
    [InlineData(",A,B,Mill capacity / N,1,2,50 / S,3,4,60 / Demand 2026,40,70,110", Classic, "Mill capacity|Demand 2026")]
    [InlineData("Plant,Supply / N,50 / S,60 /  / Store,Orders / A,40 / B,70 /  / " + Lanes, Classic, "Orders")]
    [InlineData(",1,2,Supply si / 1,5,6,50 / 2,7,8,60 / Demand dj,40,70", "1=50 2=60; 1=40 2=70; 5 6, 7 8", "Supply si|Demand dj")]
    [InlineData(",Stock Road,Orders,Supply / General Store,1,2,50 / Demand,40,70", "General Store=50; Orders=70 Stock Road=40; 2 1", "")]
    public void A_heading_with_unknown_words_counts_only_if_no_other_does(string text, string problem, string guessed)
    {
        ReadResult read = Csv(text);
        Assert.Equal((problem, guessed), (Spell(read.Problem), string.Join('|', read.Warnings.Select(warning => warning.Split('"')[1]))));
    }

    [Fact]
    public void Places_named_X_and_Y_are_not_coordinates()
    {
        Problem problem = Csv("Cost,X,Y / N,1,2 /  / Shipments,X,Y,Supply / N,3,4,9 /  / Store,Demand / X,3 / Y,4").Problem;
        Assert.Equal(("N=9; X=3 Y=4; 1 2", null), (Spell(problem), problem.Sources[0].Location));
    }

    [Fact]
    public void An_accent_matches_however_it_is_stored() =>
        Assert.Single(Csv("From,To,Cost,Supply,Demand / N,Bah\u00eda,1,5,4 / S,Bahi\u0301a,1,5,4").Problem.Destinations);

    [Fact]
    public void Lists_carry_coordinates()
    {
        Problem problem = Csv("Source;x;y;Supply / N;1,5;2;50 /  / Store;Demand;Latitude;Longitude / A;40;47.113;-8.521 /  / From;To;Cost / N;A;1").Problem;
        Assert.Equal(Location.OnPlane(1.5, 2), problem.Sources[0].Location);
        Assert.Equal(Location.OnGlobe(47.113, -8.521), problem.Destinations[0].Location);
    }
}
