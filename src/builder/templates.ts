// The voice's own attacks, releases, transitions and vibratos: found in each take, sorted by type, and averaged.
import { type Contour, pointsIn } from "../analysis/contour.js";
import { type HeldNote, measureEdge, measureTransition } from "../analysis/measure-gestures.js";
import { detrended, measureVibrato, SHORTEST_SUSTAIN_SEC, withPhasesGathered } from "../analysis/measure-vibrato.js";
import type { TakeSegment } from "../bank/voice-index.js";
import { HOP_SEC, toFrames } from "../dsp/frame-grid.js";
import { clamp, mean, median, runsWhere } from "../dsp/numbers.js";
import {
  combined,
  type Edge,
  type GestureName,
  type Gestures,
  type Templates,
  type Transition,
  type Vibrato,
} from "../epr/gestures.js";
import { isNucleus, phoneme, SILENCE } from "../phonetics/inventory.js";

export type FoundGestures = { readonly [Name in GestureName]: Gestures[Name][] } & { readonly jitter: number[][] };

/** An edge that starts or ends further than this from its note is a gesture of its own. */
const PLAIN_EDGE_CENTS = 60;
const MIN_EXAMPLES = 3;
const JITTER_FRAMES = toFrames(10);
const MIN_JITTER_CENTS = 1;

function noteOf({ pitch, start, end }: TakeSegment): HeldNote {
  return { pitch, startSec: start * HOP_SEC, endSec: end * HOP_SEC };
}

function findInRun(contour: Contour, run: readonly TakeSegment[], found: FoundGestures): void {
  const vowels = run.filter((segment) => isNucleus(segment.phoneme));
  const voiced = run.filter((segment) => phoneme(segment.phoneme).voiced);
  if (vowels.length === 0) return;
  const keep = <Gesture>(list: Gesture[], gesture: Gesture | undefined): number => (gesture ? list.push(gesture) : 0);
  if (run[0].phoneme === SILENCE)
    keep(found.attack, measureEdge(contour, noteOf(vowels[0]), voiced[0].start * HOP_SEC, 1));
  if (run[run.length - 1].phoneme === SILENCE) {
    keep(
      found.release,
      measureEdge(contour, noteOf(vowels[vowels.length - 1]), voiced[voiced.length - 1].end * HOP_SEC, -1),
    );
  }
  vowels.forEach((vowel, i) => {
    const [fromSec, toSec] = [vowel.coreStart * HOP_SEC, vowel.coreEnd * HOP_SEC];
    const vibrato = measureVibrato(contour, vowel.start * HOP_SEC, fromSec, toSec);
    keep(found.vibrato, vibrato);
    if (!vibrato && toSec - fromSec > SHORTEST_SUSTAIN_SEC) {
      found.jitter.push(
        detrended(
          pointsIn(contour.pitch, fromSec, toSec).map(({ value }) => 100 * value),
          toFrames(0.12),
        ),
      );
    }
    const semitones = i > 0 ? vowel.pitch - vowels[i - 1].pitch : 0;
    if (Math.abs(semitones) < 1.5) return;
    const boundary = {
      rises: semitones > 0,
      onsetSec: vowel.start * HOP_SEC,
      consonantsSec: (vowel.start - vowels[i - 1].end) * HOP_SEC,
    };
    const transition = measureTransition(contour, noteOf(vowels[i - 1]), noteOf(vowel), boundary);
    if (!transition) return;
    const [preparationShare, overshootShare] = [transition.preparationCents, transition.overshootCents].map(
      (cents) => cents / Math.abs(100 * semitones),
    );
    found.transition.push({ ...transition, preparationCents: 0, overshootCents: 0, preparationShare, overshootShare });
  });
}

export function findGestures(contour: Contour, segments: readonly TakeSegment[]): FoundGestures {
  const found: FoundGestures = { attack: [], release: [], transition: [], vibrato: [], jitter: [] };
  for (const { start, end } of runsWhere(segments.length - 1, (i) => segments[i].end === segments[i + 1].start)) {
    findInRun(contour, segments.slice(start, end + 1), found);
  }
  return found;
}

function edgeType({ depthCents, fadeSec }: Edge, slowSec: number): string {
  if (depthCents > PLAIN_EDGE_CENTS) return "high";
  return depthCents < -PLAIN_EDGE_CENTS || fadeSec > slowSec ? "soft" : "normal";
}

function attackType(attack: Edge): string {
  const type = edgeType(attack, 0.15);
  return type === "normal" && attack.fadeSec < 0.02 ? "sharp" : type;
}

function transitionType({ leftSec, rightSec }: Transition): string {
  return leftSec + rightSec > 0.35 ? "portamento" : "legato";
}

function vibratoType({ depthCents, rateHz }: Vibrato): string {
  if (depthCents < 25 || depthCents > 60) return depthCents < 25 ? "narrow" : "wide";
  return rateHz > 6.5 ? "fast" : rateHz < 4.8 ? "slow" : "normal";
}

function byType<Gesture extends object>(
  gestures: readonly Gesture[],
  typeOf: (gesture: Gesture) => string,
): Record<string, Gesture> {
  const groups = [...new Set(gestures.map(typeOf))].map(
    (type) => [type, gestures.filter((gesture) => typeOf(gesture) === type)] as const,
  );
  return Object.fromEntries(
    groups.filter(([, group]) => group.length >= MIN_EXAMPLES).map(([type, group]) => [type, combined(group, median)]),
  );
}

/** Each piece is brought to one size and faded at its ends, so that they chain. A machine's monotone has none to give. */
function chainedJitter(pieces: readonly number[][]): Float32Array {
  const chain = pieces.flatMap((cents) => {
    const rms = Math.sqrt(mean(cents.map((value) => value * value)));
    return rms < MIN_JITTER_CENTS
      ? []
      : cents.map((value, i) => clamp(value / rms, -3, 3) * Math.min(1, i / 4, (cents.length - 1 - i) / 4));
  });
  return Float32Array.from(chain.length >= JITTER_FRAMES / 3 ? chain.slice(0, JITTER_FRAMES) : []);
}

export function buildTemplates(takes: readonly FoundGestures[]): Templates {
  return {
    attack: byType(
      takes.flatMap(({ attack }) => attack),
      attackType,
    ),
    release: byType(
      takes.flatMap(({ release }) => release),
      (release) => edgeType(release, 0.25),
    ),
    transition: byType(
      takes.flatMap(({ transition }) => transition),
      transitionType,
    ),
    vibrato: byType(withPhasesGathered(takes.flatMap(({ vibrato }) => vibrato)), vibratoType),
    jitter: chainedJitter(takes.flatMap(({ jitter }) => jitter)),
  };
}
