const { readFileSync } = require("node:fs");
const { join } = require("node:path");

// Reading it takes a twentieth of the time that parsing it as a string would.
exports.dictionaryText = readFileSync(join(__dirname, "../generated/dictionary.txt"), "latin1");
