// Characters with several readings, where the word list of pinyin-pro, made for prose, goes wrong in songs.

const PRONOUN = "[我你他她它们咱谁]";
/** With these before or after it, 地 is the earth. */
const EARTH =
  "(?<=[大天土草原各此外异陆遍满落雪田圣基阵场在一这那片块扫倒坠随本当内林绿荒旱湿高山谷盆境余墓故旧两见之寸沙属领营禁绝宝腹实特蓦暗动立席拔到种耕跪]|目的|^)地|地(?=$|[上下方球面图板狱址点区带位步毯铁震理里久老底心道名主]|平线)";

/** Each pattern matches the character alone. Of those that match in one place, the last holds. */
const READINGS: readonly (readonly [string, string])[] = [
  ["地", "de0"],
  [EARTH, "di4"],
  [
    "(?<=\\1(.)|不停|不断|温柔|安静|自由|孤单|孤独|勇敢|用力|认真|努力|快乐|幸福|开心|伤心|[然般样情声]|小心)地(?=.)",
    "de0",
  ],
  ["(?<=.)得(?=.)", "de0"],
  [`(?<=^|${PRONOUN}|[能会想要才没未难获取赢求换心所自不])得(?=[到不以意了失知罪])|(?<=[获取赢难])得`, "de2"],
  [`(?<=^${PRONOUN}{1,2}|[还总就也都可非必])得(?![到不以意了失知罪])(?=.)`, "dei3"],
  ["还(?=[给钱债清乡愿]|[我你他她](?!们?[是在有要会能]))|(?<=[归偿退奉交生])还(?![是在有要会能没])|(?<=.)还$", "huan2"],
  ["(?<=.[不得])了|^了|(?<=[明未难终]|没完没)了(?![吗吧啊])|了(?=[解却结]|无[牵痕生])", "liao3"],
  ["(?<=[变觉记懂值获取赢]得|[说证聪]明)了", "le0"],
  ["(?<![很太好多么漫悠修细绵久天长])长(?=[大出满成高得在着了])|(?<=[成生滋增家校兄年])长(?![久长])", "zhang3"],
  ["(?<=.[不得])着|着(?=[急凉魔])", "zhao2"],
  ["(?<=[执沉衣附])着|(?<=为.)着(?=想)|^着(?=[陆落想])", "zhuo2"],
  ["(?<=[夺醒盲瞩炫耀]目)的|(?<![我你他她这那])的(?=确[定认])|的(?=士[兵气])", "de0"],
  ["朝(?=[阳霞露夕暮朝])|(?<=[今朝])朝", "zhao1"],
  [`教(?=${PRONOUN}|会${PRONOUN})`, "jiao1"],
  ["数(?=[着不一]|星星)|(?<=细)数", "shu3"],
  ["(?<![这那一各每某])种(?=[下在着花树])", "zhong4"],
  ["背(?=[着起负包])", "bei1"],
];

/** `usual` has a reading for each character of the clause, which is in simplified characters. */
export function asSongsReadThem(clause: string, usual: readonly string[]): string[] {
  const readings = [...usual];
  for (const [source, reading] of READINGS) {
    for (const { index } of clause.matchAll(new RegExp(source, "gu"))) {
      readings[[...clause.slice(0, index)].length] = reading;
    }
  }
  return readings;
}
