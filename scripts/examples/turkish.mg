# Turkish nouns and verbs. turkish.tsv has what it derives and refuses.
#
# Each suffix is one sign, and the rules give its shapes. A is a or e, I is ı, i, u or ü, and D is d or t. P, T, Ç and K
# soften before a vowel. Y and S are heard only after a vowel, and N only before a suffix.
#
# Left out: the genitive, the aorist, stems that lose a vowel, loans that break harmony.
attributes = {per: [1, 2, 3], num: [sg, pl], case: [nom, acc, dat, loc, abl], endings: [short, long]}
culture = tr
start = c

sounds = V: a e ı i o ö u ü A I
sounds = C: b c ç d f g ğ h j k l m n p r s ş t v y z
sounds = Neutral: b c ç d f g ğ h j k l m n p r s ş t v y z I
sounds = Back: a ı o u
sounds = BackRound: o u
sounds = FrontRound: ö ü
sounds = Voiceless: ç f h k p s ş t
sounds = Stop: P T Ç K
sounds = Soft: b d c ğ
sounds = Hard: p t ç k
sounds = Buffer: Y S
sounds = Heard: y s

# Two vowels never meet.
rules = 'N -> n / _ +'
rules = 'N -> 0'
rules = 'Buffer -> Heard / V _'
rules = 'Buffer -> 0'
rules = 'V -> 0 / _ + I y o r'
rules = 'I -> 0 / V + _'
# Voicing
rules = 'Stop -> Soft / _ + V'
rules = 'Stop -> Hard'
rules = 'D -> t / Voiceless _'
rules = 'D -> d'
# Harmony. A rule sees what it has written, so it spreads to the end of the word.
rules = 'A -> a / Back Neutral* _'
rules = 'A -> e'
rules = 'I -> u / BackRound C* _'
rules = 'I -> ü / FrontRound C* _'
rules = 'I -> ı / Back C* _'
rules = 'I -> i'

# A sentence, or a noun on its own
ε :: =t c
ε :: =d[3] c :: ε :: 0.5

# Number, possessor and case
ε :: n~> counted[sg]
-lAr :: n~> counted[pl] :: pl
ε :: counted[num]~> owned[num]
-Im :: counted[num]~> owned[num] :: my :: 1 :: 1SG.POSS
-In :: counted[num]~> owned[num] :: your :: 1 :: 2SG.POSS
-SIN :: counted[num]~> owned[num] :: its :: 1 :: 3SG.POSS
-ImIz :: counted[num]~> owned[num] :: our :: 1 :: 1PL.POSS
ε :: owned[num]~> d[3,num,nom]
-YI :: owned~> d[3,acc] :: the :: 1 :: ACC
-YA :: owned~> d[3,dat] :: to :: 1 :: DAT
-DA :: owned~> d[3,loc] :: in :: 1 :: LOC
-DAn :: owned~> d[3,abl] :: from :: 1 :: ABL

# Negation and tense. The past takes the short endings.
ε :: vp~> pol
-mA :: vp~> pol :: λp.λx.¬p(x)
-DI :: pol~> tense[short] :: λp.λx.past(p(x)) :: 1 :: PST
-Iyor :: pol~> tense[long] :: λp.λx.now(p(x)) :: 1 :: PROG
-YAcAK :: pol~> tense[long] :: λp.λx.future(p(x)) :: 1 :: FUT

# Person. The subject comes last, and stands first.
-m :: tense[short]~> =d[1,sg,nom] t :: ε :: 1 :: 1SG
-n :: tense[short]~> =d[2,sg,nom] t :: ε :: 1 :: 2SG
-k :: tense[short]~> =d[1,pl,nom] t :: ε :: 1 :: 1PL
-YIm :: tense[long]~> =d[1,sg,nom] t :: ε :: 1 :: 1SG
-sIn :: tense[long]~> =d[2,sg,nom] t :: ε :: 1 :: 2SG
-YIz :: tense[long]~> =d[1,pl,nom] t :: ε :: 1 :: 1PL
ε :: tense~> =d[3,nom] t

# A pronoun is mostly left out.
ε :: d[1,sg,nom] :: i
ε :: d[2,sg,nom] :: you
ε :: d[1,pl,nom] :: we
ben :: d[1,sg,nom] :: i :: 0.3 :: 1SG
sen :: d[2,sg,nom] :: you :: 0.3 :: 2SG
biz :: d[1,pl,nom] :: we :: 0.3 :: 1PL

ev :: n :: house
okul :: n :: school
göz :: n :: eye
kız :: n :: girl
oda :: n :: room
kedi :: n :: cat
köprü :: n :: bridge
top :: n :: ball
kitaP :: n :: book
ağaÇ :: n :: tree
çocuK :: n :: child
köpeK :: n :: dog

uyu :: vp :: sleep
gül :: vp :: laugh
otur : =d[loc] vp :: sit
gel : =d[abl] vp :: come
giT : =d[dat] vp :: go
bak : =d[dat] vp :: look
gör : =d[acc] vp :: see
oku : =d[acc] vp :: read
ara : =d[acc] vp :: seek
özle : =d[acc] vp :: miss
