import type { ReportWords } from './messages/catalogue.ts';

export const NO_VALUE = '–';

/** Words and figures in one language. */
export class Formats {
  readonly t: ReportWords;
  readonly locale: string;
  readonly compare: (a: string, b: string) => number;
  readonly #percent: Intl.NumberFormat;
  readonly #decimal: Intl.NumberFormat;
  readonly #moment: Intl.DateTimeFormat;

  constructor(t: ReportWords, locale: string) {
    this.t = t;
    this.locale = locale;
    this.compare = new Intl.Collator(locale, { numeric: true }).compare;
    this.#percent = new Intl.NumberFormat(locale, { style: 'percent' });
    this.#decimal = new Intl.NumberFormat(locale, { maximumFractionDigits: 1 });
    this.#moment = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });
  }

  percent = (share: number | null): string =>
    share === null ? NO_VALUE : this.#percent.format(share);

  number = (value: number | null): string =>
    value === null ? NO_VALUE : this.#decimal.format(value);

  moment = (time: string): string => this.#moment.format(new Date(time));

  duration = (seconds: number | null): string => {
    if (seconds === null) return NO_VALUE;
    return seconds < 90
      ? this.t('seconds', { count: Math.round(seconds) })
      : this.t('minutes', { count: Math.round(seconds / 60) });
  };

  /** An LMS may keep names to itself. */
  name = ({ name, subject }: { name: string | null; subject: string | null }): string =>
    name ?? (subject === null ? this.t('visitor') : this.t('unnamed', { id: subject }));
}
