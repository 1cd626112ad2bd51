// The musical contexts of Ardaillon et al. 2016, 4.2. Their caducity is a property of French, and is left out.
import { phoneme, SILENCE } from "../../phonetics/inventory.js";
import type { Note } from "../../score/score.js";
import { phraseRuns } from "../../score/sung-notes.js";
import type { Context } from "./style.js";

function ownContexts(phrase: readonly Note[], i: number, [lowest, highest]: readonly number[]): Record<string, number> {
  const { pitch, startSec, endSec } = phrase[i];
  const around = [phrase[i - 1], phrase[i + 1]].map((other) => Math.sign(pitch - (other?.pitch ?? pitch)));
  const flags = {
    first: i === 0,
    last: i === phrase.length - 1,
    penultimate: i === phrase.length - 2,
    highest: pitch === highest,
    lowest: pitch === lowest,
    peak: around[0] + around[1] === 2,
    valley: around[0] + around[1] === -2,
  };
  return {
    pitch,
    sec: endSec - startSec,
    ...Object.fromEntries(Object.entries(flags).map(([name, flag]) => [name, Number(flag)])),
  };
}

function neighbourContexts(
  side: string,
  own: Record<string, number>,
  other: Record<string, number> | undefined,
): Context {
  const all = other
    ? { ...other, interval: other.pitch - own.pitch, secDifference: other.sec - own.sec }
    : { interval: 0, secDifference: 0 };
  return Object.fromEntries(Object.entries(all).map(([name, value]) => [`${side}.${name}`, value]));
}

/** For each note: its pitch, length and place in its phrase, and those of its neighbours there. */
export function noteContexts(notes: readonly Note[]): Context[] {
  return phraseRuns(notes).flatMap(({ start, end }) => {
    const phrase = notes.slice(start, end);
    const pitches = phrase.map(({ pitch }) => pitch).sort((a, b) => a - b);
    const own = phrase.map((_, i) => ownContexts(phrase, i, [pitches[0], pitches[pitches.length - 1]]));
    return own.map((one, i) => ({
      ...one,
      ...neighbourContexts("previous", one, own[i - 1]),
      ...neighbourContexts("next", one, own[i + 1]),
    }));
  });
}

/** Attacks and releases go by these alone. */
export function edgeContexts({ pitch, sec }: Context): Context {
  return { pitch, sec };
}

export function consonantClass(symbol: string): string {
  const { manner, voiced } = phoneme(symbol);
  return manner === "stop" || manner === "fricative" || manner === "affricate"
    ? `${voiced ? "voiced" : "voiceless"} ${manner}`
    : manner;
}

/** The contexts of consonant `i` of a cluster that lies between the sounds `before` and `after`. */
export function consonantContexts(
  note: Context,
  cluster: readonly string[],
  i: number,
  before = SILENCE,
  after = SILENCE,
): Context {
  const place = i === 0 ? "first" : i === cluster.length - 1 ? "last" : "central";
  return {
    ...note,
    consonants: cluster.length,
    place,
    phoneme: cluster[i],
    before: cluster[i - 1] ?? before,
    after: cluster[i + 1] ?? after,
  };
}
