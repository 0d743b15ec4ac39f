// Names the cause when the page can't start or go on. It must run where the rest can't, so it is a classic
// script that imports nothing, needs no style sheet and uses only what old browsers have.

/** @typedef {{ title: string, advice: string, link?: [string, string], reload?: boolean }} Trouble */

const KEPT = 'Your strings are kept.';
/** The shortest valid module. */
const EMPTY_WASM = [0, 97, 115, 109, 1, 0, 0, 0];

/** @returns {Trouble | null} */
function obstacle() {
  if (typeof ONE_FILE === 'undefined') {
    return { title: 'This is the page’s source.', advice: 'To build the page and serve it, run: npm start' };
  }
  if (isOld()) {
    return {
      title: 'This browser is too old for maxduo.',
      advice:
        'Update it, or open this address in Chrome or Edge 111, Firefox 125, Safari or iOS 16.4, or later.',
    };
  }
  if (!ONE_FILE && location.protocol === 'file:') {
    return {
      title: 'index.html can’t run from a disk.',
      advice: 'It needs a web server. maxduo.html, which comes with it, is the same page and needs none.',
      link: ['Open maxduo.html', `maxduo.html${location.hash}`],
    };
  }
  if (!ONE_FILE && self.origin === 'null') {
    return {
      title: 'maxduo can’t run in this sandboxed frame.',
      advice:
        'Open the link below in a tab of its own. If this is your page, add allow-same-origin to the ' +
        'frame’s sandbox attribute, or embed maxduo.html, which runs without it.',
      link: ['Open in maxduo', location.href],
    };
  }
  if (!compilesWasm()) {
    return {
      title: 'maxduo needs WebAssembly, which is switched off here.',
      advice:
        'Lockdown Mode, a browser’s stricter security settings and some hosts’ policies do that. ' +
        'Allow it for this site and reload, or open this address in another browser.',
      reload: true,
    };
  }
  return null;
}

/** Each feature came last in one engine: Firefox 125, Chrome 111, and Safari 16.4. */
function isOld() {
  return !(
    'Segmenter' in Intl &&
    CSS.supports('selector(:has(a))') &&
    CSS.supports('color', 'color-mix(in srgb, red, blue)') &&
    'CompressionStream' in self
  );
}

function compilesWasm() {
  try {
    return Boolean(new WebAssembly.Module(new Uint8Array(EMPTY_WASM)));
  } catch {
    return false;
  }
}

/**
 * Asks the host for this page again, to learn why one of its files did not load.
 * @returns {Promise<Trouble>}
 */
async function whyUnloaded() {
  const reply = await fetch(location.href, { cache: 'no-store' }).catch(() => null);
  if (!reply) {
    return { title: 'The connection is lost.', advice: `Reload when it is back. ${KEPT}`, reload: true };
  }
  const page = await reply.text().catch(() => '');
  const names = [...document.querySelectorAll('script[src], link[rel="stylesheet"]')].map(
    (tag) => tag.getAttribute('src') ?? tag.getAttribute('href') ?? '',
  );
  if (reply.ok && names.some((name) => name.startsWith('assets/') && !page.includes(name))) {
    return { title: 'maxduo has been updated.', advice: `Reload to go on. ${KEPT}`, reload: true };
  }
  return {
    title: 'One of this page’s files did not load.',
    advice: `The site may be in the middle of an update. Reload, and if this comes back, tell its owner. ${KEPT}`,
    reload: true,
  };
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} text
 * @param {string} style
 */
function element(tag, text, style) {
  const made = Object.assign(document.createElement(tag), { textContent: text });
  made.style.cssText = style;
  return made;
}

/** @param {Trouble} trouble */
function show({ title, advice, link, reload }) {
  const card = element(
    'div',
    '',
    `position: fixed; z-index: 1000; top: 18%; left: 0.75rem; right: 0.75rem; box-sizing: border-box;
    max-width: 34rem; max-height: 80%; overflow: auto; margin: 0 auto; padding: 1rem 1.2rem;
    border: 2px solid var(--ink, black); border-radius: 10px; box-shadow: 0 8px 28px rgba(0, 0, 0, 0.25);
    color: var(--ink, black); background: var(--paper, white); font: 1rem/1.45 system-ui, sans-serif`,
  );
  card.id = 'trouble';
  card.setAttribute('role', 'alert');
  card.append(element('strong', title, 'font-size: 1.1rem'), element('p', advice, 'margin: 0.4rem 0 0.7rem'));
  const gap = 'margin-right: 0.7rem';
  if (link) {
    const target = self === top ? '' : '_blank';
    card.append(Object.assign(element('a', link[0], `${gap}; color: inherit`), { href: link[1], target }));
  }
  if (reload) {
    card.append(
      Object.assign(element('button', 'Reload', gap), { onclick: () => location.reload() }),
      Object.assign(element('button', 'Not now', ''), { onclick: () => card.remove() }),
    );
  }
  document.getElementById(card.id)?.remove();
  document.body.prepend(card);
}

const trouble = obstacle();
if (trouble) addEventListener('DOMContentLoaded', () => show(trouble));
else if (!ONE_FILE) {
  const explain = () => whyUnloaded().then(show);
  // Sent by the solver's client, and by every failed `import()`.
  addEventListener('maxduo:unloaded', explain);
  document.querySelector('script[type="module"]')?.addEventListener('error', explain);
}
