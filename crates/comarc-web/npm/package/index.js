export * from "./commands.js";
export { ComarcError, output } from "./job.js";
export * from "./labels.js";
