import { expect, test } from "vitest";
import { planVoice } from "../../src/builder/plan-voice.js";
import { HOP_SEC } from "../../src/dsp/frame-grid.js";
import { bankOf } from "../../src/render/voice.js";
import { build, LINES, labelledSet, sing, sourceOf, timed } from "../support/bank.js";

const planned = (files, modifiedMs, warn = expect.fail) => planVoice(sourceOf(files, modifiedMs), { warn });
const labelsOf = ({ takes }) =>
  takes[0].labels
    .filter(({ phoneme }) => phoneme !== "sil")
    .map(({ phoneme, startSec }) => `${phoneme}@${startSec.toFixed(2)}`)
    .join(" ");
const table = (phonemes) => ({
  "wavs/a.wav": "",
  "transcriptions.csv": `name,ph_seq,ph_dur\na,${phonemes},${phonemes.replace(/\S+/g, "0.5")}`,
});

test.each([
  ["transcriptions.csv", 'name,ph_seq,ph_dur,note_seq\r\n"01.a",SP k a AP,0.5 0.1 0.4 0.2,"rest,C4"\r\n'],
  ["transcriptions.csv", "ph_dur;name;ph_seq\n0,5 0,1 0,4;01.a.wav;SP ja/k ja/a"],
  ["transcriptions.txt", "01.a|か|SP k a a|rest C4 C4 D4|1 1 1 1|0.5 0.1 0.3 0.1|0 0 0 1"],
  ["wavs/01.a.ds", JSON.stringify([{ offset: 0.4, ph_seq: "SP k a", ph_dur: "0.1 0.1 0.4" }])],
])("%s gives its phonemes at their times: %j", async (name, text) => {
  const plan = await planned({ "wavs/01.a.wav": "", [name]: text });
  expect([plan.info.languages, labelsOf(plan)]).toEqual([["ja"], "k@0.50 a@0.60"]);
});

test("a row without lengths is aligned, and one with too few is named", async () => {
  const warnings = [];
  const text = "name,ph_seq,ph_dur\na,SP k a,\nb,SP k a,0.1 0.2\nc,k a,0.1 0.2\nd,k a,0.1 0.2";
  const plan = await planned({ "a.wav": "", "b.wav": "", "c.wav": "", "transcriptions.csv": text }, undefined, (one) =>
    warnings.push(one),
  );
  expect(plan.takes.find(({ path }) => path === "a.wav").transcript.items.map(({ phoneme }) => phoneme)).toContain("k");
  expect(warnings).toEqual([
    expect.stringContaining('no recording for "d"'),
    expect.stringContaining("transcriptions.csv:3: it has 3 phonemes and 2 lengths"),
  ]);
});

test.each([
  ["zh ang s i x iong", "dz`_0 A N s i\\ s\\ j U N"],
  ["sh ir y En j v w o er", "s` i` j E n dz\\_0 y w o 3`"],
  ["q uan y ve d ui l iou", "ts\\_h H E n H E d_0 w eI l j oU"],
])("the initials and finals %s are Mandarin", async (symbols, phonemes) => {
  const plan = await planned(table(symbols));
  expect([plan.info.languages, labelsOf(plan).replace(/@\S+/g, "")]).toEqual([["zh"], phonemes]);
});

test("the nasal of a final is found in the sound", async () => {
  const { wav } = sing([
    ["-", 0.3],
    ["s", 0.12],
    ["aa", 0.5],
    ["m", 0.25],
    ["-", 0.3],
  ]);
  const { voice } = await build({ "a.wav": wav, "a.lab": "0 0.3 SP\n0.3 0.42 s\n0.42 1.17 ang\n1.17 1.4 SP" });
  const { start, end } = bankOf(voice).units().segmentsOf("N")[0];
  expect(Math.abs((end - start) * HOP_SEC - 0.25)).toBeLessThan(0.02);
});

test("labels that are mostly unread are an error, until a table says what they mean", async () => {
  await expect(planned(table("ㄱ ㅏ n ㅓ"))).rejects.toThrow(/3 of 4 labels .*"ㄱ".*symbols\.txt/);
  const plan = await planned({ ...table("ㄱ ㅏ n ㅓ"), "symbols.txt": "ㄱ g_0\nㅏ a\nn n\nㅓ V" });
  expect(labelsOf(plan)).toBe("g_0@0.00 a@0.50 n@1.00 V@1.50");
});

test("a take that was sung again after it was labelled is aligned afresh, with a warning", async () => {
  const retake = sing([["-", 0.8], ...timed(LINES[0]).slice(1)]);
  const warnings = [];
  const { voice } = await build(
    { ...labelledSet(LINES), "0.wav": retake.wav },
    { modifiedMs: (path) => (path === "0.wav" ? 6e4 : 0), onWarning: (text) => warnings.push(text) },
  );
  const { segments } = bankOf(voice).index.takes.find(({ name }) => name === "0.wav");
  expect(segments.map(({ phoneme }) => phoneme).join(" ")).toBe("sil s A t i m u sil");
  expect(warnings).toEqual([expect.stringMatching(/0\.lab are older than their sound/)]);
});

test("labels are kept where all the sounds are newer, as after converting them", async () => {
  const { takes } = await planned(labelledSet(LINES), (path) => (path.endsWith("wav") ? 6e4 : 0));
  expect(takes.map(({ fromLabelFile }) => fromLabelFile)).toEqual([true, true, true, true]);
});
