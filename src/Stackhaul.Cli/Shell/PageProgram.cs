using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using Stackhaul.Files;

namespace Stackhaul.Cli.Shell;

/// <summary>
/// Runs Stackhaul.Web, which is a program of its own so that no other command loads ASP.NET Core. Its standard input, which its
/// Lifeline reads, carries the order and then a byte for each Ctrl-C. It ends when that closes, and so never outlives this process.
/// </summary>
internal static class PageProgram
{
    public static ExitCode Run(int port, bool opensBrowser, InputFile[] files)
    {
        MemoryStream order = Order(port, opensBrowser, files);
        using Process page = Start();
        Stream lifeline = page.StandardInput.BaseStream;
        Send(lifeline, order.ToArray());
        using var controlC = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            signal.Cancel = true;
            Send(lifeline, [0]);
        });
        page.WaitForExit();
        return page.ExitCode is (int)ExitCode.Success or (int)ExitCode.BadInput
            ? (ExitCode)page.ExitCode
            : throw new UsageException(
                $"The page ended with status {page.ExitCode}. It needs the ASP.NET Core runtime, which comes with the .NET SDK.");
    }

    private static MemoryStream Order(int port, bool opensBrowser, InputFile[] files)
    {
        var order = new MemoryStream();
        var writer = new BinaryWriter(order);
        writer.Write(port);
        writer.Write(opensBrowser);
        writer.Write(files.Length);
        foreach (InputFile file in files)
        {
            byte[] content = file.Read(stream => new BinaryReader(stream).ReadBytes((int)stream.Length));
            writer.Write(Path.GetFileName(file.Name));
            writer.Write(content.Length);
            writer.Write(content);
        }

        return order;
    }

    private static Process Start()
    {
        string program = Path.Combine(AppContext.BaseDirectory, "serve", "Stackhaul.Web.dll");
        if (!File.Exists(program))
        {
            throw new UsageException("This copy of Stackhaul lacks its folder \"serve\", which holds the page. Install the whole tool.");
        }

        try
        {
            return Process.Start(new ProcessStartInfo(DotNet(), [program]) { RedirectStandardInput = true })!;
        }
        catch (Win32Exception)
        {
            throw new UsageException("The page needs .NET, and there is no dotnet on the PATH. Install the .NET SDK.");
        }
    }

    /// <summary>The .NET that runs this program, which need not be on the PATH. A native build runs on none.</summary>
    private static string DotNet()
    {
        string name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        string own = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));
        return File.Exists(own) ? own : name;
    }

    private static void Send(Stream lifeline, byte[] bytes)
    {
        try
        {
            lifeline.Write(bytes);
            lifeline.Flush();
        }
        catch (IOException)
        {
            // The page has ended, and its exit status tells why.
        }
    }
}
