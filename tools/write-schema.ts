import { writeFileSync } from "node:fs";
import { scoreJsonSchema } from "../src/score/formats/yaml/schema.js";

writeFileSync("docs/score.schema.json", scoreJsonSchema());
