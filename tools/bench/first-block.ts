// Prints the seconds until the first block of a score, in a process that has sung nothing yet.
import { loadScore, loadVoice } from "../../src/node/files/load-save.js";
import { render } from "../../src/render/render.js";
import { secondsOf } from "./timing.js";

const [score, voice] = [await loadScore(process.argv[2]), await loadVoice(process.argv[3])];
console.log(await secondsOf(async () => (await render(score, voice)).blocks()[Symbol.iterator]().next()));
