namespace Stackhaul.Web.Storage;

/// <summary>The files that are compiled into this program.</summary>
internal static class Embedded
{
    public static byte[]? Find(string name)
    {
        using Stream? stream = typeof(Embedded).Assembly.GetManifestResourceStream(name);
        return stream is null ? null : new BinaryReader(stream).ReadBytes((int)stream.Length);
    }
}
