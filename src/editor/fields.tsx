// Labelled controls.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isComposing } from "./app.js";
import { HELP } from "./help.js";

type Option = string | readonly [value: string, label: string];

export function Choice(props: {
  label: string;
  value: string | undefined;
  options: readonly Option[];
  onChange(value: string): void;
}): JSX.Element {
  const { label, value = "", options, onChange } = props;
  const pairs = options.map((option) => (typeof option === "string" ? [option, option] : option));
  return (
    <label class="field" title={HELP[label]}>
      <span>{label}</span>
      <select aria-label={label} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {[...pairs, ...(pairs.some(([own]) => own === value) ? [] : [[value, value]])].map(([own, text]) => (
          <option key={own} value={own}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** What is typed counts on Enter or on leaving. */
export function TextField(props: {
  label: string;
  value: string | undefined;
  hint?: string;
  onChange(value: string): void;
}): JSX.Element {
  const [typed, setTyped] = useState<string>();
  return (
    <label class="field" title={HELP[props.label]}>
      <span>{props.label}</span>
      <input
        aria-label={props.label}
        value={typed ?? props.value ?? ""}
        placeholder={props.hint}
        spellcheck={false}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onKeyDown={(event) => event.key === "Enter" && !isComposing(event) && event.currentTarget.blur()}
        onBlur={() => {
          setTyped(undefined);
          if (typed !== undefined) props.onChange(typed.trim());
        }}
      />
    </label>
  );
}

interface SliderProps {
  readonly label: string;
  readonly value: number | undefined;
  /** The value stands for curves, or for several that differ. */
  readonly varies?: boolean;
  readonly usual: number;
  readonly range: readonly [number, number];
  readonly step?: number;
  /** Undefined, on a double click, is the usual value. */
  onInput(value: number | undefined): void;
  onDone(): void;
}

export function Slider({ label, value, varies, usual, range, step = 0.05, onInput, onDone }: SliderProps): JSX.Element {
  return (
    <label class="field slider" title={HELP[label]}>
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        min={range[0]}
        max={range[1]}
        step={step}
        value={value ?? usual}
        onInput={({ currentTarget }) => onInput(Number(currentTarget.value))}
        onChange={onDone}
        onDblClick={() => onInput(undefined)}
      />
      <output>{varies ? "varies" : value === undefined ? "–" : Number(value.toFixed(2))}</output>
    </label>
  );
}

export function Switch<Value extends string>(props: {
  value: Value;
  options: readonly Value[];
  labels?: readonly string[];
  onChange(value: Value): void;
}): JSX.Element {
  return (
    <span class="switch">
      {props.options.map((option, i) => (
        <button type="button" key={option} aria-pressed={option === props.value} onClick={() => props.onChange(option)}>
          {props.labels?.[i] ?? option}
        </button>
      ))}
    </span>
  );
}

export const LANGUAGE_OPTIONS: readonly Option[] = [
  ["en", "English"],
  ["ja", "Japanese"],
  ["zh", "Mandarin"],
];

export const LYRIC_LANGUAGE_OPTIONS: readonly Option[] = [
  ...LANGUAGE_OPTIONS,
  ["la", "Latin"],
  ["it", "Italian"],
  ["es", "Spanish"],
];
