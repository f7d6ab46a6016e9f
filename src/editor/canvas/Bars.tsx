// The buttons that float over the canvas.

import { ChevronRight, Pause, Play } from 'lucide-react';
import { Fragment } from 'react';
import { registry } from '../../../nodes';
import { clusterAt } from '../../graph/cluster-edits';
import { findNode } from '../../graph/document';
import { COMMANDS, type Command, type CommandName } from '../commands';
import { goTo, useDocument, useEditor, useGraph } from '../state/document';
import { togglePause, useEvaluation } from '../state/evaluation';
import { usePreferences } from '../state/preferences';
import { CommandButton } from '../widgets/CommandButton';

const FOR_SELECTION: readonly CommandName[] = [
  'preview',
  'disable',
  'bypass',
  'group',
  'ungroup',
  'fold',
  'enter',
  'unfold',
  'saveCluster',
  'alignLeft',
  'alignTop',
  'spreadAcross',
  'spreadDown',
  'duplicate',
  'remove',
];

export function SelectionBar() {
  const graph = useGraph();
  const selection = useEditor((state) => state.selection);
  if (selection.length === 0) return null;

  const nodes = selection.flatMap((id) => findNode(graph, id) ?? []);
  const isOn: Partial<Record<CommandName, boolean>> = {
    preview: nodes.every((node) => node.preview),
    disable: nodes.every((node) => node.mode === 'disabled'),
    bypass: nodes.every((node) => node.mode === 'bypassed'),
  };
  const applying = FOR_SELECTION.filter((name) => (COMMANDS[name] as Command).applies?.());
  return (
    <div className="floating top-right" role="toolbar" aria-label="Selection">
      {applying.map((name) => (
        <CommandButton key={name} name={name} isOn={isOn[name]} />
      ))}
    </div>
  );
}

export function Breadcrumbs() {
  const document = useDocument();
  const path = useEditor((state) => state.path);
  if (path.length === 0) return null;
  return (
    <nav className="floating top-left" aria-label="Open clusters">
      <button onClick={() => goTo([])}>{document.title || 'Graph'}</button>
      {path.map((id, depth) => (
        <Fragment key={id + String(depth)}>
          <ChevronRight />
          <button
            aria-pressed={depth === path.length - 1}
            onClick={() => goTo(path.slice(0, depth + 1))}
          >
            {clusterAt(document, registry, path.slice(0, depth + 1))?.title || id}
          </button>
        </Fragment>
      ))}
    </nav>
  );
}

export function CanvasBar() {
  const isPaused = useEvaluation((evaluation) => evaluation.isPaused);
  const showsPalette = usePreferences((preferences) => preferences.showsPalette);
  return (
    <div className="floating bottom-left" role="toolbar" aria-label="Canvas">
      <CommandButton name="search" text="Add node" />
      <CommandButton name="palette" isOn={showsPalette} />
      <CommandButton name="note" />
      <CommandButton name="arrange" />
      <CommandButton name="fit" />
      <button
        aria-pressed={isPaused}
        title="While paused, edits start no work (P)"
        onClick={togglePause}
      >
        {isPaused ? <Play /> : <Pause />} {isPaused ? 'Paused' : 'Pause'}
      </button>
    </div>
  );
}
