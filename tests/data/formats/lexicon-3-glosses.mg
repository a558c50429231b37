start = c

ev :: n :: house
-ler :: n~> num :: pl :: 0.5 :: PL
-im :: num~> poss :: my :: 1 :: 1SG
ε :: poss~> c :: ε :: 1 :: 'NOM:x' # in quotes for its colon
