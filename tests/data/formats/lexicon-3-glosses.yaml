start: c
signs:
  - exponent: ev
    features: n
    meaning: house
  - exponent: -ler
    features: n~> num
    meaning: pl
    weight: 0.5
    gloss: PL
  - exponent: -im
    features: num~> poss
    meaning: my
    gloss: 1SG
  - exponent: ''
    features: poss~> c
    gloss: NOM:x
