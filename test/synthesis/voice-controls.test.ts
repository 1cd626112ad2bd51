import fc from "fast-check";
import { expect, test } from "vitest";
import { QUALITY_RANGES } from "../../src/epr/voice-quality.js";
import { render, toSamples } from "../../src/index.js";
import { build, englishBank } from "../support/bank.js";
import { scoreOf } from "../support/scores.js";
import { amplitudeAt, bandDb, db, peak, rms, span } from "../support/signals.js";

const { voice } = await build(englishBank());
const sung = async (controls, options = {}, pitch = 45) =>
  toSamples(
    await render(scoreOf(["[s A]", pitch, 0.2, 1.4, controls]), voice, { plain: true, fluctuations: [], ...options }),
  );
const held = async (controls, options) => span(await sung(controls, options), 0.5, 1);
const levelDb = (samples, hz) => db(amplitudeAt(samples, hz));
const harmonics = (fromHz, toHz) =>
  Array.from({ length: 80 }, (_, i) => 110 * (i + 1)).filter((hz) => hz > fromHz && hz < toHz);
const strongestHz = (samples, fromHz, toHz) =>
  harmonics(fromHz, toHz).sort((a, b) => levelDb(samples, b) - levelDb(samples, a))[0];
const totalDb = (samples, frequenciesHz) => db(rms(frequenciesHz.map((hz) => amplitudeAt(samples, hz))));
/** Harmonics over what lies a third of the way between them. */
const clarityDb = (samples) =>
  totalDb(samples, harmonics(600, 3000)) -
  totalDb(
    samples,
    harmonics(600, 3000).map((hz) => hz + 37),
  );
const slopeDb = (samples) => totalDb(samples, harmonics(2700, 3300)) - totalDb(samples, harmonics(500, 700));
const neutral = await held({});

test.each([-1, 1])("gender %i moves every formant by 19 percent", async (gender) => {
  const samples = await held({ gender });
  for (const hz of [800, 2800]) {
    const wantedHz = hz * 2 ** (gender / 4);
    expect(Math.abs(strongestHz(samples, 0.85 * wantedHz, 1.12 * wantedHz) - wantedHz)).toBeLessThan(110);
  }
});

test("opening moves the first formant and leaves the third", async () => {
  const [closed, open] = [await held({ opening: -1 }), await held({ opening: 1 })];
  expect(Math.abs(strongestHz(closed, 300, 1150) - 606)).toBeLessThan(70);
  expect(Math.abs(strongestHz(open, 300, 1150) - 1055)).toBeLessThan(70);
  expect(strongestHz(open, 2400, 3200)).toBe(strongestHz(closed, 2400, 3200));
});

test("brightness tilts vowels and hiss, at an even level", async () => {
  const [dark, bright] = [await sung({ brightness: -1 }), await sung({ brightness: 1 })];
  // Between 600 Hz and 3 kHz lies 0.485 of the slope's whole depth, which changes by 24 dB.
  expect(Math.abs(slopeDb(span(bright, 0.5, 1)) - slopeDb(span(dark, 0.5, 1)) - 11.6)).toBeLessThan(1);
  expect(Math.abs(db(rms(span(bright, 0.5, 1)) / rms(neutral)))).toBeLessThan(0.5);
  expect(bandDb(span(bright, 0.11, 0.18), 6000, 15000) - bandDb(span(dark, 0.11, 0.18), 6000, 15000)).toBeGreaterThan(
    8,
  );
});

test("with one layer, 10 dB more level brings 6 dB more at 3 kHz than at 600 Hz", async () => {
  const [soft, loud] = [await held({ loudness: 0.4 }), await held({ loudness: 0.9 })];
  expect(db(rms(loud) / rms(soft))).toBeCloseTo(10, 0);
  expect(Math.abs(slopeDb(loud) - slopeDb(soft) - 6)).toBeLessThan(0.7);
});

test("breathiness adds and removes noise between the harmonics", async () => {
  expect(clarityDb(neutral) - clarityDb(await held({ breathiness: 1 }))).toBeGreaterThan(15);
  expect(bandDb(neutral, 11000, 15000) - bandDb(await held({ breathiness: -1 }), 11000, 15000)).toBeGreaterThan(4);
});

