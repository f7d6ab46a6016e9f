// What a user's own node is written with.

export { InputError } from '../base/errors';
export { createFile } from '../formats/file';
export { createVector, defineNode, port } from '../graph/authoring';
