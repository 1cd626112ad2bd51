const STEPS = 8192;
const COSINES = new Float64Array(STEPS);
// Every start of the command pays for this, so it is a quarter of the circle and its mirror images.
for (let i = 0; i <= STEPS / 4; i++) {
  const cosine = Math.cos((2 * Math.PI * i) / STEPS);
  COSINES[STEPS / 2 - i] = COSINES[STEPS / 2 + i] = -cosine;
  COSINES[i] = COSINES[(STEPS - i) % STEPS] = cosine;
}

/** The cosine of a phase in turns, from a table: within 4e-4 for up to 100,000 turns. */
export function cosTurns(turns: number): number {
  return COSINES[Math.floor(turns * STEPS + 0.5) & (STEPS - 1)];
}

export function sinTurns(turns: number): number {
  return cosTurns(turns - 0.25);
}

/** The angle of a complex number in turns, -0.5 to 0.5, by a polynomial: within 4e-5 of a turn. */
export function angleTurns(re: number, im: number): number {
  const x = Math.abs(re);
  const y = Math.abs(im);
  const ratio = x > y ? y / x : x / (y + 1e-300);
  const square = ratio * ratio;
  const octant = ratio * (0.1590298 + square * (-0.0511165 + square * (0.0232787 - square * 0.0062049)));
  const quadrant = x >= y ? octant : 0.25 - octant;
  const half = re < 0 ? 0.5 - quadrant : quadrant;
  return im < 0 ? -half : half;
}

/**
 * The direction of a weighted sum of two unit vectors. Unlike the shorter arc, it does not flip from one side of
 * the circle to the other as the two pass through opposition.
 */
export function blendTurns(from: number, to: number, share: number): number {
  return from + angleTurns(1 - share + share * cosTurns(to - from), share * sinTurns(to - from));
}
