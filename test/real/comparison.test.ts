// Needs CANTILENA_CORPUS, and Debian's praat.
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { median } from "../../src/dsp/numbers.js";
import { readSongs } from "../../src/learning/read-songs.js";
import { sourceFiles } from "../../src/node/files/source-files.js";
import { saveScore } from "../../src/node/index.js";
import { praatTrack, valuesBetween } from "../../tools/quality/programs.js";
import { commandIn, scratchFolder, writeFiles } from "../support/command.js";
import { cents } from "../support/signals.js";

const folder = scratchFolder();
const run = commandIn(folder);

test.each(["epr", "formant"])(
  "through %s, NO-VIB of a real song is steadier than NORMAL, and on its notes",
  async (engine) => {
    for (const name of ["pjs001.wav", "pjs001.lab"])
      writeFiles(folder, { [`song/${name}`]: readFileSync(join(process.env.CANTILENA_CORPUS, "pjs", name)) });
    const [song] = await readSongs(await sourceFiles(join(folder, "song")));
    const notes = song.notes.map(({ pitch, startSec, endSec }) => ({ pitch, startSec, endSec, lyric: "a" }));
    await saveScore(join(folder, "notes.yaml"), { tracks: [{ name: "Song", notes }] });
    expect(
      run("compare", "notes.yaml", "-o", engine, "--recording", "song/pjs001.wav", "--engine", engine).stderr,
    ).toBe("");
    const [normal, flat] = ["NORMAL", "NO-VIB"].map((name) => {
      copyFileSync(join(folder, engine, `${name}.wav`), join(folder, "sound.wav"));
      const track = praatTrack(folder, ["To Pitch: 0.005, 70, 1000"], "Hertz");
      return notes
        .filter(({ startSec, endSec }) => endSec - startSec > 0.3)
        .map(({ pitch, startSec, endSec }) =>
          valuesBetween(track, 0.7 * startSec + 0.3 * endSec, 0.3 * startSec + 0.7 * endSec)
            .filter((hz) => hz > 0)
            .map((hz) => cents(hz, 440 * 2 ** ((pitch - 69) / 12))),
        )
        .filter((values) => values.length > 10);
    });
    const spread = (all) => median(all.map((values) => Math.max(...values) - Math.min(...values)));
    expect(spread(flat)).toBeLessThan(spread(normal) / 2);
    expect(median(flat.flat().map(Math.abs))).toBeLessThan(35);
  },
);
