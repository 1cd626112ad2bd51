// The notes of one group, where a track places it.
import { clamp, firstIndexAbove, lerp, range, smoothstep } from "../../../dsp/numbers.js";
import type { LyricLanguage } from "../../../phonetics/inventory.js";
import { hasKana } from "../../../phonetics/japanese.js";
import { statedLanguage } from "../../../phonetics/language.js";
import { toSampa } from "../../../phonetics/notations.js";
import { CONTROL_RANGES, envelopeReader } from "../../controls.js";
import { type Curve, curveReader, inOrder, type Point, withDrawnPitch } from "../../curves.js";
import type { Note } from "../../score.js";
import type { TempoMap } from "../../tempo-map.js";
import { type ReadContext, vibratoFrom } from "../common.js";
import { BLICKS_PER_BEAT, type Group, type Reference, type SvpNote } from "./schema.js";

export interface Placed {
  readonly group: Group;
  readonly reference: Reference;
}

export type StatedNote = Note & { readonly lang?: LyricLanguage };

const DEFAULT_VIBRATO = { tF0VbrStart: 0.25, dF0Vbr: 1, fF0Vbr: 5.5 };
const UNSUNG_ATTRIBUTES: readonly (readonly [RegExp, string])[] = [
  [/^[td]F0(Left|Right|Offset)$/, "the shapes of pitch transitions"],
  [/^(dur|tNoteOffset|phonemes|strength)$/, "the timing and strength of phonemes"],
  [/^(paramToneShift|toneShift)$/, "tone shift"],
  [/^vocalMode(Params|Preset)$/, "vocal modes"],
];

function clockOf({ reference }: Placed, tempo: TempoMap): (blick: number) => number {
  return (blick) => tempo.secAt((blick + (reference.blickOffset ?? 0)) / BLICKS_PER_BEAT);
}

function pairsOf(flat: readonly number[]): Point[] {
  return range(0, flat.length >> 1).map((i) => [flat[2 * i], flat[2 * i + 1]]);
}

/** A cosine or cubic curve is eased from each point to the next. */
function curveOf(placed: Placed, name: string, tempo: TempoMap): Curve {
  const [parameter, secAt] = [placed.group.parameters[name], clockOf(placed, tempo)];
  const points = inOrder(pairsOf(parameter?.points ?? []).map(([blick, value]) => [secAt(blick), value]));
  return points.flatMap(([sec, value], i): Point[] => {
    const [nextSec, next] = points[i + 1] ?? [sec, value];
    const shares = parameter?.mode === "linear" || nextSec - sec < 0.03 ? [0] : [0, 0.15, 0.3, 0.7, 0.85];
    return shares.map((share) => [lerp(sec, nextSec, share), lerp(value, next, smoothstep(share))]);
  });
}

/** `envelopes` are factors on the depth. Where they are all 1 and the file sets no vibrato, ours is sung. */
function vibratoOf(
  { startSec, endSec }: Note,
  given: Partial<typeof DEFAULT_VIBRATO>,
  envelopes: readonly Curve[],
): Note["vibrato"] {
  const {
    tF0VbrStart = DEFAULT_VIBRATO.tF0VbrStart,
    dF0Vbr = DEFAULT_VIBRATO.dF0Vbr,
    fF0Vbr = DEFAULT_VIBRATO.fF0Vbr,
  } = given;
  const vibrato = vibratoFrom(tF0VbrStart / (endSec - startSec) || 0, 50 * dF0Vbr, fF0Vbr);
  const readers = envelopes.map((curve) => {
    const at = (sec: number): number =>
      firstIndexAbove(
        curve.map(([one]) => one),
        sec,
      );
    return curveReader(curve.slice(Math.max(0, at(startSec) - 1), at(endSec) + 1));
  });
  const factors = range(0, 21).map((i) =>
    readers.reduce((product, read) => product * read(lerp(startSec, endSec, i / 20)), 1),
  );
  if (factors.every((factor) => factor === 1))
    return (given.tF0VbrStart ?? given.dF0Vbr ?? given.fF0Vbr) === undefined ? undefined : vibrato;
  const depthAt = envelopeReader(vibrato?.depth ?? 0);
  return {
    ...vibrato,
    depth: factors.map((factor, i) => [i / 20, clamp(factor * depthAt(i / 20), ...CONTROL_RANGES.vibratoDepth)]),
  };
}

