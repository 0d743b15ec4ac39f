/**
 * @param {import('../state/app.js').App} _app
 * @param {import('../figures/figures.js').Figures} _figures
 */
export function mountTeaching(_app, _figures) {}
