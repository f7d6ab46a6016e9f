import type { Triple } from '../../src/geometry/box';

const FACES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];
const NORMALS = ['0.,0.,-1.', '0.,0.,1.', '0.,-1.,0.', '0.,1.,0.', '-1.,0.,0.', '1.,0.,0.'];

/** A block as a faceted solid in a STEP file whose unit is the centimeter. */
export function stepBlock(size: Triple): string {
  const lines: string[] = [];
  const add = (entity: string) => `#${lines.push(`#${lines.length + 1}=${entity};`)}`;

  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((corner) =>
    add(
      `CARTESIAN_POINT('',(${size.map((side, axis) => (((corner >> axis) & 1) * side).toFixed(1))}))`,
    ),
  );
  const faces = FACES.map((face, index) => {
    const bound = add(
      `FACE_OUTER_BOUND('',${add(`POLY_LOOP('',(${face.map((corner) => corners[corner])}))`)},.T.)`,
    );
    const placement = add(
      `AXIS2_PLACEMENT_3D('',${corners[face[0]]},${add(`DIRECTION('',(${NORMALS[index]}))`)},$)`,
    );
    return add(`FACE_SURFACE('',(${bound}),${add(`PLANE('',${placement})`)},.T.)`);
  });
  const solid = add(`FACETED_BREP('',${add(`CLOSED_SHELL('',(${faces}))`)})`);
  const units = [
    '(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.))',
    '(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))',
  ].map(add);
  const space = add(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((${units}))REPRESENTATION_CONTEXT('',''))`,
  );
  const application = add("APPLICATION_CONTEXT('')");
  const product = add(
    `PRODUCT('block','block','',(${add(`PRODUCT_CONTEXT('',${application},'')`)}))`,
  );
  const definition = add(
    `PRODUCT_DEFINITION('','',${add(`PRODUCT_DEFINITION_FORMATION('','',${product})`)},${add(`PRODUCT_DEFINITION_CONTEXT('',${application},'design')`)})`,
  );
  add(
    `SHAPE_DEFINITION_REPRESENTATION(${add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${add(`FACETED_BREP_SHAPE_REPRESENTATION('',(${solid}),${space})`)})`,
  );

  const header = [
    "FILE_DESCRIPTION((''),'2;1');",
    "FILE_NAME('','',(''),(''),'','','');",
    "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));",
  ];
  return [
    'ISO-10303-21;',
    'HEADER;',
    ...header,
    'ENDSEC;',
    'DATA;',
    ...lines,
    'ENDSEC;',
    'END-ISO-10303-21;\n',
  ].join('\n');
}
