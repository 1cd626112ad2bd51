import { answer, type Context, type Question, type Tree } from "../expression/style/style.js";

export interface Example<Template> {
  readonly contexts: Context;
  readonly template: Template;
}

interface NormalisedExample<Template> extends Example<Template> {
  /** The template's values, each divided by its largest size among the examples. */
  readonly outputs: readonly number[];
}

const MIN_LEAF_SHARE = 0.05;
const MIN_LEAF = 2;

/** The squared error of a set about its mean is a constant less this. */
function merit(sums: readonly number[], count: number): number {
  return sums.reduce((total, value) => total + value * value, 0) / count;
}

function totals(rows: readonly NormalisedExample<unknown>[], size: number): number[] {
  return Array.from({ length: size }, (_, output) => rows.reduce((total, { outputs }) => total + outputs[output], 0));
}

/** Every question that could be asked about one context, with the count and the output sums of its yes side. */
function* questionsAbout(
  context: string,
  rows: readonly NormalisedExample<unknown>[],
): Generator<[Question, number, readonly number[]]> {
  const size = rows[0].outputs.length;
  const numeric = rows.filter(({ contexts }) => typeof contexts[context] === "number");
  const valueIn = ({ contexts }: NormalisedExample<unknown>): number => contexts[context] as number;
  numeric.sort((a, b) => valueIn(a) - valueIn(b));
  const sums = new Array<number>(size).fill(0);
  for (const [i, row] of numeric.entries()) {
    for (const [output, value] of row.outputs.entries()) sums[output] += value;
    const next = numeric[i + 1] ? valueIn(numeric[i + 1]) : -Infinity;
    if (next - valueIn(row) > 1e-4) yield [{ context, value: (valueIn(row) + next) / 2 }, i + 1, sums];
  }
  for (const value of new Set(rows.map(({ contexts }) => contexts[context]).filter((one) => typeof one === "string"))) {
    const yes = rows.filter(({ contexts }) => contexts[context] === value);
    yield [{ context, value }, yes.length, totals(yes, size)];
  }
}

function grow<Template>(
  rows: readonly NormalisedExample<Template>[],
  contexts: readonly string[],
  minLeaf: number,
): Tree<Template> {
  const all = totals(rows, rows[0].outputs.length);
  let best: Question | undefined;
  let highest = merit(all, rows.length) + 1e-9;
  for (const context of contexts) {
    for (const [question, count, sums] of questionsAbout(context, rows)) {
      if (Math.min(count, rows.length - count) < minLeaf) continue;
      const value =
        merit(sums, count) +
        merit(
          all.map((total, i) => total - sums[i]),
          rows.length - count,
        );
      if (value > highest) [best, highest] = [question, value];
    }
  }
  const question = best;
  if (!question) return { templates: rows.map(({ template }) => template) };
  const [yes, no] = [true, false].map((side) =>
    grow(
      rows.filter((row) => answer(question, row.contexts) === side),
      contexts,
      minLeaf,
    ),
  );
  return { ...question, yes, no };
}

/**
 * A multi-output regression tree by CART, as in Ardaillon et al. 2016, 4.3: each split most reduces the squared error,
 * and each leaf keeps at least 5 % of the examples, and 2. Undefined without examples.
 */
export function growTree<Template extends object>(examples: readonly Example<Template>[]): Tree<Template> | undefined {
  if (examples.length === 0) return undefined;
  const fields = Object.keys(examples[0].template) as (keyof Template)[];
  const scales = fields.map((field) =>
    examples.reduce((max, { template }) => Math.max(max, Math.abs(template[field] as number)), 1e-9),
  );
  const rows = examples.map((example) => ({
    ...example,
    outputs: fields.map((field, i) => (example.template[field] as number) / scales[i]),
  }));
  const contexts = [...new Set(examples.flatMap((example) => Object.keys(example.contexts)))];
  return grow(rows, contexts, Math.max(MIN_LEAF, Math.ceil(MIN_LEAF_SHARE * examples.length)));
}
