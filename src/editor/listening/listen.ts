// The page of a blind test. It knows the sounds only as A, B and X.
import { ask } from "../ask.js";

interface TrialState {
  readonly test: string;
  readonly question: string;
  readonly done: number;
  readonly total: number;
}

type AnswerButton = readonly [label: string, score: number];

const GRADES: readonly AnswerButton[] = [
  ["A, by far", 3],
  ["A, clearly", 2],
  ["A, slightly", 1],
  ["Neither", 0],
  ["B, slightly", -1],
  ["B, clearly", -2],
  ["B, by far", -3],
];
const SIDES: readonly AnswerButton[] = [
  ["X is A", 1],
  ["X is B", -1],
];
const PAUSE_MS = 500;
/** A sound counts as heard once most of it has played, or this much of a long one. */
const HEARD = { share: 0.9, sec: 3 };

const main = document.querySelector("main") as HTMLElement;

const context = new AudioContext();
const problem = Object.assign(document.createElement("p"), { role: "alert" });
let keys = new Map<string, HTMLButtonElement>();
let silence = (): void => {};

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: object,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function button(label: string, key: string, onclick: () => void): HTMLButtonElement {
  const made = make("button", { onclick }, label, make("kbd", {}, key));
  keys.set(key.toLowerCase(), made);
  return made;
}

function complain(error: Error): void {
  problem.textContent = `${error.message} Your earlier answers are kept.`;
}

/** Plays the sounds in turn, and stops whatever was playing. */
function player(
  buffers: readonly AudioBuffer[],
  onStart: (slot: number | undefined) => void,
  onHeard: (slot: number) => void,
): (slots: readonly number[]) => void {
  return function play([slot, ...rest]) {
    silence();
    onStart(slot);
    if (slot === undefined) return;
    const source = new AudioBufferSourceNode(context, { buffer: buffers[slot] });
    const heardSec = Math.min(HEARD.sec, HEARD.share * buffers[slot].duration);
    const heardTimer = setTimeout(() => onHeard(slot), 1000 * heardSec);
    let timer = 0;
    source.onended = () => {
      timer = window.setTimeout(() => play(rest), rest.length > 0 ? PAUSE_MS : 0);
    };
    silence = () => {
      source.onended = null;
      clearTimeout(timer);
      clearTimeout(heardTimer);
      source.stop();
    };
    source.connect(context.destination);
    context.resume();
    source.start();
  };
}

async function showTrial(listener: string, { test, question, done, total }: TrialState): Promise<void> {
  const names = test === "abx" ? ["A", "B", "X"] : ["A", "B"];
  const buffers = await Promise.all(
    names.map(async (_, slot) => context.decodeAudioData(await (await ask("sound", { listener, slot })).arrayBuffer())),
  );
  const heard = new Set<number>();
  let score: number | undefined;
  const next = button("Next", "Enter", async () => {
    next.disabled = true;
    silence();
    await show(listener, ask("answer", { listener, trial: done, score: score ?? "" }, new Uint8Array()));
    next.disabled = false;
  });
  const update = (): void => {
    next.disabled = score === undefined || heard.size < names.length;
  };
  const play = player(
    buffers,
    (slot) => {
      for (const [i, one] of players.entries()) one.ariaPressed = String(i === slot);
    },
    (slot) => {
      heard.add(slot);
      update();
    },
  );
  const players = names.map((name, slot) => button(`Play ${name}`, name, () => play([slot])));
  const choices = (test === "abx" ? SIDES : GRADES).map(([label, value], i) =>
    button(label, String(i + 1), () => {
      score = value;
      for (const [k, one] of choices.entries()) one.ariaPressed = String(k === i);
      update();
    }),
  );
  const row = (...children: Node[]): Node => make("div", { className: "row" }, ...children);
  const asked = make("h2", {}, test === "abx" ? "Is X the same as A, or as B?" : question);
  main.replaceChildren(
    make("p", { id: "count", className: "faint" }, `Trial ${done + 1} of ${total}`),
    make("progress", { max: total, value: done }),
    row(...players),
    asked,
    row(...choices),
    row(next),
    make("p", { className: "faint" }, "Next opens once you have heard every sound, and answered."),
    problem,
  );
  play([...names.keys()]);
}

async function show(listener: string, response: Promise<Response>): Promise<void> {
  try {
    const state: TrialState = await (await response).json();
    problem.textContent = "";
    sessionStorage.setItem("listener", listener);
    keys = new Map();
    if (state.done < state.total) return await showTrial(listener, state);
    sessionStorage.removeItem("listener");
    main.replaceChildren(
      make("h2", {}, "Thank you"),
      make("p", {}, `All ${state.total} answers are saved.`),
      button("Next listener", "N", welcome),
    );
  } catch (error) {
    complain(error as Error);
  }
}

function welcome(): void {
  keys = new Map();
  const name = make("input", { required: true, maxLength: 100, ariaLabel: "Your name" });
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    show(name.value, ask("state", { listener: name.value }));
  };
  const advice =
    "Put on headphones, and give your name. You may stop at any time, and go on later under the same name.";
  main.replaceChildren(
    make("p", {}, advice),
    make("form", { onsubmit }, name, " ", make("button", {}, "Start")),
    problem,
  );
  name.focus();
}

addEventListener("keydown", (event) => {
  const pressed = event.ctrlKey || event.metaKey || event.altKey ? undefined : keys.get(event.key.toLowerCase());
  if (pressed) event.preventDefault();
  pressed?.click();
});
const resumed = sessionStorage.getItem("listener");
welcome();
if (resumed) show(resumed, ask("state", { listener: resumed }));
