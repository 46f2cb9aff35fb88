import { setMaxListeners } from "node:events";

/** Runs work that can wind up by itself: the first Ctrl-C (or SIGTERM) asks it to, and a second ends the process. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  // Each thread listens to it.
  setMaxListeners(0, controller.signal);
  const release = (): void => void process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
  const interrupt = (): void => {
    controller.abort();
    // npx and npm pass on the signal that the terminal has already sent, so one key press can arrive twice.
    setTimeout(release, 500).unref();
  };
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  try {
    return await work(controller.signal);
  } finally {
    if (!controller.signal.aborted) release();
  }
}
