import { lazy, Suspense, useLayoutEffect, type CSSProperties } from 'react';
import { Canvas } from './canvas/Canvas';
import { SocketTip } from './canvas/SocketTip';
import { CodeReview } from './panels/CodeReview';
import { Gallery } from './panels/Gallery';
import { Notice } from './panels/Notice';
import { Preview } from './panels/Preview';
import { Shortcuts } from './panels/Shortcuts';
import { SidePanel } from './panels/SidePanel';
import { Splitter } from './panels/Splitter';
import { TopBar } from './panels/TopBar';
import { useEvaluation } from './state/evaluation';
import { usePreferences } from './state/preferences';
import { useScreen } from './state/screen';

const Explore = lazy(() => import('./explore/Explore'));

export function App() {
  const isBusy = useEvaluation(({ isSettled, isPaused }) => !isSettled && !isPaused);
  const { theme, viewShare, panelShare } = usePreferences();
  const { isControlsOnly, isExploring, dialog } = useScreen();
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);

  const shares = { '--view-share': viewShare, '--panel-share': panelShare } as CSSProperties;
  return (
    <main
      className={isControlsOnly ? 'app controls-only' : 'app'}
      aria-busy={isBusy}
      style={shares}
    >
      <TopBar />
      {!isControlsOnly && !isExploring && <Canvas />}
      <Suspense>{!isControlsOnly && isExploring && <Explore />}</Suspense>
      <Preview />
      <SidePanel />
      {!isControlsOnly && <Splitter share="viewShare" label="Width of the 3D view" />}
      {!isControlsOnly && <Splitter share="panelShare" label="Height of the panel" />}
      {dialog === 'gallery' && <Gallery />}
      {dialog === 'shortcuts' && <Shortcuts />}
      <CodeReview />
      <SocketTip />
      <Notice />
    </main>
  );
}
