import { isIPv4 } from "node:net";
import { hostname } from "node:os";

export interface Settings {
  /** The address to listen on. */
  host: string;
  port: number;
  token?: string;
  /** Names that the server answers to, besides those of the loopback. */
  allowedHosts: string[];
}

/** A reason not to start that the user can mend, so it is shown without a stack. */
export class StartError extends Error {}

const SHORTEST_TOKEN = 16;

export function isLoopback(host: string): boolean {
  return ["localhost", "::1", "[::1]"].includes(host) || (isIPv4(host) && host.startsWith("127."));
}

/** The name in a Host header, or in an address, without its port. */
export function hostnameOf(host: string): string | undefined {
  const url = /^https?:\/\//.test(host) ? host : `http://${host}`;
  return URL.canParse(url) ? new URL(url).hostname : undefined;
}

export function readSettings(env: Record<string, string | undefined>): Settings {
  const host = env.KINGPOST_HOST?.trim() || "127.0.0.1";
  const port = env.PORT?.trim() || "3000";
  const token = env.KINGPOST_TOKEN?.trim() || undefined;
  const listed = env.KINGPOST_ALLOWED_HOSTS?.split(/[\s,]+/).filter(Boolean) ?? [];

  if (!/^\d+$/.test(port) || Number(port) > 65_535) {
    throw new StartError(`PORT must be a number from 0 to 65535, not "${port}".`);
  }
  if (!token && (!isLoopback(host) || listed.length > 0)) {
    throw new StartError(
      `Kingpost serves other machines only with an access token. Set KINGPOST_TOKEN to a secret, such as the output of:
  node -p "crypto.randomBytes(24).toString('hex')"`,
    );
  }
  if (token && (token.length < SHORTEST_TOKEN || !/^[!-~]+$/.test(token))) {
    throw new StartError(`KINGPOST_TOKEN must have at least ${SHORTEST_TOKEN} characters, all ASCII, and no spaces.`);
  }
  const names = token ? [...listed, host, hostname()] : [];
  return { host, port: Number(port), token, allowedHosts: names.flatMap((name) => hostnameOf(name) ?? []) };
}
