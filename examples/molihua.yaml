# Jasmine Flower, a Chinese folk song of the 18th century. Public domain.
version: 1
title: 茉莉花
tempo: 72
lines:
  - notes: r E4 E4:0.5 G4:0.5 A4:0.5 C5:0.5 C5:0.5 A4:0.5 | G4 G4:0.5 A4:0.5 G4:1.5 r:0.5
    lyrics: 好一朵美丽的-茉莉-花，
  - notes: E4 E4:0.5 G4:0.5 A4:0.5 C5:0.5 C5:0.5 A4:0.5 | G4 G4:0.5 A4:0.5 G4:1.5 r:0.5
    lyrics: 好一朵美丽的-茉莉-花。
  - notes: G4 G4 G4 E4:0.5 G4:0.5 | A4 A4 G4:1.5 r:0.5
    lyrics: 芬芳美丽-满枝桠，
  - notes: E4 D4:0.5 E4:0.5 G4 E4:0.5 D4:0.5 | C4 C4:0.5 D4:0.5 C4:2
    lyrics: 又香-又白-人人-夸。
