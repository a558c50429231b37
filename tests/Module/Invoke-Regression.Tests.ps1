BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $script = "$Root/scripts/Invoke-Regression.ps1"
    $common = @{ Corpus = "$Examples/umps.yaml"; Baseline = "$Data/formats/baseline-1.json" }
}

Describe 'Invoke-Regression.ps1' {
    It 'passes on a stored baseline, and writes the same one' {
        & $script -Lexicon $Lex @common | Should -Be '3 of 5 passed (60%)'
        $LASTEXITCODE | Should -Be 0

        & $script -Lexicon $Lex -Corpus $common.Corpus -Baseline TestDrive:/new.json -UpdateBaseline
        Get-Content TestDrive:/new.json | Should -Be (Get-Content $common.Baseline)
    }

    It 'exits with <Code> and prints <Heading>' -ForEach @(
        @{ Change = { $input | Remove-MgSign rat }; Code = 1; Heading = 'Newly failing (1):' }
        @{ Change = { $input | Add-MgSign 'carrot :: n -k :: carrot' }; Code = 0; Heading = 'Newly passing (1):' }
        @{ Change = { $input | Add-MgSign 'rat :: n :: traitor' }; Code = 0; Heading = 'Readings changed (1):' }
    ) {
        & $script -Lexicon (Import-MgLexicon $Lex | & $Change) @common | Should -Contain $Heading
        $LASTEXITCODE | Should -Be $Code
    }

    It 'lists the pairs that the corpus has lost' {
        $output = & $script -Lexicon $Lex -Corpus (Import-MgCorpus $common.Corpus | Select-Object -Skip 1) -Baseline $common.Baseline

        $output[0, 1] | Should -Be 'No longer in the corpus (1):', '  the mouse eats cheese ↦ eat(cheese)(mouse)'
    }

    It 'warns where <_> differs from the baseline' -ForEach 'Best', 'Tolerant' {
        $option = @{ $_ = $true }
        $own = @{ Lexicon = $Lex; Corpus = $common.Corpus; Baseline = "TestDrive:/$_.json" }
        & $script @own @option -UpdateBaseline

        "$(& $script -Lexicon $Lex @common @option 3>&1)" | Should -BeLike "*does not record -$_*"
        "$(& $script @own 3>&1)" | Should -BeLike "*was made with -$_*"
        "$(& $script @own @option 3>&1)" | Should -Not -BeLike '*baseline*'
    }

    It 'refuses a baseline whose verdicts have become text' {
        (Get-Content $common.Baseline) -replace 'false', '"false"' | Set-Content TestDrive:/text.json

        "$(& $script -Lexicon $Lex -Corpus $common.Corpus -Baseline TestDrive:/text.json 2>&1)" | Should -BeLike '*neither true nor false*'
    }

    It 'writes a baseline through a link' -Skip:$IsWindows {
        $link = New-Item $TestDrive/link.json -ItemType SymbolicLink -Value (Copy-Item $common.Baseline $TestDrive/real.json -PassThru)

        & $script -Lexicon $Lex -Corpus @{ Utterance = 'new' } -Baseline $link -UpdateBaseline

        Get-Content $TestDrive/real.json -Raw | Should -BeLike '*"new"*'
    }

    It 'exits with 1 on any failure without a baseline, and writes its report' {
        & $script -Lexicon $Lex -Corpus $common.Corpus -ReportPath TestDrive:/report.xml

        $LASTEXITCODE | Should -Be 1
        ([xml] (Get-Content TestDrive:/report.xml -Raw)).testsuites.failures | Should -Be 2
    }

    It 'exits with 2 on a bad <_>' -ForEach 'Lexicon', 'Corpus', 'Baseline' {
        $arguments = $common + @{ Lexicon = $Lex }
        $arguments[$_] = "$Root/README.md"

        & $script @arguments 2>&1 | Should -BeOfType ([Management.Automation.ErrorRecord])
        $LASTEXITCODE | Should -Be 2
    }
}
