// Small scores in other programs' formats, written from their descriptions.
import { strToU8, zipSync } from "fflate";
import { perform } from "../../src/expression/perform.js";
import { placedNotes } from "../../src/expression/place-notes.js";
import { phonemesOf } from "../../src/phonetics/syllable.js";
import { envelopeReader } from "../../src/score/controls.js";
import { readScore } from "../../src/score/read-score.js";
import { sungNotes } from "../../src/score/sung-notes.js";
import { lyricAt, midiOf, noteAt, tempoAt } from "./scores.js";

const round = (value) => Math.round(value * 1000) / 1000;
export const rows = (track) =>
  track.notes.map((note) => [note.lyric, note.pitch, round(note.startSec), round(note.endSec)]);
export const notesIn = async (file, options) => (await readScore(file, options)).tracks[0].notes;
export const valueIn = (note, control, position) => envelopeReader(note[control] ?? 0)(position);
export async function sungIn(file) {
  const [track] = (await readScore(file)).tracks;
  return (await sungNotes(track, { language: track.lang, warn: () => {} })).map((note) =>
    phonemesOf(note.syllables).join(" "),
  );
}

/** The score, and all that was said in reading it. */
export async function readAloud(file, options) {
  const said = [];
  const say = (text) => said.push(text);
  return { ...(await readScore(file, { ...options, onWarning: say, onNotice: say })), said };
}

/** The first track's pitch as it is performed, by time. */
export async function pitchIn(file) {
  const [track] = (await readScore(file)).tracks;
  const { pitch } = perform(await placedNotes(track, {}), {}).micro;
  return (sec) => pitch[Math.round(200 * sec)];
}

/** Text in a two-byte encoding, found by decoding every pair. */
export function encoded(text, encoding) {
  const [decoder, table] = [new TextDecoder(encoding), new Map()];
  for (let pair = 0xfefe; pair >= 0x8140; pair--)
    table.set(decoder.decode(Uint8Array.of(pair >> 8, pair & 255)), [pair >> 8, pair & 255]);
  return Buffer.from([...text].flatMap((letter) => (letter < "\x80" ? [letter.charCodeAt(0)] : table.get(letter))));
}

export const textAt = (tick, text) => [tick, { ...lyricAt(tick, text)[1], type: "text" }];
export const controllerAt = (tick, controllerType, value) => [
  tick,
  { type: "controller", channel: 0, controllerType, value },
];

/** `name` is a pitch such as C4 or r, and the length is in beats. */
export function xmlNote(name, beats = 1, more = "") {
  const pitch = name === "r" ? "<rest/>" : `<pitch><step>${name[0]}</step><octave>${name[1]}</octave></pitch>`;
  return `<note>${pitch}<duration>${6 * beats}</duration>${more}</note>`;
}
export const xmlLyric = (text, syllabic = "single", number = 1) =>
  `<lyric number="${number}"><syllabic>${syllabic}</syllabic><text>${text}</text></lyric>`;
export const xmlDirection = (inner) => `<direction><direction-type>${inner}</direction-type></direction>`;

