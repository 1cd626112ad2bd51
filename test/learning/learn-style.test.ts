import { expect, test } from "vitest";
import { soundOf, toSamples } from "../../src/audio/sound.js";
import { toWav } from "../../src/audio/write-wav.js";
import { median } from "../../src/dsp/numbers.js";
import { combined } from "../../src/epr/gestures.js";
import { findPreset } from "../../src/expression/style/presets.js";
import { leafFor, leafTemplates } from "../../src/expression/style/style.js";
import { parseStyle, styleToJson } from "../../src/expression/style/style-file.js";
import { render, toMicroScore } from "../../src/index.js";
import { growTree } from "../../src/learning/cart.js";
import { learnStyleFrom } from "../../src/learning/learn-style.js";
import { readSongs } from "../../src/learning/read-songs.js";
import { bankOf } from "../../src/render/voice.js";
import { build, englishBank, sourceOf } from "../support/bank.js";
import { lyricAt, midiOf, noteAt, scoreOf } from "../support/scores.js";
import { bandDb, joined, noise, peak, silence, span } from "../support/signals.js";

const { voice } = await build(englishBank());
const base = (name) => leafTemplates(findPreset("pop").gestures[name])[0];
const leaf = (name, changes) => ({ templates: [{ ...base(name), ...changes }] });
const move = (leftSec, rightSec, preparationCents, overshootCents) =>
  leaf("transition", { leftSec, rightSec, preparationCents, overshootCents, preparationShare: 0, overshootShare: 0 });

// Rises are slow and overshoot, falls are quick; only long notes have vibrato; m is longer before them.
const KNOWN = {
  name: "known",
  gestures: {
    attack: leaf("attack", { depthCents: -150, lengthSec: 0.18 }),
    release: leaf("release", { depthCents: 120, lengthSec: 0.1 }),
    transition: { context: "previous.interval", value: 0, yes: move(0.1, 0.15, 0, 70), no: move(0.1, 0.06, 40, 0) },
    vibrato: {
      context: "sec",
      value: 1,
      yes: leaf("vibrato", { depthCents: 0 }),
      no: leaf("vibrato", { depthCents: 55, rateHz: 6.4, delaySec: 0.5, attackSec: 0.2 }),
    },
  },
  consonants: {
    nasal: { context: "sec", value: 1, yes: { templates: [{ sec: 0.06 }] }, no: { templates: [{ sec: 0.14 }] } },
  },
  rules: { highSharp: 0 },
};

function melody(song) {
  let sec = 0.6;
  return [0, 4, 2, 7, 3].map((step, i) => {
    const lengthSec = (i + song) % 3 === 0 ? 1.6 : 0.7;
    sec += lengthSec;
    return ["[m A]", 52 + 2 * song + (song % 2 ? step : 7 - step), sec - lengthSec, sec];
  });
}

async function recorded(notes, options) {
  const micro = await toMicroScore(scoreOf(...notes), voice, { plain: true, ...options });
  const lab = micro.phonemes.map(({ symbol, startSec, endSec }) => `${startSec} ${endSec} ${symbol}`).join("\n");
  return { wav: toWav(await render(micro, voice)), lab };
}

async function songFiles(count, options) {
  const songs = await Promise.all(Array.from({ length: count }, (_, song) => recorded(melody(song), options)));
  return Object.fromEntries(
    songs.flatMap(({ wav, lab }, i) => [
      [`${i}.wav`, wav],
      [`${i}.lab`, lab],
    ]),
  );
}

const files = await songFiles(6, { style: KNOWN, fluctuations: ["overshoot", "preparation", "vibrato", "scoop"] });
const songs = await readSongs(sourceOf(files));
const learned = parseStyle(styleToJson(learnStyleFrom(songs, "learned")), "x.style");

function expectLeaf(tree, contexts, expected) {
  for (const template of leafFor(tree, contexts)) {
    for (const [field, [value, tolerance]] of Object.entries(expected))
      expect(Math.abs(template[field] - value), field).toBeLessThanOrEqual(tolerance);
  }
}

