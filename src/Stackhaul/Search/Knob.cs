namespace Stackhaul.Search;

internal static class Knob
{
    public static int Get(string name, int usual) => int.TryParse(Environment.GetEnvironmentVariable("K_" + name), out int value) ? value : usual;
}
