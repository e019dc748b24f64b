using Stackhaul.Files.Answers;
using Stackhaul.Files.Json;
using Stackhaul.Files.Report.Regions;
using Stackhaul.Files.Report.Solutions;
using Stackhaul.Files.Spreadsheets.Write;

namespace Stackhaul.Files;

/// <summary>Writes any answer in the format of a file's extension, and leaves the stream open.</summary>
internal static class AnswerWriter
{
    /// <param name="answer">What to write.</param>
    /// <param name="extension">In lower case and with the dot: .json, .html, .xlsx, or for an answer with a plan, .csv.</param>
    /// <param name="stream">Where it goes.</param>
    public static void Write(Answer answer, string extension, Stream stream)
    {
        switch (extension)
        {
            case ".xlsx":
                SolutionWorkbook.Write(answer, stream);
                break;
            case ".csv":
                SolutionCsv.Write(answer.Plan!, stream);
                break;
            case ".html":
                WriteReport(answer, stream);
                break;
            default:
                WriteJson(answer, stream);
                break;
        }
    }

    public static void WriteJson(Answer answer, Stream stream)
    {
        switch (answer)
        {
            case SolveAnswer solved:
                SolutionJson.Write(solved, stream);
                break;
            case RespondAnswer reply:
                SolutionJson.Write(reply, stream);
                break;
            case VerifyAnswer verdict:
                VerdictJson.Write(verdict, stream);
                break;
            case RegionsAnswer regions:
                RegionJson.Write(regions, stream);
                break;
            default:
                RegionJson.Write((LeftoverAnswer)answer, stream);
                break;
        }
    }

    private static void WriteReport(Answer answer, Stream stream) =>
        (answer is RegionsAnswer regions ? RegionPage.Of(regions) : PlanPage.Of(answer)).Write(stream);
}
