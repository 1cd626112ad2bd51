// Known signals and plain measurements for tests. They share no code with the product's analysis.
export const RATE = 44100;

export const db = (amplitude) => 20 * Math.log10(amplitude);
export const cents = (hz, referenceHz) => 1200 * Math.log2(hz / referenceHz);
export const span = (samples, fromSec, toSec) => samples.subarray(Math.round(fromSec * RATE), Math.round(toSec * RATE));
export const rms = (samples) => Math.sqrt(samples.reduce((sum, x) => sum + x * x, 0) / samples.length);
export const peak = (samples) => samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
export const added = (a, b) => a.map((x, i) => x + (b[i] ?? 0));

export function joined(...parts) {
  const out = new Float32Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => {
    out.set(part, at);
    return at + part.length;
  }, 0);
  return out;
}

export const silence = (sec) => new Float32Array(Math.round(sec * RATE));

export function sine(hz, sec, amplitude = 0.5, rate = RATE) {
  return Float32Array.from(
    { length: Math.round(sec * rate) },
    (_, i) => amplitude * Math.sin((2 * Math.PI * hz * i) / rate),
  );
}

export function noise(sec, level, seed = 1) {
  let state = seed * 7919 + 13;
  return silence(sec).map(() => {
    state = (state * 48271) % 2147483647;
    return (state / 2147483647 - 0.5) * Math.sqrt(12) * level;
  });
}

/** Harmonics of `f0` (Hz, or a function of time), each with the [amplitude, phase] that `shape` gives its frequency. */
export function tone(f0, sec, shape = (_hz, k) => [0.2 / k, 0], topHz = 8000) {
  let phase = 0;
  return silence(sec).map((_, i) => {
    const hz = typeof f0 === "number" ? f0 : f0(i / RATE);
    let value = 0;
    for (let k = 1; k * hz < topHz; k++) {
      const [amplitude, offset] = shape(k * hz, k);
      value += amplitude * Math.cos(k * phase + offset);
    }
    phase += (2 * Math.PI * hz) / RATE;
    return value;
  });
}

/** A source falling 6 dB an octave through a cascade of formants, the higher ones spaced as in a plain tube. */
export function vowelShape(formantsHz, gain = 0.03) {
  const all = [...formantsHz, 3500, 4500, 5500, 6500, 7500, 8500, 9500, 10500];
  const known = new Map();
  return (hz) => {
    if (known.has(hz)) return known.get(hz);
    let [amplitude, phase] = [(gain * 200) / hz, 0];
    for (const formantHz of all) {
      const [re, im] = [formantHz ** 2 - hz ** 2, hz * (50 + 0.04 * formantHz)];
      amplitude *= formantHz ** 2 / Math.hypot(re, im);
      phase -= Math.atan2(im, re);
    }
    if (known.size < 1000) known.set(hz, [amplitude, phase]);
    return [amplitude, phase];
  };
}

/** The amplitude of the sinusoid at `hz`, under a Hann window over all the samples. */
export function amplitudeAt(samples, hz, rate = RATE) {
  let [re, im] = [0, 0];
  samples.forEach((x, i) => {
    const windowed = x * Math.sin((Math.PI * i) / samples.length) ** 2;
    re += windowed * Math.cos((2 * Math.PI * hz * i) / rate);
    im += windowed * Math.sin((2 * Math.PI * hz * i) / rate);
  });
  return (4 * Math.hypot(re, im)) / samples.length;
}

/** The level in dB of 40 frequencies spread over a band. */
export function bandDb(samples, lowHz, highHz) {
  return db(rms(Array.from({ length: 40 }, (_, i) => amplitudeAt(samples, lowHz + ((highHz - lowHz) * i) / 39))));
}

/** F0 by autocorrelation: the shortest period, from 60 to 1400 Hz, that repeats nearly as well as the best. */
export function measureF0(samples) {
  const longest = Math.ceil(RATE / 60);
  const autocorrelation = Array.from({ length: longest + 2 }, (_, lag) => {
    let [cross, energy] = [0, 1e-20];
    for (let i = 0; i + lag < samples.length; i++) {
      cross += samples[i] * samples[i + lag];
      energy += samples[i] ** 2 + samples[i + lag] ** 2;
    }
    return (2 * cross) / energy;
  });
  const isPeak = (lag) =>
    lag > 30 && autocorrelation[lag] > autocorrelation[lag - 1] && autocorrelation[lag] >= autocorrelation[lag + 1];
  const best = Math.max(...autocorrelation.filter((_, lag) => isPeak(lag)));
  const first = autocorrelation.findIndex((value, at) => isPeak(at) && value > 0.95 * best);
  // A high formant puts ripples on the peak of the period.
  const lag = autocorrelation.indexOf(Math.max(...autocorrelation.slice(first, Math.ceil(1.1 * first))), first);
  const [before, here, after] = autocorrelation.slice(lag - 1, lag + 2);
  return RATE / (lag + (0.5 * (before - after)) / (before - 2 * here + after));
}
