namespace Stackhaul.Bench;

/// <summary>The other programs that the benchmark runs. It builds them in artifacts/bench.</summary>
internal static class Tools
{
    public static string Repository { get; } = FindRepository();

    public static string PathOf(string name) => Path.Combine(Directory.CreateDirectory(Path.Combine(Repository, "artifacts", "bench")).FullName, name);

    /// <summary>Needs g++ and LEMON's headers: Debian's liblemon-dev.</summary>
    public static string LemonDriver()
    {
        (string source, string driver) = (Path.Combine(Repository, "bench", "lemon", "driver.cpp"), PathOf("lemon-driver"));
        if (File.GetLastWriteTimeUtc(driver) < File.GetLastWriteTimeUtc(source))
        {
            Child.Run("g++", ["-std=c++17", "-O3", "-march=native", "-DNDEBUG", source, "-o", driver]);
        }

        return driver;
    }

    public static string PublishCommand() => Publish(Path.Combine(Repository, "src", "Stackhaul.Cli"), "Stackhaul.Cli");

    public static string PublishEmptyProgram()
    {
        string folder = Directory.CreateDirectory(PathOf("empty-source")).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return 0;\n");
        File.WriteAllText(Path.Combine(folder, "Empty.csproj"), """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType></PropertyGroup></Project>""");
        return Publish(folder, "Empty");
    }

    private static string Publish(string project, string name)
    {
        Child.Run("dotnet", ["publish", project, "-c", "Release", "-o", PathOf(name), "-p:RunAnalyzers=false", "--disable-build-servers"]);
        return Path.Combine(PathOf(name), name);
    }

    private static string FindRepository()
    {
        string folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "Stackhaul.slnx")))
        {
            folder = Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("The benchmark runs only inside the repository.");
        }

        return folder;
    }
}
