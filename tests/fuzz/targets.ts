// Each reader of ours, with a sound file that uses much of it.

import { readFileSync } from 'node:fs';
import { registry } from '../../nodes';
import { InputError } from '../../src/base/errors';
import { compileExpression } from '../../src/base/expression';
import { isRecord } from '../../src/base/plain-data';
import { createRandom } from '../../src/base/random';
import { readCases } from '../../src/explore/read-cases';
import { importDrawing } from '../../src/formats/drawing/import-drawing';
import { importElements } from '../../src/formats/elements/import';
import { writeMesh } from '../../src/formats/export-mesh';
import { createFile, type FileData } from '../../src/formats/file';
import { readGcode } from '../../src/formats/gcode/read';
import { fillTemplate } from '../../src/formats/gcode/template';
import { lookupOf } from '../../src/formats/gcode/variables';
import { importMesh } from '../../src/formats/import-mesh';
import { readNurbs } from '../../src/formats/nurbs';
import { readPrusaProfile } from '../../src/formats/prusa-ini';
import { decodeText, encodeText } from '../../src/formats/text';
import { readVtk, writeVtk } from '../../src/formats/vtk';
import { writeGraph } from '../../src/graph/graph-file';
import { unfold } from '../../src/graph/unfold';
import { ALL_KINDS, faultOf } from '../../src/graph/values';
import { bundleGraph } from '../../src/sharing/bundle';
import { writeOnt } from '../../src/sharing/ont/write';
import { readGraph } from '../../src/sharing/open';
import { GENERIC_PRINTER } from '../../src/toolpath/printer/profiles';
import { example, files } from '../support/engine';
import { gridOf } from '../support/mechanics';
import {
  archive3mf,
  binaryStl,
  cube,
  modelXml,
  objectXml,
  objText,
  plyFile,
  textStl,
} from '../support/meshes';
import { ANNULUS_FILE } from '../support/papers/space-time';
import { mutate } from './mutate';

interface Target {
  readonly sound: Uint8Array | string;
  /** What it gives is checked, as far as that is values. */
  read(file: FileData): unknown;
}

const MESH = cube(10);
const ASSEMBLY =
  '<object id="2"><components><component objectid="1" transform="1 0 0 0 1 0 0 0 1 20 0 0"/></components></object>';
const MODEL = modelXml(objectXml(1, MESH) + ASSEMBLY, '<item objectid="1"/><item objectid="2"/>');

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="80mm" height="60mm" viewBox="0 0 80 60">
<defs><circle id="dot" r="2"/></defs><use href="#dot" x="70" y="9"/>
<g transform="rotate(10 5 5) scale(1.1)" style="fill-rule:evenodd"><rect x="2" y="2" width="20" height="10" rx="2"/>
<path d="M30 10 c5 -5 10 5 15 0 s5 9 5 12 q-4 6 -9 2 a6 4 20 1 0 -8 -3 z"/></g>
<ellipse cx="20" cy="40" rx="9" ry="5"/><polygon points="40,40 50,40 45,50"/></svg>
`;

const DXF =
  `0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 hole 10 0 20 0 0 CIRCLE 10 0 20 0 40 2 0 ENDBLK 0 ENDSEC
