# Written by `npm run scripts`. Each track is one line to record, and its name is the instruction.
version: 1
lang: zh
tempo: 100
tracks:
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "xian jiang huo men duan ying deng",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "liao nin shui shi diu qiong gun",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "zhe tan man bu jin xuan hao",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "a yi wu", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "dan lin zai xin nan zhi me",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ban qin ge ya dao shen ti",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "nuan ren kuang shang zun qun fa",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "e yu wo", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "sheng lai ding mei heng bian suo",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "wai neng zhong keng wu hai shou",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "zi ka ming tiao dong xun chu",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "si shi ye", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "hou bing ying che dou sha bei",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "yi dang jue dai bao zhua gai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ga la shu gei zhu luo shi",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "a yi wu", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "tong fu du zhao hen yu si",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ju ru fang que gao bang nü",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "miao le lao tai zou zhen ci",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "a yi wu", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "kai yi gong rang cui yi ye",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "chuo hu shao yi hei lu zen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "qi mu yi zha tuo yi bai",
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
      lyrics: "fei di she bo de she gen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "re zhou di wa ha yi lü",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "pi xi te nai tou zao chang",
      vibrato: none,
    }
  - {
      name: "With your own vibrato, and a rest after each note",
      notes: "r:3 A3:3 r A3:3 r A3:3",
      lyrics: "a a a",
      vibrato: normal,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "su nao wo wa zhe wa wu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "cai chi shi yi ji ze mo",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "cha xiao xia jiao gu tao zong",
      vibrato: none,
    }
  - {
      name: "Slide into each note from below, and let it sink away",
      notes: "r:3 A3:2 r A3:2 r A3:2",
      lyrics: "a a a",
      attack: soft,
      release: soft,
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "piao jiao mai zhang se he xiu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ran pai wo lei gou yo ben",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "cong po zhuo ji qi sa zu",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "e yu wo", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ce jue xue shi huo tu qiang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ri jiu wo nei bei jiu xia",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "pa ruo gang yu yo xiu hong",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "si shi ye", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "fen ku wai le ze kao song",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "chao qiao kou lou nu bu xiao",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "a kong pei wai hai ji feng",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E3:2 E3:2 E3:3", lyrics: "a yi wu", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ca fou mou ji kuo za chong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "yu shi wei xiu tui nei tang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "zhi bai mao ri zhi ne rong",
      vibrato: none,
    }
  - {
      name: "Start each note sharply, on pitch",
      notes: "r:3 A3:2 r A3:2 r A3:2",
      lyrics: "a a a",
      attack: sharp,
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "peng a qiu ge qi ri lang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "sai guai ku mu ri zi ji",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "pao fo chou ri que hei mang",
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
      lyrics: "o que wei zei chi tie ü",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ai qu di chi xue jue zhai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "pu cao po ken o rou kang",
      vibrato: none,
    }
  - {
      name: "Start each note from above, and end it with a flick upwards",
      notes: "r:3 A3:2 r A3:2 r A3:2",
      lyrics: "a a a",
      attack: high,
      release: high,
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "e chi ge fa sa cu chen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "lüe bie luo fei qu hu ke",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "er zi dei rao yu wei cang",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "e yu wo", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "sou chai ri fei ke si wei",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "nong ai sui fei si shi ka",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "lie tie zi yi yu zhe er",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 A3:2 A3:2 A3:3", lyrics: "si shi ye", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "me ce pai fa yu bie men",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ou fa er qu lü xu zang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "sao ci zhi chi ruo sen er",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 A3:2 A3:2 A3:3",
      lyrics: "a yi wu",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ju jue ru si hang er yong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "diu si bi ci xu ta pang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "zi lai pai ci ni pi er",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 A3:2 A3:2 A3:3",
      lyrics: "e yu wo",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ye kuo cuo pei yu ge yue",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "shou yu ma a ai yue sang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "zi tu pu yue que chao a",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 A3:2 A3:2 A3:3",
      lyrics: "si shi ye",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "zi me a o yu chi pen", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "long o er shi si zi guang",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "li a e ai er dou cai", vibrato: none }
  - { name: "Hold each vowel steady", notes: "r:3 E3:2 E3:2 E3:3", lyrics: "e yu wo", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "xu kou pei po an mie fu",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "zi ri yu qu er wei er", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "shi ci qiao er tai an en",
      vibrato: none,
    }
  - { name: "Hold each vowel steady", notes: "r:3 E3:2 E3:2 E3:3", lyrics: "si shi ye", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "ei an ou er zhu er beng",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "wu a ou a shi er la", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "zhi a zi chuo ai o e", vibrato: none }
  - { name: "With a wide vibrato", notes: "r:3 A3:3 r A3:3 r A3:3", lyrics: "a a a", vibrato: wide }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "qu fo o nü pi ai e", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "ao ai zi ci si fang e", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "er nüe yue ce e o ou", vibrato: none }
  - { name: "With a narrow vibrato", notes: "r:3 A3:3 r A3:3 r A3:3", lyrics: "a a a", vibrato: narrow }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "er hao o er ju yu cong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "bie pi o er xue er mei",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "si yue a er gai ai en", vibrato: none }
  - { name: "Follow the tune, smoothly", notes: "r:3 E4 A3 D4 G3 C4 A3:2", lyrics: "la la la la la la", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "ti e ou ai shui ai ou", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "en dao ao e ü ai da", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "shi ai niu o mie e en", vibrato: none }
  - { name: "Hold each vowel steady", notes: "r:3 A4:2 A4:2 A4:3", lyrics: "a yi wu", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "dui o lü a ao en shen", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "ci pu o zi a er kai", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "zui e shi o er si er", vibrato: none }
  - { name: "Hold each vowel steady", notes: "r:3 A4:2 A4:2 A4:3", lyrics: "e yu wo", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "hou e ao ou er fu e", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "ang ou er ri e er chi", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "mi ou na en zai ye ai", vibrato: none }
  - { name: "Hold each vowel steady", notes: "r:3 A4:2 A4:2 A4:3", lyrics: "si shi ye", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2", lyrics: "er yue o en ji ao ba", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "gong en bi en nuo ao ren",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 A3 A3 A3 A3 A3 A3 A3:2",
      lyrics: "chu ou en zhong ao ei en",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "a yi wu", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "xian jiang huo men duan ying deng",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "liao nin shui shi diu qiong gun",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "tan zhe bu jin man xuan hao",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "e yu wo", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "dan lin ban zai xin nan ge",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "zhi shen qin wang ya me di",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "she lai dao ren ting shang zuo",
      vibrato: none,
    }
  - { name: "Loudly, and steady", notes: "r:3 E4:2 E4:2 E4:3", lyrics: "si shi ye", vibrato: none, loudness: 1 }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ne mei he ke qun kuai sha",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "biao dong bi hai zi mi dou",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "wu zhong zhuang xun che ying tai",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 E4:2 E4:2 E4:3",
      lyrics: "a yi wu",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "hou shou ka dang fa bao bei",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "yang jue tiao shu ga leng chu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "gong la hen fang wang miao zhi",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 E4:2 E4:2 E4:3",
      lyrics: "e yu wo",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "jun sui dai zhu luo zhen yu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "zen ru hei ya gao si que",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "mu du fu shao hu ya zhao",
      vibrato: none,
    }
  - {
      name: "Softly, and steady",
      notes: "r:3 E4:2 E4:2 E4:3",
      lyrics: "si shi ye",
      vibrato: none,
      loudness: 0.4,
      colour: soft,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "kai tong rang nai bai ya shi",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "chuo yi gei lao yi mo dian",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "qi zha yi she gai chang ci",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "re she zhang qi yi wo bang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "cuo ha tuo she nü zou de",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "fei bo wa zao te wa wai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "pi xiao lu nao xi jiao gen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "su tou yao wa ji li ben",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "cha xiao ze he xiao jiao mai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "chi yi tu cai wo lei gu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "cong kong se ji qi zu ran",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "gou zhou xiu wo jue die xia",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "piao qiu huo nei zhe tao fen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ri he zong pai lü yo tang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "pa ku bu wo gang yue shuo",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "sa ruo xiu bei wei ji feng",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "po za chi ji kou nu qi",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "a fou lou mou jiu tai nong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ca sai hai ji su zu xiu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "yu shi wei mao chao kao peng",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ce ri bei nei xiu zai mang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "pei ta qiu guai gai ken pao",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "shi zhi ni ri zi jue hong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "pu mei zui chou ri lie ü",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "zhi qu duo que wen cun er",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "song shi ti chi xue zhi men",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ai que jue bo chong a cao",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "o ke chi ge fo rou chen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "nuo fei qu hu ku chai rong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "me sou fei rao yue lüe gei",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "dei fei kui ci da yu lang",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "er zi shi fa pi yu wu", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "e ci wai si ye ma er", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "lai fu sao cang ai po sen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "bie zi zhi kang xu zhi chu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "ju ba a di ce pang hang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "tie re er qu xu ju ren",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "niu si hao an o ci long",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "zang er ye kai ci bi pen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "hou yu te yu mi er shen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "wei si xu gui yue chi ru",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "ü pu yue si ne ai yue", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "xue qie fo po yu che a",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "zi tou ci zi gou pi a", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "dao er ci ri sui pei er",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "qu kuo an shi pai er dou",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "zhai an mu a lü qu ai", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "na o er pei a shi cu", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "zi ka miu er zhi yu sang",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "ou a ai ao o mi ang", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "nü er lü o ai shang o", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "si chi er an du er beng",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "zi ai ei ou ao shou ou",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "er wu en zhi an hen ang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "si o ang dong ju fang yong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "bao ai ang zhong ang zei ao",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "yu pi ai die ci fu ao", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "er tie yu e o shi ou", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "er nüe piao dai ai o ei",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "er hei shi en zi ci si",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "kao ang ga ang e ang ei",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "en ju ci e ye er ju", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "zhuo o zhu ei ai zhen bai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "er xu yu ou shu ai zen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "er mie ou ang bie a ei",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "er gao zhi ao e ei ang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "er ai ye en lan tong luo",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "er o yi o dang wu ang", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "er si yue ao zou ai bang",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "er e sha e le e gong", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "er ran xi e zhao ao lao",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "er kou ei o e di gen", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2",
      lyrics: "er fen nü en gu shi ai",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 D4 D4 D4 D4 D4 D4 D4:2", lyrics: "er chui ei yi di ei e", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "xian jiang huo men duan ying deng",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "liao nin shui shi diu qiong gun",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "tan zhe bu jin man xuan hao",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "dan lin ban zai xin nan ge",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "zhi shen qin wang ya me di",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "she lai dao ren ting shang zuo",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ne mei he ke qun kuai sha",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "biao dong bi hai zi mi dou",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "wu zhong zhuang xun che ying tai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "hou shou ka dang fa bao bei",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "yang jue tiao shu ga leng chu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "gong la hen fang wang miao zhi",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "jun sui dai zhu luo zhen yu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "zen ru hei ya gao si que",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "mu du fu shao hu ya zhao",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "kai tong rang nai bai ya shi",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "chuo yi gei lao yi mo dian",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "qi zha yi she gai chang ci",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "re she zhang qi yi wo bang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "cuo ha tuo she nü zou de",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "fei bo wa zao te wa wai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "pi xiao lu nao xi jiao gen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "su tou yao wa ji li ben",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "cha xiao ze he xiao jiao mai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "chi yi tu cai wo lei gu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "cong kong se ji qi zu ran",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "gou zhou xiu wo jue die xia",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "piao qiu huo nei zhe tao fen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ri he zong pai lü yo tang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "pa ku bu wo gang yue shuo",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "sa ruo xiu bei wei ji feng",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "po za chi ji kou nu qi",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "a fou lou mou jiu tai nong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ca sai hai ji su zu xiu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "yu shi wei mao chao kao peng",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ce ri bei nei xiu zai mang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "pei ta qiu guai gai ken pao",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "shi zhi ni ri zi jue hong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "pu mei zui chou ri lie ü",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "zhi qu duo que wen cun er",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "song shi ti chi xue zhi men",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ai que jue bo chong a cao",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "o ke chi ge fo rou chen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "nuo fei qu hu ku chai rong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "me sou fei rao yue lüe gei",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "dei fei kui ci da yu lang",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "er zi shi fa pi yu wu", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "e ci wai si ye ma er", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "lai fu sao cang ai po sen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "bie zi zhi kang xu zhi chu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ju ba a di ce pang hang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "tie re er qu xu ju ren",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "niu si hao an o ci long",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "zang er ye kai ci bi pen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "hou yu te yu mi er shen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "wei si xu gui yue chi ru",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "ü pu yue si ne ai yue", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "xue qie fo po yu che a",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "zi tou ci zi gou pi a", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "dao er dui pei er zhi sang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "suo an shi pai er lü ka",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "zhai an mu a o er na", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "qu qiu er wei a shi cu",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "zi ri yu si kou a ai", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "nü er beng o ai shi a", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "yu fen du er tie ci chang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "shang dou shi er hen bao ai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "mie yu pi ai o mie pian",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "fang yong e o shou ai dong",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "zi ci si fo o dai ai", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "kao o zhen zhu gan zei ai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "ou zhong ju yu ci yue a",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "en lan han ji e yi o", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "er ju ao shu ai zhua mo",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "er gao dang zhao e sha lü",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "er xue er me e lun tong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "er kong gong zen nüe e bai",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "er si ou o e gen xi", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "er rang bang lao ao zhang wei",
      vibrato: none,
    }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "er chun en gu o yi de", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "er fa e die ei shi ai", vibrato: none }
  - { name: "Evenly, on one note", notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2", lyrics: "er en qu an er ou e", vibrato: none }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "er ei ye ang tui e zha",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "er ao hei o er ang nai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F3 F3 F3 F3 F3 F3 F3:2",
      lyrics: "er yu ang ran er ci pa",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "xian jiang huo men duan ying deng",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "liao nin shui shi diu qiong gun",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "tan zhe bu jin man xuan hao",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "dan lin ban zai xin nan ge",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "zhi shen qin wang ya me di",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "she lai dao ren ting shang zuo",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ne mei he ke qun kuai sha",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "biao dong bi hai zi mi dou",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "wu zhong zhuang xun che ying tai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "hou shou ka dang fa bao bei",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "yang jue tiao shu ga leng chu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "gong la hen fang wang miao zhi",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "jun sui dai zhu luo zhen yu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "zen ru hei ya gao si que",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "mu du fu shao hu ya zhao",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "kai tong rang nai bai ya shi",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "chuo yi gei lao yi mo dian",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "qi zha yi she gai chang ci",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "re she zhang qi yi wo bang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "cuo ha tuo she nü zou de",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "fei bo wa zao te wa wai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "pi xiao lu nao xi jiao gen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "su tou yao wa ji li ben",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "cha xiao ze he xiao jiao mai",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "chi yi tu cai wo lei gu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "cong kong se ji qi zu ran",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "gou zhou xiu wo jue die xia",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "piao qiu huo nei zhe tao fen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ri he zong pai lü yo tang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "pa ku bu wo gang yue shuo",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "sa ruo xiu bei wei ji feng",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "po za chi ji kou nu qi",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "a fou lou mou jiu tai nong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ca sai hai ji su zu xiu",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "yu shi wei mao chao kao peng",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ce ri bei nei xiu zai mang",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "pei ta qiu guai gai ken pao",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "shi zhi ni ri zi jue hong",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "pu mei zui chou ri lie ü",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "zhi qu duo que wen cun er",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "song shi ti chi xue zhi men",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "ai que jue bo chong a cao",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "o ke chi ge fo rou chen",
      vibrato: none,
    }
  - {
      name: "Evenly, on one note",
      notes: "r:3 F#4 F#4 F#4 F#4 F#4 F#4 F#4:2",
      lyrics: "nuo fei qu hu ku chai rong",
      vibrato: none,
    }
