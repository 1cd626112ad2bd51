import { sum } from "../dsp/numbers.js";
import { memorySource } from "../input/bytes.js";
import { checkWhole, InputError, quoted, type Warn } from "../input/errors.js";
import { fileKind, wrongKind } from "../input/file-kind.js";
import { LIMITS } from "../input/limits.js";
import { decodeText, withoutFence } from "../input/text.js";
import { checkNoteCount, checkTrack } from "./check.js";
import { checkVerse, type ReadContext } from "./formats/common.js";
import { unreadFormat } from "./formats/unread.js";
import type { Score } from "./score.js";

export interface ReadScoreOptions {
  /** The score's name in messages. */
  readonly fileName?: string;
  /** Counted from 1: the verse of a MusicXML or ABC score to sing on every pass. By default each pass has the next, and `all` goes round until every verse is sung. */
  readonly verse?: number | "all";
  readonly onWarning?: Warn;
  /** Told what was assumed, such as a tempo, and what was left to be asked for, such as a verse. */
  readonly onNotice?: (message: string) => void;
}

const WANTED = "a score in a format that Cantilena reads";
const FROM_MUSESCORE = "this is MuseScore's own format. Export it as MusicXML.";

// Each reader is loaded only when a score needs it.
async function readXml(bytes: Uint8Array, context: ReadContext): Promise<Score> {
  const root = (await import("../input/xml.js")).parseXml(bytes, context.fileName);
  if (/^score-(part|time)wise$/.test(root.name))
    return (await import("./formats/musicxml/read.js")).readMusicXml(root, context);
  checkVerse(context, 1);
  if (/^vsq[34]$/.test(root.name)) return (await import("./formats/vocaloid/vsqx.js")).readVsqx(root, context);
  if (root.name === "Scenario") return (await import("./formats/ccs.js")).readCcs(root, context);
  const cause = root.name === "museScore" ? FROM_MUSESCORE : `this is XML for ${quoted(root.name)}, not ${WANTED}.`;
  throw new InputError(`${context.fileName}: ${cause}`);
}

async function readArchive(bytes: Uint8Array, context: ReadContext): Promise<Score> {
  const { fileName } = context;
  const zip = (await import("../input/zip.js")).openZip(memorySource(bytes, fileName));
  const { read } = zip;
  const find = (pattern: RegExp): string | undefined =>
    zip.paths.find((path) => pattern.test(path) && !path.startsWith("__MACOSX"));
  const [sequence, container] = [find(/sequence\.json$/), find(/META-INF\/container\.xml$/)];
  if (find(/\.mscx$/)) throw new InputError(`${fileName}: ${FROM_MUSESCORE}`);
  if (sequence) {
    checkVerse(context, 1);
    return (await import("./formats/vocaloid/vpr.js")).readVpr(decodeText(read(sequence)), context);
  }
  const { descendantsOf, parseXml } = await import("../input/xml.js");
  const listed =
    container && descendantsOf(parseXml(read(container), fileName), "rootfile")[0]?.attributes["full-path"];
  const path = zip.paths.find((one) => one === listed) ?? find(/^(?!META-INF).*\.(musicxml|xml)$/i);
  if (!path) throw wrongKind(fileName, bytes, WANTED);
  return readXml(read(path), context);
}

async function readText(text: string, bytes: Uint8Array, context: ReadContext): Promise<Score> {
  if (/^[ \t]*#BPM\s*:/im.test(text) && /^[ \t]*[:*FRG]\s*-?\d+\s+\d+\s/m.test(text))
    return (await import("./formats/ultrastar.js")).readUltraStar(text, context);
  if (/^[ \t]*\[#(SETTING|VERSION|\d+)\]/im.test(text))
    return (await import("./formats/utau/ust.js")).readUst(bytes, context);
  if (/^(ustx_version|voice_parts):/m.test(text))
    return (await import("./formats/utau/ustx.js")).readUstx(text, context);
  if (/^\s*\{/.test(text) && /"(tickOn|tickPosition)"|"project"\s*:/.test(text))
    return (await import("./formats/ufdata.js")).readUfdata(text, context);
  if (/^\s*\{/.test(text) && /"(mainGroup|library|time)"\s*:/.test(text))
    return (await import("./formats/svp/read.js")).readSvp(text, context);
  if (/^[ \t]*(Score|Instrument)_Info\s*\{|^begin[ \t]*$/im.test(text))
    return (await import("./formats/metrix/read.js")).readMetrix(text, context);
  if (/\b(notes|lines|tracks|version|tempo|title)["']?\s*:/i.test(text) && !text.includes("\0"))
    return (await import("./formats/yaml/read.js")).readYamlScore(text, context);
  throw wrongKind(context.fileName, text.trim() ? bytes : new Uint8Array(), WANTED);
}

async function readByContent(bytes: Uint8Array, context: ReadContext): Promise<Score> {
  const kind = fileKind(bytes);
  if (kind === "zip") return readArchive(bytes, context);
  if (kind && kind !== "xml" && kind !== "midi") throw wrongKind(context.fileName, bytes, WANTED);
  const text = kind ? "" : withoutFence(decodeText(bytes));
  if (kind === "xml" || /^\s*</.test(text)) return readXml(bytes, context);
  if (/^(X:\s*\d|%abc)/m.test(text) && /^K:/m.test(text))
    return (await import("./formats/abc.js")).readAbc(text, context);
  checkVerse(context, 1);
  if (kind === "midi") return (await import("./formats/midi/read.js")).readMidi(bytes, context);
  return readText(text, bytes, context);
}

/** Reads a score in any of the formats of docs/formats.md, told apart by content. */
export async function readScore(content: Uint8Array | string, options: ReadScoreOptions = {}): Promise<Score> {
  const { fileName = "score", onWarning = () => {}, onNotice = () => {}, verse } = options;
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  if (bytes.length > LIMITS.textBytes) throw new InputError(`${fileName}: a score may have at most 64 MB.`);
  if (verse !== undefined && verse !== "all") checkWhole("verse", verse, 1, 99);
  const unsung = new Set<string>();
  const context = {
    fileName,
    verse,
    warn: onWarning,
    notice: onNotice,
    unsung: (feature: string) => unsung.add(feature),
  };
  const score = await readByContent(bytes, context).catch((error) => {
    const start = new TextDecoder().decode(bytes.subarray(0, 2 ** 16));
    throw (
      (error instanceof InputError && (unreadFormat(fileName, start) ?? unreadFormat(fileName, start, true))) || error
    );
  });
  if (unsung.size > 0)
    onWarning(`${fileName}: the file also holds what is not sung: ${[...unsung].slice(0, 20).join("; ")}.`);
  const tracks = score.tracks.filter(({ notes }) => notes.length > 0);
  if (tracks.length === 0) throw new InputError(`${fileName}: the score has no notes.`);
  checkNoteCount(sum(tracks.map(({ notes }) => notes.length)), fileName);
  tracks.forEach(checkTrack);
  return { ...score, tracks };
}
