import type { BuildSummary, FolderSummary, SetSummary } from "../builder/summary.js";
import { quoted } from "../input/errors.js";
import { printable } from "./messages.js";

const LANGUAGE_NAMES = { en: "English", ja: "Japanese", zh: "Mandarin" };
const ROLES = { normal: "the normal voice", soft: "for soft notes", loud: "for loud notes", colour: "a colour" };

function describeSet({ name, role }: SetSummary): string {
  return name ? `set ${quoted(name)}, ${ROLES[role]}` : role === "normal" ? ROLES.normal : `a set ${ROLES[role]}`;
}

function describeFolder(summary: FolderSummary): string[] {
  const { folder, style, languages, sets, counted, used, secondNames, specialSounds, faulty, notUnderstood } = summary;
  const counts: [number, string][] = [
    [used, "used"],
    [secondNames, "second names"],
    [specialSounds, "special sounds"],
    [faulty, "faulty"],
    [notUnderstood, `not understood, such as ${summary.examples.map(quoted).join(", ")}`],
  ];
  const total = counts.reduce((all, [count]) => all + count, 0);
  const facts = [style, languages.map((language) => LANGUAGE_NAMES[language]).join(" and "), ...sets.map(describeSet)];
  const fates = counts.filter(([count], i) => count > 0 || i === 0).map(([count, fate]) => `${count} ${fate}`);
  return [`  ${folder || "./"}: ${facts.filter(Boolean).join("; ")}`, `    ${total} ${counted}: ${fates.join(", ")}`];
}

export function describeBuild(voiceName: string, summary: BuildSummary): string {
  const { style, recordings, skippedRecordings, reusedRecordings, folders } = summary;
  const reused = reusedRecordings > 0 ? ` ${reusedRecordings} were unchanged, and not analysed again.` : "";
  const skipped = skippedRecordings > 0 ? ` ${skippedRecordings} more were left out.` : "";
  const head = `${voiceName}: ${style}, ${recordings} recordings.${reused}${skipped}`;
  return [head, ...folders.flatMap(describeFolder)].map(printable).join("\n");
}
