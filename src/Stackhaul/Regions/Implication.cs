namespace Stackhaul.Regions;

/// <summary>
/// Drops implied conditions among sums over any sets. A <see cref="Polytope"/> takes only two families of sets that do not cross,
/// so each question is put to as many of the conditions as fit. What is dropped is truly implied; a rare implied one stays.
/// </summary>
internal sealed class Implication(Amounts amounts, Effort effort)
{
    // The work grows with the cube of the number of conditions.
    private const int MostCompared = 24;

    /// <summary>
    /// Conditions that all hold, less those that the rest imply wherever one of <paramref name="any"/> holds, if there is one.
    /// </summary>
    public List<SetSum> NeededOfAll(List<SetSum> all, List<SetSum> any) => all.Count + any.Count > MostCompared ? all : Without(
        all,
        (tested, others) =>
            any.Count == 0 ? Contradict([tested.Broken()], others) : any.TrueForAll(given => Contradict([tested.Broken(), given], others)));

    /// <summary>Conditions of which one holds, less those that never hold alone where <paramref name="all"/> do.</summary>
    public List<SetSum> NeededOfAny(List<SetSum> all, List<SetSum> any) => all.Count + any.Count > MostCompared ? any : Without(
        any,
        (tested, others) => Contradict([tested], [.. others.Select(other => other.Broken()), .. all]));

    private static List<SetSum> Without(List<SetSum> conditions, Func<SetSum, List<SetSum>, bool> isNeedless)
    {
        List<SetSum> kept = [.. conditions];
        for (int index = kept.Count - 1; index >= 0; index--)
        {
            SetSum tested = kept[index];
            kept.RemoveAt(index);
            if (!isNeedless(tested, kept))
            {
                kept.Insert(index, tested);
            }
        }

        return kept;
    }

    /// <summary>Whether two sets share a source, and each has one that the other lacks.</summary>
    private static bool Cross(SetSum one, SetSum other)
    {
        (bool shared, bool onlyOne, bool onlyOther) = (false, false, false);
        for (int source = 0; source < one.Signs.Length; source++)
        {
            (bool inOne, bool inOther) = (one.Signs[source] != 0, other.Signs[source] != 0);
            (shared, onlyOne, onlyOther) = (shared || (inOne && inOther), onlyOne || (inOne && !inOther), onlyOther || (inOther && !inOne));
        }

        return shared && onlyOne && onlyOther;
    }

    /// <summary>As many of the conditions as fit in two families, the first ones first.</summary>
    private static List<SetSum> Fitting(IEnumerable<SetSum> conditions)
    {
        List<SetSum>[] families = [[], []];
        foreach (SetSum condition in conditions.Distinct())
        {
            Array.Find(families, family => !family.Exists(member => Cross(member, condition)))?.Add(condition);
        }

        return [.. families[0], .. families[1]];
    }

    /// <summary>
    /// Whether no leftover keeps all of these conditions, as far as can be told with each of the others put first in turn.
    /// </summary>
    private bool Contradict(SetSum[] leading, List<SetSum> others) =>
        others.DefaultIfEmpty(leading[0]).Any(first => new Polytope(amounts, Fitting([.. leading, first, .. others]), effort).IsEmpty);
}
