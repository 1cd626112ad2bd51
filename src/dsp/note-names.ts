const NAMES = ["C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"];

/** The MIDI number of `C4`, `f#3`, `B♭4` or `60`, or undefined. */
export function pitchOfName(name: string): number | undefined {
  if (/^\d+(\.\d+)?$/.test(name)) return Number(name);
  const [, letter, accidentals, octave] = /^([a-gA-G])([#♯]{0,2}|[b♭]{0,2}|♮)(-1|\d)$/.exec(name) ?? [];
  if (!letter) return undefined;
  const shift = accidentals === "♮" ? 0 : accidentals.length * (/[#♯]/.test(accidentals) ? 1 : -1);
  return 12 * (Number(octave) + 1) + NAMES.indexOf(letter.toUpperCase()) + shift;
}

export function nameOfPitch(pitch: number): string {
  const whole = Math.round(pitch);
  return `${NAMES[whole % 12]}${Math.floor(whole / 12) - 1}`;
}
