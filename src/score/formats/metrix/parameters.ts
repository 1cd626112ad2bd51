// The papers on METRIX name only Pitch, Loudness, Duration and a gain envelope. The rest are the note and general
// parameters of Bonada et al. 2001, under the names of its table.

import { pitchOfName } from "../../../dsp/note-names.js";
import { InputError, quoted } from "../../../input/errors.js";
import { suggestion } from "../../../input/suggest.js";
import { writtenNumber } from "../../../input/text.js";
import { loudnessOfMark } from "../../controls.js";
import type { Envelope, Note } from "../../score.js";

type Setter = (value: string, before: Partial<Note>) => Partial<Note> | undefined;

/** A number, or `time(value)` pairs. Times that go beyond 1 are scaled to the note. */
function envelopeOf(text: string): Envelope | undefined {
  const pairs = [...text.matchAll(/([\d.]+)\s*\(([^()]*)\)/g)].map(([, time, value]) => [Number(time), Number(value)]);
  if (pairs.length === 0) return writtenNumber(text);
  const span = Math.max(1, pairs[pairs.length - 1][0]);
  return pairs.map(([time, value]) => [time / span, value]);
}

function sets<Value>(key: keyof Note, read: (text: string) => Value | undefined): Setter {
  return (text) => {
    const value = read(text);
    return value === undefined ? undefined : { [key]: value };
  };
}

function setsIn(
  gesture: "attack" | "release" | "transition" | "vibrato",
  key: string,
  read: (text: string) => unknown,
): Setter {
  return (text, before) =>
    sets(gesture, () => (read(text) === undefined ? undefined : { ...before[gesture], [key]: read(text) }))(
      text,
      before,
    );
}

const lower = (text: string): string => text.toLowerCase();
const SETTERS: Readonly<Record<string, Setter>> = {
  Pitch: sets("pitch", pitchOfName),
  Loudness: sets("loudness", (text) => loudnessOfMark(lower(text)) ?? writtenNumber(text)),
  Lyric: sets("lyric", String),
  Lyrics: sets("lyric", String),
  DynamicEnvelope: sets("dynamics", envelopeOf),
  Gain: sets("dynamics", envelopeOf),
  AmpFn: sets("dynamics", envelopeOf),
  PitchEnvelope: sets("bend", envelopeOf),
  AttackType: setsIn("attack", "type", lower),
  AttackDuration: setsIn("attack", "duration", writtenNumber),
  ReleaseType: setsIn("release", "type", lower),
  ReleaseDuration: setsIn("release", "duration", writtenNumber),
  TransitionType: setsIn("transition", "type", lower),
  TransitionDuration: setsIn("transition", "duration", writtenNumber),
  VibratoType: setsIn("vibrato", "type", lower),
  VibratoDepth: setsIn("vibrato", "depth", envelopeOf),
  VibratoRate: setsIn("vibrato", "rate", envelopeOf),
  Opening: sets("opening", envelopeOf),
  OpeningOfVowels: sets("opening", envelopeOf),
  Hoarseness: sets("hoarseness", envelopeOf),
  Whisper: sets("whisper", envelopeOf),
  SingerType: sets("voice", String),
  Singer: sets("voice", String),
  GenderType: sets("gender", (text) => ({ male: -1, female: 1 })[lower(text)] ?? envelopeOf(text)),
  Gender: sets("gender", envelopeOf),
  Transposition: sets("transpose", writtenNumber),
};

/** What the parameters of an event say about a note. One that we do not have draws a warning. */
export function noteFrom(
  parameters: readonly (readonly [string, string])[],
  where: string,
  warn: (text: string) => void,
): Partial<Note> {
  const names = Object.keys(SETTERS);
  return parameters.reduce((note: Partial<Note>, [written, value]) => {
    const name = names.find((one) => lower(one) === lower(written.replaceAll("_", "")));
    if (!name) {
      warn(`${where}: ${quoted(written)} is not a parameter of a voice; ignored.${suggestion(written, names)}`);
      return note;
    }
    const change = SETTERS[name](value, note);
    if (!change) throw new InputError(`${where}: ${quoted(value)} is not a value of ${name}. See docs/formats.md.`);
    return Object.assign(note, change);
  }, {});
}
