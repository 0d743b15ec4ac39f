/** The styles of the teaching modes, fetched with the first of them. teach.css has what the first screen needs. */
import { addStyles } from '../dom/styles.js';
import common from './common/common.css' with { type: 'text' };
import compare from './compare/compare.css' with { type: 'text' };
import keys from './keys/keys.css' with { type: 'text' };
import lesson from './lesson/lesson.css' with { type: 'text' };
import present from './present/present.css' with { type: 'text' };
import why from './why/why.css' with { type: 'text' };

addStyles(common, compare, why, lesson, present, keys);
