// What the nodes for element meshes have in common.

import { skinOf, type Elements } from '../src/geometry/elements/elements';
import { port } from '../src/graph/authoring';

export const elements = port.elements({ help: 'From Import Elements, or Design to Elements.' });
export const elementsOutput = port.elements({ help: 'For Slice Elements.' });

export const derivedSkin = {
  mesh: {
    port: port.mesh({ help: 'Its skin, for Orientation Sweep or any node that takes a mesh.' }),
    from: 'elements',
    derive: (given: Elements) => skinOf(given),
  },
};
