import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { splitLyrics } from "../../score/formats/yaml/lyric-line.js";
import type { Note } from "../../score/score.js";
import { isComposing } from "../app.js";
import { attempt, showMenu } from "../overlays.js";
import { useStore } from "../store.js";
import { spreadLyrics, typeLyric, zoom, zoomPitch } from "./actions.js";
import { askMarker, editMenu } from "./dialogs.js";
import { addNote, type Drag, hitAt, press, type Sketch, snapped, spotAt } from "./gestures.js";
import { handleAt } from "./handles.js";
import { paintOverview, songBeats } from "./overview.js";
import { Painter } from "./painter.js";
import { penFor } from "./pen.js";
import { positionSec } from "./playback.js";
import { shownTrack, song, sungPitch, tempo } from "./state.js";
import { KEYS_PX, laneAt, RULER_PX, type View, viewOf, wholeHeightPx } from "./view.js";

const SPARE_BEATS = 64;
const DRAG_PX = 3;

function paint(
  canvas: HTMLCanvasElement,
  strip: HTMLCanvasElement,
  box: HTMLElement,
  sketch: Sketch | undefined,
): void {
  const x = viewOf(box).xOf(positionSec());
  if (song.now.playing && (x < KEYS_PX || x > 0.92 * box.clientWidth)) box.scrollLeft += x - KEYS_PX - 40;
  const view = viewOf(box);
  new Painter(penFor(canvas, view.widthPx, view.heightPx), view).paint(sketch);
  paintOverview(strip, view);
}

function cursorAt(view: View, x: number, y: number): string {
  const [lane, { tool }] = [laneAt(view, y), song.now];
  const hit = tool === "Select" || tool === "Draw" ? hitAt(view, x, y) : undefined;
  if (handleAt(view, x, y)) return lane ? "ew-resize" : "move";
  if (hit || lane === "backing") return hit?.edge ? "ew-resize" : "grab";
  return lane === "control" || (!lane && y > RULER_PX && tool !== "Select") ? "crosshair" : "default";
}

function openMenu(view: View, event: MouseEvent): void {
  const { note } = hitAt(view, event.offsetX, event.offsetY) ?? {};
  event.preventDefault();
  if (note && !song.now.selected.has(note)) song.set({ selected: new Set([note]) });
  showMenu(event.clientX, event.clientY, editMenu(tempo().secAt(snapped(spotAt(view, event.offsetX, 0).beat))));
}

/** Paints once a frame while anything changes, and turns the pointer into gestures. Returns what ends both. */
function attach(canvas: HTMLCanvasElement, strip: HTMLCanvasElement, box: HTMLElement): () => void {
  let [frame, fromX, fromY] = [0, 0, 0];
  let drag: Drag | undefined;
  let sketch: Sketch | undefined;
  const repaint = (): void => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      paint(canvas, strip, box, sketch);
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
    if (!drag) canvas.style.cursor = cursorAt(viewOf(box), offsetX, offsetY);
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
    else if (x > KEYS_PX && y < RULER_PX) attempt(() => askMarker(Math.round(spotAt(viewOf(box), x, y).beat)));
    else if (x > KEYS_PX && y < viewOf(box).lanesTop && !handleAt(viewOf(box), x, y) && song.now.tool === "Select")
      addNote(spotAt(viewOf(box), x, y));
  };
  canvas.oncontextmenu = (event) => openMenu(viewOf(box), event);
  const follow = ({ buttons, offsetX }: PointerEvent): void => {
    if (buttons === 1)
      box.scrollLeft = (offsetX / strip.clientWidth) * songBeats() * song.now.beatPx - box.clientWidth / 2;
  };
  [strip.onpointerdown, strip.onpointermove] = [follow, follow];
  canvas.onwheel = (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey) return;
    event.preventDefault();
    box.dataset.pivotPx = String(event.offsetX);
    (event.altKey ? zoomPitch : zoom)(Math.exp(-Math.max(-60, Math.min(60, event.deltaY)) / 300));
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

/** Enter ends, and Tab goes on to the next note. A pasted line fills the notes that follow. */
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
    if (text !== undefined && text !== note.lyric) typeLyric(note, text);
    const typing = step === 0 ? undefined : shownTrack().notes[at + step];
    if (typing) song.set({ typing, selected: new Set([typing]) });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event) || !/^(Enter|Tab|Escape)$/.test(event.key)) return;
    event.preventDefault();
    finish(
      event.key === "Escape" ? undefined : field.current?.value,
      event.key === "Tab" ? (event.shiftKey ? -1 : 1) : 0,
    );
  };
  const onPaste = (event: ClipboardEvent): void => {
    const lyrics = splitLyrics(event.clipboardData?.getData("text/plain") ?? "");
    if (lyrics.length < 2) return;
    event.preventDefault();
    finish(undefined);
    spreadLyrics(note, lyrics);
  };
  const [left, top] = [view.xOf(note.startSec) + box.scrollLeft, view.yOf(sungPitch(note)) - 13 + box.scrollTop];
  return (
    <input
      ref={field}
      class="lyric"
      aria-label="Lyric of this note"
      style={{ left: `${left}px`, top: `${top}px` }}
      onKeyDown={onKeyDown}
      onPaste={onPaste}
      onBlur={({ currentTarget }) => finish(currentTarget.value)}
    />
  );
}

export function PianoRoll(): JSX.Element {
  const { beatPx, rowPx, typing, reveal } = useStore(song);
  const [box, canvas, lastBeatPx] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null), useRef(beatPx)];
  const [strip, lastRowPx] = [useRef<HTMLCanvasElement>(null), useRef(rowPx)];
  useLayoutEffect(
    () => attach(canvas.current as HTMLCanvasElement, strip.current as HTMLCanvasElement, box.current as HTMLElement),
    [],
  );
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    const pivotPx = (viewOf(element).lanesTop - RULER_PX) / 2;
    element.scrollTop = ((element.scrollTop + pivotPx) * rowPx) / lastRowPx.current - pivotPx;
    lastRowPx.current = rowPx;
  }, [rowPx]);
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
        view.yOf(reveal.pitch) - (view.lanesTop + RULER_PX) / 2,
      );
  }, [reveal]);
  return (
    <div class="roll">
      <canvas ref={strip} class="overview" aria-label="Overview of the song" />
      <div class="scroller" ref={box}>
        <div
          style={{
            width: `${KEYS_PX + (songBeats() + SPARE_BEATS) * beatPx}px`,
            minWidth: "100%",
            height: `${wholeHeightPx()}px`,
          }}
        >
          <canvas ref={canvas} aria-label="Piano roll" />
        </div>
        {typing && box.current && <LyricField note={typing} view={viewOf(box.current)} box={box.current} />}
      </div>
    </div>
  );
}
