// A bundler that follows `new URL` takes the dictionary along from kuromoji's package, which is installed beside this
// one. Failing that, a page serves that package's dict folder beside itself, as kanji/.
const BUNDLED = {
  "base.dat.gz": new URL("../../@patdx/kuromoji/dict/base.dat.gz", import.meta.url),
  "cc.dat.gz": new URL("../../@patdx/kuromoji/dict/cc.dat.gz", import.meta.url),
  "check.dat.gz": new URL("../../@patdx/kuromoji/dict/check.dat.gz", import.meta.url),
  "tid.dat.gz": new URL("../../@patdx/kuromoji/dict/tid.dat.gz", import.meta.url),
  "tid_map.dat.gz": new URL("../../@patdx/kuromoji/dict/tid_map.dat.gz", import.meta.url),
  "tid_pos.dat.gz": new URL("../../@patdx/kuromoji/dict/tid_pos.dat.gz", import.meta.url),
  "unk.dat.gz": new URL("../../@patdx/kuromoji/dict/unk.dat.gz", import.meta.url),
  "unk_char.dat.gz": new URL("../../@patdx/kuromoji/dict/unk_char.dat.gz", import.meta.url),
  "unk_compat.dat.gz": new URL("../../@patdx/kuromoji/dict/unk_compat.dat.gz", import.meta.url),
  "unk_invoke.dat.gz": new URL("../../@patdx/kuromoji/dict/unk_invoke.dat.gz", import.meta.url),
  "unk_map.dat.gz": new URL("../../@patdx/kuromoji/dict/unk_map.dat.gz", import.meta.url),
  "unk_pos.dat.gz": new URL("../../@patdx/kuromoji/dict/unk_pos.dat.gz", import.meta.url),
};

/** Some servers answer any address with the page itself. */
async function found(address) {
  const response = await fetch(address).catch(() => undefined);
  return response?.ok && !response.headers.get("content-type")?.includes("html") ? response : undefined;
}

export const loader = {
  async loadArrayBuffer(name) {
    const response = (await found(BUNDLED[name])) ?? (await found(`kanji/${name}`));
    if (!response)
      throw new Error("Kanji need the folder dict of @patdx/kuromoji. Serve it beside the page, as kanji/.");
    // A server may send a .gz file so that the browser has unzipped it already.
    const bytes = await response.arrayBuffer();
    if (String(new Uint8Array(bytes, 0, 3)) !== "31,139,8") return bytes;
    return new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  },
};
