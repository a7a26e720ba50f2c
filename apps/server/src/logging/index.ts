export { createLog, type ServiceLog } from './log.ts';
