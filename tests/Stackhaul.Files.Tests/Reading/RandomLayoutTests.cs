namespace Stackhaul.Files.Tests.Reading;

public sealed class RandomLayoutTests
{
    private const int Seeds = 300;

    public static TheoryData<Arrangement> Arrangements => [.. Enum.GetValues<Arrangement>()];

    [Theory]
    [MemberData(nameof(Arrangements))]
    public void A_problem_typed_in_any_way_reads_back(Arrangement arrangement)
    {
        List<string> failures = [];
        for (int seed = 0; seed < Seeds; seed++)
        {
            var typed = new TypedProblem(arrangement, seed);
            string read;
            try
            {
                read = Input.Spell(ProblemReader.Read([.. typed.Files.Select(file => Input.File(file.Name, file.Bytes))]).Problem);
            }
            catch (InputException refusal)
            {
                read = refusal.Message;
            }

            failures.AddRange(
                read == Input.Spell(typed.Problem) ? [] : [$"Seed {seed}\n{typed}is   {Input.Spell(typed.Problem)}\nread {read}\n"]);
        }

        Assert.True(failures.Count == 0, $"{failures.Count} of {Seeds} differ.\n{string.Join('\n', failures.OrderBy(failure => failure.Length).Take(4))}");
    }

    [Theory]
    [MemberData(nameof(Arrangements))]
    public void A_damaged_file_is_read_or_refused_and_never_crashes(Arrangement arrangement)
    {
        int refused = 0;
        for (int seed = 0; seed < Seeds / 4; seed++)
        {
            (string Name, byte[] Bytes)[] files = new TypedProblem(arrangement, seed).Files;
            var random = new Random(seed);
            for (int round = 0; round < 4; round++)
            {
                int victim = random.Next(files.Length);
                refused += Damage.IsRefused(() => ProblemReader.Read([.. files.Select((file, at) => Input.File(file.Name, at == victim ? Damage.To(file.Bytes, random) : file.Bytes))])) ? 1 : 0;
            }
        }

        Assert.InRange(refused, Seeds / 4, Seeds - 1);
    }
}
