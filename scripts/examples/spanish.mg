# A fragment of Spanish. spanish.tsv has sentences that it derives and refuses.
#
# A verb's stem ends in its theme vowel. É, Ó and È are the vowels that change under stress, to ie, ue and i, and Í is the
# theme vowel of the verbs in -ir.
#
# Left out: other tenses, vosotros, silent subjects, clitics.
attributes = {per: [1, 2, 3], num: [sg, pl], gen: [m, f]}
start = c
adjuncts = {features: pp, to: np, side: right}

sounds = V: a e i o u Í
sounds = C: b c d f g h j l m n ñ p q r s t v z
sounds = Ending: s n
sounds = High: i I

# The stem has the stress where only one syllable follows.
rules = 'V -> 0 / _ + o #'
rules = 'É -> i e / _ C* V Ending? #'
rules = 'Ó -> u e / _ C* V Ending? #'
rules = 'È -> i / _ C* V Ending? #'
rules = 'Í -> e / _ Ending? #'
rules = 'É -> e'
rules = 'Ó -> o'
rules = 'È -> e'
rules = 'Í -> i'
rules = 'c -> z c / V _ + o #'
# Plurals
rules = '0 -> e / C + _ s #'
rules = 'z -> c / _ + e'
rules = 'ó -> o / _ n + e s #'
# Between words: al, del, and e for y
rules = '# e -> 0 / # a _ l #'
rules = '# e -> 0 / # d e _ l #'
rules = 'y -> e / # _ # High'

# The ending joins the verb, and then takes the subject.
-o :: v~> =d[1,sg] c
-s :: v~> =d[2,sg] c
ε :: v~> =d[3,sg] c
-mos :: v~> =d[1,pl] c
-n :: v~> =d[3,pl] c

dÓrmÍ :: v :: sleep
canta :: =d v :: sing
cÉrra :: =d v :: close
pÈdÍ :: =d v :: order
conoce :: =personal v :: know
quÉre :: =personal v :: love
encÓntra :: =personal v :: find

a :: =d[3] personal :: ε :: 1 :: ACC
de :: =d[3] pp :: of
y :: =d[3] =d[3] d[3,pl] :: and

el :: =np[m,sg] d[3,sg] :: the
la :: =np[f,sg] d[3,sg] :: the
los :: =np[m,pl] d[3,pl] :: the
las :: =np[f,pl] d[3,pl] :: the
ε :: n[gen]~> np[gen,sg]
-s :: n[gen]~> np[gen,pl] :: pl

yo :: d[1,sg] :: i :: 1 :: 1SG
tú :: d[2,sg] :: you :: 1 :: 2SG
él :: d[3,sg] :: he :: 1 :: 3SG.M
nosotros :: d[1,pl] :: we :: 1 :: 1PL
Ana :: d[3,sg] :: ana
Isabel :: d[3,sg] :: isabel

gato :: n[m] :: cat
juez :: n[m] :: judge
pan :: n[m] :: bread
mujer :: n[f] :: woman
puerta :: n[f] :: door
luz :: n[f] :: light
canción :: n[f] :: song
