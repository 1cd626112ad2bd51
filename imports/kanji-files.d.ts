export const loader: { loadArrayBuffer(name: string): Promise<ArrayBufferLike> };
