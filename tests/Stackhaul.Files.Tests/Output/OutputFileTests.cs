namespace Stackhaul.Files.Tests.Output;

public sealed class OutputFileTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("stackhaul-").FullName;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    private string[] Names => [.. Directory.GetFileSystemEntries(folder).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void Prepare_ChangesNothing_AndWriteReplacesTheFile()
    {
        var file = OutputFile.Prepare(Old("a"));
        Assert.Equal("old", File.ReadAllText(At("a")));
        file.Write(stream => stream.Write("n"u8), Cancellation);
        Assert.Equal("n", File.ReadAllText(At("a")));
        Assert.Equal(["a"], Names);
    }

    [Fact]
    public void AFailureInALaterFile_LeavesEveryOldFileAndNoDraft()
    {
        OutputFile[] files = [OutputFile.Prepare(Old("a")), OutputFile.Prepare(At("b"))];
        void Write(OutputFile file, Stream stream)
        {
            stream.Write("new"u8);
            if (file == files[1])
            {
                throw new IOException("The disk is full.");
            }
        }

        Assert.Equal($"Cannot write {At("b")}. The disk is full.", Assert.Throws<IOException>(() => OutputFile.WriteAll(files, Write, Cancellation)).Message);
        Assert.Equal("old", File.ReadAllText(At("a")));
        Assert.Equal(["a"], Names);
    }

    [Fact]
    public void Cancelling_DiscardsTheDraft_AndKeepsTheOldFile()
    {
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => OutputFile.Prepare(Old("a")).Write(_ => source.Cancel(), source.Token));
        Assert.Equal("old", File.ReadAllText(At("a")));
        Assert.Equal(["a"], Names);
    }

    [Theory]
    [InlineData("alias", "real/deep/input")]
    [InlineData("real/deep/input", "alias")]
    [InlineData("shortcut/input", "real/deep/input")]
    [InlineData("shortcut/climber", "real/deep/input")]
    public void AnInput_IsKnownThroughLinks(string output, string input)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        Directory.CreateDirectory(At("real/deep"));
        File.CreateSymbolicLink(At("alias"), Old("real/deep/input"));
        Directory.CreateSymbolicLink(At("shortcut"), "real/deep");
        File.CreateSymbolicLink(At("real/deep/climber"), "../deep/input");
        Assert.Contains("It is an input", Assert.Throws<IOException>(() => OutputFile.Prepare(At(output), At(input))).Message);
    }

    [Fact]
    public void ALink_IsWrittenThrough_AndAPrivateFileStaysPrivate()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Needs Unix permissions.");
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(Old("a"), Private);
        File.CreateSymbolicLink(At("link"), "a");
        OutputFile.Prepare(At("link")).Write(stream => stream.Write("new"u8), Cancellation);
        Assert.Equal("new", File.ReadAllText(At("a")));
        Assert.Equal(Private, File.GetUnixFileMode(At("a")));

        File.CreateSymbolicLink(At("loop"), "loop");
        Assert.Contains("circle", Assert.Throws<IOException>(() => OutputFile.Prepare(At("loop"))).Message);
    }

    [Fact]
    public void AFolder_IsRefused() =>
        Assert.Contains("It is a folder", Assert.Throws<IOException>(() => OutputFile.Prepare(folder)).Message);

    private string At(string name) => Path.Combine(folder, name);

    private string Old(string name)
    {
        File.WriteAllText(At(name), "old");
        return At(name);
    }
}
