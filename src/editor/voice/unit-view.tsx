import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { nameOfPitch } from "../../dsp/note-names.js";
import { clamp, lerp } from "../../dsp/numbers.js";
import type { VoicedFrame } from "../../epr/frame.js";
import type { ResonanceChange } from "../../synthesis/audition.js";
import { bufferOf, built, complain, library, playOnce, tell } from "../app.js";
import { askJson } from "../ask.js";
import { attempt } from "../overlays.js";
import { singAgain } from "../song/singer.js";
import type { UnitDetails, UnitName } from "../worker/units.js";
import { FramePlot } from "./frame-plot.js";

function Spectrogram({
  unit,
  at,
  boundary,
  onPick,
  onBoundary,
}: {
  unit: UnitDetails;
  at: number;
  boundary: number;
  onPick(frame: number): void;
  /** Undefined where the voice cannot be built again. */
  onBoundary?(frame: number): void;
}): JSX.Element {
  const { start, end } = unit.frames;
  const percent = (frame: number): number => 100 * clamp((frame - start) / (end - start), 0, 1);
  const over = (from: number, to: number): Record<string, string> => ({
    left: `${percent(from)}%`,
    width: `${percent(to) - percent(from)}%`,
  });
  const pick = ({ buttons, clientX, currentTarget, target, pointerId }: PointerEvent): void => {
    const { left, width } = (currentTarget as HTMLElement).getBoundingClientRect();
    const frame = clamp(Math.round(lerp(start, end, (clientX - left) / width)), start, end - 1);
    if (buttons !== 1) return;
    if (!(target as HTMLElement).matches(".boundary")) onPick(frame);
    else {
      (target as HTMLElement).setPointerCapture(pointerId);
      onBoundary?.(clamp(frame, start + 2, end - 2));
    }
  };
  return (
    <div class="spectrogram" onPointerDown={pick} onPointerMove={pick}>
      <img src={unit.picture} alt="Spectrogram, to 8 kHz" draggable={false} />
      {unit.halves.map((half) => (
        <span key={half.start} class="half" style={over(half.start, half.end)}>
          {half.phoneme}
        </span>
      ))}
      {unit.halves.map((half) => (
        <span
          key={half.start}
          class="core"
          title="The core, which may be cut or lengthened"
          style={over(half.coreStart, half.coreEnd)}
        />
      ))}
      <span class="cursor" style={over(at, at)} />
      {onBoundary && (
        <span class="boundary" title="Drag to correct the boundary" style={{ left: `${percent(boundary)}%` }} />
      )}
    </div>
  );
}

/** Give it a new key for each unit. */
export function UnitView({
  name,
  count,
  onNumber,
  onRebuilt,
}: {
  name: UnitName;
  count: number;
  onNumber(number: number): void;
  onRebuilt(): void;
}): JSX.Element | null {
  const [unit, setUnit] = useState<UnitDetails>();
  const [shown, setShown] = useState<{ at: number; frame?: VoicedFrame }>({ at: 0 });
  const [changes, setChanges] = useState<readonly ResonanceChange[]>([]);
  const [correctable, setCorrectable] = useState(false);
  const [boundary, setBoundary] = useState<number>();
  const pick = (at: number): void =>
    void library.frameOfUnit(name, at).then((frame) => setShown({ at, frame }), complain);
  const play = (): void =>
    void library.soundOfUnit(name, shown.frame, changes).then((samples) => playOnce(bufferOf(samples)), complain);
  useEffect(() => {
    library.describeUnit(name).then((found) => {
      setUnit(found);
      pick(found.frame);
    }, complain);
    askJson<boolean>("correctable", { name: name.voice }).then(setCorrectable, complain);
  }, []);
  if (!unit) return null;
  const frame = unit.halves[0].end;
  const correct = async (): Promise<void> => {
    const warnings = await built("boundary", {
      name: name.voice,
      take: unit.takeNumber,
      frame,
      toFrame: boundary ?? frame,
    });
    tell([`The label of ${unit.take} is saved, and ${name.voice} is built again.`, ...warnings.slice(0, 3)].join(" "));
    singAgain();
    onRebuilt();
  };
  return (
    <>
      <div class="toolbar">
        <button type="button" class="main" onClick={play}>
          Play
        </button>
        <h2>
          {name.from} → {name.to}
        </h2>
        <span class="file">
          {unit.take} · {nameOfPitch(unit.pitch)} · {name.number + 1} of {count}
        </span>
        <button type="button" disabled={count === 1} onClick={() => onNumber((name.number + 1) % count)}>
          Next recording
        </button>
        <button type="button" disabled={changes.length === 0} onClick={() => setChanges([])}>
          Reset
        </button>
        {(boundary ?? frame) !== frame && (
          <button type="button" onClick={() => attempt(correct)}>
            Save and rebuild
          </button>
        )}
      </div>
      <Spectrogram
        unit={unit}
        at={shown.at}
        boundary={boundary ?? frame}
        onPick={pick}
        onBoundary={correctable ? setBoundary : undefined}
      />
      <p class="legend">
        <span class="harmonics">Harmonics</span>
        <span class="source">Source curve</span>
        <span class="filter">With resonances</span>
        <span class="differential">Differential shape</span>
      </p>
      {shown.frame ? (
        <FramePlot frame={shown.frame} changes={changes} onChange={setChanges} onDone={play} />
      ) : (
        <p>This frame is unvoiced, and is sung from the recording itself.</p>
      )}
      <p class="faint">
        Click the spectrogram for another frame. Drag a resonance to hear it moved; the voice is not changed.{" "}
        {correctable
          ? "Drag the boundary if it is wrong."
          : "Boundaries can be corrected in a voice that was installed from a folder or a zip."}
      </p>
    </>
  );
}
