// Each passage is played at its time. One that is sung anew takes its place while the song goes on.
import { audio } from "../app.js";
import { sounds } from "./singer.js";
import { song } from "./state.js";

const START_DELAY_SEC = 0.05;
const sources = new Map<string, AudioBufferSourceNode>();
let [zeroSec, endTimer] = [0, 0];

export function positionSec(): number {
  return song.now.playing ? Math.max(song.now.cursorSec, audio.currentTime - zeroSec) : song.now.cursorSec;
}

export function togglePlay(): void {
  song.set({ playing: !song.now.playing });
}

function schedule(): void {
  const wanted = new Set<string>();
  for (const { passages, gain, pan = 0 } of song.now.playing ? song.now.sung.parts : []) {
    for (const { key, startSec, endSec } of passages) {
      const [name, buffer] = [[key, gain, pan, zeroSec].join(), sounds.get(key)?.buffer];
      if (!buffer || endSec <= positionSec()) continue;
      wanted.add(name);
      if (sources.has(name)) continue;
      const [source, fromSec] = [new AudioBufferSourceNode(audio, { buffer }), Math.max(startSec, positionSec())];
      // The panner puts a centred sound 3 dB down on each side, and the mix does not.
      source
        .connect(new GainNode(audio, { gain: Math.SQRT2 * gain }))
        .connect(new StereoPannerNode(audio, { pan }))
        .connect(audio.destination);
      source.start(Math.max(0, zeroSec + fromSec), fromSec - startSec);
      sources.set(name, source);
    }
  }
  for (const [name, source] of sources) {
    if (wanted.has(name)) continue;
    source.stop();
    sources.delete(name);
  }
}

function stopAtEnd(): void {
  const { parts } = song.now.sung;
  if (song.now.pending === 0 && parts.every(({ passages }) => passages.every(({ endSec }) => endSec <= positionSec())))
    song.set({ playing: false });
}

song.listen((before) => {
  const { playing, cursorSec, sung, pending } = song.now;
  const jumps = playing !== before.playing || (playing && cursorSec !== before.cursorSec);
  if (jumps) {
    zeroSec = audio.currentTime + START_DELAY_SEC - cursorSec;
    clearInterval(endTimer);
    if (playing) endTimer = window.setInterval(stopAtEnd, 200);
    audio.resume();
  }
  if (jumps || (playing && (sung !== before.sung || pending !== before.pending))) schedule();
});
