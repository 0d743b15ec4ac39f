/**
 * A deck's speaker view shows a second copy of the slides, and the clicker steps that one. So the copies
 * of an embed in a deck keep to the same step, whichever window they are in.
 */

/**
 * @param {import('../state/app.js').App} app
 * @returns {() => void} Says that the host is a deck. Until some copy is in one, all go their own ways.
 */
export function keepCopiesInStep(app) {
  // Two equal embeds on different slides are not copies of each other.
  const place = Array.from({ length: parent.length }, (_, at) => parent[at]).indexOf(window);
  const channel = new BroadcastChannel(`maxduo ${place} ${location.hash}`);
  let [inDeck, shared] = [false, app.state.step];

  channel.onmessage = ({ data }) => {
    if (data === 'where?') return inDeck && channel.postMessage(app.state.step);
    [inDeck, shared] = [true, data];
    app.set({ step: data, playing: false });
  };
  app.watch(['step'], ({ step }) => {
    if (inDeck && step !== shared) channel.postMessage(step);
    shared = step;
  });
  // The speaker view may be opened in the middle of the talk.
  channel.postMessage('where?');
  return () => {
    inDeck = true;
  };
}
