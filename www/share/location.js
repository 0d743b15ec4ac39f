/** Where the page is. As the `srcdoc` of a frame, which is how notebooks show HTML, it has no address. */

export const hasAddress = () => !['about:', 'blob:', 'data:'].includes(location.protocol);

/** The link that the page opens on. A frame without an address can be given one as its `name`. */
export const openingFragment = () =>
  location.hash || (!hasAddress() && window.name.startsWith('#') ? window.name : '');

/** What a link starts with. Without an address, that is the file that a reader would need. */
export const pageAddress = () => (hasAddress() ? location.href.split('#')[0] : 'maxduo.html');
