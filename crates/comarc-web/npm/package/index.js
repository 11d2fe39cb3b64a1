export * from "./commands.js";
export * from "./general-data.js";
export { ComarcError, output } from "./job.js";
export * from "./labels.js";
