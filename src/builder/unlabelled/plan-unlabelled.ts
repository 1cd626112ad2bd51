import { argmin } from "../../dsp/numbers.js";
import { groupedBy } from "../../dsp/records.js";
import { InputError, someOf } from "../../input/errors.js";
import type { Language } from "../../phonetics/inventory.js";
import { inferLanguages, soundsOf } from "../../phonetics/language.js";
import { groupWords } from "../../phonetics/lyric-text.js";
import { hasVowel } from "../align/transcript.js";
import { CLOSURE, detectLabelSet, SPECIAL_LABEL } from "../labelled/label-sets.js";
import type { FolderAccount, PartPlan, PlanOptions, TakePlan } from "../plan.js";
import { type Recording, stemOf } from "../recordings.js";
import { baseName, folderOf, isClutter, type SourceFiles } from "../source-files.js";
import { GUIDE_FOLDER, readScript, SCRIPT_FILE, type Script, type ScriptLine } from "./script-file.js";
import { fromLyrics, fromSymbols, fromWords, syllablesInName, wordsIn } from "./texts.js";

export interface UnlabelledOptions extends PlanOptions {
  /** The texts are phoneme symbols, whatever they look like. */
  readonly phonemes?: boolean;
  /** The folder is a bank, whose other recordings are used only if they clearly are a reclist. */
  readonly besideBank?: boolean;
}

const BREATH_NAME = /^_?(br|breath|inhale|息|ブレス)[\d_]*$/i;
const NORMAL = { colour: "", loud: false };

async function scriptsIn(files: SourceFiles): Promise<Map<string, Script>> {
  const scripts = new Map<string, Script>();
  for (const path of files.paths.filter((one) => baseName(one).toLowerCase() === SCRIPT_FILE && !isClutter(one)))
    scripts.set(folderOf(path), readScript(await files.read(path), `${files.name}/${path}`));
  return scripts;
}

/** `7.wav`, `007.wav` and `007 again.wav` are all takes of line 7 of the nearest script above them. */
function lineOf(path: string, scripts: ReadonlyMap<string, Script>): { line: ScriptLine; lang: Language } | undefined {
  const script = [...scripts].findLast(([folder]) => path.startsWith(folder))?.[1];
  const number = Number(/\d+/.exec(stemOf(baseName(path)))?.[0]);
  const line = script?.lines.find(({ name }) => Number(name) === number);
  return script && line && { line, lang: script.lang };
}

async function languageOfTexts(texts: readonly string[]): Promise<Language> {
  const words = texts.flatMap(wordsIn).filter((word) => !/.\[|\[[^\]]*$|\]./.test(word));
  const grouped = groupWords(words.map((text) => ({ text })));
  const { letters, characters } = await inferLanguages(grouped);
  return grouped.filter(({ kind }) => kind === "characters").length > grouped.length / 2
    ? characters
    : soundsOf(letters);
}

/** Reads each recording's text. Texts that are all symbols of one set are phonemes. */
async function textReader(
  texts: readonly string[],
  options: UnlabelledOptions,
): Promise<{ language: Language; read(text: string, where: string): Promise<TakePlan["transcript"]> }> {
  const { lang, warn, phonemes } = options;
  const symbolsIn = (text: string): string[] => text.replace(/[[\]]/g, " ").split(/\s+/).filter(Boolean);
  const set = detectLabelSet([...new Set(texts.flatMap(symbolsIn))], options);
  const isPhonemic = (text: string): boolean =>
    !!phonemes ||
    (symbolsIn(text).length > 1 &&
      symbolsIn(text).every((symbol) => symbol === CLOSURE || SPECIAL_LABEL.test(symbol) || set.read(symbol)));
  const lyrics = texts.filter((text) => !isPhonemic(text));
  const language = lang ?? (lyrics.length > texts.length / 2 ? await languageOfTexts(lyrics) : set.language);
  return {
    language,
    read: async (text, where) =>
      isPhonemic(text) ? fromSymbols(symbolsIn(text), where, set) : fromLyrics(text, where, language, warn),
  };
}

