// Runs a test binary built for wasm32-unknown-unknown. That target has no output, so a test that
// fails shows as a trap, and the stack trace names it.

import { readFileSync } from "node:fs";

Error.stackTraceLimit = 40;
// The tests are seeded, so a request for entropy only has to succeed.
const env = { __getrandom_v03_custom: () => 0 };
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { env });
process.exitCode = instance.exports.main(0, 0);
console.log(`${process.argv[2]}: exit status ${process.exitCode}`);
