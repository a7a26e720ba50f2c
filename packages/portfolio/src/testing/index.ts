export type { Machine } from './machine.ts';
export { LIVE, Rig, type RigOptions } from './rig.ts';
