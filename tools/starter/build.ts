// Makes the starter voices in voices/, unless they are there and nothing that shapes them has changed.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildVoice } from "../../src/node/voices/build.js";
import { fliteLicence, installedFlite, portableFlite } from "./flite.js";
import { type Speaker, scriptLines, speakScript } from "./speak.js";

const SHAPING_FOLDERS = ["input", "dsp", "audio", "phonetics", "epr", "analysis", "bank", "builder"].map(
  (name) => `src/${name}`,
);
const STAMP = "voices/stamp";
const RECIPE = "voicedb/starter-voices.json";

const recipe = JSON.parse(readFileSync(RECIPE, "utf8")) as { script: string; voices: Speaker[] };
const scriptPath = join("voicedb", recipe.script);
const flite = installedFlite(recipe.voices.map(({ speaker }) => speaker)) ?? portableFlite();
const voicePath = ({ name }: Speaker): string => `voices/${name}.voice`;

function currentStamp(): string {
  const sources = [...SHAPING_FOLDERS, "kernels", "tools/starter"].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".ts"))
      .sort()
      .map((path) => join(folder, path)),
  );
  const hash = createHash("sha256").update(flite.version);
  for (const path of [...sources, RECIPE, scriptPath]) hash.update(readFileSync(path));
  return hash.digest("hex");
}

async function record(speaker: Speaker, folder: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, "character.txt"), `name=${speaker.name}\nauthor=${speaker.credit}\n`);
  const notice =
    "This voice is Flite's speech, modified: analysed, widened in band and given a singer's formant. Flite's terms:";
  writeFileSync(join(folder, "license.txt"), `${notice}\n${fliteLicence()}`);
  await speakScript(flite, scriptLines(readFileSync(scriptPath, "utf8")), speaker, folder);
}

const stamp = currentStamp();
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== stamp || !recipe.voices.map(voicePath).every(existsSync)) {
  console.error("Building the starter voices…");
  const scratch = mkdtempSync(join(tmpdir(), "cantilena-starter-"));
  try {
    mkdirSync("voices", { recursive: true });
    rmSync(STAMP, { force: true });
    await Promise.all(recipe.voices.map((speaker) => record(speaker, join(scratch, speaker.name))));
    for (const speaker of recipe.voices) {
      await buildVoice(join(scratch, speaker.name), voicePath(speaker), {
        extendBand: true,
        singersFormant: true,
        onWarning: console.error,
      });
    }
    writeFileSync(STAMP, stamp);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
