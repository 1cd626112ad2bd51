// One chart for each control: of the MicroScore's curves, or of the spectrum that comes out.
import { toSamples } from "../../src/audio/sound.js";
import { chart, type Panel } from "../../src/drawing/chart.js";
import { realFft } from "../../src/dsp/fft.js";
import { RATE_HZ } from "../../src/dsp/frame-grid.js";
import { range } from "../../src/dsp/numbers.js";
import { powerToDb } from "../../src/dsp/scales.js";
import { cutWindowed, hannWindow } from "../../src/dsp/windows.js";
import { ATTACK_TYPES, RELEASE_TYPES, TRANSITION_TYPES, VIBRATO_TYPES } from "../../src/epr/gestures.js";
import { QUALITY_NAMES, QUALITY_RANGES } from "../../src/epr/voice-quality.js";
import { CURVE_STEP_SEC } from "../../src/expression/micro-score.js";
import type { PerformanceOptions } from "../../src/expression/options.js";
import { perform } from "../../src/expression/perform.js";
import { placedNotes } from "../../src/expression/place-notes.js";
import { loadVoice } from "../../src/node/files/load-save.js";
import { render } from "../../src/render/render.js";
import type { NoteControls, Score } from "../../src/score/score.js";

type Case = readonly [label: string, controls: NoteControls, options?: PerformanceOptions];

const STILL: PerformanceOptions = { fluctuations: ["overshoot", "preparation", "scoop"] };
const VIBRATO: PerformanceOptions = { fluctuations: ["vibrato"] };
const ALL: PerformanceOptions = { fluctuations: undefined };

function melody(controls: NoteControls, pitches: readonly number[], noteSec: number): Score {
  return {
    tracks: [
      {
        name: "",
        notes: pitches.map((pitch, i) => ({
          ...controls,
          pitch,
          lyric: "[A]",
          startSec: 0.1 + i * noteSec,
          endSec: 0.1 + (i + 1) * noteSec,
        })),
      },
    ],
  };
}

async function curves(title: string, cases: readonly Case[], pitches = [60], noteSec = 1.2): Promise<string> {
  const micros = await Promise.all(
    cases.map(
      async ([, controls, options]) =>
        perform(await placedNotes(melody(controls, pitches, noteSec).tracks[0], {}), { ...STILL, ...options }).micro,
    ),
  );
  const panel = (curve: "pitch" | "levelDb", yLabel: string): Panel => ({
    xLabel: "seconds",
    yLabel,
    lines: micros.map((micro) =>
      Array.from(micro[curve], (value, step): [number, number] => {
        const sec = step * CURVE_STEP_SEC;
        return [
          sec,
          micro.phonemes.some((one) => one.symbol === "A" && sec >= one.startSec && sec <= one.endSec)
            ? value
            : Number.NaN,
        ];
      }).filter((_, step) => step % 2 === 0),
    ),
  });
  return chart(
    title,
    cases.map(([label]) => label),
    [panel("pitch", "pitch, MIDI"), panel("levelDb", "level, dB")],
  );
}

function spectrumDb(samples: Float32Array, size: number, topHz: number): [number, number][] {
  const [grain, spectrum, power] = [size, size + 2, size / 2].map((length) => new Float64Array(length));
  const centres = range(0, 100).map((i) => RATE_HZ / 2 + 256 * i);
  for (const centre of centres) {
    cutWindowed(samples, centre, hannWindow(size), grain);
    realFft(size).forward(grain, spectrum);
    for (const bin of power.keys())
      power[bin] += (spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2) / (centres.length * (size / 4) ** 2);
  }
  return range(1, Math.floor((topHz * size) / RATE_HZ)).map((bin) => [
    (bin * RATE_HZ) / size / 1000,
    Math.max(-100, powerToDb(power[bin])),
  ]);
}

