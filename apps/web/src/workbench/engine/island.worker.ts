import { exposeIsland } from "@kingpost/optimiser";

exposeIsland();
