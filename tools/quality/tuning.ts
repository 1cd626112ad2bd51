import { mean, median, range } from "../../src/dsp/numbers.js";
import { hzToPitch } from "../../src/dsp/scales.js";
import { praatTrack, valuesBetween } from "./programs.js";
import { type Figures, inARow, type Rig } from "./rig.js";

const [G2, A5] = [43, 81];

/** Every semitone from G2 to A5. A note is missed if its middle is mostly unvoiced, or 50 cents off. */
export async function measureTuning({ voice, folder, sing }: Rig): Promise<Figures> {
  const lyric = voice.languages[0] === "ja" ? "な" : "[n A]";
  const notes = inARow(
    range(G2, A5 + 1).map((pitch) => [lyric, pitch]),
    0.5,
    0.2,
  );
  await sing(notes);
  const pitch = praatTrack(folder, ["To Pitch: 0.005, 70, 1200"], "Hertz");
  const intensity = praatTrack(folder, ['To Intensity: 80, 0.005, "no"']);
  const errorsCents = notes.map(({ startSec, pitch: written }) => {
    const middle = valuesBetween(pitch, startSec + 0.1, startSec + 0.35);
    const voiced = middle.filter((hz) => hz > 0);
    return voiced.length > middle.length / 2 ? 100 * Math.abs(hzToPitch(median(voiced)) - written) : Infinity;
  });
  const levelsDb = notes.map(({ startSec }) => mean(valuesBetween(intensity, startSec + 0.1, startSec + 0.35)));
  return {
    "notes missed": errorsCents.filter((cents) => cents > 50).length,
    "median error, cents": median(errorsCents.map((cents) => Math.min(cents, 1200))),
    "level spread, dB": Math.max(...levelsDb) - Math.min(...levelsDb),
  };
}
