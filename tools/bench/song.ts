// Songs of any length in which no phrase repeats, and recordings made of them.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { daleChall } from "dale-chall";
import { toLab } from "../../src/builder/labelled/lab.js";
import { clamp } from "../../src/dsp/numbers.js";
import { seededRandom } from "../../src/dsp/random.js";
import { pitchToHz } from "../../src/dsp/scales.js";
import { saveWav } from "../../src/node/files/load-save.js";
import { lookUpEnglish } from "../../src/phonetics/english.js";
import { isNucleus, SILENCE } from "../../src/phonetics/inventory.js";
import { render, toMicroScore } from "../../src/render/render.js";
import type { Voice } from "../../src/render/voice.js";
import type { Note, Score } from "../../src/score/score.js";

const PITCHES = [57, 59, 60, 62, 64, 65, 67];
const LENGTHS_SEC = [0.25, 0.25, 0.5, 0.5, 0.5, 0.75, 1];
const PHRASE_NOTES = 10;
const REST_SEC = 0.5;

const WORDS: string[] = [];
for (const word of daleChall.filter((one) => /^[a-z]{2,}$/.test(one)))
  if ((await lookUpEnglish(word))?.filter(isNucleus).length === 1) WORDS.push(word);

/** Everyday words of one syllable on a random walk. An unbroken song has no rest. */
export function songOf(lengthSec: number, { seed = 1, unbroken = false } = {}): Score {
  const random = seededRandom(seed);
  const oneOf = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
  const notes: Note[] = [];
  for (let [startSec, degree] = [REST_SEC, 0]; startSec < lengthSec - 1; ) {
    const endSec = startSec + oneOf(LENGTHS_SEC);
    notes.push({ lyric: oneOf(WORDS), pitch: PITCHES[degree], startSec, endSec });
    degree = clamp(degree + oneOf([-2, -1, -1, 0, 1, 1, 2]), 0, PITCHES.length - 1);
    startSec = endSec + (!unbroken && notes.length % PHRASE_NOTES === 0 ? REST_SEC : 0);
  }
  return { tracks: [{ name: "Voice", notes }] };
}

/** Festival's singing mark-up, in which a beat at 50 a minute lasts a second. */
export function forFestival({ tracks: [{ notes }] }: Score): string {
  const lines = notes.map(({ lyric, pitch, startSec, endSec }, i) => {
    const restSec = startSec - (notes[i - 1]?.endSec ?? startSec);
    const sung = `<PITCH FREQ="${pitchToHz(pitch).toFixed(1)}"><DURATION BEATS="${endSec - startSec}">${lyric}</DURATION></PITCH>`;
    return restSec > 0 ? `<REST BEATS="${restSec}"></REST>\n${sung}` : sung;
  });
  const type = '<!DOCTYPE SINGING PUBLIC "-//SINGING//DTD SINGING mark up//EN" "Singing.v0_1.dtd" []>';
  return ['<?xml version="1.0"?>', type, '<SINGING BPM="50">', ...lines, "</SINGING>\n"].join("\n");
}

/** Fills a new folder with labelled recordings. */
export async function recordSongs(folder: string, voice: Voice, count: number, eachSec: number): Promise<void> {
  mkdirSync(folder);
  for (let seed = 0; seed < count; seed++) {
    const micro = await toMicroScore(songOf(eachSec, { seed }), voice);
    await saveWav(join(folder, `${seed}.wav`), await render(micro, voice));
    const lines = micro.phonemes.map((one) => ({ ...one, symbol: one.symbol === SILENCE ? "pau" : one.symbol }));
    writeFileSync(join(folder, `${seed}.lab`), toLab(lines));
  }
}
