import { createRoot } from 'react-dom/client';
import { EMPTY_DOCUMENT } from '../graph/document';
import { App } from './App';
import { EXAMPLES, FIRST_EXAMPLE } from './examples';
import { listenToPage } from './page-events';
import { openDocument } from './state/document';
import { startEvaluating } from './state/evaluation';
import { openLink } from './file-actions';

startEvaluating();
listenToPage();
if (!openLink(location.hash)) openDocument(EXAMPLES.get(FIRST_EXAMPLE) ?? EMPTY_DOCUMENT);

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
