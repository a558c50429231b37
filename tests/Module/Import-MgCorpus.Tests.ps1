BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'Import-MgCorpus' {
    It 'gives back the same pairs from <_>' -ForEach 'yaml', 'tsv', 'csv', 'json', 'jsonl', 'xlsx' {
        $pairs = Import-MgCorpus $Examples/umps.yaml
        $pairs | Export-MgCorpus "TestDrive:/copy.$_"

        Import-MgCorpus "TestDrive:/copy.$_" | Should -Be $pairs
    }

    It 'takes an encoding' {
        Set-Content TestDrive:/russian.tsv "кошка спит`tsleep(cat)" -Encoding windows-1251

        { Import-MgCorpus TestDrive:/russian.tsv -ErrorAction Stop } | Should -Throw '*-Encoding*'
        (Import-MgCorpus TestDrive:/russian.tsv -Encoding windows-1251).Utterance | Should -Be 'кошка спит'
    }

    It 'takes columns <How>' -ForEach @(
        @{ How = 'by role'; Columns = @{ meaning = 'LF'; Utterance = 'Satz' } }
        @{ How = 'in turn'; Columns = 'Satz', 'LF' }
    ) {
        Set-Content TestDrive:/named.csv 'LF,Satz', 'sing(ada),Ada singt'

        "$(Import-MgCorpus TestDrive:/named.csv -Columns $Columns)" | Should -Be 'Ada singt ↦ sing(ada)'
    }

    It 'takes a sheet' {
        (Import-MgCorpus $Data/workbook.xlsx -Sheet Shown -WarningAction Ignore).Utterance | Should -Contain '007'
    }

    It 'loads the libraries for workbooks in its own context' {
        Import-MgCorpus $Data/workbook.xlsx -WarningAction Ignore | Export-MgCorpus TestDrive:/a.xlsx

        [Runtime.Loader.AssemblyLoadContext]::All.Where({ $_.Assemblies.FullName -match '^(Excel|SpreadCheetah)' }).Name |
            Should -Be MinimalistGrammar
    }

    It 'reads on after a faulty record, and then replaces no file with the rest' {
        Set-Content TestDrive:/texts.txt '\t evler', '\g house-PL', '', '\g lost', '', '\t ev'

        Import-MgCorpus TestDrive:/texts.txt -ErrorVariable faults -ErrorAction SilentlyContinue -OutVariable pairs |
            Export-MgCorpus TestDrive:/texts.txt -Format Toolbox -WarningAction Ignore

        $pairs.Utterance | Should -Be evler, ev
        "$faults" | Should -BeLike '*line 4*no text*'
        Get-Content TestDrive:/texts.txt | Should -Contain '\g lost'
    }

    It 'gets back the gloss of a derivation from <_>' -ForEach 'Toolbox', 'Cldf' {
        $derivation = Invoke-MgParse 'the rat eats cheese' -Lexicon $Lex -First 1
        $derivation | Export-MgCorpus "TestDrive:/$_.txt" -Format $_

        (Import-MgCorpus "TestDrive:/$_.txt").Gloss | Should -Be $derivation.Gloss
    }

    It 'keeps the glossed lines in Clixml' {
        Import-MgCorpus $Data/formats/corpus-3.yaml | Export-Clixml TestDrive:/pairs.xml

        (Import-Clixml TestDrive:/pairs.xml)[0].Gloss | Should -Be 'house-PL-1SG burn-PST'
    }

    It 'gives each further column as a property' {
        Set-Content TestDrive:/further.csv 'text,speaker,ToString,psobject', 'a,Ada,b,c'

        $pair = Import-MgCorpus TestDrive:/further.csv

        $pair.speaker, "$pair" | Should -Be Ada, a
    }
}

Describe 'Rows and hashtables' {
    It 'are read as the same rows of a file: <_>' -ForEach @(
        'utterance,meaning|*Ada sing,sing(ada)|?*Ada sung,|**lights on**,light.turn_on'
        'text,intent,judgment,notes|a,turn-on,??,b|c,d,0,'
        'sentence_good,sentence_bad|Ada sings,Ada sing'
    ) {
        Set-Content TestDrive:/rows.csv $_.Split('|')
        Import-MgCorpus TestDrive:/rows.csv | Export-MgCorpus TestDrive:/file.json
        Import-Csv TestDrive:/rows.csv | Export-MgCorpus TestDrive:/rows.json
        Import-Csv TestDrive:/rows.csv | ConvertTo-Json | ConvertFrom-Json -AsHashtable | Export-MgCorpus TestDrive:/tables.json

        Get-Content TestDrive:/rows.json | Should -Be (Get-Content TestDrive:/file.json)
        Get-Content TestDrive:/tables.json | Should -Be (Get-Content TestDrive:/file.json)
    }

    It 'may not misspell a key' {
        $row = @{ Utterance = 'the rat eats cheese'; Gramatical = $false }

        { Start-MgLearning -Corpus $row } | Should -Throw "*Row 1*Did you mean 'grammatical'*"
        { [pscustomobject] $row | Test-MgUtterance -Lexicon $Lex -ErrorAction Stop } | Should -Throw '*Did you mean*'
    }

    It 'that were made of pairs by <Name> are those pairs' -ForEach @(
        @{ Name = 'Select-Object'; Convert = { $input | Select-Object * } }
        @{ Name = 'ConvertTo-Csv'; Convert = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
        @{ Name = 'ConvertTo-Json'; Convert = { $input | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json } }
    ) {
        Set-Content TestDrive:/marks.csv 'utterance,meaning,tag,notes', '?a,f(g(a)),t,b', '?*b,,,', '*c,λx.x,,d'
        Import-MgCorpus TestDrive:/marks.csv | Export-MgCorpus TestDrive:/before.csv

        Import-MgCorpus TestDrive:/marks.csv | & $Convert | Export-MgCorpus TestDrive:/after.csv

        Get-Content TestDrive:/after.csv | Should -Be (Get-Content TestDrive:/before.csv)
    }
}

Describe 'A doubtful pair' {
    BeforeAll {
        $corpus = @{ Utterance = 'the rat eats cheese'; Meaning = 'eat(cheese)(rat)' },
            @{ Utterance = '?rat the eats'; Meaning = 'eat(rat)' }, @{ Utterance = '?*the rat eats cheese' }
    }

    It 'binds no test, and is reported' {
        $results = Test-MgCorpus $corpus -Lexicon $Lex
        $results | Export-MgReport TestDrive:/doubts.xml

        "$($results | Measure-MgResult)" | Should -Be '1 of 1 passed (100%), 2 doubtful'
        $results[1].Reason | Should -BeLike '*doubtful*does not derive*'
        $root = ([xml] (Get-Content TestDrive:/doubts.xml -Raw)).testsuites
        $root.testsuite.skipped | Should -Be 2
        $root.Attributes.Name | Should -BeIn name, time, tests, failures, errors -Because 'junit-10.xsd allows no others'
    }

    It 'binds no learner, and is reported' {
        $result = Start-MgLearning $corpus -WarningVariable warnings -WarningAction SilentlyContinue

        $result | Test-MgUtterance 'the rat eats cheese', 'rat the eats' | Should -Be $true, $false
        "$warnings" | Should -BeLike '*doubtful*2 of 3*'
    }
}
