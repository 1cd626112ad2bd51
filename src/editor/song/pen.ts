import { hueOf } from "./view.js";

/** A canvas with the page's colours. */
export class Pen {
  private readonly style = getComputedStyle(document.documentElement);
  private readonly colours = new Map<string, string>();

  constructor(readonly context: CanvasRenderingContext2D) {
    context.textBaseline = "middle";
  }

  private colour(name: string): string {
    const colour = this.colours.get(name) ?? this.style.getPropertyValue(`--${name}`);
    this.colours.set(name, colour);
    return colour;
  }

  private with(colour: string, opacity: number): CanvasRenderingContext2D {
    return Object.assign(this.context, { fillStyle: colour, strokeStyle: colour, globalAlpha: opacity, lineWidth: 1 });
  }

  use(name: string, opacity = 1): CanvasRenderingContext2D {
    return this.with(this.colour(name), opacity);
  }

  useTrack(track: number, shade: "fill" | "chosen" | "edge", opacity = 1): CanvasRenderingContext2D {
    return this.with(`hsl(${hueOf(track)} ${this.colour(`${shade}Shade`)})`, opacity);
  }

  /** In the colour that was last used, cut off at `widthPx`. */
  text(text: string, x: number, y: number, widthPx: number, sizePx = 13): void {
    const { context } = this;
    if (widthPx < 6) return;
    context.save();
    context.beginPath();
    context.rect(x, y - 12, widthPx, 24);
    context.clip();
    context.font = `${sizePx}px system-ui, sans-serif`;
    context.fillText(text, x, y);
    context.restore();
  }
}

/** Sized to the screen's own pixels. */
export function penFor(canvas: HTMLCanvasElement, widthPx: number, heightPx: number): Pen {
  const context = canvas.getContext("2d", { alpha: false }) as CanvasRenderingContext2D;
  const [width, height] = [widthPx, heightPx].map((px) => Math.round(px * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${widthPx}px`, height: `${heightPx}px` });
  }
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  return new Pen(context);
}
