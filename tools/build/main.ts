// Brings the steps that are named up to date, or all of them.
import { runStep, STEP_NAMES, type StepName } from "./steps.js";

const asked = process.argv.slice(2) as StepName[];
const unknown = asked.find((name) => !STEP_NAMES.includes(name));
if (unknown) {
  console.error(`There is no build step "${unknown}". The steps are ${STEP_NAMES.join(", ")}.`);
  process.exit(2);
}
try {
  for (const name of asked.length > 0 ? asked : STEP_NAMES) runStep(name);
} catch (error) {
  // A step's own program has said what is wrong.
  if (!Object.hasOwn(error as object, "status")) throw error;
  process.exit(1);
}
