import { execFileSync } from "node:child_process";

/** The tests import the compiled library, which must not be older than its source. */
export default function compile() {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: "inherit" });
}
