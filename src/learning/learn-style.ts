// Style learning after Ardaillon et al. 2016: templates are measured with their contexts, and sorted into trees.
import { type Contour, heldValue } from "../analysis/contour.js";
import { type HeldNote, measureEdge, measureTransition } from "../analysis/measure-gestures.js";
import { measureVibrato, withPhasesGathered } from "../analysis/measure-vibrato.js";
import { toFrames } from "../dsp/frame-grid.js";
import { clamp, median, runsWhere } from "../dsp/numbers.js";
import { combined, type GestureName, type Gestures } from "../epr/gestures.js";
import { DEFAULT_TEMPLATES } from "../expression/default-templates.js";
import { noteSounds } from "../expression/note-plans.js";
import { consonantClass, consonantContexts, edgeContexts, noteContexts } from "../expression/style/contexts.js";
import type { ConsonantLength, Context, Style } from "../expression/style/style.js";
import { isNucleus, isSonorant, phoneme, SILENCE } from "../phonetics/inventory.js";
import { phraseRuns } from "../score/sung-notes.js";
import { type Example, growTree } from "./cart.js";
import { fitSaitou } from "./fit-saitou.js";
import type { SungSong } from "./sung-song.js";

type Examples = { readonly [Name in GestureName]: Example<Gestures[Name]>[] };

/** A sustain starts once the transition into it has had this long to settle. */
const SETTLING_SEC = 0.1;
/** A note held further than this from its written pitch was misread, and teaches nothing. */
const OFF_PITCH_SEMITONES = 0.8;

/** Stops and fricatives bend F0 by their own physics, which is no part of a style. */
function withoutMicroProsody({ contour, phonemes }: SungSong): Contour {
  const pitch = contour.pitch.slice();
  for (const { symbol, startSec, endSec } of phonemes.filter((one) => !isSonorant(one.symbol))) {
    const [from, to] = [toFrames(startSec) - 1, toFrames(endSec)];
    const bridged = phoneme(symbol).voiced ? (pitch[to] - pitch[from]) / (to - from) : Number.NaN;
    for (let t = Math.max(0, from + 1); t < Math.min(to, pitch.length); t++)
      pitch[t] = pitch[from] + bridged * (t - from);
  }
  return { ...contour, pitch };
}

function collectGestures(song: SungSong, contexts: readonly Context[], examples: Examples): void {
  const { notes, phonemes } = song;
  const contour = withoutMicroProsody(song);
  const sounds = noteSounds(notes, phonemes);
  const held = notes.map((note, i): HeldNote | undefined => {
    const pitch = heldValue(contour.pitch, note.startSec, note.startSec + sounds[i].vowelSec);
    return pitch !== undefined && Math.abs(pitch - note.pitch) < OFF_PITCH_SEMITONES ? note : undefined;
  });
  const add = <Name extends GestureName>(name: Name, known: Context, template: Gestures[Name] | undefined): void => {
    if (template) examples[name].push({ contexts: known, template });
  };
  for (const { start, end } of phraseRuns(notes)) {
    const [fromSec, toSec] = [notes[start].startSec - sounds[start].consonantsSec, notes[end - 1].endSec];
    const voiced = phonemes.filter(
      (one) => one.startSec > fromSec - 1e-6 && one.startSec < toSec && phoneme(one.symbol).voiced,
    );
    const [first, last] = [held[start], held[end - 1]];
    if (first) add("attack", edgeContexts(contexts[start]), measureEdge(contour, first, voiced[0].startSec, 1));
    if (last)
      add("release", edgeContexts(contexts[end - 1]), measureEdge(contour, last, voiced[voiced.length - 1].endSec, -1));
    for (let i = start; i < end; i++) {
      const [from, note, { consonantsSec, vowelSec }] = [i > start ? held[i - 1] : undefined, held[i], sounds[i]];
      if (!note) continue;
      const boundary = { rises: !from || note.pitch >= from.pitch, onsetSec: note.startSec, consonantsSec };
      if (from) add("transition", { ...contexts[i], consonantsSec }, measureTransition(contour, from, note, boundary));
      const vibrato = measureVibrato(contour, note.startSec, note.startSec + SETTLING_SEC, note.startSec + vowelSec);
      add("vibrato", { ...contexts[i], vowelSec }, vibrato ?? DEFAULT_TEMPLATES.vibrato.none);
    }
  }
}

/** A cluster is described by the note that it leads to, or at the end of a phrase by the one that it closes. */
function collectConsonants(
  { notes, phonemes }: SungSong,
  contexts: readonly Context[],
  examples: Map<string, Example<ConsonantLength>[]>,
): void {
  for (const { start, end } of runsWhere(
    phonemes.length,
    (i) => phonemes[i].symbol !== SILENCE && !isNucleus(phonemes[i].symbol),
  )) {
    const cluster = phonemes.slice(start, end);
    const note = notes.findLastIndex(({ startSec }) => startSec <= phonemes[end - 1].endSec + 1e-6);
    for (const [i, { symbol, startSec, endSec }] of note < 0 ? [] : cluster.entries()) {
      const known = consonantContexts(
        contexts[note],
        cluster.map((one) => one.symbol),
        i,
        phonemes[start - 1]?.symbol,
        phonemes[end]?.symbol,
      );
      const example = { contexts: known, template: { sec: clamp(endSec - startSec, 0.01, 1) } };
      if (!examples.get(consonantClass(symbol))?.push(example)) examples.set(consonantClass(symbol), [example]);
    }
  }
}

export function learnStyleFrom(songs: readonly SungSong[], name: string): Style {
  const examples: Examples = { attack: [], release: [], transition: [], vibrato: [] };
  const consonants = new Map<string, Example<ConsonantLength>[]>();
  for (const song of songs) {
    const contexts = noteContexts(song.notes);
    collectGestures(song, contexts, examples);
    collectConsonants(song, contexts, consonants);
  }
  // A straight note says nothing of rate or timing, so it takes the singer's usual ones, and splits go by depth.
  const swinging = examples.vibrato.filter(({ template }) => template.depthCents > 0);
  const swung = withPhasesGathered(swinging.map(({ template }) => template));
  const usual = swung.length > 0 ? combined(swung, median) : DEFAULT_TEMPLATES.vibrato.normal;
  const sustains = examples.vibrato.map((one) => ({
    ...one,
    template: swung[swinging.indexOf(one)] ?? { ...usual, depthCents: 0 },
  }));
  return {
    name,
    gestures: {
      attack: growTree(examples.attack),
      release: growTree(examples.release),
      transition: growTree(examples.transition),
      vibrato: growTree(sustains),
    },
    consonants: Object.fromEntries([...consonants].map(([kind, ofKind]) => [kind, growTree(ofKind)])),
    saitou: fitSaitou(songs, usual.rateHz),
    // The templates hold the singer's tuning as it is.
    rules: { highSharp: 0 },
  };
}
