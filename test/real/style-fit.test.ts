// Needs CANTILENA_CORPUS.
import { join } from "node:path";
import { expect, test } from "vitest";
import { qualityReport } from "../support/command.js";

test("on songs left out of learning, the learned style is closer than the bare melody and the default", () => {
  const figures = qualityReport(join(process.env.CANTILENA_CORPUS, "pjs"));
  const [learned, bare, usual] = ["learned, drawn", "bare melody", "Saitou, 2005"].map((name) =>
    figures[name].match(/\d+\.\d/g).map(Number),
  );
  const [rmsCents, ms] = [0, 2];
  for (const column of [rmsCents, ms]) expect(learned[column]).toBeLessThan(Math.min(bare[column], usual[column]));
});
