// Formats that we know and do not read, so that the error can say what to do.
import { InputError } from "../../input/errors.js";

const BY_LIBRESVIP = "Convert it to USTX with LibreSVIP, or export MIDI with lyrics.";
const FORMATS: readonly (readonly [program: string, ending: RegExp, content: RegExp, remedy?: string])[] = [
  [
    "the first Synthesizer V editor",
    /\.s5p$/i,
    /"beatPerMinute"\s*:/,
    "Open it in Synthesizer V Studio and save it as .svp, or convert it with LibreSVIP.",
  ],
  ["ACE Studio", /\.acep?$/i, /^ACEP|"compressMethod"\s*:/],
  ["DiffSinger", /\.ds$/i, /^\s*[[{].*"ph_seq"\s*:/s],
  ["Piapro Studio", /\.ppsf$/i, /^PPSF|ppsf\.json/],
  ["VoiSona", /\.(tssln|tsmsln)$/i, /^TSSolution/, "Export it as CCS or MusicXML, or convert it with LibreSVIP."],
  ["DeepVocal", /\.(dv|sk)$/i, /^SHARPKEY/],
  [
    "VOICEVOX",
    /\.vvproj$/i,
    /^\s*\{.*"appVersion"\s*:.*"(song|talk|audioKeys)"\s*:/s,
    "Convert it to USTX with LibreSVIP or UtaFormatix.",
  ],
  [
    "LilyPond",
    /\.i?ly$/i,
    /^\s*\\(version\s*"|relative\b|score\s*\{|header\s*\{)/m,
    "Add a \\midi block and run LilyPond, or convert it to MusicXML with Frescobaldi.",
  ],
];

/** The error for a file in one of them, going by its start, or with `byName` by its ending. */
export function unreadFormat(fileName: string, start: string, byName = false): InputError | undefined {
  const [program, , , remedy = BY_LIBRESVIP] =
    FORMATS.find(([, ending, content]) => (byName ? ending.test(fileName) : content.test(start))) ?? [];
  return program
    ? new InputError(`${fileName}: this is a file of ${program}, which Cantilena does not read. ${remedy}`)
    : undefined;
}
