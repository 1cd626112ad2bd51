import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { centsOff } from "../../builder/take-quality.js";
import { nameOfPitch } from "../../dsp/note-names.js";
import { clamp } from "../../dsp/numbers.js";
import { amplitudeToDb } from "../../dsp/scales.js";
import { library } from "../app.js";
import type { Microphone } from "./microphone.js";

const FLOOR_DB = -60;
const REFRESH_MS = 60;

/** The microphone's peak level, and its pitch against `wanted` or else the nearest note. */
export function Meters({ microphone, wanted }: { microphone?: Microphone; wanted?: number }): JSX.Element {
  const [{ peakDb, pitch }, setHeard] = useState<{ peakDb: number; pitch?: number }>({ peakDb: FLOOR_DB });
  useEffect(() => {
    let on = true;
    const measure = async (): Promise<void> => {
      if (!on || !microphone) return;
      const { samples, rateHz } = microphone.latest();
      const db = Math.max(FLOOR_DB, amplitudeToDb(samples.reduce((max, sample) => Math.max(max, Math.abs(sample)), 0)));
      setHeard({ peakDb: db, pitch: db > FLOOR_DB + 10 ? await library.pitchIn({ samples, rateHz }) : undefined });
      setTimeout(measure, REFRESH_MS);
    };
    measure();
    return () => {
      on = false;
    };
  }, [microphone]);
  const cents = pitch === undefined ? 0 : centsOff(pitch, wanted ?? Math.round(pitch));
  return (
    <div class="meters">
      <span>Level</span>
      <div class="bar">
        <i class={peakDb > -1 ? "hot" : ""} style={{ width: `${100 * (1 - Math.min(0, peakDb) / FLOOR_DB)}%` }} />
      </div>
      <output id="level">{peakDb > FLOOR_DB ? `${peakDb.toFixed(0)} dB` : "–"}</output>
      <span>Pitch</span>
      <div class="bar tuner">
        {pitch !== undefined && <b style={{ left: `${50 + clamp(cents, -100, 100) / 2}%` }} />}
      </div>
      <output id="pitch">
        {pitch === undefined ? "–" : `${nameOfPitch(pitch)} ${cents < 0 ? "−" : "+"}${Math.abs(cents).toFixed(0)}`}
      </output>
    </div>
  );
}
