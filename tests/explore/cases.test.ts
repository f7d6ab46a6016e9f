import { expect, test } from 'vitest';
import { registry } from '../../nodes';
import { readCases } from '../../src/explore/read-cases';
import { createFile } from '../../src/formats/file';
import { example } from '../support/engine';

const PRINT = example('print');
const read = (text: string | Uint8Array) =>
  readCases(createFile('cases.csv', Buffer.from(text)), PRINT, registry);
const PLAIN =
  'layerHeight,infill,supports,printer\n0.125,20,true,generic\n0.3,7.5,false,prusa-mini\n';
const EUROPEAN = PLAIN.replaceAll(',', ';').replaceAll('.', ',');

test.each<[string, string | Uint8Array]>([
  ['plain', PLAIN],
  ['semicolons and decimal commas', EUROPEAN],
  ['a byte-order mark and CRLF', `\ufeff${EUROPEAN.replaceAll('\n', '\r\n')}`],
  ['UTF-16 with tabs', Buffer.from(`\ufeff${EUROPEAN.replaceAll(';', '\t')}`, 'utf16le')],
  ['a title and empty rows', `Trials, second week;;;\n;;;\n${EUROPEAN};;;\n`],
  ['a separator line', `sep=;\n${EUROPEAN}`],
  ['quoted decimal commas', PLAIN.replace(/(\d+)\.(\d+)/g, '"$1,$2"')],
  [
    'labels, capitals and spaces',
    PLAIN.replace('layerHeight', 'Layer Height').replace('true', 'TRUE').replaceAll(',', ' , '),
  ],
  [
    'the columns of a table of results',
    PLAIN.replace(/^(.+)$/gm, (line, _, at) =>
      at === 0 ? `variant,${line},minutes,status` : `1,${line},3.5,ok`,
    ),
  ],
])('cases read the same: %s', (_, text) => {
  expect(read(text)).toEqual([
    { name: 'layerHeight', options: [0.125, 0.3] },
    { name: 'infill', options: [20, 7.5] },
    { name: 'supports', options: [true, false] },
    { name: 'printer', options: ['generic', 'prusa-mini'] },
  ]);
});

test.each<[string, number[]]>([
  ['scale\n0,5\n1,25', [0.5, 1.25]],
  ['scale\n1.125\n2', [1.125, 2]],
  ['scale;walls\n1.234,5;1\n2 000;1\n1.000;1', [1234.5, 2000, 1000]],
  ['scale,walls\n"1,234.5",1\n1E-3,1', [1234.5, 0.001]],
])('the numbers of %j are read with one decimal mark', (text, options) => {
  expect(read(text)[0]).toEqual({ name: 'scale', options });
});

test.each([
  ['scale;walls\n1,234;2', /"1,234" is ambiguous: it may be 1234 or 1.234/],
  ['scale;walls\n1.234;2', /"1.234" is ambiguous/],
  ['scale;infill\n1.5;2,5', /decimal points, as in "1.5", and decimal commas, as in "2,5"/],
  ['scale,walls\n1,5,2', /row 2 has a value under no heading/],
  ['scale,wals\n1,2', /column "wals" is not an input/],
  ['scale,walls\n1,2\n1,', /row 3, walls has no value/],
  ['scale,walls\n1,two', /row 2, walls needs a number/],
  ['scale,walls\n1,"2', /quotation mark in row 2/],
  ['scale,walls\n', /no case/],
  [Buffer.from('model\nFu\xdf.stl', 'latin1'), /row 2, model has letters in an old code page/],
  ['', /no row names an input/],
])('%j is refused with its cause', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
