// A user's program, which prove-install.mjs compiles against the installed package and then runs.
import { check, InputError, optimise, type CheckResult, type DesignFile } from "kingpost";
import fink from "./fink.json" with { type: "json" };

const lightest = await optimise(fink, { maxTypes: 4 });
const design: DesignFile | undefined = lightest.design;
if (!design || !lightest.optimality.proven) throw new Error("There is no proven design.");

const result: CheckResult = check(design);
if (result.status !== "pass") throw new Error("The optimised design fails its check.");

// These compile only if the types are real, and not `any`.
// @ts-expect-error A mass is a number.
export const mass: string = result.mass;
// @ts-expect-error There is no such code.
export const code: DesignFile["code"] = { name: "BS449" };

const refusal: unknown = await optimise({ ...design, gusset: { thickness: -1 } }).catch((error: unknown) => error);
if (!(refusal instanceof InputError) || refusal.errors[0].path !== "gusset.thickness") {
  throw new Error("Bad input was not refused.");
}

console.log(result.mass);
