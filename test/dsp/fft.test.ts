import fc from "fast-check";
import { expect, test } from "vitest";
import { realFft } from "../../src/dsp/fft.js";
import { withoutSimd } from "../../src/dsp/simd.js";
import { noise } from "../support/signals.js";

// The kernels work in single precision, which has seven digits, and the reference in double.
test.each([
  ["the kernels", realFft, 1e-6],
  ["the reference", (size) => withoutSimd(() => realFft(size)), 1e-12],
])("through %s the transform equals the defining sum, and the inverse undoes it", (_, fftOf, error) => {
  fc.assert(
    fc.property(fc.constantFrom(8, 16, 64, 512), fc.integer({ min: 1, max: 999 }), fc.nat(), (size, seed, pick) => {
      const signal = Float64Array.from(noise(0.02, 1, seed).subarray(0, size));
      const [spectrum, back] = [new Float64Array(size + 2), new Float64Array(size)];
      fftOf(size).forward(signal, spectrum);
      const bin = pick % (size / 2 + 1);
      const along = (wave) => signal.reduce((sum, x, i) => sum + x * wave((-2 * Math.PI * bin * i) / size), 0);
      expect(Math.abs(spectrum[2 * bin] - along(Math.cos))).toBeLessThan(error * size);
      expect(Math.abs(spectrum[2 * bin + 1] - along(Math.sin))).toBeLessThan(error * size);
      fftOf(size).inverse(spectrum, back);
      expect(Math.max(...back.map((x, i) => Math.abs(x - signal[i])))).toBeLessThan(2 * error);
    }),
  );
});

test("a short signal is refused", () => {
  expect(() => realFft(16).forward(new Float64Array(8), new Float64Array(18))).toThrow(/given 8 samples/);
});
