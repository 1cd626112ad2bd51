import type { VoicedFrame } from "./frame.js";

/** One analysed recording on the frame grid. Frames outside it are silent. */
export interface Take {
  readonly frameCount: number;
  voicedFrame(frame: number): VoicedFrame | undefined;
  /** The same frame as a voice file holds it, if the take is from one. */
  storedFrame?(frame: number): Uint8Array | undefined;
  /** Likewise for frames that lie within the take: a byte of flags for each, and then all their data, in pieces. */
  storedRun?(start: number, end: number): Uint8Array[];
  /** A quicker way to the stored form of a frame that is not yet stored, if there is one. The bytes may run on, and do not last. */
  encodedFrame?(frame: number): Uint8Array | undefined;
  isVoiced(frame: number): boolean;
  /** Whether what is not harmonic is kept as a waveform, as for unvoiced sound and bursts, or only as a spectrum. */
  isRecorded(frame: number): boolean;
  /** Whether the frame holds a burst or another sharp onset, which must be played once and whole. */
  isTransient(frame: number): boolean;
  /** Fills `grain` with the waveform around a recorded frame, not windowed. */
  readGrain(frame: number, grain: Float64Array): void;
}
