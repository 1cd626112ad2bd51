import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { peakOf, range } from "../../dsp/numbers.js";
import { complain } from "../app.js";
import { decoded, type Line } from "./studio.js";

const COLUMNS = 380;

/** A line's take at full scale, so that a faint or a clipped one shows. */
export function Waveform({ line }: { line?: Line }): JSX.Element {
  const [outline, setOutline] = useState("");
  useEffect(() => {
    let wanted = true;
    const draw = (buffer: AudioBuffer): void => {
      const [samples, step] = [buffer.getChannelData(0), buffer.length / COLUMNS];
      const peaks = range(0, COLUMNS).map((x) => Math.max(0.004, peakOf(samples.subarray(x * step, (x + 1) * step))));
      if (wanted) setOutline(peaks.map((peak, x) => `M${x} ${(-peak).toFixed(3)}V${peak.toFixed(3)}`).join(""));
    };
    setOutline("");
    if (line?.recorded) decoded("take", line).then(draw, complain);
    return () => {
      wanted = false;
    };
  }, [line]);
  return (
    <svg
      class="waveform"
      viewBox={`0 -1 ${COLUMNS} 2`}
      preserveAspectRatio="none"
      role="img"
      aria-label={`Take ${line?.name}`}
    >
      <path d={outline} />
    </svg>
  );
}
