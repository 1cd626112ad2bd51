// One frame's model over its harmonics, with a handle on each resonance.
import type { JSX } from "preact";
import { clamp, range } from "../../dsp/numbers.js";
import { filterDb, type VoicedFrame } from "../../epr/frame.js";
import { sourceLevelDb } from "../../epr/source-curve.js";
import { changedFrame, type ResonanceChange } from "../../synthesis/audition.js";

interface Props {
  readonly frame: VoicedFrame;
  readonly changes: readonly ResonanceChange[];
  onChange(changes: readonly ResonanceChange[]): void;
  onDone(): void;
}

const [WIDTH, HEIGHT, LEFT, TOP_HZ] = [720, 300, 34, 6000];
const [TOP_DB, BOTTOM_DB] = [0, -100];
/** The differential shape has a strip of its own below, from -20 to 20 dB. */
const STRIP = { middle: HEIGHT + 52, perDb: 1.5 };
const xOf = (hz: number): number => LEFT + ((WIDTH - LEFT - 8) * hz) / TOP_HZ;
const yOf = (db: number): number => 8 + ((HEIGHT - 8) * (TOP_DB - clamp(db, BOTTOM_DB, TOP_DB))) / (TOP_DB - BOTTOM_DB);
const curve = (dbAt: (hz: number) => number): string =>
  range(0, TOP_HZ / 15)
    .map((i) => `${xOf(15 * i)},${yOf(dbAt(15 * i))}`)
    .join(" ");

function Axes(): JSX.Element {
  return (
    <g class="axes">
      {range(0, 6).map((i) => (
        <g key={i}>
          <path d={`M${LEFT} ${yOf(-20 * i)}H${WIDTH - 8}M${xOf(1000 * i)} 8V${HEIGHT}`} />
          <text x={LEFT - 5} y={yOf(-20 * i) + 4} text-anchor="end">
            {i === 0 ? "dB" : -20 * i}
          </text>
          <text x={xOf(1000 * i)} y={HEIGHT + 15} text-anchor="middle">
            {i > 0 && `${i} kHz`}
          </text>
        </g>
      ))}
      <path d={`M${LEFT} ${STRIP.middle}H${WIDTH - 8}`} />
      {[-15, 0, 15].map((db) => (
        <text key={db} x={LEFT - 5} y={STRIP.middle - STRIP.perDb * db + 4} text-anchor="end">
          {db}
        </text>
      ))}
    </g>
  );
}

export function FramePlot({ frame, changes, onChange, onDone }: Props): JSX.Element {
  const { filter, harmonicsDb } = changedFrame(frame, changes);
  const harmonics = range(0, Math.min(frame.differentialDb.length, Math.floor(TOP_HZ / frame.f0Hz)));
  const xOfHarmonic = (k: number): number => xOf((k + 1) * frame.f0Hz);
  /** A resonance cannot pass its neighbours. */
  const shift = (slot: number, hz: number, db: number): void => {
    const [below, own, above] = [-1, 0, 1].map((step) => filter.tract[slot + step]?.frequencyHz);
    const ratio = clamp(own + hz, 1.07 * (below ?? 150), (above ?? TOP_HZ) / 1.07) / frame.tract[slot].frequencyHz;
    const all = frame.tract.map((_, i) => changes[i] ?? { ratio: 1, gainDb: 0 });
    onChange(all.with(slot, { ratio, gainDb: clamp(all[slot].gainDb + db, -30, 20) }));
  };
  const drag = (slot: number, event: PointerEvent): void => {
    const handle = event.currentTarget as SVGGElement;
    if (!handle.hasPointerCapture(event.pointerId)) return;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      handle.ownerSVGElement?.getScreenCTM()?.inverse(),
    );
    const { frequencyHz } = filter.tract[slot];
    shift(
      slot,
      (x - xOf(frequencyHz)) / (xOf(1) - xOf(0)),
      (y - yOf(filterDb(filter, frequencyHz))) / (yOf(-20) - yOf(-21)),
    );
  };
  return (
    <svg class="plot" viewBox={`0 0 ${WIDTH} ${STRIP.middle + 32}`}>
      <title>The frame's spectrum</title>
      <Axes />
      <path
        class="harmonics"
        d={harmonics.map((k) => `M${xOfHarmonic(k)} ${HEIGHT}V${yOf(harmonicsDb[k])}`).join("")}
      />
      <polyline class="source" points={curve((hz) => sourceLevelDb(frame.source, hz))} />
      <polyline class="filter" points={curve((hz) => filterDb(filter, hz))} />
      <polyline
        class="differential"
        points={harmonics
          .map((k) => `${xOfHarmonic(k)},${STRIP.middle - STRIP.perDb * clamp(frame.differentialDb[k], -20, 20)}`)
          .join(" ")}
      />
      {filter.tract.map(({ frequencyHz }, slot) => (
        <g
          key={slot}
          class="handle"
          data-hz={Math.round(frequencyHz)}
          transform={`translate(${xOf(frequencyHz)} ${yOf(filterDb(filter, frequencyHz))})`}
          onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
          onPointerMove={(event) => drag(slot, event)}
          onPointerUp={onDone}
        >
          <circle r="7" />
          <text y="-12" text-anchor="middle">
            {Math.round(frequencyHz)}
          </text>
        </g>
      ))}
    </svg>
  );
}