async function spectra(title: string, cases: readonly Case[]): Promise<string> {
  const voice = await loadVoice("starter-low");
  const sounds = await Promise.all(
    cases.map(async ([, controls]) =>
      toSamples(await render(melody(controls, [48], 1.5), voice, { plain: true, fluctuations: [] })),
    ),
  );
  return chart(
    title,
    cases.map(([label]) => label),
    [
      { xLabel: "kHz", yLabel: "envelope, dB", lines: sounds.map((samples) => spectrumDb(samples, 512, 6000)) },
      { xLabel: "kHz", yLabel: "harmonics, dB", lines: sounds.map((samples) => spectrumDb(samples, 4096, 1400)) },
    ],
  );
}

/** By file name. */
export async function controlPlots(): Promise<Record<string, string>> {
  const each = <Value extends string | number>(
    values: readonly Value[],
    set: (value: Value) => NoteControls,
    options?: PerformanceOptions,
  ): Case[] => values.map((value) => [String(value), set(value), options]);
  const durations = [0.2, 0.5, 0.8];
  const bend = [
    [0, 0],
    [0.5, 150],
    [1, -50],
  ] as const;
  const plots = {
    loudness: curves(
      "loudness",
      each([0.7, 0.3, 1], (loudness) => ({ loudness })),
    ),
    dynamics: curves("dynamics", [
      ["1", {}],
      [
        "0.3 to 1 to 0.5",
        {
          dynamics: [
            [0, 0.3],
            [0.6, 1],
            [1, 0.5],
          ],
        },
      ],
    ]),
    transpose: curves(
      "transpose",
      each([0, -3, 2], (transpose) => ({ transpose })),
    ),
    bend: curves("bend", [
      ["none", {}, ALL],
      ["add", { bend }, ALL],
      ["replace", { bend, bendMode: "replace" }, ALL],
    ]),
    attack: curves(
      "attack",
      each(ATTACK_TYPES, (type) => ({ attack: { type } })),
    ),
    "attack-duration": curves(
      "soft attack, duration",
      each(durations, (duration) => ({ attack: { type: "soft", duration } })),
    ),
    release: curves(
      "release",
      each(RELEASE_TYPES, (type) => ({ release: { type } })),
    ),
    "release-duration": curves(
      "soft release, duration",
      each(durations, (duration) => ({ release: { type: "soft", duration } })),
    ),
    transition: curves(
      "transition",
      each(TRANSITION_TYPES, (type) => ({ transition: { type } })),
      [60, 64],
      0.7,
    ),
    "transition-duration": curves(
      "portamento, duration",
      each(durations, (duration) => ({ transition: { type: "portamento", duration } })),
      [60, 64],
      1,
    ),
    vibrato: curves(
      "vibrato",
      each(VIBRATO_TYPES, (type) => ({ vibrato: { type } }), VIBRATO),
    ),
    "vibrato-envelopes": curves(
      "vibrato",
      [
        [
          "depth 0 to 80",
          {
            vibrato: {
              depth: [
                [0, 0],
                [1, 80],
              ],
            },
          },
          VIBRATO,
        ],
        [
          "rate 3 to 8",
          {
            vibrato: {
              rate: [
                [0, 3],
                [1, 8],
              ],
            },
          },
          VIBRATO,
        ],
      ],
      [60],
      2,
    ),
    "pitch-models": curves(
      "pitch model",
      [
        ["bare", {}, { fluctuations: [] }],
        ["saitou", {}],
        ["spline", {}, { pitchModel: "spline" }],
      ],
      [60, 65, 62],
      0.6,
    ),
    styles: curves(
      "style",
      ["pop", "classical", "choir"].map((style) => [style, {}, { ...ALL, style }]),
      [60, 64],
      1,
    ),
    ...Object.fromEntries(
      QUALITY_NAMES.map((name) => [
        name,
        spectra(
          name,
          each([...new Set([0, ...QUALITY_RANGES[name]])], (value) => ({ [name]: value })),
        ),
      ]),
    ),
  };
  return Object.fromEntries(await Promise.all(Object.entries(plots).map(async ([name, plot]) => [name, await plot])));
}
