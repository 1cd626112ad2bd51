// The players of a comparison's report. All conditions run together, and only one is heard.
const choices = [...document.querySelectorAll<HTMLButtonElement>("button[data-sound]")];
const play = document.getElementById("play") as HTMLButtonElement;
const position = document.getElementById("position") as HTMLInputElement;
const context = new AudioContext();
const SWITCH_SEC = 0.005;

const gains = choices.map((_, i) => new GainNode(context, { gain: Number(i === 0) }));
for (const gain of gains) gain.connect(context.destination);
const buffers = Promise.all(
  choices.map(async ({ dataset }) => context.decodeAudioData(await (await fetch(dataset.sound ?? "")).arrayBuffer())),
);
let playing: { sources: AudioBufferSourceNode[]; zeroSec: number } | undefined;

function stop(): void {
  for (const source of playing?.sources ?? []) source.stop();
  playing = undefined;
  play.textContent = "Play";
}

function follow(): void {
  if (!playing) return;
  position.value = String((context.currentTime - playing.zeroSec) % Number(position.max));
  requestAnimationFrame(follow);
}

async function start(): Promise<void> {
  const [decoded] = await Promise.all([buffers, context.resume()]);
  stop();
  const [whenSec, fromSec] = [context.currentTime + 0.05, Number(position.value)];
  const sources = decoded.map((buffer) => new AudioBufferSourceNode(context, { buffer, loop: true }));
  for (const [i, source] of sources.entries()) {
    source.connect(gains[i]);
    source.start(whenSec, fromSec);
  }
  playing = { sources, zeroSec: whenSec - fromSec };
  play.textContent = "Stop";
  follow();
}

function choose(chosen: number): void {
  for (const [i, gain] of gains.entries()) {
    gain.gain.setTargetAtTime(Number(i === chosen), context.currentTime, SWITCH_SEC);
    choices[i].setAttribute("aria-pressed", String(i === chosen));
  }
}

play.onclick = () => (playing ? stop() : start());
position.oninput = () => playing && start();
for (const [i, choice] of choices.entries()) choice.onclick = () => choose(i);
addEventListener("keydown", (event) => {
  if (choices[Number(event.key) - 1]) choose(Number(event.key) - 1);
  if (event.key !== " ") return;
  event.preventDefault();
  play.click();
});

export {};
