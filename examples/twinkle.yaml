# yaml-language-server: $schema=../docs/score.schema.json
# Words by Jane Taylor (1806) to a French folk tune. Public domain.
version: 1
title: Twinkle, Twinkle, Little Star
tempo: 104
lines:
  - notes: r G3 G3 D4 D4 | E4 E4 D4:1.5 r:0.5
    lyrics: Twin-kle, twin-kle, lit-tle star,
  - notes: C4 C4 B3 B3 | A3 A3 G3:1.5 r:0.5
    lyrics: How I won-der what you are!
  - notes: D4 D4 C4 C4 | B3 B3 A3:1.5 r:0.5
    lyrics: Up a-bove the world so high,
  - notes: D4 D4 C4 C4 | B3 B3 A3:1.5 r:0.5
    lyrics: Like a dia-mond in the sky.
  - notes: G3 G3 D4 D4 | E4 E4 D4:1.5 r:0.5
    lyrics: Twin-kle, twin-kle, lit-tle star,
  - notes: C4 C4 B3 B3 | A3 A3 G3:3
    lyrics: How I won-der what you are!
