# Written by `npm run scripts`. Each track is one line to record, and its name is the instruction.
version: 1
lang: en
tempo: 100
tracks:
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "stand cute want spring quit and fort",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "west that tin what rent breathe tune",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "team darn stare drum build this mix",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "ah he who", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "them clean might here sweet known his",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "have freight melt got dim son grind",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "meal set love select + crawl be",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "oh hey her", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "bus smooth and slide lift plane screw",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "need turn kid wake goodness + goal",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "camp time worse black deep soak near",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "high saw head", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "your cup about + thin nice knock",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "guess hound mask secret + float why",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "dead hurt yes do silk cause tame",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "hid had hut", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "look bad drank whom made piece they",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "five like junk case storm never +",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ink these home top bird mama +",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "hood how boy", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "rose with stuck among + size save",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "and yours mule woods give rob long",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "pearl fish eve walk off hail help",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "ah he who", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "i food as dull salad + toe",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "end begged and glue wild none leaf",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "odd serve dine babe pig news now",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "ah he who", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "three work moss further + most snap",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "should aged earn though boss you inch",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "of in year hers key hush and",
      vibrato: none,
    }
  - {
      name: "Follow the tune, smoothly",
      notes: "r:3 A3 C#4 B3 E4 C#4 A3:2",
      lyrics: "la la la la la la",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ought ship means by we you hog",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "as thee and spook pop kept change",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "view you buzz is agree + block",
      vibrato: none,
    }
  - {
      name: "With your own vibrato, and a rest after each note",
      notes: "r:3 A3:3 r A3:3 r A3:3",
      lyrics: "ah ah ah",
      vibrato: normal,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "job awhile + move teeth soup dawn",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "oh pair we is you guy half",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "sky thy you few and thanks raise",
      vibrato: none,
    }
  - {
      name: "Slide into each note from below, and let it sink away",
      notes: "r:3 A3:2 r A3:2 r A3:2",
      lyrics: "ah ah ah",
      attack: soft,
      release: soft,
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "painful + grove high its are youth",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "velvet + pull though ill you road",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "clothes fair thee golf each down pipe",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "oh hey her", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "chew i account + join rough cooked",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "fudge upstairs + patch song touch north",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "farm thorn sharp name thee i both",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "high saw head", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "tower + which anger + fan earth",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "charge inches + i game huge mouse",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "shoe air boil knives learn three edge",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "hid had hut", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "mother + ahead + shape porch foot",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "church curve thy i rubbed cheer loud",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "owl round jerk show were is eh",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "hood how boy", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "dwarf dough young were her ear grab",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "coach afraid + faith poem + flesh",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "sofa + thy edge air rag south",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E3:2 E3:2 E3:3", lyrics: "ah he who", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "jay she of i of gang breathe",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "foam gum left figure + young hall",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "bathing + they watch took check flood",
      vibrato: none,
    }
  - {
      name: "Start each note sharply, on pitch",
      notes: "r:3 A3:2 r A3:2 r A3:2",
      lyrics: "ah ah ah",
      attack: sharp,
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "sometimes + ray is ash safe school",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "language + oh hug noisy + ah",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "jam ring you of ball long if",
      vibrato: none,
    }
  - {
      name: "Slide slowly from note to note",
      notes: "r:3 A3 D4 A3 E4 A3:2",
      lyrics: "la la la la la",
      transition: portamento,
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "arrive + may her gone voice child",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "pup were bush tire + egg and",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "evening + may young death pure shut",
      vibrato: none,
    }
  - {
      name: "Start each note from above, and end it with a flick upwards",
      notes: "r:3 A3:2 r A3:2 r A3:2",
      lyrics: "ah ah ah",
      attack: high,
      release: high,
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "because + of cough wealth bridge sixth",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "nothing + knee am earth found vote",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "extra + young i ah thee shall",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "oh hey her", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "savings + shelf thee oh gang and",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "boo show i as oh eh that",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "spoil shoe as through ox juice shore",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "high saw head", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "mama + is jay gray i jaw",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "cheese art view oh ray edge eat",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "heavy + jay ray and length ouch",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "hid had hut", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "china + i thing fur pea off",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "soda + and canyon + starve pound",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "value + off bang long elf path",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "hood how boy", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "were owl jump thy shy oh shirt",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "sofa + elf my off no us",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "badge hello + as off fur rib",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 A3:2 A3:2 A3:3",
      lyrics: "ah he who",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "pleasant + exact + garage + and",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ape her of arm job young right",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "toothbrush + log meow + wing puss",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 A3:2 A3:2 A3:3",
      lyrics: "oh hey her",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "vase view chose earth eve of third",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "gather + jay of shoe ouch yard",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "extra + wrong of off go on",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 A3:2 A3:2 A3:3",
      lyrics: "high saw head",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "carry + aim shy ouch woke toy",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "treasure + as ouch how they choice",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "mama + up fifth wash web stretch",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 A3:2 A3:2 A3:3",
      lyrics: "hid had hut",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "woman + arrange + wing ah hook",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "without + behave + jay ah jam",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "towel + cheap gang as church them",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 A3:2 A3:2 A3:3",
      lyrics: "hood how boy",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "china + are earth dough oh ought",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "now how young she earth they add",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "stir show jay oh each breathe wax",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E3:2 E3:2 E3:3", lyrics: "oh hey her", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "soda + thing thumb china + ask",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "with they or oil cowboy + do",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "sir oh ouch map shoe eve out",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E3:2 E3:2 E3:3", lyrics: "high saw head", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "how inch gang judge i chew eighth",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "lawyer + off shout king off jay",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "young oh earth how me each of",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E3:2 E3:2 E3:3", lyrics: "hid had hut", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "smooth how cow edge teeth youth and",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "sofa + all with young ouch list",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "extra + view earth edge thy east",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E3:2 E3:2 E3:3", lyrics: "hood how boy", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "soda + oak how i eighth tea",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "smooth breathe may ouch rob jay earn",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "now goods age yours vase papa +",
      vibrato: none,
    }
  - { name: "With a wide vibrato", notes: "r:3 A3:3 r A3:3 r A3:3", lyrics: "ah ah ah", vibrato: wide }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "broad breathe crook with now fourth cloth",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "smooth dig how rag tag them vote",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "thousand + china + ouch pipe throw",
      vibrato: none,
    }
  - { name: "With a narrow vibrato", notes: "r:3 A3:3 r A3:3 r A3:3", lyrics: "ah ah ah", vibrato: narrow }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "with grab with faith limp joy fry",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "royal + oil breathe lake voice coin",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "during + church off china + cheek",
      vibrato: none,
    }
  - { name: "Follow the tune, smoothly", notes: "r:3 E4 A3 D4 G3 C4 A3:2", lyrics: "la la la la la la", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "singer + earth month now of chief",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "how push mouth grab tub vase goose",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "smooth rush youth ice with of view",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A4:2 A4:2 A4:3", lyrics: "ah he who", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "drawing + each joy with push heal",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "cow ash they each thing voice dot",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "how ah with ah yet hog ear",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A4:2 A4:2 A4:3", lyrics: "oh hey her", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "stage babe hip charge cage now old",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "toy inch ouch sharp robe mug beam",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "bob though age large fish rush gown",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A4:2 A4:2 A4:3", lyrics: "high saw head", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "now judge grab now off vase soil",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "mama + each change rug cow shoot",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "dash boy toy ma egg fresh nod",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A4:2 A4:2 A4:3", lyrics: "hid had hut", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ah vote toy ha inch with owl",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "dug grab breathe joy they age purse",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "smooth ship vote law ma and what",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A4:2 A4:2 A4:3", lyrics: "hood how boy", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "with thing eighth ah i with ought",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "donkey + wash dish claw web cuff",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "sugar + law boy youth jaw that",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "ah he who", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ash flash paw how ouch vote deed",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "papa + web grab fog pig thing",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "saw and reward + extra + earn",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "oh hey her", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "that melt youth thought joy boy cause",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "stand cute want spring quit and fort",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "west that tin what rent breathe tune",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "high saw head", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "team darn stare drum build this mix",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "them clean might here sweet known his",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "have freight melt got dim son grind",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "hid had hut", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "meal set love select + crawl be",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "bus smooth and slide lift plane screw",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "need turn kid wake goodness + goal",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "hood how boy", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "camp time worse black deep soak near",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "your cup about + thin nice knock",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "guess hound mask secret + float why",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 E4:2 E4:2 E4:3",
      lyrics: "ah he who",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "dead hurt yes do silk cause tame",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "look bad drank whom made piece they",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "five like junk case storm never +",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 E4:2 E4:2 E4:3",
      lyrics: "oh hey her",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ink mule with stuck these mama +",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "roast odd bird yours walk among +",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "and give woods size hose drop save",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 E4:2 E4:2 E4:3",
      lyrics: "high saw head",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "pearl fish eve toad as cord throw",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "end salad + and help none loop",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "i lawn bob serve dine thee wife",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 E4:2 E4:2 E4:3",
      lyrics: "hid had hut",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "jerk pig news babe upon + food",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "other + hail moss foam thief now",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "should aged onion + raise nap bench",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 E4:2 E4:2 E4:3",
      lyrics: "hood how boy",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "thanks you hers though is fur means",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ashes + agree + hard key bite",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "off song spook ship kept view which",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "visit + shoe you is year large",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "odd earth sky we and ought teeth",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "change pair high thee you guy hug",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "socks roof awhile + thee ill half",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "velvet + jar wool you and dope",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "poor thy you buzz grove rough each",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "clothes put could down pipe fair youth",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "eager + few i is i both",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "oh we i golf fudge account +",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "name touch tower + glue egg ape",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "farm thy i and sharp move most",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "nerve thee air fan show boil north",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "patch ahead + pay share boss church",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "language + comb huge mouse thorn porch",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "owl gulf curve knives learn thing with",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "cheer gang try edge squirrel + rub",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "afraid + join voice jay is else",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "further + watch crowd chew of hall",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "worry + of i rag young that",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "faith poem + left chair ring bush",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "sofa + though her is wrong mud",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "south sometimes + as eve bridge air",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "soup young her young you show yard",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "bathing + is jam grab charm fresh",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "safe way were ball log pump wealth",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "junior + egg joke chap them earn",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "china + young noise of cool shut",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "took flea acts shy of go gone",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "arrive + eve play he oh i",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "because + ah they young death loud",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "to arm wrong i earth she ah",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "nothing + found view oh egg and",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "mama + if hung length badge ink",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "savings + thing eh they gang and",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "cough they i shave as shall jaw",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "extra + i through as oh rush",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "soda + and cheese or she short",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "hey edge eve up hey and point",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "stir path ouch were out boo off",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "thee job young rye as vote pound",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "be off my arm shy oh shirt",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "starve arm china + elf by joy",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "exact + hello + of third foot",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "pleasant + garage + and vase view",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "toothbrush + tip die off do chose",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "loser + ring pray wrong of she",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "dim jay of off get no arm",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "eighth dot frog she ouch her us",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "coach thee ape glue ouch squash list",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "gather + joy i ouch young add",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "sofa + rang ah arrow + ask",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "measure + as ouch may ah of",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "extra + of judge shout fifth woke",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "without + deep pea earth old what",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "woman + how were age joy eat",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "your now though oh joy edge thumb",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "oil choice hood toy go ought and",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "breathe web thing jaw i ear oil",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "rib day chop sure earth how hid",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "sing thing shoe east extra + on",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "smooth they ash jaw edge were shake",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "king off pay oh each begged need",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "sung oh ouch now yours change ice",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "butcher + own fourth towel + calf",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "cowboy + ray off jaw she ear",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "papa + how match fur off shoot",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "behave + ouch dash shoe eighth and",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "papa + young ouch goose with ho",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "soda + ash through earth edge tail",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "mama + thief with and breathe young",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "i charge how inch lunch raw jay",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "papa + inch up joy purse broad",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "seem how edge owl mama + age",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "sofa + all papa + and miss",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "china + old oil how cow i",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "extra + view wax edge cheek have",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "papa + i cow goods age bloom",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "subject + ma ah thank view cuff",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "papa + edge they earth yell was",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "how view how feel toy up thought",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "not they ouch paw pa all side",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "stretch jaw ah oh earth cow eat",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "smooth breathe month chew oil breathe chick",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "babe she with draw of change near",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "circus + lawyer + earth thee oil",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "thousand + give earth means oil net",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "cage youth vote large vote young chance",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "smooth cloth file oil with now puss",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "with view dug tag ha ouch ought",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "saw joy dog storm boy joy ah",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "joy earth now robe toy ash were",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "pig charm view breathe guy papa +",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "papa + rub wish mug thy oil",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "soda + owl law ash charm oil",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "stove view fog boy sharp chief oil",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "peg view youth eighth grab view its",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ash how eighth i with law or",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "papa + up boy oh oil crook",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "joy thing earth joy all garage +",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ah with flesh they oil jaw oh",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "how up and young oil and look",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "during + vase dwarf china + chest",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "teeth ah hush smooth rush view girl",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "seventh + oil royal + young east",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "with paw ouch she breathe us knife",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "coin wash raw each three horse year",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "bounce they each ouch toy fudge gown",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "papa + ah age law change fork",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "piggy + eh how ah earn moss",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "joy owl papa + ash now at",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "eh were oil eh egg mug kept",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "up view eh yard thee and dirt",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "stand cute want spring quit and fort",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "west that tin what rent breathe tune",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "team darn stare drum build this mix",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "them clean might here sweet known his",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "have freight melt got dim son grind",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "meal set love select + crawl be",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "bus smooth and slide lift plane screw",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "need turn kid wake goodness + goal",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "camp time worse black deep soak near",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "your cup about + thin nice knock",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "guess hound mask secret + float why",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "dead hurt yes do silk cause tame",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "look bad drank whom made piece they",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "five like junk case storm never +",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ink mule with stuck these mama +",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "roast odd bird yours walk among +",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "and give woods size hose drop save",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "pearl fish eve toad as cord throw",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "end salad + and help none loop",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "i lawn bob serve dine thee wife",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "jerk pig news babe upon + food",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "other + hail moss foam thief now",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "should aged onion + raise nap bench",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "thanks you hers though is fur means",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ashes + agree + hard key bite",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "off song spook ship kept view which",
      vibrato: none,
    }
