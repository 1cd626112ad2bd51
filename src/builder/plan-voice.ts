// For each recording, the best that is known of it: labels, else oto.ini lines, else what was sung.
import { InputError, type Warn } from "../input/errors.js";
import type { Language } from "../phonetics/inventory.js";
import { readCharacter } from "./character.js";
import { planLabelled } from "./labelled/plan-labelled.js";
import type { PartPlan, VoicePlan } from "./plan.js";
import { findRecordings } from "./recordings.js";
import { folderOf, type SourceFiles } from "./source-files.js";
import { planUnlabelled } from "./unlabelled/plan-unlabelled.js";
import { planUtauBank } from "./utau/plan-bank.js";

export async function planVoice(files: SourceFiles, lang: Language | undefined, warn: Warn): Promise<VoicePlan> {
  const { encoding, ...character } = await readCharacter(files);
  const recordings = await findRecordings(files, warn);
  const bank = await planUtauBank(files, { lang, encoding, warn });
  const bankFolders = new Set(bank?.takes.map(({ path }) => folderOf(path)));
  const inBank = new Set(bank?.takes.map(({ path }) => path));
  // What a bank's oto.ini leaves out, such as its sample song, is left out on purpose.
  const others = recordings.filter(({ path, text }) => !inBank.has(path) && (text || !bankFolders.has(folderOf(path))));
  const unlabelled = await planUnlabelled(files, others, { lang: lang ?? bank?.language, warn, besideBank: !!bank });
  const labelled = planLabelled(files, recordings, lang, warn);

  const labels = new Map(labelled?.takes.map((take) => [take.path, take]));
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
  return {
    info: { ...character, languages: [...new Set(parts.map(({ language }) => language))] },
    style: parts.map(({ style }) => style).join(" and "),
    takes: parts.flatMap(({ takes }) =>
      takes.map((take) => {
        const { colour, loud, pitch, text } = sets.get(take.path) ?? take;
        return { ...take, colour, loud, pitch, text };
      }),
    ),
    oddLines: parts.reduce((count, { oddLines = 0 }) => count + oddLines, 0),
    extraAliases: bank?.extraAliases ?? 0,
  };
}
