import { resolve } from "node:path";
import { chooseTrack, perform, placedNotes } from "../expression/perform.js";
import { plotPerformance } from "../expression/plot.js";
import { InputError } from "../input/errors.js";
import { loadScore, loadVoice, saveWav } from "../node/load-save.js";
import { checkOutput, writeOutput } from "../node/output.js";
import { starterFor, voicePath } from "../node/voice-folder.js";
import { type RenderOptions, renderMicroScore } from "../synthesis/render.js";
import { say, warner } from "./messages.js";

export interface RenderFlags extends RenderOptions {
  readonly output: string;
  readonly voice?: string;
  readonly plot?: string;
  readonly leadIn?: number;
  readonly strict?: boolean;
}

export async function renderToFiles(scorePath: string, flags: RenderFlags): Promise<void> {
  const notices: string[] = [];
  const options = {
    ...flags,
    leadInSec: flags.leadIn,
    onWarning: warner(flags),
    onNotice: (text: string) => notices.push(text),
  };
  const score = await loadScore(scorePath, options);
  const pitches = chooseTrack(score, { track: flags.track }).notes.map(({ pitch }) => pitch + (flags.transpose ?? 0));
  const voiceFile = voicePath(flags.voice ?? starterFor(pitches));
  for (const output of [flags.output, flags.plot])
    if (output !== undefined) checkOutput(output, [scorePath, voiceFile]);
  if (flags.plot && resolve(flags.plot) === resolve(flags.output))
    throw new InputError(`${flags.plot}: the plot needs a name of its own.`);

  const voice = await loadVoice(voiceFile);
  const notes = await placedNotes(score, options, voice.languages[0]);
  const micro = perform(notes, options);
  await saveWav(flags.output, renderMicroScore(micro, voice, options));
  if (flags.plot) await writeOutput(flags.plot, [new TextEncoder().encode(plotPerformance(notes, micro, score.title))]);
  for (const notice of notices) say("note", notice);
}
