import type { Bank } from "../../bank/bank.js";
import { HOP_SEC, toFrames } from "../../dsp/frame-grid.js";
import { clamp, type Run, valueAt } from "../../dsp/numbers.js";
import { CURVE_STEP_SEC, type MicroScore, type TimedPhoneme } from "../../expression/micro-score.js";
import { InputError, quoted } from "../../input/errors.js";
import { suggestion } from "../../input/suggest.js";
import { phonemeDistance } from "../../phonetics/distance.js";
import { type Imitation, imitationOf, imitationSource } from "../../phonetics/imitation.js";
import { phoneme as featuresOf, isNucleus, isPlosive, SILENCE } from "../../phonetics/inventory.js";
import { type StandIn, standInFor } from "../../phonetics/mapping.js";
import { LOUD_DB, SOFT_DB } from "./plan-constants.js";

/** A phoneme that the voice has in that colour, and the output frames that it should fill. */
export interface Target extends Run {
  readonly phoneme: string;
  readonly colour: string;
  readonly pitch: number;
  readonly levelDb: number;
  /** How it is changed to sound like a phoneme that the voice lacks. */
  readonly imitates?: Imitation;
}

/** How a voice is to sing, as far as that bears on which of its recordings are used. */
export interface Delivery {
  /** The voice's special set to sing in, where the performance names none. */
  readonly colour?: string;
  /** Sing a sound that the voice lacks as the nearest that it has, and do not imitate it. */
  readonly accent?: boolean;
}

const GLIDE_SEC = 0.12;
/** A stand-in nearer than this, such as V for @, is the same sound under another name. */
const SAME_SOUND = 0.15;
/** The suffixes that banks customarily give these sets. */
const COLOUR_SUFFIXES = new Map([
  ["whisper", "w"],
  ["falsetto", "f"],
  ["power", "p"],
]);

/** From the soft recordings, -1, through the normal ones, 0, to the loud ones, 1. */
export function dynamicAt(levelDb: number): number {
  return clamp(levelDb / (levelDb > 0 ? LOUD_DB : -SOFT_DB), -1, 1);
}

function findColour(bank: Bank, written: string): string {
  const wanted = written.toLowerCase();
  if (wanted === "" || wanted === "normal") return "";
  const named = (name: string | undefined): string | undefined =>
    bank.colours.find((colour) => colour.toLowerCase() === name);
  const found =
    bank.colours.find((colour) => colour === written) ??
    named(wanted) ??
    bank.index.takes.find(({ colour, loud, soft }) => colour && (wanted === "soft" ? soft : wanted === "power" && loud))
      ?.colour ??
    named(COLOUR_SUFFIXES.get(wanted));
  if (found) return found;
  const offer = bank.colours.length > 0 ? `It has ${bank.colours.join(", ")}.` : "It has only its normal one.";
  throw new InputError(
    `${bank.index.name} has no colour ${quoted(written)}. ${offer}${suggestion(written, bank.colours)}`,
  );
}

/** However hurried, a consonant gets time to be heard, and a stop time for both its closure and its burst. */
function minFrames(phoneme: string): number {
  return phoneme === SILENCE ? 0 : isPlosive(phoneme) ? 3 : 2;
}

class TargetList {
  readonly targets: Target[] = [];
  readonly standIns = new Set<string>();

  constructor(
    private readonly micro: MicroScore,
    private readonly bank: Bank,
    private readonly keepsAccent: boolean,
  ) {}

  private push(phoneme: string, wantedColour: string, endSec: number, imitates?: Imitation): void {
    const { targets, micro } = this;
    const last = targets.at(-1);
    const start = last?.end ?? 0;
    // Time is only taken from what follows while that leaves the song on its beat.
    const minLength = start > toFrames(endSec) ? Math.min(1, minFrames(phoneme)) : minFrames(phoneme);
    const end = Math.max(toFrames(endSec), start + minLength);
    if (last?.phoneme === SILENCE && phoneme === SILENCE) {
      targets[targets.length - 1] = { ...last, end };
      return;
    }
    const colour = this.bank.units(wantedColour).phonemes.has(phoneme) ? wantedColour : "";
    if (colour !== wantedColour) this.standIns.add(`[${phoneme}] in its normal colour`);
    const step = ((start + end) * HOP_SEC) / 2 / CURVE_STEP_SEC;
    targets.push({
      phoneme,
      colour,
      start,
      end,
      pitch: valueAt(micro.pitch, step),
      levelDb: valueAt(micro.levelDb, step),
      imitates,
    });
  }

  add({ symbol, startSec, endSec }: TimedPhoneme, next: string, colour: string): void {
    const available = this.bank.units().phonemes;
    const imitating = !this.keepsAccent && !available.has(symbol);
    const source = imitating ? imitationSource(symbol, available) : undefined;
    const { first, second, unnoticed }: StandIn = source ? { first: source } : standInFor(symbol, next, available);
    const { glidesTo } = featuresOf(symbol);
    const imitates = source || (imitating && glidesTo) ? imitationOf(symbol, first) : undefined;
    if (second || (!unnoticed && phonemeDistance(symbol, first) > SAME_SOUND))
      this.standIns.add(
        `[${symbol}] as ${imitates && source ? "an altered " : ""}[${second ? `${first} ${second}` : first}]`,
      );
    const secondSec = Math.min(isNucleus(first) ? GLIDE_SEC : Infinity, 0.35 * (endSec - startSec));
    if (second) this.push(first, colour, endSec - secondSec, imitates);
    this.push(second ?? first, colour, endSec, second ? undefined : imitates);
  }
}

/** The performance's phonemes in the voice's own, and the stand-ins that a listener would notice. */
export function toTargets(
  micro: MicroScore,
  bank: Bank,
  { colour: defaultColour = "", accent = false }: Delivery = {},
): { targets: Target[]; standIns: string[] } {
  const list = new TargetList(micro, bank, accent);
  micro.phonemes.forEach((timed, i) => {
    list.add(timed, micro.phonemes[i + 1]?.symbol ?? SILENCE, findColour(bank, timed.colour ?? defaultColour));
  });
  return { targets: list.targets, standIns: [...list.standIns] };
}
