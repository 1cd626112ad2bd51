# Written by `npm run scripts`. Each track is one line to record, and its name is the instruction.
version: 1
lang: ja
tempo: 100
tracks:
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "か こ と く た の し", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "な ら て は も う れ", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "ま だ さ い け き す", vibrato: none }
  - { name: "Hold each vowel steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "あ い う", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "る せ つ り に が わ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "そ ろ ち め い てぃ ど",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "で や しゅ か ん じ ん",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "え お ん", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "よ ね ん み しょ む ほ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ぶ ば ご じょ ん げ く",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "てぃ ぬ う でぃ る む しゃ",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "あ い う", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "へ てぃ ゆ い きょ い ず",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ひ い ぼ りょ す ぐ な",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "い じゃ りゃ べ そ でぃ は",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "あ い う", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ふ じゅ きゅ ぜ ら ちょ きゃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "し ちゃ ざ は に つ ん",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ぱ え でぃ あ じぇ な あ",
      vibrato: none,
    }
  - {
      name: "Follow the tune, smoothly",
      notes: "r:3 A3 C#4 B3 E4 C#4 A3:2",
      lyrics: "ら ら ら ら ら ら",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "び お は つ や お ぞ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "お や よ お ぎ み りゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "あ きゃ ぷ ちゅ うぇ め しぇ",
      vibrato: none,
    }
  - {
      name: "With your own vibrato, and a rest after each note",
      notes: "r:3 A3:3 r A3:3 r A3:3",
      lyrics: "あ あ あ",
      vibrato: normal,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "きゅ お うぃ え お ぼ が",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん とぅ にゅ つ あ みょ あ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "じ うぃ ん け げ あ う",
      vibrato: none,
    }
  - {
      name: "Slide into each note from below, and let it sink away",
      notes: "r:3 A3:2 r A3:2 r A3:2",
      lyrics: "あ あ あ",
      attack: soft,
      release: soft,
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ぐ みゅ ぎょ にょ みょ ん の",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "うぉ え うぇ じぇ べ に ふぃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "に ぽ ん す ひょ つ ふぁ",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "え お ん", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ちぇ り う え ん でぃ ひゃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "みゃ ふぇ え ちゃ ひゃ ん しょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "う ぺ みょ びょ ふぉ ひょ ぴ",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E3:2 E3:2 E3:3", lyrics: "あ い う", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "つ ん い ぎゃ ぎゅ ん ま",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ぜ う びゅ ん べ ぜ ひゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "り び ん ほ ぱ びゃ ぴゅ",
      vibrato: none,
    }
  - {
      name: "Start each note sharply, on pitch",
      notes: "r:3 A3:2 r A3:2 r A3:2",
      lyrics: "あ あ あ",
      attack: sharp,
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん れ ふぇ ん ぜ ん き",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん ゆ ん ちぇ ん うぇ ぷ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "え ん にゅ ん お ん ぽ",
      vibrato: none,
    }
  - {
      name: "Slide slowly from note to note",
      notes: "r:3 A3 D4 A3 E4 A3:2",
      lyrics: "ら ら ら ら ら",
      transition: portamento,
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん あ ん りゅ ん う ぴょ",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "ぎ て び ん び ん ひ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん つ ん ふぇ ぎ ぴ こ",
      vibrato: none,
    }
  - {
      name: "Start each note from above, and end it with a flick upwards",
      notes: "r:3 A3:2 r A3:2 r A3:2",
      lyrics: "あ あ あ",
      attack: high,
      release: high,
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん え ん ぎょ ん ぴょ た",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん と ん にゃ ん せ ぴゃ",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "ん も ん だ ん ど う", vibrato: none }
  - { name: "Loudly, and steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "え お ん", vibrato: none, loudness: 1 }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "ん わ ん さ ん ば い", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "ん ろ ん ち ん か く", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん ご ん じょ ん ね い",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 A3:2 A3:2 A3:3",
      lyrics: "あ い う",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん きょ ん ず ん ぶ け",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん りょ ん しゃ ん ぞ こ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん で ん ふ ん じゃ た",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 A3:2 A3:2 A3:3",
      lyrics: "え お ん",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "か こ と く た の し", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "な ら て は も う れ", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "ま だ さ い け き す", vibrato: none }
  - { name: "Hold each vowel steady", notes: "r:3 E3:2 E3:2 E3:3", lyrics: "え お ん", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "る せ つ り に が わ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "そ ろ ち め い た しょ",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "ど ね で や ん じ ん", vibrato: none }
  - { name: "With a wide vibrato", notes: "r:3 A3:3 r A3:3 r A3:3", lyrics: "あ あ あ", vibrato: wide }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "み よ む く げ ん ば", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ほ ぶ しゅ じょ ん てぃ ぬ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "てぃ る う でぃ へ け と",
      vibrato: none,
    }
  - { name: "With a narrow vibrato", notes: "r:3 A3:3 r A3:3 r A3:3", lyrics: "あ あ あ", vibrato: narrow }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ひ しゃ ご す む い きょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "い ず ぼ い でぃ い べ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ゆ な りょ ど じゃ ぜ さ",
      vibrato: none,
    }
  - { name: "Follow the tune, smoothly", notes: "r:3 E4 A3 D4 G3 C4 A3:2", lyrics: "ら ら ら ら ら ら", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ふ きゅ は ちょ ぐ ざ じゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "し ちゃ は に つ ん か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "きゃ え れ の り じぇ ま",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A4:2 A4:2 A4:3", lyrics: "あ い う", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "び あ や あ つ ぎ お", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "お ほ お き みゃ ぱ お",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ぞ ゆ や ば きゃ み りゅ",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A4:2 A4:2 A4:3", lyrics: "え お ん", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ちゅ ちぇ しぇ ぐ にゅ お うぃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "じ え お ぷ つ うぉ あ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "あ う みゅ あ ふぃ うぃ ぽ",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "あ い う", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "げ うぇ じぇ べ あ ん ね",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "にょ みょ にょ え ん せ りゃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ぶ え に ひょ ふぁ ひ ふぉ",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "え お ん", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "うぃ う ふぇ え ん で ち",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん ご つ ひゅ ぺ みょ ず",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ぴ ぎょ びょ ん しょ ひゃ ぎゃ",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 E4:2 E4:2 E4:3",
      lyrics: "あ い う",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "う ん い ん め ぜ う", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "つ び ん ら ん へ ひょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "り び ん ざ ん きゃ びゅ",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 E4:2 E4:2 E4:3",
      lyrics: "え お ん",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん よ ん ちぇ ん お こ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん にょ ん わ ん ぺ ふ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん あ ん りょ ん みょ う",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん びゃ ん ひゃ ん う て",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん ふぇ ん つ ん え ぱ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん だ ん ぎゃ ん が い",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん ぴゅ ん も ん そ ろ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん て ん け ん ね びょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん しゃ ん じゃ ん にゃ か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん とぅ ん ぼ ん じょ ぎ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん い ん き ん ちゃ ぴょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん しゅ ん うぃ ん り く",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "ん ぷ ん ら ん ぞ た", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん は ん じゅ ん や と",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん ぎゅ ん きゅ ん あ れ",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "か こ と く た の し", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "な ら て は も う れ", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "ま だ さ い け き す", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "る せ つ り に が わ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "そ ろ ち め い た しょ",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "ど ね で や ん じ ん", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "み よ む く げ ん ば", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ほ ぶ しゅ じょ ん てぃ ぬ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "てぃ る う でぃ へ け と",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ひ しゃ ご す む い きょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "い ず ぼ い でぃ い べ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ゆ な りょ ど じゃ ぜ さ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ふ きゅ は ちょ ぐ ざ じゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "し ちゃ は に つ ん か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "きゃ え れ の り じぇ ま",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "び あ や あ つ ぎ お", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "お ほ お き みゃ ぱ お",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ぞ ゆ や ば きゃ み りゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ちゅ ちぇ しぇ ぐ にゅ お うぃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "じ え お ぷ つ うぉ あ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "あ う みゅ あ ふぃ うぃ ぽ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "げ うぇ じぇ べ あ ん ね",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "にょ みょ にょ え ん せ りゃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ぶ え に ひょ ふぁ ひ ふぉ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "うぃ う ふぇ え ん で ち",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん ご つ ひゅ ぺ みょ ず",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "う びょ ん しょ ひゃ ぎょ び",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん い ぎゃ ぴ ん め う",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "り び ん ら ん へ ぜ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "つ ん ぜ ひゃ ん きゃ びゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん よ ん ちぇ ん お こ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん にょ ん わ ん ぺ ふ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん あ ん りょ ん みょ う",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん びゃ ん ひゃ ん う て",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん ふぇ ん つ ん え ぱ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん だ ん ぎゃ ん が い",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん ぴゅ ん も ん そ ろ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん て ん け ん ね びょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん しゃ ん じゃ ん ざ か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん とぅ ん ぼ ん じょ ぎ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん にゃ ん い ん き く",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん ちゃ ん しゅ ん ぷ こ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん ら ん は ん ぴょ た",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん や ん わ ん りゃ と",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ん あ ん ふぁ ん みゃ れ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "か こ と く た の し",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "な ら て は も う れ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ま だ さ い け き す",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "る せ つ り に が わ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "そ ろ ち め い た しょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ど ね で や ん じ ん",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "み よ む く げ ん ば",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ほ ぶ しゅ じょ ん てぃ ぬ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "てぃ る う でぃ へ け と",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ひ しゃ ご す む い きょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "い ず ぼ い でぃ い べ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ゆ な りょ ど じゃ ぜ さ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ふ きゅ は ちょ ぐ ざ じゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "し ちゃ は に つ ん か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "きゃ え れ の り じぇ ま",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "び あ や あ つ ぎ お",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "お ほ お き みゃ ぱ お",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ぞ ゆ や ば きゃ み りゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ちゅ ちぇ しぇ ぐ にゅ お うぃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "じ え お ぷ つ うぉ あ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "あ う みゅ あ ふぃ うぃ ぽ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "げ うぇ じぇ べ あ ん ね",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "にょ みょ にょ え ん せ りゃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ぶ え に ひょ ふぁ ひ ふぉ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "うぃ う ふぇ え ん で ち",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん ご つ ひゅ ぺ みょ ず",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "う びょ ん しょ ひゃ ぎょ び",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん い ぎゃ ぴ ん め う",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "り び ん ら ん へ ぜ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "つ ん ぜ ひゃ ん きゃ びゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん よ ん ちぇ ん お こ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん にょ ん わ ん ぺ ふ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん あ ん りょ ん みょ う",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん びゃ ん ひゃ ん う て",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん ふぇ ん つ ん え ぱ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん だ ん ぎゃ ん が い",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん ぴゅ ん も ん そ ろ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん て ん け ん ね びょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん しゃ ん じゃ ん ざ か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん とぅ ん ぼ ん じょ ぎ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん にゃ ん い ん き く",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん ちゃ ん しゅ ん ぷ こ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん ら ん は ん ぴょ た",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん や ん わ ん りゃ と",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ん あ ん ふぁ ん みゃ れ",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2", lyrics: "か こ と く た の し", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2", lyrics: "な ら て は も う れ", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2", lyrics: "ま だ さ い け き す", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2", lyrics: "る せ つ り に が わ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "そ ろ ち め い た しょ",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2", lyrics: "ど ね で や ん じ ん", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2", lyrics: "み よ む く げ ん ば", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ほ ぶ しゅ じょ ん てぃ ぬ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "てぃ る う でぃ へ け と",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ひ しゃ ご す む い きょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "い ず ぼ い でぃ い べ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ゆ な りょ ど じゃ ぜ さ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ふ きゅ は ちょ ぐ ざ じゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "し ちゃ は に つ ん か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "きゃ え れ の り じぇ ま",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2", lyrics: "び あ や あ つ ぎ お", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "お ほ お き みゃ ぱ お",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ぞ ゆ や ば きゃ み りゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ちゅ ちぇ しぇ ぐ にゅ お うぃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "じ え お ぷ つ うぉ あ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "あ う みゅ あ ふぃ うぃ ぽ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "げ うぇ じぇ べ あ ん ね",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "にょ みょ にょ え ん せ りゃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ぶ え に ひょ ふぁ ひ ふぉ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "うぃ う ふぇ え ん で ち",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん ご つ ひゅ ぺ みょ ず",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "う びょ ん しょ ひゃ ぎょ び",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん い ぎゃ ぴ ん め う",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2", lyrics: "り び ん ら ん へ ぜ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "つ ん ぜ ひゃ ん きゃ びゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん よ ん ちぇ ん お こ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん にょ ん わ ん ぺ ふ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん あ ん りょ ん みょ う",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん びゃ ん ひゃ ん う て",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん ふぇ ん つ ん え ぱ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん だ ん ぎゃ ん が い",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん ぴゅ ん も ん そ ろ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん て ん け ん ね びょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん しゃ ん じゃ ん ざ か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん とぅ ん ぼ ん じょ ぎ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん にゃ ん い ん き く",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん ちゃ ん しゅ ん ぷ こ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん ら ん は ん ぴょ た",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん や ん わ ん りゃ と",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 B3 B3 B3 B3 B3 B3 B3:2",
      lyrics: "ん あ ん ふぁ ん みゃ れ",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "か こ と く た の し", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "な ら て は も う れ", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "ま だ さ い け き す", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "る せ つ り に が わ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "そ ろ ち め い た しょ",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "ど ね で や ん じ ん", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "み よ む く げ ん ば", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ほ ぶ しゅ じょ ん てぃ ぬ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "てぃ る う でぃ へ け と",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ひ しゃ ご す む い きょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "い ず ぼ い でぃ い べ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ゆ な りょ ど じゃ ぜ さ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ふ きゅ は ちょ ぐ ざ じゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "し ちゃ は に つ ん か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "きゃ え れ の り じぇ ま",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "び あ や あ つ ぎ お", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "お ほ お き みゃ ぱ お",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ぞ ゆ や ば きゃ み りゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ちゅ ちぇ しぇ ぐ にゅ お うぃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "じ え お ぷ つ うぉ あ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "あ う みゅ あ ふぃ うぃ ぽ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "げ うぇ じぇ べ あ ん ね",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "にょ みょ にょ え ん せ りゃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ぶ え に ひょ ふぁ ひ ふぉ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "うぃ う ふぇ え ん で ち",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん ご つ ひゅ ぺ みょ ず",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "う びょ ん しょ ひゃ ぎょ び",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん い ぎゃ ぴ ん め う",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "り び ん ら ん へ ぜ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "つ ん ぜ ひゃ ん きゃ びゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん よ ん ちぇ ん お こ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん にょ ん わ ん ぺ ふ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん あ ん りょ ん みょ う",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん びゃ ん ひゃ ん う て",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん ふぇ ん つ ん え ぱ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん だ ん ぎゃ ん が い",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん ぴゅ ん も ん そ ろ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん て ん け ん ね びょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん しゃ ん じゃ ん ざ か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん とぅ ん ぼ ん じょ ぎ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん にゃ ん い ん き く",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん ちゃ ん しゅ ん ぷ こ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん ら ん は ん ぴょ た",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん や ん わ ん りゃ と",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ん あ ん ふぁ ん みゃ れ",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "か こ と く た の し", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "な ら て は も う れ", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "ま だ さ い け き す", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "る せ つ り に が わ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "そ ろ ち め い た しょ",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "ど ね で や ん じ ん", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "み よ む く げ ん ば", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ほ ぶ しゅ じょ ん てぃ ぬ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "てぃ る う でぃ へ け と",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ひ しゃ ご す む い きょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "い ず ぼ い でぃ い べ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ゆ な りょ ど じゃ ぜ さ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ふ きゅ は ちょ ぐ ざ じゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "し ちゃ は に つ ん か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "きゃ え れ の り じぇ ま",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "び あ や あ つ ぎ お", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "お ほ お き みゃ ぱ お",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ぞ ゆ や ば きゃ み りゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ちゅ ちぇ しぇ ぐ にゅ お うぃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "じ え お ぷ つ うぉ あ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "あ う みゅ あ ふぃ うぃ ぽ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "げ うぇ じぇ べ あ ん ね",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "にょ みょ にょ え ん せ りゃ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ぶ え に ひょ ふぁ ひ ふぉ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "うぃ う ふぇ え ん で ち",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん ご つ ひゅ ぺ みょ ず",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "う びょ ん しょ ひゃ ぎょ び",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん い ぎゃ ぴ ん め う",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "り び ん ら ん へ ぜ", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "つ ん ぜ ひゃ ん きゃ びゅ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん よ ん ちぇ ん お こ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん にょ ん わ ん ぺ ふ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん あ ん りょ ん みょ う",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん びゃ ん ひゃ ん う て",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん ふぇ ん つ ん え ぱ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん だ ん ぎゃ ん が い",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん ぴゅ ん も ん そ ろ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん て ん け ん ね びょ",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん しゃ ん じゃ ん ざ か",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ん とぅ ん ぼ ん じょ ぎ",
      vibrato: none,
    }
