import { InputError } from "../../../input/errors.js";
import { LIMITS } from "../../../input/limits.js";
import { writtenNumber } from "../../../input/text.js";
import { descendantsOf, type XmlElement } from "../../../input/xml.js";

/** What a bar says about the way through the piece. */
export interface Signs {
  readonly opensRepeat: boolean;
  /** How often the passage that it closes is played, where the file says. */
  readonly closesRepeat?: { readonly times?: number };
  /** The passes that it is played on, if it lies in an ending. */
  readonly endings?: readonly number[];
  readonly segno: boolean;
  readonly coda: boolean;
  readonly toCoda: boolean;
  readonly fine: boolean;
  readonly jump?: "capo" | "segno";
}

export interface Visit {
  readonly bar: number;
  /** Counted from 0: which time through its passage this is. */
  readonly pass: number;
}

function endingNumbers(text: string): number[] {
  return [...text.matchAll(/(\d{1,2})(?:\s*[-–]\s*(\d{1,2}))?/g)].flatMap(([, from, to = from]) =>
    Array.from({ length: Number(to) - Number(from) + 1 }, (_, i) => Number(from) + i),
  );
}

/** Each bar is given as its elements in all parts, since a sign may be written in only one. */
export function signsOf(bars: readonly (readonly XmlElement[])[]): Signs[] {
  let ending: number[] | undefined;
  let opensNext = false;
  return bars.map((elements) => {
    const all = (name: string): XmlElement[] => elements.flatMap((element) => descendantsOf(element, name));
    const [sounds, words, brackets] = [all("sound"), all("words"), all("ending")];
    const sound = (name: string): boolean => sounds.some(({ attributes }) => (attributes[name] ?? "no") !== "no");
    const says = (pattern: RegExp): boolean => words.some(({ text }) => pattern.test(text.trim()));
    const forward = all("barline").filter(
      (line) => descendantsOf(line, "repeat")[0]?.attributes.direction === "forward",
    );
    const backward = all("repeat").find(({ attributes }) => attributes.direction === "backward");
    const opensRepeat = opensNext || forward.some(({ attributes }) => attributes.location !== "right");
    opensNext = forward.some(({ attributes }) => attributes.location === "right");
    const start = brackets.find(({ attributes }) => attributes.type === "start");
    if (start) ending = endingNumbers(start.attributes.number?.trim() || start.text);
    const endings = ending?.length ? ending : undefined;
    if (backward || brackets.some(({ attributes }) => attributes.type !== "start")) ending = undefined;
    const toCoda = sound("tocoda") || says(/^(to|al|alla) coda/i);
    const fromSegno = sound("dalsegno") || says(/^(D\.\s*S\b|dal segno)/i);
    const fromStart = sound("dacapo") || says(/^(D\.\s*C\b|da capo)/i);
    const jump = fromSegno ? "segno" : fromStart ? "capo" : undefined;
    return {
      opensRepeat,
      closesRepeat: backward && { times: writtenNumber(backward.attributes.times) },
      endings,
      segno: !jump && (sound("segno") || all("segno").length > 0),
      coda: !toCoda && !jump && (sound("coda") || all("coda").length > 0 || says(/^coda$/i)),
      toCoda,
      fine: sound("fine") || says(/^fine\.?$/i),
      jump,
    };
  });
}

/** The highest number among the endings that lie next to each other, for each bar in one. */
function lastEndings(signs: readonly Signs[]): number[] {
  const highest = signs.map(({ endings = [] }) => Math.max(0, ...endings));
  for (let i = signs.length - 2; i >= 0; i--)
    if (highest[i] > 0 && !signs[i + 1].opensRepeat) highest[i] = Math.max(highest[i], highest[i + 1]);
  return highest;
}

/** The bars in the order that they are played. After a D.C. or D.S., repeats are not taken again. */
export function unroll(signs: readonly Signs[], fileName: string): Visit[] {
  const visits: Visit[] = [];
  const [timesPlayed, lastEnding] = [signs.map(() => 0), lastEndings(signs)];
  const jumped = new Set<number>();
  let [bar, start, pass, steps] = [0, 0, 1, 0];
  /** The bar of the jump that is being played out. */
  let jumpBar = -1;
  while (bar < signs.length) {
    if (++steps > LIMITS.scoreNotes)
      throw new InputError(`${fileName}: the repeats unroll to more than ${LIMITS.scoreNotes} bars.`);
    const { opensRepeat, closesRepeat, endings, toCoda, coda, fine, jump } = signs[bar];
    const returning = bar <= jumpBar;
    if (bar !== start && (opensRepeat || (!endings && signs[bar - 1]?.endings))) [start, pass] = [bar, 1];
    if (endings && !endings.includes(returning ? lastEnding[bar] : pass)) {
      bar++;
      continue;
    }
    // Of two coda signs, the first is the way out and the second the way in.
    const leaves = returning && (toCoda || coda);
    const codaBar = leaves ? signs.findIndex((one, i) => one.coda && i > jumpBar) : -1;
    visits.push({ bar, pass: endings && !returning ? pass - 1 : timesPlayed[bar] });
    timesPlayed[bar]++;
    const times = endings ? Math.max(lastEnding[bar], pass + 1) : (closesRepeat?.times ?? 2);
    if (returning && fine) break;
    if (codaBar >= 0) [bar, start, pass] = [codaBar, codaBar, 1];
    else if (closesRepeat && !returning && pass < times) [bar, pass] = [start, pass + 1];
    else if (jump && !jumped.has(bar)) {
      jumped.add(bar);
      jumpBar = bar;
      bar =
        jump === "segno"
          ? Math.max(
              0,
              signs.findLastIndex((one, i) => one.segno && i <= jumpBar),
            )
          : 0;
    } else {
      bar++;
      if (closesRepeat && (!endings || returning)) [start, pass] = [bar, 1];
    }
  }
  return visits;
}
