import { XMLParser, XMLValidator } from "fast-xml-parser";
import { InputError } from "./errors.js";
import { LIMITS } from "./limits.js";
import { decodeText, writtenNumber } from "./text.js";

export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** Its own text, untrimmed. */
  readonly text: string;
}

type Parsed = Record<string, Parsed[] | string | Record<string, string>>;

const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " }));

/** Only characters are expanded. An entity that the document declares stays as written. */
function unescaped(text: string): string {
  return text.replace(/&(#?\w{1,8});/g, (written, name: string) => {
    const code = name.startsWith("#") ? Number(name.replace("#", "0")) : Number.NaN;
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? written);
  });
}

function toElement(name: string, content: readonly Parsed[], written: Record<string, string> = {}): XmlElement {
  const children: XmlElement[] = [];
  let text = "";
  for (const node of content) {
    const key = Object.keys(node).find((one) => one !== ":@") ?? "#text";
    if (key === "#text") text += unescaped(String(node[key] ?? ""));
    else if (key === "#cdata") text += (node[key] as Parsed[])[0]?.["#text"] ?? "";
    else children.push(toElement(key, node[key] as Parsed[], node[":@"] as Record<string, string>));
  }
  const attributes = Object.fromEntries(Object.entries(written).map(([key, value]) => [key, unescaped(value)]));
  return { name, attributes, children, text };
}

/** Blanks the XML declaration and the document type, so that nothing in them is expanded or fetched. */
function withoutProlog(text: string): string {
  const blank = (part: string): string => part.replace(/[^\n]/g, "");
  return text.replace(/^\s*<\?xml[^>]*>/, blank).replace(/<!DOCTYPE[^[>]*(\[[^\]]*\]\s*)?>/, blank);
}

/** The root element of a document in any encoding. */
export function parseXml(bytes: Uint8Array, fileName: string): XmlElement {
  const declared = /encoding\s*=\s*["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  const text = withoutProlog(decodeText(bytes, declared));
  const damaged = (place: string, cause: string): InputError =>
    new InputError(`${place}: the XML is cut short or damaged (${cause.slice(0, 100)}). Export it again.`);
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw damaged(`${fileName}:${verdict.err.line}`, verdict.err.msg);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    cdataPropName: "#cdata",
    ignorePiTags: true,
    parseTagValue: false,
    processEntities: false,
    removeNSPrefix: true,
    trimValues: false,
    maxNestedTags: LIMITS.nesting,
  });
  let root: XmlElement | undefined;
  try {
    [root] = toElement("", parser.parse(text)).children;
  } catch (error) {
    throw damaged(fileName, (error as Error).message);
  }
  if (!root) throw damaged(fileName, "it has no element");
  return root;
}

/** The children with any of the names. */
export function childrenOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return element?.children.filter(({ name }) => names.includes(name)) ?? [];
}

export function childOf(element: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  return element?.children.find(({ name }) => names.includes(name));
}

export function descendantsOf(element: XmlElement, name: string): XmlElement[] {
  return element.children.flatMap((child) => (child.name === name ? [child] : descendantsOf(child, name)));
}

export function textIn(element: XmlElement | undefined, ...names: string[]): string | undefined {
  return childOf(element, ...names)?.text.trim();
}

export function numberIn(element: XmlElement | undefined, ...names: string[]): number | undefined {
  return writtenNumber(textIn(element, ...names));
}