test("the notes are transcribed from the sound alone, a melisma too", async () => {
  expect(songs.map(({ notes }) => notes.map(({ pitch }) => pitch))).toEqual(
    songs.map((_, i) => melody(i).map(([, pitch]) => pitch)),
  );
  const { wav, lab } = await recorded(
    [
      ["[m A]", 57, 0.5, 1.3],
      ["-", 59, 1.3, 2.1],
    ],
    {},
  );
  const [{ notes }] = await readSongs(sourceOf({ "x.wav": wav, "x.lab": lab }));
  expect(notes.map(({ pitch, startSec }) => [pitch, startSec.toFixed(1)])).toEqual([
    [57, "0.5"],
    [59, "1.3"],
  ]);
});

test("a score or full-context labels give the notes, even in another octave", async () => {
  const { wav, lab } = await recorded([["[m A]", 58, 0.5, 1.5]], {});
  const withScore = { "x.wav": wav, "x.lab": lab, "x.mid": midiOf([lyricAt(480, "ma"), ...noteAt(480, 960, 70)]) };
  const withContext = { "x.wav": wav, "x.lab": lab.replace(/ A$/m, " x^m-A+x=x/E:Bb4]0") };
  for (const set of [withScore, withContext]) {
    const [{ notes, contour }] = await readSongs(sourceOf(set));
    expect([notes[0].pitch, Math.round(contour.pitch[120])]).toEqual([70, 70]);
  }
});

test("transitions are recovered for rises and for falls", () => {
  expect(learned.gestures.transition.context).toBe("previous.interval");
  // A vibrato just before a transition blurs that one fit, so it is the medians that must agree.
  // The fit holds back an inflection that lasts few frames, which costs the short one here about a quarter.
  const [rises, falls] = ["yes", "no"].map((side) => ({
    templates: [combined(leafTemplates(learned.gestures.transition[side]), median)],
  }));
  expectLeaf(
    rises,
    {},
    { leftSec: [0.1, 0.015], rightSec: [0.15, 0.015], overshootCents: [70, 10], preparationCents: [0, 10] },
  );
  expectLeaf(
    falls,
    {},
    { leftSec: [0.1, 0.015], rightSec: [0.06, 0.015], overshootCents: [0, 10], preparationCents: [40, 15] },
  );
});

test("vibrato and consonant lengths are recovered for short notes and for long ones", () => {
  const [short, long] = [0.7, 1.6].map((sec) => ({ sec, vowelSec: sec - 0.1 }));
  expectLeaf(learned.gestures.vibrato, short, { depthCents: [0, 0] });
  expectLeaf(learned.gestures.vibrato, long, { depthCents: [55, 8], rateHz: [6.4, 0.15], delaySec: [0.5, 0.15] });
  expectLeaf(learned.consonants.nasal, short, { sec: [0.06, 0.001] });
  expectLeaf(learned.consonants.nasal, long, { sec: [0.14, 0.001] });
});

test("attacks and releases are recovered", () => {
  expectLeaf(learned.gestures.attack, { pitch: 55, sec: 0.7 }, { depthCents: [-150, 25], lengthSec: [0.18, 0.03] });
  expectLeaf(learned.gestures.release, { pitch: 55, sec: 0.7 }, { depthCents: [120, 30], lengthSec: [0.1, 0.03] });
});

test("a style's leaves follow the context, and its mean values do not", async () => {
  const lengthsMs = async (styleMode) =>
    (await toMicroScore(scoreOf(...melody(0)), voice, { style: learned, styleMode })).phonemes
      .filter(({ symbol }) => symbol === "m")
      .map(({ startSec, endSec }) => Math.round(1000 * (endSec - startSec)));
  expect([await lengthsMs("draw"), await lengthsMs("mean")]).toEqual([
    [140, 60, 60, 140, 60],
    [87, 87, 87, 87, 87],
  ]);
});

