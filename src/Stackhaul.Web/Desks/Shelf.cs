namespace Stackhaul.Web.Desks;

/// <summary>
/// Holds each tab's desk beyond its connection, so that a reload or a lost connection loses nothing. A page that connects always gets
/// a new desk with the work of its last one. A duplicated tab, which has the same last desk, thus gets a copy.
/// </summary>
internal sealed class Shelf
{
    private const int MostClosedDesks = 20;

    private readonly List<Desk> desks = [];

    /// <summary>The open tabs whose work would be lost if the program ended.</summary>
    public int UnsavedTabs
    {
        get
        {
            lock (desks)
            {
                return desks.Count(desk => desk is { IsClosed: false, Work.IsUnsaved: true });
            }
        }
    }

    public Desk? Find(string? id)
    {
        lock (desks)
        {
            return desks.Find(desk => desk.Id == id);
        }
    }

    public void Add(Desk desk)
    {
        lock (desks)
        {
            desks.RemoveAll(other => other is { IsClosed: true, Work: null });
            foreach (Desk oldest in desks.FindAll(other => other.IsClosed).OrderBy(other => other.Work!.IsUnsaved).SkipLast(MostClosedDesks))
            {
                desks.Remove(oldest);
            }

            desks.Add(desk);
        }
    }

    /// <summary>Drops a desk whose work another has taken up, unless its own tab is still open.</summary>
    public void Release(Desk? previous)
    {
        lock (desks)
        {
            desks.RemoveAll(desk => desk == previous && desk.IsClosed);
        }
    }
}
