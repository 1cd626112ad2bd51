// The kanji dictionary lies in kuromoji's package, which only Node can read.
import { fileURLToPath } from "node:url";
import Loader from "@patdx/kuromoji/node";

export const loader = new Loader({
  dic_path: fileURLToPath(new URL("../dict", import.meta.resolve("@patdx/kuromoji"))),
});
