import { h } from '../dom/element.js';

/**
 * Asks which two of a text's records are A and B. Once they are chosen, a change acts at once.
 * @param {{ records: string[], genomes: string[] }} names A genome stands for all its records.
 * @param {[string, string] | undefined} chosen A record's number, from 1, or a genome's name.
 * @param {(records: [string, string]) => void} onPick
 */
export function recordPicker({ records, genomes }, chosen, onPick) {
  /** @type {() => void} */
  const pick = () => onPick([a.value, b.value]);
  const [a, b] = ['A', 'B'].map((side, at) => {
    const select = h('select', { 'aria-label': `Record for ${side}`, onchange: chosen && pick });
    /** @type {(value: string, text: string) => void} */
    const add = (value, text) => select.append(h('option', { value, translate: 'no' }, text));
    for (const genome of genomes) add(genome, `All of ${genome}`);
    for (const [index, name] of records.entries()) add(`${index + 1}`, `${index + 1}. ${name}`);
    select.value = chosen?.[at] ?? genomes[at] ?? `${at + 1}`;
    return select;
  });
  return h(
    'div',
    { class: 'record-picker', role: 'group', 'aria-label': 'Records' },
    h('label', {}, h('span', { class: 'math' }, 'A'), a),
    h('label', {}, h('span', { class: 'math' }, 'B'), b),
    !chosen && h('button', { type: 'button', class: 'primary', onclick: pick }, 'Compare these two'),
  );
}
