// The speech model Kokoro, with its graph opened so that it speaks on a monotone and draws its vowels out.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";

export const KOKORO_RATE_HZ = 24000;
export const KOKORO_FRAME_SEC = 0.025;

/** One sign of the model's alphabet. Its length is the model's own, times `scale`, plus `extraFrames`. */
export interface Token {
  readonly sign: string;
  readonly scale: number;
  readonly extraFrames: number;
}

export interface Utterance {
  readonly samples: Float32Array;
  /** Where the model starts each token. */
  readonly startsSec: readonly number[];
}

export type Kokoro = (tokens: readonly Token[], speaker: string, f0Hz: number) => Promise<Utterance>;

// What is used of onnx-proto and onnxruntime-node, which the main install lacks.
interface GraphNode {
  readonly name?: string;
  readonly opType: string;
  readonly input: string[];
  readonly output: string[];
}
interface Model {
  readonly graph: { node: GraphNode[]; input: object[]; output: object[] };
}
interface Protobuf {
  onnx: { ModelProto: { decode(bytes: Uint8Array): Model; encode(model: Model): { finish(): Uint8Array } } };
}
interface Session {
  run(feeds: Record<string, object>): Promise<Record<string, { data: Float32Array }>>;
}
interface Runtime {
  InferenceSession: { create(model: Uint8Array): Promise<Session> };
  Tensor: new (type: string, data: Float32Array | BigInt64Array, dimensions: number[]) => object;
}

const REPOSITORY = "https://huggingface.co/onnx-community/Kokoro-82M-v1.0-ONNX/resolve/main";
export const WORK_FOLDER = "build/starter";
const STYLE_FLOATS = 256;
/** The model's F0 falls to about 0 Hz where it means no voicing. */
const LOWEST_VOICED_HZ = 40;
const fromRuntime = createRequire(resolve("tools/starter/runtime/package.json"));

async function downloaded(path: string): Promise<Buffer> {
  const local = join(WORK_FOLDER, path);
  if (!existsSync(local)) {
    const response = await fetch(`${REPOSITORY}/${path}`);
    if (!response.ok) throw new Error(`${response.url}: ${response.status} ${response.statusText}`);
    mkdirSync(dirname(local), { recursive: true });
    writeFileSync(local, Buffer.from(await response.arrayBuffer()));
  }
  return readFileSync(local);
}

/** Puts `steps` between a node and all that read it. The first reads the node's output as `own`; the last takes its place. */
function splice({ graph }: Model, name: string, own: string, steps: readonly (readonly string[])[]): string {
  const at = graph.node.findIndex((node) => node.name === name);
  if (at < 0) throw new Error(`The model has no node ${name}.`);
  const [original] = graph.node[at].output.splice(0, 1, own);
  const nodes = steps.map(([opType, ...input], i) => ({
    opType,
    input,
    output: [i === steps.length - 1 ? original : `${own}${i}`],
  }));
  graph.node.splice(at + 1, 0, ...nodes);
  return original;
}

function opened(bytes: Uint8Array): { bytes: Uint8Array; lengths: string } {
  const { ModelProto } = (fromRuntime("onnx-proto") as Protobuf).onnx;
  const model = ModelProto.decode(bytes);
  const floats = (name: string): object => ({ name, type: { tensorType: { elemType: 1 } } });
  const lengths = splice(model, "/encoder/Clip", "frames", [
    ["Mul", "frames", "scales"],
    ["Add", "frames0", "extraFrames"],
    ["Round", "frames1"],
  ]);
  splice(model, "/encoder/F0_proj/Conv", "hz", [
    ["Greater", "hz", "lowestHz"],
    ["Where", "hz0", "f0Hz", "hz"],
  ]);
  model.graph.input.push(...["scales", "extraFrames", "lowestHz", "f0Hz"].map(floats));
  model.graph.output.push(floats(lengths));
  return { bytes: ModelProto.encode(model).finish(), lengths };
}

/** A speaker has a style for each length of input. */
function styleOf(speaker: string, length: number): Float32Array {
  const bytes = readFileSync(join(dirname(fromRuntime.resolve("kokoro-js")), "../voices", `${speaker}.bin`));
  return new Float32Array(new Uint8Array(bytes).buffer, 4 * STYLE_FLOATS * length, STYLE_FLOATS).slice();
}

/** Each utterance is kept on disk, so making the voices again after a change to the builder takes no speaking. */
export async function loadKokoro(): Promise<Kokoro> {
  const ids: Record<string, number> = JSON.parse((await downloaded("tokenizer.json")).toString()).model.vocab;
  const { InferenceSession, Tensor } = fromRuntime("onnxruntime-node") as Runtime;
  const tensor = (values: ArrayLike<number>, dimensions = [1, values.length]): object =>
    new Tensor("float32", Float32Array.from(values), dimensions);
  const start = async (): Promise<{ session: Session; lengths: string }> => {
    const { bytes, lengths } = opened(await downloaded("onnx/model.onnx"));
    return { session: await InferenceSession.create(bytes), lengths };
  };
  let started: ReturnType<typeof start> | undefined;
  mkdirSync(join(WORK_FOLDER, "spoken"), { recursive: true });
  return async (tokens, speaker, f0Hz) => {
    const digest = createHash("sha256").update(JSON.stringify([tokens, speaker, f0Hz]));
    const path = join(WORK_FOLDER, "spoken", digest.digest("hex").slice(0, 24));
    if (!existsSync(path)) {
      started ??= start();
      const { session, lengths } = await started;
      const numbers = BigInt64Array.from(tokens, ({ sign }) => BigInt(ids[sign]));
      const result = await session.run({
        input_ids: new Tensor("int64", numbers, [1, tokens.length]),
        style: tensor(styleOf(speaker, tokens.length - 2)),
        speed: tensor([1], [1]),
        scales: tensor(tokens.map(({ scale }) => scale)),
        extraFrames: tensor(tokens.map(({ extraFrames }) => extraFrames)),
        lowestHz: tensor([LOWEST_VOICED_HZ]),
        f0Hz: tensor([f0Hz]),
      });
      writeFileSync(path, Float32Array.from([...result[lengths].data, ...result.waveform.data]));
    }
    const values = new Float32Array(new Uint8Array(readFileSync(path)).buffer);
    const startsSec = tokens.map((_, i) => KOKORO_FRAME_SEC * values.subarray(0, i).reduce((a, b) => a + b, 0));
    return { samples: values.slice(tokens.length), startsSec };
  };
}
