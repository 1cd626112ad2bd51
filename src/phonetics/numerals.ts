const ONES = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/);
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const GROUPS = [
  [1e9, "billion"],
  [1e6, "million"],
  [1000, "thousand"],
  [100, "hundred"],
] as const;
const ORDINALS: Readonly<Record<string, string>> = {
  one: "first",
  two: "second",
  three: "third",
  five: "fifth",
  eight: "eighth",
  nine: "ninth",
  twelve: "twelfth",
};
/** Longer numbers, and those that start with a zero, are read digit by digit. */
const ONE_NUMBER = /^(0|[1-9]\d{0,11})$/;

function cardinal(number: number): string[] {
  if (number < 20) return [ONES[number]];
  const [size, name] = GROUPS.find(([one]) => number >= one) ?? [10, ""];
  const head = name ? [...cardinal(Math.floor(number / size)), name] : [TENS[Math.floor(number / 10) - 2]];
  return number % size === 0 ? head : [...head, ...cardinal(number % size)];
}

/** The words of `21`, `1,000`, `3rd` or the year `1999`. */
export function englishNumber(written: string): string[] {
  const digits = written.replace(/\D/g, "");
  const number = Number(digits);
  if (!ONE_NUMBER.test(digits)) return [...digits].map((digit) => ONES[Number(digit)]);
  if (/^(1[1-9]|20)[1-9]\d$/.test(written)) return [...cardinal(Math.floor(number / 100)), ...cardinal(number % 100)];
  const words = cardinal(number);
  const last = words[words.length - 1];
  return /\d$/.test(written) ? words : [...words.slice(0, -1), ORDINALS[last] ?? `${last.replace(/y$/, "ie")}th`];
}

/** Digits as the characters that Japanese and Mandarin read numbers from. */
export function hanNumber(digits: string): string {
  const plain = (text: string): string => text.replace(/\d/g, (digit) => "零一二三四五六七八九"[Number(digit)]);
  if (!/^[1-9]\d{0,4}$/.test(digits)) return plain(digits);
  const places = [...digits].map((digit, i) => {
    const unit = ["", "十", "百", "千", "万"][digits.length - 1 - i];
    return digit === "0" ? "" : (digit === "1" && /[十百千]/.test(unit) ? "" : digit) + unit;
  });
  return plain(places.join(""));
}
