/** Gender 1 raises the formants by 19 %, about the step from a man's tract to a woman's; -1 lowers them as far. */
export function formantRatioFor(gender: number): number {
  return 2 ** (gender / 4);
}
