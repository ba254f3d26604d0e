// Measures rendered sound, in place of ears.

export function rms(samples: Float32Array, rate: number, from: number, to: number) {
  const part = samples.subarray(Math.round(from * rate), Math.round(to * rate));
  return Math.sqrt(part.reduce((sum, sample) => sum + sample * sample, 0) / part.length);
}

export const peak = (samples: Float32Array) =>
  samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);

export const decibels = (level: number) => 20 * Math.log10(level);

/** The amplitude at a note's frequency, under a Hann window. */
export function strength(
  samples: Float32Array,
  rate: number,
  midi: number,
  from: number,
  to: number,
) {
  const part = samples.subarray(Math.round(from * rate), Math.round(to * rate));
  const turn = (2 * Math.PI * 440 * 2 ** ((midi - 69) / 12)) / rate;
  let [real, imaginary] = [0, 0];
  part.forEach((sample, i) => {
    const windowed = sample * (1 - Math.cos((2 * Math.PI * i) / part.length));
    real += windowed * Math.cos(turn * i);
    imaginary += windowed * Math.sin(turn * i);
  });
  return (2 * Math.hypot(real, imaginary)) / part.length;
}

/** The strongest MIDI note between two times. */
export function pitchOf(samples: Float32Array, rate: number, from: number, to: number) {
  const strengths = Array.from({ length: 56 }, (_, n) => strength(samples, rate, 40 + n, from, to));
  return 40 + strengths.indexOf(Math.max(...strengths));
}

/** Writes down a tune that has half a second to a column, as a listener would. */
export function transcribe(samples: Float32Array, rate: number, steps: number) {
  return Array.from({ length: steps }, (_, step) => {
    const time = step / 2;
    const before = step === 0 ? 0 : rms(samples, rate, time - 0.06, time - 0.01);
    const struck = rms(samples, rate, time + 0.01, time + 0.06) > before * 1.2;
    return struck ? pitchOf(samples, rate, time + 0.1, time + 0.3) : null;
  });
}
