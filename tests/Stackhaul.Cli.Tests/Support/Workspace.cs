using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace Stackhaul.Cli.Tests.Support;

/// <summary>What a run of the command printed, with \n for line ends, and how it ended.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Errors)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);

    public Outcome Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit {ExitCode}: {Errors}");
        return this;
    }

    /// <summary>Asserts exit 2, with one line of error that holds each phrase.</summary>
    public void Refused(params string[] phrases)
    {
        Assert.True(ExitCode == 2, $"Exit {ExitCode}: {Errors}");
        string message = Errors.TrimEnd().Split('\n')[^1];
        Assert.StartsWith("Error: ", message, StringComparison.Ordinal);
        Assert.All(phrases, phrase => Assert.Contains(phrase, message, StringComparison.Ordinal));
    }
}

/// <summary>A fresh folder, with a copy of examples/, in which the command runs as a process.</summary>
internal sealed class Workspace : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);
    private static readonly UTF8Encoding Utf8 = new(false);

    public Workspace()
    {
        string examples = Path.Combine(Repository, "examples");
        foreach (string file in Directory.EnumerateFiles(examples, "*", SearchOption.AllDirectories))
        {
            string copy = PathOf(Path.GetRelativePath(Repository, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }
    }

    public static string Repository { get; } = FindRepository();

    /// <summary>The command under test: the one just built, unless STACKHAUL_COMMAND gives the full path of a published one.</summary>
    public static string Program { get; } =
        System.Environment.GetEnvironmentVariable("STACKHAUL_COMMAND") ?? Path.Combine(AppContext.BaseDirectory, "Stackhaul.Cli.dll");

    public static string Launcher { get; } = Program.EndsWith(".dll", StringComparison.Ordinal) ? "dotnet" : "env";

    public string Folder { get; } = Directory.CreateTempSubdirectory("stackhaul-").FullName;

    /// <summary>Variables to set for the command.</summary>
    public Dictionary<string, string> Environment { get; } = [];

    /// <summary>The names of the files at the top of the folder, hidden ones too.</summary>
    public string[] Files => [.. Directory.GetFiles(Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    public string PathOf(string name) => Path.Combine(Folder, name);

    public void Write(string name, string text) => File.WriteAllText(PathOf(name), text);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public Outcome Run(params string[] arguments) => Pipe("", arguments);

    /// <summary>Runs the command with text on its standard input.</summary>
    public Outcome Pipe(string input, params string[] arguments) => Finish(Start(Launcher, [Program, .. arguments]), input);

    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = Utf8,
            StandardOutputEncoding = Utf8,
            StandardErrorEncoding = Utf8,
        };
        foreach ((string name, string value) in Environment)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    /// <summary>Waits for a process to end, and disposes of it.</summary>
    public static Outcome Finish(Process process, string input = "")
    {
        using (process)
        {
            Task<string> output = process.StandardOutput.ReadToEndAsync();
            Task<string> errors = process.StandardError.ReadToEndAsync();
            if (input.Length > 0)
            {
                process.StandardInput.Write(input);
            }

            process.StandardInput.Close();
            if (!process.WaitForExit(Patience))
            {
                process.Kill(entireProcessTree: true);
                Assert.Fail("The command hangs.");
            }

            return new Outcome(process.ExitCode, output.Result.Replace("\r\n", "\n"), errors.Result.Replace("\r\n", "\n"));
        }
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static string FindRepository()
    {
        string folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "Stackhaul.slnx")))
        {
            folder = Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("The tests run only inside the repository.");
        }

        return folder;
    }
}
