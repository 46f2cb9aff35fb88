import { once } from "node:events";
import { createServer, request, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { gate } from "../src/server/host/gate";
import { readSettings } from "../src/server/host/settings";

const TOKEN = "a-token-for-these-tests";

/** The gate on a loopback port of its own, in front of a page that says "inside". */
async function serveGate(env: Record<string, string> = {}) {
  const server = createServer(gate(readSettings(env), (_, response) => void response.end("inside")));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const { port } = server.address() as AddressInfo;
  async function ask(path: string, headers: Record<string, string> = {}, body?: string) {
    const sent = request({ host: "127.0.0.1", port, path, headers, method: body ? "POST" : "GET", agent: false }).end(
      body,
    );
    const [response] = (await once(sent, "response")) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, text: await text(response) };
  }
  return { port, ask };
}

describe("with no token", () => {
  test("it listens on the loopback, and will not be told otherwise", () => {
    expect(readSettings({})).toMatchObject({ host: "127.0.0.1", port: 3000 });
    for (const env of [
      { KINGPOST_HOST: "0.0.0.0" },
      { KINGPOST_HOST: "::" },
      { KINGPOST_ALLOWED_HOSTS: "roofs.example" },
    ]) {
      expect(() => readSettings(env)).toThrow(/only with an access token/);
    }
    expect(() => readSettings({ KINGPOST_TOKEN: "short" })).toThrow(/at least 16/);
    expect(() => readSettings({ PORT: "80a" })).toThrow(/PORT must be a number/);
  });

  test("it answers to the loopback's names alone", async () => {
    const { ask, port } = await serveGate();
    for (const host of [`localhost:${port}`, "127.0.0.1:8080", "[::1]", "LOCALHOST"])
      expect((await ask("/", { host })).text).toBe("inside");
    for (const host of [
      "other.example",
      "localhost.other.example",
      "127.0.0.1.other.example",
      "192.0.2.1",
      "x@localhost",
    ]) {
      expect((await ask("/", { host })).status, host).toBe(403);
    }
  });

  test("another site may link to it and nothing more", async () => {
    const { ask, port } = await serveGate();
    expect((await ask("/api/designs", { origin: `http://127.0.0.1:${port}` }, "{}")).text).toBe("inside");
    for (const origin of ["https://other.example", "null", `http://127.0.0.1:${port + 1}`]) {
      expect((await ask("/api/designs", { origin }, "{}")).status, origin).toBe(403);
    }
    expect((await ask("/api/export", { "sec-fetch-site": "cross-site", "sec-fetch-mode": "no-cors" })).status).toBe(
      403,
    );
    expect((await ask("/library", { "sec-fetch-site": "cross-site", "sec-fetch-mode": "navigate" })).text).toBe(
      "inside",
    );
  });

  test("scripts need a nonce that is new each time, and may not eval", async () => {
    const { ask } = await serveGate();
    const [first, second] = [await ask("/"), await ask("/")].map(({ headers }) => headers["content-security-policy"]);
    expect(first).toMatch(/script-src 'self' 'nonce-[\w+/=]{24}';/);
    expect(first).not.toContain("unsafe-eval");
    expect(first).not.toBe(second);
  });
});

describe("with a token", () => {
  const env = { KINGPOST_TOKEN: TOKEN, KINGPOST_ALLOWED_HOSTS: "Roofs.example:8443" };
  const authorization = `Bearer ${TOKEN}`;

  test("every page, route and file needs it", async () => {
    const { ask } = await serveGate(env);
    for (const path of ["/", "/library", "/api/designs", "/_next/static/chunks/a.js", "/icon.svg"]) {
      expect((await ask(path)).status, path).toBe(401);
      expect((await ask(path, { authorization: `${authorization}x` })).status, path).toBe(401);
      expect((await ask(path, { authorization })).text, path).toBe("inside");
    }
  });

  test("it answers to listed names and to addresses, and still not to others", async () => {
    const { ask } = await serveGate(env);
    for (const host of ["roofs.example", "192.0.2.1:3000"])
      expect((await ask("/", { host, authorization })).text).toBe("inside");
    expect((await ask("/", { host: "other.example", authorization })).status).toBe(403);
  });

  test("signing in gives a cookie that is not the token, and leads back to this server only", async () => {
    const { ask } = await serveGate(env);
    const signIn = (token: string, next: string) => ask("/sign-in", {}, `${new URLSearchParams({ token, next })}`);
    const wrong = await signIn("not the token", '/library?search="><b>');
    expect(wrong.headers["set-cookie"]).toBeUndefined();
    expect(wrong.text).toContain("That is not the access token.");
    expect(wrong.text).not.toContain("<b>");

    const { headers } = await signIn(TOKEN, "/library?page=2");
    const [cookie] = headers["set-cookie"]!;
    expect(headers.location).toBe("/library?page=2");
    expect(cookie).toContain("HttpOnly");
    expect(cookie).not.toContain(TOKEN);
    expect((await ask("/", { cookie: `theme=dark; ${cookie.split(";")[0]}` })).text).toBe("inside");
    for (const next of ["//other.example", "/\\other.example", "https://other.example"])
      expect((await signIn(TOKEN, next)).headers.location).toBe("/");
  });
});
