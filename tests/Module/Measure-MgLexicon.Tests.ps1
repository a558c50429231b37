BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $Pairs = 'the rat eats cheese', 'the rat um eats cheese' | ForEach-Object { @{ Utterance = $_; Meaning = 'eat(cheese)(rat)' } }
}

Describe 'Measure-MgLexicon' {
    It 'takes the lexicon or the corpus from the pipeline' {
        $score = Import-MgLexicon $Lex | Measure-MgLexicon -Corpus $Pairs

        $score.Bits | Should -Be ([Math]::Round($score.LexiconBits + $score.CorpusBits, 2))
        $score.Unexplained.Utterance | Should -Be 'the rat um eats cheese'
        ($Pairs | Measure-MgLexicon -Lexicon $Lex).Bits | Should -Be $score.Bits
    }

    It 'measures a lexicon alone' {
        $score = Import-MgLexicon $Lex | Measure-MgLexicon

        $score.CorpusBits | Should -Be 0
        $score.Bits | Should -BeGreaterThan 0
        (Measure-MgLexicon -Lexicon $Lex).Bits | Should -Be $score.Bits
    }

    It 'warns of the rows that do not count' {
        $score = Measure-MgLexicon @{ Utterance = 'the rat' } -Lexicon $Lex -WarningVariable warnings -WarningAction SilentlyContinue

        "$warnings" | Should -BeLike '*do not count: 1 of 1.'
        $score.CorpusBits | Should -Be 0
    }
}
