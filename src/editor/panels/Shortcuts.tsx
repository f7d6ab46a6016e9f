import { COMMANDS, type Command } from '../commands';
import { Dialog } from '../widgets/Dialog';

const GESTURES = [
  ['Search for a node', 'Double-click'],
  ['Make a slider, in the search', '0<5<10'],
  ['Make a formula, in the search', '=a*2'],
  ['Add a node that fits a wire', 'Drop the wire on the canvas'],
  ['Remove a wire', 'Drag it off its input'],
  ['Select with a box', 'Drag'],
  ['Add to the selection', 'Shift+Click'],
  ['Pan', 'Right-drag, or Space+Drag'],
  ['Zoom', 'Scroll'],
  ['Open a cluster; edit a note or a title', 'Double-click it'],
  ['Copy, cut and paste, between tabs too', 'Ctrl+C, X, V'],
];

export function Shortcuts() {
  const commands: Command[] = Object.values(COMMANDS);
  const keyed = commands.flatMap(({ title, keys }) =>
    keys ? [[title, keys[0].replace('Arrow', '')]] : [],
  );
  return (
    <Dialog title="Shortcuts">
      <dl className="shortcuts">
        {[...GESTURES, ...keyed].map(([title, keys]) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>
              <kbd>{keys}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
