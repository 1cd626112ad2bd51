import { readFileSync } from "node:fs";

// Reading it takes a twentieth of the time that parsing it as a string would.
export const dictionaryText = readFileSync(new URL("../generated/dictionary.txt", import.meta.url), "latin1");
