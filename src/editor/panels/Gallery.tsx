import { History } from 'lucide-react';
import { useEffect, useState } from 'react';
import { listAutosaves, openAutosave, type Autosave } from '../autosave';
import { EXAMPLES } from '../examples';
import { openDocument } from '../state/document';
import { notifyOfError } from '../state/notices';
import { showDialog } from '../state/screen';
import { Dialog } from '../widgets/Dialog';

function opening(open: () => void | Promise<void>) {
  return () => {
    showDialog(undefined);
    void Promise.resolve(open()).catch(notifyOfError);
  };
}

/** Those whose name, title or description has every word. */
function examplesWith(query: string) {
  const words = query.toLowerCase().split(/\s+/);
  return [...EXAMPLES].filter(([name, { title, description }]) => {
    const text = `${name} ${title} ${description}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

export function Gallery() {
  const [query, setQuery] = useState('');
  const found = examplesWith(query);
  const [recent, setRecent] = useState<readonly Autosave[]>([]);
  useEffect(() => void listAutosaves().then(setRecent, () => undefined), []);

  return (
    <Dialog title="Gallery">
      <input
        type="search"
        className="gallery-search"
        aria-label="Search the examples"
        placeholder="Search the examples"
        // React's own autoFocus comes before the dialog is open.
        ref={(input) => input?.setAttribute('autofocus', '')}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      {found.length === 0 && <p className="help">No example has all those words.</p>}
      <div className="gallery">
        {found.map(([name, example]) => (
          <button
            key={name}
            aria-label={example.title}
            onClick={opening(() => openDocument(example))}
          >
            <img src={`thumbnails/${name}.jpg`} alt="" />
            <b>{example.title}</b>
            <span className="help">{example.description}</span>
            <code title="Its name in the guides, and for dauber run">{name}</code>
          </button>
        ))}
      </div>
      {recent.length > 0 && <h3>Autosaved in this browser</h3>}
      <div className="recent">
        {recent.map((record) => (
          <button key={record.id} onClick={opening(() => openAutosave(record))}>
            <History /> <span>{record.title || 'Untitled graph'}</span>
            <small>
              {new Date(record.time).toLocaleString(undefined, {
                dateStyle: 'medium',
                timeStyle: 'short',
              })}
            </small>
          </button>
        ))}
      </div>
    </Dialog>
  );
}
