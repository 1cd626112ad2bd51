import { decodeText } from "../input/text.js";
import { baseName, folderOf, isClutter, type SourceFiles } from "./source-files.js";

export interface Character {
  readonly name: string;
  readonly credit: string;
  readonly terms: string;
  /** What `character.yaml` says the bank's text is in. */
  readonly encoding?: string;
}

/** A link this early in a licence is the singer's own; later ones are usually to other licences. */
const LICENCE_HEAD = 400;
const LICENCE_SITES = /\b(fsf|gnu|creativecommons|apache|opensource|mozilla|unlicense)\.org/i;

/** The files of a name that lie nearest the top of the folder. */
export function topFiles(files: SourceFiles, name: RegExp): string[] {
  const found = files.paths.filter((path) => name.test(baseName(path)) && !isClutter(path));
  const [top] = found.toSorted((a, b) => a.split("/").length - b.split("/").length);
  return found.filter((path) => folderOf(path) === folderOf(top));
}

export async function readTexts(files: SourceFiles, name: RegExp, encoding?: string): Promise<string> {
  const texts = await Promise.all(
    topFiles(files, name).map(async (path) => decodeText(await files.read(path), encoding)),
  );
  return texts.join("\n").trim();
}

function field(text: string, keys: string): string | undefined {
  const value = new RegExp(`^(?:${keys})[ \\t]*[=:：][ \\t]*(\\S.*)$`, "im").exec(text)?.[1];
  return value?.trim().replace(/^(["'])(.*)\1$/, "$2") || undefined;
}

/** The singer's name, credit and terms, from `character.txt`, `character.yaml` and any licence and readme. */
export async function readCharacter(files: SourceFiles): Promise<Character> {
  const yaml = await readTexts(files, /^character\.yaml$/i);
  const encoding = field(yaml, "text_file_encoding");
  const card = `${yaml}\n${await readTexts(files, /^character\.txt$/i, encoding)}`;
  const licence = await readTexts(files, /^(licen[cs]e|terms|利用規約)[^.]*(\.txt|\.md)?$/i, encoding);
  const readme = await readTexts(files, /^read ?me[^.]*(\.txt|\.md)?$/i, encoding);
  const author = field(card, "author|created by|creator") ?? /^(?:(?:created|made) )?by[: ]+(.+)$/im.exec(readme)?.[1];
  const web =
    field(card, "web") ??
    licence
      .slice(0, LICENCE_HEAD)
      .match(/https?:\/\/[^\s)>]+/g)
      ?.find((link) => !LICENCE_SITES.test(link));
  const parts = [author?.trim(), field(card, "voice|cv"), web].filter((part) => part !== undefined);
  const isRepeated = (part: string, i: number): boolean =>
    parts.some(
      (other, k) =>
        (k < i || other.length > part.length) && other !== web && other.toLowerCase().includes(part.toLowerCase()),
    );
  return {
    name: field(card, "name|名前") ?? baseName(files.name.replaceAll("\\", "/").replace(/(\/+|\.zip)$/i, "")),
    credit: parts.filter((part, i) => !isRepeated(part, i)).join(", "),
    terms: [licence, readme].filter(Boolean).join("\n\n"),
    encoding,
  };
}
