// What rendering needs of a voice. epr-engine.ts, speech-engine.ts and formant-engine.ts implement it.
import type { Sound } from "../audio/sound.js";
import type { Bank } from "../bank/bank.js";
import type { Templates } from "../epr/gestures.js";
import type { MicroScore } from "../expression/micro-score.js";
import type { SynthesisChoices } from "../synthesis/engine/sound-options.js";
import type { SoundSettings } from "../synthesis/sing-units.js";
import type { Delivery } from "../synthesis/units/targets.js";
import type { Passage, SungPassage } from "./passages.js";

/** All that a passage's sound depends on, besides the engine. It is plain data. */
export type PassageJob = Passage & SoundSettings;

/** Sings passages in their order. It may look ahead, or remember. */
export type PassageSinger = (jobs: Iterable<PassageJob>) => Iterable<SungPassage>;

/** What one call of `render` asks for. The number of threads follows from this alone. */
export interface Workload {
  readonly threads?: number;
  readonly songSec: number;
  /** The length of all the singers' performances together. */
  readonly singingSec: number;
}

export interface Engine {
  readonly rateHz: number;
  /** The gestures that a score is performed with. */
  readonly templates: Templates;
  /** The recordings that it sings from, if it has any. */
  readonly bank?: Bank;
  /** Cuts a performance into parts that can be sung independently. */
  passagesOf(micro: MicroScore, seed: number): Iterable<Passage>;
  /** What it cannot sing as written, each as the end of a sentence that starts with the voice's name. */
  shortcomings(micro: MicroScore, delivery: Delivery): string[];
  /** The sound is made as it is read. */
  sing(job: PassageJob): Sound;
  /** Only an engine that can use other threads has this. */
  onThreads?(workload: Workload, choices: SynthesisChoices): PassageSinger;
}

export function onThisThread(engine: Engine): PassageSinger {
  return function* (jobs) {
    for (const job of jobs) yield { startSec: job.startSec, sound: engine.sing(job) };
  };
}
