import { InvalidArgumentError } from 'commander';

const SECONDS: Readonly<Record<string, number>> = { ms: 0.001, s: 1, min: 60, m: 60, h: 3600, d: 86_400 };
const PART = /(\d+(?:\.\d+)?)\s*(ms|min|s|m|h|d)\s*/g;
const LONGEST = 3650 * 86_400;

/** Seconds. A bare number is refused, since one user means hours by it and the next means seconds. */
export function duration(text: string): number {
  let seconds = 0;
  const rest = text
    .trim()
    .toLowerCase()
    .replace(PART, (_, amount: string, unit: string) => {
      seconds += Number(amount) * (SECONDS[unit] ?? 0);
      return '';
    });
  if (rest !== '') throw new InvalidArgumentError('Give a duration with its unit, such as 8h, 1h30m or 90s.');
  if (seconds <= 0 || seconds > LONGEST) throw new InvalidArgumentError('Give a duration above 0, of 3650d at most.');
  return seconds;
}

export function wholeNumber(min: number, max = 2 ** 31 - 1): (text: string) => number {
  return (text) => {
    const value = /^[+-]?\d+$/.test(text.trim()) ? Number(text) : NaN;
    if (value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

const MOST_SHARDS = 1000;

export function shard(text: string): { index: number; of: number } {
  const [, index = 0, of = 0] = (/^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= of && of <= MOST_SHARDS) return { index, of };
  throw new InvalidArgumentError(`Give I/N, such as 2/4, with I from 1 to N and N up to ${MOST_SHARDS}.`);
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
