import type { VoicedFrame } from "./frame.js";

/** One analysed recording on the frame grid. Frames outside it are silent. */
export interface Take {
  readonly frameCount: number;
  voicedFrame(frame: number): VoicedFrame | undefined;
  /** The same frame as a voice file holds it, if the take is from one. */
  storedFrame?(frame: number): Uint8Array | undefined;
  /** The hop of waveform that starts at the frame's centre, as a voice file holds it. Undefined is silence. */
  storedBlock?(frame: number): Uint8Array | undefined;
  isVoiced(frame: number): boolean;
  /** Whether what is not harmonic is kept as a waveform, as for unvoiced sound and bursts, or only as a spectrum. */
  isRecorded(frame: number): boolean;
  /** Whether the frame holds a burst or another sharp onset, which must be played once and whole. */
  isTransient(frame: number): boolean;
  /** Fills `grain` with the waveform around a recorded frame, not windowed. */
  readGrain(frame: number, grain: Float64Array): void;
}
