BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $mine = New-MgLexicon 'so :: =c c :: f', 'a :: c :: a', 'b :: c :: b'
    $yours = New-MgLexicon 'so :: =c c :: f', 'a :: c :: a', 'b :: c :: z', 'c :: c :: c'
}

Describe 'Compare-MgLexicon -ByLanguage' {
    It 'gives pairs with their side, shortest first' {
        $pairs = $yours | Compare-MgLexicon $mine -ByLanguage -First 4

        $pairs.ForEach({ "$($_.SideIndicator) $_" }) | Should -Be '<= b ↦ b', '=> b ↦ z', '=> c ↦ c', '<= so b ↦ f(b)'
        ($pairs | Test-MgCorpus -Lexicon $mine).Passed | Should -Be $true, $false, $false, $true
    }

    It 'keeps to the pairs of a corpus, and leaves these as they are' {
        Set-Content TestDrive:/some.tsv "utterance`tmeaning`tnote", "a`ta`t", "so c`tf(c)`tnew", "b`t`t"
        $corpus = Import-MgCorpus TestDrive:/some.tsv

        $pairs = Compare-MgLexicon $mine $yours -ByLanguage -Corpus $corpus

        $pairs.ForEach({ "$($_.SideIndicator) $_" }) | Should -Be '=> so c ↦ f(c)', '<= b ↦ b', '=> b ↦ z'
        $pairs[0].note | Should -Be new
        $corpus | Get-Member SideIndicator | Should -BeNullOrEmpty
    }

    It 'is needed for its options' {
        { Compare-MgLexicon $mine $yours -First 1 } | Should -Throw '*only with -ByLanguage*'
    }
}
