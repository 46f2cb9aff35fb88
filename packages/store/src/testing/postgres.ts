// A real PostgreSQL for tests and benchmarks.
import { execFile, execFileSync, spawn, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { chown, mkdtemp, rm, writeFile } from "node:fs/promises";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import pg from "pg";
import { findPrograms, programIn, type User } from "./programs";

export interface TestPostgres {
  /** Of the database that the server starts with. */
  url: string;
  createDatabase(): Promise<string>;
  /** Drops every connection, stops, and starts again on the same port. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

const run = promisify(execFile);

/** PostgreSQL refuses to run as root. `nobody` exists already, so the machine needs no new user. */
function unprivilegedUser(): User | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: id("-u"), gid: id("-g") };
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

async function query(url: string, sql: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** The URL of a new, empty database on the same server. */
export async function createDatabase(url: string): Promise<string> {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await query(url, `CREATE DATABASE ${name}`);
  return new URL(name, url).href;
}

export async function startPostgres(): Promise<TestPostgres> {
  const user = unprivilegedUser();
  const folder = await mkdtemp(join(tmpdir(), "kingpost-postgres-"));
  if (user) await chown(folder, user.uid, user.gid);
  const programs = await findPrograms(folder, user);
  const options = { ...user, cwd: folder, env: { ...process.env, LC_ALL: "C" } };

  const password = randomUUID();
  await writeFile(join(folder, "password"), password);
  const settings = ["--username=kingpost", "--pwfile=password", "--auth=password", "--encoding=UTF8", "--no-sync"];
  await run(programIn(programs, "initdb"), ["--pgdata=data", ...settings], options);

  const port = await freePort();
  const url = `postgresql://kingpost:${password}@127.0.0.1:${port}/postgres`;
  let server: ChildProcess;
  const abandon = (): boolean => server.kill("SIGQUIT");

  async function start(): Promise<void> {
    const flags = ["-D", "data", "-p", String(port), "-h", "127.0.0.1", "-c", "unix_socket_directories=", "-F"];
    server = spawn(programIn(programs, "postgres"), flags, { ...options, stdio: ["ignore", "ignore", "pipe"] });
    process.once("exit", abandon);
    let log = "";
    server.stderr?.on("data", (chunk) => (log = (log + String(chunk)).slice(-2000)));
    while (server.exitCode === null && server.signalCode === null) {
      try {
        return await query(url, "SELECT 1");
      } catch {
        await sleep(50);
      }
    }
    throw new Error(`PostgreSQL did not start:\n${log}`);
  }

  async function halt(): Promise<void> {
    process.off("exit", abandon);
    await Promise.all([
      once(server, "exit"),
      run(programIn(programs, "pg_ctl"), ["stop", "-D", "data", "-m", "fast", "-W"], options),
    ]);
  }

  await start();
  return {
    url,
    createDatabase: () => createDatabase(url),
    async restart() {
      await halt();
      await start();
    },
    async stop() {
      await halt();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
