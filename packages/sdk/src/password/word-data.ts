// The SDK's build replaces this module with its two values, so that apps install a quarter of the bytes.
import * as common from '@zxcvbn-ts/language-common';
import * as english from '@zxcvbn-ts/language-en';

const linesOf = (...lists: string[][]): string => [...new Set(lists.flat())].join('\n');

export const passwords: string = linesOf(common.dictionary['passwords-common']);
export const words: string = linesOf(
  common.dictionary['diceware-common'],
  ...Object.values(english.dictionary),
);
