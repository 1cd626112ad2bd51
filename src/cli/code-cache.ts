// Loads the command's bundles, which are CommonJS, with V8's code cache. Node 20 has none for modules.
import { readCacheEntry, writeCacheEntry } from "../node/files/cache-entries.js";
import { userFolder } from "../node/files/user-folder.js";

// Importing one of Node's modules loads all that it can lead to, such as streams, and asking for it does not.
const fs = process.getBuiltinModule("node:fs");
const { join } = process.getBuiltinModule("node:path");
const { fileURLToPath } = process.getBuiltinModule("node:url");
const { Script } = process.getBuiltinModule("node:vm");
const { crc32 } = process.getBuiltinModule("node:zlib");
const requirePackage = process.getBuiltinModule("node:module").createRequire(import.meta.url);

const KEPT_DAYS = 30;
/** A cache holds only the functions that have run, so each command has its own. */
const PURPOSE = /^[a-z]+$/.exec(process.argv[2] ?? "")?.[0].slice(0, 12) ?? "none";

const folder = join(userFolder("cache"), "code");
const loaded = new Map<string, { exports: unknown }>();

const uncached = new Map<string, InstanceType<typeof Script>>();
process.once("exit", (status) => {
  if (status === 0) for (const [path, script] of uncached) writeCacheEntry(path, script.createCachedData(), KEPT_DAYS);
});

/** A script from a cache cannot use `import`, so the build gives the bundles these two names in its place. */
const MODULE_STAND_INS = "importPackage, importMeta";

/** The first `import` starts Node's loader of modules, which a usual render can do without. */
async function importPackage(name: string): Promise<unknown> {
  return name === "#dictionary" ? requirePackage(name) : import(name);
}

export function loadBundle<Exports>(name: string): Exports {
  const url = new URL(name, import.meta.url);
  const known = loaded.get(url.href);
  if (known) return known.exports as Exports;
  const [module, source] = [{ exports: {} }, fs.readFileSync(url)];
  loaded.set(url.href, module);
  const path = join(folder, [PURPOSE, process.version, process.arch, source.length, crc32(source)].join("-"));
  // V8 checks its version and flags, but would run bytes that are damaged.
  const cachedData = readCacheEntry(path);
  const script = new Script(
    `(function (module, exports, require, ${MODULE_STAND_INS}) {${source.toString("latin1")}\n})`,
    {
      filename: fileURLToPath(url),
      cachedData,
    },
  );
  if (!cachedData || script.cachedDataRejected) uncached.set(path, script);
  script.runInThisContext()(
    module,
    module.exports,
    (wanted: string) => (wanted.startsWith("./") ? loadBundle(wanted) : requirePackage(wanted)),
    importPackage,
    { url: url.href },
  );
  return module.exports as Exports;
}
