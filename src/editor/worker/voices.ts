import type { EngineName } from "../../formant/names.js";
import { openVoice } from "../../render/epr-engine.js";
import { formantVoice, formantVoiceFor } from "../../render/formant-engine.js";
import type { Voice } from "../../render/voice.js";
import { askBytes } from "../ask.js";

const opened = new Map<string, Promise<Voice>>();
/** How often each voice has been built anew. */
const editions = new Map<string, number>();

export function voiceNamed(name: string): Promise<Voice> {
  const voice = opened.get(name) ?? askBytes("voice", { name }).then((bytes) => openVoice(bytes, { fileName: name }));
  opened.set(name, voice);
  voice.catch(() => opened.delete(name));
  return voice;
}

export function forgetVoice(name: string): void {
  opened.delete(name);
  editions.set(name, editionOf(name) + 1);
}

export function editionOf(name: string): number {
  return editions.get(name) ?? 0;
}

export async function singerNamed(name: string, engine: EngineName): Promise<Voice> {
  const voice = await voiceNamed(name);
  return engine === "epr" ? voice : formantVoice(formantVoiceFor(name, voice), voice);
}