test("Saitou's parameters are recovered by least squares", async () => {
  const saitou = {
    overshoot: { omegaPerMs: 0.045, zeta: 0.4 },
    preparation: { omegaPerMs: 0.024, zeta: 0.55 },
    vibratoRateHz: 5,
  };
  const style = { name: "", gestures: {}, consonants: {}, saitou };
  const set = await songFiles(2, { style, pitchModel: "saitou", fluctuations: ["overshoot", "preparation"] });
  const fitted = learnStyleFrom(await readSongs(sourceOf(set)), "").saitou;
  for (const system of ["overshoot", "preparation"]) {
    for (const name of ["omegaPerMs", "zeta"])
      expect(Math.abs(fitted[system][name] / saitou[system][name] - 1)).toBeLessThan(0.12);
  }
});

test("a tree splits on the context that matters, and keeps 5 % in each leaf", () => {
  const examples = Array.from({ length: 200 }, (_, i) => ({
    contexts: { noise: (i * 37) % 101, kind: "abc"[i % 3] },
    template: { x: (i % 3 === 1 ? 9 : 1) + (i % 7) / 10 },
  }));
  const tree = growTree(examples);
  const sizes = (node) => (node.templates ? [node.templates.length] : [...sizes(node.yes), ...sizes(node.no)]);
  expect([tree.context, tree.value, Math.min(...sizes(tree)) >= 10]).toEqual(["kind", "b", true]);
});

test("a tree weighs an output in seconds as much as one in cents", () => {
  // The length follows one context wholly. The depth, whose numbers are a thousand times larger, barely follows another.
  const examples = Array.from({ length: 40 }, (_, i) => ({
    contexts: { high: i % 2, long: (i >> 1) % 2 },
    template: { depthCents: 100 + 5 * (i % 2), lengthSec: (i >> 1) % 2 ? 0.2 : 0.05 },
  }));
  expect(growTree(examples).context).toBe("long");
});

test("a damaged style is refused by name", () => {
  const json = styleToJson(learned);
  for (const text of [
    "",
    json.slice(0, 300),
    json.replace(/"leftSec":[\d.]+/, '"leftSec":-1'),
    json.replace('"version":1', '"version":9'),
  ]) {
    expect(() => parseStyle(text, "x.style")).toThrow(/^x\.style(:\d+)?: /);
  }
});

test("a voice built from these songs has their gestures as templates, and sings with them", async () => {
  const built = (await build(files)).voice;
  const { attack, release, transition, vibrato } = bankOf(built).index.templates;
  expect([attack, release, transition, vibrato].map(Object.keys)).toEqual([["soft"], ["high"], ["legato"], ["normal"]]);
  const { pitch } = await toMicroScore(scoreOf(["[A]", 60, 0, 3, { release: { type: "high" } }]), built, {
    fluctuations: ["vibrato"],
  });
  expect(Math.abs(Math.max(...pitch.subarray(0, 500)) - 60.55)).toBeLessThan(0.08);
  expect(Math.abs(pitch[600] - 61.2)).toBeLessThan(0.3);
});

test("a recorded breath is used where the voice has one, and a whispered vowel where not", async () => {
  const breath = toWav(soundOf(joined(silence(0.1), noise(0.5, 0.01), silence(0.1))));
  const breathing = (await build({ ...englishBank(), "breath.wav": breath, "oto.ini": "breath.wav=息,0,0,0,0,0" }))
    .voice;
  const before = async (singer, options) =>
    span(toSamples(await render(scoreOf(["[A]", 57, 1, 2]), singer, options)), 0.75, 0.85);
  const tiltDb = (samples) => bandDb(samples, 700, 1400) - bandDb(samples, 9000, 14000);
  expect(Math.abs(tiltDb(await before(breathing)))).toBeLessThan(4);
  expect(tiltDb(await before(voice))).toBeGreaterThan(15);
  expect(peak(await before(breathing, { plain: true }))).toBe(0);
});
