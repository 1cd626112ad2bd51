import { execFileSync } from "node:child_process";

/** Tests run what the build writes, so it is brought up to date before each run, and each rerun in watch mode. */
export default function compile(project) {
  const build = () => {
    for (const words of [["node_modules/typescript/bin/tsc", "-p", "tools/build"], ["build/tools/build/main.js"]])
      execFileSync(process.execPath, words, { stdio: "inherit" });
  };
  build();
  project.onTestsRerun(build);
}
