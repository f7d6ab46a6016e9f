import {
  ChartScatter,
  Download,
  FilePlus,
  FolderOpen,
  LayoutGrid,
  LoaderCircle,
  Moon,
  SlidersHorizontal,
  Sun,
  Workflow,
  Redo2,
  Save,
  Share2,
  Undo2,
} from 'lucide-react';
import { registry } from '../../../nodes';
import { EMPTY_DOCUMENT } from '../../graph/document';
import { nodesInRole } from '../../graph/parameters';
import { createReport } from '../../graph/report';
import { IconButton } from '../../viewport/IconButton';
import { copyLink, downloadResults, saveGraph, saveOnt } from '../export-actions';
import { chooseFilesToOpen } from '../file-actions';
import { edit, goTo, openDocument, redo, undo, useDocument, useEditor } from '../state/document';
import { useEvaluation } from '../state/evaluation';
import { TextField } from '../widgets/TextField';
import { Menu } from '../widgets/Menu';
import { usePreferences } from '../state/preferences';
import { showDialog, useScreen } from '../state/screen';
import { CommandButton } from '../widgets/CommandButton';
import { unfold } from '../../graph/unfold';
import type { FileData } from '../../formats/file';

/** More files than this share one button. */
const MOST_BUTTONS = 2;

function labelFor(files: readonly FileData[]): string {
  return files.length > 1 ? `${files.length} files` : (files[0]?.name ?? '');
}

/** A file can be had only while it is the result of the graph as it stands, never an earlier one. */
function Downloads() {
  const document = useDocument();
  const { states, isSettled, isPaused } = useEvaluation();
  if (nodesInRole(unfold(document, registry).document, registry, 'export').length === 0)
    return null;

  const { files } = createReport(document, registry, states);
  const groups =
    files.length > MOST_BUTTONS || files.length === 0 ? [files] : files.map((file) => [file]);
  return groups.map((group, index) => (
    <button
      key={group[0]?.name ?? index}
      className={index === 0 ? 'primary' : undefined}
      aria-label={`Download ${labelFor(group)}`.trim()}
      disabled={!isSettled || group.length === 0}
      onClick={() => void downloadResults(group)}
    >
      {isSettled || isPaused ? <Download /> : <LoaderCircle className="mark running" />}
      {index === 0 && 'Download'} {labelFor(group)}
    </button>
  ));
}

function showControlsOnly(isControlsOnly: boolean): void {
  goTo([]);
  useScreen.setState({ isControlsOnly, isExploring: false });
}

function showExplore(isExploring: boolean): void {
  goTo([]);
  useScreen.setState({ isExploring, isControlsOnly: false });
}

export function TopBar() {
  const { past, future } = useEditor((state) => state.history);
  const title = useEditor((state) => state.graph.title);
  const isInCluster = useEditor((state) => state.path.length > 0);
  const isDark = usePreferences((preferences) => preferences.theme === 'dark');
  const { isControlsOnly, isExploring } = useScreen();
  return (
    <header className="top-bar">
      <h1>
        <img src="icon.svg" alt="" /> Dauber
      </h1>
      <button onClick={() => openDocument(EMPTY_DOCUMENT)}>
        <FilePlus /> New
      </button>
      <button onClick={chooseFilesToOpen} title="A graph or a mesh (Ctrl+O)">
        <FolderOpen /> Open
      </button>
      <button onClick={saveGraph} title="The graph as JSON, with its models (Ctrl+S)">
        <Save /> Save
      </button>
      <Menu
        icon={Share2}
        label="Share"
        items={[
          { label: 'Copy a link', hint: 'The graph is in the link itself', action: copyLink },
          { label: 'Save as .ont', hint: 'Compact text, with its models', action: saveOnt },
          { label: 'Save as JSON', hint: 'With its models', action: saveGraph },
        ]}
      />
      <button onClick={() => showDialog('gallery')}>
        <LayoutGrid /> Gallery
      </button>
      <IconButton icon={Undo2} label="Undo" disabled={past.length === 0} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={future.length === 0} onClick={redo} />
      <TextField
        className="graph-title"
        label={isInCluster ? 'Title of the cluster' : 'Title of the graph'}
        placeholder="Untitled graph"
        value={title}
        onCommit={(text) => edit((graph) => ({ ...graph, title: text }))}
      />
      <button
        aria-pressed={isExploring}
        onClick={() => showExplore(!isExploring)}
        title="Sweep the inputs, and compare the results"
      >
        <ChartScatter /> Explore
      </button>
      <button onClick={() => showControlsOnly(!isControlsOnly)}>
        {isControlsOnly ? <Workflow /> : <SlidersHorizontal />}{' '}
        {isControlsOnly ? 'Show the graph' : 'Controls only'}
      </button>
      <IconButton
        icon={isDark ? Sun : Moon}
        label={isDark ? 'Light theme' : 'Dark theme'}
        onClick={() => usePreferences.setState({ theme: isDark ? 'light' : 'dark' })}
      />
      <CommandButton name="shortcuts" />
      <Downloads />
    </header>
  );
}
