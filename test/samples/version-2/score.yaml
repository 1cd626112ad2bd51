version: 2
title: Stored
lang: la
tempo: 120
meter: 3/4
pickup: 1
engine: formant
dictionary: { pacem: p a tS e m }
meters: [[4, 2/4]]
backing: { file: band.wav, offsetSec: -0.25, levelDb: -6 }
notes:
  - { pitch: A3, phonemeShiftsSec: [0, 0.02], phonemeLevelsDb: [6] }
  - { pitch: B3, beats: 3, bend: 50, bendMode: replace, bendSpans: [[0.25, 0.5]] }
lyrics: pa-cem
