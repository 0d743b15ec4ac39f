/**
 * Takes files that are dropped anywhere on the page. `element` shows that it would.
 * @param {HTMLElement} element
 * @param {(files: File[], target: EventTarget | null) => void} onDrop
 */
export function acceptDrops(element, onDrop) {
  let depth = 0;
  /** @type {Record<string, () => number>} */
  const depths = {
    dragenter: () => depth + 1,
    dragover: () => depth,
    dragleave: () => Math.max(0, depth - 1),
    drop: () => 0,
  };
  for (const [type, next] of Object.entries(depths)) {
    document.addEventListener(type, (event) => {
      const { dataTransfer } = /** @type {DragEvent} */ (event);
      if (!dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      depth = next();
      element.classList.toggle('dropping', depth > 0);
      if (type === 'drop') onDrop([...dataTransfer.files], event.target);
    });
  }
}
