// Custom code with placeholders, in PrusaSlicer's notation: [name], {expression} and {if}…{endif}.

import { InputError } from '../../base/errors';
import { oneLine, quote } from '../../base/wording';
import { plainNumber } from '../text';
import { evaluatePlaceholder, toNumber, type Lookup } from './template-expression';

const PLACEHOLDER = /(\{[^{}]*\}|\[[a-z_]\w*(?:\[\w+\])?\])/i;
const CONDITION = /^\{\s*(if|elsif|else|endif)\b([^]*)\}$/;

interface Branch {
  /** Whether its text is written, and whether it is too late for any later branch. */
  isActive: boolean;
  isSettled: boolean;
}

class Filling {
  text = '';
  readonly branches: Branch[] = [];

  constructor(private readonly lookup: Lookup) {}

  get isActive(): boolean {
    return this.branches.every((branch) => branch.isActive);
  }

  get isInComment(): boolean {
    return this.text.includes(';', this.text.lastIndexOf('\n') + 1);
  }

  follow(keyword: string, condition: string): void {
    if (keyword === 'if') this.branches.push({ isActive: false, isSettled: !this.isActive });
    const branch = keyword === 'endif' ? this.branches.pop() : this.branches.at(-1);
    if (!branch) throw new InputError('no {if} comes before it');
    if (keyword === 'endif') return;
    branch.isActive =
      !branch.isSettled &&
      (keyword === 'else' || toNumber(evaluatePlaceholder(condition, this.lookup)) !== 0);
    branch.isSettled ||= branch.isActive;
  }

  insert(placeholder: string): void {
    const inner = placeholder.slice(1, -1);
    // In brackets, name_1 is the older way to write name[1].
    const isNumbered = placeholder.startsWith('[') && this.lookup(inner) === undefined;
    const value = evaluatePlaceholder(
      isNumbered ? inner.replace(/_(\d+)$/, '[$1]') : inner,
      this.lookup,
    );
    this.text += typeof value === 'string' ? oneLine(value) : plainNumber(toNumber(value));
  }
}

/** The lines of some code with its placeholders filled in. One that fails is an error, but in a comment. */
export function fillTemplate(code: string, label: string, lookup: Lookup): string[] {
  const filling = new Filling(lookup);
  code
    .replace(/\r\n?/g, '\n')
    .split(PLACEHOLDER)
    .forEach((part, index) => {
      const [, keyword, condition] = CONDITION.exec(part) ?? [];
      try {
        if (keyword) filling.follow(keyword, condition);
        else if (filling.isActive && index % 2 === 1) filling.insert(part);
        else if (filling.isActive) filling.text += part;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (keyword || !filling.isInComment) {
          throw new InputError(
            `The printer's ${label} has the placeholder ${quote(part)}, but ${error.message}. Write its value out.`,
          );
        }
        filling.text += part;
      }
    });
  if (filling.branches.length > 0)
    throw new InputError(`The printer's ${label} has an {if} with no {endif}.`);

  const lines = filling.text.split('\n').filter((line) => line.trim() !== '');
  const stray = lines.find((line) => /^[^;]*[{}]/.test(line));
  if (stray)
    throw new InputError(`The printer's ${label} has a brace with no partner, in ${quote(stray)}.`);
  return lines;
}
