// It loads the kernels and nothing else: no voice, and none of the code that plans.
import { workerData } from "node:worker_threads";
import { BATCH_PLAYER } from "../../synthesis/engine/batch-player.js";
import { BatchRings } from "./batch-rings.js";

const player = BATCH_PLAYER();
if (player) new BatchRings(workerData).serve(player);
