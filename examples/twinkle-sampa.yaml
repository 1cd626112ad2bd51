# yaml-language-server: $schema=../docs/score.schema.json
# Words by Jane Taylor (1806) to a French folk tune. Public domain.
version: 1
title: Twinkle, Twinkle, Little Star
tempo: 104
lines:
  - notes: r G3 G3 D4 D4 | E4 E4 D4:1.5 r:0.5
    lyrics: >-
      [t w I N] [k @ l] [t w I N] [k @ l] [l I] [t @ l] [s t A r]
  - notes: C4 C4 B3 B3 | A3 A3 G3:1.5 r:0.5
    lyrics: >-
      [h aU] [aI] [w V n] [d 3`] [w V t] [j u] [A r]
  - notes: D4 D4 C4 C4 | B3 B3 A3:1.5 r:0.5
    lyrics: >-
      [V p] [@] [b V v] [D @] [w 3` l d] [s oU] [h aI]
  - notes: D4 D4 C4 C4 | B3 B3 A3:1.5 r:0.5
    lyrics: >-
      [l aI k] [@] [d aI] [m @ n d] [I n] [D @] [s k aI]
  - notes: G3 G3 D4 D4 | E4 E4 D4:1.5 r:0.5
    lyrics: >-
      [t w I N] [k @ l] [t w I N] [k @ l] [l I] [t @ l] [s t A r]
  - notes: C4 C4 B3 B3 | A3 A3 G3:3
    lyrics: >-
      [h aU] [aI] [w V n] [d 3`] [w V t] [j u] [A r]
