import { readFileSync } from "node:fs";
import { InputError } from "../../input/errors.js";
import { decodeText } from "../../input/text.js";
import { packageFile } from "../files/package-files.js";
import { explained } from "../files/system-errors.js";

/** A public bank that `cantilena voices add` can fetch. */
export interface CatalogueEntry {
  readonly name: string;
  readonly language: string;
  readonly about: string;
  readonly unpackedMb: number;
  readonly credit: string;
  /** In short. The bank carries its own full text. */
  readonly terms: string;
  /** Pinned to one commit. */
  readonly url: string;
}

const TEXT_FIELDS = ["name", "language", "about", "credit", "terms", "url"] as const;

/** The package's catalogue, or the one that `CANTILENA_CATALOGUE` names, such as a mirror's. */
export function catalogue(): readonly CatalogueEntry[] {
  const path = process.env.CANTILENA_CATALOGUE || packageFile("voicedb", "catalogue.json");
  try {
    const { version, voices } = JSON.parse(decodeText(readFileSync(path))) ?? {};
    const isEntry = (entry?: CatalogueEntry): boolean =>
      TEXT_FIELDS.every((field) => typeof entry?.[field] === "string");
    if (version === 1 && Array.isArray(voices) && voices.every(isEntry)) return voices;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw explained(error, path);
  }
  throw new InputError(
    `${path}: this is not a version 1 catalogue: JSON whose voices each have ${TEXT_FIELDS.join(", ")}.`,
  );
}
