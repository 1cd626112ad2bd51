// Writes the parts of docs/ that are made from the code.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { plotPerformance } from "../../src/drawing/plot.js";
import { perform } from "../../src/expression/perform.js";
import { placedNotes } from "../../src/expression/place-notes.js";
import { scoreJsonSchema } from "../../src/score/formats/yaml/schema.js";
import { readScore } from "../../src/score/read-score.js";
import { controlPlots } from "./control-plots.js";

mkdirSync("docs/plots", { recursive: true });
writeFileSync("docs/score.schema.json", scoreJsonSchema());

const score = await readScore(/```yaml\n(.*?)```/s.exec(readFileSync("README.md", "utf8"))?.[1] ?? "");
const notes = await placedNotes(score.tracks[0], {});
writeFileSync("docs/plots/twinkle.svg", plotPerformance(notes, perform(notes, {}).micro, score.title));
for (const [name, svg] of Object.entries(await controlPlots())) writeFileSync(`docs/plots/${name}.svg`, svg);
