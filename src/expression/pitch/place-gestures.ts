// Lays a phrase's attacks, transitions and releases on the time axis (Ardaillon et al. 2016, 5.2).
import { anchorOf } from "../../epr/gestures.js";
import { phoneme } from "../../phonetics/inventory.js";
import type { NotePlan } from "../note-plans.js";
import type { Phrase } from "../phrases.js";

export interface PitchGesture {
  readonly kind: "attack" | "transition" | "release";
  /** For a transition, the note that it leads to. */
  readonly note: NotePlan;
  readonly from?: NotePlan;
  readonly startSec: number;
  readonly endSec: number;
}

interface Pinned extends Omit<PitchGesture, "startSec" | "endSec"> {
  readonly sec: number;
  readonly beforeSec: number;
  readonly afterSec: number;
}

/** A written slide is the singer's own doing, and arrives on the beat whichever way it goes. */
export function slides({ transition }: NotePlan): boolean {
  return transition?.type === "portamento" || transition?.type === "glissando";
}

function pinnedTransition(from: NotePlan, note: NotePlan): Pinned {
  const lengths = note.gestures.transition;
  const boundary = {
    rises: note.pitch >= from.pitch && !slides(from),
    onsetSec: note.startSec,
    consonantsSec: note.consonantsSec,
  };
  const { sec, beforeSec } = anchorOf(boundary, lengths);
  return { kind: "transition", note, from, sec, beforeSec, afterSec: lengths.leftSec + lengths.rightSec - beforeSec };
}

/** Gestures that would overlap are shortened, about the instants they are pinned to, until they meet. */
export function placeGestures({ notes, phonemes }: Phrase): PitchGesture[] {
  const voiced = phonemes.filter(({ symbol }) => phoneme(symbol).voiced);
  const [first, last] = [notes[0], notes[notes.length - 1]];
  const pinned: Pinned[] = [
    {
      kind: "attack",
      note: first,
      sec: voiced[0]?.startSec ?? first.startSec,
      beforeSec: 0,
      afterSec: first.gestures.attack.lengthSec,
    },
    ...notes.slice(1).map((note, i) => pinnedTransition(notes[i], note)),
    {
      kind: "release",
      note: last,
      sec: voiced.at(-1)?.endSec ?? last.endSec,
      beforeSec: last.gestures.release.lengthSec,
      afterSec: 0,
    },
  ];
  const room = (left: Pinned | undefined, right: Pinned | undefined): number =>
    left && right && left.afterSec + right.beforeSec > 0
      ? Math.max(0.01, (right.sec - left.sec) / (left.afterSec + right.beforeSec))
      : 1;
  return pinned.map((one, i) => {
    const { sec, beforeSec, afterSec, ...gesture } = one;
    const scale = Math.min(
      1,
      afterSec > 0 ? room(one, pinned[i + 1]) : 1,
      beforeSec > 0 ? room(pinned[i - 1], one) : 1,
    );
    return { ...gesture, startSec: sec - scale * beforeSec, endSec: sec + scale * afterSec };
  });
}
