namespace System.Threading;

/// <summary>Stands in for the class of .NET 9.</summary>
internal sealed class Lock
{
    private readonly object _monitor = new();

    public void Enter() => Monitor.Enter(_monitor);

    public void Exit() => Monitor.Exit(_monitor);

    public Scope EnterScope()
    {
        Enter();
        return new Scope(_monitor);
    }

    public readonly ref struct Scope(object monitor)
    {
        public void Dispose() => Monitor.Exit(monitor);
    }
}
