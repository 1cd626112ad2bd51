import { sum } from "../dsp/numbers.js";
import type { Take } from "../epr/take.js";
import type { ByteSource } from "../input/bytes.js";
import { crc32 } from "../input/checksum.js";
import { checkTake, decodeTake, pagedTake } from "./take-codec.js";
import { measureTimbre } from "./timbres.js";
import { UnitIndex } from "./units.js";
import { damagedVoice, readVoiceIndex } from "./voice-file.js";
import type { VoiceIndex } from "./voice-index.js";

const CACHE_BYTES = 6 * 2 ** 20;

/** An open voice file. Takes are read and checked page by page as they are used, and the latest pages are kept. */
export class Bank {
  readonly index: VoiceIndex;
  /** Tells this voice from any other that may come to lie in its file. */
  readonly checksum: number;
  /** The names of its special sets. */
  readonly colours: readonly string[];
  private readonly offsets: readonly number[];
  private readonly unitsByColour = new Map<string, UnitIndex>();
  private readonly takes = new Map<number, Take>();
  private readonly held: { readonly byteLength: number; readonly release: () => void }[] = [];
  private heldBytes = 0;

  constructor(private readonly source: ByteSource) {
    const { index, offsets, checksum } = readVoiceIndex(source);
    this.index = index;
    this.offsets = offsets;
    this.checksum = checksum;
    this.colours = [...new Set(index.takes.map(({ colour }) => colour))].filter(Boolean).sort();
  }

  units(colour = ""): UnitIndex {
    const units =
      this.unitsByColour.get(colour) ??
      new UnitIndex(this.index.takes, colour, (segment) => measureTimbre(this.take(segment.take), segment));
    this.unitsByColour.set(colour, units);
    return units;
  }

  take(number: number): Take {
    const take = this.takes.get(number) ?? this.open(number);
    this.takes.set(number, take);
    return take;
  }

  breath(number: number): Take {
    return decodeTake(this.index.breaths[number], () => damagedVoice(this.source, "damaged: a breath is malformed"));
  }

  /** Reads all of the file, and throws if any of it is damaged. */
  check(): void {
    for (const number of this.index.takes.keys()) checkTake(this.take(number));
    for (const number of this.index.breaths.keys()) checkTake(this.breath(number));
  }

  private hold(byteLength: number, release: () => void): void {
    for (this.heldBytes += byteLength; this.heldBytes > CACHE_BYTES; this.held.shift()) {
      this.heldBytes -= this.held[0].byteLength;
      this.held[0].release();
    }
    this.held.push({ byteLength, release });
  }

  private open(number: number): Take {
    const { source } = this;
    const { name, byteLengths, checksums } = this.index.takes[number];
    const damaged = (fault: string): Error => damagedVoice(source, `damaged: its take ${name} ${fault}`);
    const malformed = (): Error => damaged("is malformed");
    return pagedTake({
      read: (piece) => {
        if (piece >= byteLengths.length) throw malformed();
        const bytes = source.read(this.offsets[number] + sum(byteLengths.subarray(0, piece)), byteLengths[piece]);
        if ((source.crc32 ?? crc32)(bytes) !== checksums[piece]) throw damaged("fails its checksum");
        return bytes;
      },
      malformed,
      onHeld: (byteLength, release) => this.hold(byteLength, release),
    });
  }
}
