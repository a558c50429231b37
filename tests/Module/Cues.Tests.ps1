BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'A lexicon with cues' {
    BeforeAll {
        $table = Join-Path $Examples commands.csv
        $commands = (Start-MgLearning -Corpus $table -Strategy Commands).Lexicon
    }

    It 'shows the confidence of a reading' {
        $commands | Invoke-MgParse 'turn the lights on' | Out-String | Should -Match '(?s)Confidence.*turn_on +[01]\.\d\d'
    }

    It 'says that a trace goes by the signs alone' {
        { $commands | Trace-MgParse 'please kill the hall lamp' -ErrorAction Stop } | Should -Throw '*Only cues read it*'
    }

    It 'refuses in one error to have its weights fitted' {
        $commands | Optimize-MgLexicon -Corpus $table -ErrorVariable failures -ErrorAction SilentlyContinue | Should -BeNullOrEmpty

        "$failures" | Should -BeExactly 'The lexicon reads with cues, and not by the weights of its signs. Start-MgLearning -Lexicon trains the cues.'
    }

    It 'continues its wordings, and says so once' {
        $next = 'turn the', 'clear the' | Get-MgContinuation -Lexicon $commands -WarningVariable warnings -WarningAction SilentlyContinue

        $next.Word | Should -Be 'lights', 'shopping'
        $warnings.Count | Should -Be 1
    }
}

Describe 'Importing the module' {
    It 'warns where .NET has no data on languages' {
        Invoke-NewShell { "$(Import-Module $Root/MinimalistGrammar.psd1 3>&1)" } @{ DOTNET_SYSTEM_GLOBALIZATION_INVARIANT = '1' } |
            Should -Match 'invariant globalization'
    }
}
