using Microsoft.JSInterop;
using MudBlazor;
using Stackhaul.Web.Sheets;

namespace Stackhaul.Web.Desks;

/// <summary>Typed or pasted text, for a block of cells.</summary>
/// <param name="Number">Rises with each edit. The browser sends an edit again until it is answered, so one may come twice.</param>
/// <param name="Sheet">See <see cref="SheetKeys"/>.</param>
/// <param name="Block">The selection. A single value fills it.</param>
/// <param name="Text">One cell's text, or the clipboard's.</param>
/// <param name="IsPaste">Whether it is the clipboard's.</param>
internal sealed record CellEdit(long Number, string Sheet, CellRange Block, string Text, bool IsPaste);

/// <summary>What the page's scripts may ask of its desk.</summary>
internal sealed class Bridge(Desk desk, Workbench workbench, ISnackbar snackbar)
{
    private const int MostCellsInSight = 200;
    private const int MostCellsAtOnce = 2_000_000;

    /// <summary>Told when the handle on the picture of regions is dragged, with the figures on its two axes.</summary>
    public event Action<double, double>? Dragged;

    [JSInvokable]
    public SheetWindow Read(string sheet, CellRange block) => workbench[sheet].Window(
        block with { Rows = Math.Min(block.Rows, MostCellsInSight), Columns = Math.Min(block.Columns, MostCellsInSight) },
        desk.Answering.BackdropFor(desk.Study));

    [JSInvokable]
    public string? Copy(string sheet, CellRange block) => IsTooLarge(block) ? null : Clipboard.Write(workbench[sheet].Texts(block));

    /// <summary>Returns whether the edit was made. Any answer tells the browser that it has arrived.</summary>
    [JSInvokable]
    public bool Write(CellEdit edit)
    {
        if (desk.Work is null || edit.Number <= desk.Work.LastEdit || IsTooLarge(edit.Block))
        {
            return false;
        }

        try
        {
            List<string[]> cells = edit.IsPaste ? Clipboard.Read(edit.Text) : [[edit.Text]];
            if (cells is [[var only]])
            {
                cells = [.. Enumerable.Repeat(Enumerable.Repeat(only, edit.Block.Columns).ToArray(), edit.Block.Rows)];
            }

            var draft = workbench[edit.Sheet].Write(edit.Block.Row, edit.Block.Column, cells, desk.NewId);
            desk.Update(work => work.Then(work.Now with { Draft = draft }) with { LastEdit = edit.Number });
            return true;
        }
        catch (RefusedEditException refusal)
        {
            snackbar.Add(refusal.Message);
            return false;
        }
    }

    [JSInvokable]
    public void Undo() => desk.Update(work => work.Undo());

    [JSInvokable]
    public void Redo() => desk.Update(work => work.Redo());

    [JSInvokable]
    public void Drag(double across, double up) => Dragged?.Invoke(across, up);

    private bool IsTooLarge(CellRange block)
    {
        bool isTooLarge = (long)block.Rows * block.Columns > MostCellsAtOnce;
        if (isTooLarge)
        {
            snackbar.Add($"Nothing was done: select at most {MostCellsAtOnce:N0} cells at a time.");
        }

        return isTooLarge;
    }
}
