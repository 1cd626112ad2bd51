import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Note } from "../../score/score.js";
import { useStore } from "../store.js";
import { setLyrics, zoom } from "./commands.js";
import { addNote, type Drag, hitAt, press, type Sketch, spotAt } from "./gestures.js";
import { Painter } from "./painter.js";
import { positionSec } from "./playback.js";
import { shownTrack, song, sungPitch, tempo } from "./state.js";
import { HEIGHT_PX, KEYS_PX, LANE_PX, ROW_PX, RULER_PX, type View, viewOf } from "./view.js";

const SPARE_BEATS = 64;
const DRAG_PX = 3;

function paint(canvas: HTMLCanvasElement, box: HTMLElement, sketch: Sketch | undefined): void {
  const x = viewOf(box).xOf(positionSec());
  if (song.now.playing && (x < KEYS_PX || x > 0.92 * box.clientWidth)) box.scrollLeft += x - KEYS_PX - 40;
  const [view, pen] = [viewOf(box), canvas.getContext("2d", { alpha: false }) as CanvasRenderingContext2D];
  const [width, height] = [view.widthPx, view.heightPx].map((px) => Math.round(px * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${view.widthPx}px`, height: `${view.heightPx}px` });
  }
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  new Painter(pen, view).paint(sketch);
}

/** Paints once a frame while anything changes, and turns the pointer into gestures. Returns what ends both. */
function attach(canvas: HTMLCanvasElement, box: HTMLElement): () => void {
  let [frame, fromX, fromY] = [0, 0, 0];
  let drag: Drag | undefined;
  let sketch: Sketch | undefined;
  const repaint = (): void => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      paint(canvas, box, sketch);
      if (song.now.playing) repaint();
    });
  };
  canvas.onpointerdown = ({ button, offsetX, offsetY, pointerId, shiftKey, ctrlKey, metaKey }) => {
    if (button !== 0) return;
    (document.activeElement as HTMLElement | null)?.blur();
    canvas.setPointerCapture(pointerId);
    [fromX, fromY] = [offsetX, offsetY];
    drag = press(viewOf(box), offsetX, offsetY, shiftKey || ctrlKey || metaKey);
  };
  canvas.onpointermove = ({ offsetX, offsetY }) => {
    const hit = song.now.tool !== "Pitch" && hitAt(viewOf(box), offsetX, offsetY);
    if (!drag)
      canvas.style.cursor = hit
        ? hit.edge
          ? "ew-resize"
          : "grab"
        : song.now.tool === "Select"
          ? "default"
          : "crosshair";
    if (!drag || Math.hypot(offsetX - fromX, offsetY - fromY) < DRAG_PX) return;
    fromX = Infinity;
    box.scrollLeft += Math.sign(Math.max(0, offsetX - box.clientWidth) + Math.min(0, offsetX - KEYS_PX)) * 16;
    sketch = drag.move(spotAt(viewOf(box), offsetX, offsetY));
    repaint();
  };
  canvas.onlostpointercapture = () => {
    drag?.end?.();
    [drag, sketch] = [undefined, undefined];
    repaint();
  };
  canvas.ondblclick = ({ offsetX: x, offsetY: y }) => {
    const hit = hitAt(viewOf(box), x, y);
    if (hit) song.set({ typing: hit.note });
    else if (x > KEYS_PX && y > RULER_PX && y < box.clientHeight - LANE_PX && song.now.tool === "Select")
      addNote(spotAt(viewOf(box), x, y));
  };
  canvas.onwheel = (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    box.dataset.pivotPx = String(event.offsetX);
    zoom(Math.exp(-Math.max(-60, Math.min(60, event.deltaY)) / 300));
  };
  const [observer, scheme] = [new ResizeObserver(repaint), matchMedia("(prefers-color-scheme: dark)")];
  observer.observe(box);
  [box.onscroll, scheme.onchange] = [repaint, repaint];
  const stopListening = song.listen(repaint);
  return () => {
    stopListening();
    observer.disconnect();
    scheme.onchange = null;
    cancelAnimationFrame(frame);
  };
}

/** Enter ends, and Tab goes on to the next note. Several syllables fill the notes that follow. */
function LyricField({ note, view, box }: { note: Note; view: View; box: HTMLElement }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (field.current) field.current.value = note.lyric;
    field.current?.focus();
    field.current?.select();
  }, [note]);
  const finish = (text: string | undefined, step = 0): void => {
    if (song.now.typing !== note) return;
    const at = shownTrack().notes.indexOf(note);
    song.set({ typing: undefined });
    if (text !== undefined && text !== note.lyric) setLyrics(note, text);
    const typing = step === 0 ? undefined : shownTrack().notes[at + step];
    if (typing) song.set({ typing, selected: new Set([typing]) });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || !/^(Enter|Tab|Escape)$/.test(event.key)) return;
    event.preventDefault();
    finish(
      event.key === "Escape" ? undefined : field.current?.value,
      event.key === "Tab" ? (event.shiftKey ? -1 : 1) : 0,
    );
  };
  const [left, top] = [
    view.xOf(note.startSec) + box.scrollLeft,
    view.yOf(sungPitch(note)) - ROW_PX / 2 - 2 + box.scrollTop,
  ];
  return (
    <input
      ref={field}
      class="lyric"
      aria-label="Lyric of this note"
      style={{ left: `${left}px`, top: `${top}px` }}
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget }) => finish(currentTarget.value)}
    />
  );
}

export function PianoRoll(): JSX.Element {
  const { score, beatPx, typing, reveal } = useStore(song);
  const [box, canvas, lastBeatPx] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null), useRef(beatPx)];
  useLayoutEffect(() => attach(canvas.current as HTMLCanvasElement, box.current as HTMLElement), []);
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    const pivotPx = Number(element.dataset.pivotPx ?? KEYS_PX) - KEYS_PX;
    element.scrollLeft = ((element.scrollLeft + pivotPx) * beatPx) / lastBeatPx.current - pivotPx;
    lastBeatPx.current = beatPx;
    delete element.dataset.pivotPx;
  }, [beatPx]);
  useLayoutEffect(() => {
    const view = box.current && viewOf(box.current);
    if (reveal && view)
      box.current?.scrollBy(
        view.xOf(reveal.sec) - view.widthPx / 4,
        view.yOf(reveal.pitch) - (view.heightPx - LANE_PX + RULER_PX) / 2,
      );
  }, [reveal]);
  const endSec = Math.max(...score.tracks.map(({ notes }) => notes.at(-1)?.endSec ?? 0));
  return (
    <div class="roll">
      <div class="scroller" ref={box}>
        <div
          style={{
            width: `${KEYS_PX + (tempo().beatAt(endSec) + SPARE_BEATS) * beatPx}px`,
            minWidth: "100%",
            height: `${HEIGHT_PX}px`,
          }}
        >
          <canvas ref={canvas} aria-label="Piano roll" />
        </div>
        {typing && box.current && <LyricField note={typing} view={viewOf(box.current)} box={box.current} />}
      </div>
    </div>
  );
}
