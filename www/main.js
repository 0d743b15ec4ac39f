import { slot } from './dom/element.js';
import { mountInput, restoreSource } from './input/panel.js';
import { mountOptimum } from './optimum/button.js';
import { mountCounts } from './panels/counts.js';
import { mountFigures } from './panels/figures.js';
import { mountGuide } from './panels/guide.js';
import { mountInstanceMenus } from './panels/instances.js';
import { listenForKeys } from './panels/keys.js';
import { mountMasthead } from './panels/masthead.js';
import { mountMethodMenu, mountStreaksOffer } from './panels/method.js';
import { mountNarration } from './panels/narration.js';
import { mountPhaseStrip } from './panels/phase-strip.js';
import { keepSizeInPrint } from './panels/printing.js';
import { dimWithoutRun, mountNotice, mountStatus } from './panels/status.js';
import { mountTransport } from './panels/transport.js';
import { mountSharing, openAddress, openIfSaved } from './share/index.js';
import { Solver } from './solver/client.js';
import { App } from './state/app.js';
import { exampleSource, fallbackExample } from './state/examples.js';
import { keepSolved } from './state/solving.js';
import { keepPlaying } from './state/stepping.js';
import { mountTeaching } from './teach/index.js';

async function start() {
  const app = new App(exampleSource(fallbackExample(location.hash)));
  await openAddress(app, restoreSource);
  const solver = new Solver();
  mountStatus(slot('status'), app, keepSolved(app, solver));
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
  mountStreaksOffer(slot('offer'), app);
  mountPhaseStrip(slot('phases'), app);
  mountNarration(slot('narration'), slot('pseudocode'), app);
  mountGuide(slot('guide'), app);
  mountCounts(slot('counts'), app);
  mountOptimum(slot('optimum'), app);
  mountTransport(slot('transport'), app);
  listenForKeys(slot('transport'), app);
  mountSharing(app, figures);
  mountTeaching(app, figures);
}

start();
