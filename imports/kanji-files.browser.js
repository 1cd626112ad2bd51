// A page serves kuromoji's dict folder beside itself, as kanji/.
export const loader = {
  async loadArrayBuffer(name) {
    const { body } = await fetch(`kanji/${name}`);
    return new Response(body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  },
};
