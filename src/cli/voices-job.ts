import { existsSync, statSync } from "node:fs";
import { createInterface } from "node:readline";
import { InputError } from "../input/errors.js";
import { suggestion } from "../input/suggest.js";
import { loadVoice } from "../node/files/load-save.js";
import { type CatalogueEntry, catalogue } from "../node/voices/catalogue.js";
import { checkNewName, installVoice, isUrl, nameForSource, removeVoice } from "../node/voices/install.js";
import { installedNames, pathOfName, voiceFolder } from "../node/voices/voice-folder.js";
import type { Language } from "../phonetics/inventory.js";
import { describeBuild } from "./build-summary.js";
import { printable, warner } from "./messages.js";
import { progressBar } from "./progress.js";
import { collectAlone } from "./tuning.js";

export interface AddFlags {
  readonly yes?: boolean;
  readonly name?: string;
  readonly lang?: Language;
}

async function installedLine(name: string): Promise<string> {
  try {
    const { languages, credit } = await loadVoice(pathOfName(name));
    return `  ${name.padEnd(14)} ${languages.join(",")}  ${(statSync(pathOfName(name)).size / 1e6).toFixed(0).padStart(3)} MB  ${credit}`;
  } catch (error) {
    if (error instanceof InputError) return `  ${name.padEnd(14)} cannot be opened: ${error.message}`;
    throw error;
  }
}

function describeEntry({ name, language, unpackedMb, about, credit, terms, url }: CatalogueEntry): string {
  return `  ${name.padEnd(14)} ${language}  ${unpackedMb} MB unpacked  ${about}\n    Credit: ${credit}\n    Terms:  ${terms}\n    From:   ${url}`;
}

export async function listVoices(): Promise<void> {
  const installed = await Promise.all(installedNames().map(installedLine));
  const lines = [
    `Installed (${voiceFolder()}):`,
    ...installed,
    "",
    "Catalogue (cantilena voices add NAME):",
    ...catalogue().map(describeEntry),
  ];
  console.log(printable(lines.join("\n")));
}

async function acceptTerms(entry: CatalogueEntry, { yes }: AddFlags): Promise<void> {
  process.stderr.write(`${printable(describeEntry(entry))}\n`);
  if (yes) return;
  process.stderr.write("Accept these terms and download? [y/N] ");
  const lines = createInterface({ input: process.stdin });
  const { value: answer = "" } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  if (!process.stdin.isTTY) process.stderr.write("\n");
  if (!/^y(es)?$/i.test(answer.trim()))
    throw new InputError(`${entry.name}: not installed, as its terms were not accepted. --yes accepts them.`);
}

export async function addVoice(given: string, flags: AddFlags): Promise<void> {
  const entries = catalogue();
  const entry = existsSync(given) ? undefined : entries.find(({ name }) => name === given);
  if (!entry && !isUrl(given) && !existsSync(given)) {
    const hint = suggestion(
      given,
      entries.map(({ name }) => name),
    );
    throw new InputError(`${given}: there is no such file, folder or voice in the catalogue.${hint}`);
  }
  const name = flags.name ?? entry?.name ?? nameForSource(given);
  checkNewName(name);
  if (entry) await acceptTerms(entry, flags);
  collectAlone();
  const [fetching, building] = [await progressBar("Downloading", "MB"), await progressBar("Analysing", "recordings")];
  try {
    const summary = await installVoice(entry?.url ?? given, name, {
      lang: flags.lang,
      onWarning: warner({}),
      onDownload: (bytes, totalBytes) =>
        fetching.update(Math.floor(bytes / 1e6), totalBytes && Math.ceil(totalBytes / 1e6)),
      onProgress(done, total) {
        fetching.stop();
        building.update(done, total);
      },
    });
    building.stop();
    if (summary) console.log(describeBuild(name, summary));
  } finally {
    fetching.stop();
    building.stop();
  }
  console.log(
    `Installed ${name}. Sing with it by \`-v ${name}\`; \`cantilena inspect ${name} --terms\` shows its full terms.`,
  );
}

export function remove(name: string): void {
  removeVoice(name);
  console.log(printable(`Removed ${name}.`));
}
