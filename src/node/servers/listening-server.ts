import { appendFileSync, closeSync, existsSync, fsyncSync, openSync } from "node:fs";
import { join } from "node:path";
import { soundOf } from "../../audio/sound.js";
import { toWav } from "../../audio/write-wav.js";
import { RATE_HZ } from "../../dsp/frame-grid.js";
import { InputError, type Warn } from "../../input/errors.js";
import { page } from "../../input/markup.js";
import { ANSWERS_FILE, answerLine, answersToCsv, readAnswerLines } from "../../listening/answer-files.js";
import { resultsOf } from "../../listening/results.js";
import { resultsPage } from "../../listening/results-page.js";
import { readStimulusList, STIMULI_FILE, type StimulusList } from "../../listening/stimuli.js";
import { type Answer, type TestPlan, type Trial, trialsFor, trialsLeft } from "../../listening/trials.js";
import { readInput } from "../files/input.js";
import { loadSamples } from "../files/recordings.js";
import { explained } from "../files/system-errors.js";
import {
  binary,
  fileRoutes,
  html,
  json,
  type LocalServer,
  type Routes,
  secret,
  serve,
  tokenTag,
  webFolder,
} from "./server.js";

export interface ListeningOptions extends Omit<TestPlan, "conditions"> {
  readonly port?: number;
  readonly question?: string;
  readonly onWarning: Warn;
}

const STYLE = `.row { display: flex; gap: .5rem; flex-wrap: wrap; margin: 1rem 0 } .row button { flex: 1; padding: .8rem .4rem }
kbd { display: block; font: 11px system-ui; opacity: .65 } input { font: inherit; padding: .45rem } progress { width: 100% } [role=alert] { color: var(--bad) }`;

export async function loadComparison(folder: string, warn: Warn): Promise<StimulusList & { answers: Answer[] }> {
  const [list, kept] = [STIMULI_FILE, ANSWERS_FILE].map((name) => join(folder, name));
  const answers = existsSync(kept) ? readAnswerLines(await readInput(kept), kept, warn) : [];
  return { ...readStimulusList(await readInput(list), list), answers };
}

function keep(path: string, answer: Answer): void {
  try {
    const descriptor = openSync(path, "a");
    try {
      appendFileSync(descriptor, answerLine(answer));
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw explained(error, path);
  }
}

/** With fresh dither each time, so that no two sounds that a browser receives have the same bytes. */
function disguised(samples: Float32Array, length: number): Uint8Array {
  const padded = new Float32Array(length);
  padded.set(samples);
  return toWav(
    soundOf(
      padded.map((sample) => sample + (Math.random() - Math.random()) / 32768),
      RATE_HZ,
    ),
  );
}

function listenerIn(query: URLSearchParams): string {
  const name = query.get("listener")?.normalize("NFC").replace(/\s+/g, " ").trim() ?? "";
  if (name === "" || name.length > 100) throw new InputError("Give a name of up to 100 letters.");
  return name;
}

/** The results name the conditions, so they lie under an address that only the experimenter is told. */
export async function serveListeningTest(
  folder: string,
  options: ListeningOptions,
): Promise<LocalServer & { resultsUrl: string }> {
  const { test, port = 0, question = "Which sounds more natural?" } = options;
  const { conditions: listed, answers } = await loadComparison(folder, options.onWarning);
  const sounds = new Map<string | undefined, Float32Array>();
  for (const { name, file } of listed) sounds.set(name, await loadSamples(join(folder, file)));
  const length = Math.max(...[...sounds.values()].map((samples) => samples.length));
  const plan = { ...options, conditions: listed.map(({ name }) => name) };
  const progressOf = (listener: string): { done: number; total: number; trial?: Trial } => {
    const trials = trialsFor(plan, listener);
    const left = trialsLeft(
      trials,
      answers.filter((answer) => answer.test === test && answer.listener === listener),
    );
    return { done: trials.length - left.length, total: trials.length, trial: left[0] };
  };
  const state = (listener: string): object => ({ test, question, ...progressOf(listener), trial: undefined });
  const hidden = `results-${secret()}`;
  const routes = (token: string): Routes => ({
    ...fileRoutes("/", webFolder()),
    "GET /": {
      handle: () =>
        html(
          page(
            "Listening test",
            `${tokenTag(token)}<main></main><script type="module" src="listen.js"></script>`,
            STYLE,
          ),
        ),
    },
    "GET /state": { handle: (query) => json(state(listenerIn(query))) },
    "GET /sound": {
      handle(query) {
        const { trial } = progressOf(listenerIn(query));
        const samples = sounds.get([trial?.first, trial?.second, trial?.x][Number(query.get("slot"))]);
        if (!samples) throw new InputError("There is no such sound in this trial.");
        return binary(disguised(samples, length));
      },
    },
    "POST /answer": {
      handle(query) {
        const [listener, score] = [listenerIn(query), Number(query.get("score") || Number.NaN)];
        const { done, trial } = progressOf(listener);
        if (!(test === "abx" ? [-1, 1] : [-3, -2, -1, 0, 1, 2, 3]).includes(score))
          throw new InputError("That is not an answer.");
        // An answer that is sent twice, or from a second tab, is not for this trial.
        if (trial && query.get("trial") === String(done)) {
          keep(join(folder, ANSWERS_FILE), { test, listener, ...trial, score });
          answers.push({ test, listener, ...trial, score });
        }
        return json(state(listener));
      },
    },
    [`GET /${hidden}`]: {
      handle: () => html(resultsPage(resultsOf(answers, { reference: plan.conditions[0] }), `${hidden}.csv`)),
    },
    [`GET /${hidden}.csv`]: { handle: () => ({ type: "text/csv; charset=utf-8", body: answersToCsv(answers) }) },
  });
  const server = await serve(port, routes);
  return { ...server, resultsUrl: server.url + hidden };
}
