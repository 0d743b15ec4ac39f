export { accounting } from './accounting.js';
export { questionAt } from './questions.js';
export { reasonFor } from './reasons.js';
export { questionSteps } from './schedule.js';
