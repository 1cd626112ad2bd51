import { InputError } from "../../../input/errors.js";
import { LIMITS } from "../../../input/limits.js";
import { writtenNumber } from "../../../input/text.js";
import { descendantsOf, type XmlElement } from "../../../input/xml.js";
import { timesOf } from "./directions.js";

/** What a bar says about the way through the piece. */
export interface Signs {
  readonly opensRepeat: boolean;
  /** How often the passage that it closes is played, where the file says. */
  readonly closesRepeat?: { readonly times?: number; readonly afterJump: boolean };
  /** The passes that it is played on, if it lies in an ending. */
  readonly endings?: readonly number[];
  readonly opensEnding: boolean;
  /** The times through the bar, from 1, on which its jump, To Coda or Fine is taken, if the file says. */
  readonly times?: readonly number[];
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
  /** Counted from 1: which time through the bar itself. */
  readonly time: number;
}

function endingNumbers(text: string): number[] {
  return [...text.matchAll(/(\d{1,2})(?:\s*[-–]\s*(\d{1,2}))?/g)].flatMap(([, from, to = from]) =>
    Array.from({ length: Number(to) - Number(from) + 1 }, (_, i) => Number(from) + i),
  );
}

/** A bracket is often drawn over the first bars of its ending alone. The ending goes on to where the music turns back. */
function withWholeEndings(signs: Signs[]): Signs[] {
  const turns = ({ closesRepeat, jump }: Signs): boolean => !!(closesRepeat ?? jump);
  for (let i = 1; i < signs.length; i++) {
    const { endings } = signs[i - 1];
    if (!endings || signs[i].endings || turns(signs[i - 1])) continue;
    let last = i;
    while (last < signs.length && !turns(signs[last]) && !signs[last].endings && !signs[last].opensRepeat) last++;
    const [end, after] = [signs[last], signs[last + 1]?.endings];
    const leadsOn = after ? Math.min(...after) > Math.min(...endings) : endings.includes(1) && !!end?.closesRepeat;
    if (end && turns(end) && !end.endings && !end.opensRepeat && leadsOn)
      for (; i <= last; i++) signs[i] = { ...signs[i], endings };
  }
  return signs;
}

/** Each bar is given as its elements in all parts, since a sign may be written in only one. */
export function signsOf(bars: readonly (readonly XmlElement[])[]): Signs[] {
  let ending: number[] | undefined;
  let opensNext = false;
  const signs = bars.map((elements): Signs => {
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
      closesRepeat: backward && {
        times: writtenNumber(backward.attributes.times),
        afterJump: backward.attributes["after-jump"] === "yes",
      },
      opensEnding: !!start && !!endings,
      times: timesOf(
        sounds.find(({ attributes }) => ["tocoda", "dalsegno", "dacapo", "fine"].some((name) => attributes[name])),
      ),
      endings,
      segno: !jump && (sound("segno") || all("segno").length > 0),
      coda: !toCoda && !jump && (sound("coda") || all("coda").length > 0 || says(/^coda$/i)),
      toCoda,
      fine: sound("fine") || says(/^fine\.?$/i),
      jump,
    };
  });
  return withWholeEndings(signs);
}

/** Endings that lie next to each other. */
interface EndingGroup {
  /** How many passes they provide for. After a last ending that repeats, one more skips them all. */
  passes: number;
  arrivals: number;
}

/** The group of each bar that is in one. Brackets that lack a first ending mark no choice. */
function endingGroups(signs: readonly Signs[]): (EndingGroup | undefined)[] {
  const groups: (EndingGroup | undefined)[] = [];
  signs.forEach(({ endings, opensEnding, opensRepeat, closesRepeat }, i) => {
    const isNew =
      !groups[i - 1] || opensRepeat || (opensEnding && endings?.includes(1) && !signs[i - 1].endings?.includes(1));
    const group = !endings
      ? undefined
      : !isNew
        ? groups[i - 1]
        : endings.includes(1)
          ? { passes: 0, arrivals: 0 }
          : undefined;
    if (group && endings)
      group.passes = Math.max(group.passes, ...endings.map((pass) => pass + Number(!!closesRepeat)));
    groups.push(group);
  });
  return groups;
}

/** The bars in the order that they are played. After a D.C. or D.S., repeats are taken again only if they say so. */
export function unroll(signs: readonly Signs[], fileName: string): Visit[] {
  const visits: Visit[] = [];
  const [timesPlayed, groups, jumped] = [signs.map(() => 0), endingGroups(signs), new Set<number>()];
  let [bar, start, pass, steps] = [0, 0, 1, 0];
  /** The bar of the jump that is being played out. */
  let jumpBar = -1;
  const repeatsAgain = (group: EndingGroup): boolean =>
    signs.some((one, i) => groups[i] === group && one.closesRepeat?.afterJump);
  while (bar < signs.length) {
    if (++steps > LIMITS.scoreNotes)
      throw new InputError(`${fileName}: the repeats unroll to more than ${LIMITS.scoreNotes} bars.`);
    const { opensRepeat, closesRepeat, endings = [], toCoda, coda, fine, jump, times } = signs[bar];
    const [returning, group] = [bar <= jumpBar, groups[bar]];
    if (bar !== start && (opensRepeat || (!group && groups[bar - 1]))) [start, pass] = [bar, 1];
    if (group && groups[bar - 1] !== group) {
      const cycles = ++group.arrivals <= group.passes || !returning || repeatsAgain(group);
      pass = cycles ? 1 + ((group.arrivals - 1) % group.passes) : group.passes;
    }
    if (group && !endings.includes(pass)) {
      bar++;
      continue;
    }
    const time = ++timesPlayed[bar];
    visits.push({ bar, time, pass: group ? group.arrivals - 1 : time - 1 });
    const isDue = times ? times.includes(time) : returning;
    if (fine && isDue) break;
    // Of two coda signs, the first is the way out and the second the way in.
    const codaBar =
      isDue && (toCoda || coda) ? signs.findIndex((one, i) => one.coda && i > Math.max(bar, jumpBar)) : -1;
    // An ending that is not the last leads back, whatever it ends with.
    const turnsBack = group && pass < group.passes && (groups[bar + 1] !== group || signs[bar + 1].opensEnding);
    const repeats = group
      ? turnsBack && (closesRepeat || !jump)
      : closesRepeat && (!returning || closesRepeat.afterJump) && pass < (closesRepeat.times ?? 2);
    if (codaBar >= 0) [bar, start, pass] = [codaBar, codaBar, 1];
    else if (repeats) [bar, pass] = [start, pass + 1];
    else if (jump && (turnsBack || (times ? times.includes(time) : !jumped.has(bar)))) {
      jumped.add(bar);
      jumpBar = bar;
      bar =
        jump === "segno"
          ? Math.max(
              0,
              signs.findLastIndex((one, i) => one.segno && i <= jumpBar),
            )
          : 0;
      [start, pass] = [bar, 1];
    } else {
      bar++;
      if (closesRepeat && !group) [start, pass] = [bar, 1];
    }
  }
  return visits;
}
