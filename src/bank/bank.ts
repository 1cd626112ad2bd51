import type { Take } from "../epr/take.js";
import type { ByteSource } from "../input/bytes.js";
import { crc32 } from "../input/checksum.js";
import { decodeTake } from "./take-codec.js";
import { Timbres } from "./timbres.js";
import { UnitIndex } from "./units.js";
import { damagedVoice, readVoiceIndex } from "./voice-file.js";
import type { VoiceIndex } from "./voice-index.js";

const CACHE_BYTES = 48 * 2 ** 20;

/** An open voice file. Takes are read and checked when first used, and the most recent ones are kept. */
export class Bank {
  readonly index: VoiceIndex;
  readonly timbres: Timbres;
  /** The names of its special sets. */
  readonly colours: readonly string[];
  private readonly offsets: readonly number[];
  private readonly unitsByColour = new Map<string, UnitIndex>();
  private readonly cache = new Map<number, Take>();
  private cachedBytes = 0;

  constructor(private readonly source: ByteSource) {
    const { index, offsets } = readVoiceIndex(source);
    this.index = index;
    this.offsets = offsets;
    this.timbres = new Timbres(index.timbres);
    this.colours = [...new Set(index.takes.map(({ colour }) => colour))].filter(Boolean).sort();
  }

  units(colour = ""): UnitIndex {
    const units = this.unitsByColour.get(colour) ?? new UnitIndex(this.index.takes, colour);
    this.unitsByColour.set(colour, units);
    return units;
  }

  take(number: number): Take {
    const take = this.cache.get(number) ?? this.load(number);
    this.cache.delete(number);
    this.cache.set(number, take);
    return take;
  }

  private load(number: number): Take {
    const { name, byteLength, checksum } = this.index.takes[number];
    const bytes = this.source.read(this.offsets[number], byteLength);
    if ((this.source.crc32 ?? crc32)(bytes) !== checksum)
      throw damagedVoice(this.source, `damaged: its take ${name} fails its checksum`);
    this.cachedBytes += byteLength;
    for (const oldest of this.cache.keys()) {
      if (this.cachedBytes <= CACHE_BYTES) break;
      this.cache.delete(oldest);
      this.cachedBytes -= this.index.takes[oldest].byteLength;
    }
    return decodeTake(bytes);
  }
}
