// The library, as the page calls it. Everything slow happens here.
import { expose } from "comlink";
import { readScore } from "../../score/read-score.js";
import type { Score } from "../../score/score.js";
import { writeScore } from "../../score/write-score.js";
import { exportWav, type Message, performSong, singNext } from "./singing.js";
import { checkTake, pitchIn } from "./takes.js";
import { describeUnit, describeVoice, frameOfUnit, soundOfUnit } from "./units.js";
import { forgetVoice } from "./voices.js";

async function read(bytes: Uint8Array, fileName: string): Promise<{ score: Score; messages: Message[] }> {
  const messages: Message[] = [];
  const teller = (kind: Message["kind"]) => (text: string) => messages.push({ kind, text });
  return {
    score: await readScore(bytes, { fileName, onWarning: teller("warning"), onNotice: teller("note") }),
    messages,
  };
}

const library = {
  read,
  toYaml: (score: Score): Promise<Uint8Array> => writeScore(score, "yaml"),
  performSong,
  singNext,
  exportWav,
  forgetVoice,
  describeVoice,
  describeUnit,
  frameOfUnit,
  soundOfUnit,
  checkTake,
  pitchIn,
};

export type Library = typeof library;
expose(library);
