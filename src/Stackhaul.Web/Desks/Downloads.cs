using Microsoft.JSInterop;
using MudBlazor;
using Stackhaul.Files;
using Stackhaul.Web.Drafts;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Desks;

/// <summary>Hands files to the browser to save. No name is that of an input, so the browser does not offer to overwrite one.</summary>
internal sealed class Downloads(Desk desk, IJSRuntime browser, ISnackbar snackbar)
{
    // An edit may overtake the click on a download, which then has nothing to save yet.
    public Task Problem(string extension)
    {
        Action<Problem, Stream, Follower?> write = extension switch
        {
            ".xlsx" => ProblemWriter.WriteXlsx,
            ".csv" => ProblemWriter.WriteCsv,
            _ => ProblemWriter.WriteJson,
        };
        return desk.Answering.Assembled is { } assembled
            ? Save($"problem{extension}", stream => write(assembled.Problem, stream, assembled.SecondFollower))
            : Task.CompletedTask;
    }

    public Task Answer(string extension) => desk.Answering.Current is { Answer: var answer }
        ? Save($"{(extension == ".html" ? "report" : "plan")}{extension}", stream => AnswerWriter.Write(answer, extension, stream))
        : Task.CompletedTask;

    public async Task Scenarios()
    {
        (Study study, Reading reading) = (desk.Study, desk.Work!.Reading);
        if (await Save("scenarios.json", stream => ScenarioFile.Write(study, reading.Warnings, stream)))
        {
            desk.Update(work => work with { Saved = study });
        }
    }

    private async Task<bool> Save(string ending, Action<Stream> write)
    {
        Reading reading = desk.Work!.Reading;
        string name = $"{reading.Stem}-{ending}";
        name = reading.Files.Any(file => file.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ? $"{reading.Stem}-new-{ending}"
            : name;
        try
        {
            using var content = new MemoryStream();
            await Task.Run(() => write(content));
            content.Position = 0;
            using var reference = new DotNetStreamReference(content, leaveOpen: true);
            await browser.InvokeVoidAsync("stackhaul.save", name, reference);
            return true;
        }
        catch (Exception fault) when (fault is InputException or ProblemException or ExchangeException)
        {
            snackbar.Add($"Nothing was saved. {fault.Message}");
            return false;
        }
    }
}
