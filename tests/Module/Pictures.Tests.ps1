BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $derivation = Invoke-MgParse 'the mouse eats cheese' -Lexicon $Lex
}

Describe 'Format-MgDerivation' {
    It "has the paper's indices and its 13 steps" {
        $derivation | Format-MgDerivation | Should -BeLike '*ε, eat, cheese (11111, 110, 11110)*'
        [regex]::Matches(($derivation | Format-MgDerivation -View Proof), '\(\d+\) (\S+)').Groups.Where({ $_.Name -eq 1 }).Value -join ' ' |
            Should -Be 'merge-1 merge-3 merge-3 move-1 λ-app. merge-3 merge-1 move-1 λ-app. λ-app. move-1 λ-app. merge-1'
    }

    It 'takes labels as a hashtable or as text, and then draws the X-bar tree' {
        $derivation | Format-MgDerivation -Label @{ t = 'Infl' }, 'pred=vP' | Should -MatchExactly '(?s)InflP.*Infl′.*vP.*v′'
    }

    It 'refuses <Options>' -ForEach @(
        @{ Options = '-View Proof -Copies'; Message = '-Copies does not go with -View Proof*' }
        @{ Options = '-View Derived -Compact'; Message = '-Compact does not go with -View Derived*' }
        @{ Options = '-MemoryLoad -Format Html'; Message = '*-MemoryLoad does not go with*' }
        @{ Options = '-View Gloss -Format Conllu'; Message = '*It does with -View Dependency*' }
        @{ Options = '-View Gloss -Show Features'; Message = '-Show does not go with -View Gloss*' }
        @{ Options = '-Label T'; Message = 'Expected labels*' }
        @{ Options = '-Label t='; Message = "*'t' is empty*" }
    ) {
        { & ([scriptblock]::Create("`$derivation | Format-MgDerivation $Options")) } | Should -Throw $Message
    }

    It 'warns of triangles and labels that have no place' {
        $null = $derivation | Format-MgDerivation -Triangle DP, 'the rat' -Label 'T=I' -WarningVariable warnings 3> $null

        $warnings | Should -HaveCount 2
        $warnings[1] | Should -BeLike "*'the rat'*"
    }
}

Describe 'Export-MgDerivation' {
    It 'writes the format that the extension names: <Extension>' -ForEach @(
        @{ Extension = 'svg'; Start = '<svg' }, @{ Extension = 'tex'; Start = '\documentclass' }
        @{ Extension = 'dot'; Start = 'digraph' }, @{ Extension = 'json'; Start = '{' }, @{ Extension = 'html'; Start = '<!DOCTYPE' }
    ) {
        $derivation | Export-MgDerivation "TestDrive:/tree.$Extension" -View XBar

        (Get-Content "TestDrive:/tree.$Extension" -Raw).StartsWith($Start) | Should -BeTrue
    }

    It 'writes all derivations to a treebank, as Format-MgDerivation does' {
        $derivation, $derivation | Export-MgDerivation TestDrive:/all.conllu -Label d=nsubj -WarningAction Stop

        $lines = Get-Content TestDrive:/all.conllu
        $lines -match "^1`tthe`t.*`t3`tnsubj`t" | Should -HaveCount 2
        ($derivation, $derivation | Format-MgDerivation -Format Conllu -Label d=nsubj) -split "`n" | Should -Be $lines
    }

    It 'refuses another extension' {
        { $derivation | Export-MgDerivation TestDrive:/tree.png } | Should -Throw '*.svg*'
    }
}
