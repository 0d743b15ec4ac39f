/** The list of keys that `?` opens. */
import { h } from '../../dom/element.js';
import { iconButton } from '../../dom/icons.js';

/** @type {[group: string, rows: [keys: string[], does: string][]][]} */
const KEYS = [
  [
    'Stepping',
    [
      [['←', '→'], 'Step back or on'],
      [['Shift ←', 'Shift →'], 'A phase back or on'],
      [['S'], 'Past a run of plain additions'],
      [['Home', 'End'], 'The start, or the result'],
      [['Space'], 'Play or pause'],
      [['R'], 'Replay the step'],
    ],
  ],
  [
    'Showing more, in Present too',
    [
      [['W'], 'Why the step is right'],
      [['C'], 'The pseudocode'],
      [['I'], 'Indices and tools'],
    ],
  ],
  [
    'In a figure, reached with Tab',
    [
      [['←', '→'], 'Visit its vertices, letters and edges'],
      [['Enter'], 'Pick one, in Lesson, Predict and Play'],
      [['+', '−'], 'Zoom'],
      [['Shift arrows'], 'Pan'],
    ],
  ],
  [
    'Presenting',
    [
      [['PageUp', 'PageDown'], 'A step or a lesson’s page back or on, as a clicker does'],
      [['F'], 'Full screen'],
      [['Esc'], 'Stop presenting'],
    ],
  ],
  [
    'Elsewhere',
    [
      [['←', '→'], 'Turn the pages of the lesson'],
      [['Ctrl Z'], 'Undo, in Play'],
      [['?'], 'This list'],
    ],
  ],
];

export function showKeys() {
  if (document.getElementById('key-list')) return;
  const groups = KEYS.map(([group, rows]) =>
    h(
      'div',
      {},
      h('h3', {}, group),
      h(
        'dl',
        {},
        ...rows.flatMap(([keys, does]) => [
          h('dt', {}, ...keys.map((key) => h('kbd', {}, key))),
          h('dd', {}, does),
        ]),
      ),
    ),
  );
  /** @type {HTMLDialogElement} */
  const dialog = h(
    'dialog',
    {
      id: 'key-list',
      'aria-label': 'Keys',
      onclose: () => dialog.remove(),
      // Only the backdrop is the dialog itself: its children cover the rest.
      onclick: (/** @type {MouseEvent} */ event) => event.target === dialog && dialog.close(),
    },
    h(
      'div',
      { class: 'head' },
      h('h2', {}, 'Keys'),
      iconButton('close', 'Close', () => dialog.close()),
    ),
    h('div', { class: 'groups', tabindex: 0, role: 'group', 'aria-label': 'The keys' }, ...groups),
  );
  document.body.append(dialog);
  dialog.showModal();
}
