// The accompaniment, which lies in the project's folder so that the command line finds it too.
import { bufferOf, complain, library } from "../app.js";
import { askJson } from "../ask.js";
import { peaksOf } from "./singer.js";
import { editSong, song } from "./state.js";

export async function setBacking(name: string, bytes: Uint8Array): Promise<void> {
  editSong({ backing: { file: await askJson<string>("backing", { name }, bytes) } });
}

async function load(file: string): Promise<void> {
  const { samples, rateHz, channels } = await library.backingSamples(file);
  const backing = { file, buffer: bufferOf(samples, rateHz, channels), peaks: peaksOf(samples, rateHz * channels) };
  if (song.now.score.backing?.file === file) song.set({ backing });
}

song.listen((before) => {
  const file = song.now.score.backing?.file;
  if (file === before.score.backing?.file) return;
  song.set({ backing: undefined });
  if (file !== undefined) load(file).catch(complain);
});
