BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'Rename-MgFeature' {
    It 'warns where merged licensees moved differently' {
        $lexicon = New-MgLexicon 'movement = {wh: base}', 'a :: =d +wh +k c' | Rename-MgFeature wh k -WarningVariable warning 3> $null

        "$($lexicon.Signs[0].Features)" | Should -Be '=d +k +k c'
        $warning | Should -BeLike "*That of 'k' now holds*"
    }

    It 'ends the command at an unknown name, so that an assignment loses nothing' {
        $lexicon = Import-MgLexicon $Lex

        { $lexicon | Rename-MgFeature prad x -ErrorAction Continue } | Should -Throw "*Did you mean 'pred'*"
    }
}
