// Saitou's filters, set to move between notes as a voice's own singer does.
import { clamp } from "../../dsp/numbers.js";
import type { Templates, Transition } from "../../epr/gestures.js";
import { DEFAULT_TEMPLATES } from "../default-templates.js";
import type { SaitouParameters, SecondOrder } from "./saitou.js";

/** In cascade, each filter's swing is about this share of what it is alone. */
const CASCADE_SHARE = 0.8;
/** A template is a median of few transitions, so it may make the filters at most this much quicker or slower. */
const MAX_SPEED_FACTOR = 1.6;

/** The damping with which a step swings past its target by `share` of the interval. */
function dampingFor(share: number): number {
  const decay = -Math.log(clamp(share / CASCADE_SHARE, 0.005, 0.25));
  return decay / Math.hypot(Math.PI, decay);
}

function lengthSec({ leftSec, rightSec }: Transition): number {
  return leftSec + rightSec;
}

/** `usual` with the singer's legato and vibrato rate, as far as the voice's recordings held them. */
export function ownSaitou(usual: SaitouParameters, { transition, vibrato }: Templates): SaitouParameters {
  const { legato } = transition;
  const vibratoRateHz = (vibrato.normal ?? vibrato.wide ?? vibrato.narrow)?.rateHz ?? usual.vibratoRateHz;
  if (!legato) return { ...usual, vibratoRateHz };
  const speed = lengthSec(DEFAULT_TEMPLATES.transition.legato) / lengthSec(legato);
  const fitted = ({ omegaPerMs }: SecondOrder, share: number): SecondOrder => ({
    omegaPerMs: omegaPerMs * clamp(speed, 1 / MAX_SPEED_FACTOR, MAX_SPEED_FACTOR),
    zeta: dampingFor(share),
  });
  return {
    overshoot: fitted(usual.overshoot, legato.overshootShare),
    preparation: fitted(usual.preparation, legato.preparationShare),
    vibratoRateHz,
  };
}
