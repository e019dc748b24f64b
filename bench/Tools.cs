namespace Stackhaul.Bench;

/// <summary>The other programs that the benchmark runs. It builds them in artifacts/bench.</summary>
internal static class Tools
{
    private static readonly string[] BuildOptions = ["-p:RunAnalyzers=false", "--disable-build-servers"];

    public static string Repository { get; } = FindRepository();

    public static string PathOf(string name) =>
        Path.Combine(Directory.CreateDirectory(Path.Combine(Repository, "artifacts", "bench")).FullName, name);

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

    /// <summary>Packs and installs the tool as the README does, but into a folder.</summary>
    public static string InstallCommand()
    {
        (string feed, string folder) = (EmptyFolder("feed"), EmptyFolder("tool"));
        Child.Run("dotnet", ["pack", Path.Combine(Repository, "src", "Stackhaul.Cli"), "--output", feed, .. BuildOptions]);
        Child.Run("dotnet", ["tool", "install", "Stackhaul.Cli", "--tool-path", folder, "--source", feed]);
        return Directory.GetFiles(folder, "stackhaul*").Single();
    }

    public static string PublishEmptyProgram()
    {
        string folder = Directory.CreateDirectory(PathOf("empty-source")).FullName;
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return 0;\n");
        File.WriteAllText(Path.Combine(folder, "Empty.csproj"), """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><OutputType>Exe</OutputType></PropertyGroup></Project>""");
        Child.Run("dotnet", ["publish", folder, "-c", "Release", "-o", PathOf("Empty"), .. BuildOptions]);
        return Path.Combine(PathOf("Empty"), "Empty");
    }

    private static string EmptyFolder(string name)
    {
        Directory.CreateDirectory(PathOf(name)).Delete(recursive: true);
        return PathOf(name);
    }

    private static string FindRepository()
    {
        string folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "Stackhaul.slnx")))
        {
            folder = Path.GetDirectoryName(folder)
                ?? throw new DirectoryNotFoundException("The benchmark runs only inside the repository.");
        }

        return folder;
    }
}
