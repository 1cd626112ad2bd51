import type { Audio } from "../../audio/read-audio.js";

export interface Microphone {
  /** The last tenth of a second or so. */
  latest(): Audio;
  /** Records until the returned function is called. */
  record(): () => Audio;
  close(): void;
}

export async function openMicrophone(deviceId?: string): Promise<Microphone> {
  // Each of these would change the voice that the analysis is to learn.
  const untouched = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const stream = await navigator.mediaDevices.getUserMedia({ audio: { ...untouched, deviceId } }).catch(() => {
    throw new Error("There is no microphone, or the browser may not use it. Allow it, and press Record.");
  });
  // Older Firefox refuses a microphone unless the context has the device's own rate, which is its default.
  const audio = new AudioContext();
  const rateHz = audio.sampleRate;
  await Promise.all([audio.audioWorklet.addModule("capture.js"), audio.resume()]);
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
      return { samples, rateHz };
    },
    record() {
      const pieces: Float32Array[] = [];
      capture.port.onmessage = ({ data }) => pieces.push(data);
      return () => {
        capture.port.onmessage = () => {};
        const samples = new Float32Array(pieces.length * (pieces[0]?.length ?? 0));
        for (const [i, piece] of pieces.entries()) samples.set(piece, i * piece.length);
        return { samples, rateHz };
      };
    },
    close() {
      audio.close();
      for (const track of stream.getTracks()) track.stop();
    },
  };
}
