import fc from "fast-check";

fc.configureGlobal({ seed: 2001, numRuns: 60 });
