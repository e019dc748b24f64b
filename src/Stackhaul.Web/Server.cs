using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Xml.Linq;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using MudBlazor;
using MudBlazor.Services;
using Stackhaul.Files;
using Stackhaul.Web.Answers;
using Stackhaul.Web.Components;
using Stackhaul.Web.Desks;
using Stackhaul.Web.Hosting;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web;

/// <summary>Serves the page on this machine alone, until the command ends.</summary>
internal static class Server
{
    private const int BadUsage = 2;

    // A launcher such as `dotnet run` may pass on a Ctrl-C that the command has just had too.
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan TimeToConfirm = TimeSpan.FromSeconds(30);

    public static async Task<int> Run(Lifeline lifeline)
    {
        // A terminal sends Ctrl-C to both programs. This one hears of it from the command.
        using var controlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        if (lifeline.ReadOrder() is not { } order)
        {
            return BadUsage;
        }

        _ = Task.Run(WarmUp);
        var guard = new Guard();
        WebApplication app = Build(order, guard);
        try
        {
            await app.StartAsync();
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            Console.Error.WriteLine($"error: Port {order.Port} is in use, or is not yours to use. Give another --port, or none.");
            return BadUsage;
        }

        string address = $"{app.Urls.First()}{guard.Secret}/";
        Console.Error.WriteLine("Stackhaul is running at this address, for this computer only. Press Ctrl-C to stop it.");
        Console.WriteLine(address);
        if (order.OpensBrowser)
        {
            OpenBrowser(address);
        }

        await WaitForTheEnd(lifeline, app.Services.GetRequiredService<Shelf>());
        return 0;
    }

    /// <summary>It starts empty, so that no setting in a file or the environment can make it listen anywhere else.</summary>
    public static WebApplication Build(Order order, Guard guard)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, order.Port));
        builder.Logging.AddSimpleConsole().AddFilter((category, level) => level >= LogLevel.Error && IsAboutThePage(category));
        IServiceCollection services = builder.Services;
        services.AddRouting().AddSingleton<IHostLifetime, CommandsLifetime>();
        services.AddDataProtection().UseEphemeralDataProtectionProvider();
        services.Configure<KeyManagementOptions>(keys => keys.XmlRepository = new KeysInMemory());

        // The shelf keeps a tab's work, so a circuit need not outlive its connection.
        services.AddRazorComponents()
            .AddInteractiveServerComponents(circuits => circuits.DisconnectedCircuitRetentionPeriod = TimeSpan.FromSeconds(1))
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = 4 * Opener.MostBytes);
        services.AddMudServices(mud =>
        {
            mud.SnackbarConfiguration.PositionClass = Defaults.Classes.Position.BottomCenter;
            (mud.SnackbarConfiguration.ShowTransitionDuration, mud.SnackbarConfiguration.HideTransitionDuration) = (100, 200);
            (mud.SnackbarConfiguration.VisibleStateDuration, mud.SnackbarConfiguration.MaximumOpacity) = (8000, 100);
        });
        services.AddSingleton(order).AddSingleton<Shelf>();
        services.AddScoped<Desk>().AddScoped<CircuitHandler>(scope => scope.GetRequiredService<Desk>());
        services.AddScoped<Workbench>().AddScoped<Bridge>().AddScoped<Opener>().AddScoped<Downloads>();

        WebApplication app = builder.Build();
        app.Use(guard.Check).UseRouting();
        app.MapGet("/assets/{name}", AssetFiles.Get);
        app.MapRazorComponents<App>().DisableAntiforgery().AddInteractiveServerRenderMode(mode =>
        {
            // The guard's policy already forbids frames, and on this machine compression only costs time.
            (mode.ContentSecurityFrameAncestorsPolicy, mode.DisableWebSocketCompression) = (null, true);
        });
        return app;
    }

    private static bool IsAboutThePage(string? category) =>
        category?.StartsWith("Microsoft.AspNetCore.Components", StringComparison.Ordinal) == true
        || category == "Microsoft.AspNetCore.Server.Kestrel";

    /// <summary>Has the solver and the report compiled while the browser starts.</summary>
    private static void WarmUp()
    {
        Work work = Work.Open([Example.Flour.File], new ReadOptions());
        var attempt = new Attempt(work.Now.Draft, work.Reading);
        _ = attempt.Whole(attempt.SolveWithin(TimeToConfirm, CancellationToken.None), CancellationToken.None).Excerpt.Opening;
    }

    private static async Task WaitForTheEnd(Lifeline lifeline, Shelf shelf)
    {
        Stopwatch? sinceWarning = null;
        while (await lifeline.NextInterrupt() && shelf.UnsavedTabs > 0)
        {
            if (sinceWarning is null || sinceWarning.Elapsed > TimeToConfirm)
            {
                Console.Error.WriteLine("The page has unsaved work. Save it there, or press Ctrl-C again to stop and lose it.");
                sinceWarning = Stopwatch.StartNew();
            }
            else if (sinceWarning.Elapsed > Echo)
            {
                return;
            }
        }
    }

    private static void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Console.Error.WriteLine("No browser could be started. Open that address in one yourself.");
        }
    }

    /// <summary>Stands in for the usual lifetime, which would stop the server at the first Ctrl-C.</summary>
    private sealed class CommandsLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }

    /// <summary>Even with an ephemeral provider, ASP.NET Core makes a key at its start, and would write it under the user's home.</summary>
    private sealed class KeysInMemory : IXmlRepository
    {
        private readonly List<XElement> keys = [];

        public IReadOnlyCollection<XElement> GetAllElements() => keys;

        public void StoreElement(XElement element, string friendlyName) => keys.Add(element);
    }
}
