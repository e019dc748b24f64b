using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace Stackhaul.Web.Hosting;

/// <summary>Serves the page on this machine alone, until the command ends.</summary>
internal static class Server
{
    private const int BadUsage = 2;

    public static async Task<int> Run(Lifeline lifeline)
    {
        // A terminal sends Ctrl-C to both programs. This one hears of it from the command.
        using var controlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        if (lifeline.ReadOrder() is not { } order)
        {
            return BadUsage;
        }

        var guard = new Guard();
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, order.Port));
        WebApplication app = builder.Build();
        app.Use(guard.Check);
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
        Console.WriteLine(address);
        if (order.OpensBrowser)
        {
            OpenBrowser(address);
        }

        await lifeline.NextInterrupt();
        return 0;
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
}
