import { MessageChannel } from "node:worker_threads";
import { expose } from "comlink";
import { expect, onTestFinished, test } from "vitest";
import { connect } from "../../src/workbench/engine/connect";

const api = { answer: async () => ({ value: 42 }) };
const ask = (remote: typeof api) => remote.answer();

/** Workers that answer over a real channel, and fail when told to. */
function connection() {
  const workers: EventTarget[] = [];
  const link = connect<typeof api>(() => {
    const { port1, port2 } = new MessageChannel();
    expose(api, port2 as never);
    workers.push(port1);
    return Object.assign(port1, { terminate: () => port1.close() }) as never;
  });
  onTestFinished(link.stop);
  const fail = (index: number) => {
    const event = Object.assign(new Event("error", { cancelable: true }), { message: "cut off while loading" });
    workers[index].dispatchEvent(event);
    return event;
  };
  return { link, workers, fail };
}

test("a worker that fails gives its reason, and the next call starts another", async () => {
  const { link, workers, fail } = connection();
  const first = link.call(ask);
  fail(0);
  expect((await first).problems![0].message).toContain("cut off while loading");
  expect(await link.call(ask)).toEqual({ value: 42 });
  expect(workers).toHaveLength(2);
});

test("the late error of a stopped worker does not end its successor", async () => {
  const { link, fail } = connection();
  const first = link.call(ask);
  link.stop();
  const second = link.call(ask);
  const late = fail(0);
  expect((await first).problems).toHaveLength(1);
  expect(await second).toEqual({ value: 42 });
  expect(late.defaultPrevented).toBe(true);
});
