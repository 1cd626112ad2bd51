import "./voice.css";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { nameOfPitch } from "../../dsp/note-names.js";
import { isNucleus } from "../../phonetics/inventory.js";
import { app, complain, library } from "../app.js";
import { Choice } from "../fields.js";
import { shownTrack } from "../song/state.js";
import { useStore } from "../store.js";
import type { UnitName, VoiceDetails } from "../worker/units.js";
import { UnitView } from "./unit-view.js";

function Grid({
  voice,
  unit,
  onPick,
}: {
  voice: VoiceDetails;
  unit?: UnitName;
  onPick(from: string, to: string): void;
}): JSX.Element {
  const { symbols, counts } = voice;
  return (
    <div class="grid" style={{ gridTemplateColumns: `2.4em repeat(${symbols.length}, minmax(0, 1fr))` }}>
      <span />
      {symbols.map((to) => (
        <span key={to} class="column">
          {to}
        </span>
      ))}
      {symbols.map((from, row) => [
        <span key={from}>{from}</span>,
        ...counts[row].map((count, column) => {
          const to = symbols[column];
          const title = `${from} → ${to}: ${count}`;
          return count === 0 ? (
            <i key={title} title={title} />
          ) : (
            <button
              type="button"
              key={title}
              title={title}
              aria-pressed={unit?.from === from && unit.to === to}
              style={{ "--share": `${Math.min(100, 35 + 16 * Math.log2(count))}%` }}
              onClick={() => onPick(from, to)}
            />
          );
        }),
      ])}
    </div>
  );
}

/** The most recorded way from a consonant into a vowel, or failing that any. */
function firstUnit(voice: string, { symbols, counts }: VoiceDetails): UnitName | undefined {
  const all = symbols.flatMap((from, row) =>
    symbols.map((to, column) => ({
      from,
      to,
      weight: counts[row][column] * (row > 0 && !isNucleus(from) && isNucleus(to) ? 1000 : 1),
    })),
  );
  const [{ from, to, weight }] = all.sort((a, b) => b.weight - a.weight);
  return weight > 0 ? { voice, from, to, number: 0 } : undefined;
}

export function VoiceView(): JSX.Element {
  const { voices } = useStore(app);
  const [name, setName] = useState(voices.find((one) => one === shownTrack().notes[0]?.voice) ?? voices[0]);
  const [{ voice, unit }, setShown] = useState<{ voice?: VoiceDetails; unit?: UnitName }>({});
  useEffect(() => {
    let wanted = true;
    setShown({});
    library
      .describeVoice(name)
      .then((found) => wanted && setShown({ voice: found, unit: firstUnit(name, found) }), complain);
    return () => {
      wanted = false;
    };
  }, [name]);
  const [edition, setEdition] = useState(0);
  const reload = async (): Promise<void> => {
    const found = await library.describeVoice(name);
    const count = unit ? found.counts[found.symbols.indexOf(unit.from)]?.[found.symbols.indexOf(unit.to)] : 0;
    setShown({ voice: found, unit: unit && unit.number < count ? unit : firstUnit(name, found) });
    setEdition(edition + 1);
  };
  const count = voice && unit ? voice.counts[voice.symbols.indexOf(unit.from)][voice.symbols.indexOf(unit.to)] : 0;
  return (
    <main class="voice">
      <section>
        <div class="toolbar">
          <Choice label="Voice" value={name} options={voices} onChange={setName} />
          {voice && (
            <span class="file">
              {voice.name} · {voice.languages.join(", ")} ·{" "}
              {[...new Set([voice.range.lowestPitch, voice.range.highestPitch])].map(nameOfPitch).join(" to ")}
            </span>
          )}
        </div>
        {voice && (
          <Grid
            voice={voice}
            unit={unit}
            onPick={(from, to) => setShown({ voice, unit: { voice: name, from, to, number: 0 } })}
          />
        )}
        <p class="faint">
          Each square is the row's sound running into the column's. The stronger its colour, the more recordings.
        </p>
        <details>
          <summary>Credit and terms</summary>
          <pre>
            {voice?.credit}
            {"\n\n"}
            {voice?.terms}
          </pre>
        </details>
      </section>
      <section>
        {unit && (
          <UnitView
            key={JSON.stringify([unit, edition])}
            onRebuilt={() => reload().catch(complain)}
            name={unit}
            count={count}
            onNumber={(number) => setShown({ voice, unit: { ...unit, number } })}
          />
        )}
      </section>
    </main>
  );
}
