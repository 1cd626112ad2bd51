// A track follows a take that is dropped on it, or sung over the song.
import { AUDIO_ENDING, type Audio } from "../../audio/read-audio.js";
import { writtenNumber } from "../../input/text.js";
import { audio, library, tell } from "../app.js";
import { askUser, attempt } from "../overlays.js";
import { openMicrophone } from "../record/microphone.js";
import { controlsAt, withPlaced } from "./edits.js";
import { positionSec } from "./playback.js";
import { edit, shownTrack, song, sungPitch, tempo, toSungSec } from "./state.js";

/** The take starts at the song's time zero. Its notes take the place of those that they cover. */
async function follow(take: Uint8Array | Audio, name: string): Promise<void> {
  for (let [lyrics, tune, fault] = ["", "0", ""]; ; ) {
    const given = await askUser({
      title: `Follow ${name} on ${shownTrack().name}`,
      body: fault ? (
        <span class="error">{fault}</span>
      ) : (
        'Type the words as they are sung, or none for "la". Use only a take that you have the right to.'
      ),
      fields: [
        { label: "Lyrics", value: lyrics, rows: 6 },
        { label: "Tune, 0 to 1", value: tune },
      ],
      buttons: ["Follow", "Follow on the grid"],
    });
    if (!given) return;
    [lyrics, tune] = given.values;
    tell("Listening…");
    const { lang, dictionary } = song.now.score;
    const options = {
      lyrics: lyrics.trim() || undefined,
      tune: writtenNumber(tune) ?? Number.NaN,
      lang: shownTrack().lang ?? lang,
      dictionary,
    };
    const at = song.now.track;
    try {
      const { score: heard, warnings } = await library.transcribeTake(
        take,
        name,
        options,
        given.button === "Follow" ? undefined : tempo().changes,
      );
      const { score } = song.now;
      const { notes: before } = score.tracks[at];
      const { voice } = controlsAt(before, 0);
      const fresh = heard.tracks[0].notes.map((note) => ({ ...note, ...(voice && { voice }) }));
      const tracks = score.tracks.with(at, { ...score.tracks[at], notes: withPlaced(before, fresh) });
      // The rules are the whole song's, so they are turned off only if the take is all of it.
      const isAll = tracks.flatMap(({ notes }) => notes).length === fresh.length;
      edit(
        { ...score, tracks, ...(isAll && { rules: { ...heard.rules, ...score.rules } }) },
        { track: at, selected: new Set(), reveal: { sec: fresh[0].startSec, pitch: sungPitch(fresh[0]) } },
      );
      return tell([`${fresh.length} notes follow ${name}.`, ...warnings].join(" "), warnings.length > 0);
    } catch (error) {
      fault = (error as Error).message;
    }
  }
}

async function followFile(file: File): Promise<void> {
  await follow(new Uint8Array(await file.arrayBuffer()), file.name);
}

export function onDropOnTrack(event: DragEvent, track: number): void {
  const file = event.dataTransfer?.files[0];
  if (!file || !AUDIO_ENDING.test(file.name)) return;
  event.preventDefault();
  event.stopPropagation();
  song.set({ track, selected: new Set(), typing: undefined });
  attempt(() => followFile(file));
}

export function chooseTake(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: ".wav,.flac,.mp3" });
  input.onchange = () => attempt(() => input.files?.[0] && followFile(input.files[0]));
  input.click();
}

/** Plays from the cursor, without the shown track, and records until told. */
export async function singTake(): Promise<void> {
  const microphone = await openMicrophone();
  song.set({ playing: false, loop: undefined });
  const stop = microphone.record();
  song.set({ recording: true, playing: true });
  const given = await askUser({ title: "Recording", body: "Sing along, with headphones on.", buttons: ["Done"] });
  // The take ends at what is being heard now, which is what was played a moment ago.
  const [{ samples, rateHz }, endSec] = [
    stop(),
    toSungSec(positionSec()) - audio.baseLatency - (audio.outputLatency || 0),
  ];
  song.set({ recording: false, playing: false });
  microphone.close();
  const placed = new Float32Array(Math.max(1, Math.round(endSec * rateHz)));
  placed.set(samples.subarray(-placed.length), Math.max(0, placed.length - samples.length));
  if (given) await follow({ samples: placed, rateHz }, "your take");
}
