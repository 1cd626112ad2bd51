// Where time and pitch lie on the piano roll, and where its lanes are.
import { SUNG_PITCHES } from "../../expression/place-notes.js";
import { song, tempo, toSungSec, toWrittenSec } from "./state.js";

export const [KEYS_PX, RULER_PX] = [48, 26];
/** From the top down. */
const LANES_PX = { control: 96, phonemes: 28, voice: 62, backing: 44 };
export type Lane = keyof typeof LANES_PX;

const TRACK_HUES = [218, 150, 30, 300, 185, 350, 90, 260];
export const hueOf = (track: number): number => TRACK_HUES[track % TRACK_HUES.length];

function laneHeightsPx(): [Lane, number][] {
  const { lane, score } = song.now;
  return Object.entries(LANES_PX).filter(
    ([name]) => (name !== "control" || lane) && (name !== "backing" || score.backing),
  ) as [Lane, number][];
}

const lanesPx = (): number => laneHeightsPx().reduce((total, [, px]) => total + px, 0);
export const wholeHeightPx = (): number =>
  RULER_PX + (SUNG_PITCHES[1] - SUNG_PITCHES[0] + 1) * song.now.rowPx + lanesPx();

/** In pixels from the corner of what is seen. */
export interface View {
  readonly widthPx: number;
  readonly heightPx: number;
  readonly rowPx: number;
  /** Where the notes end and the lanes begin. */
  readonly lanesTop: number;
  readonly lanes: Readonly<Partial<Record<Lane, { readonly top: number; readonly heightPx: number }>>>;
  xOfBeat(beat: number): number;
  xOf(sec: number): number;
  beatAt(x: number): number;
  secAt(x: number): number;
  /** These two are in the time of the sound, which the timing rules may have moved against the notes. */
  xOfSung(sec: number): number;
  sungSecAt(x: number): number;
  /** The middle of a pitch's row. */
  yOf(pitch: number): number;
  pitchAt(y: number): number;
}

export function viewOf({ scrollLeft, scrollTop, clientWidth, clientHeight }: HTMLElement): View {
  const [{ beatPx, rowPx }, { secAt, beatAt }] = [song.now, tempo()];
  const xOfBeat = (beat: number): number => KEYS_PX + beat * beatPx - scrollLeft;
  const beatOfX = (x: number): number => (x - KEYS_PX + scrollLeft) / beatPx;
  const lanesTop = clientHeight - lanesPx();
  let bottom = lanesTop;
  const lanes = laneHeightsPx().map(([name, heightPx]) => {
    bottom += heightPx;
    return [name, { top: bottom - heightPx, heightPx }];
  });
  return {
    widthPx: clientWidth,
    heightPx: clientHeight,
    rowPx,
    lanesTop,
    lanes: Object.fromEntries(lanes),
    xOfBeat,
    xOf: (sec) => xOfBeat(beatAt(sec)),
    beatAt: beatOfX,
    secAt: (x) => secAt(beatOfX(x)),
    xOfSung: (sec) => xOfBeat(beatAt(toWrittenSec(sec))),
    sungSecAt: (x) => toSungSec(secAt(beatOfX(x))),
    yOf: (pitch) => RULER_PX + (SUNG_PITCHES[1] - pitch + 0.5) * rowPx - scrollTop,
    pitchAt: (y) => SUNG_PITCHES[1] + 0.5 - (y - RULER_PX + scrollTop) / rowPx,
  };
}

export function laneAt({ lanes }: View, y: number): Lane | undefined {
  return (Object.keys(lanes) as Lane[]).findLast((name) => y >= (lanes[name]?.top ?? Infinity));
}
