namespace MinimalistGrammar.Learning.Grammar;

/// <summary>Every number of the strategy. None belongs to a language: they say what a description costs, and how far a search goes.</summary>
internal static class Priors
{
    // Costs, in bits.

    /// <summary>A letter of an alphabet of some twenty.</summary>
    public const double Letter = 4.5;

    /// <summary>A feature, a constant, a variable or a morpheme: one of some thirty that could stand there.</summary>
    public const double Symbol = 5;

    /// <summary>Each kind of mistake is made in about one pair of a hundred.</summary>
    public const double Leak = 7;

    /// <summary>A sign apart from its letters: about three features, each one of some thirty.</summary>
    public const double Sign = 15;

    /// <summary>An attribute in the brackets of a feature.</summary>
    public const double Bracket = 3;

    /// <summary>A class of words or a value of an attribute: one more name to choose from.</summary>
    public const double Class = 4;

    /// <summary>An attribute: which of some hundred circumstances it states.</summary>
    public const double Attribute = 7;

    /// <summary>Handing an attribute from one phrase to another: a bracket on both.</summary>
    public const double Link = 6;

    /// <summary>An absence that chance would give less than once in a thousand times is a rule.</summary>
    public const double Significant = 10;

    /// <summary>With so many bits left to say how a meaning is put, it has a thousand wordings.</summary>
    public const double FreeWording = 10;

    /// <summary>How many choices the adaptive code imagines before the first. Few, for most choices in a grammar are fixed.</summary>
    public const double Concentration = 1;

    // Shares, for what is read off a corpus before there is a grammar to score.

    public const double Some = 0.2;
    public const double Most = 0.5;

    /// <summary>All, but for the mistakes that any corpus has.</summary>
    public const double NearlyAll = 0.9;

    /// <summary>An alignment below this probability may have the rarer of two orders wrong, and waits for the grammar.</summary>
    public const double Sure = 0.95;

    /// <summary>The count of a rule that no sentence has used, but that must be possible.</summary>
    public const double Unheard = 0.1;

    /// <summary>In real speech, a rule with fewer uses costs about as much as its sentences do, and is as often a mistake.</summary>
    public const int Recurrence = 3;

    /// <summary>A class with so many words has more.</summary>
    public const int OpenClass = 8;

    // Witnesses. What a word is used to say depends on the topic, so repeating it proves less and less.

    /// <summary>Enough for three names to differ from three pronouns.</summary>
    public const double WordWitnesses = 60;

    /// <summary>Enough for one operator to make a class of its own.</summary>
    public const double FrameWitnesses = 400;

    /// <summary>In real speech, where the topic changes slowly: enough to tell nouns from names, and not toys from tools.</summary>
    public const double UsageWitnesses = 20;

    /// <summary>Beyond those, evidence grows by this power of the uses, so that the commonest function words can stand apart.</summary>
    public const double UsageGrowth = 0.3;

    // Searches. More of each changed nothing on the languages tried.

    public const int ClusteringPasses = 2;
    public const int ClassRounds = 4;
    public const int AlignmentRounds = 16;
    public const int AlignmentBeam = 24;
    public const int LeftoverPasses = 2;
    public const int CuttingRounds = 3;
    public const int PlaceRounds = 8;

    /// <summary>A grammar is learned from about so many sentences, and from more only where they bring something new.</summary>
    public const int Sample = 3000;

    /// <summary>How often a word is to occur in the sample.</summary>
    public const int Hearings = 6;

    /// <summary>The steps of a search, for each pair and so many more. A regular grammar parses a pair in about a thousand.</summary>
    public const long StepsPerPair = 30_000;

    public const int SparePairs = 200;

    // Questions.

    /// <summary>If so many meet no punishment, fewer than one pair in a hundred is wrong, nineteen times in twenty.</summary>
    public const int QuestionsPerRound = 300;

    /// <summary>So many punishments show enough faults to mend before going on.</summary>
    public const int PunishmentsPerRound = 30;

    /// <summary>A round leaves questions for so many of its size, itself included: what it finds must be tried in turn.</summary>
    public const int RoundsAhead = 3;

    public const int Questions = 1500;

    /// <summary>Beside a round's trials, a quarter as many questions go to what the exclusions forbid.</summary>
    public const int ProbesPerRound = QuestionsPerRound / 4;

    /// <summary>So many more pairs are drawn than asked, to find probes for exclusions that seldom apply.</summary>
    public const int DrawsPerQuestion = 10;

    /// <summary>
    /// Once so many punishments need an attribute each, or two cost endorsed pairs, questions do more harm than good: each
    /// attribute multiplies the compiled grammar.
    /// </summary>
    public const int Strain = 4;

    /// <summary>A grammar that needs so many exclusions is wrong at its base, and more of them only make it slow.</summary>
    public const int Exclusions = 20;
}