/** Each part is a list of bars, which may have a `name`. */
export function musicXml(...parts) {
  const start = "<attributes><divisions>6</divisions></attributes>";
  const bars = (part) =>
    part.map((bar, i) => `<measure number="${i + 1}">${i ? "" : start}${bar}</measure>`).join("\n");
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" "partwise.dtd">
<score-partwise><part-list>${parts.map(({ name }, i) => `<score-part id="P${i}"><part-name>${name ?? `Part ${i + 1}`}</part-name></score-part>`).join("")}</part-list>
${parts.map((part, i) => `<part id="P${i}">${bars(part)}</part>`).join("\n")}</score-partwise>`;
}

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

export function ust(notes, setting = "Tempo=120") {
  const sections = notes.map((note, i) => `[#${String(i).padStart(4, "0")}]\r\n${note.replaceAll("|", "\r\n")}\r\n`);
  return `[#VERSION]\r\nUST Version1.2\r\n[#SETTING]\r\n${setting}\r\n${sections.join("")}[#TRACKEND]\r\n`;
}

export const ustx = (notes, { phonemizer = "Default", curves = "[]" } = {}) => `ustx_version: "0.6"
tempos: [{position: 0, bpm: 120}, {position: 960, bpm: 60}]
tracks: [{phonemizer: ${phonemizer}}]
voice_parts:
- track_no: 0
  position: 480
  curves: ${curves}
  notes:
${notes.map((note, i) => `  - {position: ${480 * i}, duration: 480, tone: ${60 + 2 * i}, ${note}}`).join("\n")}
`;

export function vsqx(version, [first, second] = ["<p>a</p>", "<p>a</p>"]) {
  const text = `<?xml version="1.0" encoding="UTF-8"?><vsq4 xmlns="urn:vsq"><masterTrack><preMeasure>2</preMeasure>
<timeSig><m>0</m><nu>3</nu><de>4</de></timeSig><tempo><t>0</t><v>12000</v></tempo><tempo><t>3840</t><v>6000</v></tempo></masterTrack>
<vsTrack><vsPart><t>2880</t><cc><t>0</t><v id="S">4</v></cc><cc><t>960</t><v id="P">2048</v></cc><cc><t>960</t><v id="D">32</v></cc>
<note><t>480</t><dur>480</dur><n>60</n><y><![CDATA[さ]]></y>${first}</note>
<note><t>960</t><dur>480</dur><n>62</n><y><![CDATA[く]]></y>${second}</note></vsPart></vsTrack></vsq4>`;
  if (version === 4) return text;
  const names = {
    vsq4: "vsq3",
    m: "posMes",
    nu: "nume",
    de: "denomi",
    t: "posTick",
    vsPart: "musicalPart",
    cc: "mCtrl",
    dur: "durTick",
    n: "noteNum",
    y: "lyric",
    p: "phnms",
    v: "bpm",
  };
  return text
    .replace(
      /<v id="(.)">(\d+)<\/v>/g,
      (_, id, value) => `<attr id="${{ S: "PBS", P: "PIT", D: "DYN" }[id]}">${value}</attr>`,
    )
    .replace(/<(\/?)(\w+)/g, (_, slash, name) => `<${slash}${names[name] ?? name}`);
}

function vsq() {
  const note = (id, pitch, lyric) =>
    `[ID#${id}]\nType=Anote\nLength=480\nNote#=${pitch}\nLyricHandle=h#${id}\n[h#${id}]\nL0="${lyric}","a",0.0,0,0\n`;
  const lists = "[PitchBendBPList]\n2880=4096\n[DynamicsBPList]\n2880=32\n";
  const ini = encoded(
    `[Master]\nPreMeasure=1\n[EventList]\n2400=ID#1\n2880=ID#2\n${note(1, 60, "さ")}${note(2, 62, "く")}${lists}`,
    "shift_jis",
  );
  const cut = ini.indexOf(0x82) + 1;
  const pieces = [ini.subarray(0, cut), ini.subarray(cut)].map((piece, i) =>
    textAt(0, Buffer.concat([Buffer.from(`DM:000${i}:`), piece])),
  );
  return midiOf([tempoAt(0, 120), tempoAt(2880, 60)], pieces);
}

export const BLICKS = 705600000;
const TWO = [
  ["さ", 60, 1],
  ["く", 62, 2],
];

/**
 * One song in every format: a rest, さ, and く at half the tempo. Where the format can say so, く is a semitone
 * sharp and 6 dB softer.
 */
export const SAMPLES = {
  midi: midiOf([
    tempoAt(960, 60),
    lyricAt(480, "さ"),
    lyricAt(960, "く"),
    [960, { type: "pitchBend", channel: 0, value: 4096 }],
    controllerAt(960, 11, 90),
    ...noteAt(480, 480, 60, 0, 89),
    ...noteAt(960, 480, 62, 0, 89),
  ]),
  vsq: vsq(),
  vsqx3: vsqx(3),
  vsqx4: vsqx(4),
  vpr: zipOf({
    "Project\\sequence.json": JSON.stringify({
      masterTrack: {
        tempo: {
          events: [
            { pos: 0, value: 12000 },
            { pos: 960, value: 6000 },
          ],
        },
      },
      tracks: [
        {},
        {
          parts: [
            {
              pos: 480,
              controllers: [
                { name: "pitchBend", events: [{ pos: 480, value: 4096 }] },
                { name: "dynamics", events: [{ pos: 480, value: 32 }] },
              ],
              notes: TWO.map(([lyric, number, beat]) => ({
                lyric,
                number,
                pos: 480 * beat - 480,
                duration: 480,
                phoneme: "a",
              })),
            },
          ],
        },
      ],
    }),
  }),
  svp: `{"version":1,"time":{}}\0${JSON.stringify({
    version: 2,
    time: {
      tempo: [
        { position: 0, bpm: 120 },
        { position: 2 * BLICKS, bpm: 60 },
      ],
    },
    library: [
      {
        uuid: "g",
        parameters: {
          pitchDelta: { mode: "linear", points: [BLICKS - 1, 0, BLICKS, 100] },
          loudness: { mode: "cubic", points: [BLICKS - 1, 0, BLICKS, -6] },
        },
        notes: TWO.map(([lyrics, pitch, beat]) => ({
          lyrics,
          pitch: pitch - 12,
          onset: (beat - 1) * BLICKS,
          duration: BLICKS,
        })),
      },
    ],
    tracks: [{ mainGroup: { notes: [] }, groups: [{ groupID: "g", blickOffset: BLICKS, pitchOffset: 12 }] }],
  })}\0`,
  ustx: ustx(["lyric: さ", "lyric: く"], {
    curves: "[{abbr: pitd, xs: [480, 960], ys: [100, 100]}, {abbr: dyn, xs: [480, 960], ys: [-60, -60]}]",
  }),
  ust: ust([
    "Length=480|Lyric=R|NoteNum=60",
    "Length=480|Lyric=さ|NoteNum=60",
    "Length=480|Lyric=く|NoteNum=62|Tempo=60|Intensity=50|PBS=0;0|PBW=10|PBY=10",
  ]),
  ccs: `<Scenario><Units><Unit><Song><Tempo><Sound Clock="0" Tempo="120"/><Sound Clock="5760" Tempo="60"/></Tempo><Score><Dynamics Clock="5760" Value="2"/>${TWO.map(([lyric, pitch, beat]) => `<Note Clock="${3840 + 960 * beat}" Duration="960" PitchStep="${pitch - 60}" PitchOctave="4" Lyric="${lyric}"/>`).join("")}</Score><Parameter><LogF0><Data Index="600" Repeat="200">${Math.log(311.127)}</Data></LogF0></Parameter></Song></Unit></Units></Scenario>`,
  metrix: `Score_Info{\n Tempo:60/2\n Meter:4/4 }\nbegin\n/ a comment\n#01:01:02.04 v Pitch:C4 Duration:500 Lyric:"さ"\nt01 Score_Info: Tempo:60\n+t00 v Pitch:62 Duration:#00:00:01.04 Lyric:く Loudness:pp PitchEnvelope:[0(100) 1(100)]\nend\n`,
  yaml: "tempos: [[2, 60]]\nnotes: [r C4, {pitch: D4, bend: 100, loudness: 0.4}]\nlyrics: さく\n",
  ufdata: JSON.stringify({
    formatVersion: 1,
    project: {
      tempos: [
        { tickPosition: 0, bpm: 120 },
        { tickPosition: 960, bpm: 60 },
      ],
      tracks: [
        {
          pitch: { ticks: [960, 1440], values: [63, null], isAbsolute: true },
          notes: TWO.map(([lyric, key, beat]) => ({ lyric, key, tickOn: 480 * beat, tickOff: 480 * beat + 480 })),
        },
      ],
    },
  }),
  musicxml: musicXml([
    xmlNote("r") +
      xmlNote("C4", 1, xmlLyric("さ")) +
      `<sound tempo="60"/>${xmlDirection("<dynamics><pp/></dynamics>")}` +
      xmlNote("D4", 1, xmlLyric("く")),
  ]),
};
SAMPLES.abc = "X:1\nM:4/4\nL:1/4\nQ:1/4=120\nK:C\nz C [Q:1/4=60] !pp!D|\nw: さ く\n";
SAMPLES.ultrastar = "#TITLE:Two\n#BPM:120\n#GAP:500\n: 0 4 0 さ\n* 4 8 2 く\nE\n";
SAMPLES.mxl = zipOf({
  "META-INF/container.xml": '<container><rootfiles><rootfile full-path="b.xml"/></rootfiles></container>',
  "a.xml": "<other/>",
  "b.xml": SAMPLES.musicxml,
});