function wordsOf(
  { lyrics, phonemes: written }: SvpNote,
  language: string,
  { unsung }: ReadContext,
): Pick<StatedNote, "lyric" | "phonemes" | "lang"> {
  const lang = statedLanguage(language);
  if (language === "cantonese") unsung("Cantonese, which is sung as Mandarin");
  // A lyric that starts with a full stop is phonemes.
  const hint = written || (/^\.([a-z].*)/.exec(lyrics)?.[1] ?? "");
  const labelled = toSampa(hint, lang === "ja" || hasKana(lyrics) ? "japanese" : "arpabet");
  const phonemes = lang === "zh" ? (toSampa(hint, "sampa", lang) ?? labelled) : (labelled ?? toSampa(hint, "sampa"));
  if (hint && !phonemes) unsung("phonemes in symbols that are not known");
  return { lyric: lyrics === "cl" ? "っ" : lyrics, lang, ...(phonemes && { phonemes }) };
}

function isSet(value: unknown): boolean {
  return typeof value === "object" && value !== null ? Object.values(value).some(isSet) : !!value;
}

function tellUnsung({ group, reference }: Placed, { unsung }: ReadContext): void {
  const toneShift = pairsOf(group.parameters.toneShift?.points ?? []).map(([, value]) => value);
  for (const settings of [{ toneShift }, reference.voice ?? {}, ...group.notes.map(({ attributes }) => attributes)])
    for (const [key, value] of Object.entries(settings))
      for (const [pattern, feature] of UNSUNG_ATTRIBUTES) if (pattern.test(key) && isSet(value)) unsung(feature);
  if (group.pitchControls.some(({ points }) => points.length === 0)) unsung("single pitch points");
  if (group.notes.some(({ musicalType }) => musicalType === "rap")) unsung("rap, which is sung on its notes");
}

/** The main group's curves and voice reach every group of its track. */
export function notesOf(placed: Placed, main: Placed, tempo: TempoMap, context: ReadContext): StatedNote[] {
  const { group, reference } = placed;
  const { blickOffset = 0, pitchOffset = 0, blickAbsoluteBegin: begin = 0, blickAbsoluteEnd: end = -1 } = reference;
  const [secAt, layers] = [clockOf(placed, tempo), [...new Set([main, placed])]];
  const curvesOf = (name: string): Curve[] =>
    layers.map((one) => curveOf(one, name, tempo)).filter(({ length }) => length > 0);
  const voice = { ...main.reference.voice, ...reference.voice };
  const control = (name: string, setting = 0, convert = (value: number): number => value): Curve[] => [
    ...curvesOf(name).map((curve) => curve.map(([sec, value]): Point => [sec, convert(value)])),
    ...(setting ? [[[0, convert(setting)] as const]] : []),
  ];
  tellUnsung(placed, context);
  const envelopes = curvesOf("vibratoEnv");
  // A group that is cropped sounds only between its begin and its end, which are times in the track.
  const [first, last] = [begin > 0 ? begin - blickOffset : -Infinity, end < 0 ? Infinity : end - blickOffset];
  const heard = group.notes.filter(
    ({ lyrics, attributes, onset, duration }) =>
      !attributes.muted && !/^\.?(br\d?|brl|sil|AP|SP)$/.test(lyrics) && onset < last && onset + duration > first,
  );
  const databases = [reference.database, main.reference.database];
  const notes = heard.map((note): StatedNote => {
    const language = [
      note.attributes.languageOverride,
      ...databases.flatMap((one) => [one?.languageOverride, one?.language]),
    ].find(Boolean);
    const timed = {
      startSec: secAt(Math.max(first, note.onset)),
      endSec: secAt(Math.min(last, note.onset + note.duration)),
      pitch: note.pitch + note.detune / 100 + pitchOffset,
      ...wordsOf(note, language ?? "", context),
    };
    const vibrato = vibratoOf(timed, { ...voice, ...note.attributes }, envelopes);
    return { ...timed, ...(vibrato && { vibrato }) };
  });
  const strokes = layers.flatMap((one) =>
    one.group.pitchControls.map(({ pos, pitch, points }) =>
      inOrder(
        pairsOf(points).map(([blick, semitones]) => [
          clockOf(one, tempo)(pos + blick),
          pitch + semitones + (one.reference.pitchOffset ?? 0),
        ]),
      ),
    ),
  );
  return withDrawnPitch(
    notes.sort((a, b) => a.startSec - b.startSec),
    strokes,
    {
      bend: control("pitchDelta"),
      levelDb: control("loudness", voice.paramLoudness),
      brightness: control("tension", voice.paramTension),
      breathiness: control("breathiness", voice.paramBreathiness),
      whisper: control("voicing", 0, (value) => 1 - value),
      gender: control("gender", voice.paramGender, (value) => -value),
    },
  );
}
