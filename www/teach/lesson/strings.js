/**
 * The lesson's strings, each pair chosen for one thing that it shows. tests/node/lesson.test.js checks that it does.
 * @satisfies {Record<string, [a: string, b: string]>}
 */
export const STRINGS = {
  words: ['teacher', 'cheater'],
  knot: ['abcadefdcgfbhgh', 'adcabhgfdefbcgh'],
  twoForOne: ['abcdbda', 'abdbcda'],
  threeForTwo: ['abcdecadb', 'adecdbcab'],
  complement: ['abcdeacebfdf', 'acdfdebceabf'],
  longRepeat: ['jumbledtumbled', 'tumbledjumbled'],
  paper: ['abcdefgbcdehyx', 'gbcdehabcdxyef'],
  gap: ['abccdabefgfeghdh', 'abccdhdabegfefgh'],
  twinLeaves: ['aabb', 'abab'],
  unlistedNeighbour: ['abcab', 'ababc'],
  beatable: ['abcbdecad', 'adecbcabd'],
};
