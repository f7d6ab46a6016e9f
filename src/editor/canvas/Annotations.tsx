// Groups and notes, which lie under the nodes.

import { useState, type PointerEvent } from 'react';
import { changeGroup, changeNote } from '../../graph/annotations';
import type { Group, Note } from '../../graph/document';
import { moveNodes } from '../../graph/edits';
import { edit, select, useEditor, useGraph } from '../state/document';
import { followDrag } from '../widgets/drag';
import { TextField } from '../widgets/TextField';
import { itemRectangles, rectangleAround, type Item } from './layout';
import { pickItem } from './selection';
import { snap, useCanvas } from './view';

const GROUP_MARGIN = 16;
const GROUP_HEADER = 26;
const LEAST_NOTE = [96, 40];

/** Reports a drag in snapped units of the canvas. */
function dragOnCanvas(press: PointerEvent, onMove: (x: number, y: number) => void): void {
  if (press.button !== 0) return;
  const { zoom } = useCanvas.getState().view;
  followDrag(press, (x, y) => onMove(snap(x / zoom), snap(y / zoom)));
}

function dragSelection(press: PointerEvent): void {
  let moved = [0, 0];
  dragOnCanvas(press, (x, y) => {
    const shift = [x - moved[0], y - moved[1]] as const;
    moved = [x, y];
    if (shift.some(Boolean))
      edit((graph) => moveNodes(graph, useEditor.getState().selection, shift), 'move');
  });
}

function GroupFrame({ group, items }: { group: Group; items: readonly Item[] }) {
  const [isEditing, setEditing] = useState(false);
  const { x, y, width, height } = rectangleAround(
    items.filter(({ id }) => group.nodes.includes(id)),
  );
  const place = {
    left: x - GROUP_MARGIN,
    top: y - GROUP_MARGIN - GROUP_HEADER,
    width: width + 2 * GROUP_MARGIN,
    height: height + 2 * GROUP_MARGIN + GROUP_HEADER,
  };
  const grab = (press: PointerEvent) => {
    if (isEditing) return;
    select(group.nodes);
    dragSelection(press);
  };
  return (
    <div className="group" data-group={group.id} style={place}>
      <header onPointerDown={grab} onDoubleClick={() => setEditing(true)}>
        {isEditing ? (
          <TextField
            label="Title of the group"
            value={group.title}
            onCommit={(title) => edit((graph) => changeGroup(graph, group.id, { title }))}
            onDone={() => setEditing(false)}
          />
        ) : (
          group.title
        )}
      </header>
    </div>
  );
}

function NoteCard({ note }: { note: Note }) {
  const isSelected = useEditor((state) => state.selection.includes(note.id));
  const [isEditing, setEditing] = useState(note.text === '' && isSelected);
  const change = (changes: Partial<Note>, gesture?: string) =>
    edit((graph) => changeNote(graph, note.id, changes), gesture);
  const grab = (press: PointerEvent) => {
    if (isEditing || press.button !== 0) return;
    pickItem(note.id, press.shiftKey);
    dragSelection(press);
  };
  const resize = (press: PointerEvent) => {
    press.stopPropagation();
    dragOnCanvas(press, (x, y) =>
      change(
        {
          size: [
            Math.max(note.size[0] + x, LEAST_NOTE[0]),
            Math.max(note.size[1] + y, LEAST_NOTE[1]),
          ],
        },
        'resize',
      ),
    );
  };

  return (
    <div
      className={isSelected ? 'note-card selected' : 'note-card'}
      data-note={note.id}
      style={{ left: note.at[0], top: note.at[1], width: note.size[0], height: note.size[1] }}
      onPointerDown={grab}
      onDoubleClick={() => setEditing(true)}
    >
      {isEditing ? (
        <TextField
          label="Note"
          multiline
          value={note.text}
          onCommit={(text) => change({ text })}
          onDone={() => setEditing(false)}
        />
      ) : (
        <p>{note.text || 'Double-click to write.'}</p>
      )}
      <span className="grip" onPointerDown={resize} />
    </div>
  );
}

export function Annotations() {
  const graph = useGraph();
  const items = graph.groups.length > 0 ? itemRectangles(graph) : [];
  return (
    <>
      {graph.groups.map((group) => (
        <GroupFrame key={group.id} group={group} items={items} />
      ))}
      {graph.notes.map((note) => (
        <NoteCard key={note.id} note={note} />
      ))}
    </>
  );
}
