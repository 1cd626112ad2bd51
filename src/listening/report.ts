// One page that lets the conditions be heard and seen side by side.
import { trackPitch } from "../analysis/pitch.js";
import { soundOf } from "../audio/sound.js";
import { toWav } from "../audio/write-wav.js";
import { chart, spectrogramWithAxes } from "../drawing/chart.js";
import { realFft } from "../dsp/fft.js";
import { HOP_SEC, RATE_HZ, toFrames } from "../dsp/frame-grid.js";
import { mean, median, range } from "../dsp/numbers.js";
import { hzToPitch, powerToDb } from "../dsp/scales.js";
import { cutWindowed, hannWindow } from "../dsp/windows.js";
import { dataUrl, escapeMarkup, page, table } from "../input/markup.js";
import type { Note } from "../score/score.js";
import type { MatchedStimulus } from "./stimuli.js";

/** The page holds this much of each sound, and a row of its F0 plot this much. */
const [PLAYED_SEC, ROW_SEC] = [60, 15];
const WINDOW = hannWindow(2048);
const BAND_HZ = 250;
const BANDS = 48;

/** The mean power in each band of 250 Hz, in dB. */
function longTermSpectrumDb(samples: Float32Array): number[] {
  const [grain, spectrum, powers] = [
    new Float64Array(WINDOW.length),
    new Float64Array(WINDOW.length + 2),
    new Float64Array(BANDS),
  ];
  const bandOf = (bin: number): number => Math.floor((bin * RATE_HZ) / WINDOW.length / BAND_HZ);
  for (let centre = 0; centre < samples.length; centre += WINDOW.length / 2) {
    cutWindowed(samples, centre, WINDOW, grain);
    realFft(WINDOW.length).forward(grain, spectrum);
    for (let bin = 1; bandOf(bin) < BANDS; bin++)
      powers[bandOf(bin)] += spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2;
  }
  return Array.from(powers, (power) => Math.max(-100, powerToDb(power / (0.375 * WINDOW.length * samples.length))));
}

function tuningCents(pitch: readonly number[], notes: readonly Note[]): number[] {
  return notes.flatMap(({ pitch: written, startSec, endSec }) => {
    const middle = pitch
      .slice(toFrames(0.8 * startSec + 0.2 * endSec), toFrames(0.4 * startSec + 0.6 * endSec))
      .filter(Number.isFinite);
    return middle.length > 0 ? [100 * Math.abs(median(middle) - written)] : [];
  });
}

/** `player` is the script that switches between the sounds. */
export function comparisonReport(
  title: string,
  stimuli: readonly MatchedStimulus[],
  notes: readonly Note[],
  player: string,
): string {
  const measured = stimuli.map(({ samples }) => ({
    pitch: Array.from(trackPitch(samples), (hz) => (hz > 0 ? hzToPitch(hz) : Number.NaN)),
    spectrumDb: longTermSpectrumDb(samples),
  }));
  const peakDb = (spectrumDb: readonly number[], fromHz: number): number =>
    Math.max(...spectrumDb.slice(fromHz / BAND_HZ, (fromHz + 2000) / BAND_HZ));
  const rows = stimuli.map(({ name, gainDb, lufs }, i) => {
    const { pitch, spectrumDb } = measured[i];
    const cents = tuningCents(pitch, notes);
    const apartDb = Math.sqrt(
      mean(spectrumDb.slice(0, 8000 / BAND_HZ).map((db, band) => (db - measured[0].spectrumDb[band]) ** 2)),
    );
    const figures = [
      lufs,
      gainDb,
      cents.length > 0 ? median(cents) : Number.NaN,
      peakDb(spectrumDb, 2000) - peakDb(spectrumDb, 0),
      apartDb,
    ];
    return [name, ...figures.map((value) => (Number.isNaN(value) ? "" : value.toFixed(1)))];
  });
  const names = stimuli.map(({ name }) => name);
  const pitchRows = range(0, Math.ceil(measured[0].pitch.length / toFrames(ROW_SEC)))
    .map((row) => range(row * toFrames(ROW_SEC), Math.min(measured[0].pitch.length, (row + 1) * toFrames(ROW_SEC))))
    .map((frames) => measured.map(({ pitch }) => frames.map((t) => [t * HOP_SEC, pitch[t]] as const)))
    .filter((lines) => lines[0].length > 1 && lines.flat().some(([, pitch]) => Number.isFinite(pitch)));
  const spectrumLines = measured.map(({ spectrumDb }) =>
    spectrumDb.map((db, band) => [((band + 0.5) * BAND_HZ) / 1000, db] as const),
  );
  const heard = stimuli.map(({ samples }) => samples.subarray(0, PLAYED_SEC * RATE_HZ));
  const body = `<p id="players"><button id="play">Play</button> ${names.map((name, i) => `<button data-sound="${dataUrl("audio/wav", toWav(soundOf(heard[i])))}" aria-pressed="${i === 0}">${i + 1}. ${escapeMarkup(name)}</button>`).join(" ")}</p>
<input id="position" type="range" min="0" max="${heard[0].length / RATE_HZ}" step="0.01" value="0" aria-label="Position">
<p class="faint">Space plays. A number switches to that condition at the same instant. The page holds the first ${PLAYED_SEC} seconds at most.</p>
<h2>Figures</h2>
${table([["Condition", "Loudness, LUFS", "Gain, dB", "Off the notes, cents", "2–4 kHz against 0–2, dB", "Spectrum from the first, dB"], ...rows])}
<h2>Curves</h2>
${pitchRows.map((lines) => chart("F0", names, [{ xLabel: "Seconds", yLabel: "MIDI note", lines }])).join("")}
${chart("Long-term spectrum", names, [{ xLabel: "kHz", yLabel: "dB", lines: spectrumLines }])}
<h2>Spectrograms</h2>
${heard.map((samples, i) => `<h3>${escapeMarkup(names[i])}</h3>${spectrogramWithAxes({ samples, rateHz: RATE_HZ })}`).join("\n")}
<script type="module">${player.replaceAll("</", "<\\/")}</script>`;
  return page(title, body, "#position { width: 100% } #players button { margin-bottom: .3rem }");
}
