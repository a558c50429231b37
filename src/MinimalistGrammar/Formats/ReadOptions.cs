using System.Text;
using MinimalistGrammar.Formats.Corpora;

namespace MinimalistGrammar.Formats;

/// <summary>What every reader of files can be told.</summary>
internal sealed record ReadOptions
{
    public static ReadOptions Default { get; } = new();

    /// <summary>The encoding of a file without a byte-order mark; detected if null.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Hears of whatever was guessed or left out.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>Hears of each faulty record in a linguist's file, and the rest is read. If null, the first is thrown.</summary>
    public Action<InputException>? Reject { get; init; }

    /// <summary>Hears of what a corpus's file holds beside its pairs, and would lose if it were written again.</summary>
    public Action<string>? PassOver { get; init; }

    /// <summary>The columns of a corpus that are not to be found by their usual names.</summary>
    public IReadOnlyDictionary<Role, ColumnChoice> Columns { get; init; } = new Dictionary<Role, ColumnChoice>();

    /// <summary>The sheet of a workbook, or the list in a JSON object, that holds the corpus.</summary>
    public string? Sheet { get; init; }

    public CancellationToken Cancellation { get; init; }
}
