version: 2
title: Stored
lang: la
tempo: 120
meter: 3/4
pickup: 1
meters: [[4, 2/4]]
backing: { file: band.wav, offsetSec: -0.25, levelDb: -6 }
notes:
  - A3
  - { pitch: B3, beats: 3, bend: 50, bendMode: replace, bendSpans: [[0.25, 0.5]] }
lyrics: pa-cem
