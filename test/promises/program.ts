// A program as a user of the first release may have written it. It is only compiled, and is never shortened.
import * as lib from "cantilena";
import * as files from "cantilena/node";

const [onWarning, onProgress] = [(text: string) => text, (done: number, total: number) => done / total];
const { signal } = new AbortController();
const swell: lib.Envelope = [
  [0, 0.5],
  [1, 1],
];
const controls = { gender: 0, opening: 0, brightness: 0, breathiness: 0, hoarseness: 0, whisper: 0 };
const note = {
  pitch: 60,
  startSec: 0,
  endSec: 1,
  lyric: "la",
  phonemes: "l A",
  fermata: true,
  breath: true,
  where: "bar 1",
  colour: "normal",
  voice: "me",
  loudness: 0.7,
  dynamics: swell,
  bend: 0,
  bendMode: "add",
  transpose: 0,
  attack: { type: "soft", duration: 0.5 },
  release: { type: "high" },
  transition: { type: "portamento" },
  vibrato: { type: "wide", depth: swell, rate: 6 },
  gender: swell,
  opening: 0,
  brightness: 0,
  breathiness: 0,
  hoarseness: 0,
  whisper: 0,
} satisfies lib.Note;
const track: lib.Track = { name: "Lead", notes: [note], lang: "en", levelDb: 0, pan: 0, mute: false };
const score: lib.Score = {
  title: "Song",
  lang: "ja",
  style: "pop",
  rules: { timing: 1 },
  tempos: [{ beat: 0, bpm: 90 }],
  meter: [3, 4],
  tracks: [track],
};

const voice: lib.Voice = await files.loadVoice("starter-high");
const style: lib.Style = await files.loadStyle("pop");
const dictionary = await files.loadDictionary("words.txt");
const options: lib.RenderOptions = {
  track: 1,
  lang: "zh",
  dictionary,
  transpose: 0,
  seed: 1,
  plain: false,
  pitchModel: "spline",
  saitouPreset: "2002",
  fluctuations: ["overshoot", "vibrato"],
  tones: { model: 1, rate: 0.01 },
  style,
  styleMode: "mean",
  rules: { clynes: 0 },
  leadInSec: 1,
  colour: "normal",
  voices: { me: voice },
  unison: 2,
  backing: await files.loadSound("band.wav"),
  rateHz: 48000,
  excitation: "pulses",
  phaseModel: "resonances",
  threads: 1,
  signal,
  onWarning,
  onNotice: onWarning,
};
const micro: lib.MicroScore = await lib.toMicroScore(score, voice, { ...options, ...controls } satisfies Pick<
  lib.RenderOptions,
  keyof typeof controls
>);
const sound: lib.Sound = await lib.render(micro, lib.formantVoice("male", voice), options);
const stems: lib.Stem[] = await lib.renderStems(
  score,
  await files.loadSpeech("a.wav", score, { track: 1, lang: "en", dictionary, onWarning }),
  options,
);
const [format, wav]: [lib.ScoreFormat, lib.WavOptions] = ["ustx", { bits: 24 }];
const reading: lib.ReadScoreOptions = { fileName: "a.ustx", verse: 1, onWarning };
await files.saveWav("a.wav", sound, { bits: 32, onProgress } satisfies files.SaveWavOptions);
await files.saveScore("a.mid", await files.loadScore("a.mxl", { verse: 2, onWarning }), { onWarning });

const building: files.BuildVoiceOptions = {
  lang: "en",
  report: "a.html",
  cache: true,
  extendBand: true,
  singersFormant: true,
  threads: 2,
  signal,
  onProgress,
  onWarning,
};
const aligning: files.AlignOptions = { lang: "en", phonemes: true, threads: 2, signal, onProgress, onWarning };
const summary: files.BuildSummary = await files.buildVoice("takes", "a.voice", building);
const { written, kept, skipped } = await files.alignRecordings("takes", "labels", aligning);
const tones: files.ToneRate[] = await files.measureTones("a.wav");

export const results: [number[], string[], Float32Array[], Uint8Array, Error, lib.Voice, lib.Score, lib.Style] = [
  [
    sound.rateHz,
    sound.channels,
    sound.lengthSamples,
    voice.range.lowestPitch,
    voice.range.highestPitch,
    micro.durationSec,
    micro.phonemes[0].startSec,
    micro.breaths[0].endSec,
    written,
    kept,
    skipped,
    summary.recordings,
    summary.skippedRecordings,
    summary.reusedRecordings,
    summary.oddLines,
    summary.extraAliases,
    tones[0].changingRate ?? 0,
  ],
  [
    voice.name,
    voice.credit,
    voice.terms,
    ...voice.languages,
    ...voice.colours,
    ...voice.phonemes,
    stems[0].name,
    summary.style,
    micro.phonemes[0].symbol,
  ],
  [lib.toSamples(stems[0].sound), ...sound.blocks(), micro.pitch, micro.quality.gender ?? micro.levelDb],
  lib.toWav(sound, wav),
  new lib.InputError("A fault."),
  lib.openVoice(new Uint8Array(), { fileName: "a.voice" }),
  await lib.readScore(await lib.writeScore(score, format, { onWarning }), reading),
  await files.learnStyle("songs", "a.style", { lang: "en", signal, onProgress, onWarning }),
];

// What later releases added.
export const later: [lib.Score, lib.ReadScoreOptions, lib.RenderOptions] = [
  {
    lang: "la",
    meters: [{ beat: 4, meter: [2, 4] }],
    pickupBeats: 1,
    backing: { file: "band.wav", offsetSec: 1, levelDb: -6 },
    tracks: [{ name: "Lead", lang: "it", notes: [{ ...note, bendSpans: [[0, 0.5]] }] }],
  },
  { verse: "all", onNotice: onWarning },
  { lang: "es", accent: true, backingOffsetSec: 1, backingLevelDb: -6 },
];
export const withSymbols: files.BuildVoiceOptions = { symbols: "symbols.txt" };
export const accounts: [string, number][] = summary.folders.map((one) => [
  [one.folder, one.style, one.counted, ...one.languages, ...one.examples, one.sets[0].name, one.sets[0].role].join(),
  one.used + one.secondNames + one.specialSounds + one.faulty + one.notUnderstood,
]);
const guide: files.GuideOptions = { lyrics: "la", lang: "en", dictionary: {}, tempoBpm: 90, tune: 1, onWarning };
export const edited: lib.Score = {
  ...(await files.transcribe("take.wav", guide)),
  engine: "formant",
  dictionary: { read: "r E d" },
  tracks: [{ name: "Lead", notes: [{ ...note, phonemeShiftsSec: [0.01], phonemeLevelsDb: [3] }] }],
};
await files.saveSound("a.flac", sound, { bits: 24, onProgress });
