// The library, as the page calls it. Everything slow happens here.
import { expose } from "comlink";
import * as documents from "./documents.js";
import { transcribeTake } from "./guides.js";
import { performExcerpt, performSong, singNext } from "./singing.js";
import * as takes from "./takes.js";
import * as units from "./units.js";
import { forgetVoice } from "./voices.js";

const library = {
  ...documents,
  ...takes,
  ...units,
  performSong,
  performExcerpt,
  singNext,
  forgetVoice,
  transcribeTake,
};

export type Library = typeof library;
expose(library);
