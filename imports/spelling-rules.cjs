// phonemize's ES module does not load under Node. Its CommonJS one loads both there and in bundlers.
exports.toIPA = require("phonemize").toIPA;
