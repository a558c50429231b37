using System.Collections;
using MinimalistGrammar.Evaluation;
using MinimalistGrammar.Formats;
using MinimalistGrammar.Formats.Corpora;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Binding;

/// <summary>
/// Turns whatever a user may pass into the engine's objects. It runs inside the cmdlet rather than as a transformation
/// attribute, so that a fault in a file is reported like any other, and Ctrl+C stops the reading.
/// </summary>
internal sealed class Arguments(Paths paths, ReadOptions options)
{
    private readonly Rows _rows = new(options);

    /// <summary>Reads rows of which only the utterance matters, so that no fault elsewhere in them does.</summary>
    private readonly Rows _utteranceRows = new(
        options with
        {
            Columns = new Dictionary<Role, ColumnChoice> { [Role.Meaning] = new(""), [Role.Tag] = new("") },
        }
    );

    /// <summary>A lexicon, the path of one, or anything that has one, such as a learning result or its steps.</summary>
    public Lexicon ToLexicon(object? argument) =>
        Unwrap(argument) switch
        {
            Lexicon lexicon => lexicon,
            string or FileSystemInfo or PathInfo => LexiconFile.Read(paths.Single(ToText(argument)), options),
            IList and [var only] => ToLexicon(only),
            { } owner when Member(owner, "Lexicon") is Lexicon lexicon => ToLexicon(lexicon),
            var other => throw Unexpected(other, "a lexicon, a learning result or a path"),
        };

    /// <summary>Pairs, paths of corpora, objects or hashtables with a pair's keys, and lists of these.</summary>
    public IReadOnlyList<Pair> ToPairs(object? argument) =>
        Unwrap(argument) switch
        {
            string or FileSystemInfo or PathInfo =>
            [
                .. paths.Named(ToText(argument)).SelectMany(file => CorpusFile.Read(file, options)),
            ],
            IEnumerable items and not IDictionary => [.. items.Cast<object>().SelectMany(ToPairs)],
            var other => PairsOf(other, _rows) ?? throw Unexpected(other, "pairs or the path of a corpus"),
        };

    /// <summary>Signs, their lines, lexicons, and lists of these.</summary>
    public static IReadOnlyList<Sign> ToSigns(object? argument) =>
        Unwrap(argument) switch
        {
            Sign sign => [sign],
            string line => [MgNotation.ParseSign(line)],
            Lexicon lexicon => lexicon.Signs,
            IEnumerable items and not IDictionary => [.. items.Cast<object>().SelectMany(ToSigns)],
            var other => throw Unexpected(other, "a sign or a line such as 'the :: =n d'"),
        };

    /// <summary>A term, its text, or anything that has a meaning, such as a pair or a derivation.</summary>
    public static Term ToTerm(object? argument) =>
        Unwrap(argument) switch
        {
            Term term => term,
            string or ValueType => Term.Parse(ToText(argument)),
            { } owner when Member(owner, nameof(Pair.Meaning)) is (Term or string) and var meaning => ToTerm(meaning),
            var other => throw Unexpected(other, "a term, its text, or a pair with a meaning"),
        };

    /// <summary>The meaning that a pair or a row comes with; null for plain text, and where the field is blank.</summary>
    public Term? MeaningOf(object item) => ToPair(Unwrap(item), _rows)?.Meaning;

    /// <summary>Text, or anything that has an utterance, such as a pair or a derivation.</summary>
    public string ToUtterance(object? argument) =>
        Unwrap(argument) switch
        {
            string text => text,
            ValueType => ToText(argument),
            var other => ToPair(other, _utteranceRows)?.Utterance
                ?? throw Unexpected(other, "an utterance, or a pair that has one"),
        };

    /// <summary>The items of a list; anything else is its own only item.</summary>
    public static IEnumerable<object> Each(object argument) =>
        Unwrap(argument) is IEnumerable items and not (string or IDictionary) ? items.Cast<object>() : [argument];

    /// <summary>The object itself, without PowerShell's wrapper. A custom object is nothing but its wrapper.</summary>
    public static object? Unwrap(object? argument) =>
        argument is not PSObject wrapper ? argument
        : wrapper.BaseObject is PSCustomObject ? Rehydrator.Revive(wrapper)
        : wrapper.BaseObject;

    /// <summary>A property or key of a row, as text.</summary>
    public static string Field(object row, string name) => ToText(Member(row, name) ?? throw Lacking(row, name));

    public static InputException Unexpected(object? value, string expected) =>
        new(
            $"Expected {expected}, but got {(value is null ? "$null" : $"a {value.GetType().Name}: {ToText(value)}")}."
        );

    /// <summary>As PowerShell converts: culture-invariant, and a number such as 007 as it was typed.</summary>
    public static string ToText(object? argument) => LanguagePrimitives.ConvertTo<string>(argument);

    public static object? Member(object owner, string name) =>
        Unwrap(Unwrap(owner) is IDictionary table ? table[name] : PSObject.AsPSObject(owner).Properties[name]?.Value);

    private static InputException Lacking(object row, string name)
    {
        var names = Unwrap(row) is IDictionary table
            ? table.Keys.Cast<object>().Select(ToText)
            : PSObject.AsPSObject(row).Properties.Select(property => property.Name);
        return Spelling.Nearest(name, names) is { } nearest && !Spelling.AreAlike(nearest, name)
            ? new($"Expected a row with the property '{name}'. The nearest that it has is '{nearest}'.")
            : Unexpected(row, $"a row with the property '{name}'");
    }

    private static Pair? ToPair(object? item, Rows rows) =>
        PairsOf(item, rows) is var pairs && pairs is [_, _]
            ? throw new InputException(
                "This row is a minimal pair, and so two utterances. Read it with Import-MgCorpus."
            )
            : pairs?[0];

    /// <summary>Null for what is no record.</summary>
    private static Pair[]? PairsOf(object? item, Rows rows) =>
        item switch
        {
            Pair pair => [pair.Further.Count > 0 ? Rows.WithProperties(pair) : pair],
            Derivation derivation => [derivation.ToPair()],
            Result result => [result.Pair],
            null or string or ValueType or FileSystemInfo or (IEnumerable and not IDictionary) => null,
            _ when item.GetType().Assembly == typeof(Pair).Assembly => null,
            _ => rows.ToPairs(item),
        };
}
