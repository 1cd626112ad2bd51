# yaml-language-server: $schema=../docs/score.schema.json
# A Japanese folk song, with the words of 1888. Public domain.
version: 1
title: さくらさくら
tempo: 84
lines:
  - notes: r D4 D4 E4:2 | D4 D4 E4:1.5 r:0.5
    lyrics: >-
      [s a] [k M] [4 a] [s a] [k M] [4 a]
  - notes: D4 E4 F4 E4 | D4 E4:0.5 D4:0.5 Bb3:1.5 r:0.5
    lyrics: >-
      [j a] [j o] [i] [n o] [s o] [4 a] - [w a]
  - notes: A3 F3 A3 Bb3 | A3 A3:0.5 F3:0.5 E3:1.5 r:0.5
    lyrics: >-
      [m' i] [w a] [t a] [s M] [k a] [g' i] - [4' i]
  - notes: D4 E4 F4 E4 | D4 E4:0.5 D4:0.5 Bb3:1.5 r:0.5
    lyrics: >-
      [k a] [s M] [m' i] [k a] [k M] [m o] - [k a]
  - notes: A3 F3 A3 Bb3 | A3 A3:0.5 F3:0.5 E3:1.5 r:0.5
    lyrics: >-
      [J i] [o] [i] [z o] [i] [z M] - [4 M]
  - notes: D4 D4 E4:2 | D4 D4 E4:1.5 r:0.5
    lyrics: >-
      [i] [z a] [j a] [i] [z a] [j a]
  - notes: A3 Bb3 E4:0.5 D4:0.5 Bb3 | A3:3
    lyrics: >-
      [m' i] [J i] [j M] - [k a] [N\]
