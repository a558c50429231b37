pairs:
  - utterance: evlerim yandı
    meaning: burn(house)
    tag: fire
    morphemes: ev-ler-im yan-dı
    gloss: house-PL-1SG burn-PST
    translation: My houses burned.
  - utterance: evlar
    grammatical: false
    morphemes: -lar
    gloss: =1+1