test("the noise is pulsed at the sung pitch, not the recorded one", async () => {
  const treble = (await held({ breathiness: 1 }, { transpose: -2 })).map((_, i, all) =>
    [1, -4, 6, -4, 1].reduce((sum, tap, k) => sum + tap * (all[i + k] ?? 0), 0),
  );
  const power = treble.subarray(0, -5).map((x) => x * x);
  expect(amplitudeAt(power, 98) / amplitudeAt(power, 220.5)).toBeGreaterThan(5);
});

test("hoarseness puts subharmonics half way between the harmonics", async () => {
  const halfWay = (samples) => bandDb(samples, 160, 170) - bandDb(samples, 105, 115);
  expect(halfWay(neutral)).toBeLessThan(-35);
  expect(halfWay(await held({ hoarseness: 1 }))).toBeGreaterThan(-14);
});

test("a whisper has no harmonics, keeps its formants and is a little softer", async () => {
  const samples = await held({ whisper: 1 });
  // A few frequencies near F1 decide it, so one draw of the noise scatters by 3 dB.
  let meanDb = 0;
  for (let seed = 0; seed < 16; seed++) meanDb += clarityDb(await held({ whisper: 1 }, { seed })) / 16;
  expect(Math.abs(meanDb)).toBeLessThan(2);
  expect(bandDb(samples, 1200, 1400) - bandDb(samples, 1900, 2200)).toBeGreaterThan(12);
  expect(Math.abs(db(rms(samples) / rms(neutral)) + 3)).toBeLessThan(3);
});

test("an envelope moves a control within a note, and the song's setting adds to it", async () => {
  const brightness = [
    [0.3, -1],
    [0.6, 0],
  ];
  const samples = await sung({ brightness }, { brightness: 1 });
  expect(Math.abs(slopeDb(span(samples, 0.3, 0.5)) - slopeDb(neutral))).toBeLessThan(1);
  expect(slopeDb(span(samples, 1, 1.2)) - slopeDb(neutral)).toBeGreaterThan(4.5);
});

test("all extremes together stay finite and unclipped, with either excitation", async () => {
  const extremes = fc.record(
    Object.fromEntries(Object.entries(QUALITY_RANGES).map(([name, range]) => [name, fc.constantFrom(...range)])),
  );
  await fc.assert(
    fc.asyncProperty(
      extremes,
      fc.constantFrom(24, 45, 96),
      fc.constantFrom("harmonics", "pulses"),
      async (controls, pitch, excitation) => {
        const samples = await sung({ ...controls, loudness: 1 }, { excitation }, pitch);
        expect(peak(samples)).toBeLessThan(0.98);
        expect(rms(span(samples, 0.5, 1))).toBeGreaterThan(0.01);
      },
    ),
    { numRuns: 30 },
  );
});

test("pulses give the same harmonics as sinusoids do, and nothing between them", async () => {
  const pulses = await held({}, { excitation: "pulses" });
  for (const hz of harmonics(100, 4000)) expect(Math.abs(levelDb(pulses, hz) - levelDb(neutral, hz))).toBeLessThan(0.5);
  expect(clarityDb(pulses)).toBeGreaterThan(clarityDb(neutral) - 3);
});

test("the paper's phase model changes the waveform and not the spectrum", async () => {
  const modelled = await held({}, { phaseModel: "resonances" });
  for (const hz of harmonics(100, 4000))
    expect(Math.abs(levelDb(modelled, hz) - levelDb(neutral, hz))).toBeLessThan(0.5);
  expect(rms(modelled.map((x, i) => x - neutral[i])) / rms(neutral)).toBeGreaterThan(0.2);
});

test.each(["recorded", "resonances"])(
  "an octave down, with %s phases, each period is still one decaying pulse",
  async (phaseModel) => {
    const samples = await held({}, { phaseModel });
    const energies = Array.from({ length: 16 }, (_, i) => rms(samples.subarray(25 * i, 25 * i + 100)));
    // Scattered phases would spread the energy evenly over the period.
    expect(db(Math.max(...energies) / Math.min(...energies))).toBeGreaterThan(10);
  },
);
