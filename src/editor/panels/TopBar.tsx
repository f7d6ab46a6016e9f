import {
  Download,
  FilePlus,
  FolderOpen,
  LoaderCircle,
  Redo2,
  Save,
  Share2,
  Undo2,
} from 'lucide-react';
import { registry } from '../../../nodes';
import { EMPTY_DOCUMENT } from '../../graph/document';
import { nodesInRole } from '../../graph/parameters';
import { createReport } from '../../graph/report';
import { EXAMPLES } from '../examples';
import { copyLink, downloadResults, saveGraph, saveOnt } from '../export-actions';
import { chooseFilesToOpen } from '../file-actions';
import { edit, openDocument, redo, undo, useDocument, useEditor } from '../state/document';
import { useEvaluation } from '../state/evaluation';
import { IconButton } from '../widgets/IconButton';
import { TextField } from '../widgets/TextField';
import { Menu } from '../widgets/Menu';

/** More files than this share one button. */
const MOST_BUTTONS = 3;

/** A file can be had only while it is the result of the graph as it stands, never an earlier one. */
function Downloads() {
  const document = useDocument();
  const { states, isSettled } = useEvaluation();
  if (nodesInRole(document, registry, 'export').length === 0) return null;

  const { files } = createReport(document, registry, states);
  const groups =
    files.length > MOST_BUTTONS || files.length === 0 ? [files] : files.map((file) => [file]);
  return groups.map((group, index) => (
    <button
      key={group[0]?.name ?? index}
      className={index === 0 ? 'primary' : undefined}
      disabled={!isSettled || group.length === 0}
      onClick={() => void downloadResults(group)}
    >
      {isSettled ? <Download /> : <LoaderCircle className="mark running" />}
      Download {group.length > 1 ? `${group.length} files` : group[0]?.name}
    </button>
  ));
}

export function TopBar() {
  const { present, past, future } = useEditor((state) => state.history);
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
      <select
        aria-label="Examples"
        value=""
        onChange={(event) => openDocument(EXAMPLES.get(event.target.value) ?? present)}
      >
        <option value="" disabled hidden>
          Examples
        </option>
        {[...EXAMPLES].map(([name, example]) => (
          <option key={name} value={name}>
            {example.title}
          </option>
        ))}
      </select>
      <IconButton icon={Undo2} label="Undo" disabled={past.length === 0} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={future.length === 0} onClick={redo} />
      <TextField
        className="graph-title"
        label="Title of the graph"
        placeholder="Untitled graph"
        value={present.title}
        onCommit={(title) => edit((document) => ({ ...document, title }))}
      />
      <Downloads />
    </header>
  );
}
