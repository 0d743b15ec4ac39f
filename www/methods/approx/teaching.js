export { accounting } from './accounting.js';
export { questionAt } from './questions/index.js';
export { questionSteps } from './questions/schedule.js';
export { reasonFor } from './reasons.js';
