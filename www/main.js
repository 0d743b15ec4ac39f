import { slot } from './dom/element.js';
import { mountInput, restoreSource } from './input/panel.js';
import { mountOptimum } from './optimum/index.js';
import { mountCounts } from './panels/counts.js';
import { mountFigures } from './panels/figures.js';
import { keepFocus } from './panels/focus.js';
import { mountGuide } from './panels/guide.js';
import { mountInstanceMenus } from './panels/instances.js';
import { listenForKeys } from './panels/keys.js';
import { mountMasthead } from './panels/masthead.js';
import { mountMethodMenu } from './panels/method.js';
import { mountNarration } from './panels/narration.js';
import { mountOffers } from './panels/offers.js';
import { mountPhaseStrip } from './panels/phase-strip.js';
import { keepSizeInPrint } from './panels/printing.js';
import { mountPseudocode } from './panels/pseudocode.js';
import { dimWithoutRun, mountNotice, mountStatus } from './panels/status.js';
import { mountTransport } from './panels/transport.js';
import { mountViewMenu } from './panels/view-menu.js';
import { mountSharing, openAddress, openIfSaved, openingFragment } from './share/index.js';
import { Solver } from './solver/client.js';
import { App } from './state/app.js';
import { exampleSource, fallbackExample } from './state/examples.js';
import { restorePreferences } from './state/preferences.js';
import { keepSolved } from './state/solving.js';
import { keepPlaying } from './state/stepping.js';
import { mountTeaching, showKeys } from './teach/index.js';

async function start() {
  const app = new App(exampleSource(fallbackExample(openingFragment())));
  await openAddress(app, restoreSource);
  const solver = new Solver();
  mountStatus(slot('status'), app, keepSolved(app, solver));
  restorePreferences(app, 'embed' in document.body.dataset);
  keepPlaying(app);

  const figures = mountFigures(slot('figures'), app, solver);
  app.watch(['mode'], ({ mode }) => {
    document.body.dataset.mode = mode;
  });

  dimWithoutRun(slot('stage'), app);
  keepSizeInPrint(slot('figures'));

  mountMasthead(slot('skip'), slot('more'));
  mountInput(slot('input'), app, (file) => openIfSaved(app, file));
  mountInstanceMenus(slot('instances'), app);
  mountNotice(slot('notice'), app);
  mountMethodMenu(slot('method'), app);
  mountOffers(slot('offer'), app);
  mountPhaseStrip(slot('phases'), app);
  mountNarration(slot('narration'), app);
  mountPseudocode(slot('pseudocode'), slot('asks'), app);
  mountGuide(slot('guide'), app);
  mountCounts(slot('counts'), app);
  mountOptimum(slot('optimum'), app);
  const replay = () => figures.replay();
  mountTransport(slot('transport'), app, replay);
  listenForKeys(app, replay);
  keepFocus(app);
  mountViewMenu(slot('tools'), app, () => showKeys(app));
  mountSharing(app, figures);
  mountTeaching(app, figures, solver);
}

start();
