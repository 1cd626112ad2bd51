// Tells which language a text in Latin letters is in, by the words that its songs use most.
import { isCommonEnglish, plainWord } from "./english.js";
import { SOLFEGE } from "./english-extras.js";
import type { RomanceLanguage } from "./inventory.js";
import { wordSet } from "./word-list.js";

export interface ForeignLanguage {
  readonly name: string;
  /** Only if it can be sung. */
  readonly code?: RomanceLanguage;
}

const KNOWN: readonly (ForeignLanguage & { readonly words: string; readonly letters?: RegExp })[] = [
  {
    name: "Latin",
    code: "la",
    words: `et in est non ad cum qui quae quia quam quoniam ut per pro ex de te tu me nos nobis nostra nostrae noster nostrum
      nostri tua tuum tuae tuam tui tuo tibi mea meum meus mihi eius ejus eum eis sunt erat sit sed sicut nunc semper
      kyrie eleison christe christus christum gloria excelsis deo deus dei deum domine dominus domini domino dominum
      sanctus sancta sancto sancti agnus miserere dona pacem pax ave maria gratia plena tecum benedictus benedicta mater
      pater patris patri filio filius filium spiritu spiritui spiritus amen alleluia hosanna osanna jesu iesu jesus terra
      caeli coeli caelis mundi peccata tollis requiem aeternam lux dies irae ora corpus verum natum natus virgine virgo
      laudate laudamus omnes omnia omnium gentes saecula saeculorum credo unum adeste fideles venite adoremus veni
      magnificat anima regina salve panis ubi caritas amor ecce hodie puer rex cantate jubilate gaudeamus igitur`,
  },
  {
    name: "Italian",
    code: "it",
    letters: /[àìòù]$/,
    words: `il lo la le gli un una di del della dei da dal in nel nella con per su sul che chi non e ma se si mi ti ci io tu lui
      lei noi voi me te mio mia miei tuo tua suo sua sei sono ho ha piu come quando dove perche cosi senza sempre mai ancor
      ancora tutto tutti ogni questo questa quel quella al alla amor amore cor core cuore caro cara bel bella bello ben bene
      dolce vita morte occhi notte giorno sole cielo mare almen tanto lascia pianga ch'io sorte vieni voglio cosa fa gia ciao`,
  },
  {
    name: "Spanish",
    code: "es",
    letters: /ñ/,
    words: `el la los las un una de del en con por para sin que quien no y pero si se me te mi mis tu tus su sus yo ella nos es
      esta estas estoy eres soy son hay ha mas muy como cuando donde porque siempre nunca todo todos toda este ese al lo le
      ya amor corazon vida noche dia cielo cielito sol luna mar ojos alma quiero tengo tiene canta llores paz feliz navidad
      senor dios nino mucho bien aqui ay lindo linda`,
  },
  {
    name: "German",
    letters: /ß|[äöü].*(ch|en|er)|sch.*[äöü]/,
    words: `der die das den dem des ein eine einen einem und ist war sind bin bist nicht ich du er sie es wir ihr mich mir dich
      dir uns sich mein meine meinen dein deine sein seine in im an am auf aus bei mit nach von vom zu zum zur fur uber
      durch wie wenn dass doch noch nur auch so da wo was wer will soll kann hat wird nun schon alle alles liebe lieb herz
      herzen nacht tag gott herr welt himmel sonne stille heilige freude leben komm guten gute`,
  },
  {
    name: "French",
    letters: /ç|[êû]|^(j|qu|c)'[aeé]/,
    words: `le la les un une des du de au aux et est sont suis ne pas je tu il elle nous vous ils me te se moi toi mon ma mes ton
      ta tes son sa ses notre votre ce cette qui que quand dans sur sous pour par avec sans plus tout tous comme mais ou
      c'est j'ai amour coeur nuit jour ciel vie yeux lune ami dieu bien belle toujours rien frere dormez`,
  },
  {
    name: "Portuguese",
    letters: /[ãõ]/,
    words: `o os a as um uma de do da dos das em no na com por para pra sem que nao e mas se eu voce ele ela meu minha teu tua seu
      sua sou esta tem mais muito como quando onde sempre tudo amor coracao vida noite dia ceu mar olhos saudade`,
  },
  {
    name: "Dutch",
    words: `de het een en is zijn was niet ik jij je hij zij wij we mij mijn jou jouw ons van op aan met voor naar uit bij dat die
      dit wat als maar ook nog zo er heb heeft zal liefde hart nacht altijd`,
  },
  {
    name: "Swedish, Danish or Norwegian",
    letters: /[åø]/,
    words:
      "och og att det den en ett et ar er var jag jeg du han hon hun vi mig meg dig deg min din inte ikke som pa till til med av af har sa nar",
  },
];

/** A refrain's words count this often at most. */
const MAX_COUNT = 3;
/** English songs have twice this share of common words. */
const ENGLISH = { minShare: 0.3, minWords: 12 };

/**
 * The language of the words, unless it is English or there is no telling. With `isSyllabic` the words could be romaji or
 * pinyin, whose syllables are also short words of most languages, so only the longer ones count.
 */
export async function foreignLanguageOf(
  texts: readonly string[],
  isSyllabic: boolean,
): Promise<ForeignLanguage | undefined> {
  const counts = new Map<string, number>();
  for (const text of texts)
    counts.set(text.toLowerCase(), Math.min(MAX_COUNT, (counts.get(text.toLowerCase()) ?? 0) + 1));
  const words = await Promise.all(
    [...counts].map(async ([text, count]) => ({
      text,
      count,
      plain: plainWord(text),
      isEnglish: await isCommonEnglish(plainWord(text).replace(/'.*/, "")),
    })),
  );
  const weigh = (some: typeof words): number => some.reduce((total, { count }) => total + count, 0);
  const english = weigh(words.filter(({ isEnglish, text }) => isEnglish && /^[ -~]+$/.test(text)));
  const candidates = KNOWN.map(({ words: list, letters, ...language }) => {
    const own = wordSet(list);
    const hits = words.filter(({ text, plain }) => own.has(plain) || letters?.test(text));
    const telling = hits.filter(
      ({ plain, isEnglish }) => !SOLFEGE.has(plain) && (isSyllabic ? plain.length > 2 : !isEnglish || plain.length > 2),
    );
    const isSure = isSyllabic
      ? telling.length >= Math.max(2, words.length / 3)
      : telling.length >= Math.min(2, words.length);
    return { language, weight: isSure ? weigh(hits) : 0 };
  });
  const [best] = candidates.sort((a, b) => b.weight - a.weight);
  if (best.weight > english) return best.language;
  const isUnknown = !isSyllabic && words.length >= ENGLISH.minWords && english < ENGLISH.minShare * weigh(words);
  return isUnknown
    ? best.weight > english / 2
      ? best.language
      : { name: "a language that is not English" }
    : undefined;
}

const SCRIPTS = Object.entries({
  Hangul: "Korean",
  Cyrillic: "Russian or another language in Cyrillic",
  Greek: "Greek",
  Hebrew: "Hebrew",
  Arabic: "Arabic or another language in its script",
  Thai: "Thai",
  Devanagari: "Hindi or another language in Devanagari",
});

/** The language of a text in a script that cannot be sung. */
export function languageOfScript(text: string): string | undefined {
  return SCRIPTS.find(([script]) => new RegExp(`\\p{Script=${script}}`, "u").test(text))?.[1];
}
