import { inform, printable, type Line } from "./output";

const BAR_WIDTH = 20;
/** Milliseconds between two updates; the first waits as long, so quick work shows none. */
const INTERVAL = { terminal: 100, log: 2000 };

export function duration(seconds: number): string {
  const whole = Math.max(1, Math.round(seconds));
  if (whole < 60) return `${whole} s`;
  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** On standard error: a bar that is redrawn in place on a terminal, and plain lines anywhere else. */
export class ProgressLine {
  private readonly onTerminal = process.stderr.isTTY && process.env.TERM !== "dumb";
  private shownAt = performance.now();

  show(fraction: number, text: string): void {
    const now = performance.now();
    if (now - this.shownAt < (this.onTerminal ? INTERVAL.terminal : INTERVAL.log)) return;
    this.shownAt = now;
    const percent = `${Math.floor(100 * fraction)}%`;
    if (!this.onTerminal) return inform([`${percent} ${text}`]);
    const bar = "█".repeat(Math.round(BAR_WIDTH * fraction)).padEnd(BAR_WIDTH, "░");
    // A line that wraps could not be redrawn.
    const line = `${bar} ${percent} ${printable(text)}`.slice(0, (process.stderr.columns || 80) - 1);
    process.stderr.write(`\r${line}\u001b[K`);
  }

  /** Lines that stay, above the bar. */
  log(lines: readonly Line[]): void {
    this.clear();
    inform(lines);
  }

  clear(): void {
    if (this.onTerminal) process.stderr.write("\r\u001b[K");
  }
}

/** Counts jobs off. The time left follows from those that took work, since the others cost next to nothing. */
export class JobProgress extends ProgressLine {
  private readonly startedAt = performance.now();

  constructor(private readonly total: number) {
    super();
  }

  count(done: number, worked: number): void {
    if (done === this.total) return;
    const secondsEach = (performance.now() - this.startedAt) / 1000 / worked;
    const left = worked > 0 ? `, about ${duration(secondsEach * (this.total - done))} left` : "";
    this.show(done / this.total, `${done} of ${this.total} jobs${left}`);
  }
}
