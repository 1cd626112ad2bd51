// For each recording, the best that is known of it: labels, else oto.ini lines, else what was sung.
import { InputError } from "../input/errors.js";
import { readCharacter, topFiles } from "./character.js";
import { planLabelled } from "./labelled/plan-labelled.js";
import { withoutStaleLabels } from "./labelled/stale-labels.js";
import type { PartPlan, PlanOptions, VoicePlan } from "./plan.js";
import { findRecordings } from "./recordings.js";
import { folderOf, type SourceFiles } from "./source-files.js";
import { readSymbolTable, SYMBOLS_FILE } from "./symbols.js";
import { planUnlabelled } from "./unlabelled/plan-unlabelled.js";
import { planUtauBank } from "./utau/plan-bank.js";

async function withOwnSymbols(files: SourceFiles, options: PlanOptions): Promise<PlanOptions> {
  const [path] = topFiles(files, new RegExp(`^${SYMBOLS_FILE}$`, "i"));
  if (options.symbols || !path) return options;
  return { ...options, symbols: readSymbolTable(await files.read(path), `${files.name}/${path}`, options.lang) };
}

export async function planVoice(files: SourceFiles, given: PlanOptions): Promise<VoicePlan> {
  const options = await withOwnSymbols(files, given);
  const { encoding, ...character } = await readCharacter(files);
  const recordings = withoutStaleLabels(files, await findRecordings(files, options.warn), options.warn);
  const bank = await planUtauBank(files, { ...options, encoding });
  const [inBank, bankFolders] = [new Set(bank?.described), new Set(bank?.described?.map(folderOf))];
  // What a bank's oto.ini leaves out, such as its sample song, is left out on purpose.
  const others = recordings.filter(({ path, text }) => !inBank.has(path) && (text || !bankFolders.has(folderOf(path))));
  const lang = options.lang ?? (bank?.languages.length === 1 ? bank.languages[0] : undefined);
  const unlabelled = await planUnlabelled(files, others, { ...options, lang, besideBank: !!bank });
  const labelled = planLabelled(files, recordings, options);

  const labels = new Set(labelled?.takes.map(({ path }) => path));
  const sets = new Map([bank, unlabelled].flatMap((part) => part?.takes ?? []).map((take) => [take.path, take]));
  const withoutLabelled = (part: PartPlan | undefined): PartPlan | undefined =>
    part && { ...part, takes: part.takes.filter(({ path }) => !labels.has(path)) };
  const parts = [withoutLabelled(bank), labelled, withoutLabelled(unlabelled)]
    .flatMap((part) => (part?.takes.length ? [part] : []))
    .sort((a, b) => b.takes.length - a.takes.length);
  if (parts.length === 0) {
    const cause =
      recordings.length === 0 ? "there is no WAV, FLAC or MP3 file in it" : "nothing says what its recordings hold";
    throw new InputError(
      `${files.name}: ${cause}. Give recordings with an oto.ini, labels, a script.json, a .txt of the words, or the syllables as their names.`,
    );
  }
  // Labels that only correct a bank or a script add no language, whatever their few symbols look like.
  const telling = [...labels].every((path) => sets.has(path)) ? [bank, unlabelled] : parts;
  return {
    info: { ...character, languages: [...new Set(telling.flatMap((part) => part?.languages ?? []))] },
    style: parts.map(({ style }) => style).join(" and "),
    takes: parts.flatMap(({ takes }) =>
      takes.map((take) => {
        const { colour, loud, soft, isGuessed, pitch, text } = sets.get(take.path) ?? take;
        return { ...take, colour, loud, soft, isGuessed, pitch, text };
      }),
    ),
    accounts: parts.flatMap(({ accounts }) => accounts),
  };
}
