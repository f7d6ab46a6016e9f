import { Canvas } from './canvas/Canvas';
import { Notice } from './panels/Notice';
import { Preview } from './panels/Preview';
import { SidePanel } from './panels/SidePanel';
import { TopBar } from './panels/TopBar';
import { useEvaluation } from './state/evaluation';
import { CodeReview } from './panels/CodeReview';

export function App() {
  const isSettled = useEvaluation((evaluation) => evaluation.isSettled);
  return (
    <main className="app" aria-busy={!isSettled}>
      <TopBar />
      <Canvas />
      <Preview />
      <SidePanel />
      <CodeReview />
      <Notice />
    </main>
  );
}
