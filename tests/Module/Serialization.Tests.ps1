BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'Objects that leave the process' {
    It 'come back from Clixml as they were' {
        $result = Start-MgLearning $Examples/umps.yaml
        $objects = $result, $result.Steps[1], $result.Lexicon, $result.Lexicon.Signs[0], (ConvertTo-MgTerm 'λx.f(x)'),
            (Import-MgCorpus $Examples/umps.yaml)[-1], (Test-MgCorpus $Examples/umps.yaml -Lexicon $Lex)[0]
        $objects | Export-Clixml TestDrive:/objects.xml

        $back = Import-Clixml TestDrive:/objects.xml

        $back.ForEach({ $_.GetType().Name }) | Should -Be $objects.ForEach({ $_.GetType().Name })
        $back | Out-String | Should -BeExactly ($objects | Out-String)
    }

    It 'open as they were stored with the first release' {
        $result = Import-Clixml $Data/formats/result-1.clixml

        $result | Test-MgUtterance 'the rats eat carrot' | Should -BeTrue
        $result.Steps[0].Heard.Utterance | Should -Be 'the mouse eats cheese'
    }

    It 'keep their sound rules' {
        Import-MgLexicon $Examples/spanish.mg | Export-Clixml TestDrive:/spanish.xml

        (Import-Clixml TestDrive:/spanish.xml | Invoke-MgProduction 'know(the(judge))(i)').Utterance | Should -Be 'yo conozco al juez'
    }

    It 'go to a job and come back' {
        $lexicon = Import-MgLexicon $Lex

        $pairs = Start-Job { Import-Module $using:Manifest; $using:lexicon | Get-MgLanguage } | Receive-Job -Wait -AutoRemoveJob

        $pairs[0].Meaning -eq 'eat(cheese)(mouse)' | Should -BeTrue
        $pairs[0] | Should -BeOfType ([MinimalistGrammar.Syntax.Pair])
    }
}

Describe 'ConvertTo-Json' {
    It 'writes the text of the meaning, and no warning, for <Count> of <Kind>' -ForEach @(
        foreach ($count in 1, 2) {
            @{ Count = $count; Kind = 'pairs'; Make = { $input } }
            @{ Count = $count; Kind = 'derivations'; Make = { $input | Invoke-MgParse -Lexicon $Lex } }
        }
    ) {
        $json = Get-MgLanguage -Lexicon $Lex -First $Count | & $Make | ConvertTo-Json -WarningAction Stop

        @(ConvertFrom-Json $json)[0].Meaning.Text | Should -Be 'eat(cheese)(mouse)'
    }

    It 'writes the steps, tree and signs of a derivation, which stay live objects everywhere else' {
        $derivation = Invoke-MgParse 'the rat eats cheese' -Lexicon $Lex

        $json = $derivation, $derivation | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json

        $json[1].Steps.Rule | Should -Be $derivation.Steps.Rule
        $json[1].Tree.Head.Meaning | Should -Be 'eat(cheese)(rat)'
        $json[1].Signs[1].Features | Should -Be '=pred +f +k t'
        ($derivation | Get-Member Steps, Tree, Signs).Count | Should -Be 3
        ($derivation | Select-Object *).Tree | Should -BeOfType ([MinimalistGrammar.Syntax.Expression])
        ($derivation | ConvertTo-Csv | ConvertFrom-Csv).Tree | Should -Be "$($derivation.Tree)"
    }
}

Describe 'Every list that an object has' {
    It 'can be indexed and cannot be changed' {
        $result = Start-MgLearning $Examples/umps.yaml -Strategy Paper
        $derivation = Invoke-MgParse 'the rat eats cheese' -Lexicon $Lex
        $objects = $result, $result.Steps[2], $result.Lexicon, $derivation, $derivation.Steps[2], $derivation.Meaning,
            (Import-MgExperiment $Examples/experiment.yaml)[0], (Test-MgCorpus $Examples/umps.yaml -Lexicon $Lex)[0]

        foreach ($list in $objects.ForEach({ $_.psobject.Properties }).Where({ $_.TypeNameOfValue -like '*IReadOnlyList*' -and $_.Value.Count })) {
            $items = $list.Value
            $items[0] | Should -Be ($items | Select-Object -First 1) -Because $list.Name
            { $items[0] = $items[0] } | Should -Throw -Because $list.Name
        }
    }
}
