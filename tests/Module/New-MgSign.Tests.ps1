BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'New-MgSign' {
    It 'makes the same sign from a line and from parts' {
        $sign = New-MgSign 'eats cheese : =d c :: λy.eat(cheese)(y) :: 0.5'

        New-MgSign -Exponent 'eats cheese' -Features '=d', c -Meaning '\x.eat(cheese, x)' -Derived -Weight 0.5 |
            Should -Be $sign
        $sign.Features -join ',' | Should -BeExactly '=d,c'
    }

    It 'takes the parts by position' {
        "$(New-MgSign rat n rat)" | Should -BeExactly 'rat :: n :: rat'
    }

    It 'makes a silent, meaningless sign from features alone' {
        "$(New-MgSign -Features '=t c')" | Should -BeExactly 'ε :: =t c'
    }

    It 'does not carry a value from one row to the next' {
        $rows = [pscustomobject] @{ Exponent = 'a'; Features = 'n'; Weight = 0.5 }, [pscustomobject] @{ Features = 'n' }

        ($rows | New-MgSign) -join '; ' | Should -BeExactly 'a :: n :: ε :: 0.5; ε :: n'
    }

    It 'reports a bad line, and goes on' {
        $signs = 'the :: =n', 'rat :: n' | New-MgSign -ErrorVariable failures -ErrorAction SilentlyContinue

        $signs.Exponent | Should -Be rat
        "$failures" | Should -Match 'no category'
    }

    It 'takes a gloss, which outlasts Clixml, and states none for a row that has the default' {
        New-MgSign '-im' 'n~> c' my -Gloss 1SG | Export-Clixml TestDrive:/sign.xml

        "$(Import-Clixml TestDrive:/sign.xml)" | Should -Be '-im :: n~> c :: my :: 1 :: 1SG'
        "$(New-MgSign 'ev :: n :: house' | Select-Object * | New-MgSign)" | Should -Be 'ev :: n :: house'
    }
}
