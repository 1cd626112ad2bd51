// Brings the steps that are named up to date, or all of them.
import { runSteps, STEP_NAMES, StepFailure, type StepName } from "./steps.js";

const asked = process.argv.slice(2) as StepName[];
const unknown = asked.find((name) => !STEP_NAMES.includes(name));
if (unknown) {
  console.error(`There is no build step "${unknown}". The steps are ${STEP_NAMES.join(", ")}.`);
  process.exit(2);
}
try {
  await runSteps(asked.length > 0 ? asked : STEP_NAMES);
} catch (error) {
  if (!(error instanceof StepFailure)) throw error;
  process.exit(1);
}
