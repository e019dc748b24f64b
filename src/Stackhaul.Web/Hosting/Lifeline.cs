using System.Text;
using Stackhaul.Web.Storage;

namespace Stackhaul.Web.Hosting;

/// <param name="Port">0 for any free one.</param>
/// <param name="OpensBrowser">Whether to show the page at once.</param>
/// <param name="Files">What each new tab opens.</param>
internal sealed record Order(int Port, bool OpensBrowser, IReadOnlyList<Upload> Files);

/// <summary>
/// The pipe from the command, whose PageProgram writes it. It carries the order, and then a byte for each Ctrl-C.
/// The system closes it however the command ends, so this program never outlives the command.
/// </summary>
internal sealed class Lifeline(Stream pipe)
{
    /// <summary>Null if the command ended before it had given the order.</summary>
    public Order? ReadOrder()
    {
        using var reader = new BinaryReader(pipe, Encoding.UTF8, leaveOpen: true);
        try
        {
            (int port, bool opensBrowser, int files) = (reader.ReadInt32(), reader.ReadBoolean(), reader.ReadInt32());
            return new Order(port, opensBrowser, [.. Enumerable.Range(0, files).Select(_ => ReadFile(reader))]);
        }
        catch (EndOfStreamException)
        {
            return null;
        }
    }

    /// <summary>Waits for a Ctrl-C. False if the command has ended instead.</summary>
    public Task<bool> NextInterrupt() => Task.Factory.StartNew(() => pipe.ReadByte() >= 0, TaskCreationOptions.LongRunning);

    private static Upload ReadFile(BinaryReader reader) => new(reader.ReadString(), reader.ReadBytes(reader.ReadInt32()));
}