0 SECTION 2 ENTITIES 0 LWPOLYLINE 90 3 70 1 10 0 20 0 42 0.4 10 40 20 0 10 20 20 30 0 INSERT 2 hole 10 15 20 8 41 1 42 1 50 30 70 2 44 8
0 ARC 10 60 20 0 40 5 50 0 51 180 0 LINE 10 55 20 0 11 65 21 0 0 ELLIPSE 10 60 20 30 11 8 21 0 40 0.5 41 0 42 6.283185
0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 50 10 5 20 60 10 10 20 50 0 ENDSEC 0 EOF
`.replaceAll(' ', '\n');

const GCODE = `G21\nG90\nM82\nG92 E0\n;LAYER_CHANGE\n;Z:0.2\n;HEIGHT:0.2\n;TYPE:Perimeter\n;WIDTH:0.45\nG1 Z0.2 F600\nG0 X10 Y10\nG1 X20 Y10 E0.4 F1800
G2 X30 Y20 I0 J10 E1\nG3 X20 Y30 R10 E1.6\nG10\nT1\nG11\nM83\nG91\nG1 Z0.2\nN5 G1 X-5 Y-5 E0.3*71\nG4 P200\nG20\nG1 X0.1 E0.01\n`;

const PROFILE = `bed_shape = 0x0,250x0,250x210,0x210\nmax_print_height = 200\nnozzle_diameter = 0.4\ngcode_flavor = marlin2
retract_length = 0.8\nstart_gcode = G28\\nM109 S[first_layer_temperature]\nend_gcode = M84\ntemperature = 210\nfirst_layer_temperature = 215
perimeter_speed = 45\nexternal_perimeter_speed = 50%\n`;

const ABAQUS =
  '*NODE\n1, 0, 0, 0\n2, 1, 0, 0\n3, 0, 1, 0\n4, 0, 0, 1\n5, 1, 1, 1\n*ELEMENT, TYPE=C3D4\n1, 1, 2, 3, 4\n2, 2, 3, 4, 5\n';
const UNSTRUCTURED =
  '# vtk DataFile Version 3.0\nx\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS 4 float\n0 0 0 1 0 0 0 1 0 0 0 1\nCELLS 1 5\n4 0 1 2 3\nCELL_TYPES 1\n10\n';
const DESIGN = {
  grid: gridOf([3, 2]),
  values: new Float64Array(6).fill(0.5),
  inside: new Uint8Array(6).fill(1),
  name: 'density',
  unit: '',
};

const readMesh = (file: FileData) => [importMesh(file).mesh];
const readDrawing = (file: FileData) => {
  const { region, curves } = importDrawing(file);
  return [region, curves];
};
const readElements = (file: FileData) => [importElements(file)];

/** What opens must also unfold and save. */
function openGraph(file: FileData): string {
  const document = readGraph(file, registry);
  unfold(document, registry);
  return writeGraph(document);
}

const PRINT = example('print');
const withModel = example('inspect', { model: binaryStl(MESH) });

export const TARGETS: Record<string, Target> = {
  'binary.stl': { sound: binaryStl(MESH), read: readMesh },
  'text.stl': { sound: textStl(MESH), read: readMesh },
  'part.obj': { sound: objText(MESH), read: readMesh },
  'text.ply': { sound: plyFile(MESH, 'ascii'), read: readMesh },
  'binary.ply': { sound: plyFile(MESH, 'binary_little_endian'), read: readMesh },
  'archive.3mf': { sound: writeMesh(MESH, '3mf', 'cube'), read: readMesh },
  'model.3mf': {
    sound: MODEL,
    read: ({ name, bytes }) => readMesh(createFile(name, archive3mf(decodeText(bytes)))),
  },
  'drawing.svg': { sound: SVG, read: readDrawing },
  'drawing.dxf': { sound: DXF, read: readDrawing },
  'part.gcode': { sound: GCODE, read: (file) => [readGcode(file, GENERIC_PRINTER).toolpath] },
  'profile.ini': { sound: PROFILE, read: readPrusaProfile },
  'start.txt': {
    sound:
      'M104 S{heat[0] + 5}\n{if heat[0] > 200 and name =~ /PL.*/}G4 P[wait]{elsif wait}G28{else}{min(wait, 2) * 3}{endif}\n',
    read: ({ bytes }) =>
      fillTemplate(
        decodeText(bytes),
        'Start Code',
        lookupOf(GENERIC_PRINTER, { heat: [210], name: 'PLA', wait: 5 }),
      ),
  },
  'elements.inp': { sound: ABAQUS, read: readElements },
  'elements.vtk': { sound: UNSTRUCTURED, read: readElements },
  'design.vtk': { sound: writeVtk(DESIGN, 'design'), read: readVtk },
  'patch.txt': { sound: ANNULUS_FILE, read: (file) => readNurbs(file, 1) },
  'graph.json': { sound: readFileSync('graphs/voronoi.json'), read: openGraph },
  'clusters.json': {
    sound: writeGraph({ ...PRINT, clusters: [registry.get('cluster.slicer')?.cluster] }),
    read: openGraph,
  },
  'graph.ont': {
    sound: writeOnt(await bundleGraph(PRINT, registry, files), registry),
    read: openGraph,
  },
  'model.ont': {
    sound: writeOnt(await bundleGraph(withModel, registry, files), registry),
    read: openGraph,
  },
  'formula.txt': {
    sound: 'a > 1 ? max(sin(a * pi), 2) ^ -b : (a + 3.5e1) % floor(b)',
    read: ({ bytes }) => compileExpression(decodeText(bytes), ['a', 'b'])([2, 3]),
  },
  'cases.csv': {
    sound: 'infill,walls,supports,printer\n10,2,true,generic\n"20.5",3,false,prusa-mini\n',
    read: (file) => readCases(file, PRINT, registry),
  },
};

export const soundBytes = ({ sound }: Target) =>
  typeof sound === 'string' ? encodeText(sound) : sound;

export function damagedFile(name: string, seed: number): FileData {
  return createFile(name, mutate(soundBytes(TARGETS[name]), createRandom(seed)));
}

/** What is wrong, if reading gives neither a result nor a clear error. */
export function faultIn(file: FileData): string | undefined {
  try {
    const values = [TARGETS[file.name].read(file)]
      .flat()
      .filter((value) => isRecord(value) && ALL_KINDS.includes(value.kind));
    return values.map(faultOf).find(Boolean);
  } catch (error) {
    if (!(error instanceof InputError))
      return (error as Error).stack?.split('\n').slice(0, 3).join(' ');
    return error.message.length > 600
      ? `A message of ${error.message.length} characters: ${error.message.slice(0, 100)}`
      : undefined;
  }
}
