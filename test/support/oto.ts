import { phonemesIn } from "../../src/builder/utau/alias.js";
import { planUtauBank } from "../../src/builder/utau/plan-bank.js";
import { sourceOf } from "./bank.js";

/** A folder with an empty recording for each alias. */
export function folderOf(aliases, folder = "") {
  const names = aliases.map((_, i) => `${String(i).padStart(3, "0")}.wav`);
  const oto = names.map((name, i) => `${name}=${aliases[i]},100,150,-250,80,20`).join("\n");
  return { ...Object.fromEntries(names.map((name) => [folder + name, ""])), [`${folder}oto.ini`]: oto };
}

/** Plans a bank. `read` has the phonemes and the set of each take. */
export async function planOf(aliases, otherFiles = {}, options = {}) {
  const warnings = [];
  const files = sourceOf({ ...folderOf(aliases), ...otherFiles });
  const plan = await planUtauBank(files, { warn: (text) => warnings.push(text), ...options });
  const read = plan.takes
    .filter(({ units }) => units)
    .map(({ units, colour, loud, soft }) => {
      const inOrder = units.toSorted((a, b) => a.offsetSec + a.preutteranceSec - b.offsetSec - b.preutteranceSec);
      const phonemes = inOrder.map((unit) => phonemesIn(unit).join(" ")).join(", ");
      return phonemes + (loud ? " loud" : soft ? " soft" : "") + (colour && ` (${colour})`);
    });
  return { ...plan, read, warnings };
}
