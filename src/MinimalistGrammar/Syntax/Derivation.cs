using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax.Cues;
using MinimalistGrammar.Syntax.Glosses;
using Newtonsoft.Json;

namespace MinimalistGrammar.Syntax;

/// <summary>One way in which a lexicon pairs an utterance with a meaning.</summary>
public sealed class Derivation
{
    private readonly Expression _tree;

    internal Derivation(Expression tree, string[]? skipped = null) =>
        (_tree, Skipped) = (tree, skipped is null ? [] : Array.AsReadOnly(skipped));

    /// <summary>The utterance as the signs spell it; as it was heard, if it was read with cues.</summary>
    public string Utterance => field ??= Heard ?? _tree.Writing.Spell(_tree.HeadMorphemes());

    public Term Meaning => _tree.Meanings[0];

    /// <summary>The product of the weights of the signs.</summary>
    public double Weight => Signs.Aggregate(1.0, (product, sign) => product * sign.Weight);

    /// <summary>From 0 to 1: how far the meaning can be trusted as the reading of its utterance. It is 1 for a production.</summary>
    public double Confidence => Trust?.Invoke(this) ?? 1;

    /// <summary>What the cues added to this reading, the most first. It is empty if signs alone gave it.</summary>
    [JsonIgnore]
    public IReadOnlyList<Cue> Cues => field ??= (Reasons?.Invoke() ?? []).Frozen();

    /// <summary>The result of each rule, bottom up.</summary>
    [JsonIgnore]
    public IReadOnlyList<Expression> Steps => field ??= Tree.BottomUp().FindAll(node => node.Sign is null).AsReadOnly();

    [JsonIgnore]
    public Expression Tree => field ??= _tree.HasValues ? _tree.Settled(_tree.Values) : _tree;

    /// <summary>The sign at each leaf, a head before the phrases that it takes.</summary>
    [JsonIgnore]
    public IReadOnlyList<Sign> Signs =>
        field ??= _tree.BottomUp().Select(node => node.Sign).OfType<Sign>().Reverse().Frozen();

    /// <summary>The words that a tolerant parse passed over.</summary>
    public IReadOnlyList<string> Skipped { get; }

    /// <summary>The unknown words whose class and meaning a tolerant parse guessed, or the constants for which a tolerant production made a stem.</summary>
    public IReadOnlyList<string> Guessed { get; private init; } = Array.Empty<string>();

    /// <summary>Each word of the utterance, cut into its morphemes: <c>ev-ler-im</c>.</summary>
    public string Morphemes => string.Join(' ', Interlinear.Words.Select(word => word.Morphemes));

    /// <summary>The gloss of each word of the utterance, by the Leipzig rules: <c>house-PL-1SG</c>.</summary>
    public string Gloss => string.Join(' ', Interlinear.Words.Select(word => word.Gloss));

    internal Interlinear Interlinear => field ??= new(Tree, Heard);

    /// <summary>The number of its morphemes.</summary>
    internal int Length => _tree.Length;

    internal string? Heard { get; init; }

    internal Func<Derivation, double>? Trust { get; init; }

    internal Func<IEnumerable<Cue>>? Reasons { get; init; }

    internal Derivation Trusted(Func<Derivation, double> trust) => new(_tree, [.. Skipped]) { Trust = trust };

    internal Derivation Guessing(IReadOnlyList<string> words, double trust) =>
        new(_tree, [.. Skipped]) { Guessed = words, Trust = _ => Confidence * trust };

    internal Pair ToPair() => new(Utterance, Meaning);

    public override string ToString() => ToPair().ToString();
}
