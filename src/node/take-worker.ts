export { runTakeJob as default } from "../builder/build-voice.js";
