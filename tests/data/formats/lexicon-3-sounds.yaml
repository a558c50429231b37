sounds:
  V: a e A
  Back: [a]
  C: ch l r t v
rules:
  - A -> a / Back C* _
  - A -> e # the default
  - 'ch -> 0 / _ # t'
signs:
  - {exponent: ev, features: n, meaning: house}
  - {exponent: tach, features: n, meaning: crown}
  - {features: n~> d}
  - {exponent: -lAr, features: n~> d, meaning: pl}
  - {features: =d c}
  - {exponent: ta, features: =d c, meaning: λx.from(x)}
  - {exponent: ta, features: =d c, derived: true, meaning: λx.at(x)}
