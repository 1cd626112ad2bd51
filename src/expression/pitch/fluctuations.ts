/** The parts of a pitch curve beyond the bare melody. `overshoot` is `portamento` and `projection` together. */
export const FLUCTUATIONS = [
  "overshoot",
  "portamento",
  "projection",
  "preparation",
  "vibrato",
  "fine",
  "scoop",
] as const;
export type Fluctuation = (typeof FLUCTUATIONS)[number];

export type Switches = Readonly<Record<Exclude<Fluctuation, "overshoot">, boolean>>;

export function switchesFor(names: readonly Fluctuation[]): Switches {
  const on = (name: Fluctuation): boolean => names.includes(name);
  return {
    portamento: on("overshoot") || on("portamento"),
    projection: on("overshoot") || on("projection"),
    preparation: on("preparation"),
    vibrato: on("vibrato"),
    fine: on("fine"),
    scoop: on("scoop"),
  };
}

export const PITCH_MODELS = ["spline", "saitou"] as const;
export type PitchModel = (typeof PITCH_MODELS)[number];
