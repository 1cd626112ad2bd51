import { type IniSection, parseIni } from "../../../input/ini.js";
import { decodeText, writtenNumber } from "../../../input/text.js";
import { barringByBeat } from "../../bar-lines.js";
import type { Point } from "../../curves.js";
import type { Score } from "../../score.js";
import { type ReadContext, TICKS_PER_BEAT } from "../common.js";
import { bytesOfText, type MidiSong, type TimedEvent } from "../midi/events.js";
import { type Controller, fromVocaloid, type VocaloidNote, type VocaloidPart } from "./project.js";

type Sections = ReadonlyMap<string, IniSection>;

const HEAD = /^DM:\d+:/;
const LISTS: Readonly<Record<Controller, string>> = {
  bend: "PitchBendBPList",
  bendRange: "PitchBendSensBPList",
  dynamics: "DynamicsBPList",
  breathiness: "EpRResidualBPList",
  brightness: "EpRESlopeBPList",
  gender: "GenderFactorBPList",
};

function piecesOf(events: readonly TimedEvent[]): string[] {
  return events.flatMap((event) => (event.type === "text" && HEAD.test(event.text) ? [event.text] : []));
}

export function isVsq({ tracks }: MidiSong): boolean {
  return tracks.some((events) => piecesOf(events).length > 0);
}

function noteOf(tick: number, event: IniSection, sections: Sections): VocaloidNote {
  const line = sections.get(event.get("LyricHandle") ?? "")?.get("L0") ?? "";
  const [, lyric = "", phonemes = "", rest = ""] = /^"(.*?)","(.*?)"(.*)$/.exec(line) ?? [];
  const [lengthTicks, pitch, delayTicks] = ["Length", "Note#", "VibratoDelay"].map((key) => Number(event.get(key)));
  const vibratoShare = event.get("VibratoHandle") ? 1 - delayTicks / lengthTicks : 0;
  return { tick, lengthTicks, pitch, lyric, phonemes, locked: rest.endsWith(",1"), vibratoShare };
}

function partOf(sections: Sections): VocaloidPart {
  const notes = (sections.get("EventList")?.entries ?? []).flatMap(([tick, ids]) =>
    ids.split(",").flatMap((id) => {
      const event = sections.get(id);
      return event?.get("Type") === "Anote" ? [noteOf(Number(tick), event, sections)] : [];
    }),
  );
  const pointsOf = (controller: Controller): Point[] =>
    (sections.get(LISTS[controller])?.entries ?? []).map(([tick, value]) => [Number(tick), Number(value)]);
  return { tick: 0, notes, pointsOf };
}

/** VOCALOID 2 keeps each track as INI text, cut into the text events of a MIDI file. */
export function readVsq(song: MidiSong, context: ReadContext): Score {
  const documents = song.tracks
    .map(piecesOf)
    .filter((pieces) => pieces.length > 0)
    .map((pieces): Sections => {
      // A cut may fall inside a character.
      const text = decodeText(bytesOfText(pieces.map((piece) => piece.replace(HEAD, "")).join("")), "shift_jis");
      return new Map(parseIni(text).map((section) => [section.name, section]));
    });
  const setting = (section: string, key: string): number => writtenNumber(documents[0].get(section)?.get(key)) ?? 0;
  const [beats, unit] = song.signatures[0]?.meter ?? [4, 4];
  const tracks = documents.map((sections, i) => ({
    name: sections.get("Common")?.get("Name"),
    parts: [partOf(sections)],
    fader: {
      levelDb: setting("Mixer", `Feder${i}`) / 10,
      pan: setting("Mixer", `Panpot${i}`) / 64,
      mute: setting("Mixer", `Mute${i}`) === 1,
      solo: setting("Mixer", `Solo${i}`) === 1,
    },
  }));
  const leadTicks = (setting("Master", "PreMeasure") * beats * 4 * TICKS_PER_BEAT) / unit;
  const barring = barringByBeat(
    song.signatures.map((one) => ({ ...one, beat: one.beat - leadTicks / TICKS_PER_BEAT })),
  );
  return fromVocaloid({ leadTicks, tempos: song.tempo.changes, barring, tracks }, context);
}
