using Microsoft.AspNetCore.Components;
using Stackhaul.Web.Desks;

namespace Stackhaul.Web.Components;

/// <summary>
/// A component that is drawn again whenever its tab's desk changes. Razor makes components public, so their bases must be.
/// </summary>
public abstract class DeskView : ComponentBase, IDisposable
{
    [Inject]
    private protected Desk Desk { get; set; } = null!;

    public virtual void Dispose()
    {
        Desk.Changed -= OnDeskChanged;
        GC.SuppressFinalize(this);
    }

    protected override void OnInitialized() => Desk.Changed += OnDeskChanged;

    private protected virtual void OnDeskChanged() => StateHasChanged();
}
