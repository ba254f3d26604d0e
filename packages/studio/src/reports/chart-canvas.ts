// The only module that imports the charting library.
import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from 'chart.js';

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip);

/** Names may take about two fifths of the chart's width. */
const PIXELS_A_LETTER = 17;

export interface Bar {
  label: string;
  value: number;
  isLow: boolean;
}

export interface Bars {
  bars: Bar[];
  /** Shares lie on their side and end at 100%. Counts stand. */
  unit: 'share' | 'count';
  format(value: number): string;
}

export type Palette = Record<'good' | 'low' | 'text' | 'line' | 'font', string>;

const shorten = (label: string, letters: number): string =>
  label.length > letters ? `${label.slice(0, letters - 1)}…` : label;

export function drawBars(
  canvas: HTMLCanvasElement,
  { bars, unit, format }: Bars,
  palette: Palette,
): Chart {
  const isShare = unit === 'share';
  const ticks = { color: palette.text, font: { family: palette.font } };
  const names = {
    grid: { display: false },
    border: { color: palette.line },
    ticks: {
      ...ticks,
      autoSkip: false,
      callback: (_: unknown, at: number) =>
        shorten(bars[at]!.label, Math.floor(canvas.clientWidth / PIXELS_A_LETTER)),
    },
  };
  const values = {
    min: 0,
    max: isShare ? 1 : undefined,
    grid: { color: palette.line },
    border: { display: false },
    ticks: {
      ...ticks,
      maxTicksLimit: 6,
      precision: isShare ? undefined : 0,
      callback: (value: string | number) => format(Number(value)),
    },
  };
  return new Chart(canvas, {
    type: 'bar',
    data: {
      labels: bars.map(({ label }) => label),
      datasets: [
        {
          data: bars.map(({ value }) => value),
          backgroundColor: bars.map(({ isLow }) => (isLow ? palette.low : palette.good)),
          borderRadius: 5,
          maxBarThickness: isShare ? 18 : 64,
        },
      ],
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      indexAxis: isShare ? 'y' : 'x',
      scales: isShare ? { x: values, y: names } : { x: names, y: values },
      plugins: { tooltip: { callbacks: { label: ({ raw }) => format(Number(raw)) } } },
    },
  });
}
