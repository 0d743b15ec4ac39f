/** What fits across A4 and Letter, and leaves room for the words, in CSS pixels. */
const PAPER = { width: 680, height: 560 };

/**
 * A page is printed before the figures could be drawn anew, so they keep their size and are scaled.
 * @param {HTMLElement} figures
 */
export function keepSizeInPrint(figures) {
  new ResizeObserver(() => {
    if (matchMedia('print').matches) return;
    const { offsetWidth: width, offsetHeight: height } = figures;
    const scale = Math.min(1.5, PAPER.width / width, PAPER.height / height);
    for (const [name, value] of Object.entries({ width: `${width}px`, height: `${height}px`, scale })) {
      figures.style.setProperty(`--print-${name}`, `${value}`);
    }
  }).observe(figures);
}
