// A bank's zip or a .voice file that is dropped on the page.
import { built, tell } from "../app.js";
import { ask, askJson } from "../ask.js";
import { askUser } from "../overlays.js";

export async function installDropped(file: File): Promise<void> {
  tell(`Reading ${file.name}…`);
  const {
    name: offered,
    singer,
    credit,
    terms,
  } = await askJson<Record<string, string>>("offer", { name: file.name }, file);
  const given = await askUser({
    title: `Install ${singer}`,
    body: (
      <>
        <p>{credit || "It gives no credit."}</p>
        <pre>{terms || "It states no terms. Use a voice only as its singer allows."}</pre>
      </>
    ),
    fields: [{ label: "Name", value: offered }],
    buttons: ["Accept and install"],
  });
  try {
    if (!given) return;
    const name = given.values[0].trim();
    const warnings = await built("install", { name });
    tell([`${name} is installed. Choose it under Voice.`, ...warnings.slice(0, 3)].join(" "), warnings.length > 0);
  } finally {
    await ask("discard", {}, new Uint8Array());
  }
}
