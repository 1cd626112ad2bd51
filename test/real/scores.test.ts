import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readScore, render, writeScore } from "../../src/index.js";
import { loadScore, loadVoice } from "../../src/node/index.js";

const folder = process.env.CANTILENA_SCORES;
if (!folder) throw new Error("Set CANTILENA_SCORES to a folder of scores with an expected.json.");
const { _about, ...expected } = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));

describe.each(Object.entries(expected))("%s", (name, entry) => {
  const load = () => loadScore(join(folder, name));

  test.runIf(!entry.conventionDependent)("has the expected notes", async () => {
    const found = (await load()).tracks.map(({ notes }) => ({
      count: notes.length,
      pitches: notes.slice(0, 12).map(({ pitch }) => pitch),
      onsets: notes.slice(0, 12).map(({ startSec }) => startSec),
      end: notes.at(-1).endSec,
    }));
    for (const { notes, pitches, onsets, lastEnd } of entry.tracks) {
      expect(found).toContainEqual({
        count: notes,
        pitches,
        onsets: onsets.map((sec) => expect.closeTo(sec, 2)),
        end: expect.closeTo(lastEnd, 1),
      });
    }
  });

  test.runIf(entry.conventions?.some((text) => text.startsWith("Repeats")))(
    "unrolls to as many notes as in MuseScore",
    async () => {
      // MuseScore also plays cue notes.
      const missing = entry.musescore.notes - (await load()).tracks[0].notes.length;
      expect(missing).toBeGreaterThanOrEqual(0);
      expect(missing).toBeLessThan(0.03 * entry.musescore.notes);
    },
  );

  test("survives each conversion", async () => {
    const score = await load();
    const line = ({ tracks }) =>
      tracks.map(({ notes }) => notes.map(({ lyric, pitch }) => `${lyric || "-"} ${Math.round(pitch + 0.01)}`));
    for (const format of ["yaml", "midi", "ustx"]) {
      const back = await readScore(await writeScore(score, format));
      expect(line(back), format).toEqual(line(score));
      expect(back.tracks[0].notes.at(-1).endSec, format).toBeCloseTo(score.tracks[0].notes.at(-1).endSec, 1);
    }
  });

  test("is sung, with one warning for Korean", async () => {
    const [score, voice] = [await load(), await loadVoice("starter-high")];
    const warnings = [];
    const sound = await render(score, voice, { onWarning: (text) => warnings.push(text) });
    if (/-ko-/.test(name)) expect(warnings).toEqual([expect.stringContaining("Korean")]);
    let peak = 0;
    for (const block of sound.blocks()) for (const sample of block) peak = Math.max(peak, Math.abs(sample));
    expect(peak).toBeGreaterThan(0.03);
    expect(peak).toBeLessThan(1);
  });
});