interface Planned {
  readonly take: TakePlan;
  readonly language: Language;
  readonly source: string;
}

function styleOf(planned: readonly Planned[]): string {
  return `Aligned from ${[...new Set(planned.map(({ source }) => source))].join(" and ")}`;
}

function languagesOf(planned: readonly Planned[]): Language[] {
  return [...groupedBy(planned, ({ language }) => language)]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([language]) => language);
}

function accountOf(folder: string, planned: readonly Planned[], unknown: readonly string[]): FolderAccount {
  return {
    folder,
    style: styleOf(planned),
    languages: languagesOf(planned),
    paths: planned.map(({ take }) => take.path),
    counted: "recordings",
    used: planned.length,
    secondNames: 0,
    specialSounds: 0,
    faulty: 0,
    unread: unknown.filter((path) => folderOf(path) === folder).map(baseName),
  };
}

/** Recordings whose words are known from a text beside them, from a script, or from their names. */
export async function planUnlabelled(
  files: SourceFiles,
  all: readonly Recording[],
  options: UnlabelledOptions,
): Promise<PartPlan | undefined> {
  const { lang, warn, besideBank } = options;
  const scripts = await scriptsIn(files);
  const recordings = all
    .filter(({ path }) => ![...scripts.keys()].some((folder) => path.startsWith(`${folder}${GUIDE_FOLDER}/`)))
    .map((one) => (lineOf(one.path, scripts) ? one : { ...one, text: one.text ?? one.phonemeText }));
  const reader = await textReader(
    recordings.flatMap(({ text }) => text ?? []),
    options,
  );
  const nameless = recordings.filter(
    ({ path, text, labels }) => text === undefined && !labels && !lineOf(path, scripts),
  );
  const named = (path: string, language: Language): string | undefined =>
    syllablesInName(stemOf(baseName(path)), language);
  const readable = (language: Language): number => nameless.filter(({ path }) => named(path, language)).length;
  const namesLanguage = lang ?? argmin<Language>(["ja", "zh", "en"], (language) => -readable(language));
  const readsNames = !besideBank || readable(namesLanguage) >= Math.max(5, nameless.length / 2);

  const planned: Planned[] = [];
  const unknown: string[] = [];
  for (const { path, text, labels } of recordings) {
    const [where, scripted, syllables] = [
      `${files.name}/${path}`,
      lineOf(path, scripts),
      readsNames && named(path, namesLanguage),
    ];
    const add = (language: Language, source: string, take: Partial<TakePlan>): void => {
      if (take.transcript && !hasVowel(take.transcript)) throw new InputError(`${where}: its text has no vowel.`);
      planned.push({ take: { ...NORMAL, path, ...take }, language, source });
    };
    const { colour = "", loud = false, pitch } = scripted?.line ?? {};
    const set = { colour, loud, soft: colour === "soft", pitch };
    try {
      if (text !== undefined && !labels)
        add(reader.language, "texts", {
          ...set,
          text: text.trim(),
          transcript: await reader.read(text, where),
        });
      else if (scripted)
        add(scripted.lang, "a script", {
          ...set,
          text: scripted.line.text,
          transcript: fromWords(scripted.line.words, scripted.lang),
        });
      else if (labels) continue;
      else if (BREATH_NAME.test(stemOf(baseName(path))))
        add(namesLanguage, "", { breath: { startSec: 0, endSec: 3, labelled: true } });
      else if (syllables)
        add(namesLanguage, "file names", { transcript: await fromLyrics(syllables, where, namesLanguage, warn) });
      else unknown.push(path);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`${error.message} It is left out.`);
    }
  }
  const sung = planned.filter(({ source }) => source);
  if (sung.length === 0) return undefined;
  if (unknown.length > 0 && !besideBank)
    warn(`${files.name}: nothing says what is sung in ${someOf(unknown)}; left out.`);
  return {
    languages: languagesOf(sung),
    style: styleOf(sung),
    takes: planned.map(({ take }) => take),
    accounts: [...groupedBy(sung, ({ take }) => folderOf(take.path))].map(([folder, own]) =>
      accountOf(folder, own, unknown),
    ),
  };
}
