/**
 * Adds styles that the first screen doesn't need. They come after the page's own. The content security
 * policy forbids a `<style>` element, but not this.
 * @param {...string} texts
 */
export function addStyles(...texts) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(texts.join('\n'));
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}
