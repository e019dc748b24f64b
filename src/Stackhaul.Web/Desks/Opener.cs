using MudBlazor;
using Stackhaul.Files;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Desks;

/// <summary>Puts files on a desk, and asks first if that would lose work.</summary>
internal sealed class Opener(Desk desk, Workbench workbench, IDialogService dialogs)
{
    /// <summary>The most that the browser may send at once, in files or pasted text.</summary>
    public const int MostMegabytes = 100;
    public const long MostBytes = MostMegabytes * 1_000_000L;
    public const int MostFiles = 50;

    public bool IsReading { get; private set; }

    public async Task Open(IReadOnlyList<Upload> files, ReadOptions? options = null)
    {
        options ??= new ReadOptions();
        try
        {
            IsReading = true;
            desk.Notify();
            Work work = await Task.Run(() => Work.Open(files, options));
            IsReading = false;
            if (desk.Work is not { IsUnsaved: true } || await AgreesToLoseWork())
            {
                workbench.ChosenLanes = null;
                desk.Open(work);
            }
        }
        catch (InputException fault)
        {
            desk.Refuse(new Refusal(fault, files, options));
        }
        finally
        {
            IsReading = false;
            desk.Notify();
        }
    }

    private async Task<bool> AgreesToLoseWork() => await dialogs.ShowMessageBoxAsync(
        "Lose your unsaved work?",
        "Your changes and scenarios have not been saved. To keep them, go back and choose Save.",
        yesText: "Lose it and open",
        cancelText: "Go back") == true;
}
