// Runs on the audio thread, and hands on the microphone's samples untouched.
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: unknown): void;

class Capture extends AudioWorkletProcessor {
  process([[samples]]: Float32Array[][]): boolean {
    if (samples) this.port.postMessage(samples);
    return true;
  }
}

registerProcessor("capture", Capture);

export {};
