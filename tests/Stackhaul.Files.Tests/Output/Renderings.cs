using System.Text;
using System.Text.Json;
using ClosedXML.Excel;
using Stackhaul.Files.Answers;
using Stackhaul.Files.Tests.Report;

namespace Stackhaul.Files.Tests.Output;

/// <summary>One answer in each format, as its reader sees it. Another library reads the workbook.</summary>
internal sealed class Renderings(Answer answer)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Saved(".json"));

    public string Csv => Encoding.UTF8.GetString(Saved(".csv").ToArray());

    public string Page => field ??= Encoding.UTF8.GetString(Saved(".html").ToArray());

    /// <summary>All the text of the page, and of every sheet.</summary>
    public string[] ForPeople
    {
        get
        {
            using var workbook = new XLWorkbook(Saved(".xlsx"));
            string body = Page[Page.IndexOf("<body>", StringComparison.Ordinal)..Page.IndexOf("<script>", StringComparison.Ordinal)];
            return [Samples.TextOf(body).Replace('’', '\''), string.Join('\n', workbook.Worksheets.Select(TextOf))];
        }
    }

    public static Renderings Solved(Problem problem, SolveOptions options = null, ProposedPlan today = null, params string[] warnings)
    {
        options = (options ?? new SolveOptions()) with { Threads = 1 };
        CancellationToken token = TestContext.Current.CancellationToken;
        Solution solution = Solver.Solve(problem, options, token);
        Baseline baseline = today is null ? null : new Baseline("today's plan", problem, today, options);
        return new Renderings(
            new SolveAnswer(solution, SideFigures.Of(solution, options, hintAtBonuses: true, token), warnings) { Baseline = baseline });
    }

    /// <summary>A member of the JSON, without spaces.</summary>
    public string Member(string key) => JsonSerializer.Serialize(Json.GetProperty(key));

    public string Section(string id) => Samples.TextOf(Page, id);

    /// <summary>A line for each row, with a space between the cells that hold something.</summary>
    public string Sheet(string name)
    {
        using var workbook = new XLWorkbook(Saved(".xlsx"));
        return TextOf(workbook.Worksheet(name));
    }

    public MemoryStream Saved(string extension)
    {
        var stream = new MemoryStream();
        AnswerWriter.Write(answer, extension, stream);
        stream.Position = 0;
        return stream;
    }

    private static string TextOf(IXLWorksheet sheet) => string.Join('\n', sheet.RowsUsed().Select(row =>
        string.Join(' ', row.CellsUsed().Select(cell => cell.Value.ToString(System.Globalization.CultureInfo.InvariantCulture)))));
}
