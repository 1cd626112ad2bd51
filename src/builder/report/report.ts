// One page about a build: what the voice covers, and which takes to record again.

import { type Audio, readAudio } from "../../audio/read-audio.js";
import { resample } from "../../audio/resample.js";
import { soundOf } from "../../audio/sound.js";
import { spectrogramPng } from "../../audio/spectrogram.js";
import { toWav } from "../../audio/write-wav.js";
import type { Bank } from "../../bank/bank.js";
import { coverageGrid, type PairShares, shareCovered } from "../../bank/coverage.js";
import { InputError } from "../../input/errors.js";
import { dataUrl, escapeMarkup, page, table } from "../../input/markup.js";
import { SILENCE } from "../../phonetics/inventory.js";
import { nameOfTake, takeReader } from "../pieces.js";
import type { SourceFiles } from "../source-files.js";
import { type Finding, findingsOf, recordingsAmong, type TakeRecord } from "./findings.js";

const SHOWN = { takes: 8, missing: 20, retakes: 15, sec: 12 };
const [WIDTH, HEIGHT] = [900, 180];
const PLAYER_RATE_HZ = 22050;
const STYLE = `
.grid { overflow-x: auto } .grid td, .grid th { padding: 0; min-width: 16px; height: 16px; font-size: 9px; text-align: center; border: 1px solid var(--paper) }
.grid thead th { writing-mode: vertical-rl; height: 38px; text-align: right; padding-bottom: 2px; line-height: 16px } .grid tbody th { padding-right: 4px; text-align: right }
.have { background: color-mix(in srgb, var(--accent) 40%, transparent) } .lack { background: var(--bad) } .rare { background: var(--panel) }
svg line { stroke: #fff; stroke-opacity: .8 }`;
/** A missing pair is marked if it is at least this common. */
const NOTABLE_SHARE = 0.0005;

function gridSection(bank: Bank, shares: PairShares): string {
  const { symbols, counts } = coverageGrid(bank);
  const cell = (from: string, to: string, count: number): string => {
    const kind = count > 0 ? "have" : (shares[`${from} ${to}`] ?? 0) >= NOTABLE_SHARE ? "lack" : "rare";
    return `<td class="${kind}" title="${escapeMarkup(`${from} ${to}`)}">${count > 99 ? "99" : count || ""}</td>`;
  };
  const heading = (symbol: string): string => `<th>${escapeMarkup(symbol)}</th>`;
  const rows = symbols.map(
    (from, i) => `<tr>${heading(from)}${symbols.map((to, k) => cell(from, to, counts[i][k])).join("")}</tr>`,
  );
  const has = (from: string, to: string): boolean => bank.units().articulations(from, to).length > 0;
  const missing = Object.entries(shares)
    .filter(([pair]) => !has(...(pair.split(" ") as [string, string])))
    .sort((a, b) => b[1] - a[1])
    .slice(0, SHOWN.missing);
  return `<h2>Coverage</h2>
<p>The voice has recordings of <b>${(100 * shareCovered(shares, has)).toFixed(1)} %</b> of the transitions in everyday words.
Each row is the first phoneme and each column the second. Red ones are common, and missing.</p>
<div class="grid"><table><thead><tr><td></td>${symbols.map(heading).join("")}</tr></thead><tbody>${rows.join("\n")}</tbody></table></div>
<h2>Missing units that matter most</h2>
${missing.length > 0 ? table([["Transition", "Share of all"], ...missing.map(([pair, share]) => [`[${pair}]`, `${(100 * share).toFixed(2)} %`])]) : "<p>None.</p>"}`;
}

function picture(whole: Audio, { boundaries }: Finding): string {
  const fromSec = Math.max(0, Math.min((boundaries[0]?.startSec ?? 0) - 0.3, whole.samples.length / whole.rateHz - 1));
  const [first, last] = [fromSec, fromSec + SHOWN.sec].map((sec) => Math.round(sec * whole.rateHz));
  const audio = { ...whole, samples: whole.samples.subarray(first, last) };
  const xOf = (sec: number): number => Math.round(((sec - fromSec) * audio.rateHz * WIDTH) / audio.samples.length);
  const marks = boundaries
    .filter(({ startSec }) => xOf(startSec) < WIDTH)
    .map(({ phoneme, startSec, endSec }, i) => {
      const name = `<text x="${xOf((startSec + endSec) / 2)}" y="${HEIGHT + 13 + 13 * (i % 2)}" text-anchor="middle">${escapeMarkup(phoneme)}</text>`;
      return phoneme === SILENCE
        ? ""
        : `${[startSec, endSec].map((sec) => `<line x1="${xOf(sec)}" x2="${xOf(sec)}" y2="${HEIGHT}"/>`).join("")}${name}`;
    });
  const wav = toWav(soundOf(resample(audio, PLAYER_RATE_HZ), PLAYER_RATE_HZ));
  return `<svg viewBox="0 0 ${WIDTH} ${HEIGHT + 32}" role="img" aria-label="Spectrogram to 8 kHz, with phoneme boundaries">
<image href="${dataUrl("image/png", spectrogramPng(audio, WIDTH, HEIGHT))}"/>${marks.join("")}</svg>
<audio controls src="${dataUrl("audio/wav", wav)}"></audio>`;
}

async function takeSection(files: SourceFiles, finding: Finding): Promise<string> {
  const name = nameOfTake(finding.plan);
  const head = `<h3>${escapeMarkup(name)}</h3><p>${escapeMarkup(finding.problems.join(" "))}</p>`;
  try {
    return head + picture(await readAudio(await takeReader(files)(finding.plan), name), finding);
  } catch (error) {
    if (error instanceof InputError) return head;
    throw error;
  }
}

export async function buildReport(
  files: SourceFiles,
  bank: Bank,
  records: readonly TakeRecord[],
  shares: PairShares,
): Promise<string> {
  const findings = findingsOf(records);
  const takes: string[] = [];
  for (const finding of findings.slice(0, SHOWN.takes)) takes.push(await takeSection(files, finding));
  const retakes = findings
    .slice(0, SHOWN.retakes)
    .map(({ plan, problems }) => [
      nameOfTake(plan),
      plan.text?.slice(0, 60) ?? "",
      problems.map((text) => text.split(":")[0]).join(", "),
    ]);
  const body = `<p class="faint">${recordingsAmong(records.filter(({ built }) => built))} of ${recordingsAmong(records)} recordings are in the voice. ${recordingsAmong(findings)} have a fault.</p>
<h2>Record again</h2>
${retakes.length > 0 ? table([["Recording", "Line", "Why"], ...retakes]) : "<p>Nothing.</p>"}
<h2>The worst takes</h2>
${takes.join("\n") || "<p>No take is clipped, noisy, off pitch or in doubt.</p>"}
${gridSection(bank, shares)}`;
  return page(bank.index.name, body, STYLE);
}
