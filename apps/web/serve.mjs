// Serves the built web app. `--dev` compiles pages on demand instead.
import { createServer } from "node:http";

const dev = process.argv.includes("--dev");
process.env.NODE_ENV = dev ? "development" : "production";
process.env.NEXT_TELEMETRY_DISABLED = "1";

const { default: next } = await import("next");
const server = createServer();
const app = next({ dev, dir: import.meta.dirname, httpServer: server });
await app.prepare();
server.on("request", app.getRequestHandler()).listen(Number(process.env.PORT ?? 3000), "127.0.0.1", () => {
  console.log(`Kingpost is running at http://127.0.0.1:${server.address().port}`);
});
