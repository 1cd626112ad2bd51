// Where time and pitch lie on the piano roll.
import { SUNG_PITCHES } from "../../expression/place-notes.js";
import { song, tempo } from "./state.js";

export const [KEYS_PX, RULER_PX, LANE_PX, ROW_PX] = [48, 26, 104, 22];
export const HEIGHT_PX = RULER_PX + (SUNG_PITCHES[1] - SUNG_PITCHES[0] + 1) * ROW_PX + LANE_PX;

/** In pixels from the corner of what is seen. */
export interface View {
  readonly widthPx: number;
  readonly heightPx: number;
  xOfBeat(beat: number): number;
  xOf(sec: number): number;
  beatAt(x: number): number;
  secAt(x: number): number;
  /** The middle of a pitch's row. */
  yOf(pitch: number): number;
  pitchAt(y: number): number;
}

export function viewOf({ scrollLeft, scrollTop, clientWidth, clientHeight }: HTMLElement): View {
  const [{ beatPx }, { secAt, beatAt }] = [song.now, tempo()];
  const xOfBeat = (beat: number): number => KEYS_PX + beat * beatPx - scrollLeft;
  const beatOfX = (x: number): number => (x - KEYS_PX + scrollLeft) / beatPx;
  return {
    widthPx: clientWidth,
    heightPx: clientHeight,
    xOfBeat,
    xOf: (sec) => xOfBeat(beatAt(sec)),
    beatAt: beatOfX,
    secAt: (x) => secAt(beatOfX(x)),
    yOf: (pitch) => RULER_PX + (SUNG_PITCHES[1] - pitch + 0.5) * ROW_PX - scrollTop,
    pitchAt: (y) => SUNG_PITCHES[1] + 0.5 - (y - RULER_PX + scrollTop) / ROW_PX,
  };
}
