// Settles how each note is sung. The note's own controls come first, then the style, the voice's templates and the defaults.

import { extended } from "../dsp/records.js";
import type { Edge, Templates, Transition, Vibrato } from "../epr/gestures.js";
import { isNucleus, SILENCE } from "../phonetics/inventory.js";
import type { Syllable } from "../phonetics/syllable.js";
import type { RuleAmounts } from "../score/rule-amounts.js";
import type { Note, Shaped } from "../score/score.js";
import { DEFAULT_TEMPLATES } from "./default-templates.js";
import type { TimedPhoneme } from "./micro-score.js";
import type { Deviation } from "./rules.js";
import { edgeContexts } from "./style/contexts.js";
import type { Context, Picker, Style } from "./style/style.js";

export interface NoteSounds {
  /** How long the consonants just before the note's vowel last, and how long that vowel lasts within the note. */
  readonly consonantsSec: number;
  readonly vowelSec: number;
}

export interface NotePlan extends Note, NoteSounds {
  readonly syllables?: readonly Syllable[];
  readonly deviation: Deviation;
  readonly gestures: {
    readonly attack: Edge;
    readonly release: Edge;
    /** From the note before. */
    readonly transition: Transition;
    readonly vibrato: Vibrato;
  };
}

export interface GestureSources {
  readonly style?: Style;
  /** One for each note. */
  readonly picks: readonly Picker[];
  templatesOf(note: Note): Templates;
  readonly rules: RuleAmounts;
  /** Saitou's model has a vibrato rate of its own. */
  readonly vibratoRateHz?: number;
  readonly vibratoRateFactor: number;
}

type NoteSources = GestureSources & { readonly pick: Picker };

const ROAR_CENTS = -1100;
const COLORATURA = { longestSec: 0.25, depthCents: 50 };

export function noteSounds(notes: readonly Note[], phonemes: readonly TimedPhoneme[]): NoteSounds[] {
  let at = 0;
  return notes.map(({ startSec, endSec }, i) => {
    while (at + 1 < phonemes.length && phonemes[at].endSec <= startSec + 1e-6) at++;
    const starts = Math.abs(phonemes[at].startSec - startSec) < 1e-6;
    let first = at;
    // A hummed consonant is the vowel of the note before.
    const leadsIn = ({ symbol, startSec: sec }: TimedPhoneme): boolean =>
      symbol !== SILENCE && !isNucleus(symbol) && sec > (notes[i - 1]?.startSec ?? -1) + 1e-6;
    while (starts && first > 0 && leadsIn(phonemes[first - 1])) first--;
    return {
      consonantsSec: phonemes[at].startSec - phonemes[first].startSec,
      vowelSec: Math.min(endSec, phonemes[at].endSec) - startSec,
    };
  });
}

/** A duration of 0.5 is the template's own length; 0 is a quarter of it, and 1 four times. */
export function lengthFactor(shaped: Shaped<string> | undefined): number {
  return 4 ** (2 * (shaped?.duration ?? 0.5) - 1);
}

function scaledEdge(edge: Edge, shaped: Shaped<string> | undefined): Edge {
  if (shaped?.duration === undefined) return edge;
  return { ...edge, lengthSec: edge.lengthSec * lengthFactor(shaped), fadeSec: edge.fadeSec * lengthFactor(shaped) };
}

function transitionInto(
  before: Note | undefined,
  contexts: Context,
  { style, pick }: NoteSources,
  templates: Templates,
): Transition {
  const written = before?.transition;
  const type = written?.type === "portamento" || written?.type === "glissando" ? "portamento" : "legato";
  const styled = type === "legato" ? pick(style?.gestures.transition, contexts) : undefined;
  const template = styled ?? templates.transition[type] ?? DEFAULT_TEMPLATES.transition[type];
  // For the detached types the duration is that of the gap.
  const factor = written?.type === "staccato" || written?.type === "marcato" ? 1 : lengthFactor(written);
  return { ...template, leftSec: factor * template.leftSec, rightSec: factor * template.rightSec };
}

function vibratoOf(note: Note, contexts: Context, sources: NoteSources, templates: Templates): Vibrato {
  const { style, pick, rules, vibratoRateHz } = sources;
  const type = note.vibrato?.type;
  if (type) return templates.vibrato[type] ?? DEFAULT_TEMPLATES.vibrato[type];
  const usual = templates.vibrato.normal ?? DEFAULT_TEMPLATES.vibrato.normal;
  const lengthSec = note.endSec - note.startSec;
  if (rules.coloratura > 0 && lengthSec < COLORATURA.longestSec) {
    const depthCents = rules.coloratura * COLORATURA.depthCents;
    return { ...usual, depthCents, rateHz: 1 / lengthSec, delaySec: 0, attackSec: 0.01, releaseSec: 0.01 };
  }
  return pick(style?.gestures.vibrato, contexts) ?? { ...usual, rateHz: vibratoRateHz ?? usual.rateHz };
}

export function planNotes(
  notes: readonly Note[],
  known: { sounds: readonly NoteSounds[]; contexts: readonly Context[]; deviations: readonly Deviation[] },
  sources: GestureSources,
): NotePlan[] {
  const { style, picks, rules } = sources;
  return notes.map((note, i) => {
    const [templates, pick] = [sources.templatesOf(note), picks[i]];
    const contexts = extended(known.contexts[i], known.sounds[i]);
    const own = extended(sources, { pick });
    const [attackType = "normal", releaseType = "normal"] = [note.attack?.type, note.release?.type] as const;
    const styled = (name: "attack" | "release"): Edge | undefined =>
      note[name]?.type ? undefined : pick(style?.gestures[name], edgeContexts(contexts));
    const attack = styled("attack") ?? templates.attack[attackType] ?? DEFAULT_TEMPLATES.attack[attackType];
    const release = styled("release") ?? templates.release[releaseType] ?? DEFAULT_TEMPLATES.release[releaseType];
    const roars = rules.roaringOnset > 0 && !note.attack;
    const vibrato = vibratoOf(note, contexts, own, templates);
    const gestures = {
      attack: roars
        ? { ...attack, depthCents: ROAR_CENTS * rules.roaringOnset, lengthSec: 0.15 }
        : scaledEdge(attack, note.attack),
      release: scaledEdge(release, note.release),
      transition: transitionInto(notes[i - 1], contexts, own, templates),
      vibrato: { ...vibrato, rateHz: vibrato.rateHz * sources.vibratoRateFactor },
    };
    return Object.assign(extended(note, known.sounds[i]), { deviation: known.deviations[i], gestures });
  });
}
