using MinimalistGrammar.PowerShell.Commands.Files;

namespace MinimalistGrammar.PowerShell.Commands;

/// <summary>A cmdlet that reads files. A bad file is an error, and the others are still read.</summary>
/// <remarks>Derived cmdlets name <c>nameof(Path)</c> as their default parameter set.</remarks>
public abstract class ImportCmdlet : MgCmdlet
{
    private readonly Reading _reading = new();

    private protected ImportCmdlet() { }

    [Parameter(
        Mandatory = true,
        Position = 0,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true,
        ParameterSetName = nameof(Path)
    )]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>What one file holds, given its full path.</summary>
    private protected abstract IEnumerable<object> Import(string file);

    private protected sealed override void Process()
    {
        var isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (var path in isLiteral ? LiteralPath : Path)
        {
            foreach (var file in Try(path, () => isLiteral ? [Paths.Existing(path)] : Paths.Matching(path)))
            {
                foreach (var item in Try(file, () => Import(file)))
                {
                    _reading.Emits(Arguments.Unwrap(item)!);
                    WriteObject(item);
                }
            }
        }
    }

    private protected sealed override void Reject(InputException fault)
    {
        _reading.Fails(fault.Place!.File);
        base.Reject(fault);
    }

    private List<T> Try<T>(string path, Func<IEnumerable<T>> read)
    {
        List<T> items = [];
        Attempt(path, () =>
        {
            try
            {
                items = [.. read()];
            }
            // A script that handles the error for a missing file takes that file to be optional.
            catch (Exception error) when (error is not FileNotFoundException || !IsBound("ErrorAction"))
            {
                _reading.Fails(path);
                throw;
            }
        });
        return items;
    }
}
