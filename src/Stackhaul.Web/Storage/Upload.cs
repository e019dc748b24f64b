namespace Stackhaul.Web.Storage;

/// <summary>A file's name and content. The page has no other access to files, so it cannot overwrite one.</summary>
internal sealed record Upload(string Name, byte[] Content);
