BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'Trace-MgSound' {
    It 'makes one table of what the pipeline brings, and goes on after a word that does not parse' {
        $rows = 'Gäste', 'Gaste', 'Hunde' | Trace-MgSound -Lexicon $Data/sounds/umlaut.yaml -ErrorVariable errors -ErrorAction SilentlyContinue

        $rows.Rule | Should -Be 'underlying', 'Back -> Fronted / _ C* + E', 'E -> e', 'written'
        $rows[1].Forms | Should -Be '#Gäst+E#', '—'
        $errors.Count | Should -Be 1
    }

    It 'traces the derivation that it is given, and not the best one of its utterance' {
        $lexicon = New-MgLexicon 'rules = X -> 0', 'a :: c :: one', 'aX :: c :: two :: 0.5'

        ($lexicon | Invoke-MgParse a | Trace-MgSound -Lexicon $lexicon)[0].Forms | Should -Be '#a#', '#aX#'
    }

    It 'stars a form that keeps an abstract segment' {
        $lexicon = New-MgLexicon 'rules = A -> a / a _', 'e :: n', '-A :: n~> c'

        ($lexicon | Trace-MgSound 'e -A')[-1].Forms | Should -Be '*eA'
    }
}
