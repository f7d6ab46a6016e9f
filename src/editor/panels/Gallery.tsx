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

export function Gallery() {
  const [recent, setRecent] = useState<readonly Autosave[]>([]);
  useEffect(() => void listAutosaves().then(setRecent, () => undefined), []);

  return (
    <Dialog title="Gallery">
      <div className="gallery">
        {[...EXAMPLES].map(([name, example]) => (
          <button
            key={name}
            aria-label={example.title}
            onClick={opening(() => openDocument(example))}
          >
            <img src={`thumbnails/${name}.jpg`} alt="" />
            <b>{example.title}</b>
            <span className="help">{example.description}</span>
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
