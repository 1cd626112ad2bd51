// A man's targets. English is after Klatt 1980; the other sounds take the inventory's formants.
import { dbToAmplitude } from "../dsp/scales.js";
import { phoneme } from "../phonetics/inventory.js";
import { symbolTable } from "../phonetics/symbol-table.js";

/** F1 to F3, B1 to B3, and the nasality. */
export type Tract = readonly number[];
export const NASALITY = 6;

const TRACTS = symbolTable(`
  i=300+2100+2960+45+200+400 I=400+1800+2570+50+100+140 eI=480+1720+2520+70+100+200 E=540+1680+2500+60+90+200
  {=660+1640+2430+70+150+320 A=700+1220+2600+130+70+160 O=600+990+2570+90+100+80 V=620+1220+2550+80+50+140
  U=450+1100+2350+80+100+80 u=330+1050+2200+65+110+140 3\`=450+1290+1540+100+60+110 aI=660+1200+2550+100+70+200
  aU=640+1230+2550+80+70+140 OI=550+960+2400+80+50+130 oU=540+1100+2300+80+70+70 @=520+1350+2500+80+70+140
  a=737+1225+2275+170+99+180 M=356+1293+2224+52+111+106 e=481+1873+2406+54+88+222 o=456+856+2343+57+101+107
  w=290+610+2150+50+80+60 j=260+2070+3020+40+250+500 r=310+1060+1380+70+100+120 l=310+1050+2880+50+100+280
  m=480+1270+2130+40+200+200 n=480+1340+2470+40+300+300 N=480+1900+2700+60+300+300 N\\=480+1340+2470+60+300+300
  J=480+2000+2800+40+300+300 m'=480+1700+2400+40+200+200`);

/** Where each diphthong ends. */
const GLIDES = symbolTable("eI=330+2020+2600 aI=400+1880+2500 aU=420+940+2350 OI=360+1820+2450 oU=420+880+2300");

export function tractOf(symbol: string): Tract {
  const { manner, voiced, formantsHz } = phoneme(symbol);
  const [, f2, f3] = formantsHz;
  const open = manner === "vowel" || manner === "glide" || manner === "liquid" || manner === "tap";
  const usual = open
    ? [...formantsHz, 70, 100, 150]
    : voiced
      ? [210, f2, f3, 65, 110, 170]
      : [350, f2, f3, 250, 130, 220];
  return [...(TRACTS.get(symbol)?.map(Number) ?? usual), Number(manner === "nasal")];
}

/** What a vowel has become by its end. */
export function lastTractOf(symbol: string): Tract {
  const end = GLIDES.get(symbol)?.map(Number) ?? [];
  return tractOf(symbol).map((value, i) => end[i] ?? value);
}

export interface Friction {
  /** Against a vowel. */
  readonly levelDb: number;
  readonly parallel: readonly number[];
}

function friction(levelDb: number, ...peaksDb: number[]): Friction {
  return { levelDb, parallel: peaksDb.map((db) => (db > 0 ? dbToAmplitude(db - 60) : 0)) };
}

/** The noise made at a consonant's place. `f2Hz` is that of the vowel beside it, which a velar's burst follows. */
export function frictionOf(symbol: string, f2Hz: number): Friction {
  const { place, manner } = phoneme(symbol);
  const bursts = manner === "stop";
  if (place <= 1) return bursts ? friction(-17, 66, 58, 52, 0, 0, 0, 50) : friction(-23, 50, 50, 0, 0, 0, 0, 57);
  if (place <= 2) return friction(-25, 0, 0, 0, 0, 50, 54, 48);
  if (place <= 3) return bursts ? friction(-12, 0, 40, 50, 57, 63, 54, 0) : friction(-12, 0, 0, 0, 30, 52, 54, 0);
  if (place <= 4) return friction(-10, 0, 57, 52, 50, 46, 36, 0);
  if (place <= 5) return friction(-11, 0, 50, 56, 55, 52, 42, 0);
  if (!bursts) return friction(-19, 58, 50, 44, 44, 36, 0, 0);
  return f2Hz > 1500 ? friction(-12, 46, 58, 43, 45, 45, 0, 0) : friction(-12, 62, 42, 40, 44, 38, 0, 0);
}
