import { measure, VARIANTS } from "./many-bays";

console.log(JSON.stringify(await measure(VARIANTS[Number(process.argv[2])])));
