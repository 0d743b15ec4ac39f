import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Fails any test in which the page logs an error. Motion is off unless a test turns it on. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const figure = (page, name) => page.locator(`#figures svg[data-figure="${name}"]`);

/** Has the page open with indices and the figures' tools, as it does for someone who has asked for them. */
export const withDetails = (page) =>
  page.addInitScript(
    () => location.protocol !== 'about:' && localStorage.setItem('maxduo.view', '{"details":true}'),
  );

export async function solved(page) {
  await expect(page.locator('#transport [aria-label="Last step"]')).toBeEnabled({ timeout: 60_000 });
}

/** Loads the page afresh on two strings. */
export async function open(page, a, b, more = '') {
  await page.goto('about:blank');
  await page.goto(`./#a=${encodeURIComponent(a)}&b=${encodeURIComponent(b)}${more}`);
  await solved(page);
}

/** Goes to the last step, and reads the answer there. */
export async function answer(page) {
  await button(page, 'Last step').click();
  const result = page.locator('[data-duos]');
  return {
    duos: Number(await result.getAttribute('data-duos')),
    upperBound: Number(await result.getAttribute('data-upper-bound')),
  };
}

export async function random(page, family, letters, seed = 1) {
  await button(page, 'Random').click();
  await page.getByLabel('Letters', { exact: true }).fill(`${letters}`);
  await page.getByLabel('Seed', { exact: true }).fill(`${seed}`);
  await page.getByRole('button', { name: new RegExp(`^${family}`) }).click();
}

/** The point on the page where G draws v(i,j). */
export function vertexPoint(page, i, j, within = figure(page, 'G')) {
  return within.locator(`[data-name="${i},${j}"]`).evaluate((circle) => {
    circle.ownerSVGElement.scrollIntoView({ block: 'nearest' });
    const { x, y, width, height } = circle.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  });
}

export async function expectAccessible(page, within) {
  const axe = new AxeBuilder({ page }).options({ rules: { 'target-size': { enabled: true } } });
  const { violations } = await (within ? axe.include(within) : axe).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
}

/** Turns one of View's switches. */
export async function switchView(page, name) {
  await button(page, 'View').click();
  await page.getByRole('switch', { name }).click();
  await page.keyboard.press('Escape');
}
