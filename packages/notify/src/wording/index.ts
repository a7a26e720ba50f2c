export { choicesForExit, choicesForHit, choicesForHold, choicesForTpin } from './choices.ts';
export type { AlertAction, Choice } from './choices.ts';
export { messageFor, type Message } from './message.ts';
export { summarise } from './summary.ts';
