export { Workbench as default } from "../workbench/workbench";
