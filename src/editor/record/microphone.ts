import { audio } from "../app.js";
import captureUrl from "./capture.ts?worker&url";

export interface Microphone {
  /** The last tenth of a second or so. */
  latest(): Float32Array;
  /** Records until the returned function is called. */
  record(): () => Float32Array;
  close(): void;
}

let loaded: Promise<void> | undefined;

export async function openMicrophone(): Promise<Microphone> {
  // Each of these would change the voice that the analysis is to learn.
  const untouched = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const stream = await navigator.mediaDevices.getUserMedia({ audio: untouched }).catch(() => {
    throw new Error("There is no microphone, or the browser may not use it. Allow it, and press Record.");
  });
  loaded ??= audio.audioWorklet.addModule(captureUrl);
  await Promise.all([loaded, audio.resume()]);
  const source = new MediaStreamAudioSourceNode(audio, { mediaStream: stream });
  const analyser = new AnalyserNode(audio, { fftSize: 4096 });
  const capture = new AudioWorkletNode(audio, "capture", {
    numberOfOutputs: 0,
    channelCount: 1,
    channelCountMode: "explicit",
  });
  source.connect(analyser);
  source.connect(capture);
  capture.port.onmessage = () => {};
  return {
    latest() {
      const samples = new Float32Array(analyser.fftSize);
      analyser.getFloatTimeDomainData(samples);
      return samples;
    },
    record() {
      const pieces: Float32Array[] = [];
      capture.port.onmessage = ({ data }) => pieces.push(data);
      return () => {
        capture.port.onmessage = () => {};
        const samples = new Float32Array(pieces.length * (pieces[0]?.length ?? 0));
        for (const [i, piece] of pieces.entries()) samples.set(piece, i * piece.length);
        return samples;
      };
    },
    close() {
      source.disconnect();
      for (const track of stream.getTracks()) track.stop();
    },
  };
}
