export { Engine } from './engine.ts';
export { adjustmentFor, likelySplitFactor } from './opening/factors.ts';
export { distancePct } from './position/on-price.ts';
