/**
 * What a user sees without scrolling. It runs in the page, and knows nothing of its markup.
 *
 * A control is any button, field, link or slider. A word is a run of text between spaces that has two
 * letters in a row; `labels` are those that are drawn inside a figure.
 */
export function inView() {
  /** Whether the middle of a box in `element` is in the window, and outside nothing that clips it. */
  function shows(element, { x, y, width, height }) {
    const within = ({ left, top, right, bottom }) =>
      left <= x + width / 2 && x + width / 2 <= right && top <= y + height / 2 && y + height / 2 <= bottom;
    if (width < 2 || height < 2 || !element.checkVisibility({ visibilityProperty: true })) return false;
    for (let around = element; around; around = around.parentElement) {
      const { overflow, clipPath } = getComputedStyle(around);
      if (clipPath === 'inset(50%)') return false;
      if (overflow !== 'visible' && !within(around.getBoundingClientRect())) return false;
    }
    return within({ left: 0, top: 0, right: innerWidth, bottom: innerHeight });
  }

  const controls = [
    ...document.querySelectorAll('button, input, select, textarea, summary, a[href], [role="button"]'),
  ]
    .filter((control) => shows(control, control.getBoundingClientRect()))
    .map((control) => control.ariaLabel ?? control.textContent);
  const [words, labels] = [[], []];
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { data, parentElement } = texts.currentNode;
    for (const { 0: word, index } of data.matchAll(/\S*\p{L}{2}\S*/gu)) {
      const range = new Range();
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + word.length);
      if (shows(parentElement, range.getBoundingClientRect()))
        (parentElement.closest('svg') ? labels : words).push(word);
    }
  }
  return { controls, words, labels };
}
