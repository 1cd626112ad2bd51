export { runJob as default } from "../../builder/jobs.js";
