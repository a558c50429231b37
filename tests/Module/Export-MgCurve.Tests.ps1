BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $rows = 'the horse fell', 'the barn raced past the horse' | Measure-MgUtterance -Lexicon $Examples/garden-path.mg

    function Get-Chart([object[]] $Rows, [hashtable] $Options = @{}) {
        $Rows | Export-MgCurve TestDrive:/curve.svg @Options
        ([xml] (Get-Content TestDrive:/curve.svg -Raw)).svg
    }
}

Describe 'Export-MgCurve' {
    It 'plots surprisal along the words of each utterance' {
        $chart = Get-Chart $rows

        $chart.polyline.ForEach({ ($_.points.Trim() -split ' ').Count }) | Should -Be 4, 7
        $chart.text.InnerText -join ' ' | Should -BeLike 'Surprisal*the horse fell (end) the barn raced past the horse (end) Word*'
    }

    It 'draws the same from a table that was stored' {
        (Get-Chart ($rows | ConvertTo-Csv | ConvertFrom-Csv)).OuterXml | Should -Be (Get-Chart $rows).OuterXml
    }

    It 'has a line for each group and each measure' {
        $table = 1..3 | ForEach-Object { @{ N = $_; A = 1; B = 2; Kind = 'x' }, @{ N = $_; A = 3; B = 4; Kind = 'y' } }

        (Get-Chart $table @{ X = 'N'; Y = 'A', 'B'; GroupBy = 'Kind' }).text.InnerText[-4..-1] |
            Should -Be 'x: A', 'x: B', 'y: A', 'y: B'
    }

    It 'has one error for a misspelt <_>' -ForEach 'X', 'Y', 'GroupBy' {
        $options = @{ $_ = 'Acuracy' }

        $errors = @(1..3 | ForEach-Object { @{ Size = $_; Accuracy = 1 } } | Export-MgCurve TestDrive:/none.svg @options -ErrorAction Continue -WarningAction Ignore 2>&1)

        $errors.Count | Should -Be 1
        "$errors" | Should -BeLike "*'Acuracy'*nearest*'Accuracy'*"
    }

    It 'says that an infinite surprisal has no point' {
        Measure-MgUtterance 'the fell' -Lexicon $Examples/garden-path.mg -WarningAction Ignore |
            Export-MgCurve TestDrive:/dead.svg -WarningVariable warnings -WarningAction SilentlyContinue

        "$warnings" | Should -BeLike '*not finite*2*'
        Get-Content TestDrive:/dead.svg -Raw | Should -Match '>fell<'
    }
}
