/**
 * The lesson's strings, each pair chosen for what it shows. tests/node/lesson.test.js checks that it does.
 * @satisfies {Record<string, [a: string, b: string]>}
 */
export const STRINGS = {
  words: ['teacher', 'cheater'],
  fourSwitches: ['heart others', 'rather those'],
  everyPhase: ['saints preparing', 'spring paints are'],
  longRepeat: ['jumbledtumbled', 'tumbledjumbled'],
  series: ['creamy dreams', 'creams dreamy'],
  anotherSeries: ['alive driver', 'live arrived'],
  degreeFive: ['reason case', 'season care'],
  complement: ['abcdeacebfdf', 'acdfdebceabf'],
  gap: ['abccdabefgfeghdh', 'abccdhdabegfefgh'],
  twinLeaves: ['aabb', 'abab'],
  unlistedNeighbour: ['abcab', 'ababc'],
  beatable: ['abcbdecad', 'adecbcabd'],
};
