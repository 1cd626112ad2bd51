# yaml-language-server: $schema=../docs/score.schema.json
# A Japanese folk song, with the words of 1888. Public domain.
version: 1
title: さくらさくら
tempo: 84
lines:
  - notes: r D4 D4 E4:2 | D4 D4 E4:1.5 r:0.5
    lyrics: さくら さくら
  - notes: D4 E4 F4 E4 | D4 E4:0.5 D4:0.5 Bb3:1.5 r:0.5
    lyrics: やよいの そらーわ
  - notes: A3 F3 A3 Bb3 | A3 A3:0.5 F3:0.5 E3:1.5 r:0.5
    lyrics: みわたす かぎーり
  - notes: D4 E4 F4 E4 | D4 E4:0.5 D4:0.5 Bb3:1.5 r:0.5
    lyrics: かすみか くもーか
  - notes: A3 F3 A3 Bb3 | A3 A3:0.5 F3:0.5 E3:1.5 r:0.5
    lyrics: においぞ いずーる
  - notes: D4 D4 E4:2 | D4 D4 E4:1.5 r:0.5
    lyrics: いざや いざや
  - notes: A3 Bb3 E4:0.5 D4:0.5 Bb3 | A3:3
    lyrics: みにゆーかん
