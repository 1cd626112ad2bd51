import { childOf, childrenOf, descendantsOf, textIn, type XmlElement } from "../../../input/xml.js";
import { statedLanguage } from "../../../phonetics/language.js";
import { checkNoteCount } from "../../check.js";
import { hasLyrics, type Score } from "../../score.js";
import { isDivided, kindOfName, type Line, withSharedWords } from "../choir.js";
import { checkVerse, type ReadContext, tellVerses } from "../common.js";
import { type Bar, PartReader, type PrintedNote } from "./bars.js";
import { layOut } from "./layout.js";
import { versesOf } from "./verses.js";
import { sungLine, type XmlPart, type XmlVoice } from "./voice-line.js";

const UNSUNG_SIGNS =
  /^(trill-mark|(inverted-|delayed-)?turn|(inverted-)?mordent|tremolo|shake|scoop|plop|doit|falloff)$/;
const GRADUAL_WORDS =
  /\b(rit(ard\w*|en\w*)?|rall\w*|accel\w*|string(endo|\.)|allarg\w*|(pi[uù]|meno) (mosso|lento|allegro))\b/i;

/** Each part's bars, whether the file lists bars within parts or parts within bars. */
function barsByPart(root: XmlElement): Map<string | undefined, XmlElement[]> {
  const parts = new Map<string | undefined, XmlElement[]>();
  for (const part of childrenOf(root, "part")) parts.set(part.attributes.id, childrenOf(part, "measure"));
  for (const bar of childrenOf(root, "measure")) {
    for (const part of childrenOf(bar, "part")) {
      const bars = parts.get(part.attributes.id) ?? [];
      parts.set(part.attributes.id, bars);
      bars.push({ ...part, attributes: bar.attributes });
    }
  }
  return parts;
}

function partsOf(root: XmlElement): XmlPart[] {
  const listed = childrenOf(childOf(root, "part-list"), "score-part");
  return [...barsByPart(root)].map(([id, elements], i) => {
    const reader = new PartReader();
    const entry = listed.find(({ attributes }) => attributes.id === id);
    const name = textIn(entry, "part-name")?.replace(/\s+/g, " ") || `Part ${i + 1}`;
    // A choir is often given a piano's sound, so the instrument counts only where the name says nothing.
    const instrument = childOf(entry, "score-instrument");
    const names = [
      name,
      ...(/^bass/i.test(name)
        ? []
        : ["instrument-sound", "instrument-name"].map((key) => textIn(instrument, key) ?? "")),
    ];
    const kind = names.map(kindOfName).find((one) => one !== "unknown") ?? "unknown";
    return { name, kind, bars: elements.map((element) => reader.read(element)) };
  });
}

function notesOf({ bars }: XmlPart, voice?: string): PrintedNote[] {
  return bars.flatMap(({ notes }) => notes.filter((note) => voice === undefined || note.voice === voice));
}

/** Voices that share a line of words share their verses. One whose words are all on other lines has verses of its own. */
function voicesOf(part: XmlPart): XmlVoice[] {
  const names = [...new Set(notesOf(part).map(({ voice }) => voice))];
  const own = names.map((voice) => versesOf(notesOf(part, voice)));
  const longest = Math.max(...names.map((voice) => notesOf(part, voice).length));
  return names.flatMap((voice, i) => {
    const notes = notesOf(part, voice);
    const isApart = (k: number): boolean =>
      own[k].length > 0 &&
      notesOf(part, names[k]).length >= longest / 2 &&
      own.every((lines, n) => n === k || !lines.some((line) => own[k].includes(line)));
    const verses = isApart(i) && own.filter((_, k) => isApart(k)).length > 1 ? own[i] : versesOf(notesOf(part));
    const maySing = part.kind === "voice" || (part.kind === "unknown" && verses.length > 0);
    const divides = maySing && isDivided(notes.filter(({ lower }) => lower.length === 1).length, notes.length);
    return [false, ...(divides ? [true] : [])].map((isLower) => ({ part, voice, verses, isLower }));
  });
}

function tellUnsung({ part, voice }: XmlVoice, isDividedInTwo: boolean, { unsung }: ReadContext): void {
  if (notesOf(part, voice).some(({ lower }) => lower.length > Number(isDividedInTwo)))
    unsung(`the lower notes of chords in ${part.name}`);
  const ornaments = part.bars
    .flatMap(({ element }) => descendantsOf(element, "notations"))
    .flatMap(({ children }) => children);
  if (ornaments.some(({ children }) => children.some(({ name }) => UNSUNG_SIGNS.test(name)))) unsung("ornaments");
}

/** Each voice of each part is a track. */
export function readMusicXml(root: XmlElement, context: ReadContext): Score {
  const parts = partsOf(root);
  const voices = parts.flatMap(voicesOf);
  const verseCount = voices.reduce((max, { verses }) => Math.max(max, verses.length), 1);
  checkVerse(context, verseCount);
  const versesIn = new Map<Bar, number>();
  for (const { part, verses } of voices)
    for (const bar of part.bars)
      versesIn.set(
        bar,
        Math.max(
          versesIn.get(bar) ?? 0,
          1 + verses.findLastIndex((line) => bar.notes.some(({ syllables }) => syllables.has(line))),
        ),
      );
  const layout = layOut(parts, (bar) => versesIn.get(bar) ?? 0, context);
  const lang = statedLanguage(
    (
      descendantsOf(root, "text").find(({ attributes }) => attributes.lang) ??
      childOf(childOf(root, "defaults"), "lyric-language")
    )?.attributes.lang,
  );
  let count = 0;
  const lines = voices.map((voice): Line => {
    const part = parts.indexOf(voice.part);
    const notes = sungLine(voice, layout, context);
    count += notes.length;
    checkNoteCount(count, context.fileName);
    const isFirst = voices.find((one) => one.part === voice.part)?.voice === voice.voice;
    const name = [
      voice.part.name,
      ...(isFirst ? [] : [`voice ${voice.voice}`]),
      ...(voice.isLower ? ["lower notes"] : []),
    ].join(", ");
    return { name, notes, part, kind: parts[part].kind };
  });
  const tracks = withSharedWords(lines, context);
  for (const [i, voice] of voices.entries())
    if (hasLyrics(tracks[i]) && !voice.isLower) tellUnsung(voice, !!voices[i + 1]?.isLower, context);
  const directions = descendantsOf(root, "direction");
  if (
    directions.some(
      (one) => !childOf(one, "sound") && descendantsOf(one, "words").some(({ text }) => GRADUAL_WORDS.test(text)),
    )
  )
    context.unsung("changes of tempo in words, such as rit.");
  tellVerses(context, new Set(layout.visits.map(({ pass }) => pass)), verseCount);
  return {
    title: textIn(childOf(root, "work"), "work-title") || textIn(root, "movement-title") || undefined,
    ...(lang && { lang }),
    tempos: layout.tempos,
    ...layout.barring,
    tracks,
  };
}
