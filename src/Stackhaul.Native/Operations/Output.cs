using System.Text;
using Stackhaul.Files;
using Stackhaul.Files.Answers;
using Stackhaul.Files.Report;
using Stackhaul.Files.Report.Regions;
using Stackhaul.Files.Report.Solutions;
using Stackhaul.Files.Text;
using Stackhaul.Native.Wire;

namespace Stackhaul.Native.Operations;

/// <summary>Problems and results as text and as files.</summary>
internal static class Output
{
    private const int MostFaults = 20;

    // A notebook shows the first of these that a page has.
    private static readonly string[] Pictures = ["map", "flows", "picture", "ranking", "short", "faults"];

    public static Func<Job, Reply> Render(Request request)
    {
        object subject = request.Held<object>("subject");
        return job => Reply.Of(reply =>
        {
            Answer Answer() => ((HeldAnswer)subject).Answer(job.Cancellation);
            switch (request.Text("form"))
            {
                case "details":
                    Plans.WriteDetails(reply, ((HeldAnswer)subject).Plan!);
                    break;
                case "summary":
                    reply.Texts("lines", subject is HeldProblem held ? Summary(held.Problem) : Summary(Answer()).Select(Wording.Printable));
                    break;
                case "notebook":
                    reply.Text("text", Written(NotebookPage(Answer()).Write));
                    break;
                default:
                    reply.Text("text", Written(stream => Write(subject, ".json", stream, job.Cancellation)));
                    break;
            }
        });
    }

    public static Func<Job, Reply> Save(Request request)
    {
        object subject = request.Held<object>("subject");
        return job => Reply.Of(_ => OutputFile.Prepare(request.Text("path")!, request.Texts("inputs")!)
            .Write(stream => Write(subject, request.Text("extension")!, stream, job.Cancellation), job.Cancellation));
    }

    private static void Write(object subject, string extension, Stream stream, CancellationToken cancellation)
    {
        if (subject is not HeldProblem { Problem: var problem })
        {
            AnswerWriter.Write(((HeldAnswer)subject).Answer(cancellation), extension, stream);
            return;
        }

        Action<Problem, Stream, Follower?> write =
            extension switch { ".csv" => ProblemWriter.WriteCsv, ".xlsx" => ProblemWriter.WriteXlsx, _ => ProblemWriter.WriteJson };
        write(problem, stream, null);
    }

    private static IEnumerable<string> Summary(Problem problem) => [Wording.Printable(new Situation(problem).Paragraph.ToString())];

    private static List<string> Summary(Answer answer)
    {
        IEnumerable<Fault> faults = (answer as VerifyAnswer)?.Verdict.Faults ?? [];
        Sentence?[] closing = [answer.Finding, .. answer.Obstacle?.Cures ?? [], .. answer.Remarks.Select(remark => remark.Text)];
        return
        [
            Sentence.Join(answer.Headline, answer.Assurance?.Text).ToString(),
            .. faults.Take(MostFaults).Select(fault => $"  {fault.Message}"),
            .. answer.Figures.Select(figure => $"  {figure.Label}: {answer.Terms.Total(figure.Cost)}"),
            .. closing.OfType<Sentence>().Select(sentence => sentence.ToString()),
        ];
    }

    private static Page NotebookPage(Answer answer)
    {
        Page page = answer is RegionsAnswer regions ? RegionPage.Of(regions) : PlanPage.Of(answer);
        return page with { Sections = [page.Sections.FirstOrDefault(section => Pictures.Contains(section?.Id))] };
    }

    private static string Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }
}
