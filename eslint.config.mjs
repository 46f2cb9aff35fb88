export { default } from "./tools/toolchain/eslint-rules.mjs";
