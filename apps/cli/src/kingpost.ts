#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { EXIT, reportError } from "./exit";

// Having seen some members' forces kept, V8 would put all later ones in its old heap, and a proof makes millions.
setFlagsFromString("--no-allocation-site-pretenuring");

// Node would end with 1, which here means that a design fails.
process.on("uncaughtException", (error) => {
  reportError(error, false);
  process.exit(EXIT.fault);
});

// A reader that has seen enough, such as `head`, changes neither the work nor its verdict.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

// Loaded only now, so that a broken installation is a fault too.
const { runProgram } = await import("./program");
await runProgram(process.argv.slice(2));
