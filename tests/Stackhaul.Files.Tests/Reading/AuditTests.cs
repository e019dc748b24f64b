using System.Text;

namespace Stackhaul.Files.Tests.Reading;

/// <summary>No figure is dropped in silence: whatever is added to any layout is mentioned, in a warning or in a refusal.</summary>
public sealed class AuditTests
{
    private const int Seeds = 800;
    private const string Heading = "Zorb count";

    public enum Stray
    {
        Column,
        Table,
        Setting,
        Sheet,
    }

    public static TheoryData<Stray> Strays => [.. Enum.GetValues<Stray>()];

    [Theory]
    [MemberData(nameof(Strays))]
    public void Stray_figures_are_mentioned(Stray stray)
    {
        (List<string> failures, int solved) = ([], 0);
        for (int seed = 0; seed < Seeds; seed++)
        {
            var typed = new TypedProblem((Arrangement)(seed % Enum.GetValues<Arrangement>().Length), seed,
                (sheets, random) => Add(stray, sheets, random));
            try
            {
                ReadResult read = ProblemReader.Read([.. typed.Files.Select(file => Input.File(file.Name, file.Bytes))]);
                bool isSame = Input.Spell(read.Problem) == Input.Spell(typed.Problem);
                bool isMentioned = read.Warnings.Any(warning => warning.Contains(Heading));
                if (!isSame && isMentioned)
                {
                    failures.Add($"Seed {seed}\n{typed}{Input.Spell(read.Problem)}\n{string.Join('\n', read.Warnings)}\n");
                }

                solved++;
            }
            catch (InputException)
            {
                // A refusal drops nothing. The count below keeps refusals from being the rule.
            }
        }

        Assert.True(failures.Count == 0,
            $"{failures.Count} of {Seeds} fail.\n{string.Join('\n', failures.OrderBy(failure => failure.Length).Take(3))}");
        Assert.InRange(solved, Seeds / 2, Seeds);
    }

    [Fact]
    public void Totals_shipments_and_row_numbers_need_no_mention()
    {
        const string lanes = ",From,To,Cost,Quantity,Total cost\n0,N,A,2,40,80\n1,S,A,3,0,0\n\n";
        const string places = "Plant ID,Plant,Supply\n7,N,50\n8,S,60\n,,110\n\nStore,Demand\nA,40\n\nObjective,80";
        ReadResult read = ProblemReader.Read([Input.File("in.csv", Encoding.UTF8.GetBytes(lanes + places))]);
        Assert.Equal(("N=50 S=60; A=40; 2, 3", ""), (Input.Spell(read.Problem), string.Join('\n', read.Warnings)));
    }

    private static void Add(Stray stray, List<Sheet> sheets, Random random)
    {
        Sheet sheet = random.Pick([.. sheets.Where(sheet => sheet.Rows > 1)]);
        object[][] table = [[Heading, "Spring", "Autumn"], ["Oak", 7919, 7927], ["Elm", 7933, 7937]];
        switch (stray)
        {
            case Stray.Column:
                sheet.AddColumn(Heading, row => 7919 + (row * row));
                break;
            case Stray.Table when random.Chance(50):
                sheet.Put(sheet.Rows + random.Next(1, 4), random.Next(3), table);
                break;
            case Stray.Table:
                sheet.Put(random.Next(3), sheet.Columns + random.Next(1, 4), table);
                break;
            case Stray.Setting:
                sheet.Put(sheet.Rows + random.Next(1, 3), random.Next(3), [[Heading, 7919]]);
                break;
            default:
                sheets.Add(new Sheet("Notes").Put(0, 0, table));
                break;
        }
    }
}
