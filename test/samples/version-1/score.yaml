version: 1
title: Stored
lang: en
style: pop
rules: { phraseArch: 2 }
meter: 3/4
tempo: 120
tempos: [[4, 60]]
tracks:
  - name: Lead
    levelDb: -3
    pan: -0.5
    loudness: 0.6
    lines:
      - notes: r A3 B3:1/2 C4:0.5
        lyrics: see-saw -
      - notes:
          - { pitch: 59.5, lyric: tea, phonemes: t i, breath: true, attack: { type: soft, duration: 0.2 } }
          - { pitch: A3, lyric: "[m A]", fermata: true, bend: [[0, -50], [1, 0]], bendMode: replace, dynamics: 0.9 }
          - { pitch: G3, lyric: ah, vibrato: { depth: 40, rate: 6 }, gender: 0.2, transpose: 12, voice: me, colour: normal }
  - name: Muted
    mute: true
    notes: A2:3
    lyrics: ah
