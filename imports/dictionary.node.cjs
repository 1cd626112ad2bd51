// The dictionary is read in place, page by page, since a few words need a few hundredths of it.
const { openSync, fstatSync, readSync } = require("node:fs");
const { join } = require("node:path");

const PAGE_BYTES = 8192;
const descriptor = openSync(join(__dirname, "../generated/dictionary.txt"), "r");
const [room, pages] = [Buffer.alloc(PAGE_BYTES), []];

function page(number) {
  pages[number] ??= room.toString("latin1", 0, readSync(descriptor, room, 0, PAGE_BYTES, number * PAGE_BYTES));
  return pages[number];
}

exports.dictionaryText = {
  length: fstatSync(descriptor).size,
  slice(start, end) {
    let text = "";
    for (let number = Math.floor(start / PAGE_BYTES); number * PAGE_BYTES < end; number++)
      text += page(number).slice(Math.max(0, start - number * PAGE_BYTES), end - number * PAGE_BYTES);
    return text;
  },
};
