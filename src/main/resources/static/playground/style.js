// Colours and number formats. The hues are Okabe and Ito's, which colour-blind readers can tell apart.

export const COLOURS = {
  blue: '#0072b2', vermilion: '#d55e00', green: '#009e73', purple: '#cc79a7',
  orange: '#e69f00', sky: '#56b4e9', dark: '#222b38',
};

/** The look of the nth of several lines. When the hues run out, dashes tell them apart. */
export function series(index) {
  const hues = Object.values(COLOURS);
  return { color: hues[index % hues.length], dashArray: [null, '7 6', '1 6'][Math.floor(index / hues.length) % 3] };
}

export const rounded = (value, digits = 3) => Number(value.toFixed(digits));

export const metres = (value) => `${value.toFixed(value < 10 ? 3 : 2)} m`;

export function duration(micros) {
  if (micros < 1e3) return `${Math.round(micros)} µs`;
  return micros < 1e6 ? `${Number((micros / 1e3).toPrecision(3))} ms` : `${(micros / 1e6).toFixed(2)} s`;
}
