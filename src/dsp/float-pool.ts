const SLAB_FLOATS = 16384;

/** Gives arrays of zeros that share their memory. An array of its own for each frame would cost more than the work in it. */
export function floatPool(): (length: number) => Float32Array {
  let [slab, used] = [new ArrayBuffer(0), 0];
  return (length) => {
    if (4 * (used + length) > slab.byteLength) [slab, used] = [new ArrayBuffer(4 * Math.max(length, SLAB_FLOATS)), 0];
    used += length;
    return new Float32Array(slab, 4 * (used - length), length);
  };
}
