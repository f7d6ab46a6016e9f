import { createRoot } from 'react-dom/client';
import { EMPTY_DOCUMENT } from '../graph/document';
import { App } from './App';
import { announceTab, restoreAutosave, startAutosaving } from './autosave';
import { startEvaluating } from './evaluator';
import { EXAMPLES, FIRST_EXAMPLE } from './examples';
import { openLink } from './file-actions';
import { listenToPage } from './page-events';
import { openDocument } from './state/document';

startEvaluating();
listenToPage();

await announceTab();
// What was open comes first even with a link, so that it is one undo away.
if (!(await restoreAutosave())) openDocument(EXAMPLES.get(FIRST_EXAMPLE) ?? EMPTY_DOCUMENT);
startAutosaving();
openLink(location.hash);

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
