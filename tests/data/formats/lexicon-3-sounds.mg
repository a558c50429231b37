sounds = {V: a e A, Back: a, C: 'ch l r t v'}
rules = A -> a / Back C* _
rules = A -> e # the default
rules = 'ch -> 0 / _ # t'

ev :: n :: house
tach :: n :: crown
ε :: n~> d
-lAr :: n~> d :: pl
ε :: =d c
ta :: =d c :: λx.from(x)
ta : =d c :: λx.at(x)
