// Each passage is played at its time. One that is sung anew takes its place while the song goes on.
import { dbToAmplitude } from "../../dsp/scales.js";
import { gridLines } from "../../score/bar-lines.js";
import { audio, bufferOf } from "../app.js";
import { sounds } from "./singer.js";
import { song, tempo, toSungSec, toWrittenSec } from "./state.js";

interface Playable {
  readonly name: string;
  readonly buffer: AudioBuffer | undefined;
  readonly startSec: number;
  readonly gain: number;
  readonly pan?: number;
}

const [START_DELAY_SEC, AHEAD_SEC, CLICKS_AHEAD_SEC, TICK_MS] = [0.05, 0.15, 1.5, 50];
const [BAR_CLICK, BEAT_CLICK] = [1500, 1000].map((hz) =>
  bufferOf(
    Float32Array.from(
      { length: 1500 },
      (_, i) => 0.4 * Math.exp(-i / 250) * Math.sin((2 * Math.PI * hz * i) / audio.sampleRate),
    ),
  ),
);

/** One time through the song or the loop, in sung time. `zeroSec` is when the song's start would sound, by the audio clock. */
interface Pass {
  readonly zeroSec: number;
  readonly fromSec: number;
  readonly toSec: number;
  readonly sources: Map<string, AudioBufferSourceNode>;
}

/** The one that sounds, and near the end of a loop the next. */
let passes: Pass[] = [];
let timer = 0;

const nowIn = ({ zeroSec, fromSec }: Pass): number => Math.max(fromSec, audio.currentTime - zeroSec);

/** In written time. */
export function positionSec(): number {
  return passes.length > 0 ? toWrittenSec(nowIn(passes[0])) : song.now.cursorSec;
}

export function togglePlay(): void {
  song.set({ playing: !song.now.playing });
}

function playables(pass: Pass): Playable[] {
  const { sung, backing, score, metronome } = song.now;
  const [{ secAt, beatAt }, { offsetSec = 0, levelDb = 0 }] = [tempo(), score.backing ?? {}];
  const [fromBeat, toBeat] = [-0.1, CLICKS_AHEAD_SEC].map((sec) => beatAt(toWrittenSec(nowIn(pass) + sec)));
  const clicks = (metronome ? gridLines(score, fromBeat, toBeat) : []).map(({ beat, bar }) => ({
    name: "click",
    buffer: bar ? BAR_CLICK : BEAT_CLICK,
    startSec: toSungSec(secAt(beat)),
    gain: 1,
  }));
  return [
    ...sung.parts
      .filter(({ track }) => !song.now.recording || track !== song.now.track)
      .flatMap(({ passages, gain, pan = 0 }) =>
        passages.map(({ key, startSec }) => ({ name: key, buffer: sounds.get(key)?.buffer, startSec, gain, pan })),
      ),
    { name: `backing ${backing?.file}`, buffer: backing?.buffer, startSec: offsetSec, gain: dbToAmplitude(levelDb) },
    ...clicks,
  ];
}

function schedule(pass: Pass, wanted = playables(pass)): void {
  const [{ zeroSec, toSec, sources }, names] = [pass, new Set<string>()];
  for (const { name: own, buffer, startSec, gain, pan } of wanted) {
    const [name, fromSec] = [[own, startSec, gain, pan].join(), Math.max(startSec, nowIn(pass))];
    if (!buffer || fromSec >= Math.min(toSec, startSec + buffer.duration)) continue;
    names.add(name);
    if (sources.has(name)) continue;
    const source = new AudioBufferSourceNode(audio, { buffer });
    // The panner puts a centred sound 3 dB down on each side, and the mix does not.
    const levelled = source.connect(new GainNode(audio, { gain: pan === undefined ? gain : Math.SQRT2 * gain }));
    (pan === undefined ? levelled : levelled.connect(new StereoPannerNode(audio, { pan }))).connect(audio.destination);
    source.start(Math.max(0, zeroSec + fromSec), fromSec - startSec, Math.min(toSec - fromSec, buffer.duration));
    sources.set(name, source);
  }
  for (const [name, source] of sources) {
    if (names.has(name)) continue;
    source.stop();
    sources.delete(name);
  }
}

function passFrom(writtenSec: number, whenSec: number): Pass {
  const [fromSec, { loop }] = [toSungSec(writtenSec), song.now];
  const toSec = loop && writtenSec < loop.toSec ? toSungSec(loop.toSec) : Infinity;
  return { zeroSec: whenSec - fromSec, fromSec, toSec, sources: new Map() };
}

function tick(): void {
  const [[pass], { loop, pending, metronome, midiInput }] = [passes, song.now];
  if (loop && passes.length === 1 && nowIn(pass) > pass.toSec - AHEAD_SEC)
    passes.push(passFrom(loop.fromSec, pass.zeroSec + pass.toSec));
  if (passes.length > 1 && nowIn(pass) >= pass.toSec) passes.shift();
  for (const one of passes) schedule(one);
  if (
    pass.toSec === Infinity &&
    pending === 0 &&
    pass.sources.size === 0 &&
    !metronome &&
    !midiInput &&
    !song.now.recording
  )
    song.set({ playing: false });
}

song.listen((before) => {
  const { playing, cursorSec, loop } = song.now;
  if (playing === before.playing && !(playing && (cursorSec !== before.cursorSec || loop !== before.loop))) return;
  const fromSec = before.playing && cursorSec === before.cursorSec ? positionSec() : cursorSec;
  for (const pass of passes) schedule(pass, []);
  clearInterval(timer);
  passes = playing ? [passFrom(fromSec, audio.currentTime + START_DELAY_SEC)] : [];
  if (!playing) return;
  schedule(passes[0]);
  timer = window.setInterval(tick, TICK_MS);
  audio.resume();
});
